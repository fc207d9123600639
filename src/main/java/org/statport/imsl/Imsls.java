package org.statport.imsl;

import static org.statport.call.Precision.DOUBLE;
import static org.statport.call.Precision.FLOAT;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.imsl.anova.Ancovar;
import org.statport.imsl.anova.AnovaFactorial;
import org.statport.imsl.anova.AnovaOneway;
import org.statport.imsl.anova.MultipleComparisons;
import org.statport.imsl.anova.RandomEffects;
import org.statport.imsl.call.ErrorHandling;
import org.statport.imsl.call.Library;
import org.statport.imsl.call.ThreadState;
import org.statport.imsl.nonlinear.NonlinearRegression;
import org.statport.imsl.print.PrintSettings;
import org.statport.imsl.print.WriteMatrix;
import org.statport.imsl.regression.Hypotheses;
import org.statport.imsl.regression.LnormRegression;
import org.statport.imsl.regression.PlsRegression;
import org.statport.imsl.regression.Polynomials;
import org.statport.imsl.regression.Regression;
import org.statport.imsl.regression.RegressionPrediction;
import org.statport.imsl.regression.RegressionSummary;
import org.statport.imsl.regression.RegressorsForGlm;
import org.statport.imsl.selection.RegressionSelection;
import org.statport.imsl.selection.RegressionStepwise;
import org.statport.imsl.utility.DataSets;
import org.statport.imsl.utility.Machine;

/**
 * The regression, analysis of variance and utilities of the IMSL C Stat Library. {@code imsls_f_foo_bar} and
 * {@code imsls_d_foo_bar} are {@code fooBar}, overloaded on {@code float[]} and {@code double[]}. The float forms
 * compute in double and round once.
 *
 * <pre>{@code
 * double[] x = {1, 2, 3, 4, 5, 6}, y = {2, 3, 5, 4, 7, 8}, anova = new double[15];
 * double[] b = Imsls.regression(6, 1, x, y, Tag.IMSLS_ANOVA_TABLE_USER, anova, 0);
 * Imsls.writeMatrix("Intercept and slope", 1, 2, b, 0);
 * }</pre>
 *
 * <p>The examples that the methods name are whole programs, under {@code compat-tests/java/org/statport/compat/} in
 * Statport's source.
 *
 * <h2>Arrays</h2>
 *
 * Matrices are flat and row-major, and arrays may be longer than needed. The overloads without sizes have PyIMSL's
 * shapes: the sizes come from the arrays, which must then agree exactly. Outputs are always flat. Inputs are never
 * changed. NaN marks a missing value; infinity is an error.
 *
 * <h2>Options</h2>
 *
 * Options are {@link Tag}s, each followed by its values; the closing 0 may be left out. The descriptions leave out the
 * prefix {@code IMSLS_} and say <i>real</i> for float or double, as the call has it. An input real may be any number. A
 * scalar output is a {@link Ref}. An array output marked <b>+U</b> is a {@code Ref} that receives a new array, or,
 * after the tag's twin that ends in {@code _USER}, the caller's own array. A routine that returns an array returns the
 * one after {@code RETURN_USER}, if that is given.
 *
 * <h2>Errors</h2>
 *
 * Fatal and terminal errors print, leave every output as it was, and throw {@link ImslsException}; if they are set not
 * to stop, the routine returns null, NaN or 0. A warning prints and sets {@link #errorCode errorCode}. A null or short
 * array, a value of the wrong type or out of range, and an unknown or conflicting tag are terminal in every routine.
 * The error state and all settings belong to the calling thread, and any number of threads may call at once.
 *
 * <h2 id="anova">The ANOVA table</h2>
 *
 * Its 15 elements are: the degrees of freedom for model, error and total (0 to 2); their sums of squares (3 to 5); the
 * model and error mean squares (6, 7); F and its p-value (8, 9); R² and adjusted R² in percent, the latter at least 0
 * (10, 11); the standard deviation of the errors (12); the mean of y (13); and the coefficient of variation in percent
 * (14). What is undefined is NaN. Without an intercept the total is about zero, and elements 13 and 14 are NaN.
 */
public final class Imsls {
    private static final Object[] NO_OPTIONS = {};

    private Imsls() {}

    /**
     * Generates the regressors of a general linear model from classification and continuous variables.
     *
     * <p>The levels of a class variable are its distinct values, in ascending order. An effect is a list of columns of
     * x, and its regressors are the Kronecker product of their dummy variables or values, the last varying fastest; so
     * a repeated continuous column gives a power. An effect is NaN in a row where one of its variables is.
     *
     * <ul>
     *   <li>{@code X_COL_DIM, int}: the row stride of x; by default nClass + nContinuous.
     *   <li>{@code X_CLASS_COLUMNS, int[nClass]}: the class columns, counted from 0; by default the first.
     *   <li>{@code MODEL_ORDER, int}: 1, the default, for an effect for each variable; 2 to add the squares of the
     *       continuous ones and then every pair.
     *   <li>{@code INDICES_EFFECTS, int nEffects, int[] nVarEffects, int[] indicesEffects}: in place of an order, the
     *       number of variables in each effect and, effect after effect, their columns.
     *   <li>{@code DUMMY,} {@link DummyMethod}: by default {@code ALL}.
     *   <li>{@code REGRESSORS} +U: nObservations by the number of regressors.
     *   <li>{@code REGRESSORS_COL_DIM, int}: their row stride.
     * </ul>
     *
     * <p>Examples: {@code imsl/RegressorsForGlm1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param nObservations the number of rows of x, at least 1
     * @param x the variables: nObservations by nClass + nContinuous, with row stride {@code X_COL_DIM}
     * @param nClass the number of classification variables, at least 0
     * @param nContinuous the number of continuous variables, at least 0, and at least 1 if nClass is 0
     * @param options the tags above, each followed by its values
     * @return the number of regressors
     * @throws ImslsException {@code SIZE_OVERFLOW} or {@code OUT_OF_MEMORY} if the model is too large
     */
    public static int regressorsForGlm(int nObservations, double[] x, int nClass, int nContinuous, Object... options) {
        return count(RegressorsForGlm.ROUTINE.call(DOUBLE, options, nObservations, x, nClass, nContinuous));
    }

    /**
     * The float form of {@link #regressorsForGlm(int, double[], int, int, Object...) regressorsForGlm}.
     *
     * <p>Examples: {@code imsl/RegressorsForGlm1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param nObservations the number of rows of x, at least 1
     * @param x the variables: nObservations by nClass + nContinuous, with row stride {@code X_COL_DIM}
     * @param nClass the number of classification variables, at least 0
     * @param nContinuous the number of continuous variables, at least 0, and at least 1 if nClass is 0
     * @param options tags, each followed by its values, as for
     *     {@link #regressorsForGlm(int, double[], int, int, Object...) the main form}
     * @return the number of regressors
     */
    public static int regressorsForGlm(int nObservations, float[] x, int nClass, int nContinuous, Object... options) {
        return count(RegressorsForGlm.ROUTINE.call(FLOAT, options, nObservations, x, nClass, nContinuous));
    }

    /**
     * {@link #regressorsForGlm(int, double[], int, int, Object...) regressorsForGlm} for an array of rows.
     *
     * <p>Examples: {@code imsl/RegressorsForGlm1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param x the variables: at least one row, each of nClass + nContinuous values
     * @param nClass the number of classification variables, at least 0
     * @param nContinuous the number of continuous variables, at least 0, and at least 1 if nClass is 0
     * @param options tags, each followed by its values, as for
     *     {@link #regressorsForGlm(int, double[], int, int, Object...) the main form}
     * @return the number of regressors
     */
    public static int regressorsForGlm(double[][] x, int nClass, int nContinuous, Object... options) {
        return count(RegressorsForGlm.ROUTINE.call(DOUBLE, options, null, x, nClass, nContinuous));
    }

    /**
     * The float form of {@link #regressorsForGlm(double[][], int, int, Object...) regressorsForGlm}.
     *
     * <p>Examples: {@code imsl/RegressorsForGlm1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param x the variables: at least one row, each of nClass + nContinuous values
     * @param nClass the number of classification variables, at least 0
     * @param nContinuous the number of continuous variables, at least 0, and at least 1 if nClass is 0
     * @param options tags, each followed by its values, as for
     *     {@link #regressorsForGlm(int, double[], int, int, Object...) the main form}
     * @return the number of regressors
     */
    public static int regressorsForGlm(float[][] x, int nClass, int nContinuous, Object... options) {
        return count(RegressorsForGlm.ROUTINE.call(FLOAT, options, null, x, nClass, nContinuous));
    }

    /**
     * Fits a linear model by least squares: minimises Σ w<sub>i</sub> f<sub>i</sub> (y<sub>i</sub> -
     * x<sub>i</sub>'b)² for each response, with weights w and frequencies f.
     *
     * <p>A regressor for which sqrt(1 - R²) against the earlier ones is at most the tolerance is dropped: its
     * coefficient is 0, and the warning is {@code RANK_DEFICIENT}. A row that holds NaN is left out. A row of weight 0
     * still counts towards the degrees of freedom. Below, m is the number of coefficients for one response.
     *
     * <ul>
     *   <li>{@code X_COL_DIM, int}; {@code Y_COL_DIM, int}: row strides; by default nIndependent and nDependent.
     *   <li>{@code N_DEPENDENT, int}: the number of responses; by default 1.
     *   <li>{@code X_INDICES, int[] indind, int[] inddep, int ifrq, int iwt}: the columns of x, from 0, that hold the
     *       regressors, responses, frequencies and weights; -1 for the last two if there are none. Then y,
     *       {@code FREQUENCIES} and {@code WEIGHTS} are ignored.
     *   <li>{@code IDO, int}: 0, the default, for all the rows; 1, 2 and 3 for a first, middle and last block on one
     *       thread. Each call returns the fit so far. Blocks may be empty. A fit in blocks is not refined.
     *   <li>{@code ROWS_ADD} (the default) or {@code ROWS_DELETE}: what a middle or last block does. If
     *       deleted rows dominated a variable, the last block warns {@code DELETION_INACCURATE}.
     *   <li>{@code INTERCEPT} (the default) or {@code NO_INTERCEPT}.
     *   <li>{@code TOLERANCE, real}: from 0 to 1; by default 100 times {@code machine(4)} of the precision.
     *   <li>{@code FREQUENCIES, real[nRows]}; {@code WEIGHTS, real[nRows]}: by default all 1.
     *   <li>{@code RANK, Ref<Integer>}: the intercept included.
     *   <li>{@code COEF_COVARIANCES} +U: an m by m matrix for each response; {@code COV_COL_DIM, int}: its row stride.
     *   <li>{@code X_MEAN} +U: the nIndependent weighted means.
     *   <li>{@code RESIDUAL} +U: nRows by nDependent, unweighted; NaN for a row left out. Not with blocks.
     *   <li>{@code ANOVA_TABLE} +U: 15 by nDependent; each column is an <a href="#anova">ANOVA table</a>.
     *   <li>{@code SCPE} +U: the nDependent by nDependent sums of squares and cross-products of the residuals.
     *   <li>{@code REGRESSION_INFO, Ref<RegressionInfo>}: the fit, for other routines.
     * </ul>
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param nRows the number of observations, at least 1; a block under {@code IDO} may have 0
     * @param nIndependent the number of regressors, without the intercept: at least 0, or 1 with {@code NO_INTERCEPT}
     * @param x the regressors: nRows by nIndependent, with row stride {@code X_COL_DIM}
     * @param y the responses: nRows by nDependent, with row stride {@code Y_COL_DIM}; it may be null with
     *     {@code X_INDICES}
     * @param options the tags above, each followed by its values
     * @return nDependent by m coefficients, the intercept first in each row
     * @throws ImslsException {@code NONNEG_WEIGHT_REQUEST_2}, {@code NONNEG_FREQUENCY_REQUEST_2},
     *     {@code ALL_OBSERVATIONS_MISSING}, {@code BAD_IDO_6}, {@code BAD_IDO_7} or {@code ROWS_NOT_IN_FIT}
     */
    public static double @Nullable [] regression(int nRows, int nIndependent, double[] x, double @Nullable [] y,
            Object... options) {
        return (double[]) Regression.ROUTINE.call(DOUBLE, options, nRows, nIndependent, x, y);
    }

    /**
     * The float form of {@link #regression(int, int, double[], double[], Object...) regression}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param nRows the number of observations, at least 1; a block under {@code IDO} may have 0
     * @param nIndependent the number of regressors, without the intercept: at least 0, or 1 with {@code NO_INTERCEPT}
     * @param x the regressors: nRows by nIndependent, with row stride {@code X_COL_DIM}
     * @param y the responses: nRows by nDependent, with row stride {@code Y_COL_DIM}; it may be null with
     *     {@code X_INDICES}
     * @param options tags, each followed by its values, as for
     *     {@link #regression(int, int, double[], double[], Object...) the main form}
     * @return nDependent by m coefficients, the intercept first in each row
     */
    public static float @Nullable [] regression(int nRows, int nIndependent, float[] x, float @Nullable [] y,
            Object... options) {
        return (float[]) Regression.ROUTINE.call(FLOAT, options, nRows, nIndependent, x, y);
    }

    /**
     * {@link #regression(int, int, double[], double[], Object...) regression} for an array of rows.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param x the regressors: a row for each observation, all of one length, nIndependent
     * @param y the responses: one for each observation in x, or with {@code N_DEPENDENT} that many for each; it may be
     *     null with {@code X_INDICES}
     * @param options tags, each followed by its values, as for
     *     {@link #regression(int, int, double[], double[], Object...) the main form}
     * @return nDependent by m coefficients, the intercept first in each row
     */
    public static double @Nullable [] regression(double[][] x, double @Nullable [] y, Object... options) {
        return (double[]) Regression.ROUTINE.call(DOUBLE, options, null, null, x, y);
    }

