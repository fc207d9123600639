package org.statport.nag.call;

/** A symmetric matrix as its upper triangle, by columns. */
public final class Packed {
    private Packed() {}

    public static long length(int order) {
        return order * (order + 1L) / 2;
    }

    public static double[] of(double[][] symmetric) {
        double[] packed = new double[(int) length(symmetric.length)];
        for (int j = 0; j < symmetric.length; j++) {
            System.arraycopy(symmetric[j], 0, packed, (int) length(j), j + 1);
        }
        return packed;
    }

    /** Reads a finite argument, and returns the whole matrix. */
    public static double[][] read(NagCall call, String name, int order) {
        double[] packed = call.finiteVector(name, length(order));
        double[][] matrix = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                matrix[i][j] = packed[(int) length(Math.max(i, j)) + Math.min(i, j)];
            }
        }
        return matrix;
    }
}
