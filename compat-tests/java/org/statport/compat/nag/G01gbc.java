package org.statport.compat.nag;

import static org.statport.nag.G01.g01gbc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives lower tails of the noncentral t.
 *
 * <p>Source: NAG's manual, Mark 29.3, g01gbce.r.
 */
public class G01gbc {
    public static void main(String[] args) {
        double[] t = {-1.528, -0.188, 1.138};
        double[] df = {20, 7.5, 45};
        double[] delta = {2, 1, 0};
        double tol = 5e-6;
        int maxIter = 50;
        NagError fail = new NagError();

        printf("nag_stat_prob_students_t_noncentral (g01gbc) Example Program Results\n");
        printf("\n      t       df    delta    prob\n\n");
        for (int i = 0; i < t.length; i++) {
            double prob = g01gbc(t[i], df[i], delta[i], tol, maxIter, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf(" %8.3f%8.3f%8.3f%8.4f\n", t[i], df[i], delta[i], prob);
        }
    }
}