    /**
     * The float form of {@link #regression(double[][], double[], Object...) regression}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param x the regressors: a row for each observation, all of one length, nIndependent
     * @param y the responses: one for each observation in x, or with {@code N_DEPENDENT} that many for each; it may be
     *     null with {@code X_INDICES}
     * @param options tags, each followed by its values, as for
     *     {@link #regression(int, int, double[], double[], Object...) the main form}
     * @return nDependent by m coefficients, the intercept first in each row
     */
    public static float @Nullable [] regression(float[][] x, float @Nullable [] y, Object... options) {
        return (float[]) Regression.ROUTINE.call(FLOAT, options, null, null, x, y);
    }

    /**
     * {@link #regression(int, int, double[], double[], Object...) regression} for rows of regressors and rows of
     * responses.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param x the regressors: a row for each observation, all of one length, nIndependent
     * @param y the responses: a row for each row of x, all of one length, nDependent
     * @param options tags, each followed by its values, as for
     *     {@link #regression(int, int, double[], double[], Object...) the main form}
     * @return nDependent by m coefficients, the intercept first in each row
     */
    public static double @Nullable [] regression(double[][] x, double[][] y, Object... options) {
        return (double[]) Regression.ROUTINE.call(DOUBLE, options, null, null, x, y);
    }

    /**
     * The float form of {@link #regression(double[][], double[][], Object...) regression}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param x the regressors: a row for each observation, all of one length, nIndependent
     * @param y the responses: a row for each row of x, all of one length, nDependent
     * @param options tags, each followed by its values, as for
     *     {@link #regression(int, int, double[], double[], Object...) the main form}
     * @return nDependent by m coefficients, the intercept first in each row
     */
    public static float @Nullable [] regression(float[][] x, float[][] y, Object... options) {
        return (float[]) Regression.ROUTINE.call(FLOAT, options, null, null, x, y);
    }

    /**
     * {@link #regression(int, int, double[], double[], Object...) regression} for one regressor.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param x the regressor's value in each observation
     * @param y the responses: one for each observation in x, or with {@code N_DEPENDENT} that many for each
     * @param options tags, each followed by its values, as for
     *     {@link #regression(int, int, double[], double[], Object...) the main form}
     * @return nDependent by m coefficients, the intercept first in each row
     */
    public static double @Nullable [] regression(double[] x, double[] y, Object... options) {
        return (double[]) Regression.ROUTINE.call(DOUBLE, options, null, null, x, y);
    }

    /**
     * The float form of {@link #regression(double[], double[], Object...) regression}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param x the regressor's value in each observation
     * @param y the responses: one for each observation in x, or with {@code N_DEPENDENT} that many for each
     * @param options tags, each followed by its values, as for
     *     {@link #regression(int, int, double[], double[], Object...) the main form}
     * @return nDependent by m coefficients, the intercept first in each row
     */
    public static float @Nullable [] regression(float[] x, float[] y, Object... options) {
        return (float[]) Regression.ROUTINE.call(FLOAT, options, null, null, x, y);
    }

    /**
     * Computes predictions, intervals and case diagnostics from a fit.
     *
     * <p>With s² the error mean square on v degrees of freedom, k the rank and w the row's weight, the leverage is h =
     * w x'(X'WX)<sup>-</sup>x. Every output has nPredict elements. NaN in a row makes the outputs that depend on it
     * NaN, and at leverage 1 the last four below are NaN.
     *
     * <ul>
     *   <li>{@code X_COL_DIM, int}: the row stride of x; by default the number of regressors.
     *   <li>{@code INDEX_REGRESSION, int}: which response, from 0.
     *   <li>{@code WEIGHTS, real[]}: by default all 1. A new response has variance s²/w.
     *   <li>{@code Y, real[]}: the observed responses; {@code Y_COL_DIM, int}: their row stride, by default 1. Where
     *       the rows are wide enough for all the responses, the chosen one's column is read; otherwise the first.
     *   <li>{@code X_INDICES}: as for {@code regression}, in place of {@code Y} and {@code WEIGHTS}; inddep[0] is -1 if
     *       there are no responses.
     *   <li>{@code CONFIDENCE, real}: in percent, at least 0 and below 100; by default 95.
     *   <li>{@code POINTWISE_CI_POP_MEAN} +U, lower and upper: ŷ ± t sqrt(h s²/w).
     *   <li>{@code POINTWISE_CI_NEW_SAMPLE} +U, lower and upper: ŷ ± t sqrt((1 + h) s²/w).
     *   <li>{@code SCHEFFE_CI} +U, lower and upper: ŷ ± sqrt(k F h s²/w).
     *   <li>{@code LEVERAGE} +U: h.
     *   <li>{@code RESIDUAL} +U: e = y - ŷ. This and the next four need the responses.
     *   <li>{@code STANDARDIZED_RESIDUAL} +U: r = e sqrt(w / (s² (1 - h))).
     *   <li>{@code DELETED_RESIDUAL} +U: d = r sqrt((v - 1) / (v - r²)).
     *   <li>{@code COOKSD} +U: r² h / (k (1 - h)).
     *   <li>{@code DFFITS} +U: d sqrt(h / (1 - h)).
     * </ul>
     *
     * <p>The warnings are {@code NONESTIMABLE}, for a row outside the row space of the fitted data;
     * {@code LEVERAGE_GT_1}, when a leverage is cut to 1 (the intervals keep the true one); and {@code DEL_MSE_LT_0},
     * when v - r² is negative and is set to 0.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressionPrediction2.java}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param nPredict the number of rows to predict for, at least 1
     * @param x the settings: nPredict by the number of regressors, with row stride {@code X_COL_DIM}
     * @param options the tags above, each followed by its values
     * @return the predictions ŷ
     * @throws ImslsException {@code NONNEG_WEIGHT_REQUEST_2} for a negative weight
     */
    public static double @Nullable [] regressionPrediction(RegressionInfo regressionInfo, int nPredict, double[] x,
            Object... options) {
        return (double[]) RegressionPrediction.ROUTINE.call(DOUBLE, options, regressionInfo, nPredict, x);
    }

    /**
     * The float form of {@link #regressionPrediction(RegressionInfo, int, double[], Object...) regressionPrediction}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressionPrediction2.java}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param nPredict the number of rows to predict for, at least 1
     * @param x the settings: nPredict by the number of regressors, with row stride {@code X_COL_DIM}
     * @param options tags, each followed by its values, as for
     *     {@link #regressionPrediction(RegressionInfo, int, double[], Object...) the main form}
     * @return the predictions ŷ
     */
    public static float @Nullable [] regressionPrediction(RegressionInfo regressionInfo, int nPredict, float[] x,
            Object... options) {
        return (float[]) RegressionPrediction.ROUTINE.call(FLOAT, options, regressionInfo, nPredict, x);
    }

    /**
     * {@link #regressionPrediction(RegressionInfo, int, double[], Object...) regressionPrediction} for an array of
     * rows.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressionPrediction2.java}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param x the settings: at least one row, each with a value for every regressor of the fit
     * @param options tags, each followed by its values, as for
     *     {@link #regressionPrediction(RegressionInfo, int, double[], Object...) the main form}
     * @return the predictions ŷ
     */
    public static double @Nullable [] regressionPrediction(RegressionInfo regressionInfo, double[][] x,
            Object... options) {
        return (double[]) RegressionPrediction.ROUTINE.call(DOUBLE, options, regressionInfo, null, x);
    }

    /**
     * The float form of {@link #regressionPrediction(RegressionInfo, double[][], Object...) regressionPrediction}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressionPrediction2.java}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param x the settings: at least one row, each with a value for every regressor of the fit
     * @param options tags, each followed by its values, as for
     *     {@link #regressionPrediction(RegressionInfo, int, double[], Object...) the main form}
     * @return the predictions ŷ
     */
    public static float @Nullable [] regressionPrediction(RegressionInfo regressionInfo, float[][] x,
            Object... options) {
        return (float[]) RegressionPrediction.ROUTINE.call(FLOAT, options, regressionInfo, null, x);
    }

    /**
     * {@link #regressionPrediction(RegressionInfo, int, double[], Object...) regressionPrediction} for all the rows of
     * a flat array.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressionPrediction2.java}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param x the settings: one or more whole rows, one after another, each with a value for every regressor of the
     *     fit
     * @param options tags, each followed by its values, as for
     *     {@link #regressionPrediction(RegressionInfo, int, double[], Object...) the main form}
     * @return the predictions ŷ
     */
    public static double @Nullable [] regressionPrediction(RegressionInfo regressionInfo, double[] x,
            Object... options) {
        return (double[]) RegressionPrediction.ROUTINE.call(DOUBLE, options, regressionInfo, null, x);
    }

    /**
     * The float form of {@link #regressionPrediction(RegressionInfo, double[], Object...) regressionPrediction}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressionPrediction2.java}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param x the settings: one or more whole rows, one after another, each with a value for every regressor of the
     *     fit
     * @param options tags, each followed by its values, as for
     *     {@link #regressionPrediction(RegressionInfo, int, double[], Object...) the main form}
     * @return the predictions ŷ
     */
    public static float @Nullable [] regressionPrediction(RegressionInfo regressionInfo, float[] x, Object... options) {
        return (float[]) RegressionPrediction.ROUTINE.call(FLOAT, options, regressionInfo, null, x);
    }

    /**
     * Gives the inference for one response of a fit. Allocated outputs have the precision of the caller's own arrays,
     * if there are any, and otherwise that of the fit. Below, m is the number of coefficients.
     *
     * <ul>
     *   <li>{@code INDEX_REGRESSION, int}: which response, from 0.
     *   <li>{@code COEF_T_TESTS} +U: m rows of estimate, standard error, t and two-sided p-value; 0, 0, NaN and NaN for
     *       a dropped regressor. {@code COEF_COL_DIM, int}: their row stride.
     *   <li>{@code COEF_VIF} +U: m variance inflation factors: the diagonal of (X'WX)<sup>-</sup> times each column's
     *       sum of squares, which is about its mean only for a slope beside an intercept.
     *   <li>{@code COEF_COVARIANCES} +U: m by m. {@code COEF_COV_COL_DIM, int}: its row stride.
     *   <li>{@code ANOVA_TABLE} +U: the <a href="#anova">ANOVA table</a>.
     *   <li>{@code SQSS} +U: for each regressor in turn, without the intercept, a row of df, sequential sum of squares,
     *       F and p-value.
     * </ul>
     *
     * <p>Example: {@code imsl/RegressionSummary.java}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param options the tags above, each followed by its values
     */
    public static void regressionSummary(RegressionInfo regressionInfo, Object... options) {
        RegressionSummary.ROUTINE.call(RegressionSummary.precisionOf(regressionInfo, options), options, regressionInfo);
    }

    /**
     * Reduces the hypothesis H<sub>p</sub> B U = G<sub>p</sub> about a rank-deficient fit to its testable part H B U =
     * G. The rows of H span what the row spaces of H<sub>p</sub> and of the data share. Testable rows are kept as they
     * are.
     *
     * <ul>
     *   <li>{@code GP, real[]}: nhp by nu; by default zeros.
     *   <li>{@code U, int nu, real[] u}: nDependent by nu, with nu from 1 to nDependent; by default the identity.
     *   <li>{@code RANK_HP, Ref<Integer>}: the rank of H<sub>p</sub>.
     *   <li>{@code H_MATRIX} +U: nh by the number of coefficients. {@code G} +U: nh by nu.
     * </ul>
     *
     * <p>The warning {@code HYP_NOT_CONSISTENT} says that the rows contradict each other.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param nhp the number of rows of the hypothesis, at least 1
     * @param hp H<sub>p</sub>: nhp by the number of coefficients, all finite
     * @param options the tags above, each followed by its values
     * @return nh, the rows of H: 0 if nothing is testable, the rank of H<sub>p</sub> if all is
     */
    public static int hypothesisPartial(RegressionInfo regressionInfo, int nhp, double[] hp, Object... options) {
        return count(Hypotheses.PARTIAL.call(DOUBLE, options, regressionInfo, nhp, hp));
    }

    /**
     * The float form of {@link #hypothesisPartial(RegressionInfo, int, double[], Object...) hypothesisPartial}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param nhp the number of rows of the hypothesis, at least 1
     * @param hp H<sub>p</sub>: nhp by the number of coefficients, all finite
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisPartial(RegressionInfo, int, double[], Object...) the main form}
     * @return nh, the rows of H: 0 if nothing is testable, the rank of H<sub>p</sub> if all is
     */
    public static int hypothesisPartial(RegressionInfo regressionInfo, int nhp, float[] hp, Object... options) {
        return count(Hypotheses.PARTIAL.call(FLOAT, options, regressionInfo, nhp, hp));
    }

    /**
     * {@link #hypothesisPartial(RegressionInfo, int, double[], Object...) hypothesisPartial} for an array of rows.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param hp H<sub>p</sub>: at least one row, each with a finite value for every coefficient
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisPartial(RegressionInfo, int, double[], Object...) the main form}
     * @return nh, the rows of H: 0 if nothing is testable, the rank of H<sub>p</sub> if all is
     */
    public static int hypothesisPartial(RegressionInfo regressionInfo, double[][] hp, Object... options) {
        return count(Hypotheses.PARTIAL.call(DOUBLE, options, regressionInfo, null, hp));
    }

    /**
     * The float form of {@link #hypothesisPartial(RegressionInfo, double[][], Object...) hypothesisPartial}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param hp H<sub>p</sub>: at least one row, each with a finite value for every coefficient
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisPartial(RegressionInfo, int, double[], Object...) the main form}
     * @return nh, the rows of H: 0 if nothing is testable, the rank of H<sub>p</sub> if all is
     */
    public static int hypothesisPartial(RegressionInfo regressionInfo, float[][] hp, Object... options) {
        return count(Hypotheses.PARTIAL.call(FLOAT, options, regressionInfo, null, hp));
    }

