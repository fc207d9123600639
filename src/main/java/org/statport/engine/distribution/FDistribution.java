package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;

/** The F distribution. Everything is NaN unless both degrees of freedom are positive; they may be infinite. */
public record FDistribution(double numeratorDf, double denominatorDf) {
    /** With fewer degrees of freedom, or a smaller shape of a beta distribution, intermediate results may underflow. */
    public static final double LEAST_DF = 1e-50;

    /** No double tells more degrees of freedom from these. */
    static final double MOST_DF = 1e40;
    /** Beyond this, and its reciprocal, a tail is a power of f. */
    private static final double FAR = 1e200;

    /** Returns the probability that Student's t is further from 0 than {@code t}. */
    public static double twoSidedT(double t, double df) {
        return StudentT.absoluteTail(t, df, true);
    }

    /** Returns the value that |t| exceeds with the given probability. */
    public static double criticalT(double twoSidedTail, double df) {
        return StudentT.absoluteQuantile(1 - twoSidedTail, twoSidedTail, df);
    }

    public double upperTail(double f) {
        return tail(f, numeratorDf, denominatorDf, true);
    }

    /** Returns the value that F exceeds with the given probability. */
    public double criticalValue(double upperTail) {
        return quantile(1 - upperTail, upperTail);
    }

    public double quantile(double below, double above) {
        return quantile(below, above, numeratorDf, denominatorDf);
    }

    /** Returns the value with these probabilities below and above; the smaller of the two decides. */
    public static double quantile(double below, double above, double numeratorDf, double denominatorDf) {
        if (!(numeratorDf > 0 && denominatorDf > 0)) {
            return Double.NaN;
        }
        return Quantiles.of((f, first, second, unused, upper) -> tail(f, first, second, upper), numeratorDf,
                denominatorDf, 0, below, above, 1, Math.sqrt(2 / numeratorDf + 2 / denominatorDf + 2 / MOST_DF));
    }

    public static double tail(double f, double numeratorDf, double denominatorDf, boolean upper) {
        double edge = Math.max(1 / FAR, Math.min(f, FAR));
        return tail(edge, f == edge ? 0 : FastMath.log(Math.max(0, f) / edge), numeratorDf, denominatorDf, upper);
    }

    /** The tail at f times the exponential of {@code beyond}, which is 0 unless f is where the powers begin. */
    static double tail(double f, double beyond, double numeratorDf, double denominatorDf, boolean upper) {
        if (!(numeratorDf > 0 && denominatorDf > 0) || Double.isNaN(f)) {
            return Double.NaN;
        }
        double a = Math.min(numeratorDf, MOST_DF) / 2;
        double b = Math.min(denominatorDf, MOST_DF) / 2;
        double x = a * f / (a * f + b);
        double y = b / (a * f + b);
        double excess = y * a * (f - 1);
        if (beyond == 0) {
            return IncompleteBeta.tail(a, b, x, y, excess, upper);
        }
        boolean outer = upper == beyond > 0;
        if (Double.isInfinite(beyond)) {
            return outer ? 0 : 1;
        }
        double atEdge = IncompleteBeta.tail(a, b, x, y, excess, beyond > 0);
        double logShare = beyond > 0 ? -b * beyond : a * beyond;
        return outer ? atEdge * FastMath.exp(logShare)
                : Math.min(1, IncompleteBeta.tail(a, b, x, y, excess, upper) - atEdge * StrictMath.expm1(logShare));
    }
}
