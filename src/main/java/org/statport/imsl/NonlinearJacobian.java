package org.statport.imsl;

/**
 * The derivatives of a {@link NonlinearModel}. Pass one after {@link Tag#IMSLS_JACOBIAN}.
 *
 * <pre>{@code
 * NonlinearJacobian slopes = (nIndependent, xi, nParameters, theta, fjac) -> {
 *     fjac[0] = Math.exp(theta[1] * xi[0]);
 *     fjac[1] = theta[0] * xi[0] * fjac[0];
 * };
 * }</pre>
 */
@FunctionalInterface
public interface NonlinearJacobian {
    /**
     * Computes one observation's row of the Jacobian. The arrays serve only during the call.
     *
     * @param nIndependent the length of xi
     * @param xi one row of x
     * @param nParameters the length of theta and of fjac
     * @param theta the parameters
     * @param fjac out: the model's derivative by each parameter, or the negatives of all of them; it starts as zeros
     */
    void row(int nIndependent, double[] xi, int nParameters, double[] theta, double[] fjac);

    /** The same for the float forms. */
    @FunctionalInterface
    interface OfFloat {
        /**
         * Computes one observation's row of the Jacobian.
         *
         * @param nIndependent the length of xi
         * @param xi one row of x
         * @param nParameters the length of theta and of fjac
         * @param theta the parameters
         * @param fjac out: the model's derivative by each parameter, or the negatives of all of them
         */
        void row(int nIndependent, float[] xi, int nParameters, float[] theta, float[] fjac);
    }
}
