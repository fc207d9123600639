package org.statport.imsl;

import org.statport.engine.polynomial.PolynomialFit;

/**
 * A fitted polynomial, where C has an {@code Imsls_f_poly_regression *} or {@code Imsls_d_poly_regression *}. It comes
 * from {@link Tag#IMSLS_POLY_REGRESSION_INFO}, holds no reference to the data, and serves both precisions. Immutable.
 */
public final class PolyRegressionInfo {
    final PolynomialFit fit;

    PolyRegressionInfo(PolynomialFit fit) {
        this.fit = fit;
    }

    /** Returns the degree that was fitted, which after a warning is lower than the one asked for. */
    public int outputDegree() {
        return fit.degree();
    }
}
