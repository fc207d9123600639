package org.statport.replay.probes;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

import org.statport.Ref;
import org.statport.imsl.RegressionInfo;

/** IMSL's linear regression, and the inference that follows it. */
final class ImslRegressionProbes {
    private ImslRegressionProbes() {}

    static void run() {
        errors();
        defaults();
        data();
        blocks();
        fits();
        cases();
        hypotheses();
        polynomials();
    }

    private static RegressionInfo fit(int regressors, double[] x, double[] y) {
        Ref<RegressionInfo> info = out();
        regression(N, regressors, x, y, IMSLS_N_DEPENDENT, y.length / N, IMSLS_REGRESSION_INFO, info);
        return info.get();
    }

    private static void errors() {
        subject("IMSL, Errors");
        probeUnrecorded("a real result is NaN after a terminal error", "result", () -> anovaOneway(1, ints(N), Y));
        probeUnrecorded("an integer result is 0 after a terminal error", "result", () -> regressorsForGlm(0, A, 0, 1));
        probe("dependent regressors are RANK_DEFICIENT", "error", () -> regression(N, 2, A_TWICE, Y));
        probe("a fit without a complete row is ALL_OBSERVATIONS_MISSING", "error",
                () -> regression(2, 1, of(NAN, NAN), Y));
        probe("a constant x in a polynomial is CONSTANT_XVALUES", "error", () -> polyRegression(N, ONES, Y, 1));
        probe("a constant y in a polynomial is CONSTANT_YVALUES", "error", () -> polyRegression(N, A, ONES, 1));
        probe("an untestable hypothesis is HYP_NOT_TESTABLE", "error",
                () -> hypothesisScph(fit(2, A_TWICE, Y), 1, of(0, 1, 0), out()));
    }

    private static void defaults() {
        subject("IMSL, Defaults");
        probe("rows of x and y follow one another", "result[1,4]",
                () -> regression(N, 2, AB, YZ, IMSLS_N_DEPENDENT, 2));
        probe("the tolerance of regression is below 1e-9", "result[0]",
                () -> regression(N, 2, beside(A, with(A, 0, 1 + 1e-8)), Y));
        probe("confidence is 95 percent", "mean_lower",
                () -> regressionPrediction(fit(1, A, Y), 1, A, IMSLS_POINTWISE_CI_POP_MEAN, out(), out()));
        // The slope on A of these responses has the p-value 0.04, 0.06, 0.09 and 0.11.
        probe("a variable enters below p = 0.05", "swept[1]", () -> step(IMSLS_FORWARD, 0.538));
        also("swept[1]", () -> step(IMSLS_FORWARD, 0.473));
        probe("a variable leaves above p = 0.10", "swept[1]", () -> step(IMSLS_BACKWARD, 0.409));
        also("swept[1]", () -> step(IMSLS_BACKWARD, 0.379));
        probe("10 good subsets of a size are kept", "index_criterions[0-2]", () -> regressionSelection(N, 6,
                beside(A, B, C, Z, WEIGHTS, FREQUENCIES), Y, IMSLS_NO_PRINT, IMSLS_CRITERIONS, out(), out()));
        probe("one best subset of each size is kept", "index_coefficients[0-2]",
                () -> regressionSelection(N, 3, ABC, Y, IMSLS_NO_PRINT, IMSLS_COEF_STATISTICS, out(), out()));
        probe("stepwise regression prints nothing", "error", () -> regressionStepwise(N, 3, ABC, Y));
    }

    /** On a variable that is always in the model, and on A. They and the noise are orthogonal. */
    private static void step(Object direction, double slope) {
        double[] strong = of(1, -1, -1, 1, -1, 1, 1, -1);
        double[] noise = of(1, -1, -1, 1, 1, -1, -1, 1);
        double[] y = new double[N];
        for (int i = 0; i < N; i++) {
            y[i] = 5 * strong[i] + slope * A[i] + noise[i];
        }
        regressionStepwise(N, 2, beside(strong, A), y, direction, IMSLS_SWEPT_USER, intRoom());
    }

