package org.statport.engine.summary;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.factor.Cholesky;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Triangles;

/** What is left of the covariances of some variables when others are held fixed: Σ₂₂ - Σ₂₁ Σ₁₁⁻ Σ₁₂. Immutable. */
public final class PartialCovariances {
    private final int rank;
    private final double[][] covariances;
    private boolean consistent = true;

    /**
     * Reads a symmetric matrix whose leading variables are the fixed ones. Returns null if their own matrix is
     * indefinite. The tolerance is for dependence, as in {@link Cholesky#of}.
     */
    public static @Nullable PartialCovariances of(double[][] matrix, int fixed, double tolerance) {
        double unit = tolerance / 32;
        double[][] triangle = Cholesky.of(Triangles.copy(matrix, fixed), tolerance, unit);
        return triangle == null ? null : new PartialCovariances(matrix, triangle, tolerance, unit);
    }

    private PartialCovariances(double[][] matrix, double[][] triangle, double tolerance, double unit) {
        int fixed = triangle.length;
        int free = matrix.length - fixed;
        rank = (int) DoubleStream.of(Triangles.diagonal(triangle)).filter(pivot -> pivot > 0).count();
        double[][] explained = new double[free][];
        double[] noise = new double[free];
        double[] lengths = IntStream.rangeClosed(0, fixed).mapToDouble(i -> Math.sqrt(matrix[i][i])).toArray();
        covariances = new double[free][free];
        for (int j = 0; j < free; j++) {
            double[] row = matrix[fixed + j];
            explained[j] = Arrays.copyOf(row, fixed);
            Triangles.solveTransposed(triangle, explained[j]);
            for (int k = 0; k <= j; k++) {
                covariances[j][k] = covariances[k][j] = row[fixed + k] - Triangles.dot(explained[j], explained[k]);
            }
            double[] slopes = explained[j].clone();
            Triangles.solve(triangle, slopes);
            double[] residual = Arrays.copyOf(slopes, fixed + 1);
            residual[fixed] = -1;
            lengths[fixed] = Math.sqrt(row[fixed + j]);
            noise[j] = Math.max(tolerance * row[fixed + j],
                    Rounding.ofCrossProducts(unit, lengths.clone()).noise(residual));
        }
        judge(noise);
    }

    /** Checks each variance and pair, allowing for rounding, and clears the variables that are wholly explained. */
    private void judge(double[] noise) {
        double[] variances = Triangles.diagonal(covariances);
        for (int j = 0; j < variances.length; j++) {
            for (int k = 0; k < variances.length; k++) {
                double most = Math.sqrt(variances[j] + 10 * noise[j]) * Math.sqrt(variances[k] + 10 * noise[k]);
                consistent &= j == k ? most >= 0 : Math.abs(covariances[j][k]) <= most;
                if (variances[j] <= noise[j] || variances[k] <= noise[k]) {
                    covariances[j][k] = 0;
                }
            }
        }
    }

    /** The rank of the fixed variables. */
    public int rank() {
        return rank;
    }

    /** False if a variance is negative or a correlation exceeds 1 in size, so that the matrix was indefinite. */
    public boolean isConsistent() {
        return consistent;
    }

    /** Tells whether the fixed variables leave nothing of some other. */
    public boolean hasZeroVariance() {
        return DoubleStream.of(Triangles.diagonal(covariances)).anyMatch(variance -> variance == 0);
    }

    public double covariance(int j, int k) {
        return covariances[j][k];
    }

    /** NaN for a variable with no variance left. */
    public double correlation(int j, int k) {
        return Math.max(-1, Math.min(1, correlation(covariances[j][k], covariances[j][j], covariances[k][k])));
    }

    /** Scales a covariance. A variance gives exactly 1. */
    public static double correlation(double covariance, double first, double second) {
        return first == second ? covariance / first : covariance / Math.sqrt(first) / Math.sqrt(second);
    }

    /** The two-sided p-value for a correlation of 0, by Student's t on these degrees of freedom. */
    public double pValue(int j, int k, double df) {
        double r = correlation(j, k);
        return FDistribution.twoSidedT(r * Math.sqrt(df / ((1 - r) * (1 + r))), df);
    }
}
