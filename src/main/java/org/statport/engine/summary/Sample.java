package org.statport.engine.summary;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;

/**
 * Finite values of one variable. A frequency repeats a value, and is positive. A weight says how much the value counts
 * in sums, and may be 0. Nothing here changes the arrays.
 */
public final class Sample {
    private final double[] values;
    private final double @Nullable [] weights;
    private final double @Nullable [] frequencies;

    private Sample(double[] values, double @Nullable [] weights, double @Nullable [] frequencies) {
        this.values = values;
        this.weights = weights;
        this.frequencies = frequencies;
    }

    public static Sample of(double[] values) {
        return new Sample(values, null, null);
    }

    /**
     * Copies the wanted rows of single columns.
     *
     * @throws InfiniteValueException if one of those values is infinite
     */
    public static Sample of(Matrix column, @Nullable Matrix weights, @Nullable Matrix frequencies,
            IntPredicate wanted) {
        int[] rows = new int[column.rows()];
        int size = 0;
        for (int i = 0; i < rows.length; i++) {
            if (wanted.test(i)) {
                if (Double.isInfinite(column.get(i, 0))) {
                    throw new InfiniteValueException(i);
                }
                rows[size++] = i;
            }
        }
        return new Sample(gather(column, rows, size), weights == null ? null : gather(weights, rows, size),
                frequencies == null ? null : gather(frequencies, rows, size));
    }

    private static double[] gather(Matrix column, int[] rows, int size) {
        double[] gathered = new double[size];
        Arrays.setAll(gathered, i -> column.get(rows[i], 0));
        return gathered;
    }

    public int size() {
        return values.length;
    }

    double value(int i) {
        return values[i];
    }

    double frequency(int i) {
        return frequencies == null ? 1 : frequencies[i];
    }

    /** The factor on a value in sums: its weight times its frequency. */
    double weight(int i) {
        return weights == null ? frequency(i) : weights[i] * frequency(i);
    }

    /** Heeds frequencies but not weights. NaN if there are no values. */
    public double median() {
        if (values.length == 0) {
            return Double.NaN;
        }
        if (frequencies == null) {
            return SortedValues.of(values).median();
        }
        int[] order = Ordering.ascending(values);
        int low = 0;
        int high = order.length - 1;
        double below = frequency(order[low]);
        double above = frequency(order[high]);
        // Summing from both ends finds an even split of equal frequencies, however they round.
        while (low + 1 < high) {
            if (below < above) {
                below += frequency(order[++low]);
            } else {
                above += frequency(order[--high]);
            }
        }
        return below == above ? SortedValues.midpoint(values[order[low]], values[order[high]])
                : values[order[below > above ? low : high]];
    }

    /** The median of the distances from a centre. */
    public double medianDistance(double centre) {
        double[] distances = IntStream.range(0, size()).mapToDouble(i -> Math.abs(values[i] - centre)).toArray();
        return new Sample(distances, null, frequencies).median();
    }
}
