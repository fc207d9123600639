package org.statport.imsl;

import static org.statport.call.Precision.DOUBLE;
import static org.statport.call.Precision.FLOAT;

import org.jspecify.annotations.Nullable;
import org.statport.imsl.regression.CategoricalGlm;
import org.statport.imsl.statistics.Covariances;
import org.statport.imsl.statistics.NormalSamples;
import org.statport.imsl.statistics.PartialCorrelation;
import org.statport.imsl.statistics.Ranks;
import org.statport.imsl.statistics.SimpleStatistics;
import org.statport.imsl.statistics.SortData;

/**
 * The basic statistics, covariances and categorical models of the IMSL C Stat Library. {@link Imsls} describes arrays,
 * options and errors.
 *
 * <pre>{@code
 * double[] cement = Imsls.dataSets(5);
 * double[] statistics = simpleStatistics(13, 5, cement, IMSLS_MEDIAN, 0);   // 15 by 5; row 0 holds the means
 * double[] r = covariances(13, 5, cement, IMSLS_CORRELATION_MATRIX, 0);
 * }</pre>
 *
 * <p>A frequency f repeats a row, and need not be whole; 0 removes it, whatever its values. A weight w only scales the
 * row's part in sums, so a row of weight 0 is still counted. Neither may be negative, and NaN in either makes the row
 * missing. A statistic that is undefined is NaN, unless its description says otherwise.
 *
 * <p>The examples that the methods name are whole programs, under {@code compat-tests/java/org/statport/compat/} in
 * Statport's source.
 */
public final class ImslsStatistics {
    private ImslsStatistics() {}

    /**
     * Summarises each column of x. With n = Σf, the mean x̄ = Σfwx / Σfw and M<sub>k</sub> = Σfw(x - x̄)<sup>k</sup>/n,
     * the rows of the result are:
     *
     * <ul>
     *   <li>0 to 2: the mean, the variance s² = n M₂/(n - 1), and s.
     *   <li>3, 4: the skewness M₃/M₂<sup>1.5</sup>, and the excess kurtosis M₄/M₂² - 3. Both change with the scale of
     *   the weights.
     *   <li>5 to 7: the minimum, the maximum and the range, whatever the weights.
     *   <li>8, 9: the coefficient of variation s/x̄, or 0 where it is undefined; and n.
     *   <li>10, 11: the limits x̄ ± t s/√(Σfw) for the mean of normal data.
     *   <li>12, 13: the limits (n - 1) s²/χ² for its variance, with equal tails.
     * </ul>
     *
     * <p>The tags are:
     *
     * <ul>
     *   <li>{@code CONFIDENCE_MEANS, real} and {@code CONFIDENCE_VARIANCES, real}: in percent; by default 95.
     *   <li>{@code X_COL_DIM, int}: the row stride of x; by default nVariables.
     *   <li>{@code STAT_COL_DIM, int}: the row stride of the result; by default nVariables.
     *   <li>{@code MEDIAN}: adds the median as row 14. It heeds frequencies, but not weights.
     *   <li>{@code MEDIAN_AND_SCALE}: also adds the median distance from it as row 15, and as row 16 that over Φ⁻¹(¾),
     *   which estimates a normal standard deviation.
     *   <li>{@code MISSING_LISTWISE}, the default, or {@code MISSING_ELEMENTWISE}: a NaN in x drops its row, or itself
     *   alone.
     *   <li>{@code WEIGHTS, real[]} and {@code FREQUENCIES, real[]}: w and f for each row; by default 1.
     *   <li>{@code IDO, int}: 0, the default, for all rows at once; or 1, 2 and 3 for the first, a middle and the last
     *   block of rows. Each call returns the statistics so far, which cannot include a median. A thread has one open
     *   analysis.
     * </ul>
     *
     * <p>The warnings, of which one is given, are {@code LESS_THAN_TWO_VALID_OBS}, {@code CONSTANT_OBSERVATIONS} and
     * {@code VARIANCE_UNDERFLOW} for a column, and {@code ROW_OF_X_CONTAINED_NAN} or {@code VAR_IN_X_CONTAINED_NAN} for
     * what was dropped.
     *
     * <p>Example: {@code imsl/SimpleStatistics.java}.
     *
     * @param nObservations the number of rows of x: at least 1, or 0 for a block
     * @param nVariables the number of columns of x, at least 1
     * @param x nObservations by nVariables, with row stride {@code X_COL_DIM}
     * @param options the tags above, each followed by its values
     * @return 14, 15 or 17 rows, with a column for each variable
     * @throws ImslsException {@code NONNEG_WEIGHT_REQUEST_2} or {@code NONNEG_FREQUENCY_REQUEST_2} for a negative
     *     weight or frequency; {@code BAD_IDO_6} for ido 2 or 3 with no open analysis, and {@code BAD_IDO_7} for 0 or 1
     *     with one
     */
    public static double @Nullable [] simpleStatistics(int nObservations, int nVariables, double[] x,
            Object... options) {
        return (double[]) SimpleStatistics.ROUTINE.call(DOUBLE, options, nObservations, nVariables, x);
    }

