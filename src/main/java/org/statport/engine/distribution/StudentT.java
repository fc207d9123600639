package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;

/** Student's t, through t² = F(1, df). Everything is NaN unless df is positive; it may be infinite. */
public final class StudentT {
    /** Beyond this, and its reciprocal, a tail is a power of t, whose square may be out of range. */
    static final double FAR = 1e100;

    private StudentT() {}

    public static double lowerTail(double t, double df) {
        double smaller = absoluteTail(t, df, true) / 2;
        return t < 0 ? smaller : 1 - smaller;
    }

    /** Returns the probability of a value further from 0 than t, or else of one nearer. */
    public static double absoluteTail(double t, double df, boolean further) {
        double size = Math.abs(t);
        double edge = Math.max(1 / FAR, Math.min(size, FAR));
        return FDistribution.tail(edge * edge, size == edge ? 0 : 2 * FastMath.log(size / edge), 1, df, further);
    }

    /** Returns the value with this probability below it. */
    public static double quantile(double probability, double df) {
        double smaller = Math.min(probability, 1 - probability);
        return Math.copySign(absoluteQuantile(1 - 2 * smaller, 2 * smaller, df), probability - 0.5);
    }

    /** Returns the value that |t| lies below and above with these probabilities; the smaller decides. */
    public static double absoluteQuantile(double below, double above, double df) {
        if (!(df > 0)) {
            return Double.NaN;
        }
        // The first terms of Fisher's expansion.
        double z = Normal.absoluteQuantile(below, above);
        double start = z * (1 + (z * z + 1) / (4 * df));
        return Quantiles.of((t, first, second, third, upper) -> absoluteTail(t, first, upper), df, 0, 0, below, above,
                start, 1 / (1 + z) + 1 / df);
    }
}
