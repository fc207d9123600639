package org.statport.compat.nag;

import static org.statport.nag.G01.g01efc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.TailProbability.*;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives lower tails of the gamma distribution.
 *
 * <p>Source: NAG's manual, Mark 28.5, g01efce.r.
 */
public class G01efc {
    public static void main(String[] args) {
        double[] g = {15.5, 0.5, 10, 5};
        double[] a = {4, 4, 1, 2};
        double[] b = {2, 1, 2, 2};
        NagError fail = new NagError();

        printf("nag_stat_prob_gamma (g01efc) Example Program Results\n");
        printf(" Gamma deviate    Alpha     Beta    Lower tail prob.\n\n");
        for (int i = 0; i < g.length; i++) {
            double p = g01efc(Nag_LowerTail, g[i], a[i], b[i], fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf(" %9.2f%13.2f%9.2f%14.4f\n", g[i], a[i], b[i], p);
        }
    }
}
