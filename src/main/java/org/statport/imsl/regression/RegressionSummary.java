package org.statport.imsl.regression;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.call.Precision;
import org.statport.engine.fit.Covariance;
import org.statport.engine.fit.LinearFit;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.call.AnovaLayout;
import org.statport.imsl.call.HandleType;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_regression_summary}. */
public final class RegressionSummary {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("void", "regression_summary", "Imsls_f_regression *regression_info", RegressionSummary::run)
            .tag(IMSLS_INDEX_REGRESSION, "int idep")
            .output(IMSLS_COEF_T_TESTS, "float **coef_t_tests")
            .tag(IMSLS_COEF_COL_DIM, "int coef_col_dim")
            .output(IMSLS_COEF_VIF, "float **coef_vif")
            .output(IMSLS_COEF_COVARIANCES, "float **coef_covariances")
            .tag(IMSLS_COEF_COV_COL_DIM, "int coef_cov_col_dim")
            .output(IMSLS_ANOVA_TABLE, "float **anova_table")
            .output(IMSLS_SQSS, "float **sqss")
            .checkedBy(FIGURES, R)
            .assuming("Rank", "ANOVA table", "SQSS");

    private RegressionSummary() {}

    /** No argument has a precision, so it is that of the caller's arrays, or else that of the fit. */
    public static Precision precisionOf(@Nullable RegressionInfo info, @Nullable Object @Nullable [] options) {
        for (Object option : options == null ? new Object[0] : options) {
            if (option instanceof float[] || option instanceof double[]) {
                return option instanceof float[] ? Precision.FLOAT : Precision.DOUBLE;
            }
        }
        return info == null ? Precision.DOUBLE : HandleType.REGRESSION.open(info).precision();
    }

    private static void run(ImslCall call) {
        LinearFit fit = call.fit();
        int response = call.within("idep", 0, fit.responses() - 1, 0);
        int testStride = call.atLeast("coef_col_dim", 4, "the number of columns");
        int covarianceStride = call.atLeast("coef_cov_col_dim", fit.parameters(), "the number of coefficients");
        double[] b = fit.coefficients(response);
        Covariance covariance = fit.covariance(response);
        double[] errors = covariance.standardErrors();
        double[][] tests = new double[b.length][];
        Arrays.setAll(tests, j -> AnovaLayout.tTest(b[j], errors[j], fit.errorDf()));
        call.put("coef_t_tests", tests, testStride);
        call.put("coef_vif", fit::varianceInflation);
        call.put("coef_covariances", covariance.matrix(), covarianceStride);
        call.put("anova_table", AnovaLayout.of(fit, response));
        int first = fit.parameters() - fit.regressors();
        call.put("sqss",
                AnovaLayout.fTests(IntStream.range(first, b.length).mapToObj(j -> fit.sequential(response, j))));
    }
}
