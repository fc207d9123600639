package org.statport.engine.inference;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.Roots;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/** The Durbin-Watson statistic, and its lower-tail probability under the two distributions that bound its own. */
public record DurbinWatson(double statistic, double lowerBoundTail, double upperBoundTail) {
    private static final double STEP = 0.1;
    private static final double NEGLIGIBLE = 1e-17;

    /** For residuals in serial order, not all zero, from a fit of so many parameters with a mean among them. */
    public static DurbinWatson of(double[] residuals, int parameters) {
        int n = residuals.length;
        double[] differences = IntStream.range(1, n).mapToDouble(i -> residuals[i] - residuals[i - 1]).toArray();
        double ratio = Scaling.norm(differences) / Scaling.norm(residuals);
        return at(ratio * ratio, n, parameters);
    }

    /** For a statistic from n residuals. */
    public static DurbinWatson at(double d, int n, int parameters) {
        double[] weights = IntStream.range(1, n)
                .mapToDouble(j -> 2 * (1 - FastMath.cos(Math.PI * j / n)) - d)
                .toArray();
        return new DurbinWatson(d, belowZero(Arrays.copyOf(weights, n - parameters)),
                belowZero(Arrays.copyOfRange(weights, parameters - 1, n - 1)));
    }

    /** Returns the probability that Σ w u² is at most 0, for independent standard normal u. */
    private static double belowZero(double[] weights) {
        return DoubleStream.of(weights).sum() > 0 ? smallerTail(weights)
                : 1 - smallerTail(Matrices.scaled(-1, weights));
    }

    /**
     * Inverts the moment generating function along the vertical line through the saddle point. Imhof's integral, along
     * the imaginary axis, gives the tail as a difference from one half and so loses the small ones.
     */
    private static double smallerTail(double[] weights) {
        double least = DoubleStream.of(weights).min().orElseThrow();
        if (least >= 0) {
            return 0;
        }
        // The line crosses the real axis at -c, between the pole at 0 and the first branch point.
        double limit = -1 / (2 * least);
        DoubleUnaryOperator place = odds -> limit * odds / (1 + odds);
        double c = place.applyAsDouble(Roots.ofIncreasing(odds -> slope(weights, place.applyAsDouble(odds))));
        double[] tilted = DoubleStream.of(weights).map(w -> 2 * w / (1 + 2 * w * c)).toArray();
        double width = 0.5 / Math.sqrt(Triangles.dot(tilted, tilted) / 2 + 1 / (c * c));
        double sum = 0.5;
        double size = 1;
        for (int node = 1; size > NEGLIGIBLE; node++) {
            double t = width * FastMath.sinh(node * STEP);
            double logSize = -FastMath.log1p(t / c * (t / c)) / 2;
            double phase = FastMath.atan(t / c);
            for (double w : tilted) {
                logSize -= FastMath.log1p(w * t * (w * t)) / 4;
                phase += FastMath.atan(w * t) / 2;
            }
            size = FastMath.exp(logSize) * FastMath.cosh(node * STEP);
            sum += size * FastMath.cos(phase);
        }
        double logPeak = -DoubleStream.of(weights).map(w -> FastMath.log1p(2 * w * c)).sum() / 2;
        return FastMath.exp(logPeak) * sum * STEP * width / (Math.PI * c);
    }

    private static double slope(double[] weights, double c) {
        return -1 / c - DoubleStream.of(weights).map(w -> w / (1 + 2 * w * c)).sum();
    }
}
