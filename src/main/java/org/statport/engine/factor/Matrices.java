package org.statport.engine.factor;

import java.util.Arrays;

/** Products of small matrices held as rows. */
public final class Matrices {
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
