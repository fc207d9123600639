package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;

/** The beta distribution, for shapes a and b that are positive and have a finite sum. */
public final class BetaDistribution {
    private BetaDistribution() {}

    public static double tail(double x, double a, double b, boolean upper) {
        double within = Math.max(0, Math.min(x, 1));
        return IncompleteBeta.tail(a, b, within, 1 - within, excess(within, a, b), upper);
    }

    /** For x from 0 to 1. */
    public static double density(double x, double a, double b) {
        if (x == 0 || x == 1) {
            double shape = x == 0 ? a : b;
            return shape == 1 ? (x == 0 ? b : a) : shape < 1 ? Double.POSITIVE_INFINITY : 0;
        }
        return IncompleteBeta.kernel(a, b, x, 1 - x, excess(x, a, b), -FastMath.log(x * (1 - x)));
    }

    /** Returns the value with this probability below it. */
    public static double quantile(double probability, double a, double b) {
        double f = FDistribution.quantile(probability, 1 - probability, 2 * a, 2 * b);
        double odds = f == 0 || Double.isInfinite(f) ? f : a / b * f;
        return odds < 1 ? odds / (1 + odds) : 1 - 1 / (1 + odds);
    }

    /** b x - a (1 - x), with the rounding errors of the terms that cancel. */
    private static double excess(double x, double a, double b) {
        if (x > 0.5) {
            return -excess(1 - x, b, a);
        }
        double sum = a + b;
        return Math.fma(x, sum, -a) + x * (Math.min(a, b) - (sum - Math.max(a, b)));
    }
}
