package org.statport.bench;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A well-conditioned regression with normal regressors and noise, the same in every run. */
record Problem(int rows, int columns, double[] x, double[] y) {

    /** Takes a shape such as "1000x10". */
    static Problem of(String shape) {
        String[] sizes = shape.split("x");
        return of(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]));
    }

    static double[] noise(int count) {
        SplittableRandom random = new SplittableRandom(2);
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    static int[] filled(int count, int value) {
        return IntStream.range(0, count).map(i -> value).toArray();
    }

    static Problem of(int rows, int columns) {
        SplittableRandom random = new SplittableRandom(1);
        double[] slopes = random.doubles(columns, -1, 1).toArray();
        double[] x = new double[rows * columns];
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            y[i] = 1 + random.nextGaussian();
            for (int j = 0; j < columns; j++) {
                x[i * columns + j] = random.nextGaussian();
                y[i] += slopes[j] * x[i * columns + j];
            }
        }
        return new Problem(rows, columns, x, y);
    }

    double[][] regressorRows() {
        double[][] matrix = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            System.arraycopy(x, i * columns, matrix[i], 0, columns);
        }
        return matrix;
    }
}
