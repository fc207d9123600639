package org.statport.replay.probes;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsStatistics.*;
import static org.statport.imsl.Tag.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** IMSL's selection of variables, other fits than least squares, and analysis of variance. */
final class ImslModelProbes {
    /** For three factors of two levels, and two replicates. */
    private static final double[] PLOTS = of(3, 5, 9, 8, 14, 11, 21, 26, 32, 30, 47, 41, 40, 44, 75, 71);
    /** Rows of a regressor, a count, the trials or other parameter, and a frequency. */
    private static final double[] COUNTS = beside(A, of(1, 2, 1, 4, 3, 6, 5, 8), times(9, ONES), FREQUENCIES);

    private ImslModelProbes() {}

    static void run() {
        selection();
        otherNorms();
        partialLeastSquares();
        variance();
        components();
        categorical();
    }

    private static Object[] joined(Object[] options, Object... more) {
        return Stream.concat(Arrays.stream(options), Arrays.stream(more)).toArray();
    }

    private static void selection() {
        subject("IMSL, Subsets");
        probe("index arrays count from 0", "index_criterions[0]",
                () -> regressionSelection(N, 3, ABC, Y, IMSLS_NO_PRINT, IMSLS_CRITERIONS, out(), out()));
        probe("variables count from 1", "independent_variables[0-2]",
                () -> regressionSelection(N, 3, ABC, Y, IMSLS_NO_PRINT, IMSLS_INDEPENDENT_VARIABLES, out(), out()));

        subject("IMSL, Stepwise");
        // Between A and B, 1 - R^2 is 0.40 and its root 0.63.
        probe("the tolerance applies to 1 - R-squared", "swept[0,1]", () -> regressionStepwise(N, 2, AB, Y,
                IMSLS_FORWARD, IMSLS_TOLERANCE, 0.5, IMSLS_SWEPT_USER, intRoom()));
        probe("LEVEL ends in -1", "error", () -> regressionStepwise(N, 3, ABC, Y, IMSLS_LEVEL, ints(1, 1, 1, -1)));
        probe("NO_VARIABLES_ENTERED if none ever did", "error", () -> regressionStepwise(N, 1, A, Z, IMSLS_FORWARD));
        probe("no error if all entered and then left", "error", () -> regressionStepwise(N, 1, A, Z, IMSLS_BACKWARD));
        probe("HISTORY is 0.5 if in from the start, and -s if removed at step s", "history[0-2]",
                () -> regressionStepwise(N, 3, ABC, Y, IMSLS_BACKWARD, IMSLS_HISTORY_USER, room()));
        probe("HISTORY is s if added at step s, and 0 if never", "history[0-2]",
                () -> regressionStepwise(N, 3, ABC, Y, IMSLS_FORWARD, IMSLS_HISTORY_USER, room()));
        probe("SWEPT is 1 or -1", "swept", () -> regressionStepwise(N, 3, ABC, Y, IMSLS_SWEPT_USER, intRoom()));
        probe("IEND is 0 while a step is left, and then 1", "iend",
                () -> regressionStepwise(N, 3, ABC, Y, IMSLS_FORWARD, IMSLS_FIRST_STEP, IMSLS_IEND, out()));
        also("iend", () -> regressionStepwise(N, 3, ABC, Y, IMSLS_FORWARD, IMSLS_LAST_STEP, IMSLS_N_STEPS, -1,
                IMSLS_IEND, out()));
    }

    private static void lp(double p, Object... options) {
        lnormRegression(N, 1, A, Y, joined(options, IMSLS_METHOD_LLP, p));
    }

    private static void otherNorms() {
        subject("IMSL, Other norms");
        probe("least absolute values refuse weights", "any-error",
                () -> lnormRegression(N, 1, A, Y, IMSLS_METHOD_LAV, IMSLS_WEIGHTS, WEIGHTS));
        probe("the root of a weight multiplies the residual", "lp_norm_residual",
                () -> lp(3, IMSLS_WEIGHTS, WEIGHTS, IMSLS_RESIDUALS_LP_NORM, out()));
        probe("a frequency multiplies the power", "lp_norm_residual",
                () -> lp(3, IMSLS_FREQUENCIES, FREQUENCIES, IMSLS_RESIDUALS_LP_NORM, out()));
        probe("SCALE for p = 1 is McKean and Schrader's", "square_of_scale", () -> lp(1, IMSLS_SCALE, out()));
        probe("SCALE for p = 2 is the error mean square", "square_of_scale", () -> lp(2, IMSLS_SCALE, out()));
        probe("SCALE for other p is a ratio of moments", "square_of_scale", () -> lp(3, IMSLS_SCALE, out()));
        probe("rows of weight 0 count in SCALE for p = 2", "square_of_scale",
                () -> lp(2, IMSLS_WEIGHTS, with(ONES, 3, 0), IMSLS_SCALE, out()));
        probe("rows of weight 0 do not count in SCALE for other p", "square_of_scale",
                () -> lp(3, IMSLS_WEIGHTS, with(ONES, 3, 0), IMSLS_SCALE, out()));
        probe("EPS does not limit the accuracy", "result", () -> lp(3, IMSLS_EPS, 0.5));
    }

