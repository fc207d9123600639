package org.statport.engine.summary;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.Counts;
import org.statport.engine.distribution.Normal;

/** How far a sample's distribution function rises above a given one, and falls below it. */
public record KolmogorovSmirnov(double above, double below) {
    /** On its side of z = 1, each series has converged by then. */
    private static final int TERMS = 6;

    public static KolmogorovSmirnov of(SortedValues values, DoubleUnaryOperator distribution) {
        double n = values.size();
        double above = 0;
        double below = 0;
        for (int i = 0; i < values.size(); i++) {
            double probability = distribution.applyAsDouble(values.get(i));
            above = Math.max(above, (i + 1) / n - probability);
            below = Math.max(below, probability - i / n);
        }
        return new KolmogorovSmirnov(above, below);
    }

    /** The exact probability that one side reaches d, by the sum of Birnbaum and Tingey (1951). */
    public static double oneSidedTail(double d, int n) {
        if (d <= 0) {
            return 1;
        }
        double sum = 0;
        for (int j = 0; d + (double) j / n < 1; j++) {
            double chance = d + (double) j / n;
            sum += d / chance * Counts.binomial(j, n, chance);
        }
        return Math.min(1, sum);
    }

    /** The limit of that probability at z = d √n. */
    public static double oneSidedLimit(double z) {
        return FastMath.exp(-2 * z * z);
    }

    /** The same for either side. Below 1 the alternating series is slow, and its Jacobi transform quick. */
    public static double twoSidedLimit(double z) {
        double sum = 0;
        for (int k = TERMS; k >= 1; k--) {
            double odd = (2 * k - 1) * Math.PI / z;
            sum = z < 1 ? sum + FastMath.exp(-odd * odd / 8) : oneSidedLimit(k * z) - sum;
        }
        return z >= 1 ? 2 * sum : sum == 0 ? 1 : 1 - Normal.ROOT_TWO_PI / z * sum;
    }
}