    /**
     * Computes the sums of squares and cross-products for the hypothesis H B U = G, where B has a column of
     * coefficients for each response: D'(H (X'WX)<sup>-</sup> H')<sup>-</sup> D with D = H B U - G.
     *
     * <ul>
     *   <li>{@code G, real[]}: nh by nu; by default zeros.
     *   <li>{@code U, int nu, real[] u}: nDependent by nu, with nu from 1 to nDependent; by default the identity.
     * </ul>
     *
     * <p>The warnings are {@code HYP_NOT_TESTABLE}, for a row outside the row space of the data, and
     * {@code HYP_NOT_CONSISTENT}, for rows that contradict each other.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param nh the number of rows of the hypothesis, at least 1
     * @param h H: nh by the number of coefficients, all finite
     * @param dfh out: the degrees of freedom, which for a testable hypothesis are the rank of H
     * @param options the tags above, each followed by its values
     * @return the sums of squares and cross-products, nu by nu
     */
    public static double @Nullable [] hypothesisScph(RegressionInfo regressionInfo, int nh, double[] h, Ref<Double> dfh,
            Object... options) {
        return (double[]) Hypotheses.SCPH.call(DOUBLE, options, regressionInfo, nh, h, dfh);
    }

    /**
     * The float form of {@link #hypothesisScph(RegressionInfo, int, double[], Ref, Object...) hypothesisScph}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param nh the number of rows of the hypothesis, at least 1
     * @param h H: nh by the number of coefficients, all finite
     * @param dfh out: the degrees of freedom, which for a testable hypothesis are the rank of H
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisScph(RegressionInfo, int, double[], Ref, Object...) the main form}
     * @return the sums of squares and cross-products, nu by nu
     */
    public static float @Nullable [] hypothesisScph(RegressionInfo regressionInfo, int nh, float[] h, Ref<Float> dfh,
            Object... options) {
        return (float[]) Hypotheses.SCPH.call(FLOAT, options, regressionInfo, nh, h, dfh);
    }

    /**
     * {@link #hypothesisScph(RegressionInfo, int, double[], Ref, Object...) hypothesisScph} for an array of rows.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param h H: at least one row, each with a finite value for every coefficient
     * @param dfh out: the degrees of freedom, which for a testable hypothesis are the rank of H
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisScph(RegressionInfo, int, double[], Ref, Object...) the main form}
     * @return the sums of squares and cross-products, nu by nu
     */
    public static double @Nullable [] hypothesisScph(RegressionInfo regressionInfo, double[][] h, Ref<Double> dfh,
            Object... options) {
        return (double[]) Hypotheses.SCPH.call(DOUBLE, options, regressionInfo, null, h, dfh);
    }

    /**
     * The float form of {@link #hypothesisScph(RegressionInfo, double[][], Ref, Object...) hypothesisScph}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param h H: at least one row, each with a finite value for every coefficient
     * @param dfh out: the degrees of freedom, which for a testable hypothesis are the rank of H
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisScph(RegressionInfo, int, double[], Ref, Object...) the main form}
     * @return the sums of squares and cross-products, nu by nu
     */
    public static float @Nullable [] hypothesisScph(RegressionInfo regressionInfo, float[][] h, Ref<Float> dfh,
            Object... options) {
        return (float[]) Hypotheses.SCPH.call(FLOAT, options, regressionInfo, null, h, dfh);
    }

    /**
     * Tests a multivariate hypothesis from the roots λ of S<sub>H</sub> x = λ S<sub>E</sub> x, where S<sub>E</sub> is
     * the fit's error cross-products under U. Each statistic's tag takes two {@code Ref}s: its value and its p-value.
     *
     * <ul>
     *   <li>{@code U, int nu, real[] u}: nDependent by nu, with nu from 1 to nDependent; by default the identity.
     *   <li>{@code WILK_LAMBDA}: Π 1/(1 + λ), with Rao's F, which is exact if nu or dfh is at most 2.
     *   <li>{@code ROY_MAX_ROOT}: the largest λ, with a lower bound on its p-value.
     *   <li>{@code HOTELLING_TRACE}: Σ λ, with McKeon's F.
     *   <li>{@code PILLAI_TRACE}: Σ λ/(1 + λ), with Pillai's F.
     * </ul>
     *
     * <p>If S<sub>E</sub> is singular, the warning is {@code SINGULAR_1} and all but Pillai's trace are NaN.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param dfh the degrees of freedom of the hypothesis, above 0
     * @param scph S<sub>H</sub>, nu by nu, as {@code hypothesisScph} returns it
     * @param options the tags above, each followed by its values
     * @return the p-value of Wilks' lambda
     * @throws ImslsException {@code NO_STAT_1} without error degrees of freedom; {@code NO_STAT_2} if S<sub>H</sub> +
     *     S<sub>E</sub> is singular
     */
    public static double hypothesisTest(RegressionInfo regressionInfo, double dfh, double[] scph, Object... options) {
        return real(Hypotheses.TEST.call(DOUBLE, options, regressionInfo, dfh, scph));
    }

    /**
     * The float form of {@link #hypothesisTest(RegressionInfo, double, double[], Object...) hypothesisTest}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param dfh the degrees of freedom of the hypothesis, above 0
     * @param scph S<sub>H</sub>, nu by nu, as {@code hypothesisScph} returns it
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisTest(RegressionInfo, double, double[], Object...) the main form}
     * @return the p-value of Wilks' lambda
     */
    public static float hypothesisTest(RegressionInfo regressionInfo, float dfh, float[] scph, Object... options) {
        return (float) real(Hypotheses.TEST.call(FLOAT, options, regressionInfo, dfh, scph));
    }

    /**
     * {@link #hypothesisTest(RegressionInfo, double, double[], Object...) hypothesisTest} for an array of rows.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param dfh the degrees of freedom of the hypothesis, above 0
     * @param scph S<sub>H</sub>, as nu rows of nu
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisTest(RegressionInfo, double, double[], Object...) the main form}
     * @return the p-value of Wilks' lambda
     */
    public static double hypothesisTest(RegressionInfo regressionInfo, double dfh, double[][] scph, Object... options) {
        return real(Hypotheses.TEST.call(DOUBLE, options, regressionInfo, dfh, scph));
    }

    /**
     * The float form of {@link #hypothesisTest(RegressionInfo, double, double[][], Object...) hypothesisTest}.
     *
     * @param regressionInfo a fit, from {@code IMSLS_REGRESSION_INFO} or a {@link RegressionAccumulator}
     * @param dfh the degrees of freedom of the hypothesis, above 0
     * @param scph S<sub>H</sub>, as nu rows of nu
     * @param options tags, each followed by its values, as for
     *     {@link #hypothesisTest(RegressionInfo, double, double[], Object...) the main form}
     * @return the p-value of Wilks' lambda
     */
    public static float hypothesisTest(RegressionInfo regressionInfo, float dfh, float[][] scph, Object... options) {
        return (float) real(Hypotheses.TEST.call(FLOAT, options, regressionInfo, dfh, scph));
    }

    /**
     * Finds the best subsets of the candidates, by branch and bound, and by default prints them. Every model has an
     * intercept. The time can grow exponentially, so a search stops after the number of operations in the system
     * property {@code statport.searchLimit}. The default, 1e10, takes some seconds, and is enough for all sizes of 45
     * to 50 candidates, or for small subsets of hundreds.
     *
     * <p>Each output is an index and values: run k of the values starts at index[k], counted from 0, and ends before
     * index[k + 1]. Variables are numbered from 1.
     *
     * <ul>
     *   <li>{@code X_COL_DIM}, {@code WEIGHTS}, {@code FREQUENCIES}: as for {@code regression}.
     *   <li>{@code INPUT_COV, int nObservations, real[] cov}: in place of the rows, their centred sums of squares and
     *       cross-products, of order nCandidate + 1 with the response last. The upper triangle is read.
     *   <li>{@code PRINT} (the default) or {@code NO_PRINT}.
     *   <li>The criterion: {@code R_SQUARED, int maxSubsetSize} (the default, for all sizes) or {@code ADJ_R_SQUARED},
     *       both in percent, or {@code MALLOWS_CP}: SSE/s² + 2p - n, with s² from the full model.
     *   <li>{@code MAX_N_BEST, int}: how many best models, by default 1: of each size for R², else in all.
     *   <li>{@code MAX_N_GOOD_SAVED, int}: how many good models of each size; by default 10.
     *   <li>{@code CRITERIONS} +U: a run for each size, of the good models' criteria, best first.
     *   <li>{@code INDEPENDENT_VARIABLES} +U: a run for each size, of the same models' variables, model after model.
     *   <li>{@code COEF_STATISTICS} +U: a run for each best model, by size, of rows of variable, estimate, standard
     *       error, t and p-value. The index counts rows. A run is empty if there is no such model.
     * </ul>
     *
     * <p>Candidates that depend on earlier ones are left out, with the warning {@code VARIABLES_DELETED}.
     *
     * @param nRows the number of observations, at least 1; unused with {@code INPUT_COV}
     * @param nCandidate the number of candidate variables, at least 3
     * @param x the candidates: nRows by nCandidate, with row stride {@code X_COL_DIM}; it may be null with
     *     {@code INPUT_COV}
     * @param y the nRows responses; it may be null with {@code INPUT_COV}
     * @param options the tags above, each followed by its values
     * @throws ImslsException {@code NO_VARIABLES} if no candidate varies; {@code SEARCH_TOO_LONG} at the limit; or as
     *     {@code regression} does for its data
     */
    public static void regressionSelection(int nRows, int nCandidate, double @Nullable [] x, double @Nullable [] y,
            Object... options) {
        RegressionSelection.ROUTINE.call(DOUBLE, options, nRows, nCandidate, x, y);
    }

    /**
     * The float form of {@link #regressionSelection(int, int, double[], double[], Object...) regressionSelection}.
     *
     * @param nRows the number of observations, at least 1; unused with {@code INPUT_COV}
     * @param nCandidate the number of candidate variables, at least 3
     * @param x the candidates: nRows by nCandidate, with row stride {@code X_COL_DIM}; it may be null with
     *     {@code INPUT_COV}
     * @param y the nRows responses; it may be null with {@code INPUT_COV}
     * @param options tags, each followed by its values, as for
     *     {@link #regressionSelection(int, int, double[], double[], Object...) the main form}
     */
    public static void regressionSelection(int nRows, int nCandidate, float @Nullable [] x, float @Nullable [] y,
            Object... options) {
        RegressionSelection.ROUTINE.call(FLOAT, options, nRows, nCandidate, x, y);
    }

    /**
     * {@link #regressionSelection(int, int, double[], double[], Object...) regressionSelection} for an array of rows.
     *
     * @param x the candidates: a row for each observation, all of one length, at least 3
     * @param y the responses, one for each row of x
     * @param options tags, each followed by its values, as for
     *     {@link #regressionSelection(int, int, double[], double[], Object...) the main form}
     */
    public static void regressionSelection(double[][] x, double[] y, Object... options) {
        RegressionSelection.ROUTINE.call(DOUBLE, options, null, null, x, y);
    }

    /**
     * The float form of {@link #regressionSelection(double[][], double[], Object...) regressionSelection}.
     *
     * @param x the candidates: a row for each observation, all of one length, at least 3
     * @param y the responses, one for each row of x
     * @param options tags, each followed by its values, as for
     *     {@link #regressionSelection(int, int, double[], double[], Object...) the main form}
     */
    public static void regressionSelection(float[][] x, float[] y, Object... options) {
        RegressionSelection.ROUTINE.call(FLOAT, options, null, null, x, y);
    }

    /**
     * Builds a model, with an intercept, by adding or removing one variable at a time. Below, k is nCandidate.
     *
     * <ul>
     *   <li>{@code X_COL_DIM}, {@code WEIGHTS}, {@code FREQUENCIES}: as for {@code regression}.
     *   <li>{@code INPUT_COV, int nObservations, real[] cov}: in place of the rows, their centred sums of squares and
     *       cross-products, of order nCandidate + 1 with the response last. The upper triangle is read.
     *   <li>{@code BACKWARD} (the default) starts from all the variables, and removes; {@code FORWARD} starts from the
     *       forced ones, and adds; {@code STEPWISE} starts likewise, and adds when there is nothing to remove.
     *   <li>{@code P_VALUE_IN, real}: a variable enters below this, by default 0.05. {@code P_VALUE_OUT, real}: it
     *       leaves above this, by default 0.10.
     *   <li>{@code TOLERANCE, real}: a variable whose 1 - R² against the model is within this cannot enter.
     *   <li>{@code LEVEL, int[k + 1]}: priorities, and -1 for the response. Lower levels enter first and leave last;
     *       level 0 never enters. By default all are 1. {@code FORCE, int}: the levels up to this are always in.
     *   <li>{@code ALL_STEPS} (the default), or {@code FIRST_STEP}, {@code INTERMEDIATE_STEP} and {@code LAST_STEP} on
     *       one thread, of which only the first reads the data. {@code N_STEPS, int}: the steps of each such call, by
     *       default 1; -1 for all. {@code IEND, Ref<Integer>}: 1 if no step is left, else 0.
     *   <li>{@code MAX_CYCLING_STEPS, int}: it stops once it has come back to an earlier model more often; by default
     *       0.
     *   <li>{@code PRINT_LEVEL, int}: 0, the default, prints nothing; 1 the model; 2 the steps too.
     *   <li>{@code ANOVA_TABLE} +U: the first 13 elements of the <a href="#anova">ANOVA table</a>.
     *   <li>{@code COEF_T_TESTS} +U: k rows of estimate, standard error, t and p-value. {@code COEF_VIF} +U: k variance
     *       inflation factors. A variable outside the model has those it would get on entering.
     *   <li>{@code SWEPT_USER, int[k + 1]}: 1 for a variable in the model, else -1.
     *   <li>{@code HISTORY_USER, real[k + 1]}: 0 if never in; 0.5 if in from the start; s or -s if last added or
     *       removed at step s.
     *   <li>{@code COV_SWEPT_USER, real[]}: of order k + 1, the cross-products swept on the model: their inverse among
     *       its variables, coefficients between these and the rest, and residual cross-products among the rest.
     * </ul>
     *
     * <p>The warning {@code LINEAR_DEPENDENCE_1} says that a variable of the starting model could not enter.
     *
     * <p>Example: {@code imsl/RegressionStepwise.java}.
     *
     * @param nRows the number of observations, at least 1; unused with {@code INPUT_COV}
     * @param nCandidate the number of candidate variables, at least 1
     * @param x the candidates: nRows by nCandidate, with row stride {@code X_COL_DIM}; it may be null with
     *     {@code INPUT_COV}
     * @param y the nRows responses; it may be null with {@code INPUT_COV}
     * @param options the tags above, each followed by its values
     * @throws ImslsException {@code NO_VARIABLES_ENTERED} if it ends and none ever has; or as {@code regression} does
     */
    public static void regressionStepwise(int nRows, int nCandidate, double @Nullable [] x, double @Nullable [] y,
            Object... options) {
        RegressionStepwise.ROUTINE.call(DOUBLE, options, nRows, nCandidate, x, y);
    }

