package org.statport.compat.nag;

import static org.statport.nag.G01.g01fec;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives quantiles of the beta distribution.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01fece.r.
 */
public class G01fec {
    public static void main(String[] args) {
        double[] p = {0.5, 0.99, 0.25};
        double[] a = {1, 1.5, 20};
        double[] b = {2, 1.5, 10};
        double tol = 0;
        NagError fail = new NagError();

        printf("nag_stat_inv_cdf_beta (g01fec) Example Program Results\n");
        printf(" Probability     A         B     Deviate\n\n");
        for (int i = 0; i < p.length; i++) {
            double x = g01fec(p[i], a[i], b[i], tol, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%9.4f%10.3f%10.3f%10.4f\n", p[i], a[i], b[i], x);
        }
    }
}
