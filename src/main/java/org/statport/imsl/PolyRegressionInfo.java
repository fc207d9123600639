package org.statport.imsl;

import org.statport.engine.polynomial.PolynomialFit;
import org.statport.imsl.call.HandleType;
import org.statport.imsl.call.HandleType.Contents;

/**
 * A fitted polynomial, where C has an {@code Imsls_f_poly_regression *} or {@code Imsls_d_poly_regression *}. It comes
 * from {@link Tag#IMSLS_POLY_REGRESSION_INFO}, holds no reference to the data, and serves both precisions. Immutable.
 *
 * <pre>{@code
 * Ref<PolyRegressionInfo> info = new Ref<>();
 * Imsls.polyRegression(6, x, y, 2, Tag.IMSLS_POLY_REGRESSION_INFO, info, 0);
 * double[] yHat = Imsls.polyPrediction(info.get(), 6, x, 0);
 * }</pre>
 */
public final class PolyRegressionInfo {
    static {
        HandleType.POLYNOMIAL.lend(PolyRegressionInfo::new, info -> info.contents);
    }

    private final Contents<PolynomialFit> contents;

    private PolyRegressionInfo(Contents<PolynomialFit> contents) {
        this.contents = contents;
    }

    /** Returns the degree that was fitted, which after a warning is lower than the one asked for. */
    public int outputDegree() {
        return contents.value().degree();
    }
}
