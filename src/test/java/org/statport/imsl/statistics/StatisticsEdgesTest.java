package org.statport.imsl.statistics;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.ImslsStatistics.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.statport.Ref;
import org.statport.imsl.ImslsRandom;
import org.statport.testing.OwnThread;

/** Extreme and degenerate data, layouts and errors. The expected values are exact. */
@ExtendWith(OwnThread.class)
class StatisticsEdgesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void momentsKeepTheirDigitsAtAnyOriginAndScale() {
        double[] x = {1, 2, 4, 8, 16, 3, 3}, plain = simpleStatistics(7, 1, x);
        double[] far = Arrays.stream(x).map(value -> value + 0x1p52).toArray();
        assertClose(Arrays.copyOfRange(plain, 1, 5), Arrays.copyOfRange(simpleStatistics(7, 1, far), 1, 5), 1e-15);
        simpleStatistics(3, 1, far, IMSLS_IDO, 1);
        assertClose(Arrays.copyOfRange(plain, 1, 5),
                Arrays.copyOfRange(simpleStatistics(4, 1, Arrays.copyOfRange(far, 3, 7), IMSLS_IDO, 3), 1, 5), 1e-14);
        for (double scale : of(0x1p1019, 0x1p-1000)) {
            double[] scaled = simpleStatistics(7, 1, times(scale, x));
            assertArrayEquals(of(plain[0], plain[2], plain[3], plain[4]),
                    of(scaled[0] / scale, scaled[2] / scale, scaled[3], scaled[4]));
        }
        assertEquals(IMSLS_VARIANCE_UNDERFLOW, errorCode());
    }

    @Test
    void aColumnWithoutAVarianceWarns() {
        assertArrayEquals(of(0.1, 0, 0, NaN, NaN, 0.1, 0.1, 0, 0, 3, 0.1, 0.1, 0, 0),
                simpleStatistics(3, 1, of(0.1, 0.1, 0.1), IMSLS_WEIGHTS, of(0.3, 0.7, 11)));
        assertEquals(IMSLS_CONSTANT_OBSERVATIONS, errorCode());
        assertArrayEquals(of(5, NaN, NaN, NaN, NaN, 5, 5, 0, 0, 1, NaN, NaN, NaN, NaN, 5),
                simpleStatistics(2, 1, of(5, NaN), IMSLS_MEDIAN));
        assertEquals(IMSLS_LESS_THAN_TWO_VALID_OBS, errorCode());
        assertArrayEquals(of(NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, 0, 0, NaN, NaN, NaN, NaN, NaN, NaN, NaN),
                simpleStatistics(1, 1, of(NaN), IMSLS_MEDIAN_AND_SCALE));
        simpleStatistics(3, 1, of(1, 2, NaN));
        assertEquals(IMSLS_ROW_OF_X_CONTAINED_NAN, errorCode());
        simpleStatistics(3, 1, of(1, 2, NaN), IMSLS_MISSING_ELEMENTWISE);
        assertEquals(IMSLS_VAR_IN_X_CONTAINED_NAN, errorCode());
    }

    @Test
    void aRowOfWeightZeroCountsAndOneOfFrequencyZeroIsNotRead() {
        double[] x = {1, 3, 1e300, INFINITY, NaN}, w = {1, 1, 0, 1, 1}, f = {1, 1, 1, 0, 0};
        double[] statistics = simpleStatistics(5, 1, x, IMSLS_WEIGHTS, w, IMSLS_FREQUENCIES, f);
        assertArrayEquals(of(2, 1, 1e300, 3), of(statistics[0], statistics[1], statistics[6], statistics[9]));
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertClose(of(1), covariances(5, 1, x, IMSLS_WEIGHTS, w, IMSLS_FREQUENCIES, f), 1e-15);
    }

    @Test
    void aMedianWithFrequenciesIsThatOfRepeatedRows() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int[] f = random.ints(1 + trial % 6, 1, 5).toArray();
            double[] x = normal(random, f.length);
            double[] repeated = IntStream.range(0, f.length)
                    .flatMap(i -> IntStream.range(0, f[i]).map(k -> i))
                    .mapToDouble(i -> x[i])
                    .toArray();
            assertEquals(simpleStatistics(repeated.length, 1, repeated, IMSLS_MEDIAN)[14], simpleStatistics(f.length, 1,
                    x, IMSLS_MEDIAN, IMSLS_FREQUENCIES, IntStream.of(f).asDoubleStream().toArray())[14]);
        }
    }

    @Test
    void stridesLeaveTheGapsAlone() {
        float[] x = {1, 2, -1, 3, 8}, result = {9, 9, 9, 9, 9};
        assertSame(result,
                covariances(2, 2, x, IMSLS_X_COL_DIM, 3, IMSLS_COVARIANCE_COL_DIM, 3, IMSLS_RETURN_USER, result));
        assertArrayEquals(new float[]{2, 6, 9, 6, 18}, result);
        assertArrayEquals(new float[]{2, 5, 0, 2, 18},
                Arrays.copyOf(simpleStatistics(2, 2, x, IMSLS_X_COL_DIM, 3, IMSLS_STAT_COL_DIM, 3), 5));
        sortData(2, 2, x, 1, IMSLS_X_COL_DIM, 3, IMSLS_DESCENDING);
        assertArrayEquals(new float[]{3, 8, -1, 1, 2}, x);
        assertArrayEquals(new float[]{112, 0, 118}, Arrays.copyOf(floatDataSets(4, IMSLS_X_COL_DIM, 2), 3));
    }

    @Test
    void blocksMustComeInOrder() {
        double[] x = {1, 2, 3, 4};
        assertStops(IMSLS_BAD_IDO_6, "ido is 2", () -> simpleStatistics(4, 1, x, IMSLS_IDO, 2));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "median", () -> simpleStatistics(4, 1, x, IMSLS_IDO, 1, IMSLS_MEDIAN));
        simpleStatistics(4, 1, x, IMSLS_IDO, 1);
        assertStops(IMSLS_BAD_IDO_7, "ido is 0", () -> simpleStatistics(4, 1, x));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "n_variables is 2", () -> simpleStatistics(2, 2, x, IMSLS_IDO, 2));
        assertStops(IMSLS_NOT_FINITE, "x[0]", () -> simpleStatistics(1, 1, of(INFINITY), IMSLS_IDO, 2));
        assertEquals(4, simpleStatistics(0, 1, x, IMSLS_IDO, 3)[9]);
    }

    @Test
    void undefinedCovariancesAreNaNWithAReason() {
        assertArrayEquals(of(NaN, NaN, NaN, 1),
                covariances(3, 2, of(0.1, 1, 0.1, 2, 0.1, 4), IMSLS_CORRELATION_MATRIX));
        assertEquals(IMSLS_CONSTANT_VARIABLE, errorCode());
        assertArrayEquals(of(NaN), covariances(1, 1, of(3)));
        assertEquals(IMSLS_INSUFFICIENT_DATA, errorCode());
        assertArrayEquals(of(NaN), covariances(2, 1, of(NaN, NaN)));
        assertEquals(IMSLS_INSUFFICIENT_DATA, errorCode());
        Ref<double[]> means = new Ref<>();
        assertArrayEquals(of(NaN), covariances(2, 1, of(3, 4), IMSLS_WEIGHTS, of(0, 0), IMSLS_MEANS, means));
        assertArrayEquals(of(NaN), means.get());
        assertEquals(IMSLS_ZERO_SUM_OF_WEIGHTS_2, errorCode());
        double[] apart = {1, NaN, 2, NaN, NaN, 3, NaN, 5, 7, 7};
        assertArrayEquals(of(1, NaN, NaN, 1),
                covariances(5, 2, apart, IMSLS_MISSING_VALUE_METHOD, 2, IMSLS_CORRELATION_MATRIX));
        assertEquals(IMSLS_TOO_FEW_VALID_OBS_CORREL, errorCode());
        covariances(5, 2, apart, IMSLS_MISSING_VALUE_METHOD, 3, IMSLS_WEIGHTS, of(1, 1, 1, 1, 0));
        assertEquals(IMSLS_ZERO_SUM_OF_WEIGHTS_3, errorCode());
    }

    @Test
    void dependentVariablesAreDroppedOrExplainedAway() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            double[] a = normal(random, 12), b = normal(random, 12), y = normal(random, 12), sum = new double[12];
            Arrays.setAll(sum, i -> 0.3 * a[i] - 1.7 * b[i]);
            double[] matrix = covariances(12, 5, beside(a, b, sum, y, times(3, sum)));
            double left = partialCovariances(2, 1, covariances(12, 3, beside(a, b, y)))[0];
            Ref<Integer> df = new Ref<>();
            assertClose(of(left, 0, 0, 0), partialCovariances(3, 2, matrix, IMSLS_TEST_USER, 11, df, new double[4]),
                    1e-12);
            assertEquals(List.of(9, IMSLS_CONSTANT_VARIABLE), List.of(df.get(), errorCode()));
            assertArrayEquals(new float[]{1, Float.NaN, Float.NaN, Float.NaN},
                    partialCovariances(3, 2, floats(matrix), IMSLS_PARTIAL_CORR));
        }
        assertArrayEquals(of(1, 0.25, 0.25, 1), partialCovariances(0, 2, of(4, 1, NaN, 4), IMSLS_PARTIAL_CORR));
        partialCovariances(0, 2, of(4, 1, 1, 4), IMSLS_TEST, 1, new Ref<>(), new Ref<>());
        assertEquals(IMSLS_INSUFFICIENT_DATA, errorCode());
    }

    @Test
    void ranksOfSpecialValues() {
        assertArrayEquals(of(2.5, NaN, 2.5, 4.5, 1, 4.5), ranks(of(0.0, NaN, -0.0, INFINITY, -INFINITY, INFINITY)));
        assertArrayEquals(of(NaN), ranks(of(NaN), IMSLS_EXPECTED_NORMAL_SCORES));
        assertArrayEquals(of(2, 4, 2, 2), ranks(of(1, 3, 1.5, 2), IMSLS_FUZZ, 0.5));
    }

    @Test
    void aRandomSplitIsSeededAndFair() {
        double[] x = {5, 1, 5, 5, 9};
        ImslsRandom.randomSeedSet(7);
        double[] first = ranks(x, IMSLS_RANDOM_SPLIT);
        int[] counts = new int[6];
        for (int trial = 0; trial < 900; trial++) {
            double[] ranks = ranks(x, IMSLS_RANDOM_SPLIT);
            counts[(int) ranks[0]]++;
            assertArrayEquals(of(1, 5, 24), of(ranks[1], ranks[4], ranks[0] * ranks[2] * ranks[3]));
        }
        IntStream.of(2, 3, 4).forEach(rank -> assertEquals(300, counts[rank], 50));
        ImslsRandom.randomSeedSet(7);
        assertArrayEquals(first, ranks(x, IMSLS_RANDOM_SPLIT));
    }

    @Test
    void rowsWithMissingKeysGoLastAndAreNotCounted() {
        double[] x = {NaN, 0, 0.0, 1, 2, 2, -0.0, 3}, cells = new double[2], counts = new double[2];
        Ref<Integer> listed = new Ref<>(), runs = new Ref<>();
        Ref<int[]> sizes = new Ref<>();
        sortData(4, 2, x, 1, IMSLS_DESCENDING, IMSLS_FREQUENCIES, of(1, 2, 4, 8), IMSLS_LIST_CELLS_USER, listed, cells,
                counts, IMSLS_N, runs, sizes);
        assertArrayEquals(of(2, 2, 0.0, 1, -0.0, 3, NaN, 0), x);
        assertArrayEquals(of(2, 0, 4, 10), of(cells[0], cells[1], counts[0], counts[1]));
        assertArrayEquals(ints(2, 2, 1, 2), ints(listed.get(), runs.get(), sizes.get()[0], sizes.get()[1]));
        sortData(1, 1, of(NaN), 1, IMSLS_N, runs, sizes, IMSLS_TABLE, new Ref<>(), new Ref<>(), new Ref<>());
        assertEquals(0, runs.get());
    }

    @Test
    void aRefusedSortLeavesTheRows() {
        double[] x = normal(new Random(3), 4000), before = x.clone();
        assertStops(IMSLS_SIZE_OVERFLOW, "table",
                () -> sortData(1000, 4, x, 4, IMSLS_TABLE, new Ref<>(), new Ref<>(), new Ref<>()));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "permutation",
                () -> sortData(1000, 4, x, 1, IMSLS_PERMUTATION_USER, new int[9]));
        assertArrayEquals(before, x);
    }

    @Test
    void normalSamplesThatAreTooSmallOrConstant() {
        Ref<Integer> df = new Ref<>();
        Ref<Double> t = new Ref<>(), p = new Ref<>();
        assertEquals(4, normalOneSample(of(4)));
        assertEquals(IMSLS_NO_ERROR, errorCode());
        normalOneSample(of(4), IMSLS_T_TEST, df, t, p, IMSLS_CHI_SQUARED_TEST, df, t, p);
        assertEquals(List.of(0, NaN, NaN, IMSLS_LESS_THAN_TWO_VALID_OBS),
                List.of(df.get(), t.get(), p.get(), errorCode()));
        normalOneSample(of(4, 4), IMSLS_T_TEST, df, t, p);
        assertEquals(List.of(INFINITY, 0.0, IMSLS_CONSTANT_OBSERVATIONS), List.of(t.get(), p.get(), errorCode()));
        normalTwoSample(of(4), of(1, 3), IMSLS_T_TEST_FOR_EQUAL_VARS, df, t, p);
        assertClose(2 / Math.sqrt(3), t.get(), 1e-15);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        normalTwoSample(of(4), of(1, 3), IMSLS_FINAL_RESULTS, new double[25]);
        assertEquals(IMSLS_LESS_THAN_TWO_VALID_OBS, errorCode());
        normalTwoSample(of(4, 4), of(1, 3), IMSLS_F_TEST, df, df, t, p);
        assertEquals(List.of(INFINITY, 0.0, IMSLS_CONSTANT_OBSERVATIONS), List.of(t.get(), p.get(), errorCode()));
    }

    @Test
    void dataSetsPrintOrAreRefusedByName() {
        assertEquals("", printed(() -> dataSets(5)));
        String brief = printed(() -> dataSets(5, IMSLS_PRINT_BRIEF));
        assertTrue(brief.contains("115.9") && !brief.contains("83.8"), brief);
        assertMentions("554894", printed(() -> floatDataSets(1, IMSLS_PRINT_ALL)));
        assertStops(IMSLS_OUT_OF_RANGE, "2 (Wolfer's sunspot numbers)", () -> dataSets(2));
        assertStops(IMSLS_OUT_OF_RANGE, "from 1 to 14", () -> dataSets(15));
    }

    @Test
    void badArgumentsAreNamed() {
        double[] x = {1, 2, 2, 1}, stats = new double[25];
        stats[4] = -1;
        assertStops(IMSLS_OUT_OF_RANGE, "confidence_means",
                () -> simpleStatistics(4, 1, x, IMSLS_CONFIDENCE_MEANS, 100));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "x is 4", () -> simpleStatistics(5, 1, x));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "weights", () -> simpleStatistics(rows(x, 2), IMSLS_WEIGHTS, x));
        assertStops(IMSLS_NONNEG_WEIGHT_REQUEST_2, "row 1", () -> covariances(2, 2, x, IMSLS_WEIGHTS, of(1, -1)));
        assertStops(IMSLS_NONNEG_FREQUENCY_REQUEST_2, "row 1",
                () -> sortData(2, 2, x, 1, IMSLS_FREQUENCIES, of(1, -1)));
        assertStops(IMSLS_NOT_FINITE, "x[1][0]",
                () -> covariances(2, 2, of(1, 2, INFINITY, NaN), IMSLS_MISSING_VALUE_METHOD, 3));
        assertStops(IMSLS_OUT_OF_RANGE, "from 0 to 3", () -> covariances(2, 2, x, IMSLS_MISSING_VALUE_METHOD, 4));
        assertStops(IMSLS_OUT_OF_RANGE, "indefinite", () -> partialCovariances(1, 1, x));
        assertStops(IMSLS_OUT_OF_RANGE, "indefinite", () -> partialCovariances(0, 2, x));
        assertStops(IMSLS_OUT_OF_RANGE, "indefinite", () -> partialCovariances(1, 1, of(-1, 0, 0, 1)));
        assertStops(IMSLS_OUT_OF_RANGE, "n_independent is 1",
                () -> partialCovariances(1, 1, x, IMSLS_X_INDICES, ints(0, 0)));
        assertStops(IMSLS_OUT_OF_RANGE, "-1, 0 or 1", () -> partialCovariances(1, 1, x, IMSLS_X_INDICES, ints(0, 2)));
        assertStops(IMSLS_NOT_FINITE, "x[0][1]", () -> partialCovariances(1, 1, of(1, NaN, 0, 1)));
        assertStops(IMSLS_OUT_OF_RANGE, "fuzz_value", () -> ranks(x, IMSLS_FUZZ, -1));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "exclude", () -> ranks(x, IMSLS_HIGHEST, IMSLS_LOWEST));
        assertStops(IMSLS_OUT_OF_RANGE, "n_keys", () -> sortData(2, 2, x, 3));
        assertStops(IMSLS_OUT_OF_RANGE, "indices_keys", () -> sortData(2, 2, x, 1, IMSLS_INDICES_KEYS, ints(2)));
        assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "x2", () -> normalTwoSample(x, of(NaN)));
        assertStops(IMSLS_NOT_FINITE, "x2[1]", () -> normalTwoSample(x, of(1, INFINITY)));
        assertStops(IMSLS_OUT_OF_RANGE, "variance_hypothesis",
                () -> normalOneSample(x, IMSLS_CHI_SQUARED_TEST_NULL, 0));
        assertStops(IMSLS_OUT_OF_RANGE, "stats", () -> normalTwoSample(x, x, IMSLS_INTERMEDIATE_RESULTS, stats));
    }
}
