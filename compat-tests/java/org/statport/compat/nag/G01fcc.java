package org.statport.compat.nag;

import static org.statport.nag.G01.g01fcc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives quantiles of chi-squared.
 *
 * <p>Source: NAG's manual, Mark 28.7, g01fcce.r.
 */
public class G01fcc {
    public static void main(String[] args) {
        double[] p = {0.01, 0.4279, 0.8694};
        double[] df = {20, 7.5, 45};
        NagError fail = new NagError();

        printf("nag_stat_inv_cdf_chisq (g01fcc) Example Program Results\n");
        printf("     p       df      x\n\n");
        for (int i = 0; i < p.length; i++) {
            double x = g01fcc(p[i], df[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%8.3f%8.3f%8.3f\n", p[i], df[i], x);
        }
    }
}
