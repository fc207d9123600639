package org.statport.engine.factor;

import java.util.Arrays;
import org.statport.engine.kernel.RowLoops;

/**
 * Small dense operations on an upper triangle held as rows. A zero on the diagonal marks a column that was dropped; the
 * solves then act as the generalized inverse that gives its unknown the value 0.
 */
public final class Triangles {
    private Triangles() {}

    /** Quicker than {@code new double[rows][columns]}, which the JIT compiler leaves to the runtime. */
    public static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    /** Returns a copy of the leading square. */
    public static double[][] copy(double[][] r, int order) {
        double[][] copy = new double[order][];
        for (int i = 0; i < order; i++) {
            copy[i] = Arrays.copyOf(r[i], order);
        }
        return copy;
    }

    /** Returns a copy of the triangle from row and column {@code first} on. */
    public static double[][] trailing(double[][] r, int first) {
        double[][] rest = new double[r.length - first][];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = Arrays.copyOfRange(r[first + i], first, r.length);
        }
        return rest;
    }

    /** Returns the symmetric matrix with this upper triangle. */
    public static double[][] symmetric(double[][] upper) {
        double[][] full = copy(upper, upper.length);
        for (int i = 0; i < full.length; i++) {
            for (int j = 0; j < i; j++) {
                full[i][j] = upper[j][i];
            }
        }
        return full;
    }

    /** Returns the triangle of the other columns. The given one is spent. */
    public static double[][] without(double[][] r, int column) {
        dropPivot(r, column, r.length);
        double[][] rest = new double[r.length - 1][];
        for (int i = 0; i < rest.length; i++) {
            double[] row = r[i < column ? i : i + 1];
            rest[i] = Arrays.copyOf(row, rest.length);
            System.arraycopy(row, column + 1, rest[i], column, rest.length - column);
        }
        return rest;
    }

    /** Exchanges columns k and k + 1, and their labels, and restores the triangle. */
    public static void swapAdjacent(double[][] r, int[] labels, int k) {
        int label = labels[k];
        labels[k] = labels[k + 1];
        labels[k + 1] = label;
        for (int i = 0; i <= k + 1; i++) {
            double value = r[i][k];
            r[i][k] = r[i][k + 1];
            r[i][k + 1] = value;
        }
        if (r[k + 1][k] != 0) {
            rotate(r[k], r[k + 1], k, r.length);
        }
    }

    /** Returns the first {@code rows} elements of a column. */
    public static double[] column(double[][] r, int column, int rows) {
        double[] values = new double[rows];
        for (int i = 0; i < rows; i++) {
            values[i] = r[i][column];
        }
        return values;
    }

    public static double[] diagonal(double[][] r) {
        double[] values = new double[r.length];
        Arrays.setAll(values, j -> r[j][j]);
        return values;
    }

    /** Returns the multiples of the columns, up to this one, that make its residual on so many leading ones. */
    public static double[] residualCombination(double[][] r, int column, int leading) {
        double[] multiples = new double[leading];
        Arrays.setAll(multiples, i -> r[i][i] == 0 ? 0 : -r[i][column]);
        solve(r, multiples);
        double[] combination = Arrays.copyOf(multiples, column + 1);
        combination[column] = 1;
        return combination;
    }

    /** Returns the length of a combination of the leading columns. */
    public static double length(double[][] r, double[] combination) {
        double[] product = new double[combination.length];
        Arrays.setAll(product, i -> dot(combination, r[i]));
        return Scaling.norm(product);
    }

    /** Returns the inner product over the length of {@code a}. */
    public static double dot(double[] a, double[] b) {
        return RowLoops.dot(a, b, 0, a.length);
    }

    /** Overwrites {@code x} with the solution of R z = x, over the length of {@code x}. */
    public static void solve(double[][] r, double[] x) {
        // Only as far as the last unknown that is not 0, and only for kept columns: a wide fit has few.
        int end = 0;
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = r[i];
            double sum = x[i];
            for (int j = row[i] == 0 ? i : end - 1; j > i; j--) {
                sum = Math.fma(-row[j], x[j], sum);
            }
            x[i] = row[i] == 0 ? 0 : sum / row[i];
            end = end == 0 && x[i] != 0 ? i + 1 : end;
        }
    }

    /** Overwrites {@code x} with the solution of R'z = x, over the length of {@code x}. */
    public static void solveTransposed(double[][] r, double[] x) {
        for (int i = 0; i < x.length; i++) {
            double[] row = r[i];
            double z = row[i] == 0 ? 0 : x[i] / row[i];
            x[i] = z;
            for (int j = i + 1; z != 0 && j < x.length; j++) {
                x[j] = Math.fma(-z, row[j], x[j]);
            }
        }
    }

    /** Returns the inverse of the leading triangle, with zero rows and columns for the dropped ones. */
    public static double[][] inverse(double[][] r, int order) {
        double[][] inverse = Matrices.identity(order);
        Substitution.solveTransposed(r, inverse);
        return inverse;
    }

    /** Rotates a row, zero before column {@code from}, into the triangle by Givens rotations. The row is spent. */
    public static void absorb(double[][] r, double[] row, int from, int order) {
        for (int k = from; k < order; k++) {
            if (row[k] != 0) {
                rotate(r[k], row, k, order);
            }
        }
    }

    /** Rotates two rows so that {@code lower[k]} becomes zero and {@code upper[k]} positive. */
    public static void rotate(double[] upper, double[] lower, int k, int order) {
        double norm = Math.sqrt(Math.fma(upper[k], upper[k], lower[k] * lower[k]));
        if (!(norm > 0x1p-500 && norm < 0x1p500)) {
            norm = Scaling.norm(upper[k], lower[k]);
        }
        double cosine = upper[k] / norm;
        double sine = lower[k] / norm;
        upper[k] = norm;
        lower[k] = 0;
        RowLoops.rotate(cosine, sine, upper, lower, k + 1, order);
    }

    /** Takes the pivot of column k for zero, and hands the rest of its row to the later columns. */
    public static void dropPivot(double[][] r, int k, int order) {
        r[k][k] = 0;
        absorb(r, r[k], k + 1, order);
    }

    /** Returns the norm of each column, over the rows from {@code firstRow} on. The squares must not overflow. */
    public static double[] columnNorms(double[][] r, int firstRow, int order) {
        double[] norms = new double[order];
        for (int i = firstRow; i < order; i++) {
            double[] row = r[i];
            for (int j = i; j < order; j++) {
                norms[j] = Math.fma(row[j], row[j], norms[j]);
            }
        }
        for (int j = 0; j < order; j++) {
            norms[j] = Math.sqrt(norms[j]);
        }
        return norms;
    }
}