    /** Two components, without cross-validation. */
    private static void pls(double[] y, Object... options) {
        plsRegression(N, y.length / N, y, N, 3, ABC, joined(options, IMSLS_N_COMPONENTS, 2, IMSLS_CROSS_VALIDATION, 0));
    }

    private static void partialLeastSquares() {
        subject("IMSL, Partial least squares");
        // By R's pls, the other usual method differs here in the third digit.
        probe("the method is SIMPLS", "result", () -> pls(beside(FREQUENCIES, WEIGHTS)));
        probe("with SCALE 1 the result is standardised", "result", () -> pls(Y, IMSLS_SCALE, 1));
        probe("the folds are consecutive", "press",
                () -> plsRegression(N, 1, Y, N, 3, ABC, IMSLS_N_COMPONENTS, 1, IMSLS_N_FOLD, 2, IMSLS_PRESS, out()));
        probe("PRESS is summed over the responses", "result",
                () -> plsRegression(N, 2, beside(FREQUENCIES, Y), N, 3, ABC, IMSLS_N_FOLD, 4));
        probe("STD_ERRORS is a jackknife", "se", () -> pls(Y, IMSLS_STD_ERRORS, out()));
        probe("STD_ERRORS is refused with cross-validation", "any-error",
                () -> plsRegression(N, 1, Y, N, 3, ABC, IMSLS_CROSS_VALIDATION, 1, IMSLS_STD_ERRORS, out()));
        probe("weights give scores of length 1", "wts[0,2,4]", () -> pls(Y, IMSLS_WEIGHTS, out()));
        probe("loadings are products with those scores", "xldgs[0,2,4] yldgs[0]",
                () -> pls(Y, IMSLS_X_LOADINGS, out(), IMSLS_Y_LOADINGS, out()));
        probe("NaN is an error", "any-error", () -> pls(with(Y, 2, NAN)));
    }

    private static void covariance(Object... options) {
        ancovar(2, 1, ints(4, 4), Y, B, options);
    }

    private static void variance() {
        subject("IMSL, Analysis of variance");
        probe("groups count from 1", "bonferroni[0,1]", () -> anovaOneway(2, ints(4, 4), Y, IMSLS_BONFERRONI, out()));
        probe("effects come as A, B, C, AB, AC, BC, ABC", "test_effects[1,5,9,13,17,21,25]",
                () -> anovaFactorial(4, ints(2, 2, 2, 2), PLOTS, IMSLS_TEST_EFFECTS, out()));
        probe("means come in the order of the effects", "means",
                () -> anovaFactorial(4, ints(2, 2, 2, 2), PLOTS, IMSLS_MEANS_USER, room()));
        probeUnrecorded("multiple_comparisons leaves the means unsorted", "means", () -> {
            double[] means = of(9, 1, 5);
            multipleComparisons(3, means, 10, 1.0);
            return means;
        });

        subject("IMSL, Analysis of covariance");
        probe("cases come group after group", "result[3,4]", () -> covariance());
        probe("element 3 of ADJ_ANOVA is for the covariates after the groups", "adj_anova[3]",
                () -> covariance(IMSLS_ADJ_ANOVA, out()));
        probe("XYMEAN has the count, the means and the adjusted mean", "xymean",
                () -> covariance(IMSLS_XYMEAN_USER, room()));
        probe("COEF has the intercepts first", "coef[0,4,8]", () -> covariance(IMSLS_COEF, out()));
        probe("COEF_TABLES goes group after group", "coef_tables[0,4,8,12]",
                () -> covariance(IMSLS_COEF_TABLES, out()));
        probe("each group's regression has its own error", "coef_tables[1]",
                () -> covariance(IMSLS_COEF_TABLES, out()));
        probe("R_MATRIX has the indicators first", "r_matrix[0-2,4,5,8]", () -> covariance(IMSLS_R_MATRIX, out()));
    }

    private static void nested(Object... options) {
        anovaNested(3, 1, ints(4, 2, 2), PLOTS, options);
    }

    private static void unequal() {
        anovaNested(3, 0, ints(2, 2, 3, 2, 4, 3, 2, 5), PLOTS, IMSLS_VARIANCE_COMPONENTS, out());
    }

