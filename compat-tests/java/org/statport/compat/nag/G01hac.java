package org.statport.compat.nag;

import static org.statport.nag.G01.g01hac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives probabilities of the bivariate normal distribution.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01hace.r.
 */
public class G01hac {
    public static void main(String[] args) {
        double[] x = {1.7, 0, 3.3, 9.1};
        double[] y = {23.1, 0, 11.1, 9.1};
        double[] rho = {0, 0.1, 0.54, 0.17};
        NagError fail = new NagError();

        printf("nag_stat_prob_bivariate_normal (g01hac) Example Program Results\n");
        printf("    x       y      rho    prob\n\n");
        for (int i = 0; i < x.length; i++) {
            double prob = g01hac(x[i], y[i], rho[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%8.3f%8.3f%8.3f%8.4f\n", x[i], y[i], rho[i], prob);
        }
    }
}
