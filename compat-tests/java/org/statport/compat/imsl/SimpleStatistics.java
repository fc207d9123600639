package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.dataSets;
import static org.statport.imsl.ImslsStatistics.simpleStatistics;
import static org.statport.port.Stdio.printf;

/**
 * Summarises the five variables of the cement data.
 *
 * <p>Source: IMSL Fortran sample program for UVSTA, with the comment prefix removed. It is evidence for the figures
 * only: this program supplies the words and the spacing.
 */
public class SimpleStatistics {
    public static void main(String[] args) {
        int nObservations = 13, nVariables = 5;
        String[] labels = {"Mean", "Variance", "Std. Dev.", "Skewness", "Kurtosis", "Minimum", "Maximum", "Range",
            "Coef. Var.", "Count", "Lower CLM", "Upper CLM", "Lower CLV", "Upper CLV"};

        double[] statistics = simpleStatistics(nObservations, nVariables, dataSets(5, 0), 0);
        printf("%56s\n", "Univariate Statistics from UVSTA");
        for (int first = 0; first < labels.length; first += 5) {
            int end = Math.min(first + 5, labels.length);
            printf("\n Variable");
            for (int row = first; row < end; row++) {
                printf("%14s", labels[row]);
            }
            printf("\n");
            for (int j = 0; j < nVariables; j++) {
                printf("%6d   ", j + 1);
                for (int row = first; row < end; row++) {
                    printf("%14.*f", row == 3 || row == 4 ? 5 : 4, statistics[row * nVariables + j]);
                }
                printf("\n");
            }
        }
    }
}
