package org.statport.compat.nag;

import static org.statport.nag.G01.g01edc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.TailProbability.*;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives lower tails of the F distribution.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01edce.r.
 */
public class G01edc {
    public static void main(String[] args) {
        double[] f = {5.5, 39.9, 2.5};
        double[] df1 = {1.5, 1, 20.25};
        double[] df2 = {25.5, 1, 1};
        NagError fail = new NagError();

        printf("nag_stat_prob_f (g01edc) Example Program Results\n");
        printf("  f      df1      df2     prob\n\n");
        for (int i = 0; i < f.length; i++) {
            double prob = g01edc(Nag_LowerTail, f[i], df1[i], df2[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%6.3f%8.3f%8.3f%8.4f\n", f[i], df1[i], df2[i], prob);
        }
    }
}
