package org.statport.engine.fit;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.spectral.Svd;

/** R = U D P' for a triangle of doubtful rank, and what its null space allows. The arrays are shared, not copied. */
public final class SingularDecomposition {
    private static final double SINGULAR_CONSTRAINTS = Math.sqrt(Math.ulp(1.0));

    private final int rank;
    private final double[] values;
    private final double[][] left;
    private final double[][] scaledRight;

    /** Takes back the parts that the accessors gave; those not needed may be empty. */
    public SingularDecomposition(int rank, double[] values, double[][] left, double[][] scaledRight) {
        this.rank = rank;
        this.values = values;
        this.left = left;
        this.scaledRight = scaledRight;
    }

    /** Decomposes the leading triangle. Singular values up to the tolerance times the largest count as zero. */
    public static SingularDecomposition of(double[][] triangle, int order, double tolerance, int maxRank) {
        Svd svd = Svd.of(Triangles.copy(triangle, order));
        double[] values = svd.values();
        // Below this a singular value is the decomposition's own rounding error, whatever the caller asks.
        double threshold = Math.max(tolerance, order * Math.ulp(1.0)) * values[0];
        int rank = (int) Arrays.stream(values).filter(d -> d > threshold).limit(maxRank).count();
        double[][] right = svd.right();
        for (int k = 0; k < rank; k++) {
            right[k] = Matrices.scaled(1 / values[k], right[k]);
        }
        return new SingularDecomposition(rank, values, svd.left(), right);
    }

    public int rank() {
        return rank;
    }

    /** In descending order. */
    public double[] values() {
        return values;
    }

    /** The columns of U, each as a row. */
    public double[][] left() {
        return left;
    }

    /**
     * The columns of P, each as a row: the first {@code rank} divided by their singular values, then the null space.
     */
    public double[][] scaledRight() {
        return scaledRight;
    }

    /** M with M M' = (R'R)⁺: a row for each parameter and a column for each kept direction. */
    public double[][] inverseFactor() {
        double[][] inverse = new double[scaledRight.length][];
        Arrays.setAll(inverse, j -> Triangles.column(scaledRight, j, rank));
        return inverse;
    }

    /** Returns the shortest b that brings R b nearest to c. */
    public double[] solve(double[] c) {
        return Matrices.times(inverseFactor(), Matrices.times(left, c));
    }

    /** Returns the shortest solution, given any. */
    public double[] shortest(double[] solution) {
        double[] b = solution.clone();
        for (double[] direction : nullSpace()) {
            Matrices.addMultiple(-Triangles.dot(direction, b), direction, b);
        }
        return b;
    }

    /** Returns the length of the part of c that R b cannot reach. */
    public double unexplained(double[] c) {
        return Scaling.norm(Arrays.copyOfRange(Matrices.times(left, c), rank, left.length));
    }

    /** Tells, from one vector and so in quadratic time, whether this is the decomposition of a triangle. */
    public boolean decomposes(double[][] triangle) {
        double[] right = new double[scaledRight.length];
        double[] image = new double[right.length];
        for (int k = 0; k < rank; k++) {
            Matrices.addMultiple(1 / (k + Math.PI), scaledRight[k], right);
            Matrices.addMultiple(1 / (k + Math.PI), left[k], image);
        }
        double length = Scaling.norm(image);
        Arrays.setAll(image, i -> image[i] - Triangles.dot(right, triangle[i]));
        return length > 0 && Scaling.norm(image) <= SINGULAR_CONSTRAINTS * length;
    }

    private double[][] nullSpace() {
        return Arrays.copyOfRange(scaledRight, rank, scaledRight.length);
    }

    /** Tells whether f'b is the same for all solutions b: whether f is orthogonal to the null space. */
    public boolean isEstimable(double[] f, double tolerance) {
        return Arrays.stream(Matrices.times(nullSpace(), f)).allMatch(component -> Math.abs(component) <= tolerance);
    }

    /**
     * Returns A = I - P₀ (C'P₀)⁻¹ C', which takes any solution to the one with C'b = 0; or null if the constraints, the
     * rows of C', do not single one out.
     */
    public double @Nullable [][] projectionOnto(double[][] constraints) {
        double[][] nullSpace = nullSpace();
        double[][] unit = Arrays.stream(constraints)
                .map(row -> Matrices.scaled(1 / Scaling.norm(row), row))
                .toArray(double[][]::new);
        if (!Stream.concat(Stream.of(nullSpace), Stream.of(unit))
                .allMatch(row -> Math.abs(Scaling.norm(row) - 1) < SINGULAR_CONSTRAINTS)) {
            return null;
        }
        SingularValueDecomposition overlap = new SingularValueDecomposition(
                new Array2DRowRealMatrix(Matrices.timesTransposed(unit, nullSpace), false));
        if (overlap.getSingularValues()[unit.length - 1] < SINGULAR_CONSTRAINTS) {
            return null;
        }
        double[][] steps = Matrices.times(overlap.getSolver().getInverse().getData(), unit);
        double[][] removed = Matrices.times(Matrices.transpose(nullSpace), steps);
        double[][] projection = Matrices.identity(scaledRight.length);
        for (int i = 0; i < projection.length; i++) {
            Matrices.addMultiple(-1, removed[i], projection[i]);
        }
        return projection;
    }
}
