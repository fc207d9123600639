package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The gamma distribution with scale 1 and a finite, positive shape, and through it chi-squared. The tails are Commons
 * Numbers', so their last bits may depend on the processor.
 */
public final class GammaDistribution {
    /** Far from the mean the library raises a rounded number to the power of the shape. From here on, that shows. */
    private static final double LARGE_SHAPE = 1000;
    /** The square of the standard deviations from which it may do so. */
    private static final double FAR_OUT = 50;

    private GammaDistribution() {}

    public static double chiSquaredTail(double x, double df, boolean upper) {
        return tail(x / 2, df / 2, upper);
    }

    /** Returns the value with these probabilities below and above; the smaller of the two decides. */
    public static double chiSquaredQuantile(double below, double above, double df) {
        return 2 * quantile(below, above, df / 2);
    }

    /** A shape of 0 puts all the probability at 0. */
    public static double tail(double x, double shape, boolean upper) {
        if (x <= 0 || Double.isInfinite(x) || shape < Double.MIN_NORMAL) {
            return upper == (shape == 0 ? x < 0 : x <= 0) ? 1 : 0;
        }
        double excess = x - shape;
        if (shape >= SaddlePoint.HUGE_SHAPE) {
            double deviation = Math.sqrt(shape);
            return SaddlePoint.tail(SaddlePoint.deviance(shape, x, excess), excess / deviation, 2 / deviation, upper);
        }
        double tail = upper ? RegularizedGamma.Q.value(shape, x) : RegularizedGamma.P.value(shape, x);
        if (shape > LARGE_SHAPE && excess * excess > FAR_OUT * shape && tail < 0.5) {
            // Its density has the same error as a factor, which the ratio removes.
            double rough = RegularizedGamma.P.derivative(shape, x);
            return rough >= Double.MIN_NORMAL ? tail * (density(x, shape) / rough) : tail;
        }
        return Math.max(0, Math.min(tail, 1));
    }

    /** For x above 0. */
    public static double density(double x, double shape) {
        return SaddlePoint.kernel(shape, x, x - shape, -FastMath.log(x));
    }

    /** Returns the value with these probabilities below and above; the smaller of the two decides. */
    public static double quantile(double below, double above, double shape) {
        return Quantiles.of((x, first, second, third, upper) -> tail(x, first, upper), shape, 0, 0, below, above, shape,
                1 / Math.sqrt(shape));
    }
}
