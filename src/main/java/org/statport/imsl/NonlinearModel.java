package org.statport.imsl;

/**
 * The model that {@code Imsls.nonlinearRegression} fits.
 *
 * <pre>{@code
 * NonlinearModel decay = (nIndependent, xi, nParameters, theta) -> theta[0] * Math.exp(theta[1] * xi[0]);
 * }</pre>
 */
@FunctionalInterface
public interface NonlinearModel {
    /**
     * Evaluates the model for one observation. The arrays are copies, and serve only during the call.
     *
     * @param nIndependent the length of xi
     * @param xi one row of x
     * @param nParameters the length of theta
     * @param theta the parameters
     * @return the predicted response, not the residual; NaN if theta is outside the model's domain
     */
    double value(int nIndependent, double[] xi, int nParameters, double[] theta);

    /** The same for the float forms. */
    @FunctionalInterface
    interface OfFloat {
        /**
         * Evaluates the model for one observation.
         *
         * @param nIndependent the length of xi
         * @param xi one row of x
         * @param nParameters the length of theta
         * @param theta the parameters
         * @return the predicted response; NaN if theta is outside the model's domain
         */
        float value(int nIndependent, float[] xi, int nParameters, float[] theta);
    }
}
