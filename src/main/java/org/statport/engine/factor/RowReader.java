package org.statport.engine.factor;

import java.util.Arrays;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Observations;
import org.statport.engine.kernel.Kernel;
import org.statport.engine.kernel.Spare;
import org.statport.engine.kernel.TiledBlock;

/** Reads a range of observations a block at a time, and leaves out the rows that are missing or have no weight. */
final class RowReader {
    /** Only the columns of the data are ever written, so those that pad a row stay zero. */
    private static final Spare<double[]> BLOCKS = new Spare<>(
            (rows, columns) -> new double[rows * Kernel.tilesFor(columns) * Kernel.TILE]);

    private final Observations data;
    private final int width;
    private final int end;
    private final int stride;
    private final double[] values;
    private final double[] weights;
    private final double[] magnitudes;
    private int next;
    private int rows;
    private double count;
    private double weightlessCount;
    private long missingRows;

    RowReader(Observations data, int from, int to) {
        this.data = data;
        width = data.width();
        next = from;
        end = to;
        stride = Kernel.tilesFor(width) * Kernel.TILE;
        weights = new double[Math.min(TiledBlock.MAX_ROWS, to - from)];
        values = BLOCKS.take(weights.length, width);
        magnitudes = new double[stride];
        Arrays.fill(weights, 1);
    }

    /** Moves to the next block that has a usable row, if there is one. */
    boolean advance() {
        while (next < end) {
            int first = next;
            rows = Math.min(weights.length, end - first);
            next += rows;
            data.copyRows(first, rows, values, stride);
            Kernel.best().absoluteSums(values, stride, rows, magnitudes);
            boolean allFinite = isFinite(magnitudes);
            if (allFinite && !data.isWeighted()) {
                count += rows;
            } else {
                sift(first, allFinite);
            }
            if (rows > 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFinite(double[] sums) {
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        return Double.isFinite(total);
    }

    private void sift(int first, boolean allFinite) {
        int kept = 0;
        for (int i = 0; i < rows; i++) {
            double weight = data.weight(first + i);
            if (Double.isNaN(weight) || (!allFinite && holdsNaN(i))) {
                missingRows += weight == 0 ? 0 : 1;
            } else if (weight == 0) {
                weightlessCount += data.frequency(first + i);
            } else if (Double.isInfinite(weight) || (!allFinite && holdsInfinity(i))) {
                throw new InfiniteValueException(first + i);
            } else {
                if (kept != i) {
                    System.arraycopy(values, i * stride, values, kept * stride, width);
                }
                weights[kept++] = weight;
                count += data.frequency(first + i);
            }
        }
        if (kept != rows) {
            rows = kept;
            Kernel.best().absoluteSums(values, stride, rows, magnitudes);
        }
    }

    private boolean holdsNaN(int row) {
        return Arrays.stream(values, row * stride, row * stride + width).anyMatch(Double::isNaN);
    }

    private boolean holdsInfinity(int row) {
        return Arrays.stream(values, row * stride, row * stride + width).anyMatch(Double::isInfinite);
    }

    /** The usable rows of the current block. */
    int rows() {
        return rows;
    }

    /** The current block, row-major, in the caller's units. */
    double[] values() {
        return values;
    }

    int stride() {
        return stride;
    }

    double weight(int row) {
        return weights[row];
    }

    /** The first row of the block that has its largest weight. */
    int heaviestRow() {
        int heaviest = 0;
        for (int i = 1; data.isWeighted() && i < rows; i++) {
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
        }
        return heaviest;
    }

    /** The root of the sum of the block's weights. */
    double rootWeight() {
        if (!data.isWeighted()) {
            return Math.sqrt(rows);
        }
        double mean = 0;
        for (int i = 0; i < rows; i++) {
            mean += weights[i] / TiledBlock.MAX_ROWS;
        }
        return Math.sqrt(Math.max(mean, Double.MIN_VALUE)) * Math.sqrt(TiledBlock.MAX_ROWS);
    }

    int capacity() {
        return weights.length;
    }

    double[] magnitudes() {
        return magnitudes;
    }

    /** The sum of the frequencies of the usable rows so far. */
    double count() {
        return count;
    }

    /** The sum of the frequencies of the complete rows with weight zero so far. */
    double weightlessCount() {
        return weightlessCount;
    }

    long missingRows() {
        return missingRows;
    }
}