    /** Three crossed factors, with all their effects. */
    private static void crossed(int nRandom, int[] random, Object... options) {
        anovaBalanced(4, ints(2, 2, 2, 2), PLOTS, nRandom, random, 7, ints(1, 1, 1, 2, 2, 2, 3),
                ints(1, 2, 3, 1, 2, 1, 3, 2, 3, 1, 2, 3), options);
    }

    private static void components() {
        subject("IMSL, Variance components");
        probe("factors count from 1", "variance_components[1]", () -> anovaBalanced(3, ints(4, 2, 2), PLOTS, 1, ints(1),
                1, ints(1), ints(1), IMSLS_VARIANCE_COMPONENTS, out()));
        probe("effects count from 1", "variance_components[5,14]", () -> anovaBalanced(3, ints(4, 2, 2), PLOTS, -1,
                ints(1), 2, ints(1, 1), ints(1, 2), IMSLS_VARIANCE_COMPONENTS, out()));
        probe("column 6 is the percent of the total", "variance_components[6,15,24]",
                () -> nested(IMSLS_VARIANCE_COMPONENTS, out()));
        probe("columns 7 and 8 are the limits", "variance_components[25,26]",
                () -> nested(IMSLS_VARIANCE_COMPONENTS, out()));
        probe("a component has Williams's limits", "variance_components[16,17]",
                () -> nested(IMSLS_VARIANCE_COMPONENTS, out()));
        probe("EMS goes from the error outwards", "ems", () -> nested(IMSLS_EMS_USER, room()));
        probe("Y_MEANS goes from the grand mean inwards", "y_means", () -> nested(IMSLS_Y_MEANS_USER, room()));
        probe("with unequal numbers F divides by the next factor", "variance_components[3]", ImslModelProbes::unequal);
        probe("a component of three mean squares has NaN limits", "variance_components[7,8]", ImslModelProbes::unequal);
        probe("an effect without an exact test has NaN for F", "variance_components[3]",
                () -> crossed(3, ints(1, 2, 3), IMSLS_VARIANCE_COMPONENTS, out()));
        probe("MODEL 1 refuses a negative n_random", "any-error", () -> crossed(-1, ints(4), IMSLS_MODEL, 1));
    }

    private static void glm(int model, double[] x, Object... options) {
        categoricalGlm(N, 0, 1, model, x,
                joined(options, IMSLS_X_COL_DIM, 4, IMSLS_X_COL_DIST_PARAMETER, 2, IMSLS_EPS, 1e-7));
    }

    private static void categorical() {
        subject("IMSL, Categorical models");
        probe("model 1 counts failures, with a logistic chance of success", "coef_statistics[0,4]",
                () -> glm(1, COUNTS, IMSLS_COEF_STAT, out()));
        probe("model 2 has powers of 1 less a logistic chance", "coef_statistics[0,4]",
                () -> categoricalGlm(N, 0, 1, 2, beside(A, C), IMSLS_EPS, 1e-7, IMSLS_COEF_STAT, out()));
        String[] columns = {"the prediction", "the derivative of the likelihood", "its standard error", "the influence",
            "the standardised residual"};
        IntStream.range(0, columns.length)
                .forEach(j -> probe("column " + j + " of CASE_ANALYSIS is " + columns[j], "case_analysis[" + j + "]",
                        () -> glm(3, COUNTS, IMSLS_CASE_ANALYSIS, out())));
        probe("covariances come from the observed information", "cov", () -> glm(5, COUNTS, IMSLS_COV, out()));
        probe("a binomial CRITERION has its constants", "criterion", () -> glm(3, COUNTS, IMSLS_CRITERION, out()));
        probe("a Poisson CRITERION has its constants", "criterion", () -> glm(0, COUNTS, IMSLS_CRITERION, out()));
        probe("a loose EPS still gives four digits", "coef_statistics[0,4]",
                () -> categoricalGlm(N, 0, 1, 0, beside(A, C), IMSLS_EPS, 0.1, IMSLS_COEF_STAT, out()));
        probe("separated rows are found", "obs_status", () -> categoricalGlm(6, 0, 1, 3,
                beside(of(1, 2, 3, 3, 4, 5), of(0, 0, 0, 1, 1, 1)), IMSLS_OBS_STATUS, out()));
        probe("NMAX_EXCEEDED if all rows are separated", "error",
                () -> categoricalGlm(4, 0, 1, 3, of(1, 0, 2, 0, 3, 1, 4, 1)));
        probe("class values come from the rows without NaN", "result",
                () -> categoricalGlm(5, 1, 0, 0, beside(of(1, 1, 2, 2, 3), of(2, 3, 5, 7, NAN)), IMSLS_MAX_CLASS, 5));
        probe("a frequency does not enter a row's residual", "case_analysis[6,7]",
                () -> glm(3, COUNTS, IMSLS_X_COL_FREQUENCIES, 3, IMSLS_CASE_ANALYSIS, out()));
    }
}
