package org.statport.imsl.statistics;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.ImslsStatistics.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.Ref;
import org.statport.testing.Expected;
import org.statport.testing.Nist;
import org.statport.testing.OwnThread;

/** The basic statistics on random data with gaps, weights and ties, against src/test/r/statistics.R. */
@ExtendWith(OwnThread.class)
class StatisticsAgainstRTest {
    private static final Expected R = new Expected("statistics");
    private static final double CLOSE = 1e-10;

    static IntStream cases() {
        return IntStream.rangeClosed(1, (int) R.scalar("cases"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void simpleStatisticsAtOnceAndInBlocks(int c) {
        double[] x = R.get("gaps" + c), w = R.get("w" + c), f = R.get("f" + c);
        for (var missing : List.of(IMSLS_MISSING_LISTWISE, IMSLS_MISSING_ELEMENTWISE)) {
            double[] expected = R.get((missing == IMSLS_MISSING_LISTWISE ? "listwise" : "elementwise") + c);
            assertClose(expected, simpleStatistics(rows(x, 4), missing, IMSLS_WEIGHTS, w, IMSLS_FREQUENCIES, f,
                    IMSLS_MEDIAN_AND_SCALE, IMSLS_CONFIDENCE_MEANS, 90, IMSLS_CONFIDENCE_VARIANCES, 99), CLOSE);
            int[] ends = {0, 1, 1, 6, w.length};
            double[] last = null;
            for (int block = 1; block < ends.length; block++) {
                int from = ends[block - 1], to = ends[block];
                last = simpleStatistics(to - from, 4, Arrays.copyOfRange(x, 4 * from, 4 * to), missing, IMSLS_IDO,
                        block == 1 ? 1 : block == 4 ? 3 : 2, IMSLS_WEIGHTS, Arrays.copyOfRange(w, from, to),
                        IMSLS_FREQUENCIES, Arrays.copyOfRange(f, from, to), IMSLS_CONFIDENCE_MEANS, 90,
                        IMSLS_CONFIDENCE_VARIANCES, 99);
            }
            assertClose(Arrays.copyOf(expected, 14 * 4), last, CLOSE);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void covariancesOfCompleteRows(int c) {
        double[][] x = rows(R.get("gaps" + c), 4);
        double[] w = R.get("w" + c), f = R.get("f" + c), means = new double[4];
        Ref<Integer> n = new Ref<>(), missing = new Ref<>();
        Ref<Double> weight = new Ref<>();
        Ref<int[]> incidence = new Ref<>();
        assertClose(R.get("sscp" + c),
                covariances(x, IMSLS_WEIGHTS, w, IMSLS_FREQUENCIES, f, IMSLS_CORRECTED_SSCP_MATRIX, IMSLS_MEANS_USER,
                        means, IMSLS_N_OBSERVATIONS, n, IMSLS_SUM_WEIGHTS, weight, IMSLS_N_ROWS_MISSING, missing,
                        IMSLS_INCIDENCE_MATRIX, incidence),
                CLOSE);
        assertClose(R.get("means" + c), means, CLOSE);
        assertClose(R.get("counts" + c), of(n.get(), weight.get(), missing.get()), CLOSE);
        assertArrayEquals(ints(n.get()), incidence.get());
        double[] expected = R.get("cor" + c);
        for (int j = 0; j < 16; j += 5) {
            expected[j] = Math.sqrt(R.get("sscp" + c)[j] / (n.get() - 1));
        }
        assertClose(expected, covariances(x, IMSLS_WEIGHTS, w, IMSLS_FREQUENCIES, f, IMSLS_STDEV_CORRELATION_MATRIX),
                CLOSE);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void covariancesOfPairs(int c) {
        double[][] x = rows(R.get("gaps" + c), 4);
        double[] f = R.get("f" + c), means = new double[4];
        int[] pairs = new int[16];
        for (int method = 1; method <= 3; method++) {
            assertClose(R.get("cov" + method + "-" + c), covariances(x, IMSLS_FREQUENCIES, f,
                    IMSLS_MISSING_VALUE_METHOD, method, IMSLS_INCIDENCE_MATRIX_USER, pairs, IMSLS_MEANS_USER, means),
                    1e-9);
            assertClose(R.get("cor" + method + "-" + c),
                    covariances(x, IMSLS_FREQUENCIES, f, IMSLS_MISSING_VALUE_METHOD, method, IMSLS_CORRELATION_MATRIX),
                    1e-9);
            assertArrayEquals(R.integers("pairs" + c), pairs);
            assertClose(R.get("allMeans" + c), means, CLOSE);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void partialCovariancesAreThoseOfResiduals(int c) {
        int n = R.get("w" + c).length;
        int[] roles = {0, 1, 0, 1};
        Ref<Integer> df = new Ref<>();
        Ref<double[]> p = new Ref<>();
        assertClose(R.get("partial" + c),
                partialCovariances(2, 2, R.get("cov" + c), IMSLS_X_INDICES, roles, IMSLS_TEST, n - 1, df, p), CLOSE);
        assertEquals(n - 3, df.get());
        assertClose(of(0, R.scalar("partialP" + c), R.scalar("partialP" + c), 0), p.get(), CLOSE);
        assertClose(R.get("partialCor" + c),
                partialCovariances(2, 2, rows(R.get("cov" + c), 4), IMSLS_X_INDICES, roles, IMSLS_PARTIAL_CORR), CLOSE);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void ranksAndScores(int c) {
        double[] x = R.get("tied" + c);
        assertArrayEquals(R.get("average" + c), ranks(x));
        assertArrayEquals(floats(R.get("highest" + c)), ranks(floats(x), IMSLS_HIGHEST));
        assertArrayEquals(R.get("lowest" + c), ranks(x, IMSLS_LOWEST));
        assertArrayEquals(R.get("scores" + c), ranks(x, IMSLS_BLOM_SCORES), 1e-14);
        assertArrayEquals(R.get("tukey" + c), ranks(x, IMSLS_TUKEY_SCORES), 1e-14);
        assertArrayEquals(R.get("waerden" + c), ranks(x, IMSLS_VAN_DER_WAERDEN_SCORES), 1e-14);
        assertArrayEquals(R.get("savage" + c), ranks(x, IMSLS_SAVAGE_SCORES), 1e-14);
        assertArrayEquals(R.get("expected" + c), ranks(x, IMSLS_EXPECTED_NORMAL_SCORES), 1e-12);
    }

    @Test
    void expectedNormalScoresOfALargeSample() {
        double[] scores = ranks(IntStream.range(0, 20_000).asDoubleStream().toArray(), IMSLS_EXPECTED_NORMAL_SCORES);
        assertArrayEquals(R.get("expectedOf20000"), of(scores[0], scores[1], scores[6], scores[99], scores[8999]),
                1e-12);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void sortingAndTables(int c) {
        double[] keys = R.get("keys" + c), x = keys.clone();
        int n = keys.length / 2;
        Ref<int[]> order = new Ref<>(), levels = new Ref<>();
        Ref<double[]> values = new Ref<>(), table = new Ref<>();
        sortData(n, 2, x, 2, IMSLS_PASSIVE, IMSLS_FREQUENCIES, R.get("f" + c), IMSLS_TABLE, levels, values, table);
        assertArrayEquals(keys, x);
        assertArrayEquals(R.integers("levels" + c), levels.get());
        assertArrayEquals(R.get("values" + c), values.get());
        assertArrayEquals(R.get("table" + c), table.get());

        double[][] rows = rows(keys, 2);
        sortData(rows, 2, IMSLS_DESCENDING, IMSLS_PERMUTATION, order);
        assertArrayEquals(R.integers("down" + c), order.get());
        assertArrayEquals(IntStream.of(order.get()).mapToObj(i -> rows(keys, 2)[i]).toArray(), rows);
        sortData(n, 2, x, 2, IMSLS_INDICES_KEYS, ints(1, 0), IMSLS_PERMUTATION, order);
        assertArrayEquals(R.integers("up" + c), order.get());
        assertArrayEquals(IntStream.of(order.get()).mapToObj(i -> rows(keys, 2)[i]).toArray(), rows(x, 2));
    }

    /** Scalar outputs, in the order in which they were asked for. */
    private static final class Outputs {
        private final List<Ref<Number>> refs = new ArrayList<>();

        Ref<Number> next() {
            refs.add(new Ref<>());
            return refs.get(refs.size() - 1);
        }

        double[] values() {
            return refs.stream().mapToDouble(ref -> ref.get().doubleValue()).toArray();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void oneNormalSample(int c) {
        Outputs o = new Outputs();
        Object[] options = {IMSLS_T_TEST, o.next(), o.next(), o.next(), IMSLS_CI_MEAN, o.next(), o.next(),
            IMSLS_CHI_SQUARED_TEST, o.next(), o.next(), o.next(), IMSLS_CI_VARIANCE, o.next(), o.next(),
            IMSLS_T_TEST_NULL, 0.5, IMSLS_CHI_SQUARED_TEST_NULL, 2, IMSLS_CONFIDENCE_MEAN, 90,
            IMSLS_CONFIDENCE_VARIANCE, 99, IMSLS_STD_DEV, null};
        Ref<Number> mean = o.next();
        options[options.length - 1] = o.next();
        mean.set(normalOneSample(column(R.get("gaps" + c), 4, 0), options));
        assertClose(R.get("one" + c), o.values(), CLOSE);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void twoNormalSamplesAtOnceAndInBlocks(int c) {
        double[] a = column(R.get("gaps" + c), 4, 0), b = Arrays.copyOf(column(R.get("x" + c), 4, 2), 9);
        double[] e = R.get("two" + c), all = new double[25];
        Outputs o = new Outputs();
        Object[] options = {IMSLS_T_TEST_FOR_EQUAL_VARS, o.next(), o.next(), o.next(), IMSLS_CI_DIFF_FOR_EQUAL_VARS,
            o.next(), o.next(), IMSLS_T_TEST_FOR_UNEQUAL_VARS, o.next(), o.next(), o.next(),
            IMSLS_CI_DIFF_FOR_UNEQUAL_VARS, o.next(), o.next(), IMSLS_CHI_SQUARED_TEST, o.next(), o.next(), o.next(),
            IMSLS_CI_COMMON_VARIANCE, o.next(), o.next(), IMSLS_F_TEST, o.next(), o.next(), o.next(), o.next(),
            IMSLS_CI_RATIO_VARIANCES, o.next(), o.next(), IMSLS_POOLED_VARIANCE, o.next(), IMSLS_MEANS, o.next(),
            o.next(), IMSLS_STD_DEVS, o.next(), o.next(), IMSLS_T_TEST_NULL, 0.5, IMSLS_CHI_SQUARED_TEST_NULL, 2,
            IMSLS_CONFIDENCE_MEAN, 90, IMSLS_CONFIDENCE_VARIANCE, 99, IMSLS_FINAL_RESULTS, all};
        assertEquals(e[22] - e[23], normalTwoSample(a, b, options), 1e-13);
        assertClose(e, o.values(), CLOSE);
        assertClose(of(e[22], e[23], e[24] * e[24], e[25] * e[25], a.length - 2, 9, e[21], e[1], e[2], e[0], e[3], e[4],
                e[13], e[14], e[6], e[7], e[5], e[8], e[9], e[17], e[18], e[19], e[20], 2, 0), all, CLOSE);

        double[] first = new double[25], second = new double[25];
        normalTwoSample(1, a, 0, null, IMSLS_INTERMEDIATE_RESULTS, first);
        normalTwoSample(Arrays.copyOfRange(a, 1, 5), Arrays.copyOf(b, 4), IMSLS_INTERMEDIATE_RESULTS, first);
        normalTwoSample(Arrays.copyOfRange(a, 5, a.length), Arrays.copyOfRange(b, 4, 9), IMSLS_INTERMEDIATE_RESULTS,
                second);
        Object[] united = Arrays.copyOf(options, options.length + 3);
        System.arraycopy(new Object[]{IMSLS_UNION, first, second}, 0, united, options.length, 3);
        o.refs.forEach(ref -> ref.set(null));
        normalTwoSample(0, (double[]) null, 0, null, united);
        assertClose(e, o.values(), CLOSE);
    }

    /** Each column is summed with the row numbers as weights, which shows a wrong order too. */
    @Test
    void dataSetsAreRs() {
        Ref<Integer> n = new Ref<>(), m = new Ref<>();
        for (int choice = 3; choice <= 5; choice++) {
            double[] x = dataSets(choice, IMSLS_N_OBSERVATIONS, n, IMSLS_N_VARIABLES, m), sums = new double[m.get()];
            assertEquals(n.get() * m.get(), x.length);
            for (int at = 0; at < x.length; at++) {
                sums[at % m.get()] += x[at] * (at / m.get() + 1);
            }
            assertClose(R.get("set" + choice), sums, 1e-13);
        }
    }

    @Test
    void longleyIsNistsWithTheResponseLast() {
        Nist longley = Nist.regression("Longley");
        for (int j = 0; j < 7; j++) {
            assertArrayEquals(longley.column((j + 1) % 7), column(dataSets(1), 7, j));
        }
    }
}
