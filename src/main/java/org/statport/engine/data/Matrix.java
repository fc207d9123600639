package org.statport.engine.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of the caller's numbers: float or double, flat with a stride or an array of rows, with any choice
 * of columns. Nothing is copied, so a fit needs no memory that grows with the rows.
 */
public final class Matrix {
    /** Below this many elements a loop is quicker than the call to copy them. */
    private static final int BULK_COPY = 8;

    private final Object storage;
    private final int rows;
    private final int columns;
    private final int stride;
    private final int columnStride;
    /** Where each column lies within a stored row; null if the columns are the leading ones, in order. */
    private final int @Nullable [] positions;

    private Matrix(Object storage, int rows, int columns, int stride, int columnStride, int @Nullable [] positions) {
        this.columnStride = columnStride;
        this.storage = storage;
        this.rows = rows;
        this.columns = columns;
        this.stride = stride;
        this.positions = positions;
    }

    /** Views a row-major {@code double[]} or {@code float[]}. */
    public static Matrix flat(Object values, int rows, int columns, int stride) {
        return new Matrix(values, rows, columns, stride, 1, null);
    }

    /** Views a {@code double[][]} or {@code float[][]}. */
    public static Matrix ofRows(Object[] values, int rows, int columns) {
        return new Matrix(values, rows, columns, 0, 1, null);
    }

    /** Views the transpose of a flat matrix with no columns chosen: how a column-major array is read. */
    public Matrix transposed() {
        return new Matrix(storage, columns, rows, columnStride, stride, null);
    }

    /** Views an array as one column. */
    public static Matrix column(double[] values) {
        return flat(values, values.length, 1, 1);
    }

    /** Returns a matrix with rows but no columns. */
    public static Matrix empty(int rows) {
        return flat(new double[0], rows, 0, 0);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Views the given columns, in the given order. */
    public Matrix select(int... chosen) {
        int[] stored = IntStream.of(chosen).map(this::position).toArray();
        boolean leading = IntStream.range(0, stored.length).allMatch(j -> stored[j] == j);
        return new Matrix(storage, rows, stored.length, stride, columnStride, leading ? null : stored);
    }

    /** Returns the place of a column in the caller's own rows. */
    public int position(int column) {
        return positions == null ? column : positions[column];
    }

    public double get(int row, int column) {
        Object array = arrayOf(row);
        int at = row * stride + offset(column);
        return array instanceof double[] doubles ? doubles[at] : ((float[]) array)[at];
    }

    public boolean hasNaN(int row) {
        for (int j = 0; j < columns; j++) {
            if (Double.isNaN(get(row, j))) {
                return true;
            }
        }
        return false;
    }

    /** Copies {@code count} rows to {@code into}, the first at {@code at} and the others {@code step} apart. */
    public void copyRows(int firstRow, int count, double[] into, int at, int step) {
        if (columns < BULK_COPY && storage instanceof double[] doubles) {
            for (int j = 0; j < columns; j++) {
                int from = firstRow * stride + offset(j);
                for (int i = 0, to = at + j; i < count; i++, from += stride, to += step) {
                    into[to] = doubles[from];
                }
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            copyRow(firstRow + i, into, at + i * step);
        }
    }

    /** Copies {@code count} elements of a column, times a factor. */
    public void copyColumn(int column, int firstRow, int count, double factor, double[] into) {
        if (storage instanceof double[] doubles) {
            for (int i = 0, from = firstRow * stride + offset(column); i < count; i++, from += stride) {
                into[i] = factor * doubles[from];
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            into[i] = factor * get(firstRow + i, column);
        }
    }

    /** Copies one row to {@code into}, starting at {@code at}. */
    public void copyRow(int row, double[] into, int at) {
        Object array = arrayOf(row);
        int from = row * stride;
        if (array instanceof float[] floats) {
            for (int j = 0; j < columns; j++) {
                into[at + j] = floats[from + offset(j)];
            }
        } else if (positions == null && columnStride == 1 && columns >= BULK_COPY) {
            System.arraycopy((double[]) array, from, into, at, columns);
        } else {
            double[] doubles = (double[]) array;
            for (int j = 0; j < columns; j++) {
                into[at + j] = doubles[from + offset(j)];
            }
        }
    }

    /** Returns a copy of all the elements, row by row. */
    public double[] toArray() {
        if (positions == null && columnStride == 1 && stride == columns && storage instanceof double[] doubles) {
            return Arrays.copyOf(doubles, rows * columns);
        }
        double[] values = new double[rows * columns];
        copyRows(0, rows, values, 0, columns);
        return values;
    }

    /** Returns a copy of the rows. */
    public double[][] toRows() {
        double[][] values = new double[rows][];
        for (int i = 0; i < rows; i++) {
            values[i] = row(i);
        }
        return values;
    }

    private double[] row(int row) {
        if (columns > 0 && positions == null && columnStride == 1 && arrayOf(row) instanceof double[] doubles) {
            return Arrays.copyOfRange(doubles, row * stride, row * stride + columns);
        }
        double[] values = new double[columns];
        copyRow(row, values, 0);
        return values;
    }

    private int offset(int column) {
        return position(column) * columnStride;
    }

    private Object arrayOf(int row) {
        return storage instanceof Object[] nested ? nested[row] : storage;
    }
}
