package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.floatDataSets;
import static org.statport.imsl.ImslsStatistics.covariances;
import static org.statport.port.Stdio.printf;

/**
 * Computes the covariances of the first 50 rows of the iris data, whose first column is constant.
 *
 * <p>Source: IDL Analyst manual, IMSL_COVARIANCES, from a copy whose spacing was rewritten and whose last figure is cut
 * off. It is evidence for the figures only.
 */
public class Covariances {
    public static void main(String[] args) {
        int nRows = 50, nVariables = 5;

        float[] covariances = covariances(nRows, nVariables, floatDataSets(3, 0), 0);
        for (int i = 0; i < nVariables * nVariables; i++) {
            printf("%#g%s", covariances[i], i % nVariables < nVariables - 1 ? " " : "\n");
        }
    }
}
