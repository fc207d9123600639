package org.statport.engine.summary;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.Normal;
import org.statport.engine.factor.Scaling;

/** The test of normality by Shapiro and Wilk, with the approximations of Royston (1995), for 3 to 5000 values. */
public record ShapiroWilk(double statistic, double pValue) {
    /** What is added to the two largest weights, as polynomials in 1/√n. */
    private static final double[][] CORRECTIONS = {{0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056},
        {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}};

    /** The weights of the ascending values. Their sum is 0, and that of their squares 1. */
    public static double[] weights(int n) {
        if (n == 3) {
            return new double[]{-Math.sqrt(0.5), 0, Math.sqrt(0.5)};
        }
        double[] scores = Scores.normalQuantiles(n, Scores.BLOM);
        double length = Scaling.norm(scores);
        int corrected = n > 5 ? 2 : 1;
        double[] weights = new double[n];
        double left = 1;
        for (int k = 0; k < corrected; k++) {
            weights[n - 1 - k] = scores[n - 1 - k] / length + polynomial(1 / Math.sqrt(n), CORRECTIONS[k]);
            weights[k] = -weights[n - 1 - k];
            left -= 2 * weights[k] * weights[k];
        }
        double scale = Math.sqrt(left) / Scaling.norm(Arrays.copyOfRange(scores, corrected, n - corrected));
        for (int i = corrected; i < n - corrected; i++) {
            weights[i] = scale * scores[i];
        }
        return weights;
    }

    /** The values vary, and ascend or descend. W is their squared correlation with the weights. */
    public static ShapiroWilk of(double[] sorted, double[] weights) {
        Summary values = Summary.of(sorted);
        Summary ofWeights = Summary.of(weights);
        Sum apart = new Sum();
        Sum together = new Sum();
        for (int i = 0; i < sorted.length; i++) {
            double x = values.standardized(sorted[i]);
            double a = ofWeights.standardized(weights[i]);
            apart.add((x - a) * (x - a));
            together.add((x + a) * (x + a));
        }
        // These are 1 - r and 1 + r, so their product keeps its digits as W nears 1.
        double twice = 2.0 * (sorted.length - 1);
        double shortfall = Math.min(1, apart.value() / twice * (together.value() / twice));
        return new ShapiroWilk(1 - shortfall, pValue(sorted.length, shortfall));
    }

    private static double pValue(int n, double shortfall) {
        if (n == 3) {
            return Math.max(0, 1 - 6 / Math.PI * FastMath.asin(Math.sqrt(shortfall)));
        }
        double y = FastMath.log(shortfall);
        if (n > 11) {
            double l = FastMath.log(n);
            return upperTail(y, polynomial(l, -1.5861, -0.31082, -0.083751, 0.0038915),
                    polynomial(l, -0.4803, -0.082676, 0.0030302));
        }
        double room = 0.459 * n - 2.273 - y;
        return room <= 0 ? 0
                : upperTail(-FastMath.log(room), polynomial(n, 0.544, -0.39978, 0.025054, -0.0006714),
                        polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
    }

    private static double upperTail(double y, double mean, double logDeviation) {
        return Normal.lowerTail((mean - y) / FastMath.exp(logDeviation));
    }

    private static double polynomial(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
