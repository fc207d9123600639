package org.statport.compat.imsl;

import static org.statport.imsl.ImslsStatistics.ranks;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.printf;

/**
 * Ranks 30 values with two ties, and gives the first seven their Blom scores.
 *
 * <p>Source: IMSL C# manual, RanksEx1. It is evidence for the figures only: this program supplies the words and the
 * spacing.
 */
public class Ranks {
    public static void main(String[] args) {
        double[] x = {0.77, 1.74, 0.81, 1.20, 1.95, 1.20, 0.47, 1.43, 3.37, 2.20, 3.00, 3.09, 1.51, 2.10, 0.52, 1.62,
            1.31, 0.32, 0.59, 0.81, 2.81, 1.87, 1.18, 1.35, 4.75, 2.48, 0.96, 1.89, 0.90, 2.05};

        printf("ranks ");
        for (double rank : ranks(x.length, x, 0)) {
            printf(" %g", rank);
        }
        printf("\n");
        double[] scores = ranks(x.length, x, IMSLS_HIGHEST, IMSLS_BLOM_SCORES, 0);
        for (int i = 0; i < 7; i++) {
            printf("%.15g\n", scores[i]);
        }
    }
}