    /**
     * The float form of {@link #simpleStatistics(int, int, double[], Object...) simpleStatistics}.
     *
     * <p>Example: {@code imsl/SimpleStatistics.java}.
     *
     * @param nObservations the number of rows of x: at least 1, or 0 for a block
     * @param nVariables the number of columns of x, at least 1
     * @param x nObservations by nVariables, with row stride {@code X_COL_DIM}
     * @param options tags, each followed by its values, as for {@link #simpleStatistics(int, int, double[], Object...)
     *     the main form}
     * @return 14, 15 or 17 rows, with a column for each variable
     */
    public static float @Nullable [] simpleStatistics(int nObservations, int nVariables, float[] x, Object... options) {
        return (float[]) SimpleStatistics.ROUTINE.call(FLOAT, options, nObservations, nVariables, x);
    }

    /**
     * {@link #simpleStatistics(int, int, double[], Object...) simpleStatistics} with the sizes taken from the arrays.
     *
     * <p>Example: {@code imsl/SimpleStatistics.java}.
     *
     * @param x a row for each observation, and a column for each variable
     * @param options tags, each followed by its values, as for {@link #simpleStatistics(int, int, double[], Object...)
     *     the main form}
     * @return 14, 15 or 17 rows, with a column for each variable
     */
    public static double @Nullable [] simpleStatistics(double[][] x, Object... options) {
        return (double[]) SimpleStatistics.ROUTINE.call(DOUBLE, options, null, null, x);
    }

    /**
     * The float form of {@link #simpleStatistics(double[][], Object...) simpleStatistics}.
     *
     * <p>Example: {@code imsl/SimpleStatistics.java}.
     *
     * @param x a row for each observation, and a column for each variable
     * @param options tags, each followed by its values, as for {@link #simpleStatistics(int, int, double[], Object...)
     *     the main form}
     * @return 14, 15 or 17 rows, with a column for each variable
     */
    public static float @Nullable [] simpleStatistics(float[][] x, Object... options) {
        return (float[]) SimpleStatistics.ROUTINE.call(FLOAT, options, null, null, x);
    }

    /**
     * Computes covariances or correlations. A mean is Σfwx / Σfw, a cross-product Σfw(x - x̄)(y - ȳ), and a covariance
     * that over Σf - 1.
     *
     * <ul>
     *   <li>{@code X_COL_DIM, int}: the row stride of x; by default nVariables.
     *   <li>{@code VARIANCE_COVARIANCE_MATRIX}, the default, {@code CORRECTED_SSCP_MATRIX}, {@code CORRELATION_MATRIX}
     *   or {@code STDEV_CORRELATION_MATRIX}: what is returned. The last has standard deviations on the diagonal, and
     *   correlations off it.
     *   <li>{@code COVARIANCE_COL_DIM, int}: the row stride of the result; by default nVariables.
     *   <li>{@code WEIGHTS, real[]} and {@code FREQUENCIES, real[]}: w and f for each row; by default 1.
     *   <li>{@code MISSING_VALUE_METHOD, int}: 0, the default, uses the complete rows. The others take each mean and
     *   variance from all the values of its variable, and each covariance from the rows that have its pair: 1 corrects
     *   their raw products with those means, and so depends on the origin; 2 centres them on their own means; and 3
     *   also takes the variances in a correlation from those rows. Their matrices may be indefinite, and under 1 and 2
     *   a correlation may exceed 1.
     *   <li>{@code MEANS} +U: nVariables means.
     *   <li>{@code INCIDENCE_MATRIX} +U, of ints: the sum of the frequencies behind each element, nVariables by
     *   nVariables; but a single number under method 0.
     *   <li>{@code N_OBSERVATIONS, Ref<Integer>} and {@code SUM_WEIGHTS, Ref<real>}: Σf, rounded, and Σfw. Under method
     *   0 they leave out the incomplete rows.
     *   <li>{@code N_ROWS_MISSING, Ref<Integer>}: the number of rows that hold NaN.
     * </ul>
     *
     * <p>A NaN in the result comes with one of the warnings {@code CONSTANT_VARIABLE}, {@code INSUFFICIENT_DATA},
     * {@code TOO_FEW_VALID_OBS_CORREL}, {@code ZERO_SUM_OF_WEIGHTS_2} and {@code ZERO_SUM_OF_WEIGHTS_3}.
     *
     * <p>Example: {@code imsl/Covariances.java}.
     *
     * @param nRows the number of rows of x, at least 1
     * @param nVariables the number of columns of x, at least 1
     * @param x nRows by nVariables, with row stride {@code X_COL_DIM}
     * @param options the tags above, each followed by its values
     * @return a symmetric matrix, with a row and a column for each variable
     * @throws ImslsException {@code NONNEG_WEIGHT_REQUEST_2} or {@code NONNEG_FREQUENCY_REQUEST_2} for a negative
     *     weight or frequency
     */
    public static double @Nullable [] covariances(int nRows, int nVariables, double[] x, Object... options) {
        return (double[]) Covariances.ROUTINE.call(DOUBLE, options, nRows, nVariables, x);
    }

