package org.statport.engine.summary;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;

/**
 * Rows in the order of their keys, and the cells that equal keys form. The sort is stable. Rows with NaN in a key come
 * last, as they were given, and belong to no cell.
 */
public final class KeyedRows {
    private final Matrix keys;
    private final int direction;
    private final int[] order;
    /** The place where each cell starts, and then the number of complete rows. */
    private final int[] starts;

    /** The first column is the most significant. */
    public KeyedRows(Matrix keys, boolean descending) {
        this.keys = keys;
        direction = descending ? -1 : 1;
        boolean[] missing = new boolean[keys.rows()];
        int complete = 0;
        for (int i = 0; i < missing.length; i++) {
            missing[i] = keys.hasNaN(i);
            complete += missing[i] ? 0 : 1;
        }
        int[] sorted = Ordering.of(missing.length,
                (i, j) -> missing[i] || missing[j] ? Boolean.compare(missing[i], missing[j]) : compare(i, j));
        int end = complete;
        order = sorted;
        starts = IntStream.rangeClosed(0, end)
                .filter(at -> at == 0 || at == end || compare(sorted[at - 1], sorted[at]) != 0)
                .toArray();
    }

    private int compare(int first, int second) {
        int sign = 0;
        for (int k = 0; sign == 0 && k < keys.columns(); k++) {
            sign = Ordering.compare(keys.get(first, k), keys.get(second, k));
        }
        return direction * sign;
    }

    /** The row in each place. */
    public int[] order() {
        return order.clone();
    }

    /** The number of cells that have a row. */
    public int cells() {
        return starts.length - 1;
    }

    public int size(int cell) {
        return starts[cell + 1] - starts[cell];
    }

    public double key(int cell, int key) {
        return keys.get(order[starts[cell]], key) + 0.0;
    }

    /** Sums a frequency over the rows of each cell, leaving out NaN. */
    public double[] totals(IntToDoubleFunction frequencyOfRow) {
        double[] totals = new double[cells()];
        for (int cell = 0; cell < totals.length; cell++) {
            for (int place = starts[cell]; place < starts[cell + 1]; place++) {
                double frequency = frequencyOfRow.applyAsDouble(order[place]);
                totals[cell] += Double.isNaN(frequency) ? 0 : frequency;
            }
        }
        return totals;
    }

    /** The distinct values of a key over the cells, in the direction of the sort, and which of them each cell has. */
    public Levels levels(int key) {
        double[] values = new double[cells()];
        Arrays.setAll(values, cell -> direction * key(cell, key));
        Ranking ranking = new Ranking(values, 0);
        double[] distinct = new double[ranking.runs()];
        Arrays.setAll(distinct, run -> key(ranking.indexAt(ranking.start(run)), key));
        return new Levels(distinct, ranking.runOfEach());
    }

    /** See {@link #levels}. */
    @SuppressWarnings("ArrayRecordComponent") // A result that is never compared.
    public record Levels(double[] values, int[] ofCell) {}
}
