package org.statport.engine.fit;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * The shortest solution of R b = c, from a square triangle [R c] in the caller's units: by substitution if R is clearly
 * of full rank, and otherwise from its singular value decomposition. Immutable.
 */
public final class ShortestSolution {
    private final double[][] triangle;
    private final double[] c;
    private final double[] coefficients;
    private final @Nullable SingularDecomposition decomposition;

    private ShortestSolution(double[][] triangle, @Nullable SingularDecomposition decomposition) {
        this.triangle = triangle;
        this.decomposition = decomposition;
        c = Triangles.column(triangle, triangle.length - 1, triangle.length - 1);
        coefficients = decomposition == null ? c.clone() : decomposition.solve(c);
        if (decomposition == null) {
            Triangles.solve(triangle, coefficients);
        }
    }

    public static ShortestSolution of(double[][] triangle, double tolerance) {
        return of(triangle, tolerance, new RevisableFit(triangle, 0).rank());
    }

    /** The same where the rank to working precision is known. */
    public static ShortestSolution of(double[][] triangle, double tolerance, int rank) {
        return rank < triangle.length - 1 || isDoubtful(triangle, tolerance) ? decomposed(triangle, tolerance, rank)
                : new ShortestSolution(triangle, null);
    }

    public static ShortestSolution decomposed(double[][] triangle, double tolerance, int maxRank) {
        return new ShortestSolution(triangle,
                SingularDecomposition.of(triangle, triangle.length - 1, tolerance, maxRank));
    }

    /** Solves for another c, with the decomposition that the same R had. */
    public static ShortestSolution again(double[][] triangle, @Nullable SingularDecomposition decomposition) {
        return new ShortestSolution(triangle, decomposition);
    }

    /** Tells whether the tolerance times the condition number of R, in the Frobenius norm, exceeds 1. */
    public static boolean isDoubtful(double[][] triangle, double tolerance) {
        double[][] r = Triangles.copy(triangle, triangle.length - 1);
        return tolerance > 0 && !(tolerance * Scaling.norm(r) * Scaling.norm(Triangles.inverse(r, r.length)) <= 1);
    }

    public @Nullable SingularDecomposition decomposition() {
        return decomposition;
    }

    public int rank() {
        return decomposition == null ? c.length : decomposition.rank();
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    /** The length of the part of c that belongs to the residual. */
    public double unexplained() {
        return decomposition == null ? 0 : decomposition.unexplained(c);
    }

    /** Returns R b. */
    public double[] explained() {
        return decomposition == null ? c.clone()
                : Stream.of(triangle).limit(c.length).mapToDouble(row -> Triangles.dot(coefficients, row)).toArray();
    }

    /** M with M M' = (R'R)⁺. */
    public double[][] inverseFactor() {
        return decomposition == null ? Triangles.inverse(triangle, c.length) : decomposition.inverseFactor();
    }

    /** Returns f'(R'R)⁺f, in quadratic time. */
    public double variance(double[] f) {
        double[] z = decomposition == null ? f.clone()
                : Arrays.copyOf(Matrices.times(decomposition.scaledRight(), f), rank());
        if (decomposition == null) {
            Triangles.solveTransposed(triangle, z);
        }
        return Triangles.dot(z, z);
    }

    public Predictor predictor() {
        Frame frame = Frame.identity(c.length + 1);
        Estimate estimate = new Estimate(Coefficients.fromCentred(frame, coefficients, 0), Double.NaN, false);
        return new Predictor(frame, estimate, c.length, this::inverseFactor, null);
    }
}
