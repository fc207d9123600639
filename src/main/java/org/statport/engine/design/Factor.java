package org.statport.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.statport.engine.data.Matrix;
import org.statport.engine.kernel.Chunks;

/** The levels of a classification variable: its distinct values in ascending order. NaN is none, and -0 is 0. */
public final class Factor {
    private final double[] levels;

    private Factor(double[] levels) {
        this.levels = levels;
    }

    public static Factor ofColumn(Matrix data, int column) {
        List<double[]> parts = Chunks.reduce(data.rows(), 1,
                (from, to) -> new ArrayList<>(List.of(distinctValues(data, column, from, to))), List::addAll);
        double[] found = parts.stream().flatMapToDouble(Arrays::stream).toArray();
        return new Factor(Arrays.copyOf(found, sortDistinct(found, found.length)));
    }

    private static double[] distinctValues(Matrix data, int column, int from, int to) {
        // Values that are not yet known wait after the sorted levels, so few levels need little memory and no big sort.
        double[] found = new double[64];
        int sorted = 0;
        int size = 0;
        for (int i = from; i < to; i++) {
            double value = data.get(i, column) + 0.0;
            if (!Double.isNaN(value) && search(found, sorted, value) < 0) {
                found[size++] = value;
                if (size > 2 * sorted || size == found.length) {
                    sorted = sortDistinct(found, size);
                    size = sorted;
                    found = size < found.length / 2 ? found : Arrays.copyOf(found, 2 * found.length);
                }
            }
        }
        return Arrays.copyOf(found, sortDistinct(found, size));
    }

    private static int sortDistinct(double[] values, int size) {
        Arrays.sort(values, 0, size);
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (i == 0 || values[i] != values[distinct - 1]) {
                values[distinct++] = values[i];
            }
        }
        return distinct;
    }

    /** Bisects without an early exit: levels come in no order that a branch predictor could learn. */
    private static int search(double[] values, int size, double value) {
        int low = 0;
        for (int span = size; span > 1; span -= span / 2) {
            int middle = low + span / 2;
            low += (middle - low) & ~(int) (Double.doubleToRawLongBits(value - values[middle]) >> 63);
        }
        return size > 0 && values[low] == value ? low : -1;
    }

    public double[] levels() {
        return levels.clone();
    }

    public int size() {
        return levels.length;
    }

    /** Returns the level of a value, counted from 0; negative for NaN. */
    public int levelOf(double value) {
        return search(levels, levels.length, value + 0.0);
    }

    public boolean hasInfiniteLevel() {
        return size() > 0 && (Double.isInfinite(levels[0]) || Double.isInfinite(levels[size() - 1]));
    }
}
