package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.dataSets;
import static org.statport.imsl.ImslsStatistics.covariances;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.printf;

import java.util.Arrays;

/**
 * Prints the means of each species of iris, and beside them the pooled covariances.
 *
 * <p>Source: IMSL Fortran sample program for DSCRM. It is evidence for the figures only: this program supplies the
 * spacing.
 */
public class DataSets {
    public static void main(String[] args) {
        int groups = 3, size = 50, columns = 5, m = 4;
        double[] iris = dataSets(3, 0), pooled = new double[m * m];
        double[][] means = new double[groups][m];

        for (int group = 0; group < groups; group++) {
            double[] x = Arrays.copyOfRange(iris, group * size * columns + 1, iris.length);
            double[] within = covariances(size, m, x, IMSLS_X_COL_DIM, columns, IMSLS_MEANS_USER, means[group], 0);
            for (int i = 0; i < m * m; i++) {
                pooled[i] += within[i] / groups;
            }
        }
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < m; j++) {
                if (i < groups) {
                    printf("%5.3f ", means[i][j]);
                } else {
                    printf("%6s", "");
                }
            }
            printf("%6s", "");
            for (int j = 0; j < m; j++) {
                printf(" %6.4f", pooled[i * m + j]);
            }
            printf("\n");
        }
    }
}
