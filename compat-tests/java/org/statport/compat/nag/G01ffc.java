package org.statport.compat.nag;

import static org.statport.nag.G01.g01ffc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives quantiles of the gamma distribution.
 *
 * <p>Source: NAG's manual, Mark 28.4, g01ffce.r.
 */
public class G01ffc {
    public static void main(String[] args) {
        double[] p = {0.01, 0.4279, 0.8694};
        double[] a = {1, 7.5, 45};
        double[] b = {20, 0.1, 10};
        double tol = 0;
        NagError fail = new NagError();

        printf("nag_stat_inv_cdf_gamma (g01ffc) Example Program Results\n");
        printf("    p       a       b           g\n\n");
        for (int i = 0; i < p.length; i++) {
            double g = g01ffc(p[i], a[i], b[i], tol, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%8.3f%8.3f%8.3f%10.3f\n", p[i], a[i], b[i], g);
        }
    }
}