    private static void data() {
        subject("IMSL, Class variables");
        probe("levels ascend by value", "regressors",
                () -> regressorsForGlm(3, of(20, 30, 10), 1, 0, IMSLS_REGRESSORS, out()));
        probe("interactions follow the order of the columns", "regressors[6-8]",
                () -> regressorsForGlm(1, of(2, 3, 5), 0, 3, IMSLS_MODEL_ORDER, 2, IMSLS_REGRESSORS_USER, room()));

        subject("IMSL, Missing values");
        probe("NaN drops its row from a fit", "result", () -> regression(N, 1, with(A, 2, NAN), with(Y, 4, NAN)));
        probe("a dropped row's residual is NaN", "residual[2]",
                () -> regression(N, 1, with(A, 2, NAN), Y, IMSLS_RESIDUAL, out()));
        probe("a prediction from NaN is NaN", "result", () -> regressionPrediction(fit(1, A, Y), 1, of(NAN)));

        subject("IMSL, Weights");
        probe("they are not rounded", "result", () -> regression(N, 1, A, Y, IMSLS_WEIGHTS, WEIGHTS));
        probe("frequencies are not rounded", "anova_table[2]",
                () -> regression(N, 1, A, Y, IMSLS_FREQUENCIES, WEIGHTS, IMSLS_ANOVA_TABLE, out()));
        probe("a row of weight 0 has a degree of freedom", "anova_table[2]",
                () -> regression(N, 1, A, Y, IMSLS_WEIGHTS, with(ONES, 3, 0), IMSLS_ANOVA_TABLE, out()));
        probe("a row of frequency 0 has none", "anova_table[2]",
                () -> regression(N, 1, A, Y, IMSLS_FREQUENCIES, with(ONES, 3, 0), IMSLS_ANOVA_TABLE, out()));
        probe("a negative weight is an error", "error", () -> regression(N, 1, A, Y, IMSLS_WEIGHTS, with(ONES, 3, -1)));
        probe("a negative frequency is an error", "error",
                () -> regression(N, 1, A, Y, IMSLS_FREQUENCIES, with(ONES, 3, -1)));

        subject("IMSL, X_INDICES");
        probe("columns count from 0", "x_mean", () -> byIndices(IMSLS_X_MEAN, out()));
        probe("y is ignored", "anova_table[13]", () -> byIndices(IMSLS_ANOVA_TABLE, out()));
        probe("WEIGHTS are ignored", "result", () -> byIndices(IMSLS_WEIGHTS, WEIGHTS));
        probe("FREQUENCIES are ignored", "result", () -> byIndices(IMSLS_FREQUENCIES, FREQUENCIES));
    }

    private static void byIndices(Object tag, Object value) {
        regression(N, 1, ABC, Y, IMSLS_X_COL_DIM, 3, IMSLS_X_INDICES, ints(1), ints(2), -1, -1, tag, value);
    }

    private static void block(int ido, double[] y) {
        regression(N, 1, A, y, IMSLS_IDO, ido);
    }

    private static void blocks() {
        subject("IMSL, Blocks");
        probe("IDO 1, 2 and 3 are first, middle and last", "result", () -> {
            block(1, Y);
            block(2, Z);
            block(3, C);
        });
        probe("each call returns the fit so far", "result", () -> {
            block(1, Y);
            block(2, Z);
        });
        block(3, C);
        probe("a second analysis cannot be opened", "error", () -> {
            block(1, Y);
            block(1, Z);
        });
        block(3, C);
        probe("a later block needs a first", "error", () -> block(2, Y));
        probe("RESIDUAL needs IDO 0", "any-error", () -> {
            block(1, Y);
            regression(N, 1, A, Z, IMSLS_IDO, 3, IMSLS_RESIDUAL_USER, room());
        });
        block(3, C);
    }

