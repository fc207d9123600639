package org.statport.compat.nag;

import static org.statport.nag.G01.g01fbc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.TailProbability.*;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;
import org.statport.nag.TailProbability;

/**
 * Gives deviates of Student's t.
 *
 * <p>Source: NAG's manual, Mark 30.3, g01fbce.r.
 */
public class G01fbc {
    public static void main(String[] args) {
        double[] p = {0.01, 0.01, 0.99};
        double[] df = {20, 7.5, 45};
        TailProbability[] tail = {Nag_TwoTailSignif, Nag_LowerTail, Nag_TwoTailConfid};
        NagError fail = new NagError();

        printf("nag_stat_inv_cdf_students_t (g01fbc) Example Program Results\n");
        printf("\n    p      df          tail                  t\n\n");
        for (int i = 0; i < p.length; i++) {
            double t = g01fbc(tail[i], p[i], df[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("%8.3f%8.3f   %-19s  %8.3f\n", p[i], df[i], tail[i].name(), t);
        }
    }
}
