package org.statport.engine.spectral;

import java.util.Arrays;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Reflector;
import org.statport.engine.kernel.RowLoops;

/**
 * A = V Λ V' for a symmetric matrix. Reflections reduce A to a tridiagonal matrix, and rotations reduce that to Λ. The
 * error of each value is a few roundings of the largest magnitude, and the vectors are orthonormal even where values
 * repeat. The arrays of the result are shared, not copied.
 */
public final class SymmetricEigen {
    private final double[] values;
    private final double[][] vectors;

    private SymmetricEigen(double[][] matrix, boolean withVectors) {
        int order = matrix.length;
        double[][] a = new double[order][order];
        for (int i = 0; i < order; i++) {
            System.arraycopy(matrix[i], i, a[i], i, order - i);
        }
        int exponent = Spectra.normalise(a);
        values = new double[order];
        Reflector[] reflectors = tridiagonalise(a, values);
        RotatedBasis basis = new RotatedBasis(withVectors ? order : 0);
        new TridiagonalIteration(values, Reflector.images(reflectors), basis).diagonalise();

        vectors = withVectors ? Reflector.transform(reflectors, basis.rows(), order) : new double[0][];
        Arrays.stream(vectors).filter(Spectra::pointsBackwards).forEach(Spectra::negate);
        Spectra.sort(values, vectors);
        Spectra.scale(values, exponent);
    }

    /**
     * Decomposes a matrix of at least one row. It reads only the upper triangle, and leaves it unchanged.
     *
     * @throws IllegalArgumentException if an element is not finite
     */
    public static SymmetricEigen of(double[][] matrix) {
        return new SymmetricEigen(matrix, true);
    }

    /** The {@link #values} that {@link #of} gives, to the bit, without the cost of the vectors. */
    public static double[] valuesOf(double[][] matrix) {
        return new SymmetricEigen(matrix, false).values;
    }

    /**
     * A reflector takes A to A - v w' - w v', where w = p - (tau p'v / 2) v and p = tau A v. Each row gets that update
     * one step late, just before it adds its share to the next p, so that a step passes over the triangle once.
     */
    private static Reflector[] tridiagonalise(double[][] a, double[] diagonal) {
        int order = a.length;
        Reflector[] reflectors = new Reflector[order - 1];
        double[] v = new double[order];
        double[] w = new double[order];
        for (int k = 0; k < order; k++) {
            RowLoops.add(-v[k], w, -w[k], v, a[k], k, order);
            diagonal[k] = a[k][k];
            if (k + 1 < order) {
                Reflector next = new Reflector(a[k], k + 1);
                reflectors[k] = next;
                double[] product = new double[order];
                for (int i = k + 1; i < order; i++) {
                    RowLoops.add(-v[i], w, -w[i], v, a[i], i, order);
                    product[i] += RowLoops.dot(a[i], next.v, i, order);
                    RowLoops.add(next.v[i], a[i], product, i + 1, order);
                }
                v = next.v;
                w = Matrices.scaled(next.tau, product);
                RowLoops.add(-next.tau / 2 * RowLoops.dot(w, v, k + 1, order), v, w, k + 1, order);
            }
        }
        return reflectors;
    }

    /** In descending order. One that is too large for a double is infinite. */
    public double[] values() {
        return values;
    }

    /** The columns of V, each as a row whose element of the largest magnitude is positive. */
    public double[][] vectors() {
        return vectors;
    }
}
