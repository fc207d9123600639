package org.statport.compat.nag;

import static org.statport.nag.G01.g01ecc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.TailProbability.*;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives lower tails of chi-squared.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01ecce.r.
 */
public class G01ecc {
    public static void main(String[] args) {
        double[] x = {8.26, 6.2, 55.76};
        double[] df = {20, 7.5, 45};
        NagError fail = new NagError();

        printf("nag_stat_prob_chisq (g01ecc) Example Program Results\n");
        printf("  x      df     prob\n\n");
        for (int i = 0; i < x.length; i++) {
            double prob = g01ecc(Nag_LowerTail, x[i], df[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%6.3f%8.3f%8.4f\n", x[i], df[i], prob);
        }
    }
}
