package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;

/**
 * The distribution of (Z + δ) / S, for a standard normal Z and the root S of an independent chi-squared over its df.
 * Where t and δ have the same sign a tail is a series of positive terms. Where they differ that series alternates and
 * cancels, so the tail, like the density, is an integral over u = log S.
 */
public final class NoncentralT {
    /** The largest size of δ. */
    public static final double MOST_SHIFT = Math.sqrt(Noncentral.MOST_NONCENTRALITY);

    /** With more, S is 1 for every purpose, and its peak too narrow to find. */
    private static final double MOST_DF = 1e24;

    private NoncentralT() {}

    public static double lowerTail(double t, double df, double delta) {
        return t < 0 ? tail(-t, df, -delta, true) : tail(t, df, delta, false);
    }

    /** Returns the value with this probability below it. */
    public static double quantile(double probability, double df, double delta) {
        if (delta == 0) {
            return StudentT.quantile(probability, df);
        }
        double complement = 1 - probability;
        double side = probability < 0.5 ? probability - Normal.lowerTail(-delta) : Normal.lowerTail(delta) - complement;
        return side == 0 ? 0
                : side > 0 ? positiveQuantile(probability, complement, df, delta)
                        : -positiveQuantile(complement, probability, df, -delta);
    }

    public static double density(double t, double df, double delta) {
        double size = Math.abs(t);
        if (size > StudentT.FAR) {
            return density(Math.copySign(StudentT.FAR, t), df, delta) * FastMath.pow(StudentT.FAR / size, df + 1);
        }
        return integral((u, at, v, shift) -> weight(u, v, u) * Normal.density(at * FastMath.exp(u) - shift), t, df,
                delta);
    }

    private static double positiveQuantile(double below, double above, double df, double delta) {
        double start = Math.max(1, delta);
        return Quantiles.of((t, first, second, third, upper) -> tail(t, first, second, upper), df, delta, 0, below,
                above, start, Math.sqrt(1 / (start * start) + 0.5 / df));
    }

    /** For t of at least 0. */
    private static double tail(double t, double df, double delta, boolean upper) {
        double z = t * t / 2;
        if (z == 0) {
            return Normal.lowerTail(upper ? delta : -delta);
        }
        if (delta >= 0 && t < delta) {
            double lower = Math.min(1, Normal.lowerTail(-delta) + series(z, df, delta, false));
            return upper ? 1 - lower : lower;
        }
        double above;
        if (t > StudentT.FAR) {
            above = tail(StudentT.FAR, df, delta, true) * FastMath.pow(StudentT.FAR / t, df);
        } else if (delta >= 0) {
            above = series(z, df, delta, true);
        } else {
            above = integral((u, at, v, shift) -> weight(u, v, 0) * Normal.lowerTail(shift - at * FastMath.exp(u)), t,
                    df, delta);
        }
        return upper ? above : 1 - above;
    }

    private static double series(double z, double df, double delta, boolean upper) {
        double b = Math.min(df, MOST_DF) / 2;
        double mean = delta * delta / 2;
        return (PoissonMixture.tail(z, 0.5, b, mean, 0, upper) + PoissonMixture.tail(z, 0.5, b, mean, 0.5, upper)) / 2;
    }

    /** Integrates from the peak of the density's integrand, which solves (df + t²) s² - t δ s = df + 1. */
    private static double integral(Quadrature.Integrand integrand, double t, double df, double delta) {
        double v = Math.min(df, MOST_DF);
        double scale = Math.sqrt(v + t * t);
        double half = t / scale * delta / 2;
        double root = Math.sqrt(half * half + v + 1);
        double scaledPeak = half > 0 ? half + root : (v + 1) / (root - half);
        return Quadrature.of(integrand, t, v, delta, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY,
                FastMath.log(scaledPeak / scale), 1 / Math.sqrt(scaledPeak * scaledPeak + v + 1));
    }

    /** The density of u, times the exponential of {@code logFactor}. */
    private static double weight(double u, double df, double logFactor) {
        double shape = df / 2;
        double square = FastMath.exp(2 * u);
        double change = Math.abs(u) < 0.1 ? FastMath.expm1(2 * u) : square - 1;
        return 2 * SaddlePoint.kernel(shape, shape * square, shape * change, logFactor);
    }
}