    /**
     * The float form of {@link #regressionStepwise(int, int, double[], double[], Object...) regressionStepwise}.
     *
     * <p>Example: {@code imsl/RegressionStepwise.java}.
     *
     * @param nRows the number of observations, at least 1; unused with {@code INPUT_COV}
     * @param nCandidate the number of candidate variables, at least 1
     * @param x the candidates: nRows by nCandidate, with row stride {@code X_COL_DIM}; it may be null with
     *     {@code INPUT_COV}
     * @param y the nRows responses; it may be null with {@code INPUT_COV}
     * @param options tags, each followed by its values, as for
     *     {@link #regressionStepwise(int, int, double[], double[], Object...) the main form}
     */
    public static void regressionStepwise(int nRows, int nCandidate, float @Nullable [] x, float @Nullable [] y,
            Object... options) {
        RegressionStepwise.ROUTINE.call(FLOAT, options, nRows, nCandidate, x, y);
    }

    /**
     * {@link #regressionStepwise(int, int, double[], double[], Object...) regressionStepwise} for an array of rows.
     *
     * <p>Example: {@code imsl/RegressionStepwise.java}.
     *
     * @param x the candidates: a row for each observation, all of one length, at least 1
     * @param y the responses, one for each row of x
     * @param options tags, each followed by its values, as for
     *     {@link #regressionStepwise(int, int, double[], double[], Object...) the main form}
     */
    public static void regressionStepwise(double[][] x, double[] y, Object... options) {
        RegressionStepwise.ROUTINE.call(DOUBLE, options, null, null, x, y);
    }

    /**
     * The float form of {@link #regressionStepwise(double[][], double[], Object...) regressionStepwise}.
     *
     * <p>Example: {@code imsl/RegressionStepwise.java}.
     *
     * @param x the candidates: a row for each observation, all of one length, at least 1
     * @param y the responses, one for each row of x
     * @param options tags, each followed by its values, as for
     *     {@link #regressionStepwise(int, int, double[], double[], Object...) the main form}
     */
    public static void regressionStepwise(float[][] x, float[] y, Object... options) {
        RegressionStepwise.ROUTINE.call(FLOAT, options, null, null, x, y);
    }

    /**
     * Fits a linear model by least absolute values, by least Lp norm or by minimax: {@index Lnorm_regression}.
     *
     * <p>The first and the last are solved exactly, and the second to working precision. A regressor that depends on
     * earlier ones has coefficient 0, with the warning {@code RANK_DEFICIENT}. A row that holds NaN is left out. Tied
     * data may have several best fits: for absolute values the note {@code SOLUTION_NOT_UNIQUE} says so, and for
     * minimax nothing does. A search that gives up warns {@code NORM_NOT_CONVERGED}.
     *
     * <ul>
     *   <li>{@code METHOD_LAV}, the default, minimises Σ |e|. {@code METHOD_LLP, real p}, with p from 1 up, minimises
     *       Σ f |√w e|^p. {@code METHOD_LMV} minimises the largest |e|.
     *   <li>{@code X_COL_DIM, int}: the row stride of x; by default nIndependent.
     *   <li>{@code INTERCEPT}, the default, or {@code NO_INTERCEPT}. With it there are m = nIndependent + 1
     *       coefficients.
     *   <li>{@code TOLERANCE, real}, from 0 to 1: a regressor is dependent if √(1 - R²) on the earlier ones is no more
     *       than this, or than rounding; by default 100 ε.
     *   <li>{@code RANK}, {@code ITERATIONS} and {@code N_ROWS_MISSING}, each a {@code Ref<Integer>}.
     *   <li>{@code SEA, Ref<real>}: the least Σ |e|; for {@code METHOD_LAV} only.
     *   <li>{@code MAX_RESIDUAL, Ref<real>}: the least largest |e|; for {@code METHOD_LMV} only.
     * </ul>
     *
     * <p>These are for {@code METHOD_LLP} only, whose p of 1 is least absolute values too. With another method they are
     * the error {@code CONFLICTING_OPTIONS}.
     *
     * <ul>
     *   <li>{@code WEIGHTS, real[nRows]}; {@code FREQUENCIES, real[nRows]}: w and f, each at least 0; by default 1.
     *   <li>{@code EPS, real}, from 0 to 1: the accuracy wanted of the residuals. It never ends the search sooner.
     *   <li>{@code R} +U: m by m, the upper triangle with R'R = X'WX, where W holds f w.
     *   <li>{@code DEGREES_OF_FREEDOM, Ref<real>}: Σ f less the rank.
     *   <li>{@code RESIDUALS} +U: the nRows e, not weighted.
     *   <li>{@code RESIDUALS_LP_NORM, Ref<real>}: the p-th root of the criterion.
     *   <li>{@code SCALE, Ref<real>}: what multiplies (R'R)⁻¹ in the asymptotic covariance; NaN without degrees
     *       of freedom. It is McKean and Schrader's for p = 1, the error mean square for 2, and otherwise
     *       M(2p - 2) / ((p - 1) M(p - 2))², where M(r) is the mean of |√w e|^r. For p between 1 and 2 a residual near
     *       0 takes it near 0.
     * </ul>
     *
     * @param nRows the number of observations, at least 1
     * @param nIndependent the number of regressors: at least 0, or 1 without an intercept
     * @param x the regressors: nRows by nIndependent
     * @param y the nRows responses
     * @param options tags, each followed by its values
     * @return the m coefficients, the intercept first
     */
    public static double @Nullable [] lnormRegression(int nRows, int nIndependent, double[] x, double[] y,
            Object... options) {
        return (double[]) LnormRegression.ROUTINE.call(DOUBLE, options, nRows, nIndependent, x, y);
    }

    /**
     * The float form of {@link #lnormRegression(int, int, double[], double[], Object...) lnormRegression}.
     *
     * @param nRows the number of observations, at least 1
     * @param nIndependent the number of regressors: at least 0, or 1 without an intercept
     * @param x the regressors: nRows by nIndependent
     * @param y the nRows responses
     * @param options tags, each followed by its values, as for
     *     {@link #lnormRegression(int, int, double[], double[], Object...) the main form}
     * @return the m coefficients, the intercept first
     */
    public static float @Nullable [] lnormRegression(int nRows, int nIndependent, float[] x, float[] y,
            Object... options) {
        return (float[]) LnormRegression.ROUTINE.call(FLOAT, options, nRows, nIndependent, x, y);
    }

    /**
     * {@link #lnormRegression(int, int, double[], double[], Object...) lnormRegression} with the sizes taken from the
     * arrays.
     *
     * @param x the regressors: a row for each observation
     * @param y the responses: one for each observation in x
     * @param options tags, each followed by its values, as for
     *     {@link #lnormRegression(int, int, double[], double[], Object...) the main form}
     * @return the m coefficients, the intercept first
     */
    public static double @Nullable [] lnormRegression(double[][] x, double[] y, Object... options) {
        return (double[]) LnormRegression.ROUTINE.call(DOUBLE, options, null, null, x, y);
    }

    /**
     * The float form of {@link #lnormRegression(double[][], double[], Object...) lnormRegression}.
     *
     * @param x the regressors: a row for each observation
     * @param y the responses: one for each observation in x
     * @param options tags, each followed by its values, as for
     *     {@link #lnormRegression(int, int, double[], double[], Object...) the main form}
     * @return the m coefficients, the intercept first
     */
    public static float @Nullable [] lnormRegression(float[][] x, float[] y, Object... options) {
        return (float[]) LnormRegression.ROUTINE.call(FLOAT, options, null, null, x, y);
    }

    /**
     * {@link #lnormRegression(int, int, double[], double[], Object...) lnormRegression} for one regressor.
     *
     * @param x the regressor's value in each observation
     * @param y the responses: one for each observation in x
     * @param options tags, each followed by its values, as for
     *     {@link #lnormRegression(int, int, double[], double[], Object...) the main form}
     * @return the m coefficients, the intercept first
     */
    public static double @Nullable [] lnormRegression(double[] x, double[] y, Object... options) {
        return (double[]) LnormRegression.ROUTINE.call(DOUBLE, options, null, null, x, y);
    }

    /**
     * The float form of {@link #lnormRegression(double[], double[], Object...) lnormRegression}.
     *
     * @param x the regressor's value in each observation
     * @param y the responses: one for each observation in x
     * @param options tags, each followed by its values, as for
     *     {@link #lnormRegression(int, int, double[], double[], Object...) the main form}
     * @return the m coefficients, the intercept first
     */
    public static float @Nullable [] lnormRegression(float[] x, float[] y, Object... options) {
        return (float[]) LnormRegression.ROUTINE.call(FLOAT, options, null, null, x, y);
    }

    /**
     * Fits partial least squares by de Jong's SIMPLS. No value that it uses may be missing. A constant predictor has
     * coefficient 0. Once the fit is that of least squares, any later components are 0.
     *
     * <ul>
     *   <li>{@code N_OBSERVATIONS, int nobs}: the rows to use, from 2 to the default, the lesser of ny and nx.
     *   <li>{@code Y_INDICES, int iy, int[]} and {@code X_INDICES, int ix, int[]}: the columns to use, counted from 0;
     *       by default all.
     *   <li>{@code N_COMPONENTS, int ncomps}: from 1 to the default, ix.
     *   <li>{@code CROSS_VALIDATION, int}: 1, the default, to use as many of them as give the least PRESS, summed over
     *       the responses; 0 to use all.
     *   <li>{@code N_FOLD, int k}: from 2 to nobs; by default 5, or nobs if that is less. The folds are consecutive
     *       blocks of ⌈nobs/k⌉ rows, so rows in a meaningful order should be shuffled first.
     *   <li>{@code SCALE, int}: 0, the default, only to centre x and y; 1 to divide them by their standard deviations
     *       too.
     *   <li>{@code PRINT_LEVEL, int}: 0, the default, for nothing; 1 for the coefficients and any standard errors; 2
     *       for PRESS too.
     *   <li>{@code PREDICTED} and {@code RESIDUALS} <b>+U</b>: nobs by iy, in the units of y.
     *   <li>{@code PRESS} <b>+U</b>: ncomps by iy, the cross-validated sums of squares, in the units of y.
     *   <li>{@code STD_ERRORS} <b>+U</b>: ix by iy, by the jackknife, for the coefficients in the original units. It
     *       needs {@code CROSS_VALIDATION} 0.
     *   <li>{@code STANDARD_COEF} <b>+U</b>: a copy of the result.
     *   <li>{@code INTERCEPT_TERMS} <b>+U</b>: iy, for the coefficients in the original units. With {@code SCALE} 1,
     *       those are the result times the standard deviation of the response over that of the predictor.
     *   <li>{@code WEIGHTS} <b>+U</b>, an output: R, ix by ncomps. {@code X_SCORES} <b>+U</b>: the orthonormal T = X R,
     *       nobs by ncomps. {@code X_LOADINGS} <b>+U</b>: X'T, ix by ncomps. {@code Y_LOADINGS} <b>+U</b>: Q = Y'T, iy
     *       by ncomps, with the largest element of each column positive. {@code Y_SCORES} <b>+U</b>: Y Q, nobs by
     *       ncomps. X and Y are the centred and scaled data. IMSL's signs and lengths for these five are not known.
     * </ul>
     *
     * @param ny the number of rows of y, at least 2
     * @param h the number of columns of y, at least 1
     * @param y the responses, ny by h
     * @param nx the number of rows of x, at least 2
     * @param p the number of columns of x, at least 1; it may exceed nx
     * @param x the predictors, nx by p
     * @param options the tags above, each followed by its values
     * @return the ix by iy coefficients of the centred data; with {@code SCALE} 1, of the standardised data
     */
    public static double @Nullable [] plsRegression(int ny, int h, double[] y, int nx, int p, double[] x,
            Object... options) {
        return (double[]) PlsRegression.ROUTINE.call(DOUBLE, options, ny, h, y, nx, p, x);
    }

    /**
     * The float form of {@link #plsRegression(int, int, double[], int, int, double[], Object...) plsRegression}.
     *
     * @param ny the number of rows of y, at least 2
     * @param h the number of columns of y, at least 1
     * @param y the responses, ny by h
     * @param nx the number of rows of x, at least 2
     * @param p the number of columns of x, at least 1; it may exceed nx
     * @param x the predictors, nx by p
     * @param options tags, each followed by its values, as for {@link #plsRegression(int, int, double[], int, int,
     *     double[], Object...) the main form}
     * @return the ix by iy coefficients of the centred data; with {@code SCALE} 1, of the standardised data
     */
    public static float @Nullable [] plsRegression(int ny, int h, float[] y, int nx, int p, float[] x,
            Object... options) {
        return (float[]) PlsRegression.ROUTINE.call(FLOAT, options, ny, h, y, nx, p, x);
    }

    /**
     * {@link #plsRegression(int, int, double[], int, int, double[], Object...) plsRegression} for arrays of rows.
     *
     * @param y the rows of the responses, at least 2
     * @param x the rows of the predictors, at least 2
     * @param options tags, each followed by its values, as for {@link #plsRegression(int, int, double[], int, int,
     *     double[], Object...) the main form}
     * @return the ix by iy coefficients of the centred data; with {@code SCALE} 1, of the standardised data
     */
    public static double @Nullable [] plsRegression(double[][] y, double[][] x, Object... options) {
        return (double[]) PlsRegression.ROUTINE.call(DOUBLE, options, null, null, y, null, null, x);
    }