    /**
     * The float form of {@link #covariances(int, int, double[], Object...) covariances}.
     *
     * <p>Example: {@code imsl/Covariances.java}.
     *
     * @param nRows the number of rows of x, at least 1
     * @param nVariables the number of columns of x, at least 1
     * @param x nRows by nVariables, with row stride {@code X_COL_DIM}
     * @param options tags, each followed by its values, as for {@link #covariances(int, int, double[], Object...) the
     *     main form}
     * @return a symmetric matrix, with a row and a column for each variable
     */
    public static float @Nullable [] covariances(int nRows, int nVariables, float[] x, Object... options) {
        return (float[]) Covariances.ROUTINE.call(FLOAT, options, nRows, nVariables, x);
    }

    /**
     * {@link #covariances(int, int, double[], Object...) covariances} with the sizes taken from the arrays.
     *
     * <p>Example: {@code imsl/Covariances.java}.
     *
     * @param x a row for each observation, and a column for each variable
     * @param options tags, each followed by its values, as for {@link #covariances(int, int, double[], Object...) the
     *     main form}
     * @return a symmetric matrix, with a row and a column for each variable
     */
    public static double @Nullable [] covariances(double[][] x, Object... options) {
        return (double[]) Covariances.ROUTINE.call(DOUBLE, options, null, null, x);
    }

    /**
     * The float form of {@link #covariances(double[][], Object...) covariances}.
     *
     * <p>Example: {@code imsl/Covariances.java}.
     *
     * @param x a row for each observation, and a column for each variable
     * @param options tags, each followed by its values, as for {@link #covariances(int, int, double[], Object...) the
     *     main form}
     * @return a symmetric matrix, with a row and a column for each variable
     */
    public static float @Nullable [] covariances(float[][] x, Object... options) {
        return (float[]) Covariances.ROUTINE.call(FLOAT, options, null, null, x);
    }

    /**
     * Computes the covariances Σ₂₂ - Σ₂₁ Σ₁₁⁻¹ Σ₁₂ of the dependent variables given the independent ones. An
     * independent variable is dropped if 1 - R² against those before it is within 100 times the precision's epsilon.
     *
     * <ul>
     *   <li>{@code X_COL_DIM, int}: the order of x; by default nIndependent + nDependent.
     *   <li>{@code X_INDICES, int[]}: for each variable of x, 1 if it is independent, 0 if dependent and -1 if unused.
     *   By default the independent ones come first, and the dependent ones next.
     *   <li>{@code PARTIAL_COV}, the default, or {@code PARTIAL_CORR}: covariances or correlations are returned.
     *   <li>{@code TEST, int df, Ref<Integer> dfOut, pValues} +U: from the degrees of freedom of x, usually n - 1,
     *   gives those less the rank of Σ₁₁; and for each element the two-sided p-value of t = r √((dfOut - 1)/(1 - r²))
     *   on dfOut - 1 degrees of freedom.
     * </ul>
     *
     * <p>The warnings are {@code CONSTANT_VARIABLE}, if a variable has no variance left for a correlation or a test,
     * and {@code INSUFFICIENT_DATA}, if dfOut is below 2.
     *
     * @param nIndependent the number of variables that are held fixed, at least 0
     * @param nDependent the number of the others, at least 1
     * @param x a matrix of covariances or correlations, not the data; its upper triangle is read
     * @param options the tags above, each followed by its values
     * @return a symmetric matrix, nDependent by nDependent
     * @throws ImslsException {@code OUT_OF_RANGE} if x proves to be indefinite
     */
    public static double @Nullable [] partialCovariances(int nIndependent, int nDependent, double[] x,
            Object... options) {
        return (double[]) PartialCorrelation.ROUTINE.call(DOUBLE, options, nIndependent, nDependent, x);
    }

    /**
     * The float form of {@link #partialCovariances(int, int, double[], Object...) partialCovariances}.
     *
     * @param nIndependent the number of variables that are held fixed, at least 0
     * @param nDependent the number of the others, at least 1
     * @param x a matrix of covariances or correlations, not the data; its upper triangle is read
     * @param options tags, each followed by its values, as for {@link #partialCovariances(int, int, double[],
     *     Object...) the main form}
     * @return a symmetric matrix, nDependent by nDependent
     */
    public static float @Nullable [] partialCovariances(int nIndependent, int nDependent, float[] x,
            Object... options) {
        return (float[]) PartialCorrelation.ROUTINE.call(FLOAT, options, nIndependent, nDependent, x);
    }

    /**
     * {@link #partialCovariances(int, int, double[], Object...) partialCovariances} with the sizes taken from the
     * arrays.
     *
     * @param nIndependent the number of variables that are held fixed, at least 0
     * @param nDependent the number of the others, at least 1
     * @param x the rows of a matrix of covariances or correlations
     * @param options tags, each followed by its values, as for {@link #partialCovariances(int, int, double[],
     *     Object...) the main form}
     * @return a symmetric matrix, nDependent by nDependent
     */
    public static double @Nullable [] partialCovariances(int nIndependent, int nDependent, double[][] x,
            Object... options) {
        return (double[]) PartialCorrelation.ROUTINE.call(DOUBLE, options, nIndependent, nDependent, x);
    }

