package org.statport.engine.summary;

import static org.statport.engine.factor.Scaling.times;

import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Scaling;

/**
 * The extremes and the first four weighted moments of a sample. Two summaries merge into that of both samples. The
 * powers of the deviations are held in a unit near the largest value, so that they neither overflow nor underflow.
 *
 * @param count the sum of the frequencies
 * @param weight W, the sum of the weights w, each times its frequency
 * @param unbiasedWeight W - Σw²/W
 * @param exponent the unit is 2 to this power
 * @param centre the mean, in that unit
 * @param squares Σw (x - mean)², in that unit; the cubes and fourth powers likewise
 */
public record Summary(double count, double weight, double unbiasedWeight, double minimum, double maximum, int exponent,
        DoubleDouble centre, double squares, double cubes, double fourths) {

    public static final Summary EMPTY = new Summary(0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0,
            DoubleDouble.of(0), 0, 0, 0);

    public static Summary of(double[] values) {
        return of(Sample.of(values));
    }

    public static Summary of(Sample sample) {
        Sum count = new Sum();
        Sum weight = new Sum();
        double minimum = EMPTY.minimum;
        double maximum = EMPTY.maximum;
        double largest = 0;
        int heaviest = 0;
        for (int i = 0; i < sample.size(); i++) {
            count.add(sample.frequency(i));
            weight.add(sample.weight(i));
            minimum = Math.min(minimum, sample.value(i));
            maximum = Math.max(maximum, sample.value(i));
            largest = sample.weight(i) > 0 ? Math.max(largest, Math.abs(sample.value(i))) : largest;
            heaviest = sample.weight(i) > sample.weight(heaviest) ? i : heaviest;
        }
        if (weight.value() == 0) {
            return new Summary(count.value(), 0, 0, minimum, maximum, 0, EMPTY.centre, 0, 0, 0);
        }
        int exponent = exponentOf(largest);
        double scale = times(1, -exponent);
        DoubleDouble centre = centre(sample, scale, sample.value(heaviest) * scale, weight.exact());
        Sum squares = new Sum();
        Sum cubes = new Sum();
        Sum fourths = new Sum();
        for (int i = 0; i < sample.size(); i++) {
            if (sample.weight(i) > 0) {
                double deviation = (sample.value(i) * scale - centre.high()) - centre.low();
                double square = sample.weight(i) * deviation * deviation;
                squares.add(square);
                cubes.add(square * deviation);
                fourths.add(square * deviation * deviation);
            }
        }
        return new Summary(count.value(), weight.value(), unbiasedWeight(sample, weight.value()), minimum, maximum,
                exponent, centre, squares.value(), cubes.value(), fourths.value());
    }

    /**
     * The summary of unweighted values, from what was reported of them.
     *
     * @param skewness and the kurtosis, as ratios of moments with the divisor count - 1
     */
    public static Summary ofReported(double count, double minimum, double maximum, double mean, double deviation,
            double skewness, double kurtosis) {
        int exponent = exponentOf(Math.max(Math.abs(mean), deviation));
        double s = times(deviation, -exponent);
        double squares = (count - 1) * s * s;
        return new Summary(count, count, count - 1, minimum, maximum, exponent, DoubleDouble.of(times(mean, -exponent)),
                squares, skewness * squares * s, (kurtosis + 3) * squares * s * s);
    }

    /** Zeros take the least unit, so that in a merger the other sample decides. */
    private static int exponentOf(double largest) {
        return Scaling.exponentOf(largest, Double.MIN_NORMAL);
    }

    /** Summing about one of the values makes the mean of a constant exact. */
    private static DoubleDouble centre(Sample sample, double scale, double origin, DoubleDouble weight) {
        Sum sum = new Sum();
        for (int i = 0; i < sample.size(); i++) {
            if (sample.weight(i) > 0) {
                double value = sample.value(i) * scale;
                double distance = value - origin;
                sum.addProduct(sample.weight(i), distance, DoubleDouble.sumError(value, -origin, distance));
            }
        }
        return DoubleDouble.of(origin).plus(sum.exact().over(weight));
    }

    /** As twice the products of all pairs of weights, over W, in which nothing cancels. */
    private static double unbiasedWeight(Sample sample, double weight) {
        int exponent = exponentOf(weight);
        double scale = times(1, -exponent);
        Sum earlier = new Sum();
        Sum pairs = new Sum();
        for (int i = 0; i < sample.size(); i++) {
            pairs.add(sample.weight(i) * scale * earlier.value());
            earlier.add(sample.weight(i) * scale);
        }
        return times(2 * pairs.value() / earlier.value(), exponent);
    }

    /** By the formulas of Pébay (2008). */
    public Summary plus(Summary other) {
        double least = Math.min(minimum, other.minimum);
        double most = Math.max(maximum, other.maximum);
        if (weight == 0 || other.weight == 0) {
            Summary kept = weight == 0 ? other : this;
            return new Summary(count + other.count, kept.weight, kept.unbiasedWeight, least, most, kept.exponent,
                    kept.centre, kept.squares, kept.cubes, kept.fourths);
        }
        if (weight < other.weight) {
            return other.plus(this);
        }
        Summary a = inUnit(Math.max(exponent, other.exponent));
        Summary b = other.inUnit(a.exponent);
        double total = a.weight + b.weight;
        double shareA = a.weight / total;
        double shareB = b.weight / total;
        DoubleDouble step = b.centre.minus(a.centre);
        double d = step.high();
        double between = a.weight * shareB * d * d;
        return new Summary(count + other.count, total,
                shareA * a.unbiasedWeight + shareB * b.unbiasedWeight + 2 * shareA * b.weight, least, most, a.exponent,
                a.centre.plus(step.times(DoubleDouble.of(b.weight).over(DoubleDouble.sum(a.weight, b.weight)))),
                a.squares + b.squares + between,
                a.cubes + b.cubes + between * d * (shareA - shareB) + 3 * d * (shareA * b.squares - shareB * a.squares),
                a.fourths + b.fourths + between * d * d * (1 - 3 * shareA * shareB)
                        + 6 * d * d * (shareA * shareA * b.squares + shareB * shareB * a.squares)
                        + 4 * d * (shareA * b.cubes - shareB * a.cubes));
    }

    private Summary inUnit(int larger) {
        int shift = exponent - larger;
        return new Summary(count, weight, unbiasedWeight, minimum, maximum, larger, centre.scaled(shift),
                times(squares, 2 * shift), times(cubes, 3 * shift), times(fourths, 4 * shift));
    }

    /** NaN if nothing has weight. */
    public double mean() {
        return weight > 0 ? times(centre.high(), exponent) : Double.NaN;
    }

    /** Returns the mean less a value, to full precision however close they are. */
    public double meanLess(double value) {
        return (mean() - value) + times(centre.low(), exponent);
    }

    public double meanLess(Summary other) {
        return meanLess(other.mean()) - times(other.centre.low(), other.exponent);
    }

    /** Returns a value's distance from the mean, in standard deviations with the divisor count - 1. */
    public double standardized(double value) {
        return ((times(value, -exponent) - centre.high()) - centre.low()) / Math.sqrt(meanSquare(count - 1));
    }

    public boolean isConstant() {
        return squares == 0;
    }

    private double meanSquare(double divisor) {
        return divisor > 0 && weight > 0 ? squares / divisor : Double.NaN;
    }

    /** NaN unless the divisor is positive, like all that follow. */
    public double variance(double divisor) {
        return times(meanSquare(divisor), 2 * exponent);
    }

    public double deviation(double divisor) {
        return times(Math.sqrt(meanSquare(divisor)), exponent);
    }

    /** The third moment over the second to the power 3/2, both with this divisor. */
    public double skewness(double divisor) {
        return cubes / squares / Math.sqrt(meanSquare(divisor));
    }

    /** The fourth moment over the square of the second, less 3. */
    public double excessKurtosis(double divisor) {
        return fourths / squares / meanSquare(divisor) - 3;
    }
}
