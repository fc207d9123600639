package org.statport.engine.shrinkage;

import java.util.Arrays;
import org.statport.engine.factor.Triangles;

/**
 * How variables are standardised: each loses its mean and is divided by its divisor. A divisor of 0 marks a constant
 * variable, which becomes 0. The arrays are shared, not copied.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Units(double[] means, double[] divisors) {
    public double[] standardise(double[] row) {
        double[] standard = new double[means.length];
        Arrays.setAll(standard, j -> divisors[j] == 0 ? 0 : (row[j] - means[j]) / divisors[j]);
        return standard;
    }

    /** Undoes that for one variable. */
    public double restore(int variable, double standard) {
        return Math.fma(standard, divisors[variable], means[variable]);
    }

    /** Converts slopes on the standardised variables, for a response that had this divisor, to the original units. */
    public double[] slopes(double[] standard, double responseDivisor) {
        double[] slopes = new double[means.length];
        Arrays.setAll(slopes,
                j -> divisors[j] == 0 || standard[j] == 0 ? 0 : standard[j] * responseDivisor / divisors[j]);
        return slopes;
    }

    /** Returns the intercept of the plane with these slopes, in the original units, and this value at the means. */
    public double intercept(double[] slopes, double atMeans) {
        return atMeans - Triangles.dot(slopes, means);
    }
}