    /**
     * The float form of {@link #partialCovariances(int, int, double[][], Object...) partialCovariances}.
     *
     * @param nIndependent the number of variables that are held fixed, at least 0
     * @param nDependent the number of the others, at least 1
     * @param x the rows of a matrix of covariances or correlations
     * @param options tags, each followed by its values, as for {@link #partialCovariances(int, int, double[],
     *     Object...) the main form}
     * @return a symmetric matrix, nDependent by nDependent
     */
    public static float @Nullable [] partialCovariances(int nIndependent, int nDependent, float[][] x,
            Object... options) {
        return (float[]) PartialCorrelation.ROUTINE.call(FLOAT, options, nIndependent, nDependent, x);
    }

    /**
     * Returns the rank r of each value, from 1 for the smallest to n, or a score for that rank. NaN gets NaN and does
     * not count in n. Infinite values are ranked like others.
     *
     * <ul>
     *   <li>{@code RANKS}, the default: r itself.
     *   <li>{@code BLOM_SCORES}: Φ⁻¹((r - 3/8)/(n + 1/4)).
     *   <li>{@code TUKEY_SCORES}: Φ⁻¹((r - 1/3)/(n + 1/3)).
     *   <li>{@code VAN_DER_WAERDEN_SCORES}: Φ⁻¹(r/(n + 1)).
     *   <li>{@code EXPECTED_NORMAL_SCORES}: the expected value of the rth smallest of n standard normal deviates.
     *   <li>{@code SAVAGE_SCORES}: the same for exponential ones, 1/n + ... + 1/(n - r + 1).
     *   <li>{@code AVERAGE_TIE}, the default, {@code HIGHEST} or {@code LOWEST}: tied values get the mean, the highest
     *   or the lowest of their scores.
     *   <li>{@code RANDOM_SPLIT}: they share them out by {@linkplain ImslsRandom this thread's stream}. <b>The stream
     *   is Statport's own</b>.
     *   <li>{@code FUZZ, real}: neighbours in order are tied if they differ by this or less, so a chain of ties may
     *   span more; by default 0.
     * </ul>
     *
     * <p>Example: {@code imsl/Ranks.java}.
     *
     * @param nObservations the number of values, at least 1
     * @param x the values; NaN is missing
     * @param options the tags above, each followed by its values
     * @return a rank or score for each value, in the order of x
     */
    public static double @Nullable [] ranks(int nObservations, double[] x, Object... options) {
        return (double[]) Ranks.ROUTINE.call(DOUBLE, options, nObservations, x);
    }

    /**
     * The float form of {@link #ranks(int, double[], Object...) ranks}.
     *
     * <p>Example: {@code imsl/Ranks.java}.
     *
     * @param nObservations the number of values, at least 1
     * @param x the values; NaN is missing
     * @param options tags, each followed by its values, as for {@link #ranks(int, double[], Object...) the main form}
     * @return a rank or score for each value, in the order of x
     */
    public static float @Nullable [] ranks(int nObservations, float[] x, Object... options) {
        return (float[]) Ranks.ROUTINE.call(FLOAT, options, nObservations, x);
    }

    /**
     * {@link #ranks(int, double[], Object...) ranks} with the sizes taken from the arrays.
     *
     * <p>Example: {@code imsl/Ranks.java}.
     *
     * @param x the values; NaN is missing
     * @param options tags, each followed by its values, as for {@link #ranks(int, double[], Object...) the main form}
     * @return a rank or score for each value, in the order of x
     */
    public static double @Nullable [] ranks(double[] x, Object... options) {
        return (double[]) Ranks.ROUTINE.call(DOUBLE, options, null, x);
    }

    /**
     * The float form of {@link #ranks(double[], Object...) ranks}.
     *
     * <p>Example: {@code imsl/Ranks.java}.
     *
     * @param x the values; NaN is missing
     * @param options tags, each followed by its values, as for {@link #ranks(int, double[], Object...) the main form}
     * @return a rank or score for each value, in the order of x
     */
    public static float @Nullable [] ranks(float[] x, Object... options) {
        return (float[]) Ranks.ROUTINE.call(FLOAT, options, null, x);
    }

