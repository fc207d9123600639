package org.statport.engine.summary;

import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.Normal;

/**
 * The test of normality by Anderson and Darling, with the mean and variance estimated. The adjustment and the p-value
 * are those of D'Agostino and Stephens (1986).
 */
public record AndersonDarling(double statistic, double adjusted) {
    /** Where the formula for the p-value, by then 1e-190, would turn upwards. */
    private static final double TURNING_POINT = 5.709 / (2 * 0.0186);

    /** The values must vary. */
    public static AndersonDarling of(SortedValues values, Summary summary) {
        int n = values.size();
        Sum sum = new Sum();
        for (int i = 0; i < n; i++) {
            double z = summary.standardized(values.get(i));
            sum.add(-1);
            sum.add(-(2.0 * i + 1) / n * Normal.logLowerTail(z));
            sum.add(-(2.0 * (n - i) - 1) / n * Normal.logLowerTail(-z));
        }
        return new AndersonDarling(sum.value(), sum.value() * (1 + 0.75 / n + 2.25 / n / n));
    }

    public double pValue() {
        double a = adjusted;
        if (a < 0.2) {
            return -FastMath.expm1(-13.436 + a * (101.14 - 223.73 * a));
        }
        if (a < 0.34) {
            return -FastMath.expm1(-8.318 + a * (42.796 - 59.938 * a));
        }
        if (a < 0.6) {
            return FastMath.exp(0.9177 - a * (4.279 + 1.38 * a));
        }
        return a < TURNING_POINT ? FastMath.exp(1.2937 - a * (5.709 - 0.0186 * a)) : 0;
    }
}
