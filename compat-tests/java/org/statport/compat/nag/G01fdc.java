package org.statport.compat.nag;

import static org.statport.nag.G01.g01fdc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives quantiles of the F distribution.
 *
 * <p>Source: NAG's manual, Mark 29.3, g01fdce.r.
 */
public class G01fdc {
    public static void main(String[] args) {
        double[] p = {0.9837, 0.9, 0.5342};
        double[] df1 = {10, 1, 20.25};
        double[] df2 = {25.5, 1, 1};
        NagError fail = new NagError();

        printf("nag_stat_inv_cdf_f (g01fdc) Example Program Results\n");
        printf("     p      df1     df2      f\n\n");
        for (int i = 0; i < p.length; i++) {
            double f = g01fdc(p[i], df1[i], df2[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%8.3f%8.3f%8.3f%8.3f\n", p[i], df1[i], df2[i], f);
        }
    }
}
