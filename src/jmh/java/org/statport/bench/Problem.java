package org.statport.bench;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A regression with normal noise, the same in every run. */
record Problem(int rows, int columns, double[] x, double[] y) {

    /**
     * Takes a shape such as "1000x10", for normal regressors; "1000x10+10", for all dummies of two factors; or
     * "1000x10*10", for those of their interaction too.
     */
    static Problem of(String shape) {
        int[] sizes = Stream.of(shape.split("[x+*]")).mapToInt(Integer::parseInt).toArray();
        return of(sizes[0], sizes[1], sizes.length > 2 ? sizes[2] : 0, shape.contains("*"));
    }

    static double[] noise(int count) {
        SplittableRandom random = new SplittableRandom(2);
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    static int[] filled(int count, int value) {
        return IntStream.range(0, count).map(i -> value).toArray();
    }

    static Problem of(int rows, int columns) {
        return of(rows, columns, 0, false);
    }

    private static Problem of(int rows, int first, int second, boolean crossed) {
        int columns = first + second + (crossed ? first * second : 0);
        SplittableRandom random = new SplittableRandom(1);
        double[] slopes = random.doubles(columns, -1, 1).toArray();
        double[] x = new double[rows * columns];
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            y[i] = 1 + random.nextGaussian();
            int a = second == 0 ? 0 : random.nextInt(first);
            int b = second == 0 ? 0 : random.nextInt(second);
            for (int j = 0; j < columns; j++) {
                boolean on = j == a || j == first + b || j == first + second + a * second + b;
                x[i * columns + j] = second == 0 ? random.nextGaussian() : on ? 1 : 0;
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
