package org.statport.compat.nag;

import static org.statport.nag.G01.g01emc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives lower tails of the studentized range.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01emce.r.
 */
public class G01emc {
    public static void main(String[] args) {
        double[] q = {4.6543, 2.8099, 4.2636};
        double[] v = {10, 60, 5};
        int[] ir = {5, 12, 4};
        NagError fail = new NagError();

        printf("nag_stat_prob_studentized_range (g01emc) Example Program Results\n");
        printf("\n  q       v    ir    Quantile\n\n");
        for (int i = 0; i < q.length; i++) {
            double p = g01emc(q[i], v[i], ir[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%7.4f  %4.1f %3ld %10.4f\n", q[i], v[i], ir[i], p);
        }
    }
}
