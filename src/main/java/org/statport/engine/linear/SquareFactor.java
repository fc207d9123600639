package org.statport.engine.linear;

/** A nonsingular matrix A, factored as B U, where U is upper triangular. */
public interface SquareFactor {
    /** Rows whose upper triangle is U. They are shared, not copied. */
    double[][] upper();

    /** Overwrites x with the solution of A z = x. */
    void solve(double[] x);

    /** Overwrites x with the solution of B'z = x. */
    void solveLeftTransposed(double[] x);

    double[][] inverse();

    /** Tells whether the condition number in the 1-norm is surely below the limit, if that is quick to see. */
    default boolean isConditionSurelyBelow(double limit) {
        return false;
    }
}