    /**
     * The float form of {@link #plsRegression(int, int, double[], int, int, double[], Object...) plsRegression} for
     * arrays of rows.
     *
     * @param y the rows of the responses, at least 2
     * @param x the rows of the predictors, at least 2
     * @param options tags, each followed by its values, as for {@link #plsRegression(int, int, double[], int, int,
     *     double[], Object...) the main form}
     * @return the ix by iy coefficients of the centred data; with {@code SCALE} 1, of the standardised data
     */
    public static float @Nullable [] plsRegression(float[][] y, float[][] x, Object... options) {
        return (float[]) PlsRegression.ROUTINE.call(FLOAT, options, null, null, y, null, null, x);
    }

    /**
     * {@link #plsRegression(int, int, double[], int, int, double[], Object...) plsRegression} for one response and an
     * array of rows.
     *
     * @param y the responses, at least 2
     * @param x the rows of the predictors, at least 2
     * @param options tags, each followed by its values, as for {@link #plsRegression(int, int, double[], int, int,
     *     double[], Object...) the main form}
     * @return the ix by iy coefficients of the centred data; with {@code SCALE} 1, of the standardised data
     */
    public static double @Nullable [] plsRegression(double[] y, double[][] x, Object... options) {
        return (double[]) PlsRegression.ROUTINE.call(DOUBLE, options, null, null, y, null, null, x);
    }

    /**
     * The float form of {@link #plsRegression(int, int, double[], int, int, double[], Object...) plsRegression} for one
     * response and an array of rows.
     *
     * @param y the responses, at least 2
     * @param x the rows of the predictors, at least 2
     * @param options tags, each followed by its values, as for {@link #plsRegression(int, int, double[], int, int,
     *     double[], Object...) the main form}
     * @return the ix by iy coefficients of the centred data; with {@code SCALE} 1, of the standardised data
     */
    public static float @Nullable [] plsRegression(float[] y, float[][] x, Object... options) {
        return (float[]) PlsRegression.ROUTINE.call(FLOAT, options, null, null, y, null, null, x);
    }

    /**
     * Fits y = f(x, θ) by least squares, with a trust-region Levenberg-Marquardt search. It finds a local minimum, so
     * the start matters. Rows that hold NaN are left out.
     *
     * <p>The functions run on the calling thread. What they throw passes through, and leaves the outputs untouched. A
     * NaN or an infinity from one shortens the step. In the float forms they get and give floats, which limits the
     * accuracy. Below, ε is the precision's epsilon, and a parameter's <i>size</i> is the greater of |θ| and 1/s.
     *
     * <ul>
     *   <li>{@code THETA_GUESS, real[p]}: the start; by default zeros.
     *   <li>{@code THETA_SCALE, real[p]}: s, the reciprocals of typical sizes, above 0; by default ones. A step's
     *       length is that of s times it. Without this tag and the next, the trust region takes its shape from the
     *       Jacobian.
     *   <li>{@code INITIAL_TRUST_REGION, real}: the first radius; by default the length of the best step straight
     *       downhill. {@code MAX_STEP, real}: the longest step; by default there is no limit.
     *   <li>{@code JACOBIAN,} {@link NonlinearJacobian}: the derivatives of f or of the residual; one comparison with
     *       differences tells which. By default they come from central differences, whose steps adapt to the model.
     *   <li>{@code GOOD_DIGIT, int}: the correct digits in f; by default all. Give it if f comes from an iteration.
     *   <li>{@code FCN_W_DATA}, {@code JACOBIAN_W_DATA}: a function in place of fcn or of the Jacobian. In C its data
     *       follows; in Java nothing does, since a lambda holds its own.
     *   <li>{@code GRADIENT_EPS, real}: the search ends if each element of the gradient of SSE / 2, times the
     *       parameter's size over SSE, is within this, as are the cosine between the residuals and each column of the
     *       Jacobian, and the relative fall in SSE that a Gauss-Newton step promises. By default ε<sup>1/3</sup>, or
     *       for float ε<sup>1/2</sup>.
     *   <li>{@code STEP_EPS, real}: it ends if a Gauss-Newton step, relative to the sizes, is within this.
     *       {@code SSE_REL_EPS, real}: or if the actual and predicted relative falls in SSE are. By default
     *       ε<sup>2/3</sup>.
     *   <li>{@code SSE_ABS_EPS, real}: or if SSE is; by default ε² times the lesser of 1 and the first SSE. With all
     *       four at 0, it goes on while rounding lets it gain.
     *   <li>{@code TOLERANCE, real}: it gives up if a relative step this small fails; by default 100 ε.
     *   <li>{@code MAX_ITERATIONS}, {@code MAX_SSE_EVALUATIONS}, {@code MAX_JACOBIAN_EVALUATIONS, int}: by default 100,
     *       400 and 400. Differences count towards neither of the last two.
     *   <li>{@code X_COL_DIM, int}: the row stride of x.
     *   <li>{@code PREDICTED} +U, {@code RESIDUAL} +U: f and y - f, n of each. {@code SSE, Ref<real>}.
     *   <li>{@code R} +U: the p by p triangle of the Jacobian's QR factorisation, with a row of zeros for a column that
     *       depends on earlier ones to within its error. {@code R_COL_DIM, int}: its row stride.
     *   <li>{@code R_RANK, Ref<Integer>}; {@code DF, Ref<Integer>}: the complete rows less the rank.
     *   <li>{@code VARIANCE_COVARIANCE_MATRIX} +U: (R'R)⁻¹ SSE / df, p by p; 0 for a dependent column, NaN if df is 0.
     * </ul>
     *
     * <p>A search that has not converged returns its best point and warns: {@code TOO_MANY_ITN};
     * {@code TOO_MANY_JACOBIAN_EVAL}; {@code UNBOUNDED}, if the parameters run off or five steps in a row reach
     * {@code MAX_STEP}; {@code FALSE_CONVERGENCE}, if no step helps though the gradient is not small;
     * {@code LITTLE_FCN_CHANGE}, if SSE has stopped falling where a minimum cannot be confirmed; or
     * {@code RANK_DEFICIENT}, on a plateau or if the data do not determine every parameter. {@code STEP_TOLERANCE} is a
     * note that only the step test was met.
     *
     * <p>Example: {@code imsl/NonlinearRegression.java}.
     *
     * @param fcn the model; may be null if {@code FCN_W_DATA} is given
     * @param nParameters p, the number of parameters, at least 1
     * @param nObservations n, the number of observations, at least 1
     * @param nIndependent the number of independent variables, at least 0
     * @param x their values: nObservations by nIndependent
     * @param y the nObservations responses
     * @param options the tags above, each followed by its values
     * @return the p estimates
     * @throws ImslsException {@code TOO_MANY_FCN_EVAL}; {@code ALL_OBSERVATIONS_MISSING}; {@code NOT_FINITE} if f or a
     *     derivative is not finite at the start
     */
    public static double @Nullable [] nonlinearRegression(@Nullable NonlinearModel fcn, int nParameters,
            int nObservations, int nIndependent, double[] x, double[] y, Object... options) {
        return (double[]) NonlinearRegression.ROUTINE.call(DOUBLE, options, fcn, nParameters, nObservations,
                nIndependent, x, y);
    }

    /**
     * The float form of
     * {@link #nonlinearRegression(NonlinearModel, int, int, int, double[], double[], Object...) nonlinearRegression}.
     *
     * <p>Example: {@code imsl/NonlinearRegression.java}.
     *
     * @param fcn the model; may be null if {@code FCN_W_DATA} is given
     * @param nParameters p, the number of parameters, at least 1
     * @param nObservations n, the number of observations, at least 1
     * @param nIndependent the number of independent variables, at least 0
     * @param x their values: nObservations by nIndependent
     * @param y the nObservations responses
     * @param options tags, each followed by its values, as for
     *     {@link #nonlinearRegression(NonlinearModel, int, int, int, double[], double[], Object...) the main form}
     * @return the p estimates
     */
    public static float @Nullable [] nonlinearRegression(NonlinearModel.@Nullable OfFloat fcn, int nParameters,
            int nObservations, int nIndependent, float[] x, float[] y, Object... options) {
        return (float[]) NonlinearRegression.ROUTINE.call(FLOAT, options, fcn, nParameters, nObservations, nIndependent,
                x, y);
    }

    /**
     * {@link #nonlinearRegression(NonlinearModel, int, int, int, double[], double[], Object...) nonlinearRegression}
     * for an array of rows.
     *
     * <p>Example: {@code imsl/NonlinearRegression.java}.
     *
     * @param fcn the model; may be null if {@code FCN_W_DATA} is given
     * @param nParameters p, the number of parameters, at least 1
     * @param x the independent variables: a row for each observation, all of one length
     * @param y the responses, one for each row of x
     * @param options tags, each followed by its values, as for
     *     {@link #nonlinearRegression(NonlinearModel, int, int, int, double[], double[], Object...) the main form}
     * @return the p estimates
     */
    public static double @Nullable [] nonlinearRegression(@Nullable NonlinearModel fcn, int nParameters, double[][] x,
            double[] y, Object... options) {
        return (double[]) NonlinearRegression.ROUTINE.call(DOUBLE, options, fcn, nParameters, null, null, x, y);
    }

    /**
     * The float form of {@link #nonlinearRegression(NonlinearModel, int, double[][], double[], Object...)
     * nonlinearRegression}.
     *
     * <p>Example: {@code imsl/NonlinearRegression.java}.
     *
     * @param fcn the model; may be null if {@code FCN_W_DATA} is given
     * @param nParameters p, the number of parameters, at least 1
     * @param x the independent variables: a row for each observation, all of one length
     * @param y the responses, one for each row of x
     * @param options tags, each followed by its values, as for
     *     {@link #nonlinearRegression(NonlinearModel, int, int, int, double[], double[], Object...) the main form}
     * @return the p estimates
     */
    public static float @Nullable [] nonlinearRegression(NonlinearModel.@Nullable OfFloat fcn, int nParameters,
            float[][] x, float[] y, Object... options) {
        return (float[]) NonlinearRegression.ROUTINE.call(FLOAT, options, fcn, nParameters, null, null, x, y);
    }

    /**
     * Fits a polynomial by weighted least squares, without forming powers of x. Rows that hold NaN are left out.
     *
     * <ul>
     *   <li>{@code WEIGHTS, real[]}: by default all 1.
     *   <li>{@code SSQ_POLY} +U: for each degree from 1, a row of df, sequential sum of squares, F and p-value.
     *       {@code SSQ_POLY_COL_DIM, int}: their row stride.
     *   <li>{@code SSQ_LOF} +U: the same for the lack of fit of each degree, against the pure error among equal x.
     *       {@code SSQ_LOF_COL_DIM, int}: their row stride.
     *   <li>{@code DF_PURE_ERROR, Ref<Integer>}; {@code SSQ_PURE_ERROR, Ref<real>}.
     *   <li>{@code X_MEAN, Ref<real>}; {@code X_VARIANCE, Ref<real>}: weighted, the variance with divisor n - 1.
     *   <li>{@code ANOVA_TABLE} +U: the <a href="#anova">ANOVA table</a>. {@code RESIDUAL} +U: nObservations.
     *   <li>{@code POLY_REGRESSION_INFO, Ref<PolyRegressionInfo>}: the fit, for {@code polyPrediction}.
     * </ul>
     *
     * <p>With the warnings {@code CONSTANT_YVALUES}, {@code FEW_DISTINCT_XVALUES} and {@code PERFECT_FIT}, a lower
     * degree is fitted and the higher coefficients are 0.
     *
     * <p>Example: {@code imsl/PolyRegression.java}.
     *
     * @param nObservations the number of observations, at least 1
     * @param x the nObservations values of the variable, not all equal
     * @param y the nObservations responses
     * @param degree the degree of the polynomial, at least 0
     * @param options the tags above, each followed by its values
     * @return the degree + 1 coefficients of the powers of x, constant first
     * @throws ImslsException {@code NONNEG_WEIGHT_REQUEST_2}, {@code ALL_OBSERVATIONS_MISSING} or
     *     {@code CONSTANT_XVALUES}
     */
    public static double @Nullable [] polyRegression(int nObservations, double[] x, double[] y, int degree,
            Object... options) {
        return (double[]) Polynomials.REGRESSION.call(DOUBLE, options, nObservations, x, y, degree);
    }

    /**
     * The float form of {@link #polyRegression(int, double[], double[], int, Object...) polyRegression}.
     *
     * <p>Example: {@code imsl/PolyRegression.java}.
     *
     * @param nObservations the number of observations, at least 1
     * @param x the nObservations values of the variable, not all equal
     * @param y the nObservations responses
     * @param degree the degree of the polynomial, at least 0
     * @param options tags, each followed by its values, as for
     *     {@link #polyRegression(int, double[], double[], int, Object...) the main form}
     * @return the degree + 1 coefficients of the powers of x, constant first
     */
    public static float @Nullable [] polyRegression(int nObservations, float[] x, float[] y, int degree,
            Object... options) {
        return (float[]) Polynomials.REGRESSION.call(FLOAT, options, nObservations, x, y, degree);
    }

    /**
     * {@link #polyRegression(int, double[], double[], int, Object...) polyRegression} for whole arrays.
     *
     * <p>Example: {@code imsl/PolyRegression.java}.
     *
     * @param x the variable's value in each observation, not all equal
     * @param y the responses, as many as x has values
     * @param degree the degree of the polynomial, at least 0
     * @param options tags, each followed by its values, as for
     *     {@link #polyRegression(int, double[], double[], int, Object...) the main form}
     * @return the degree + 1 coefficients of the powers of x, constant first
     */
    public static double @Nullable [] polyRegression(double[] x, double[] y, int degree, Object... options) {
        return (double[]) Polynomials.REGRESSION.call(DOUBLE, options, null, x, y, degree);
    }

