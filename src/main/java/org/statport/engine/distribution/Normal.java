package org.statport.engine.distribution;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The standard normal distribution. */
public final class Normal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private Normal() {}

    public static double density(double z) {
        return FastMath.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    public static double lowerTail(double z) {
        return Erf.erfc(-z / ROOT_TWO) / 2;
    }

    public static double quantile(double probability) {
        return ROOT_TWO * Erf.erfInv(2 * probability - 1);
    }
}
