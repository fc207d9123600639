package org.statport.compat.nag;

import static org.statport.nag.G01.g01fmc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives quantiles of the studentized range.
 *
 * <p>Source: NAG's manual, Mark 29.3, g01fmce.r.
 */
public class G01fmc {
    public static void main(String[] args) {
        double[] p = {0.95, 0.3, 0.9};
        double[] v = {10, 60, 5};
        int[] ir = {5, 12, 4};
        NagError fail = new NagError();

        printf("nag_stat_inv_cdf_studentized_range (g01fmc) Example Program Results\n");
        printf("\n  p     v    ir    Quantile\n\n");
        for (int i = 0; i < p.length; i++) {
            double q = g01fmc(p[i], v[i], ir[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%5.2f  %4.1f %3ld %10.4f\n", p[i], v[i], ir[i], q);
        }
    }
}
