package org.statport.imsl.regression;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.NIST;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.inference.AnovaTable;
import org.statport.engine.inference.Moments;
import org.statport.engine.polynomial.PolynomialFit;
import org.statport.imsl.call.AnovaLayout;
import org.statport.imsl.call.HandleType;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_poly_regression} and {@code imsls_f_poly_prediction}. */
public final class Polynomials {
    public static final ImslRoutine REGRESSION = ImslRoutine
            .of("float *", "poly_regression", "int n_observations, float x[], float y[], int degree", Polynomials::fit)
            .tag(IMSLS_WEIGHTS, "float weights[]")
            .output(IMSLS_SSQ_POLY, "float **ssq_poly")
            .tag(IMSLS_SSQ_POLY_COL_DIM, "int ssq_poly_col_dim")
            .output(IMSLS_SSQ_LOF, "float **ssq_lof")
            .tag(IMSLS_SSQ_LOF_COL_DIM, "int ssq_lof_col_dim")
            .tag(IMSLS_X_MEAN, "float *x_mean")
            .tag(IMSLS_X_VARIANCE, "float *x_variance")
            .output(IMSLS_ANOVA_TABLE, "float **anova_table")
            .tag(IMSLS_DF_PURE_ERROR, "int *df_pure_error")
            .tag(IMSLS_SSQ_PURE_ERROR, "float *ssq_pure_error")
            .output(IMSLS_RESIDUAL, "float **residual")
            .tag(IMSLS_POLY_REGRESSION_INFO, "Imsls_f_poly_regression **poly_info")
            .checkedBy(FIGURES, R, NIST)
            .assuming("Missing values", "Weights", "ANOVA table", "Polynomials");
    public static final ImslRoutine PREDICTION = ImslRoutine
            .of("float *", "poly_prediction", "Imsls_f_poly_regression *poly_info, int n_predict, float x[]",
                    Polynomials::predict)
            .with(CaseStatistics::tags)
            .checkedBy(R)
            .assuming("Case statistics");

    private Polynomials() {}

    private static void fit(ImslCall call) {
        int rows = call.rows("n_observations", "x", 1);
        int degree = call.atLeast("degree", 0);
        Regression.requireFactorFits(degree, 1);
        int termStride = call.atLeast("ssq_poly_col_dim", 4, "the number of columns");
        int lackStride = call.atLeast("ssq_lof_col_dim", 4, "the number of columns");
        call.requireSameLength("n_observations", "x", "y", "weights");
        Observations data = new Observations(true, call.column("x", rows), call.column("y", rows),
                new RowData(call, rows).weights());
        // This also rejects infinity.
        TriangularFactor line = TriangularFactor.of(data);
        if (line.usedRows() == 0) {
            throw Regression.noObservations();
        }
        int[] used = IntStream.range(0, rows)
                .filter(i -> data.weight(i) > 0 && !data.isMissing(i) && !Double.isNaN(data.regressors().get(i, 0)))
                .toArray();
        double count = line.countWithZeroWeights();
        PolynomialFit fit = PolynomialFit.of(IntStream.of(used).mapToDouble(i -> data.regressors().get(i, 0)).toArray(),
                IntStream.of(used).mapToDouble(i -> data.responses().get(i, 0)).toArray(),
                IntStream.of(used).mapToDouble(data::weight).toArray(), count, degree, call.precision().epsilon());
        judge(call, fit, degree);

        double spread = Moments.of(line).norm(0);
        AnovaTable pureError = fit.lackOfFit(degree);
        call.returnsArray(Arrays.copyOf(fit.coefficients(), degree + 1));
        call.put("ssq_poly", AnovaLayout.fTests(IntStream.rangeClosed(1, degree).mapToObj(fit::term)), termStride);
        call.put("ssq_lof", AnovaLayout.fTests(IntStream.rangeClosed(1, degree).mapToObj(fit::lackOfFit)), lackStride);
        call.putReal("x_mean", line.means()[0]);
        call.putReal("x_variance", spread / (count - 1) * spread);
        call.put("anova_table", AnovaLayout.of(fit.linear(), 0));
        call.putValue("df_pure_error", (int) pureError.errorDf());
        call.putReal("ssq_pure_error", pureError.errorSquares());
        call.put("residual", () -> Regression.residuals(fit.linear(),
                new Observations(true, fit.design(data.regressors()), data.responses(), data.weights())));
        call.putValue("poly_info", HandleType.POLYNOMIAL.make(fit, call.precision()));
    }

    private static void judge(ImslCall call, PolynomialFit fit, int degree) {
        if (fit.levels() == 1 && degree > 0) {
            throw ImslCall.fatal(IMSLS_CONSTANT_XVALUES, "x is constant; it must have two distinct values at least.");
        }
        if (fit.degree() < degree) {
            String outcome = "; the coefficients above degree " + fit.degree() + " are set to 0.";
            if (fit.degree() == 0) {
                call.warn(IMSLS_CONSTANT_YVALUES, "y is constant" + outcome);
            } else if (fit.degree() == fit.levels() - 1
                    || fit.linear().anova(0).rSquared() < 1 - call.precision().epsilon()) {
                call.warn(IMSLS_FEW_DISTINCT_XVALUES, "x has too few distinct values for degree " + degree + outcome);
            } else {
                call.warn(IMSLS_PERFECT_FIT, "a lower degree fits exactly" + outcome);
            }
        }
    }

    private static void predict(ImslCall call) {
        PolynomialFit fit = HandleType.POLYNOMIAL.open(call.value("poly_info")).value();
        int rows = call.rows("n_predict", "x", 1);
        call.requireSameLength("n_predict", "x", "y", "weights");
        Matrix design = fit.design(call.column("x", rows));
        Matrix y = call.has("y") ? call.column("y", rows) : Matrix.empty(rows);
        CaseStatistics.put(call, fit.linear(), 0,
                new Observations(true, design, y, new RowData(call, rows).weights(IMSLS_NEG_WEIGHT)));
    }
}