    /**
     * Sorts the rows of x in place, and counts those with each combination of keys. Rows with equal keys keep their
     * order, which the vendor's need not. Rows with NaN in a key go last, and are in no count. A key may be infinite.
     *
     * <ul>
     *   <li>{@code X_COL_DIM, int}: the row stride of x; by default nVariables. What lies between the rows does not
     *   move.
     *   <li>{@code INDICES_KEYS, int[nKeys]}: the key columns, counted from 0, the most significant first; by default
     *   the first nKeys.
     *   <li>{@code ASCENDING}, the default, or {@code DESCENDING}.
     *   <li>{@code ACTIVE}, the default, or {@code PASSIVE}: x is rearranged, or left alone.
     *   <li>{@code FREQUENCIES, real[]}: what each row, as given, adds to a table; by default 1. They are not
     *   rearranged.
     *   <li>{@code PERMUTATION} +U, of ints: for each sorted row, its original number from 0.
     *   <li>{@code TABLE, nValues, values, table} +U: the number of distinct values of each key, as ints; those values,
     *   key after key, in the order of the sort; and the count for every combination, the last key varying fastest.
     *   <li>{@code LIST_CELLS, Ref<Integer> nCells, listCells, tableUnbalanced} +U: the combinations that occur, nCells
     *   by nKeys, and their counts.
     *   <li>{@code N, Ref<Integer> nCells, n} +U: the number of rows with each combination that occurs, as ints.
     * </ul>
     *
     * @param nObservations the number of rows of x, at least 1
     * @param nVariables the number of columns of x, at least 1
     * @param x in and out: nObservations by nVariables, with row stride {@code X_COL_DIM}
     * @param nKeys the number of columns to sort on, at least 1
     * @param options the tags above, each followed by its values
     * @throws ImslsException {@code NONNEG_FREQUENCY_REQUEST_2} for a negative frequency; {@code SIZE_OVERFLOW} or
     *     {@code OUT_OF_MEMORY} if the table is too large
     */
    public static void sortData(int nObservations, int nVariables, double[] x, int nKeys, Object... options) {
        SortData.ROUTINE.call(DOUBLE, options, nObservations, nVariables, x, nKeys);
    }

    /**
     * The float form of {@link #sortData(int, int, double[], int, Object...) sortData}.
     *
     * @param nObservations the number of rows of x, at least 1
     * @param nVariables the number of columns of x, at least 1
     * @param x in and out: nObservations by nVariables, with row stride {@code X_COL_DIM}
     * @param nKeys the number of columns to sort on, at least 1
     * @param options tags, each followed by its values, as for {@link #sortData(int, int, double[], int, Object...) the
     *     main form}
     */
    public static void sortData(int nObservations, int nVariables, float[] x, int nKeys, Object... options) {
        SortData.ROUTINE.call(FLOAT, options, nObservations, nVariables, x, nKeys);
    }

    /**
     * {@link #sortData(int, int, double[], int, Object...) sortData} with the sizes taken from the arrays.
     *
     * @param x in and out: the rows, which change places but not contents
     * @param nKeys the number of columns to sort on, at least 1
     * @param options tags, each followed by its values, as for {@link #sortData(int, int, double[], int, Object...) the
     *     main form}
     */
    public static void sortData(double[][] x, int nKeys, Object... options) {
        SortData.ROUTINE.call(DOUBLE, options, null, null, x, nKeys);
    }

    /**
     * The float form of {@link #sortData(double[][], int, Object...) sortData}.
     *
     * @param x in and out: the rows, which change places but not contents
     * @param nKeys the number of columns to sort on, at least 1
     * @param options tags, each followed by its values, as for {@link #sortData(int, int, double[], int, Object...) the
     *     main form}
     */
    public static void sortData(float[][] x, int nKeys, Object... options) {
        SortData.ROUTINE.call(FLOAT, options, null, null, x, nKeys);
    }

    /**
     * Estimates and tests the mean and variance of a normal sample. The outputs are {@code Ref}s: of Integer for df,
     * and otherwise of real.
     *
     * <ul>
     *   <li>{@code CONFIDENCE_MEAN, real} and {@code CONFIDENCE_VARIANCE, real}: in percent; by default 95.
     *   <li>{@code CI_MEAN, lower, upper} and {@code CI_VARIANCE, lower, upper}: limits with equal tails.
     *   <li>{@code STD_DEV, s}: with the divisor n - 1.
     *   <li>{@code T_TEST, df, t, p}: t = (x̄ - μ₀)/(s/√n), and its two-sided p-value.
     *   <li>{@code T_TEST_NULL, real}: μ₀; by default 0.
     *   <li>{@code CHI_SQUARED_TEST, df, chiSquared, p}: (n - 1) s²/σ₀², and its upper tail alone.
     *   <li>{@code CHI_SQUARED_TEST_NULL, real}: σ₀², above 0; by default 1.
     * </ul>
     *
     * <p>An output that is asked for but undefined is NaN or infinite, with the warning {@code LESS_THAN_TWO_VALID_OBS}
     * or {@code CONSTANT_OBSERVATIONS}.
     *
     * <p>Example: {@code imsl/NormalOneSample.java}.
     *
     * @param nObservations the number of values, at least 1
     * @param x the values; NaN is missing
     * @param options the tags above, each followed by its values
     * @return the mean
     * @throws ImslsException {@code ALL_OBSERVATIONS_MISSING} if every value is NaN
     */
    public static double normalOneSample(int nObservations, double[] x, Object... options) {
        return Imsls.real(NormalSamples.ONE.call(DOUBLE, options, nObservations, x));
    }

