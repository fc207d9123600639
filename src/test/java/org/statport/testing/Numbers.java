package org.statport.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Comparing and arranging arrays. */
public final class Numbers {
    private Numbers() {}

    /** The tolerance is relative, or absolute for an expected 0. */
    public static void assertClose(double expected, double actual, double tolerance) {
        assertEquals(expected, actual,
                Double.isFinite(expected) ? tolerance * (expected == 0 ? 1 : Math.abs(expected)) : 0);
    }

    /** The tolerance is relative to each element, but at least to a thousandth of the largest. */
    public static void assertClose(double[] expected, double[] actual, double tolerance) {
        assertEquals(expected.length, actual.length, "length");
        double floor = Arrays.stream(expected).filter(Double::isFinite).map(Math::abs).max().orElse(0) / 1000;
        for (int i = 0; i < expected.length; i++) {
            double size = Double.isFinite(expected[i]) ? Math.max(Math.abs(expected[i]), floor == 0 ? 1 : floor) : 0;
            assertEquals(expected[i], actual[i], tolerance * size, "element " + i);
        }
    }

    public static double[] of(double... values) {
        return values;
    }

    public static int[] ints(int... values) {
        return values;
    }

    public static int[] ones(int count) {
        return IntStream.range(0, count).map(i -> 1).toArray();
    }

    public static double[] normal(RandomGenerator random, int count) {
        return IntStream.range(0, count).mapToDouble(i -> random.nextGaussian()).toArray();
    }

    public static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    /** Lays columns side by side, row-major. */
    public static double[] beside(double[]... columns) {
        int count = columns.length;
        return IntStream.range(0, columns[0].length * count).mapToDouble(k -> columns[k % count][k / count]).toArray();
    }

    public static double[] column(double[] matrix, int columns, int column) {
        return IntStream.range(0, matrix.length / columns).mapToDouble(i -> matrix[i * columns + column]).toArray();
    }

    public static double[][] rows(double[] matrix, int columns) {
        return IntStream.range(0, matrix.length / columns)
                .mapToObj(i -> Arrays.copyOfRange(matrix, i * columns, (i + 1) * columns))
                .toArray(double[][]::new);
    }

    public static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    /** Spreads rows out to a larger stride, with NaN between them. */
    public static double[] padded(double[] matrix, int columns, int stride) {
        return IntStream.range(0, matrix.length / columns * stride)
                .mapToDouble(k -> k % stride < columns ? matrix[k / stride * columns + k % stride] : Double.NaN)
                .toArray();
    }

    public static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    public static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }
}
