package org.statport.compat.nag;

import static org.statport.nag.G01.g01gcc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives lower tails of the noncentral chi-squared.
 *
 * <p>Source: NAG's manual, Mark 29.3, g01gcce.r.
 */
public class G01gcc {
    public static void main(String[] args) {
        double[] x = {8.26, 6.2, 55.76};
        double[] df = {20, 7.5, 45};
        double[] lambda = {3.5, 2, 1};
        double tol = 5e-6;
        int maxIter = 50;
        NagError fail = new NagError();

        printf("nag_stat_prob_chisq_noncentral (g01gcc) Example Program Results\n");
        printf("\n\n     x       df      lambda   prob\n\n\n");
        for (int i = 0; i < x.length; i++) {
            double prob = g01gcc(x[i], df[i], lambda[i], tol, maxIter, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%8.3f %8.3f %8.3f %8.4f\n", x[i], df[i], lambda[i], prob);
        }
    }
}