    /**
     * The float form of {@link #normalOneSample(int, double[], Object...) normalOneSample}.
     *
     * <p>Example: {@code imsl/NormalOneSample.java}.
     *
     * @param nObservations the number of values, at least 1
     * @param x the values; NaN is missing
     * @param options tags, each followed by its values, as for {@link #normalOneSample(int, double[], Object...) the
     *     main form}
     * @return the mean
     */
    public static float normalOneSample(int nObservations, float[] x, Object... options) {
        return (float) Imsls.real(NormalSamples.ONE.call(FLOAT, options, nObservations, x));
    }

    /**
     * {@link #normalOneSample(int, double[], Object...) normalOneSample} with the sizes taken from the arrays.
     *
     * <p>Example: {@code imsl/NormalOneSample.java}.
     *
     * @param x the values; NaN is missing
     * @param options tags, each followed by its values, as for {@link #normalOneSample(int, double[], Object...) the
     *     main form}
     * @return the mean
     */
    public static double normalOneSample(double[] x, Object... options) {
        return Imsls.real(NormalSamples.ONE.call(DOUBLE, options, null, x));
    }

    /**
     * The float form of {@link #normalOneSample(double[], Object...) normalOneSample}.
     *
     * <p>Example: {@code imsl/NormalOneSample.java}.
     *
     * @param x the values; NaN is missing
     * @param options tags, each followed by its values, as for {@link #normalOneSample(int, double[], Object...) the
     *     main form}
     * @return the mean
     */
    public static float normalOneSample(float[] x, Object... options) {
        return (float) Imsls.real(NormalSamples.ONE.call(FLOAT, options, null, x));
    }

    /**
     * Compares the means and variances of two independent normal samples. The scalar outputs are {@code Ref}s: of
     * Integer for degrees of freedom, except where it says otherwise, and of real for the rest.
     *
     * <ul>
     *   <li>{@code CONFIDENCE_MEAN, real} and {@code CONFIDENCE_VARIANCE, real}: in percent; by default 95.
     *   <li>{@code MEANS, first, second} and {@code STD_DEVS, first, second}.
     *   <li>{@code CI_DIFF_FOR_EQUAL_VARS, lower, upper} and {@code T_TEST_FOR_EQUAL_VARS, df, t, p}: for the first
     *   mean less the second, from the pooled variance. The p-value is two-sided.
     *   <li>{@code CI_DIFF_FOR_UNEQUAL_VARS, lower, upper} and {@code T_TEST_FOR_UNEQUAL_VARS, df, t, p}: the same from
     *   each sample's own variance. Here df is Satterthwaite's, and real.
     *   <li>{@code T_TEST_NULL, real}: the difference under the hypothesis; by default 0.
     *   <li>{@code POOLED_VARIANCE, variance}, {@code CI_COMMON_VARIANCE, lower, upper} and {@code CHI_SQUARED_TEST,
     *   df, chiSquared, p}: for the common variance. The p-value is the upper tail.
     *   <li>{@code CHI_SQUARED_TEST_NULL, real}: that variance under the hypothesis, above 0; by default 1.
     *   <li>{@code CI_RATIO_VARIANCES, lower, upper}: for the first variance over the second.
     *   <li>{@code F_TEST, dfNumerator, dfDenominator, f, p}: the larger variance over the smaller, and twice its upper
     *   tail, but at most 1.
     *   <li>{@code FINAL_RESULTS, real[25]}: out: the two means (0, 1), variances (2, 3) and sizes (4, 5); the pooled
     *   variance (6); t, p, df and the limits for equal variances (7 to 11); the limits for the common variance (12,
     *   13); t, p, df and the limits for unequal ones (14 to 18); F, p and the limits for the ratio (19 to 22); and the
     *   two numbers of missing values (23, 24). This layout is assumed.
     *   <li>{@code INTERMEDIATE_RESULTS, real[25]}: in and out, for data in blocks: zeros at first, and then those
     *   results for all the blocks so far. As floats they are rounded after each block. Such a call does not complain
     *   of too few values.
     *   <li>{@code UNION, real[25], real[25]}: adds the data behind two arrays of results to that of the call.
     *   {@code INTERMEDIATE_RESULTS} is then only an output.
     * </ul>
     *
     * <p>An output that is asked for but undefined is NaN or infinite, with the warning {@code LESS_THAN_TWO_VALID_OBS}
     * or {@code CONSTANT_OBSERVATIONS}.
     *
     * @param n1Observations the number of values in x1: at least 1, or 0 with {@code INTERMEDIATE_RESULTS} or
     *     {@code UNION}, when x1 may be null
     * @param x1 the first sample; NaN is missing
     * @param n2Observations the same for x2
     * @param x2 the second sample
     * @param options the tags above, each followed by its values
     * @return the first mean less the second
     * @throws ImslsException {@code ALL_OBSERVATIONS_MISSING} if a sample has no value but NaN
     */
    public static double normalTwoSample(int n1Observations, double @Nullable [] x1, int n2Observations,
            double @Nullable [] x2, Object... options) {
        return Imsls.real(NormalSamples.TWO.call(DOUBLE, options, n1Observations, x1, n2Observations, x2));
    }