    /**
     * The float form of {@link #polyRegression(double[], double[], int, Object...) polyRegression}.
     *
     * <p>Example: {@code imsl/PolyRegression.java}.
     *
     * @param x the variable's value in each observation, not all equal
     * @param y the responses, as many as x has values
     * @param degree the degree of the polynomial, at least 0
     * @param options tags, each followed by its values, as for
     *     {@link #polyRegression(int, double[], double[], int, Object...) the main form}
     * @return the degree + 1 coefficients of the powers of x, constant first
     */
    public static float @Nullable [] polyRegression(float[] x, float[] y, int degree, Object... options) {
        return (float[]) Polynomials.REGRESSION.call(FLOAT, options, null, x, y, degree);
    }

    /**
     * Computes predictions, intervals and case diagnostics from a fitted polynomial. It has the formulas and warnings
     * of {@link #regressionPrediction(RegressionInfo, int, double[], Object...) regressionPrediction}, and these of its
     * tags: {@code WEIGHTS}, {@code Y}, {@code CONFIDENCE} and all the outputs.
     *
     * @param polyInfo a fit, from {@code IMSLS_POLY_REGRESSION_INFO}
     * @param nPredict the number of points to predict at, at least 1
     * @param x the nPredict values of the variable
     * @param options the tags named above, each followed by its values
     * @return the predictions, one for each point
     * @throws ImslsException {@code NEG_WEIGHT} for a negative weight
     */
    public static double @Nullable [] polyPrediction(PolyRegressionInfo polyInfo, int nPredict, double[] x,
            Object... options) {
        return (double[]) Polynomials.PREDICTION.call(DOUBLE, options, polyInfo, nPredict, x);
    }

    /**
     * The float form of {@link #polyPrediction(PolyRegressionInfo, int, double[], Object...) polyPrediction}.
     *
     * @param polyInfo a fit, from {@code IMSLS_POLY_REGRESSION_INFO}
     * @param nPredict the number of points to predict at, at least 1
     * @param x the nPredict values of the variable
     * @param options tags, each followed by its values, as for
     *     {@link #polyPrediction(PolyRegressionInfo, int, double[], Object...) the main form}
     * @return the predictions, one for each point
     */
    public static float @Nullable [] polyPrediction(PolyRegressionInfo polyInfo, int nPredict, float[] x,
            Object... options) {
        return (float[]) Polynomials.PREDICTION.call(FLOAT, options, polyInfo, nPredict, x);
    }

    /**
     * {@link #polyPrediction(PolyRegressionInfo, int, double[], Object...) polyPrediction} for a whole array.
     *
     * @param polyInfo a fit, from {@code IMSLS_POLY_REGRESSION_INFO}
     * @param x the values of the variable to predict at, at least one
     * @param options tags, each followed by its values, as for
     *     {@link #polyPrediction(PolyRegressionInfo, int, double[], Object...) the main form}
     * @return the predictions, one for each point
     */
    public static double @Nullable [] polyPrediction(PolyRegressionInfo polyInfo, double[] x, Object... options) {
        return (double[]) Polynomials.PREDICTION.call(DOUBLE, options, polyInfo, null, x);
    }

    /**
     * The float form of {@link #polyPrediction(PolyRegressionInfo, double[], Object...) polyPrediction}.
     *
     * @param polyInfo a fit, from {@code IMSLS_POLY_REGRESSION_INFO}
     * @param x the values of the variable to predict at, at least one
     * @param options tags, each followed by its values, as for
     *     {@link #polyPrediction(PolyRegressionInfo, int, double[], Object...) the main form}
     * @return the predictions, one for each point
     */
    public static float @Nullable [] polyPrediction(PolyRegressionInfo polyInfo, float[] x, Object... options) {
        return (float[]) Polynomials.PREDICTION.call(FLOAT, options, polyInfo, null, x);
    }

    /**
     * Analyses a one-way classification. Responses that are NaN are left out.
     *
     * <ul>
     *   <li>{@code ANOVA_TABLE} +U: the <a href="#anova">ANOVA table</a>.
     *   <li>{@code GROUP_MEANS}, {@code GROUP_STD_DEVS} and, of ints, {@code GROUP_COUNTS}, all +U: nGroups each.
     *   <li>One of {@code TUKEY} (Tukey-Kramer), {@code DUNN_SIDAK}, {@code BONFERRONI}, {@code SCHEFFE} and
     *       {@code ONE_AT_A_TIME}, all +U: for each pair (1, 2), (1, 3), ..., (2, 3), ... a row of the two groups, the
     *       first mean less the second, and the lower and upper limit of that difference.
     *   <li>{@code CONFIDENCE, real}: in percent, by default 95: from 90 to below 99 for Tukey, else from 0 to below
     *       100.
     * </ul>
     *
     * @param nGroups the number of groups, at least 2
     * @param n the nGroups sizes of the groups, each at least 0
     * @param y the responses, group after group: as many as the sum of n
     * @param options the tags above, each followed by its values
     * @return the p-value of F
     * @throws ImslsException {@code ALL_OBSERVATIONS_MISSING}
     */
    public static double anovaOneway(int nGroups, int[] n, double[] y, Object... options) {
        return real(AnovaOneway.ROUTINE.call(DOUBLE, options, nGroups, n, y));
    }

    /**
     * The float form of {@link #anovaOneway(int, int[], double[], Object...) anovaOneway}.
     *
     * @param nGroups the number of groups, at least 2
     * @param n the nGroups sizes of the groups, each at least 0
     * @param y the responses, group after group: as many as the sum of n
     * @param options tags, each followed by its values, as for
     *     {@link #anovaOneway(int, int[], double[], Object...) the main form}
     * @return the p-value of F
     */
    public static float anovaOneway(int nGroups, int[] n, float[] y, Object... options) {
        return (float) real(AnovaOneway.ROUTINE.call(FLOAT, options, nGroups, n, y));
    }

    /**
     * {@link #anovaOneway(int, int[], double[], Object...) anovaOneway} for whole arrays.
     *
     * @param n the sizes of the groups, of which there are at least 2; each at least 0
     * @param y the responses, group after group: as many as the sum of n
     * @param options tags, each followed by its values, as for
     *     {@link #anovaOneway(int, int[], double[], Object...) the main form}
     * @return the p-value of F
     */
    public static double anovaOneway(int[] n, double[] y, Object... options) {
        return real(AnovaOneway.ROUTINE.call(DOUBLE, options, null, n, y));
    }

    /**
     * The float form of {@link #anovaOneway(int[], double[], Object...) anovaOneway}.
     *
     * @param n the sizes of the groups, of which there are at least 2; each at least 0
     * @param y the responses, group after group: as many as the sum of n
     * @param options tags, each followed by its values, as for
     *     {@link #anovaOneway(int, int[], double[], Object...) the main form}
     * @return the p-value of F
     */
    public static float anovaOneway(int[] n, float[] y, Object... options) {
        return (float) real(AnovaOneway.ROUTINE.call(FLOAT, options, null, n, y));
    }

    /**
     * Analyses a balanced factorial design with fixed effects. Effects come in the order A, B, C, AB, AC, BC, ABC.
     *
     * <ul>
     *   <li>{@code PURE_ERROR} (the default): the last subscript counts replicates; or {@code POOL_INTERACTIONS}: it is
     *       a factor too.
     *   <li>{@code MODEL_ORDER, int}: the most factors in an effect, from 1 to the default, nSubscripts - 1. Higher
     *       interactions go into the error.
     *   <li>{@code ANOVA_TABLE} +U: the <a href="#anova">ANOVA table</a>.
     *   <li>{@code TEST_EFFECTS} +U: for each effect, a row of df, sum of squares, F and p-value.
     *   <li>{@code MEANS} +U: the grand mean, then the means of the effects of every order, the last factor varying
     *       fastest: the product over the factors of their levels + 1.
     * </ul>
     *
     * @param nSubscripts the number of subscripts of a response, at least 2: the factors, and one for any replicates
     * @param nLevels the levels of each of the nSubscripts subscripts, at least 2 for a factor
     * @param y the responses, as many as the product of nLevels and none missing, the first subscript varying slowest
     * @param options the tags above, each followed by its values
     * @return the p-value of the overall F
     */
    public static double anovaFactorial(int nSubscripts, int[] nLevels, double[] y, Object... options) {
        return real(AnovaFactorial.ROUTINE.call(DOUBLE, options, nSubscripts, nLevels, y));
    }

    /**
     * The float form of {@link #anovaFactorial(int, int[], double[], Object...) anovaFactorial}.
     *
     * @param nSubscripts the number of subscripts of a response, at least 2: the factors, and one for any replicates
     * @param nLevels the levels of each of the nSubscripts subscripts, at least 2 for a factor
     * @param y the responses, as many as the product of nLevels and none missing, the first subscript varying slowest
     * @param options tags, each followed by its values, as for
     *     {@link #anovaFactorial(int, int[], double[], Object...) the main form}
     * @return the p-value of the overall F
     */
    public static float anovaFactorial(int nSubscripts, int[] nLevels, float[] y, Object... options) {
        return (float) real(AnovaFactorial.ROUTINE.call(FLOAT, options, nSubscripts, nLevels, y));
    }

    /**
     * {@link #anovaFactorial(int, int[], double[], Object...) anovaFactorial} for whole arrays.
     *
     * @param nLevels the levels of each subscript, at least 2 for a factor; there are at least 2 subscripts
     * @param y the responses, as many as the product of nLevels and none missing, the first subscript varying slowest
     * @param options tags, each followed by its values, as for
     *     {@link #anovaFactorial(int, int[], double[], Object...) the main form}
     * @return the p-value of the overall F
     */
    public static double anovaFactorial(int[] nLevels, double[] y, Object... options) {
        return real(AnovaFactorial.ROUTINE.call(DOUBLE, options, null, nLevels, y));
    }

    /**
     * The float form of {@link #anovaFactorial(int[], double[], Object...) anovaFactorial}.
     *
     * @param nLevels the levels of each subscript, at least 2 for a factor; there are at least 2 subscripts
     * @param y the responses, as many as the product of nLevels and none missing, the first subscript varying slowest
     * @param options tags, each followed by its values, as for
     *     {@link #anovaFactorial(int, int[], double[], Object...) the main form}
     * @return the p-value of the overall F
     */
    public static float anovaFactorial(int[] nLevels, float[] y, Object... options) {
        return (float) real(AnovaFactorial.ROUTINE.call(FLOAT, options, null, nLevels, y));
    }

    /**
     * Fits a one-way analysis of covariance: an intercept for each of g groups, and p slopes that all of them share.
     *
     * <p>A case that holds NaN is left out. A covariate that depends on the groups and the earlier covariates gets
     * slope 0 and the warning {@code RANK_DEFICIENT}; so does one that is dependent within a group, in that group's own
     * regression. A group with no usable case is the fatal {@code ALL_OBSERVATIONS_MISSING}.
     *
     * <ul>
     *   <li>{@code N_MISSING, Ref<Integer>}: the number of cases left out.
     *   <li>{@code ADJ_ANOVA} +U: 4 by 2. The rows are df, sum of squares, F and p-value; the columns are groups after
     *   covariates, and covariates after groups.
     *   <li>{@code PARALLEL_TESTS} +U: 10. The df that separate slopes add, the error df with separate slopes, and that
     *   with parallel ones (0 to 2); their sums of squares (3 to 5); the first two mean squares (6, 7); F and its
     *   p-value (8, 9).
     *   <li>{@code XYMEAN} +U: g + 1 by p + 3. For each group and then for all: the count, the means of the covariates,
     *   the mean response, and the adjusted mean, which is the fit at the overall means of the covariates.
     *   <li>{@code COV_MEANS} +U: g by g, the covariances of the adjusted means.
     *   <li>{@code COEF} +U: g + p by 4. For the intercepts and then the slopes: estimate, standard error, t and
     *   two-sided p-value.
     *   <li>{@code COV_COEF} +U, {@code R_MATRIX} +U: g + p square. The covariances of those estimates, and the upper
     *   triangular factor of the indicators and covariates.
     *   <li>{@code COEF_TABLES} +U: g by p + 1 by 4. The same four for the intercept and slopes of each group's own
     *   regression.
     *   <li>{@code REG_ANOVA} +U: g by 15, the ANOVA tables of those regressions.
     * </ul>
     *
     * <p>Example: {@code imsl/Ancovar.java}.
     *
     * @param ngroup the number of groups g, at least 1
     * @param ncov the number of covariates p, at least 1
     * @param ni the number of cases in each group, at least 1
     * @param y the responses, group after group: as many as the sum of ni
     * @param x a row of ncov covariates for each response
     * @param options the tags above, each followed by its values
     * @return the <a href="#anova">ANOVA table</a> of groups and covariates together
     */
    public static double @Nullable [] ancovar(int ngroup, int ncov, int[] ni, double[] y, double[] x,
            Object... options) {
        return (double[]) Ancovar.ROUTINE.call(DOUBLE, options, ngroup, ncov, ni, y, x);
    }

    /**
     * The float form of {@link #ancovar(int, int, int[], double[], double[], Object...) ancovar}.
     *
     * <p>Example: {@code imsl/Ancovar.java}.
     *
     * @param ngroup the number of groups g, at least 1
     * @param ncov the number of covariates p, at least 1
     * @param ni the number of cases in each group, at least 1
     * @param y the responses, group after group: as many as the sum of ni
     * @param x a row of ncov covariates for each response
     * @param options tags, each followed by its values, as for {@link #ancovar(int, int, int[], double[], double[],
     *     Object...) the main form}
     * @return the <a href="#anova">ANOVA table</a> of groups and covariates together
     */
    public static float @Nullable [] ancovar(int ngroup, int ncov, int[] ni, float[] y, float[] x, Object... options) {
        return (float[]) Ancovar.ROUTINE.call(FLOAT, options, ngroup, ncov, ni, y, x);
    }

