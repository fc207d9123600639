package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;

/**
 * Fits an exponential decay to fifteen points, without derivatives.
 *
 * <p>Source: the example of RNLIN in IMSL's Fortran library, in single precision. It is evidence for the figures only.
 */
public class NonlinearRegression {
    public static void main(String[] args) {
        int nParameters = 2, nObservations = 15, nIndependent = 1;
        double[] x = {2, 5, 7, 10, 14, 19, 26, 31, 34, 38, 45, 52, 53, 60, 65};
        double[] y = {54, 50, 45, 37, 35, 25, 20, 16, 18, 13, 8, 11, 8, 4, 6};
        double[] guess = {60, -0.03}, r = new double[4];
        Ref<Integer> rank = new Ref<>(), df = new Ref<>();
        Ref<Double> sse = new Ref<>();

        double[] theta = nonlinearRegression(NonlinearRegression::decay, nParameters, nObservations, nIndependent, x, y,
                IMSLS_THETA_GUESS, guess, IMSLS_R_USER, r, IMSLS_R_RANK, rank, IMSLS_DF, df, IMSLS_SSE, sse, 0);
        printf("THETA = %11.4f %14.5E\n", theta[0], theta[1]);
        printf("IRANK = %3d  DFE = %11.4f  SSE = %11.4f\n", rank.get(), (double) df.get(), sse.get());
        printf("\n%11s\n%11d%9d\n", "R", 1, 2);
        for (int i = 0; i < nParameters; i++) {
            printf("%2d%9.1f%9.1f\n", i + 1, r[2 * i], r[2 * i + 1]);
        }
    }

    private static double decay(int nIndependent, double[] xi, int nParameters, double[] theta) {
        return theta[0] * Math.exp(theta[1] * xi[0]);
    }
}
