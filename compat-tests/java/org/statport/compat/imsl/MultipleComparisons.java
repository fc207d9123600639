package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.*;
import static org.statport.port.Stdio.printf;

/**
 * Groups five means by the Student-Newman-Keuls test.
 *
 * <p>Source: IDL Analyst manual, IMSL_MULTICOMP. It is evidence for the figures only: the C routine prints nothing, so
 * this program supplies the words and the spacing.
 */
public class MultipleComparisons {
    public static void main(String[] args) {
        int nGroups = 5, df = 45;
        float stdError = 1.6970563f;
        float[] means = {36.7f, 48.7f, 43.4f, 47.2f, 40.3f};

        int[] equalMeans = multipleComparisons(nGroups, means, df, stdError, 0);
        printf("Size of groups of means:\n");
        for (int i = 0; i < nGroups - 1; i++) {
            printf("%3d\n", equalMeans[i]);
        }
    }
}
