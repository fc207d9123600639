package org.statport.engine.distribution;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The range of k standard normal values. Each tail is an integral over their maximum z, whose integrand is smooth, has
 * one peak and vanishes quickly, so the trapezoidal rule converges geometrically. Immutable.
 */
final class NormalRange {
    /** A term this small beside a sum ends it. */
    static final double NEGLIGIBLE = 1e-18;
    /** With more values than this, a lower tail underflows before its integrand grows any narrower. */
    static final int MOST_NARROWING = 2000;

    private static final double STEP = 1.0 / 16;
    /** The grid of z runs from -9 to where the density underflows. */
    private static final double[] GRID = IntStream.range(-9 * 16, 39 * 16).mapToDouble(i -> i * STEP).toArray();
    private static final double[] BELOW = IntStream.range(0, GRID.length)
            .mapToDouble(i -> Normal.lowerTail(GRID[i]))
            .toArray();
    private static final double[] LOG_BELOW = IntStream.range(0, GRID.length)
            .mapToDouble(i -> GRID[i] < 0 ? FastMath.log(BELOW[i]) : FastMath.log1p(-Normal.lowerTail(-GRID[i])))
            .toArray();
    /** No range is wider than this with a probability that a double can hold. */
    private static final double WIDEST = 60;
    /** The probability of an interval narrower than this comes from a series, since the difference would cancel. */
    private static final double NARROW = 1.0 / 64;

    private final int count;
    /** The density of the maximum on the grid, times the step. */
    private final double[] weights;
    /** What multiplies a weight grows with z, so the small weights before this are negligible in any upper tail. */
    private final int first;

    NormalRange(int count) {
        this.count = count;
        weights = IntStream.range(0, GRID.length)
                .mapToDouble(i -> count * STEP * Normal.density(GRID[i]) * FastMath.exp((count - 1) * LOG_BELOW[i]))
                .toArray();
        first = IntStream.range(0, GRID.length).filter(i -> weights[i] > NEGLIGIBLE).findFirst().orElseThrow();
    }

    /** k ∫ φ(z) (Φ(z)^(k-1) - (Φ(z) - Φ(z - w))^(k-1)) dz, in a form that does not cancel. */
    double upperTail(double w) {
        if (w >= WIDEST) {
            return 0;
        }
        // No interval of this width holds more than the central one, which bounds the lower tail.
        if (count * FastMath.exp((count - 1) * logProbability(0, w)) < NEGLIGIBLE) {
            return 1;
        }
        double sum = 0;
        double term = 0;
        for (int i = first; i < GRID.length && term >= NEGLIGIBLE * sum; i++) {
            double share = Math.min(1, Normal.lowerTail(GRID[i] - w) / BELOW[i]);
            term = -weights[i] * FastMath.expm1((count - 1) * FastMath.log1p(-share));
            sum += term;
        }
        return Math.min(1, sum);
    }

    /** k ∫ φ(z) (Φ(z) - Φ(z - w))^(k-1) dz, outwards from where the interval is central. */
    double lowerTail(double w) {
        double above = upperTail(w);
        if (above < 0.5) {
            return 1 - above;
        }
        double step = Math.min(STEP, 0.6 / Math.sqrt(Math.min(count, MOST_NARROWING)));
        double sum = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double term;
            int node = Math.max(0, direction);
            do {
                double centre = node * step;
                term = Normal.density(centre + w / 2) * FastMath.exp((count - 1) * logProbability(centre, w));
                sum += term;
                node += direction;
            } while (term > NEGLIGIBLE * sum);
        }
        return count * step * sum;
    }

    /** The logarithm of the probability of an interval. */
    private static double logProbability(double centre, double width) {
        if (width < NARROW) {
            double c = centre * centre;
            double w = width * width;
            double series = 1
                    + w / 24 * (c - 1 + w / 80 * ((c - 6) * c + 3 + w / 168 * (((c - 15) * c + 45) * c - 15)));
            return FastMath.log(width * Normal.density(centre) * series);
        }
        double far = Normal.lowerTail(-Math.abs(centre) - width / 2);
        double near = width / 2 - Math.abs(centre);
        return near > 0.5 ? FastMath.log1p(-far - Normal.lowerTail(-near)) : FastMath.log(Normal.lowerTail(near) - far);
    }
}