    /**
     * The float form of {@link #normalTwoSample(int, double[], int, double[], Object...) normalTwoSample}.
     *
     * @param n1Observations the number of values in x1: at least 1, or 0 with {@code INTERMEDIATE_RESULTS} or
     *     {@code UNION}, when x1 may be null
     * @param x1 the first sample; NaN is missing
     * @param n2Observations the same for x2
     * @param x2 the second sample
     * @param options tags, each followed by its values, as for {@link #normalTwoSample(int, double[], int, double[],
     *     Object...) the main form}
     * @return the first mean less the second
     */
    public static float normalTwoSample(int n1Observations, float @Nullable [] x1, int n2Observations,
            float @Nullable [] x2, Object... options) {
        return (float) Imsls.real(NormalSamples.TWO.call(FLOAT, options, n1Observations, x1, n2Observations, x2));
    }

    /**
     * {@link #normalTwoSample(int, double[], int, double[], Object...) normalTwoSample} with the sizes taken from the
     * arrays.
     *
     * @param x1 the first sample; NaN is missing
     * @param x2 the second sample
     * @param options tags, each followed by its values, as for {@link #normalTwoSample(int, double[], int, double[],
     *     Object...) the main form}
     * @return the first mean less the second
     */
    public static double normalTwoSample(double[] x1, double[] x2, Object... options) {
        return Imsls.real(NormalSamples.TWO.call(DOUBLE, options, null, x1, null, x2));
    }

    /**
     * The float form of {@link #normalTwoSample(double[], double[], Object...) normalTwoSample}.
     *
     * @param x1 the first sample; NaN is missing
     * @param x2 the second sample
     * @param options tags, each followed by its values, as for {@link #normalTwoSample(int, double[], int, double[],
     *     Object...) the main form}
     * @return the first mean less the second
     */
    public static float normalTwoSample(float[] x1, float[] x2, Object... options) {
        return (float) Imsls.real(NormalSamples.TWO.call(FLOAT, options, null, x1, null, x2));
    }

    /**
     * Fits a generalized linear model to counts y by maximum likelihood. With the linear predictor η, which includes
     * any offset, and a parameter N of each row:
     *
     * <ul>
     *   <li>Model 0 is Poisson, with mean N exp(η).
     *   <li>Model 1 is negative binomial: y failures before N successes, whose probability θ is logistic in η.
     *   <li>Model 2 is logarithmic: y, from 1 up, has probability (1 - θ)<sup>y</sup>/(-y log θ), with the same θ.
     *   <li>Models 3, 4 and 5 are binomial in N trials, with θ logistic, Φ(η) and 1 - exp(-exp(η)).
     * </ul>
     *
     * <p>A row that holds NaN is left out. A class variable gives an indicator for each of its values in the other rows
     * but the largest. A regressor that depends on earlier ones gets coefficient 0 and the warning
     * {@code RANK_DEFICIENT}. So it is where the data are separated: the rows whose η is infinite at the maximum are
     * left out, and the coefficients describe the rest. Columns count from 0, and -1 stands for none.
     *
     * <ul>
     *   <li>{@code X_COL_DIM, int}: the row stride of x; by default nClass + nContinuous + 1.
     *   <li>{@code X_COL_VARIABLES, int[nClass], int[nContinuous], int}: the columns of the class variables, the
     *   continuous ones and y; by default the first, in that order.
     *   <li>{@code X_COL_FREQUENCIES, int}, {@code X_COL_FIXED_PARAMETER, int}, {@code X_COL_DIST_PARAMETER, int}: the
     *   columns of the frequencies, the offsets and N, which by default are 1, 0 and 1. N is above 0; or, but for model
     *   1, 0 with a y of 0, which tells nothing.
     *   <li>{@code INTERCEPT} (the default) or {@code NO_INTERCEPT}.
     *   <li>{@code EFFECTS, int nEffects, int[] nVarEffects, int[] indicesEffects}: the number of variables in each
     *   effect and, effect after effect, their columns. By default each variable is an effect.
     *   <li>{@code TOLERANCE, real}: for linear dependence; by default 100 times the precision's epsilon.
     *   <li>{@code INITIAL_EST_INTERNAL} (the default): start from a regression on the transformed y; or
     *   {@code INITIAL_EST_INPUT, int nCoefInput, real[] estimates}.
     *   <li>{@code EPS, real}: from 0 to 1, by default 0.001. The iterations end when the deviance changes by less than
     *   (EPS/100)² times 1 + its size.
     *   <li>{@code MAX_ITERATIONS, int}: by default 30. With 0 the outputs are those at the start.
     *   <li>{@code MAX_CLASS, int}: a bound on the number of values of all the class variables; by default none.
     *   <li>{@code CLASS_INFO, int[nClass], real[]} +U: the number of values of each class variable; and those values,
     *   ascending, variable after variable.
     *   <li>{@code COEF_STAT} +U: for each coefficient, the intercept first, a row of estimate, standard error, z and
     *   two-sided p-value.
     *   <li>{@code COV} +U: their covariances, the inverse of the observed information; NaN if that is not positive
     *   definite. R's {@code glm} uses the expected information, which differs for models 4 and 5.
     *   <li>{@code CRITERION, Ref<real>}: the log-likelihood, with all its constants.
     *   <li>{@code MEANS} +U: the means of the regressors, weighted by frequency and, if binomial, by N.
     *   <li>{@code CASE_ANALYSIS} +U: nObservations by 5, for one observation of each row z: θ if binomial, else the
     *   mean; the residual g, which is the derivative of its log-likelihood by η; its standard error √h, where h is
     *   minus the derivative of g; the influence h z'Vz, where V is {@code COV}; and g/√h. What is undefined is NaN, so
     *   a row that lacks only y has only its prediction.
     *   <li>{@code OBS_STATUS} +U: for each row an int: 0 if used, 1 if it holds NaN, 2 if its η is infinite.
     *   <li>{@code N_ROWS_MISSING, Ref<Integer>}: the number of rows that hold NaN.
     *   <li>{@code LAST_STEP} +U: what the last iteration added to each coefficient.
     *   <li>{@code ITERATIONS, Ref<Integer> n, real[]} +U: n by 5, with n at most {@code MAX_ITERATIONS}: 0 for a step
     *   of scoring or 1 for a search by Newton's method; its number; the step size, 1; the largest change in a
     *   coefficient, over its size if that exceeds 1; and the log-likelihood.
     * </ul>
     *
     * <p>After the warnings {@code TOO_MANY_ITERATIONS} and {@code TOO_MANY_HALVINGS} the last iterate is used. Fatal
     * are {@code TOO_FEW_COEF}, {@code MAX_CLASS_TOO_SMALL}, {@code INVALID_DATA_8} for a class variable with one
     * value, {@code NMAX_EXCEEDED} if every η is infinite, {@code NONNEG_FREQUENCY_REQUEST_2} and
     * {@code ALL_OBSERVATIONS_MISSING}.
     *
     * @param nObservations the number of rows, at least 1
     * @param nClass the number of class variables, at least 0
     * @param nContinuous the number of continuous variables, at least 0
     * @param model 0 Poisson, 1 negative binomial, 2 logarithmic, 3 logistic, 4 probit, 5 complementary log-log
     * @param x nObservations rows of the class variables, the continuous ones, y, and any other columns
     * @param options the tags above, each followed by its values
     * @return the number of coefficients
     */
    public static int categoricalGlm(int nObservations, int nClass, int nContinuous, int model, double[] x,
            Object... options) {
        return Imsls.count(CategoricalGlm.ROUTINE.call(DOUBLE, options, nObservations, nClass, nContinuous, model, x));
    }

