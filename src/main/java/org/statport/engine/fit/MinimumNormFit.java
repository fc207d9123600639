package org.statport.engine.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * The shortest solution of R b = c, from the singular value decomposition R = U D P'. Singular values up to the
 * tolerance times the largest count as zero. Immutable.
 */
public final class MinimumNormFit {
    private final int rank;
    private final double[] singularValues;
    /** The columns of U and of P, each as a row. */
    private final double[][] left;

    private final double[][] right;
    private final double[] coefficients;
    private final double unexplained;

    /** Solves from a triangle whose last column is c. Its elements must be finite. */
    public MinimumNormFit(double[][] augmented, double tolerance, int maxRank) {
        int order = augmented.length - 1;
        double[][] r = Triangles.copy(augmented, order);
        int exponent = Scaling.exponentOf(rowNorms(r));
        for (double[] row : r) {
            Arrays.setAll(row, j -> Scaling.times(row[j], -exponent));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(r, false));
        singularValues = Arrays.stream(svd.getSingularValues())
                .map(d -> Scaling.times(d, exponent))
                .toArray();
        left = svd.getUT().getData();
        right = svd.getVT().getData();
        // Below this a singular value is the decomposition's own rounding error, whatever the caller asks.
        double threshold = Math.max(tolerance, order * Math.ulp(1.0)) * singularValues[0];
        rank = (int) Arrays.stream(singularValues)
                .filter(d -> d > threshold)
                .limit(maxRank)
                .count();

        double[] c = Triangles.column(augmented, order, order);
        double[] rotated =
                Arrays.stream(left).mapToDouble(u -> Triangles.dot(u, c)).toArray();
        unexplained = Scaling.norm(Arrays.copyOfRange(rotated, rank, order));
        coefficients = Arrays.stream(inverseFactor())
                .mapToDouble(row -> Triangles.dot(row, rotated))
                .toArray();
    }

    /**
     * Tells whether R may be of lower rank: whether the tolerance times its condition number in the Frobenius norm
     * exceeds 1. With tolerance 0, only an exact zero on the diagonal counts.
     */
    public static boolean isNeeded(double[][] augmented, double tolerance) {
        double[][] r = Triangles.copy(augmented, augmented.length - 1);
        for (int j = 0; j < r.length; j++) {
            if (r[j][j] == 0) {
                return true;
            }
        }
        if (tolerance == 0) {
            return false;
        }
        double condition = Scaling.norm(rowNorms(r)) * Scaling.norm(rowNorms(Triangles.inverse(r, r.length)));
        return !(tolerance * condition <= 1);
    }

    private static double[] rowNorms(double[][] matrix) {
        return Arrays.stream(matrix).mapToDouble(Scaling::norm).toArray();
    }

    public int rank() {
        return rank;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    /** In descending order. */
    public double[] singularValues() {
        return singularValues.clone();
    }

    /** The length of the part of c that the kept directions do not reach, which belongs to the residual. */
    public double unexplained() {
        return unexplained;
    }

    /** The columns of U, each as a row. */
    public double[][] leftVectors() {
        return Triangles.copy(left, left.length);
    }

    /** The columns of P, each as a row: the first {@code rank} divided by their singular values, then the null space. */
    public double[][] scaledRightVectors() {
        double[][] vectors = Triangles.copy(right, right.length);
        for (int k = 0; k < rank; k++) {
            for (int j = 0; j < vectors.length; j++) {
                vectors[k][j] /= singularValues[k];
            }
        }
        return vectors;
    }

    /** M with M M' = (R'R)⁺: a row for each parameter and a column for each kept direction. */
    public double[][] inverseFactor() {
        double[][] scaled = scaledRightVectors();
        double[][] inverse = new double[scaled.length][];
        Arrays.setAll(inverse, j -> Triangles.column(scaled, j, rank));
        return inverse;
    }

    public Predictor predictor() {
        Frame frame = Frame.identity(coefficients.length + 1);
        Estimate estimate = new Estimate(Coefficients.fromCentred(frame, coefficients, 0), Double.NaN, true);
        return new Predictor(frame, estimate, coefficients.length, this::inverseFactor, null);
    }
}
