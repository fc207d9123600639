package org.statport.engine.inference;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.factor.Cholesky;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;

/**
 * The four classical tests on the roots of H x = λ E x, for hypothesis and error cross-products of order p on q and v
 * degrees of freedom. If E is singular, only Pillai's trace exists and the others are NaN.
 */
public final class MultivariateTest {
    /** A statistic and the p-value of its F approximation. */
    public record Result(double value, double pValue) {}

    private final double p;
    private final double q;
    private final double v;
    private final double @Nullable [] roots;
    private final double @Nullable [] shares;

    /** Reads the upper triangles. A matrix is singular where 1 - R² is within the tolerance. */
    public MultivariateTest(double[][] hypothesis, double hypothesisDf, double[][] error, double errorDf,
            double tolerance) {
        p = error.length;
        q = hypothesisDf;
        v = errorDf;
        double[][] total = Triangles.copy(error, error.length);
        for (int i = 0; i < total.length; i++) {
            Matrices.addMultiple(1, hypothesis[i], total[i]);
        }
        roots = v >= p ? eigenvalues(hypothesis, error, tolerance) : null;
        shares = roots == null ? eigenvalues(hypothesis, total, tolerance)
                : Arrays.stream(roots).map(root -> root / (1 + root)).toArray();
    }

    /** The eigenvalues of B⁻¹A, or null if B is singular. */
    private static double @Nullable [] eigenvalues(double[][] a, double[][] b, double tolerance) {
        double[][] r = Cholesky.of(b, tolerance);
        if (r == null || IntStream.range(0, r.length).anyMatch(j -> r[j][j] == 0)) {
            return null;
        }
        double[][] inverse = Triangles.inverse(r, r.length);
        double[][] reduced = Matrices.times(Matrices.transpose(inverse),
                Matrices.times(Triangles.symmetric(a), inverse));
        double[] values = new EigenDecomposition(new Array2DRowRealMatrix(Triangles.symmetric(reduced), false))
                .getRealEigenvalues();
        return Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
    }

    public boolean isErrorSingular() {
        return roots == null;
    }

    /** Tells whether even the sum of the two matrices is singular, so that there is no statistic at all. */
    public boolean isTotalSingular() {
        return shares == null;
    }

    private DoubleStream roots() {
        return roots == null ? DoubleStream.of(Double.NaN) : DoubleStream.of(roots);
    }

    private static Result result(double value, double f, double numeratorDf, double denominatorDf) {
        return new Result(value, new FDistribution(numeratorDf, denominatorDf).upperTail(f));
    }

    /** Π 1 / (1 + λ), with Rao's F, which is exact if p or q is at most 2. */
    public Result wilks() {
        double logInverse = roots().map(FastMath::log1p).sum();
        double s = p * p + q * q > 5 ? Math.sqrt((p * p * q * q - 4) / (p * p + q * q - 5)) : 1;
        double df = (v - (p - q + 1) / 2) * s - p * q / 2 + 1;
        return result(FastMath.exp(-logInverse), FastMath.expm1(logInverse / s) * df / (p * q), p * q, df);
    }

    /** The largest λ. Its p-value is a lower bound. */
    public Result roy() {
        double largest = roots().max().orElseThrow();
        double s = Math.max(p, q);
        return result(largest, largest * (v - s + q) / s, s, v - s + q);
    }

    /** Σ λ, with McKeon's F; or Pillai and Samson's, where v is too small for that. */
    public Result hotelling() {
        double trace = roots().sum();
        if (v <= p + 1) {
            double s = Math.min(p, q);
            double df = s * (v - p - 1) + 2;
            return result(trace, trace * df / (s * p * q), p * q, df);
        }
        double spare = (v - p - 3) * (v - p);
        double df = 4 + (p * q + 2) * spare / ((v + q - p - 1) * (v - 1) - spare);
        return result(trace, trace * df * (v - p - 1) / (p * q * (df - 2)), p * q, df);
    }

    /** Σ λ / (1 + λ), with Pillai's F. */
    public Result pillai() {
        double trace = shares == null ? Double.NaN : DoubleStream.of(shares).sum();
        double s = Math.min(p, q);
        double df = s * (v - p + s);
        return result(trace, df / (p * q) * trace / Math.max(0, s - trace), p * q, df);
    }
}
