package org.statport.replay.probes;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsStatistics.*;
import static org.statport.imsl.Tag.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

/** IMSL's basic statistics. */
final class ImslStatisticsProbes {
    private static final double[] INCOMPLETE = beside(with(A, 0, NAN), with(B, 7, NAN));
    private static final double[] COVARIANCES = of(4, 2, 1, 2, 5, 3, 1, 3, 6);
    private static final double[] KEYS = of(3, 1, 3, 2, 1, 3);

    private ImslStatisticsProbes() {}

    static void run() {
        simple();
        covariance();
        ranking();
        sorting();
        normalSamples();
        sets();
    }

    private static void simple() {
        subject("IMSL, Simple statistics");
        probe("a row with NaN is dropped whole", "result[0,1]", () -> simpleStatistics(N, 2, INCOMPLETE));
        probe("the weighted variance divides by the count less 1", "result[1]",
                () -> simpleStatistics(N, 1, Y, IMSLS_WEIGHTS, WEIGHTS));
        probe("weights scale the skewness and kurtosis", "result[3,4]",
                () -> simpleStatistics(N, 1, Y, IMSLS_WEIGHTS, WEIGHTS));
        probe("the extremes ignore weights", "result[5,6]",
                () -> simpleStatistics(N, 1, A, IMSLS_WEIGHTS, with(WEIGHTS, 0, 0)));
        probe("the median ignores weights", "result[14]",
                () -> simpleStatistics(N, 1, A, IMSLS_WEIGHTS, with(ONES, 0, 20), IMSLS_MEDIAN));
        probe("the limits for the mean use the sum of the weights", "result[10,11]",
                () -> simpleStatistics(N, 1, Y, IMSLS_WEIGHTS, times(9, ONES)));
        probe("blocks give no median", "any-error", () -> simpleStatistics(N, 1, Y, IMSLS_IDO, 1, IMSLS_MEDIAN));
        simpleStatistics(N, 1, Y, IMSLS_IDO, 3);
    }

    private static void incomplete(int method, Object tag) {
        covariances(N, 2, INCOMPLETE, IMSLS_MISSING_VALUE_METHOD, method, tag);
    }

    private static void covariance() {
        subject("IMSL, Covariances");
        probe("by default only complete rows are used", "result", () -> covariances(N, 2, INCOMPLETE));
        probe("method 1 corrects raw products with each variable's mean", "result[1]",
                () -> incomplete(1, IMSLS_VARIANCE_COVARIANCE_MATRIX));
        probe("method 2 centres a pair on its own means", "result",
                () -> incomplete(2, IMSLS_VARIANCE_COVARIANCE_MATRIX));
        probe("method 2 correlates by each variable's variance", "result[1]",
                () -> incomplete(2, IMSLS_CORRELATION_MATRIX));
        probe("method 3 correlates by the pair's variances", "result[1]",
                () -> incomplete(3, IMSLS_CORRELATION_MATRIX));
        probeUnrecorded("the incidence matrix of method 0 is one number", "incidence_matrix", () -> {
            int[] incidence = ints(-7, -7, -7, -7);
            covariances(N, 2, INCOMPLETE, IMSLS_INCIDENCE_MATRIX_USER, incidence);
            return incidence;
        });
        probe("the incidence matrix adds up frequencies", "incidence_matrix", () -> covariances(N, 2, INCOMPLETE,
                IMSLS_MISSING_VALUE_METHOD, 2, IMSLS_FREQUENCIES, FREQUENCIES, IMSLS_INCIDENCE_MATRIX_USER, intRoom()));
        probe("the counts of method 0 leave out incomplete rows", "n_observations sum_wt",
                () -> covariances(N, 2, INCOMPLETE, IMSLS_N_OBSERVATIONS, out(), IMSLS_SUM_WEIGHTS, out()));
        probe("a constant's correlation with itself is NaN", "result[3]",
                () -> covariances(N, 2, beside(A, ONES), IMSLS_CORRELATION_MATRIX));

        subject("IMSL, Partial covariances");
        probe("the upper triangle is read", "result", () -> partialCovariances(1, 2, of(4, 2, 1, 0, 5, 3, 0, 0, 6)));
        probe("the test has df - rank - 1 degrees of freedom", "p_values[1]",
                () -> partialCovariances(1, 2, COVARIANCES, IMSLS_TEST, 6, out(), out()));
        probe("the diagonal of the p-values is 0", "p_values[0,3]",
                () -> partialCovariances(1, 2, COVARIANCES, IMSLS_TEST, 6, out(), out()));
        probe("an indefinite matrix is an error", "any-error", () -> partialCovariances(1, 1, of(1, 2, 2, 1)));
    }

    private static void ranking() {
        subject("IMSL, Ranks");
        probe("NaN gets NaN", "result[1]", () -> ranks(3, of(5, NAN, 2)));
        probe("NaN is not counted", "result[0,2]", () -> ranks(3, of(5, NAN, 2), IMSLS_SAVAGE_SCORES));
        probe("ties within FUZZ chain", "result", () -> ranks(4, of(1, 1.4, 1.8, 5), IMSLS_FUZZ, 0.5));
        probe("Tukey's scores use (r - 1/3)/(n + 1/3)", "result", () -> ranks(4, Y, IMSLS_TUKEY_SCORES));
        probe("van der Waerden's scores use r/(n + 1)", "result", () -> ranks(4, Y, IMSLS_VAN_DER_WAERDEN_SCORES));
    }

