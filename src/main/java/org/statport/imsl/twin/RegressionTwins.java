package org.statport.imsl.twin;

import static org.statport.imsl.math.MathTag.*;

import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.regression.Polynomials;
import org.statport.imsl.regression.Regression;

/** Linear and polynomial regression. */
public final class RegressionTwins {
    public static final ImslRoutine LINEAR = Regression.ROUTINE.twinWith(IMSL_X_COL_DIM, IMSL_NO_INTERCEPT,
            IMSL_TOLERANCE, IMSL_RANK, IMSL_COEF_COVARIANCES, IMSL_COV_COL_DIM, IMSL_X_MEAN, IMSL_RESIDUAL,
            IMSL_ANOVA_TABLE);
    public static final ImslRoutine POLYNOMIAL = Polynomials.REGRESSION.twinWith(IMSL_WEIGHTS, IMSL_SSQ_POLY,
            IMSL_SSQ_POLY_COL_DIM, IMSL_SSQ_LOF, IMSL_SSQ_LOF_COL_DIM, IMSL_X_MEAN, IMSL_X_VARIANCE, IMSL_ANOVA_TABLE,
            IMSL_DF_PURE_ERROR, IMSL_SSQ_PURE_ERROR, IMSL_RESIDUAL);

    private RegressionTwins() {}
}
