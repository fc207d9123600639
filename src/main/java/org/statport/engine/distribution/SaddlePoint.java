package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * The kernel x^a e^-x / Γ(a) of the gamma and beta distributions, as {@link #scale} times the exponential of
 * {@link #exponent}. For a large shape it is expanded about x = a, as by Loader (2000), so that no large terms cancel.
 * The caller passes the excess x - a, which it can often find more exactly than x.
 */
final class SaddlePoint {
    /** From this shape on, {@link #tail} is good to 1e-13 wherever it does not underflow. */
    static final double HUGE_SHAPE = 1e8;

    /** From here Stirling's series has converged. Below, the library's Γ is a rational function. */
    private static final double LARGE_SHAPE = 10;

    private SaddlePoint() {}

    /** Returns the kernel times the exponential of {@code logFactor}. */
    static double kernel(double shape, double x, double excess, double logFactor) {
        return scale(shape) * FastMath.exp(exponent(shape, x, excess) + logFactor);
    }

    static double scale(double shape) {
        if (shape < LARGE_SHAPE) {
            return shape < Double.MIN_NORMAL ? shape : 1 / Gamma.value(shape);
        }
        return Math.sqrt(shape) / Normal.ROOT_TWO_PI;
    }

    static double exponent(double shape, double x, double excess) {
        return shape < LARGE_SHAPE ? shape * FastMath.log(x) - x : -deviance(shape, x, excess) - stirlingError(shape);
    }

    /** x - a - a log(x / a). */
    static double deviance(double shape, double x, double excess) {
        double v = excess / 2 / (shape + excess / 2);
        if (!(Math.abs(v) < 0.1)) {
            return Double.isInfinite(x) ? x : excess - shape * FastMath.log(x / shape);
        }
        // The logarithm is 2 atanh v, whose first term cancels.
        double w = v * v;
        double rest = 1.0 / 3 + w
                * (1.0 / 5 + w * (1.0 / 7 + w * (1.0 / 9 + w * (1.0 / 11 + w * (1.0 / 13 + w * (1.0 / 15 + w / 17))))));
        return v * (excess - 2 * w * rest * shape);
    }

    private static double stirlingError(double shape) {
        double r = 1 / shape;
        double w = r * r;
        return r * (1.0 / 12 - w * (1.0 / 360
                - w * (1.0 / 1260 - w * (1.0 / 1680 - w * (1.0 / 1188 - w * (691.0 / 360360 - w / 156))))));
    }

    /**
     * A tail by the formula of Lugannani and Rice, for shapes at which series would take too many terms.
     *
     * @param standardized the excess over its standard deviation
     */
    static double tail(double deviance, double standardized, double skewness, boolean upper) {
        double w = Math.copySign(Math.sqrt(2 * deviance), standardized);
        double correction = Normal.density(w) * (Math.abs(w) < 1e-3 ? -skewness / 6 : 1 / standardized - 1 / w);
        return Math.max(0, upper ? Normal.lowerTail(-w) + correction : Normal.lowerTail(w) - correction);
    }
}