    private static void sort(double[] keys, Object... options) {
        sortData(keys.length, 1, keys.clone(), 1, options);
    }

    private static void sorting() {
        subject("IMSL, Sorting");
        probe("by default x is rearranged, ascending by its first columns", "x",
                () -> sortData(3, 2, of(2, 1, 3, 0, 1, 5), 1));
        probe("key columns count from 0", "x",
                () -> sortData(3, 2, of(2, 1, 3, 0, 1, 5), 1, IMSLS_INDICES_KEYS, ints(1)));
        probe("PERMUTATION has each sorted row's number from 0", "permutation",
                () -> sort(of(2, 3, 1), IMSLS_PERMUTATION, out()));
        probe("the sort is stable", "x", () -> sortData(N, 2, beside(of(2, 1, 2, 1, 2, 1, 2, 1), A), 1));
        probe("rows with NaN in a key go last", "x", () -> sort(of(2, NAN, 1)));
        probe("rows with NaN in a key are not counted", "n_runs", () -> sort(of(2, NAN, 1), IMSLS_N, out(), out()));
        probe("the last key varies fastest in TABLE", "table",
                () -> sortData(4, 2, of(1, 1, 1, 2, 1, 2, 2, 2), 2, IMSLS_TABLE, out(), out(), out()));
        probe("LIST_CELLS has a row for each combination that occurs", "n_cells list_cells table_unbalanced",
                () -> sortData(4, 2, of(1, 3, 1, 4, 1, 4, 2, 4), 2, IMSLS_LIST_CELLS, out(), out(), out()));
        probe("tables follow the direction of the sort", "values table",
                () -> sort(KEYS, IMSLS_DESCENDING, IMSLS_TABLE, out(), out(), out()));
        probeUnrecorded("frequencies stay in their given order", "frequencies", () -> {
            double[] frequencies = of(1, 2, 3);
            sort(of(9, 5, 7), IMSLS_FREQUENCIES, frequencies, IMSLS_TABLE, out(), out(), out());
            return frequencies;
        });
    }

    private static double[] resultsOf(double[] first, double[] second) {
        double[] results = new double[25];
        normalTwoSample(N, first, N, second, IMSLS_INTERMEDIATE_RESULTS, results);
        return results;
    }

    private static void normalSamples() {
        subject("IMSL, Normal samples");
        probe("the t test of one sample is two-sided", "p_value",
                () -> normalOneSample(N, Z, IMSLS_T_TEST_NULL, 3.0, IMSLS_T_TEST, out(), out(), out()));
        probe("the t tests of two samples are two-sided", "p_value p_unequal", () -> normalTwoSample(N, Y, N, Z,
                IMSLS_T_TEST_FOR_EQUAL_VARS, out(), out(), out(), IMSLS_T_TEST_FOR_UNEQUAL_VARS, out(), out(), out()));
        probe("the chi-squared test of one sample is upper-tailed", "p_chi_squared",
                () -> normalOneSample(N, WEIGHTS, IMSLS_CHI_SQUARED_TEST, out(), out(), out()));
        probe("the chi-squared test of two samples is upper-tailed", "p_chi_squared",
                () -> normalTwoSample(N, WEIGHTS, N, FREQUENCIES, IMSLS_CHI_SQUARED_TEST, out(), out(), out()));
        probe("F is the larger variance over the smaller", "F",
                () -> normalTwoSample(N, Z, N, Y, IMSLS_F_TEST, out(), out(), out(), out()));
        probe("the tail of F is doubled", "p_F",
                () -> normalTwoSample(N, Y, N, Z, IMSLS_F_TEST, out(), out(), out(), out()));
        probe("the 25 results have Statport's layout", "final_stats",
                () -> normalTwoSample(N, Y, N - 1, with(Z, 0, NAN), IMSLS_FINAL_RESULTS, room()));
        probe("blocks add up in INTERMEDIATE_RESULTS", "result",
                () -> normalTwoSample(N, A, N, B, IMSLS_INTERMEDIATE_RESULTS, resultsOf(Y, Z)));
        probe("UNION adds two sets of results to the call's data", "result",
                () -> normalTwoSample(N, A, N, B, IMSLS_UNION, resultsOf(Y, Z), resultsOf(C, ONES)));
    }

    private static void sets() {
        subject("IMSL, Data sets");
        probe("set 1 has Longley's columns and units", "result[0-6]", () -> dataSets(1));
        // Copies of Fisher's data differ in rows 35 and 38.
        probe("set 3 has R's irises", "result[0-4,170-174,185-189]", () -> dataSets(3));
        probe("set 4 has R's airline passengers", "result", () -> dataSets(4));
        probe("set 5 has R's cement", "result", () -> dataSets(5));
    }
}
