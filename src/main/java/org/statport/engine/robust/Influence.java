package org.statport.engine.robust;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;
import org.statport.engine.distribution.GammaDistribution;
import org.statport.engine.distribution.Normal;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * How an M-estimate bounds the influence of a row's position: it solves Σ ψ(r / (σ s)) s m x = 0. Huber's type has s
 * and m of 1; Mallows's has weights for m; Schweppe's has them for s.
 *
 * @param spreads s for each row
 * @param multipliers m for each row
 * @param iterations those that finding the weights took
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Influence(Type type, double[] spreads, double[] multipliers, int iterations) {
    static final double NORMAL_QUARTILE = Normal.quantile(0.75);

    private static final double LONGEST_STEP = 0.9;
    /** No normal deviate is this large. */
    private static final double UNREACHED = 40;

    public enum Type {
        HUBER,
        MALLOWS,
        SCHWEPPE
    }

    /** Sees the standardising triangle after each iteration, and the largest element of the step to it. */
    @FunctionalInterface
    public interface Monitor {
        void see(int iteration, double step, double[][] triangle);
    }

    /**
     * Finds the lower triangle A for which z = A x has mean u(|z|) z z' = I, and from it Maronna's weights for
     * Mallows's type or Krasker and Welsch's for Schweppe's. The columns must be independent. Returns null if it does
     * not settle.
     */
    public static @Nullable Influence of(Type type, Matrix x, double bound, Convergence convergence, Monitor monitor) {
        double[] ones = new double[x.rows()];
        Arrays.fill(ones, 1);
        if (type == Type.HUBER) {
            return new Influence(type, ones, ones, 0);
        }
        double[][] a = start(x);
        for (int done = 0; done < convergence.maxIterations(); done++) {
            double[][] step = step(type, x, a, bound);
            double largest = Arrays.stream(step).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
            if (Double.isNaN(largest)) {
                return null;
            }
            for (int j = 0; j < step.length; j++) {
                step[j][j] += 1;
            }
            a = a.length == 0 ? a : Matrices.times(step, a);
            monitor.see(done + 1, largest, a);
            if (largest < convergence.tolerance()) {
                double[] weights = weights(type, x, a, bound);
                return type == Type.MALLOWS ? new Influence(type, ones, weights, done + 1)
                        : new Influence(type, weights, ones, done + 1);
            }
        }
        return null;
    }

    public double[] weights() {
        return type == Type.MALLOWS ? multipliers : spreads;
    }

    /** Scales each column by its median absolute deviation, unless that is 0. */
    private static double[][] start(Matrix x) {
        double[][] a = Matrices.identity(x.columns());
        for (int j = 0; j < a.length; j++) {
            double[] column = x.select(j).toArray();
            double deviation = Order.medianDistance(column, Order.median(column));
            a[j][j] = deviation > 0 ? NORMAL_QUARTILE / deviation : 1;
        }
        return a;
    }

    private static double[][] step(Type type, Matrix x, double[][] a, double bound) {
        double[][] sums = Triangles.zeros(a.length, a.length);
        double[] row = new double[a.length];
        for (int i = 0; i < x.rows(); i++) {
            x.copyRow(i, row, 0);
            double[] z = Matrices.times(a, row);
            double u = share(type, Scaling.norm(z), bound);
            for (int j = 0; j < z.length; j++) {
                // Not fused, so that the terms of a symmetric design cancel exactly.
                for (int l = 0; l <= j; l++) {
                    sums[j][l] += u * z[j] * z[l];
                }
            }
        }
        for (int j = 0; j < a.length; j++) {
            for (int l = 0; l <= j; l++) {
                double mean = sums[j][l] / x.rows();
                sums[j][l] = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, l < j ? -mean : (1 - mean) / 2));
            }
        }
        return sums;
    }

    /** The function u. */
    private static double share(Type type, double distance, double bound) {
        return type == Type.MALLOWS ? Math.min(1, bound / distance / distance) : cappedSquare(bound / distance);
    }

    private static double[] weights(Type type, Matrix x, double[][] a, double bound) {
        double[] weights = new double[x.rows()];
        double[] row = new double[a.length];
        for (int i = 0; i < weights.length; i++) {
            x.copyRow(i, row, 0);
            double distance = Scaling.norm(Matrices.times(a, row));
            weights[i] = type == Type.MALLOWS ? Math.min(1, Math.sqrt(bound) / distance) : 1 / distance;
        }
        return weights;
    }

    /** The mean of min(Z², t²) for a standard normal Z. */
    static double cappedSquare(double t) {
        if (!(t < UNREACHED)) {
            return Math.min(t, 1);
        }
        return t * t * Normal.absoluteTail(t, true) + GammaDistribution.chiSquaredTail(t * t, 3, false);
    }
}