    /**
     * {@link #ancovar(int, int, int[], double[], double[], Object...) ancovar} for whole arrays.
     *
     * <p>Example: {@code imsl/Ancovar.java}.
     *
     * @param ni the number of cases in each group, at least 1
     * @param y the responses, group after group: as many as the sum of ni
     * @param x a row of covariates for each response
     * @param options tags, each followed by its values, as for {@link #ancovar(int, int, int[], double[], double[],
     *     Object...) the main form}
     * @return the <a href="#anova">ANOVA table</a> of groups and covariates together
     */
    public static double @Nullable [] ancovar(int[] ni, double[] y, double[][] x, Object... options) {
        return (double[]) Ancovar.ROUTINE.call(DOUBLE, options, null, null, ni, y, x);
    }

    /**
     * The float form of {@link #ancovar(int[], double[], double[][], Object...) ancovar}.
     *
     * <p>Example: {@code imsl/Ancovar.java}.
     *
     * @param ni the number of cases in each group, at least 1
     * @param y the responses, group after group: as many as the sum of ni
     * @param x a row of covariates for each response
     * @param options tags, each followed by its values, as for {@link #ancovar(int, int, int[], double[], double[],
     *     Object...) the main form}
     * @return the <a href="#anova">ANOVA table</a> of groups and covariates together
     */
    public static float @Nullable [] ancovar(int[] ni, float[] y, float[][] x, Object... options) {
        return (float[]) Ancovar.ROUTINE.call(FLOAT, options, null, null, ni, y, x);
    }

    /**
     * Analyses a completely nested random model, with equal or unequal numbers in the subgroups.
     *
     * <p>The variance components come from equating the mean squares to their expectations, and can be negative. F is a
     * factor's mean square over that of the next factor in. With unequal numbers that test is exact for the innermost
     * factor only.
     *
     * <p>The limits of the error variance come from chi-squared. Those of a component (MS₁ - MS₂)/c are Williams's,
     * (MS₁ - F MS₂) df₁/(c χ²), and at least 0. With unequal numbers they are approximate, and NaN for a component that
     * is not of that form.
     *
     * <ul>
     *   <li>{@code ANOVA_TABLE} +U: the <a href="#anova">ANOVA table</a> of all the factors against the error.
     *   <li>{@code CONFIDENCE, real}: of the limits, in percent; by default 95.
     *   <li>{@code VARIANCE_COMPONENTS} +U: nFactors by 9. From the outermost factor to the error: df, sum of squares,
     *   mean square, F, p-value, the component, its percent of the total (in which a negative one counts as 0), and its
     *   lower and upper limit. What does not apply is NaN.
     *   <li>{@code EMS} +U: nFactors (nFactors + 1)/2. For each of those rows, the multiples in its expected mean
     *   square of the components, from the error outwards to its own.
     *   <li>{@code Y_MEANS} +U: the grand mean, then the means of the subgroups of each factor but the error.
     * </ul>
     *
     * @param nFactors the number of factors with the error, at least 2
     * @param equalOption 1 for equal numbers in the subgroups, 0 for any
     * @param nLevels for equal numbers, the levels of each factor, at least 2 but for the error. Otherwise, factor
     *     after factor, its levels within each subgroup of the one before, at least 1 and, but for the error, not all
     *     1: two groups of 5 and 10 responses are 2, 5, 10
     * @param y the responses, none missing, the last subscript varying fastest
     * @param options the tags above, each followed by its values
     * @return the p-value of the overall F
     */
    public static double anovaNested(int nFactors, int equalOption, int[] nLevels, double[] y, Object... options) {
        return real(RandomEffects.NESTED.call(DOUBLE, options, nFactors, equalOption, nLevels, y));
    }

    /**
     * The float form of {@link #anovaNested(int, int, int[], double[], Object...) anovaNested}.
     *
     * @param nFactors the number of factors with the error, at least 2
     * @param equalOption 1 for equal numbers in the subgroups, 0 for any
     * @param nLevels for equal numbers, the levels of each factor, at least 2 but for the error. Otherwise, factor
     *     after factor, its levels within each subgroup of the one before, at least 1 and, but for the error, not all
     *     1: two groups of 5 and 10 responses are 2, 5, 10
     * @param y the responses, none missing, the last subscript varying fastest
     * @param options tags, each followed by its values, as for {@link #anovaNested(int, int, int[], double[],
     *     Object...) the main form}
     * @return the p-value of the overall F
     */
    public static float anovaNested(int nFactors, int equalOption, int[] nLevels, float[] y, Object... options) {
        return (float) real(RandomEffects.NESTED.call(FLOAT, options, nFactors, equalOption, nLevels, y));
    }

    /**
     * Analyses a balanced complete design of fixed and random effects, crossed or nested.
     *
     * <p>An effect takes every factorial term made of its factors that no earlier effect has taken, so the effects {1}
     * and {1, 2} nest factor 2 in factor 1. What is left is error. An effect is random if it is listed or has a random
     * factor. F divides its mean square by the one whose expectation lacks only the effect's own term; where there is
     * none, F, its p-value and the limits are NaN.
     *
     * <ul>
     *   <li>{@code MODEL, int}: 0, the default, for Searle's unrestricted model; 1 for Scheffé's, in which a random
     *   effect sums to zero over each fixed factor that it is crossed with. Model 1 needs the random factors, so a
     *   negative nRandom is refused with it.
     *   <li>{@code ANOVA_TABLE} +U: the <a href="#anova">ANOVA table</a> of all the effects against the error.
     *   <li>{@code CONFIDENCE, real}: of the limits, in percent; by default 95.
     *   <li>{@code VARIANCE_COMPONENTS} +U: for each of the e effects and then the error, the 9 columns of
     *   {@link #anovaNested(int, int, int[], double[], Object...) anovaNested}. The last four are NaN for a fixed
     *   effect.
     *   <li>{@code EMS} +U: (e + 1)(e + 2)/2. For each of those rows, the multiples in its expected mean square of the
     *   error, of the last effect, and so on back to its own.
     *   <li>{@code Y_MEANS} +U: the grand mean, then the means of A, B, C, AB, AC, BC, ABC and so on: the product, over
     *   all factors but the last, of their levels + 1.
     * </ul>
     *
     * @param nFactors the number of factors with the error, at least 2
     * @param nLevels the levels of each factor, at least 2; the last, which is the error, may have 1
     * @param y the responses, as many as the product of nLevels and none missing, the last subscript varying fastest
     * @param nRandom the number of random factors, or minus the number of random effects
     * @param indexRandomFactor those factors or effects, counted from 1; unused if nRandom is 0
     * @param nModelEffects the number of effects e, without the mean and the error; at least 1
     * @param nFactorsPerEffect the number of factors in each effect
     * @param indexFactorPerEffect the factors of each effect in turn, counted from 1; an effect must come before any
     *     that contains it
     * @param options the tags above, each followed by its values
     * @return the p-value of the overall F
     */
    public static double anovaBalanced(int nFactors, int[] nLevels, double[] y, int nRandom,
            int @Nullable [] indexRandomFactor, int nModelEffects, int[] nFactorsPerEffect, int[] indexFactorPerEffect,
            Object... options) {
        return real(RandomEffects.BALANCED.call(DOUBLE, options, nFactors, nLevels, y, nRandom, indexRandomFactor,
                nModelEffects, nFactorsPerEffect, indexFactorPerEffect));
    }

    /**
     * The float form of {@link #anovaBalanced(int, int[], double[], int, int[], int, int[], int[], Object...)
     * anovaBalanced}.
     *
     * @param nFactors the number of factors with the error, at least 2
     * @param nLevels the levels of each factor, at least 2; the last, which is the error, may have 1
     * @param y the responses, as many as the product of nLevels and none missing, the last subscript varying fastest
     * @param nRandom the number of random factors, or minus the number of random effects
     * @param indexRandomFactor those factors or effects, counted from 1; unused if nRandom is 0
     * @param nModelEffects the number of effects e, without the mean and the error; at least 1
     * @param nFactorsPerEffect the number of factors in each effect
     * @param indexFactorPerEffect the factors of each effect in turn, counted from 1; an effect must come before any
     *     that contains it
     * @param options tags, each followed by its values, as for {@link #anovaBalanced(int, int[], double[], int, int[],
     *     int, int[], int[], Object...) the main form}
     * @return the p-value of the overall F
     */
    public static float anovaBalanced(int nFactors, int[] nLevels, float[] y, int nRandom,
            int @Nullable [] indexRandomFactor, int nModelEffects, int[] nFactorsPerEffect, int[] indexFactorPerEffect,
            Object... options) {
        return (float) real(RandomEffects.BALANCED.call(FLOAT, options, nFactors, nLevels, y, nRandom,
                indexRandomFactor, nModelEffects, nFactorsPerEffect, indexFactorPerEffect));
    }

    /**
     * {@link #anovaBalanced(int, int[], double[], int, int[], int, int[], int[], Object...) anovaBalanced} for whole
     * arrays.
     *
     * @param nLevels the levels of each factor, at least 2; the last, which is the error, may have 1
     * @param y the responses, as many as the product of nLevels and none missing, the last subscript varying fastest
     * @param nRandom the number of random factors, or minus the number of random effects
     * @param indexRandomFactor those factors or effects, counted from 1; unused if nRandom is 0
     * @param nFactorsPerEffect the number of factors in each effect
     * @param indexFactorPerEffect the factors of each effect in turn, counted from 1; an effect must come before any
     *     that contains it
     * @param options tags, each followed by its values, as for {@link #anovaBalanced(int, int[], double[], int, int[],
     *     int, int[], int[], Object...) the main form}
     * @return the p-value of the overall F
     */
    public static double anovaBalanced(int[] nLevels, double[] y, int nRandom, int @Nullable [] indexRandomFactor,
            int[] nFactorsPerEffect, int[] indexFactorPerEffect, Object... options) {
        return real(RandomEffects.BALANCED.call(DOUBLE, options, null, nLevels, y, nRandom, indexRandomFactor, null,
                nFactorsPerEffect, indexFactorPerEffect));
    }

    /**
     * The float form of {@link #anovaBalanced(int[], double[], int, int[], int[], int[], Object...) anovaBalanced}.
     *
     * @param nLevels the levels of each factor, at least 2; the last, which is the error, may have 1
     * @param y the responses, as many as the product of nLevels and none missing, the last subscript varying fastest
     * @param nRandom the number of random factors, or minus the number of random effects
     * @param indexRandomFactor those factors or effects, counted from 1; unused if nRandom is 0
     * @param nFactorsPerEffect the number of factors in each effect
     * @param indexFactorPerEffect the factors of each effect in turn, counted from 1; an effect must come before any
     *     that contains it
     * @param options tags, each followed by its values, as for {@link #anovaBalanced(int, int[], double[], int, int[],
     *     int, int[], int[], Object...) the main form}
     * @return the p-value of the overall F
     */
    public static float anovaBalanced(int[] nLevels, float[] y, int nRandom, int @Nullable [] indexRandomFactor,
            int[] nFactorsPerEffect, int[] indexFactorPerEffect, Object... options) {
        return (float) real(RandomEffects.BALANCED.call(FLOAT, options, null, nLevels, y, nRandom, indexRandomFactor,
                null, nFactorsPerEffect, indexFactorPerEffect));
    }

    /**
     * Finds the groups of means that cannot be told apart.
     *
     * <ul>
     *   <li>{@code SNK} (Student-Newman-Keuls, the default), {@code LSD}, {@code TUKEY} or {@code BONFERRONI}.
     *   <li>{@code ALPHA, real}: the significance level, from 0.01, the default, to 0.10.
     * </ul>
     *
     * <p>Example: {@code imsl/MultipleComparisons.java}.
     *
     * @param nGroups the number of means, at least 2
     * @param means the nGroups means, in any order, all finite
     * @param df the degrees of freedom of stdError, at least 1
     * @param stdError the standard error of one mean, above 0
     * @param options the tags above, each followed by its values
     * @return nGroups - 1 sizes: j at index i says that the j means from the (i + 1)th smallest up are declared equal,
     *     and 0 that no group starts there
     */
    public static int @Nullable [] multipleComparisons(int nGroups, double[] means, int df, double stdError,
            Object... options) {
        return (int[]) MultipleComparisons.ROUTINE.call(DOUBLE, options, nGroups, means, df, stdError);
    }

    /**
     * The float form of {@link #multipleComparisons(int, double[], int, double, Object...) multipleComparisons}.
     *
     * <p>Example: {@code imsl/MultipleComparisons.java}.
     *
     * @param nGroups the number of means, at least 2
     * @param means the nGroups means, in any order, all finite
     * @param df the degrees of freedom of stdError, at least 1
     * @param stdError the standard error of one mean, above 0
     * @param options tags, each followed by its values, as for
     *     {@link #multipleComparisons(int, double[], int, double, Object...) the main form}
     * @return nGroups - 1 sizes: j at index i says that the j means from the (i + 1)th smallest up are declared equal,
     *     and 0 that no group starts there
     */
    public static int @Nullable [] multipleComparisons(int nGroups, float[] means, int df, float stdError,
            Object... options) {
        return (int[]) MultipleComparisons.ROUTINE.call(FLOAT, options, nGroups, means, df, stdError);
    }

    /**
     * {@link #multipleComparisons(int, double[], int, double, Object...) multipleComparisons} for a whole array.
     *
     * <p>Example: {@code imsl/MultipleComparisons.java}.
     *
     * @param means the nGroups means, at least 2, in any order, all finite
     * @param df the degrees of freedom of stdError, at least 1
     * @param stdError the standard error of one mean, above 0
     * @param options tags, each followed by its values, as for
     *     {@link #multipleComparisons(int, double[], int, double, Object...) the main form}
     * @return nGroups - 1 sizes: j at index i says that the j means from the (i + 1)th smallest up are declared equal,
     *     and 0 that no group starts there
     */
    public static int @Nullable [] multipleComparisons(double[] means, int df, double stdError, Object... options) {
        return (int[]) MultipleComparisons.ROUTINE.call(DOUBLE, options, null, means, df, stdError);
    }

