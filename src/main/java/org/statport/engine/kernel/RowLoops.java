package org.statport.engine.kernel;

/**
 * Loops along the rows of dense matrices, over the columns {@code from} (inclusive) to {@code to} (exclusive). Each is
 * small and gives all its arrays the same index, so that the JIT compiler vectorises it with no flag. The columns are
 * independent, so vectors cannot change a bit.
 */
public final class RowLoops {
    private RowLoops() {}

    /** Adds a x to the sum. */
    public static void add(double a, double[] x, double[] sum, int from, int to) {
        for (int j = from; j < to; j++) {
            sum[j] = Math.fma(a, x[j], sum[j]);
        }
    }

    /** Adds a x, then b y, to the sum. */
    public static void add(double a, double[] x, double b, double[] y, double[] sum, int from, int to) {
        for (int j = from; j < to; j++) {
            sum[j] = Math.fma(b, y[j], Math.fma(a, x[j], sum[j]));
        }
    }

    /** Adds {@code weights[i]} times {@code rows[i]} to the sum, for i from {@code first} to below {@code end}. */
    public static void addCombination(double[] weights, double[][] rows, int first, int end, double[] sum, int from,
            int to) {
        int i = first;
        for (; i + 4 <= end; i += 4) {
            addFour(weights, rows, i, sum, from, to);
        }
        for (; i < end; i++) {
            add(weights[i], rows[i], sum, from, to);
        }
    }

    /** With more rows than four, JDK 17 finds the loop too large to vectorise. */
    private static void addFour(double[] weights, double[][] rows, int i, double[] sum, int from, int to) {
        double a = weights[i];
        double b = weights[i + 1];
        double c = weights[i + 2];
        double d = weights[i + 3];
        double[] w = rows[i];
        double[] x = rows[i + 1];
        double[] y = rows[i + 2];
        double[] z = rows[i + 3];
        for (int j = from; j < to; j++) {
            sum[j] = Math.fma(d, z[j], Math.fma(c, y[j], Math.fma(b, x[j], Math.fma(a, w[j], sum[j]))));
        }
    }

    public static void scale(double factor, double[] x, int from, int to) {
        for (int j = from; j < to; j++) {
            x[j] *= factor;
        }
    }

    /** Replaces x by c x + s y, and y by c y - s x. */
    public static void rotate(double c, double s, double[] x, double[] y, int from, int to) {
        double minusS = -s;
        for (int j = from; j < to; j++) {
            double first = x[j];
            double second = y[j];
            x[j] = Math.fma(c, first, s * second);
            y[j] = Math.fma(c, second, minusS * first);
        }
    }

    /** The inner product, in four partial sums, which hide the latency of a loop that cannot be vectorised. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = from;
        for (; j < to - 3; j += 4) {
            a = Math.fma(x[j], y[j], a);
            b = Math.fma(x[j + 1], y[j + 1], b);
            c = Math.fma(x[j + 2], y[j + 2], c);
            d = Math.fma(x[j + 3], y[j + 3], d);
        }
        for (; j < to; j++) {
            a = Math.fma(x[j], y[j], a);
        }
        return (a + b) + (c + d);
    }
}
