package org.statport.engine.spectral;

import java.util.Arrays;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Reflector;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.RowLoops;

/**
 * The thin singular value decomposition A = U D V' of an m x n matrix, with min(m, n) values. Reflections reduce A to
 * a bidiagonal matrix, and rotations reduce that to D. The error of each value is a few roundings of the largest, and
 * the vectors are orthonormal whatever the rank. The arrays of the result are shared, not copied.
 */
public final class Svd {
    private final double[] values;
    private final double[][] left;
    private final double[][] right;

    /** Decomposes a matrix with no more columns than rows, and destroys it. */
    private Svd(double[][] a, boolean transposed, boolean withVectors) {
        int order = a[0].length;
        int exponent = Spectra.normalise(a);
        Reflector[] ofColumns = new Reflector[order];
        Reflector[] ofRows = new Reflector[order - 1];
        bidiagonalise(a, ofColumns, ofRows);
        values = Reflector.images(ofColumns);
        RotatedBasis leftBasis = new RotatedBasis(withVectors ? order : 0);
        RotatedBasis rightBasis = new RotatedBasis(withVectors ? order : 0);
        new BidiagonalIteration(values, Reflector.images(ofRows), leftBasis, rightBasis).diagonalise();

        double[][] u = withVectors ? Reflector.transform(ofColumns, leftBasis.rows(), a.length) : new double[0][];
        double[][] v = withVectors ? Reflector.transform(ofRows, rightBasis.rows(), order) : new double[0][];
        left = transposed ? v : u;
        right = transposed ? u : v;
        for (int k = 0; k < right.length; k++) {
            boolean backwards = Spectra.pointsBackwards(right[k]);
            if (backwards) {
                Spectra.negate(right[k]);
            }
            if (backwards != (values[k] < 0)) {
                Spectra.negate(left[k]);
            }
        }
        Arrays.setAll(values, k -> Math.abs(values[k]));
        Spectra.sort(values, left, right);
        Spectra.scale(values, exponent);
    }

    /**
     * Decomposes a matrix of at least one row and one column, held as rows, which it leaves unchanged.
     *
     * @throws IllegalArgumentException if an element is not finite
     */
    public static Svd of(double[][] matrix) {
        return decompose(matrix, true);
    }

    /** The {@link #values} that {@link #of} gives, to the bit, without the cost of the vectors. */
    public static double[] valuesOf(double[][] matrix) {
        return decompose(matrix, false).values;
    }

    private static Svd decompose(double[][] matrix, boolean withVectors) {
        boolean wide = matrix.length < matrix[0].length;
        return new Svd(
                wide ? Matrices.transpose(matrix) : Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new),
                wide, withVectors);
    }

    /** Each step clears a column and a row, and applies both its reflectors to the rest in one pass. */
    private static void bidiagonalise(double[][] a, Reflector[] ofColumns, Reflector[] ofRows) {
        int order = ofColumns.length;
        for (int k = 0; k < order; k++) {
            Reflector column = new Reflector(Triangles.column(a, k, a.length), k);
            ofColumns[k] = column;
            int next = k + 1;
            if (next < order) {
                double[] w = new double[order];
                RowLoops.addCombination(column.v, a, k, a.length, w, next, order);
                RowLoops.add(-column.tau, w, a[k], next, order);
                Reflector row = new Reflector(a[k], next);
                ofRows[k] = row;
                double overlap = RowLoops.dot(w, row.v, next, order);
                for (int i = next; i < a.length; i++) {
                    double ofW = -column.tau * column.v[i];
                    double ofV = -row.tau * Math.fma(ofW, overlap, RowLoops.dot(a[i], row.v, next, order));
                    RowLoops.add(ofW, w, ofV, row.v, a[i], next, order);
                }
            }
        }
    }

    /** In descending order. One that is too large for a double is infinite. */
    public double[] values() {
        return values;
    }

    /** The columns of U, each as a row of length m. */
    public double[][] left() {
        return left;
    }

    /** The columns of V, each as a row of length n whose element of the largest magnitude is positive. */
    public double[][] right() {
        return right;
    }
}