    private static void fits() {
        subject("IMSL, Rank");
        probe("it counts the intercept", "rank", () -> regression(N, 2, AB, Y, IMSLS_RANK, out()));
        probe("a dropped regressor has coefficient 0", "result[2]", () -> regression(N, 2, A_TWICE, Y));
        probe("a dropped regressor has standard error 0", "coef_t_tests[9]",
                () -> regressionSummary(fit(2, A_TWICE, Y), IMSLS_COEF_T_TESTS, out()));
        probe("a dropped regressor has NaN for t and p", "coef_t_tests[10,11]",
                () -> regressionSummary(fit(2, A_TWICE, Y), IMSLS_COEF_T_TESTS, out()));
        probe("a dropped regressor has NaN for VIF", "coef_vif[2]",
                () -> regressionSummary(fit(2, A_TWICE, Y), IMSLS_COEF_VIF, out()));

        subject("IMSL, Several responses");
        probe("coefficients come response after response", "result",
                () -> regression(N, 1, A, YZ, IMSLS_N_DEPENDENT, 2));
        probe("covariances come response after response", "coef_covariances",
                () -> regression(N, 1, A, YZ, IMSLS_N_DEPENDENT, 2, IMSLS_COEF_COVARIANCES_USER, room()));
        probe("a prediction reads the chosen response's column", "residual", () -> regressionPrediction(fit(1, A, YZ),
                2, A, IMSLS_INDEX_REGRESSION, 1, IMSLS_Y, YZ, IMSLS_Y_COL_DIM, 2, IMSLS_RESIDUAL, out()));

        subject("IMSL, ANOVA table");
        probe("adjusted R-squared is at least 0", "anova_table[11]",
                () -> regression(N, 1, A, Z, IMSLS_ANOVA_TABLE, out()));
        probe("without an intercept the mean and coefficient of variation are NaN", "anova_table[13,14]",
                () -> regression(N, 1, A, Y, IMSLS_NO_INTERCEPT, IMSLS_ANOVA_TABLE_USER, room()));
        probeUnrecorded("stepwise regression writes 13 elements", "anova_table[12-14]", () -> {
            double[] table = with(with(new double[15], 13, -7), 14, -7);
            regressionStepwise(N, 3, ABC, Y, IMSLS_ANOVA_TABLE_USER, table);
            return table;
        });

        subject("IMSL, SQSS");
        probe("there is no row for the intercept", "sqss[1,5]",
                () -> regressionSummary(fit(2, AB, Y), IMSLS_SQSS_USER, room()));
    }

    private static void cases() {
        subject("IMSL, Case statistics");
        probe("residuals are scaled by the root of the weight", "standardized_residual",
                () -> regressionPrediction(fit(1, A, Y), 1, of(4), IMSLS_Y, of(12), IMSLS_WEIGHTS, of(0.25),
                        IMSLS_STANDARDIZED_RESIDUAL, out()));
        probe("Cook's distance divides by the rank", "cooksd",
                () -> regressionPrediction(fit(2, A_TWICE, Y), 1, A_TWICE, IMSLS_Y, Y, IMSLS_COOKSD, out()));
        probe("a leverage above 1 warns if it is asked for", "error",
                () -> regressionPrediction(fit(1, A, Y), 1, of(50), IMSLS_LEVERAGE, out()));
        probe("a leverage above 1 does not warn otherwise", "error",
                () -> regressionPrediction(fit(1, A, Y), 1, of(50)));
        probe("a row that is not estimable warns", "error",
                () -> regressionPrediction(fit(2, A_TWICE, Y), 1, of(3, 1)));
        probe("a row that is not estimable keeps its value", "result",
                () -> regressionPrediction(fit(2, A_TWICE, Y), 1, of(3, 1)));
    }

    /** With three responses and three degrees of freedom, no approximation is exact. */
    private static void test(Object statistic) {
        hypothesisTest(fit(1, A, beside(Y, Z, C)), 3.0, of(40, 5, 2, 5, 30, 1, 2, 1, 20), statistic, out(), out());
    }

    private static void hypotheses() {
        subject("IMSL, Hypotheses");
        probe("Wilks' lambda has Rao's F", "wilks_p_value", () -> test(IMSLS_WILK_LAMBDA));
        probe("Hotelling's trace has McKeon's F", "hotelling_p_value", () -> test(IMSLS_HOTELLING_TRACE));
        probe("Pillai's trace has Pillai's F", "pillai_p_value", () -> test(IMSLS_PILLAI_TRACE));
    }

    private static void polynomials() {
        subject("IMSL, Polynomials");
        probe("row 0 of SSQ_POLY is the linear term", "ssq_poly[1]",
                () -> polyRegression(N, A, Y, 2, IMSLS_SSQ_POLY, out()));
        probe("after a warning the higher coefficients are 0", "result[2]",
                () -> polyRegression(4, of(1, 1, 2, 2), Y, 2));
    }
}
