package org.statport.engine.factor;

import java.util.Arrays;
import org.statport.engine.kernel.RowLoops;

/** Products of small matrices held as rows. */
public final class Matrices {
    private static final int CACHED_ROWS = 32;

    private Matrices() {}

    public static double[][] identity(int order) {
        double[][] identity = Triangles.zeros(order, order);
        for (int i = 0; i < order; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    /** The matrix must have a row. */
    public static double[][] transpose(double[][] a) {
        double[][] transposed = new double[a[0].length][];
        Arrays.setAll(transposed, j -> Triangles.column(a, j, a.length));
        return transposed;
    }

    public static double[] times(double[][] a, double[] x) {
        return Arrays.stream(a).mapToDouble(row -> Triangles.dot(row, x)).toArray();
    }

    /** Returns A B'. */
    public static double[][] timesTransposed(double[][] a, double[][] b) {
        return Arrays.stream(a).map(row -> times(b, row)).toArray(double[][]::new);
    }

    /** Returns A B. */
    public static double[][] times(double[][] a, double[][] b) {
        return timesTransposed(a, transpose(b));
    }

    /** Returns A'A, for rows of the given length. Rows of zeros cost nothing, and nor do a triangle's zeros. */
    public static double[][] gram(double[][] a, int columns) {
        double[][] rows = Arrays.stream(a).filter(row -> leadingZeros(row) < columns).toArray(double[][]::new);
        double[][] sums = Triangles.zeros(columns, columns);
        double[] weights = new double[rows.length];
        for (int first = 0; first < rows.length; first += CACHED_ROWS) {
            int end = Math.min(rows.length, first + CACHED_ROWS);
            int start = Arrays.stream(rows, first, end).mapToInt(Matrices::leadingZeros).min().orElseThrow();
            for (int j = start; j < columns; j++) {
                for (int i = first; i < end; i++) {
                    weights[i] = rows[i][j];
                }
                RowLoops.addCombination(weights, rows, first, end, sums[j], j, columns);
            }
        }
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < i; j++) {
                sums[i][j] = sums[j][i];
            }
        }
        return sums;
    }

    private static int leadingZeros(double[] row) {
        int count = 0;
        while (count < row.length && row[count] == 0) {
            count++;
        }
        return count;
    }

    /** Returns x'Ax, but at least 0: A is a covariance matrix. */
    public static double variance(double[][] a, double[] x) {
        return Math.max(0, Triangles.dot(x, times(a, x)));
    }

    public static double[] scaled(double factor, double[] x) {
        return Arrays.stream(x).map(value -> factor * value).toArray();
    }

    /** Adds {@code factor} times x to y. */
    public static void addMultiple(double factor, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] = Math.fma(factor, x[i], y[i]);
        }
    }
}
