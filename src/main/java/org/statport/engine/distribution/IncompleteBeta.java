package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The ratio I_x(a, b), under the t, F, beta and binomial distributions and every p-value of a fit.
 *
 * <p>Commons Numbers' function takes x alone, which costs about as many digits as the shapes have, and its bits depend
 * on the processor. These methods also take y = 1 - x and the excess b x - a y, each to full relative accuracy.
 */
final class IncompleteBeta {
    /** Far more than shapes below {@link SaddlePoint#HUGE_SHAPE} need. */
    private static final int MAX_TERMS = 1_000_000;
    /** Only a shape below this can leave the other tail so small that a subtraction from 1 spoils it. */
    private static final double TINY_SHAPE = 0.01;

    private IncompleteBeta() {}

    static double tail(double a, double b, double x, double y, double excess, boolean upper) {
        if (x <= 0 || y <= 0) {
            return upper == (x <= 0) ? 1 : 0;
        }
        if (Math.min(a, b) >= SaddlePoint.HUGE_SHAPE) {
            double n = a + b;
            double deviation = Math.sqrt(a / n * b);
            return SaddlePoint.tail(SaddlePoint.deviance(a, x * n, excess) + SaddlePoint.deviance(b, y * n, -excess),
                    excess / deviation, 2 * ((b - a) / n) / deviation, upper);
        }
        return excess < y - x ? fromBelow(a, b, x, y, excess, upper) : fromBelow(b, a, y, x, -excess, !upper);
    }

    /** Returns x^a y^b / B(a, b), times the exponential of {@code logFactor}. */
    static double kernel(double a, double b, double x, double y, double excess, double logFactor) {
        double n = a + b;
        double exponent = SaddlePoint.exponent(a, x * n, excess) + SaddlePoint.exponent(b, y * n, -excess)
                - SaddlePoint.exponent(n, n, 0);
        return SaddlePoint.scale(a) / SaddlePoint.scale(n) * SaddlePoint.scale(b) * FastMath.exp(exponent + logFactor);
    }

    private static double fromBelow(double a, double b, double x, double y, double excess, boolean upper) {
        if (a < TINY_SHAPE && (upper || x * (a + b) < Double.MIN_NORMAL)) {
            if (x > y) {
                return RegularizedBeta.value(y, b, a);
            }
            return upper ? RegularizedBeta.complement(x, a, b) : RegularizedBeta.value(x, a, b);
        }
        double kernel = kernel(a, b, x, y, excess, 0);
        double lower = kernel == 0 ? 0 : Math.min(1, kernel / fraction(a, b, x, y, 1 - excess));
        return upper ? 1 - lower : lower;
    }

    /** The even part of the usual continued fraction, as DiDonato and Morris (1992) give it, by Lentz's method. */
    private static double fraction(double a, double b, double x, double y, double lambda) {
        // The method cannot start from 0, to which lambda may round.
        double fraction = a / (a + 1) * Math.max(lambda, 1e-30);
        double c = fraction;
        double d = 0;
        double over = 1 / (a + 1);
        for (int m = 1; m < MAX_TERMS; m++) {
            double overNext = 1 / (a + (2 * m + 1));
            double shared = (b - m) * x * over * m;
            double numerator = (a + (m - 1)) * over * ((a + b + (m - 1)) * x * shared);
            double denominator = m + shared + (a + m) * overNext * (lambda + m * (1 + y));
            d = 1 / (denominator + numerator * d);
            c = denominator + numerator / c;
            fraction *= c * d;
            if (!(Math.abs(c * d - 1) > Math.ulp(1.0))) {
                break;
            }
            over = overNext;
        }
        return fraction;
    }
}
