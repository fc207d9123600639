package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;

/**
 * Two standard normal variables with correlation ρ. The derivative of their distribution function in ρ is their density
 * (Plackett, 1954), which is integrated over v = atanh ρ: from independence, or where that would cancel from ρ = -1.
 */
public final class BivariateNormal {
    /** No probability that a double can hold lies further out. */
    private static final double REACH = 40;
    /** The share of the independent case's probability down to which a subtraction from it is harmless. */
    private static final double MILD_CANCELLATION = 0.02;

    private BivariateNormal() {}

    /** Returns the probability that the one is at most x and the other at most y. */
    public static double lowerTail(double x, double y, double rho) {
        double least = Math.min(x, y);
        double most = Math.max(x, y);
        double margin = Normal.lowerTail(least);
        if (rho == 1 || most > REACH || margin == 0) {
            return margin;
        }
        double independent = margin * Normal.lowerTail(most);
        double v = FastMath.log((1 + rho) / (1 - rho)) / 2;
        if (rho >= 0) {
            return Math.min(margin, independent + integral(x, y, 0, v));
        }
        double opposed = least > -most ? Normal.between(-most, least) : 0;
        if (rho == -1) {
            return opposed;
        }
        double reduced = independent - integral(x, y, v, 0);
        return reduced > MILD_CANCELLATION * independent ? reduced
                : opposed + integral(x, y, Double.NEGATIVE_INFINITY, v);
    }

    private static double integral(double x, double y, double low, double high) {
        double sum = (x + y) * (x + y) / 8;
        double difference = (x - y) * (x - y) / 8;
        // The halves stand for the pull of the factor sech v, and keep the peak finite.
        double peak = FastMath.log((sum + 0.5) / (difference + 0.5)) / 4;
        return Quadrature.of(BivariateNormal::integrand, sum, difference, 0, low, high, peak,
                1 / Math.sqrt(1 + 8 * Math.sqrt(sum * difference)));
    }

    private static double integrand(double v, double sum, double difference, double unused) {
        double w = FastMath.exp(v);
        double square = w * w;
        return w / (Math.PI * (1 + square)) * FastMath.exp(-(sum / square + difference) * (1 + square));
    }
}
