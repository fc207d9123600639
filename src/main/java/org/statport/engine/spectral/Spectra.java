package org.statport.engine.spectral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.statport.engine.factor.Scaling;

/** What the two decompositions share: the scaling before, and the order and signs after. */
final class Spectra {
    private Spectra() {}

    /** Scales the matrix exactly to a largest element near 1, and returns the exponent that undoes it. */
    static int normalise(double[][] a) {
        double largest = 0;
        for (double[] row : a) {
            for (double value : row) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        if (!Double.isFinite(largest)) {
            throw new IllegalArgumentException("A matrix to decompose holds " + largest + "; it must be finite.");
        }
        int exponent = Scaling.exponentOf(largest);
        for (double[] row : a) {
            scale(row, -exponent);
        }
        return exponent;
    }

    /** Multiplies by 2^exponent, which must be a double. */
    static void scale(double[] x, int exponent) {
        double factor = Scaling.times(1, exponent);
        for (int j = 0; j < x.length; j++) {
            x[j] *= factor;
        }
    }

    /** Sorts the values into descending order, and the rows of each matrix that has any along with them. */
    static void sort(double[] values, double[][]... matrices) {
        double[] unsorted = values.clone();
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -unsorted[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.setAll(values, k -> unsorted[order[k]]);
        for (double[][] matrix : matrices) {
            double[][] rows = matrix.clone();
            Arrays.setAll(matrix, k -> rows[order[k]]);
        }
    }

    /** Tells whether the first element of the largest magnitude is negative. */
    static boolean pointsBackwards(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            if (Math.abs(value) > Math.abs(largest)) {
                largest = value;
            }
        }
        return largest < 0;
    }

    /** Changes the signs, but makes no negative zero. */
    static void negate(double[] vector) {
        for (int j = 0; j < vector.length; j++) {
            vector[j] = 0 - vector[j];
        }
    }
}
