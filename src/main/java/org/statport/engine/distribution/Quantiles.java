package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;

/**
 * Inverts the distribution of a positive variable. On normal scores against log x a distribution function is nearly a
 * straight line, so secants reach full relative accuracy in a few steps, at any depth of either tail. Nothing is
 * allocated.
 */
final class Quantiles {
    /** Bisection alone would take 62. */
    private static final int MAX_STEPS = 300;
    /** A secant's error is about the product of the last two. */
    private static final double CONVERGED = 1e-18;

    /** A family of distributions with up to three parameters. */
    @FunctionalInterface
    interface Family {
        double tail(double x, double first, double second, double third, boolean upper);
    }

    private Quantiles() {}

    /**
     * Returns the value with these probabilities below and above, of which the smaller decides: 0 or infinity if it is
     * out of range.
     *
     * @param start a first guess
     * @param spread roughly the standard deviation of log x
     */
    static double of(Family family, double first, double second, double third, double below, double above, double start,
            double spread) {
        if (below <= 0 || above <= 0) {
            return below <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        boolean upper = above < below;
        double target = score(upper ? above : below, upper);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double slope = 1 / spread;
        double x = inRange(start);
        double lastError = Double.NaN;
        double lastStep = Double.NaN;
        double stepBefore = Double.NaN;
        for (int i = 0; i < MAX_STEPS; i++) {
            double error = score(family.tail(x, first, second, third, upper), upper) - target;
            if (error == 0 || Double.isNaN(error)) {
                return x + error;
            }
            if (x == (error < 0 ? Double.MAX_VALUE : Double.MIN_VALUE)) {
                return error < 0 ? Double.POSITIVE_INFINITY : 0;
            }
            low = error < 0 ? x : low;
            high = error < 0 ? high : x;
            double secant = (error - lastError) / lastStep;
            boolean measured = secant > 0 && Double.isFinite(secant);
            // Where the tail is flat, or has underflowed, the strides grow.
            slope = measured ? secant : i == 0 ? slope : slope / 4;
            double step = -(Double.isInfinite(error) ? Math.signum(error) : error) / slope;
            double next = inRange(x * FastMath.exp(step));
            if (Math.abs(error * lastError) < CONVERGED && Math.abs(step * lastStep) < CONVERGED) {
                return next;
            }
            if (next == x) {
                next = error < 0 ? Math.nextUp(x) : Math.nextDown(x);
            }
            boolean bracketed = low > 0 && Double.isFinite(high);
            if (bracketed && (!(next > low && next < high) || Math.abs(step) > Math.abs(stepBefore) / 2)) {
                next = high < 2 * low ? low + (high - low) / 2 : Math.sqrt(low) * Math.sqrt(high);
                if (next <= low || next >= high) {
                    return Math.abs(lastError) < Math.abs(error) ? (x == low ? high : low) : x;
                }
            }
            stepBefore = lastStep;
            lastStep = logRatio(next, x);
            lastError = error;
            x = next;
        }
        return x;
    }

    private static double score(double tail, boolean upper) {
        double score = Normal.quantile(Math.min(1, tail));
        return upper ? -score : score;
    }

    private static double inRange(double x) {
        return Math.max(Double.MIN_VALUE, Math.min(x, Double.MAX_VALUE));
    }

    private static double logRatio(double to, double from) {
        double change = (to - from) / from;
        return Math.abs(change) < 1e-6 ? change * (1 - change / 2)
                : Math.abs(change) < 0.5 ? FastMath.log(to / from) : FastMath.log(to) - FastMath.log(from);
    }
}
