package org.statport.engine.factor;

import java.util.Arrays;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.RowLoops;

/** Products of matrices held as rows. */
public final class Matrices {
    /** So many rows of the right factor are added in one pass, and twice as many of the product take them in turn. */
    private static final int STEP = 8;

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
        double[][] transposed = Triangles.zeros(a[0].length, a.length);
        for (int first = 0; first < a.length; first += 2 * STEP) {
            for (int j = 0; j < transposed.length; j++) {
                for (int i = first; i < Math.min(a.length, first + 2 * STEP); i++) {
                    transposed[j][i] = a[i][j];
                }
            }
        }
        return transposed;
    }

    public static double[] times(double[][] a, double[] x) {
        return Arrays.stream(a).mapToDouble(row -> Triangles.dot(row, x)).toArray();
    }

    /** Returns A B'. */
    public static double[][] timesTransposed(double[][] a, double[][] b) {
        return Arrays.stream(a).map(row -> times(b, row)).toArray(double[][]::new);
    }

    /** Returns A B. B must have a row. */
    public static double[][] times(double[][] a, double[][] b) {
        return product(a, b, false);
    }

    /** Returns A A', exactly symmetric. Runs of zeros, as in a triangle, cost nothing. */
    public static double[][] gram(double[][] a) {
        if (a.length == 0 || a[0].length == 0) {
            return Triangles.zeros(a.length, a.length);
        }
        double[][] gram = product(a, transpose(a), true);
        for (int first = 0; first < gram.length; first += 2 * STEP) {
            for (int j = 0; j < Math.min(gram.length, first + 2 * STEP); j++) {
                for (int i = Math.max(first, j + 1); i < Math.min(gram.length, first + 2 * STEP); i++) {
                    gram[j][i] = gram[i][j];
                }
            }
        }
        return gram;
    }

    private static double[][] product(double[][] a, double[][] b, boolean lowerOnly) {
        int columns = b[0].length;
        double[][] product = Triangles.zeros(a.length, columns);
        Chunks.forGroups(a.length, 2 * STEP, (long) a.length * b.length * columns / 2, (from, to) -> {
            for (int k = 0; k < b.length; k += STEP) {
                int end = Math.min(b.length, k + STEP);
                for (int i = from; i < to; i++) {
                    if (end - k < STEP || !isZero(a[i], k, end)) {
                        RowLoops.addCombination(a[i], b, k, end, product[i], 0, lowerOnly ? i + 1 : columns);
                    }
                }
            }
        });
        return product;
    }

    private static boolean isZero(double[] x, int from, int to) {
        for (int j = from; j < to; j++) {
            if (x[j] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns A'A, for rows of the given length. Rows of zeros cost nothing. */
    public static double[][] gram(double[][] a, int columns) {
        double[][] rows = Arrays.stream(a)
                .filter(row -> !isZero(row, 0, columns))
                .map(row -> Arrays.copyOf(row, columns))
                .toArray(double[][]::new);
        return rows.length == 0 ? Triangles.zeros(columns, columns) : gram(transpose(rows));
    }

    /** Returns x'Ax, but at least 0: A is a covariance matrix. */
    public static double variance(double[][] a, double[] x) {
        return Math.max(0, Triangles.dot(x, times(a, x)));
    }

    public static double[] scaled(double factor, double[] x) {
        double[] scaled = x.clone();
        RowLoops.scale(factor, scaled, 0, x.length);
        return scaled;
    }

    /** Adds {@code factor} times x to y. */
    public static void addMultiple(double factor, double[] x, double[] y) {
        RowLoops.add(factor, x, y, 0, x.length);
    }
}
