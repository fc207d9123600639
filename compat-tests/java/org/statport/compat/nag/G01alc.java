package org.statport.compat.nag;

import static org.statport.nag.G01.g01alc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Gives the five-number summary of 12 values.
 *
 * <p>Source: NAG's Mark 30.1 C manual, g01alce.r.
 */
public class G01alc {
    public static void main(String[] args) {
        double[] x = {12, 9, 2, 5, 6, 8, 2, 7, 3, 1, 11, 10}, res = new double[5];
        String[] labels = {"Minimum", "Lower Hinge", "Median", "Upper Hinge", "Maximum"};
        NagError fail = new NagError();

        printf("nag_stat_five_point_summary (g01alc) Example Program Results\n");
        g01alc(x.length, x, res, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n");
        for (int i = 4; i >= 0; i--) {
            printf(" %-12s%16.4f\n", labels[i], res[i]);
        }
    }
}
