package org.statport.engine.nonlinear;

/** Why a search ended. */
public enum Ending {
    /** The sum of squares or its gradient is within tolerance, or no step promises a fall that could be seen. */
    CONVERGED,
    /** The Gauss-Newton step is within tolerance. */
    SMALL_STEP,
    /** The sum of squares has all but stopped falling, though the linear model promises more. */
    SMALL_FALL,
    /** No step lowers the sum of squares, though its gradient is not small. */
    STALLED,
    /** The parameters seem bound for infinity. */
    UNBOUNDED,
    ITERATION_LIMIT,
    EVALUATION_LIMIT,
    JACOBIAN_LIMIT
}
