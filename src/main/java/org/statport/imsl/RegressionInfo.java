package org.statport.imsl;

import org.statport.call.Precision;
import org.statport.engine.fit.LinearFit;
import org.statport.imsl.call.HandleType;
import org.statport.imsl.call.HandleType.Contents;

/**
 * A fitted regression, where C has an {@code Imsls_f_regression *} or {@code Imsls_d_regression *}. It comes from
 * {@link Tag#IMSLS_REGRESSION_INFO}, holds no reference to the data, and serves the routines of both precisions.
 * Immutable.
 *
 * <pre>{@code
 * Ref<RegressionInfo> info = new Ref<>();
 * Imsls.regression(6, 1, x, y, Tag.IMSLS_REGRESSION_INFO, info, 0);
 * double[] yHat = Imsls.regressionPrediction(info.get(), 6, x, 0);
 * }</pre>
 */
public final class RegressionInfo {
    static {
        HandleType.REGRESSION.lend(RegressionInfo::new, info -> new Contents<>(info.fit, info.precision));
    }

    private final LinearFit fit;
    private final Precision precision;

    private RegressionInfo(Contents<LinearFit> contents) {
        fit = contents.value();
        precision = contents.precision();
    }

    /** Returns the number of coefficients for each response, the intercept included. */
    public int nParameters() {
        return fit.parameters();
    }

    /** Returns the number of responses. */
    public int nDependent() {
        return fit.responses();
    }

    /** Returns the number of rows that were left out because they held NaN. */
    public long nCasesMissing() {
        return fit.missingRows();
    }

    /** Returns the rank of the model, the intercept included. */
    public int rank() {
        return fit.rank();
    }

    /** Returns the degrees of freedom for error. */
    public double dfError() {
        return fit.errorDf();
    }

    /** Returns the coefficients in a new array: one row for each response, intercept first. */
    public double[] coefficients() {
        double[] all = new double[nDependent() * nParameters()];
        for (int k = 0; k < nDependent(); k++) {
            System.arraycopy(fit.coefficients(k), 0, all, k * nParameters(), nParameters());
        }
        return all;
    }

    @Override
    public String toString() {
        return "RegressionInfo[parameters " + nParameters() + ", responses " + nDependent() + ", rank " + rank()
                + ", error df " + dfError() + "]";
    }
}