    /**
     * The float form of {@link #multipleComparisons(double[], int, double, Object...) multipleComparisons}.
     *
     * <p>Example: {@code imsl/MultipleComparisons.java}.
     *
     * @param means the nGroups means, at least 2, in any order, all finite
     * @param df the degrees of freedom of stdError, at least 1
     * @param stdError the standard error of one mean, above 0
     * @param options tags, each followed by its values, as for
     *     {@link #multipleComparisons(int, double[], int, double, Object...) the main form}
     * @return nGroups - 1 sizes: j at index i says that the j means from the (i + 1)th smallest up are declared equal,
     *     and 0 that no group starts there
     */
    public static int @Nullable [] multipleComparisons(float[] means, int df, float stdError, Object... options) {
        return (int[]) MultipleComparisons.ROUTINE.call(FLOAT, options, null, means, df, stdError);
    }

    /**
     * Prints a matrix under a title, in blocks as wide as the page, to the current {@link System#out} or the file that
     * {@link #outputFile outputFile} has set. A newline in the title or in a label starts a new line.
     *
     * <ul>
     *   <li>{@code A_COL_DIM, int}: the row stride; by default nca.
     *   <li>{@code TRANSPOSE}: prints the transpose, to which the options below then refer.
     *   <li>{@code PRINT_ALL} (the default), {@code PRINT_LOWER}, {@code PRINT_UPPER}, {@code PRINT_LOWER_NO_DIAG} or
     *       {@code PRINT_UPPER_NO_DIAG}.
     *   <li>{@code WRITE_FORMAT, String}: C conversions, one for each column and reused when they run out. In
     *       {@code %n.dW}, n is the width and d the significant digits of the largest number; trailing zeros that all
     *       its numbers share are dropped. The default is {@code %10.4W}, or {@code %11.4W} for double.
     *   <li>{@code ROW_NUMBER}, {@code ROW_NUMBER_ZERO}, {@code NO_ROW_LABELS} or {@code ROW_LABELS, String[nra]}. By
     *       default rows are numbered from 1 if there are several.
     *   <li>{@code COL_NUMBER}, {@code COL_NUMBER_ZERO}, {@code NO_COL_LABELS} or {@code COL_LABELS, String[nca + 1]},
     *       whose first element heads the row labels. By default columns are numbered from 1 if there are several.
     *   <li>{@code RETURN_STRING, Ref<String>}: receives the text, and nothing is printed.
     *   <li>{@code WRITE_TO_CONSOLE}: prints to {@code System.out} whatever the output file.
     * </ul>
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param title the text above the matrix; it may be empty
     * @param nra the number of rows, at least 0
     * @param nca the number of columns, at least 0
     * @param a the matrix: nra by nca, with row stride {@code A_COL_DIM}
     * @param options the tags above, each followed by its values
     * @throws ImslsException {@code BAD_FORMAT} or {@code WRITE_FAILED}
     */
    public static void writeMatrix(String title, int nra, int nca, double[] a, Object... options) {
        WriteMatrix.REALS.call(DOUBLE, options, title, nra, nca, a);
    }

    /**
     * The float form of {@link #writeMatrix(String, int, int, double[], Object...) writeMatrix}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param title the text above the matrix; it may be empty
     * @param nra the number of rows, at least 0
     * @param nca the number of columns, at least 0
     * @param a the matrix: nra by nca, with row stride {@code A_COL_DIM}
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, int nra, int nca, float[] a, Object... options) {
        WriteMatrix.REALS.call(FLOAT, options, title, nra, nca, a);
    }

    /**
     * The int form of {@link #writeMatrix(String, int, int, double[], Object...) writeMatrix}:
     * {@code imsls_i_write_matrix}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param title the text above the matrix; it may be empty
     * @param nra the number of rows, at least 0
     * @param nca the number of columns, at least 0
     * @param a the matrix: nra by nca, with row stride {@code A_COL_DIM}
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, int nra, int nca, int[] a, Object... options) {
        WriteMatrix.INTEGERS.call(FLOAT, options, title, nra, nca, a);
    }

    /**
     * {@link #writeMatrix(String, int, int, double[], Object...) writeMatrix} for a vector, which prints as a row.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the vector, of any length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, double[] a, Object... options) {
        WriteMatrix.REALS.call(DOUBLE, options, title, null, null, a);
    }

    /**
     * The float form of {@link #writeMatrix(String, double[], Object...) writeMatrix}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the vector, of any length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, float[] a, Object... options) {
        WriteMatrix.REALS.call(FLOAT, options, title, null, null, a);
    }

    /**
     * The int form of {@link #writeMatrix(String, double[], Object...) writeMatrix}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the vector, of any length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, int[] a, Object... options) {
        WriteMatrix.INTEGERS.call(FLOAT, options, title, null, null, a);
    }

    /**
     * {@link #writeMatrix(String, int, int, double[], Object...) writeMatrix} for an array of rows. As in PyIMSL, a
     * single column prints as a row; {@code TRANSPOSE} stands it up again.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the matrix: rows, all of one length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, double[][] a, Object... options) {
        WriteMatrix.REALS.call(DOUBLE, options, title, null, null, a);
    }

    /**
     * The float form of {@link #writeMatrix(String, double[][], Object...) writeMatrix}.
     *
     * <p>Examples: {@code imsl/RegressionPrediction1.java} and {@code imsl/RegressorsForGlm2.java}.
     *
     * @param title the text above the matrix; it may be empty
     * @param a the matrix: rows, all of one length
     * @param options tags, each followed by its values, as for
     *     {@link #writeMatrix(String, int, int, double[], Object...) the main form}
     */
    public static void writeMatrix(String title, float[][] a, Object... options) {
        WriteMatrix.REALS.call(FLOAT, options, title, null, null, a);
    }

    /**
     * Sets or gets an option of {@code writeMatrix}. Each has a {@code SET_} and a {@code GET_} tag.
     *
     * <ul>
     *   <li>{@code CENTERING}: 0, the default, at the left; 1 in the middle of the page.
     *   <li>{@code ROW_WRAP}: a wide matrix prints in groups of this many rows, by default 1000; 0 for row by row.
     *   <li>{@code PAGING}: -2, the default, for none; -1 for a new page at each call; 0 for a new page at the next
     *       call and then as needed; above 0, the lines already on the page. A form feed starts a page.
     *   <li>{@code NAN_CHAR}: 0, the default, prints NaN as dots; 1 as blanks.
     *   <li>{@code TITLE_PAGE}: 0, the default, for a title on the first page; 1 on every page.
     *   <li>{@code FORMAT}: the default format: 0 as {@code writeMatrix} says, 1 {@code %12.6W}, 2 {@code %12.5e}.
     *   <li>{@code SET_DEFAULTS} resets them all and ignores the value.
     * </ul>
     *
     * @param option one of those tags, such as {@code IMSLS_SET_CENTERING}
     * @param optionValue in for a {@code SET_} tag, out for a {@code GET_} tag; it may be null for {@code SET_DEFAULTS}
     */
    public static void writeOptions(Tag option, @Nullable Ref<Integer> optionValue) {
        PrintSettings.WRITE_OPTIONS.call(DOUBLE, NO_OPTIONS, option, optionValue);
    }

    /**
     * Sets an option of {@link #writeOptions(Tag, Ref) writeOptions}.
     *
     * @param option a {@code SET_} tag, such as {@code IMSLS_SET_CENTERING}
     * @param optionValue the new value, in that option's range
     */
    public static void writeOptions(Tag option, int optionValue) {
        writeOptions(option, Ref.of(optionValue));
    }

    /**
     * Sets or gets the page size: {@code SET_PAGE_WIDTH}, {@code GET_PAGE_WIDTH} (by default 78 characters),
     * {@code SET_PAGE_LENGTH} or {@code GET_PAGE_LENGTH} (60 lines). Both are at least 10.
     *
     * @param option one of those four tags
     * @param pageAttribute the width or the length: in, and at least 10, for a {@code SET_} tag; out for a {@code GET_}
     *     tag
     */
    public static void page(Tag option, Ref<Integer> pageAttribute) {
        PrintSettings.PAGE.call(DOUBLE, NO_OPTIONS, option, pageAttribute);
    }

    /**
     * Sets an attribute of {@link #page(Tag, Ref) page}.
     *
     * @param option {@code IMSLS_SET_PAGE_WIDTH} or {@code IMSLS_SET_PAGE_LENGTH}
     * @param pageAttribute the width in characters or the length in lines, at least 10
     */
    public static void page(Tag option, int pageAttribute) {
        page(option, Ref.of(pageAttribute));
    }

    /**
     * Redirects this thread's printing. {@code SET_OUTPUT_FILE} and {@code SET_ERROR_FILE} take an {@link Appendable},
     * such as a {@code PrintStream} or a {@code Writer}, or null for the standard stream. {@code GET_OUTPUT_FILE} and
     * {@code GET_ERROR_FILE} take a {@code Ref} that receives it.
     *
     * @param options the tags above, each followed by its values
     */
    public static void outputFile(@Nullable Object... options) {
        ErrorHandling.OUTPUT_FILE.call(DOUBLE, options);
    }

    /**
     * Sets or gets how this thread handles errors. Tags may repeat, and take effect in order.
     *
     * <ul>
     *   <li>{@code SET_PRINT} or {@code SET_STOP}, {@link Severity}{@code , int}: 0 is off. To stop is to throw.
     *   <li>{@code GET_PRINT} or {@code GET_STOP}, {@code Severity, Ref<Integer>}.
     *   <li>{@code SET_ERROR_FILE}, {@code GET_ERROR_FILE}: as for {@link #outputFile outputFile}.
     *   <li>{@code ERROR_PRINT_PROC,} {@link ErrorPrintProc}: prints in place of the library; null ends that.
     *   <li>Accepted but without effect: {@code SET_TRACEBACK} and {@code GET_TRACEBACK} (like the print tags; the
     *       exception has the stack trace), {@code FULL_TRACEBACK, int}, {@code SET_SIGNAL_TRAPPING, int},
     *       {@code ERROR_MSG_PATH, String} and {@code ERROR_MSG_NAME, String}.
     * </ul>
     *
     * @param options the tags above, each followed by its values
     */
    public static void errorOptions(@Nullable Object... options) {
        ErrorHandling.OPTIONS.call(DOUBLE, options);
    }

    /** Returns the error of this thread's last routine, or {@code IMSLS_NO_ERROR}. */
    public static ImslsCode errorCode() {
        return ThreadState.of(Library.C_STAT).errorCode();
    }

    /** Returns the severity of that error, or null if there was none. */
    public static @Nullable Severity errorType() {
        return ThreadState.of(Library.C_STAT).errorType();
    }

    /** Returns the message of that error, or null if there was none. */
    public static @Nullable String errorMessage() {
        return ThreadState.of(Library.C_STAT).errorMessage();
    }

    /**
     * Returns a constant of double arithmetic, as {@code imsls_d_machine} does.
     *
     * @param n 1, the smallest normal number; 2, the largest; 3 and 4, the smallest and the largest relative spacing;
     *     5, log<sub>10</sub> 2; 7 and 8, positive and negative infinity; 6 or any other, NaN
     */
    public static double machine(int n) {
        return real(Machine.REALS.call(DOUBLE, NO_OPTIONS, n));
    }

    /**
     * {@link #machine machine} for float: {@code imsls_f_machine}.
     *
     * @param n which constant, from 1 to 8, numbered as for {@code machine}; any other gives NaN
     */
    public static float floatMachine(int n) {
        return (float) real(Machine.REALS.call(FLOAT, NO_OPTIONS, n));
    }

    /**
     * Returns an integer constant, as {@code imsls_i_machine} does.
     *
     * @param n 6, the base of the arithmetic; 7 and 10, the digits in that base of a float and of a double
     */
    public static int intMachine(int n) {
        return count(Machine.INTEGERS.call(DOUBLE, NO_OPTIONS, n));
    }

    /**
     * Returns a well-known set of data, with a row for each observation. The figures are those that R distributes.
     *
     * <ul>
     *   <li>1: 16 by 7, from J. W. Longley (1967): the GNP deflator, GNP, the unemployed, the armed forces, the
     *   population, the year and the employed, in the units of his paper.
     *   <li>3: 150 by 5, the irises that Edgar Anderson measured (1935) and R. A. Fisher analysed (1936): the species
     *   from 1 to 3, sepal length and width, and petal length and width.
     *   <li>4: 144 by 1, series G of Box and Jenkins (1976): monthly airline passengers from 1949 to 1960, in
     *   thousands.
     *   <li>5: 13 by 5, the cement data of Woods, Steinour and Starke (1932), as in Draper and Smith (1981): four
     *   ingredients, and the heat evolved.
     * </ul>
     *
     * <p>The tags are:
     *
     * <ul>
     *   <li>{@code X_COL_DIM, int}: the row stride of the result; by default the number of columns.
     *   <li>{@code N_OBSERVATIONS, Ref<Integer>} and {@code N_VARIABLES, Ref<Integer>}: the numbers of rows and
     *   columns.
     *   <li>{@code PRINT_NONE}, the default, {@code PRINT_BRIEF} or {@code PRINT_ALL}: prints nothing, ten rows, or
     *   all.
     * </ul>
     *
     * <p>Example: {@code imsl/DataSets.java}.
     *
     * @param dataSetChoice 1, 3, 4 or 5
     * @param options the tags above, and {@code RETURN_USER}
     * @throws ImslsException {@code OUT_OF_RANGE} for another choice; the message names the vendor's set
     */
    public static double @Nullable [] dataSets(int dataSetChoice, Object... options) {
        return (double[]) DataSets.ROUTINE.call(DOUBLE, options, dataSetChoice);
    }

    /**
     * The float form of {@link #dataSets dataSets}.
     *
     * @param dataSetChoice 1, 3, 4 or 5
     * @param options the tags of the double form
     */
    public static float @Nullable [] floatDataSets(int dataSetChoice, Object... options) {
        return (float[]) DataSets.ROUTINE.call(FLOAT, options, dataSetChoice);
    }

    static int count(@Nullable Object result) {
        return result == null ? 0 : (Integer) result;
    }

    static double real(@Nullable Object result) {
        return result == null ? Double.NaN : ((Number) result).doubleValue();
    }
}