    /**
     * The float form of {@link #categoricalGlm(int, int, int, int, double[], Object...) categoricalGlm}.
     *
     * @param nObservations the number of rows, at least 1
     * @param nClass the number of class variables, at least 0
     * @param nContinuous the number of continuous variables, at least 0
     * @param model 0 Poisson, 1 negative binomial, 2 logarithmic, 3 logistic, 4 probit, 5 complementary log-log
     * @param x nObservations rows of the class variables, the continuous ones, y, and any other columns
     * @param options tags, each followed by its values, as for {@link #categoricalGlm(int, int, int, int, double[],
     *     Object...) the main form}
     * @return the number of coefficients
     */
    public static int categoricalGlm(int nObservations, int nClass, int nContinuous, int model, float[] x,
            Object... options) {
        return Imsls.count(CategoricalGlm.ROUTINE.call(FLOAT, options, nObservations, nClass, nContinuous, model, x));
    }

    /**
     * {@link #categoricalGlm(int, int, int, int, double[], Object...) categoricalGlm} for whole arrays.
     *
     * @param nClass the number of class variables, at least 0
     * @param nContinuous the number of continuous variables, at least 0
     * @param model 0 Poisson, 1 negative binomial, 2 logarithmic, 3 logistic, 4 probit, 5 complementary log-log
     * @param x rows of the class variables, the continuous ones, y, and any other columns
     * @param options tags, each followed by its values, as for {@link #categoricalGlm(int, int, int, int, double[],
     *     Object...) the main form}
     * @return the number of coefficients
     */
    public static int categoricalGlm(int nClass, int nContinuous, int model, double[][] x, Object... options) {
        return Imsls.count(CategoricalGlm.ROUTINE.call(DOUBLE, options, null, nClass, nContinuous, model, x));
    }

    /**
     * The float form of {@link #categoricalGlm(int, int, int, double[][], Object...) categoricalGlm}.
     *
     * @param nClass the number of class variables, at least 0
     * @param nContinuous the number of continuous variables, at least 0
     * @param model 0 Poisson, 1 negative binomial, 2 logarithmic, 3 logistic, 4 probit, 5 complementary log-log
     * @param x rows of the class variables, the continuous ones, y, and any other columns
     * @param options tags, each followed by its values, as for {@link #categoricalGlm(int, int, int, int, double[],
     *     Object...) the main form}
     * @return the number of coefficients
     */
    public static int categoricalGlm(int nClass, int nContinuous, int model, float[][] x, Object... options) {
        return Imsls.count(CategoricalGlm.ROUTINE.call(FLOAT, options, null, nClass, nContinuous, model, x));
    }
}
