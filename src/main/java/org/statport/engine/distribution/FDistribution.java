package org.statport.engine.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.FastMath;

/**
 * The F distribution, and through t² = F(1, df) Student's t. Everything is NaN unless both degrees of freedom are
 * positive.
 *
 * <p>Commons Math's own class takes the upper tail as 1 less the lower, which cancels to 0, and its incomplete beta
 * function takes x without 1 - x, which costs as many digits as the degrees of freedom have. So the continued fraction
 * is here, on Commons Math's log-beta function, in a form that takes both.
 */
public record FDistribution(double numeratorDf, double denominatorDf) {
    private static final int MAX_TERMS = 1_000_000;

    /** Returns the probability that Student's t is further from 0 than {@code t}. */
    public static double twoSidedT(double t, double df) {
        return new FDistribution(1, df).upperTail(t * t);
    }

    /** Returns the value that |t| exceeds with the given probability. */
    public static double criticalT(double twoSidedTail, double df) {
        return Math.sqrt(new FDistribution(1, df).criticalValue(twoSidedTail));
    }

    public double upperTail(double f) {
        return tail(f, true);
    }

    /** Returns the value that F exceeds with the given probability. */
    public double criticalValue(double upperTail) {
        return quantile(1 - upperTail, upperTail);
    }

    /** Returns the value with these probabilities below and above; the smaller of the two decides. */
    public double quantile(double below, double above) {
        if (!isDefined()) {
            return Double.NaN;
        }
        if (below <= 0 || above <= 0) {
            return below <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        DoubleUnaryOperator excess = below < above ? f -> tail(f, false) / below - 1 : f -> 1 - tail(f, true) / above;
        return Roots.ofIncreasing(excess);
    }

    private boolean isDefined() {
        return numeratorDf > 0 && denominatorDf > 0;
    }

    private double tail(double f, boolean upper) {
        if (!isDefined() || Double.isNaN(f)) {
            return Double.NaN;
        }
        double odds = numeratorDf / denominatorDf * f;
        if (odds <= 0 || Double.isInfinite(odds)) {
            return upper == (odds <= 0) ? 1 : 0;
        }
        double a = numeratorDf / 2;
        double b = denominatorDf / 2;
        double x = odds / (1 + odds);
        double y = 1 / (1 + odds);
        boolean lowerIsDirect = odds < (a + 1) / (b + 1);
        double direct = lowerIsDirect ? incompleteBeta(a, b, x, y) : incompleteBeta(b, a, y, x);
        return upper == lowerIsDirect ? 1 - direct : direct;
    }

    /** I_x(a, b) for y = 1 - x, by the even part of the usual continued fraction, evaluated by Lentz's method. */
    private static double incompleteBeta(double a, double b, double x, double y) {
        double lambda = a * y - b * x + 1;
        double fraction = a * lambda / (a + 1);
        double c = fraction;
        double d = 0;
        for (int m = 1; m < MAX_TERMS; m++) {
            double middle = a + 2 * m - 1;
            double shared = m * (b - m) * x / middle;
            double numerator = (a + m - 1) * (a + b + m - 1) * shared * x / middle;
            double denominator = m + shared + (a + m) * (lambda + m * (1 + y)) / (middle + 2);
            d = 1 / (denominator + numerator * d);
            c = denominator + numerator / c;
            fraction *= c * d;
            if (Math.abs(c * d - 1) <= Math.ulp(1.0)) {
                break;
            }
        }
        double logX = x < y ? FastMath.log(x) : StrictMath.log1p(-y);
        double logY = x < y ? StrictMath.log1p(-x) : FastMath.log(y);
        return FastMath.exp(a * logX + b * logY - Beta.logBeta(a, b)) / fraction;
    }
}
