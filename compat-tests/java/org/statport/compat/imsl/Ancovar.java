package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.ancovar;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.printf;

/**
 * Compares the cholesterol of women in two states, adjusted for age. It prints the p-value for parallel slopes; the
 * adjusted means; and their variances and the size of their covariance, which is negative.
 *
 * <p>Source: IMSL JMSL 7.2 manual, the text of ANCOVAEx1. The reference file has the published figures without the
 * words around them.
 */
public class Ancovar {
    public static void main(String[] args) {
        int[] ni = {11, 19};
        double[] y = {181, 228, 182, 249, 259, 201, 121, 339, 224, 112, 189, 137, 173, 177, 241, 225, 223, 190, 257,
            337, 189, 214, 140, 196, 262, 261, 356, 159, 191, 197};
        double[] x = {46, 52, 39, 65, 54, 33, 49, 76, 71, 41, 58, 18, 44, 33, 78, 51, 43, 44, 58, 63, 19, 42, 30, 47,
            58, 70, 67, 31, 21, 56};
        double[] parallel = new double[10], xymean = new double[3 * 4], cov = new double[2 * 2];

        ancovar(2, 1, ni, y, x, IMSLS_PARALLEL_TESTS_USER, parallel, IMSLS_XYMEAN_USER, xymean, IMSLS_COV_MEANS_USER,
                cov, 0);
        printf("%.4f\n", parallel[9]);
        printf("%.1f %.1f\n", xymean[3], xymean[7]);
        printf("%.1f %.1f %.1f\n", cov[0], cov[3], -cov[1]);
    }
}
