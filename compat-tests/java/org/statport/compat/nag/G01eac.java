package org.statport.compat.nag;

import static org.statport.nag.G01.g01eac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.TailProbability.*;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;
import org.statport.nag.TailProbability;

/**
 * Gives four probabilities of the standard normal distribution.
 *
 * <p>Source: NAG's manual, Mark 30.2, g01eace.r.
 */
public class G01eac {
    public static void main(String[] args) {
        TailProbability[] tail = {Nag_LowerTail, Nag_UpperTail, Nag_TwoTailConfid, Nag_TwoTailSignif};
        double[] x = {1.96, 1.96, 1.96, 1.96};
        NagError fail = new NagError();

        printf("nag_stat_prob_normal (g01eac) Example Program Results\n");
        printf("\n     Tail               X      Probability\n\n");
        for (int i = 0; i < tail.length; i++) {
            double prob = g01eac(tail[i], x[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf(" %-17s    %4.2f       %6.4f\n", tail[i].name(), x[i], prob);
        }
    }
}
