package org.statport.engine.factor;

import java.util.Arrays;

/** Exact scaling by powers of two, and the norms that need it. */
public final class Scaling {
    private Scaling() {}

    /** Returns {@code value * 2^exponent}. */
    public static double times(double value, int exponent) {
        return exponent == 0 ? value : Math.scalb(value, exponent);
    }

    /** Returns the exponent of the largest magnitude, or 0 if all are zero. */
    public static int exponentOf(double... values) {
        double largest = 0;
        for (double value : values) {
            // Not Math.max, whose care for NaN and -0 makes it several times slower.
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        return largest == 0 ? 0 : Math.getExponent(largest);
    }

    /** Returns the Euclidean norm, without overflow or underflow. */
    public static double norm(double... values) {
        int exponent = Math.max(Double.MIN_EXPONENT, Math.min(Double.MAX_EXPONENT - 1, exponentOf(values)));
        double scale = times(1, -exponent);
        double sum = 0;
        for (double value : values) {
            sum = Math.fma(value * scale, value * scale, sum);
        }
        return times(Math.sqrt(sum), exponent);
    }

    /** Returns the Frobenius norm. */
    public static double norm(double[][] matrix) {
        return norm(Arrays.stream(matrix).mapToDouble(Scaling::norm).toArray());
    }
}
