package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;

/**
 * The sums under the noncentral distributions. The variable is z = G / (H / b), for gamma variables G of shape a + j
 * and H of shape b, or G itself if b is infinite. The weight of j is the Poisson probability e^-μ μ^j / Γ(j + 1).
 *
 * <p>A sum starts at its largest term, not its largest weight, and runs both ways without a subtraction, so it keeps
 * its digits in the far tails. It takes a time in proportion to the root of μ.
 */
final class PoissonMixture {
    private static final double NEGLIGIBLE = 1e-18;

    private PoissonMixture() {}

    /** Sums the tails for j = first, first + 1, ... It is for a finite z above 0, and a tail not near 1. */
    static double tail(double z, double a, double b, double mean, double first, boolean upper) {
        if (mean == 0) {
            return first == 0 ? centralTail(z, a, b, upper) : 0;
        }
        double x = z / (z + b);
        double zy = z * complement(z, b);
        double peak = peak(a + 1, zy + x * a, x, mean);
        double start = first + Math.floor(upper ? Math.max(mean, peak) : Math.min(mean, peak));
        double tailAtStart = centralTail(z, a + start, b, upper);
        double largest = weight(start, mean) * tailAtStart;
        if (!(largest > 0)) {
            return largest;
        }
        // From here on, weights and tails are relative to those at the start. A gap lies between the tails of j and
        // j + 1.
        double gapAtStart = gap(z, a + start, b) / tailAtStart;
        double sum = 1;
        for (int direction = -1; direction <= 1; direction += 2) {
            boolean growing = upper == direction > 0;
            double weight = 1;
            double gap = gapAtStart;
            double running = growing ? 1 : 0;
            double j = start;
            while (j + direction >= first) {
                double shape = a + j;
                if (direction < 0) {
                    gap *= shape / (zy + x * (shape - 1));
                }
                weight *= direction > 0 ? mean / (j + 1) : j / mean;
                j += direction;
                boolean done;
                if (growing) {
                    running += gap;
                    sum += weight * running;
                    done = !(weight * running > NEGLIGIBLE * sum);
                } else {
                    // A shrinking tail is the sum of the gaps to come, so each gap takes the weights so far.
                    sum += running * gap;
                    running += weight;
                    done = !(weight * Math.min(1, gap / gapAtStart) > NEGLIGIBLE);
                }
                if (done) {
                    break;
                }
                if (direction > 0) {
                    gap *= (zy + x * shape) / (shape + 1);
                }
            }
            if (!growing && running > 0) {
                sum += running * (centralTail(z, a + j, b, upper) / tailAtStart);
            }
        }
        return largest * sum;
    }

    /** The density of z, for j = 0, 1, ... */
    static double density(double z, double a, double b, double mean) {
        if (z == 0 || Double.isInfinite(z)) {
            return z > 0 || a > 1 ? 0 : a < 1 ? Double.POSITIVE_INFINITY : weight(0, mean);
        }
        double x = z / (z + b);
        double zy = z * complement(z, b);
        double start = Math.floor(peak(a, zy + x * a, x, mean));
        double weight = weight(start, mean);
        double largest = weight == 0 ? 0 : weight * kernel(z, a + start, b, -FastMath.log(z));
        if (!(largest > 0)) {
            return largest;
        }
        double sum = 1;
        for (double j = start, term = 1; term > NEGLIGIBLE * sum; j++) {
            term *= mean / (j + 1) * (zy + x * (a + j)) / (a + j);
            sum += term;
        }
        for (double j = start - 1, term = 1; j >= 0 && term > NEGLIGIBLE * sum; j--) {
            term /= mean / (j + 1) * (zy + x * (a + j)) / (a + j);
            sum += term;
        }
        return largest * sum;
    }

    /** Returns the j from which terms in the ratio μ (constant + slope j) / ((j + 1) (shape + j)) shrink. */
    private static double peak(double shape, double constant, double slope, double mean) {
        double half = (shape + 1 - mean * slope) / 2;
        double rise = mean * Math.min(constant, 1e200) - shape;
        if (rise <= 0) {
            return 0;
        }
        double root = Math.sqrt(half * half + rise);
        return 1 + (half > 0 ? rise / (half + root) : root - half);
    }

    private static double weight(double j, double mean) {
        return j == 0 ? FastMath.exp(-mean) : GammaDistribution.density(mean, j + 1);
    }

    private static double complement(double z, double b) {
        return Double.isInfinite(b) ? 1 : b / (z + b);
    }

    private static double centralTail(double z, double shape, double b, boolean upper) {
        if (Double.isInfinite(b)) {
            return GammaDistribution.tail(z, shape, upper);
        }
        double y = complement(z, b);
        return IncompleteBeta.tail(shape, b, z / (z + b), y, y * (z - shape), upper);
    }

    private static double gap(double z, double shape, double b) {
        return shape == 0 ? FastMath.exp(-z) : kernel(z, shape, b, -FastMath.log(shape));
    }

    /** Returns z times its central density, times the exponential of {@code logFactor}. */
    private static double kernel(double z, double shape, double b, double logFactor) {
        if (Double.isInfinite(b)) {
            return SaddlePoint.kernel(shape, z, z - shape, logFactor);
        }
        double y = complement(z, b);
        return IncompleteBeta.kernel(shape, b, z / (z + b), y, y * (z - shape), logFactor);
    }
}
