package org.statport.bench;

import java.util.SplittableRandom;

/** A well-conditioned regression with normal regressors and noise, the same in every run. */
record Problem(int rows, int columns, double[] x, double[] y) {

    /** Takes a shape such as "1000x10". */
    static Problem of(String shape) {
        String[] sizes = shape.split("x");
        int rows = Integer.parseInt(sizes[0]);
        int columns = Integer.parseInt(sizes[1]);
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
