package org.statport.engine.inference;

/**
 * How far one observation lies from a fit, and how much it moves it. Residuals are weighted: multiplied by the root of
 * their weight. What is undefined, as at leverage 1, is NaN.
 *
 * @param sigma the estimated standard deviation of the errors
 * @param condition the condition number of the fit, which says how well a leverage is known
 */
public record CaseDiagnostics(double sigma, double errorDf, int rank, double condition) {
    private static final double ROUNDING = 64 * Math.ulp(1.0);
    private static final double BEYOND_ROUNDING = 1e-6;

    /** Returns 1 for a leverage that is above 1 or within rounding of it, where noise would be divided by noise. */
    public double limitLeverage(double leverage) {
        return leverage >= 1 - Math.min(ROUNDING * condition, BEYOND_ROUNDING) ? 1 : leverage;
    }

    /** Tells whether a leverage is too large for a row of the fitted data. */
    public static boolean exceedsOne(double leverage) {
        return leverage > 1 + BEYOND_ROUNDING;
    }

    /** The residual over its own estimated standard deviation. */
    public double standardized(double residual, double leverage) {
        return leverage < 1 ? residual / (sigma * Math.sqrt(1 - leverage)) : Double.NaN;
    }

    /** The same, with sigma estimated without this observation; infinite if the others fit exactly. */
    public double deleted(double standardized) {
        if (errorDf <= 1) {
            return Double.NaN;
        }
        double rest = errorDf - standardized * standardized;
        return standardized * Math.sqrt((errorDf - 1) / (rest <= ROUNDING * errorDf ? 0 : rest));
    }

    /** Tells whether the residual is too large for a row of the fitted data: deleting it leaves negative squares. */
    public boolean exceedsErrorSquares(double standardized) {
        return standardized * standardized > errorDf * (1 + BEYOND_ROUNDING);
    }

    public double cooksDistance(double standardized, double leverage) {
        return standardized * standardized * leverage / (rank * (1 - leverage));
    }

    /** Atkinson's T: DFFITS, rescaled so that a balanced design gives the deleted residual. */
    public double atkinson(double deleted, double leverage) {
        return dffits(deleted, leverage) * Math.sqrt(errorDf / rank);
    }

    public static double dffits(double deleted, double leverage) {
        return deleted * Math.sqrt(leverage / (1 - leverage));
    }
}
