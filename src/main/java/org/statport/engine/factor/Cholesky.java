package org.statport.engine.factor;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The triangle of a cross-product matrix, for callers who no longer have the data. */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Returns R with R'R equal to the matrix, whose upper triangle is read; or null if it is indefinite. Unlike Commons
     * Math's, this takes a singular matrix: where 1 - R² against the earlier columns is within the tolerance, the row
     * is 0.
     */
    public static double @Nullable [][] of(double[][] matrix, double tolerance) {
        return of(matrix, tolerance, 0);
    }

    /** The same where the elements are off by {@code unit}: a row is also 0 if its pivot is that rounding error. */
    public static double @Nullable [][] of(double[][] matrix, double tolerance, double unit) {
        int order = matrix.length;
        double[] lengths = DoubleStream.of(Triangles.diagonal(matrix)).map(Math::sqrt).toArray();
        Rounding rounding = Rounding.ofCrossProducts(unit, lengths);
        double[][] r = Triangles.zeros(order, order);
        for (int k = 0; k < order; k++) {
            double[] row = r[k];
            System.arraycopy(matrix[k], k, row, k, order - k);
            for (int i = 0; i < k; i++) {
                for (int j = k; j < order; j++) {
                    row[j] = Math.fma(-r[i][k], r[i][j], row[j]);
                }
            }
            double pivot = Math.sqrt(row[k]);
            double negligible = Math.max(tolerance * matrix[k][k],
                    rounding.noise(Triangles.residualCombination(r, k, k)));
            boolean dependent = !(row[k] > negligible);
            for (int j = k; j < order; j++) {
                // Rounding in the given matrix may leave this much in the row of a dependent column.
                double noise = 10 * Math.sqrt(negligible) * lengths[j];
                if (dependent && !(Math.abs(row[j]) <= noise)) {
                    return null;
                }
                row[j] = dependent ? 0 : row[j] / pivot;
            }
        }
        return r;
    }
}
