package org.statport.engine.anova;

import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Scaling;

/**
 * Values in a complete cross-classification, held to twice the working precision. They are only ever added with whole
 * multiples, so a small contrast keeps its digits beside a large one.
 */
final class Layout {
    private final double[] high;
    private final double[] low;

    /** One way of the classification: its levels, and how many adjacent values share each. */
    record Axis(int levels, int run) {
        /** The number of lines along this axis, among so many values. */
        int lines(int values) {
            return values / levels;
        }

        /** The place of a line's first level. The others follow a run apart. */
        int start(int line) {
            return line / run * run * levels + line % run;
        }
    }

    private Layout(double[] high, double[] low) {
        this.high = high;
        this.low = low;
    }

    /** Holds the values over 2^exponent. */
    static Layout of(double[] values, int exponent) {
        Layout layout = zeros(values.length);
        for (int i = 0; i < values.length; i++) {
            layout.high[i] = Scaling.times(values[i], -exponent);
        }
        return layout;
    }

    private static Layout zeros(int size) {
        return new Layout(new double[size], new double[size]);
    }

    int size() {
        return high.length;
    }

    double over(int at, double divisor) {
        return DoubleDouble.sum(high[at], low[at]).over(DoubleDouble.of(divisor)).high();
    }

    private void add(int at, double multiple, Layout source, int from) {
        DoubleDouble.addProduct(high, low, at, multiple, source.high[from], source.low[from]);
    }

    /** Sums over an axis, which the result no longer has. */
    Layout totals(Axis axis) {
        Layout totals = zeros(axis.lines(size()));
        for (int line = 0; line < totals.size(); line++) {
            for (int level = 0, at = axis.start(line); level < axis.levels; level++, at += axis.run) {
                totals.add(line, 1, this, at);
            }
        }
        return totals;
    }

    /** Returns the deviations from the means along an axis, times its levels, given the {@link #totals} along it. */
    Layout deviations(Axis axis, Layout totals) {
        Layout deviations = zeros(size());
        for (int line = 0; line < totals.size(); line++) {
            for (int level = 0, at = axis.start(line); level < axis.levels; level++, at += axis.run) {
                deviations.add(at, axis.levels, this, at);
                deviations.add(at, -1, totals, line);
            }
        }
        return deviations;
    }

    /** Helmert's contrasts along an axis: at level 0 the total, and at level j, j times its value less all before. */
    Layout contrasts(Axis axis) {
        Layout contrasts = zeros(size());
        for (int line = 0; line < axis.lines(size()); line++) {
            int total = axis.start(line);
            contrasts.add(total, 1, this, total);
            for (int level = 1, at = total + axis.run; level < axis.levels; level++, at += axis.run) {
                contrasts.add(at, level, this, at);
                contrasts.add(at, -1, contrasts, total);
                contrasts.add(total, 1, this, at);
            }
        }
        return contrasts;
    }

    /** The sum of the squared multiples in one of the {@link #contrasts}. */
    static double squaredLength(Axis axis, int level) {
        return level == 0 ? axis.levels : level * (level + 1.0);
    }

    /** Undoes {@link #contrasts} in place, in the working precision. */
    static void fromContrasts(double[] values, Axis axis) {
        for (int line = 0; line < axis.lines(values.length); line++) {
            int first = axis.start(line);
            double mean = values[first] / axis.levels;
            for (int level = axis.levels - 1; level > 0; level--) {
                int at = first + level * axis.run;
                double coefficient = values[at] / squaredLength(axis, level);
                values[at] = mean + level * coefficient;
                mean -= coefficient;
            }
            values[first] = mean;
        }
    }
}
