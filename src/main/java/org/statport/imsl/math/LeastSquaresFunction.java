package org.statport.imsl.math;

/**
 * The functions whose sum of squares {@code Imsl.nonlinLeastSquares} minimises.
 *
 * <pre>{@code
 * LeastSquaresFunction rosenbrock = (m, n, x, f) -> {
 *     f[0] = 10 * (x[1] - x[0] * x[0]);
 *     f[1] = 1 - x[0];
 * };
 * }</pre>
 */
@FunctionalInterface
public interface LeastSquaresFunction {
    /**
     * Evaluates the functions. The arrays serve only during the call.
     *
     * @param m the length of f
     * @param n the length of x
     * @param x a copy of the variables
     * @param f out: the values, with a NaN among them if x is outside the domain; it starts as NaN
     */
    void evaluate(int m, int n, double[] x, double[] f);

    /** The same for the float form. */
    @FunctionalInterface
    interface OfFloat {
        /**
         * Evaluates the functions.
         *
         * @param m the length of f
         * @param n the length of x
         * @param x a copy of the variables
         * @param f out: the values, with a NaN among them if x is outside the domain
         */
        void evaluate(int m, int n, float[] x, float[] f);
    }
}
