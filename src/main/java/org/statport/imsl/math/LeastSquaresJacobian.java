package org.statport.imsl.math;

/**
 * The derivatives of a {@link LeastSquaresFunction}. Pass one after {@link MathTag#IMSL_JACOBIAN}.
 *
 * <pre>{@code
 * LeastSquaresJacobian slopes = (m, n, x, fjac, fjacColDim) -> {
 *     fjac[0] = -20 * x[0];
 *     fjac[1] = 10;
 *     fjac[fjacColDim] = -1;
 * };
 * }</pre>
 */
@FunctionalInterface
public interface LeastSquaresJacobian {
    /**
     * Computes the Jacobian. The arrays serve only during the call.
     *
     * @param m the number of functions
     * @param n the length of x
     * @param x a copy of the variables
     * @param fjac out: the derivative of function i by variable j at {@code i * fjacColDim + j}; it starts as zeros
     * @param fjacColDim the row stride of fjac
     */
    void evaluate(int m, int n, double[] x, double[] fjac, int fjacColDim);

    /** The same for the float form. */
    @FunctionalInterface
    interface OfFloat {
        /**
         * Computes the Jacobian.
         *
         * @param m the number of functions
         * @param n the length of x
         * @param x a copy of the variables
         * @param fjac out: the derivative of function i by variable j at {@code i * fjacColDim + j}
         * @param fjacColDim the row stride of fjac
         */
        void evaluate(int m, int n, float[] x, float[] fjac, int fjacColDim);
    }
}
