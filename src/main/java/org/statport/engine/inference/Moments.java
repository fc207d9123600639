package org.statport.engine.inference;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Cholesky;
import org.statport.engine.factor.FramedTriangle;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;

/**
 * The sums of squares and cross-products of some variables, held as a triangle with columns of unit length and those
 * lengths. Immutable.
 */
public final class Moments {
    private final double[][] unitTriangle;
    private final double[] norms;

    private final Rounding rounding;

    private Moments(double[][] triangle, IntUnaryOperator exponent, Function<double[], Rounding> roundingOfLengths) {
        unitTriangle = triangle;
        rounding = roundingOfLengths.apply(DoubleStream.generate(() -> 1).limit(triangle.length).toArray());
        norms = new double[triangle.length];
        for (int j = 0; j < norms.length; j++) {
            double norm = Scaling.norm(Triangles.column(triangle, j, j + 1));
            for (int i = 0; norm > 0 && i <= j; i++) {
                triangle[i][j] /= norm;
            }
            norms[j] = Scaling.times(norm, exponent.applyAsInt(j));
        }
    }

    /** For a factor's regressors and responses: about their means if it has an intercept, else about zero. */
    public static Moments of(TriangularFactor factor) {
        FramedTriangle all = factor.triangle();
        int first = factor.hasIntercept() ? 1 : 0;
        return new Moments(Triangles.trailing(all.rows(), first), j -> all.frame().factorExponent(first + j),
                lengths -> Rounding.of(Rounding.unit(factor.usedRows()), lengths));
    }

    /**
     * From the upper triangle of the sums themselves, over so many rows; null if they are indefinite. The tolerance is
     * that of their precision, a hundred times its spacing. See {@link Cholesky#of}.
     */
    public static @Nullable Moments ofCrossProducts(double[][] sums, long rows, double tolerance) {
        // Sums that were rounded to float are off by a few of its last places, however many rows they have.
        double unit = Math.max(Rounding.unit(rows), tolerance / 32);
        double[][] triangle = Cholesky.of(sums, tolerance, unit);
        return triangle == null ? null
                : new Moments(triangle, j -> 0, lengths -> Rounding.ofCrossProducts(unit, lengths));
    }

    /** The rounding error of the unit triangle, with its columns in any order. */
    public Rounding rounding() {
        return rounding;
    }

    public int variables() {
        return norms.length;
    }

    /** The root of a variable's sum of squares. */
    public double norm(int variable) {
        return norms[variable];
    }

    public double[][] unitTriangle() {
        return Triangles.copy(unitTriangle, norms.length);
    }

    /** The correlations; 0 for a variable that does not vary. */
    public double[][] correlations() {
        double[][] correlations = Matrices.gram(unitTriangle, norms.length);
        for (int i = 0; i < norms.length; i++) {
            double[] row = correlations[i];
            Arrays.setAll(row, j -> Math.max(-1, Math.min(1, row[j])));
            row[i] = norms[i] > 0 ? 1 : 0;
        }
        return correlations;
    }

    /** The sums of squares and cross-products, divided by {@code divisor}. */
    public double[][] crossProducts(double divisor) {
        double[][] sums = correlations();
        for (int i = 0; i < norms.length; i++) {
            for (int j = 0; j < norms.length; j++) {
                sums[i][j] *= norms[Math.min(i, j)] / divisor * norms[Math.max(i, j)];
            }
        }
        return sums;
    }
}
