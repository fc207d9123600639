package org.statport.compat.nag;

import static org.statport.nag.G01.g01ebc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.TailProbability.*;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;
import org.statport.nag.TailProbability;

/**
 * Gives four probabilities of Student's t.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01ebce.r.
 */
public class G01ebc {
    public static void main(String[] args) {
        double[] t = {0.85, 0.85, 0.85, 0.85};
        double[] df = {20, 20, 20, 20};
        TailProbability[] tail = {Nag_LowerTail, Nag_TwoTailSignif, Nag_TwoTailConfid, Nag_UpperTail};
        NagError fail = new NagError();

        printf("nag_stat_prob_students_t (g01ebc) Example Program Results\n");
        printf("\n    t      df     prob      tail\n\n");
        for (int i = 0; i < t.length; i++) {
            double prob = g01ebc(tail[i], t[i], df[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf(" %6.3f%8.3f%8.4f  %s\n", t[i], df[i], prob, tail[i].name());
        }
    }
}
