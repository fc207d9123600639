package org.statport.compat.nag;

import static org.statport.nag.G01.g01fac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.TailProbability.*;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;
import org.statport.nag.TailProbability;

/**
 * Gives four deviates of the standard normal distribution.
 *
 * <p>Source: NAG's manual, Mark 30, g01face.r.
 */
public class G01fac {
    public static void main(String[] args) {
        TailProbability[] tail = {Nag_LowerTail, Nag_UpperTail, Nag_TwoTailConfid, Nag_TwoTailSignif};
        double[] p = {0.975, 0.025, 0.95, 0.05};
        NagError fail = new NagError();

        printf("nag_stat_inv_cdf_normal (g01fac) Example Program Results\n");
        printf("\n          Tail           Probability     Deviate\n\n");
        for (int i = 0; i < tail.length; i++) {
            double x = g01fac(tail[i], p[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf(" %-17s         %5.3f         %6.4f\n", tail[i].name(), p[i], x);
        }
    }
}
