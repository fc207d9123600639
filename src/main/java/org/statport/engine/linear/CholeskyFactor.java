package org.statport.engine.linear;

import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;

/** A = U'U, for a positive definite matrix. */
public final class CholeskyFactor implements SquareFactor {
    private final double[][] upper;

    /** Takes the triangle U, with no zero on its diagonal. */
    public CholeskyFactor(double[][] upper) {
        this.upper = upper;
    }

    @Override
    public double[][] upper() {
        return upper;
    }

    @Override
    public void solve(double[] x) {
        Triangles.solveTransposed(upper, x);
        Triangles.solve(upper, x);
    }

    @Override
    public void solveLeftTransposed(double[] x) {
        Triangles.solve(upper, x);
    }

    @Override
    public double[][] inverse() {
        return Matrices.gram(Triangles.inverse(upper, upper.length));
    }
}
