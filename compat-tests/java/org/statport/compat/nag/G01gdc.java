package org.statport.compat.nag;

import static org.statport.nag.G01.g01gdc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives lower tails of the noncentral F.
 *
 * <p>Source: NAG's manual, Mark 28.7, g01gdce.r.
 */
public class G01gdc {
    public static void main(String[] args) {
        double[] f = {5.5, 39.9, 2.5};
        double[] df1 = {1.5, 1, 20.25};
        double[] df2 = {25.5, 1, 1};
        double[] lambda = {3, 2, 0};
        double tol = 5e-6;
        int maxIter = 50;
        NagError fail = new NagError();

        printf("nag_stat_prob_f_noncentral (g01gdc) Example Program Results\n");
        printf("\n     f       df1     df2     lambda    prob\n\n");
        for (int i = 0; i < f.length; i++) {
            double prob = g01gdc(f[i], df1[i], df2[i], lambda[i], tol, maxIter, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%8.3f %8.3f %8.3f %8.3f %8.4f\n", f[i], df1[i], df2[i], lambda[i], prob);
        }
    }
}
