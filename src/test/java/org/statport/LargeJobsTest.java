package org.statport;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.statport.engine.distribution.StudentizedRange;
import org.statport.nag.G02;
import org.statport.nag.NagError;
import org.statport.nag.SumSquare;

/** The results of jobs that only a method of the right order can finish. */
class LargeJobsTest {
    private static final String LIMIT = "statport.searchLimit";

    private final Random random = new Random(11);

    @AfterEach
    void restoreTheLimit() {
        System.clearProperty(LIMIT);
    }

    @Test
    void wideCrossProductsAreThoseOfCommonsMath() {
        int m = 1500;
        double[] x = normal(random, 20 * m);
        double[] r = new double[m * m], v = new double[m * m], c = new double[m * (m + 1) / 2];
        G02.g02bxc(20, m, x, m, null, null, new Ref<>(), new double[m], new double[m], r, m, v, m, null);
        G02.g02buc(Nag_RowMajor, SumSquare.Nag_AboutZero, 20, m, x, m, null, new Ref<>(), new double[m], c, null);
        for (int trial = 0; trial < 2000; trial++) {
            int j = random.nextInt(m);
            int i = random.nextInt(j + 1);
            double[] a = column(x, m, i), b = column(x, m, j);
            // PearsonsCorrelation takes the root of R², which loses the digits of a small correlation.
            assertEquals(new Covariance().covariance(a, b) / Math.sqrt(StatUtils.variance(a) * StatUtils.variance(b)),
                    r[j * m + i], 1e-14);
            assertEquals(new Covariance().covariance(a, b), v[i * m + j], 1e-13);
            assertEquals(v[i * m + j], v[j * m + i]);
            assertEquals(IntStream.range(0, 20).mapToDouble(k -> a[k] * b[k]).sum(), c[j * (j + 1) / 2 + i], 1e-12);
        }
    }

    @Test
    void fifteenFactorsGiveBackTheEffectsPutIn() {
        // The responses are 3 A + 2 BC + the interaction of all, in codes of ±1, and ±0.5 between the replicates.
        int n = 1 << 16;
        double[] y = IntStream.range(0, n)
                .mapToDouble(
                        i -> 100 + 3 * sign(i & 0x8000) + 2 * sign(i & 0x6000) + sign(i & 0xFFFE) + sign(i & 1) / 2)
                .toArray();
        Ref<double[]> tests = new Ref<>(), table = new Ref<>();
        anovaFactorial(16, IntStream.range(0, 16).map(k -> 2).toArray(), y, IMSLS_TEST_EFFECTS, tests,
                IMSLS_ANOVA_TABLE, table);
        double[] squares = new double[n / 2 - 1];
        squares[0] = 9.0 * n;
        squares[15 + 14] = 4.0 * n;
        squares[squares.length - 1] = n;
        assertArrayEquals(squares, column(tests.get(), 4, 1));
        assertArrayEquals(of(n / 2.0 - 1, n / 2.0, n - 1, 14.0 * n, n / 4.0), Arrays.copyOf(table.get(), 5));
    }

    private static double sign(int bits) {
        return Integer.bitCount(bits) % 2 == 0 ? 1 : -1;
    }

    @Test
    void theRunsAmongFiveHundredMeansEndAtTheirCriticalRanges() {
        double[] means = DoubleStream.of(normal(random, 500)).sorted().toArray();
        int[] runs = multipleComparisons(500, means, 30, 0.3);
        int[] starts = IntStream.range(0, 499).filter(i -> runs[i] > 0 && i + runs[i] < 500).toArray();
        assertTrue(starts.length > 20);
        for (int first : starts) {
            int size = runs[first];
            assertTrue(
                    new StudentizedRange(size, 30).upperTail((means[first + size - 1] - means[first]) / 0.3) >= 0.01);
            assertTrue(new StudentizedRange(size + 1, 30).upperTail((means[first + size] - means[first]) / 0.3) < 0.01);
        }
    }

    @Test
    void threeOfTwoHundredCandidatesAreFound() {
        double[] x = normal(random, 300 * 200);
        double[] y = IntStream.range(0, 300)
                .mapToDouble(i -> x[i * 200 + 16] - x[i * 200 + 101] + x[i * 200 + 199] + random.nextGaussian())
                .toArray();
        Ref<int[]> starts = new Ref<>(), variables = new Ref<>();
        regressionSelection(300, 200, x, y, IMSLS_NO_PRINT, IMSLS_R_SQUARED, 3, IMSLS_INDEPENDENT_VARIABLES, starts,
                variables);
        assertArrayEquals(ints(17, 102, 200),
                Arrays.copyOfRange(variables.get(), starts.get()[2], starts.get()[2] + 3));
    }

    @Test
    void aSearchStopsAtALimitThatCanBeRaised() {
        double[] x = normal(random, 100 * 25), y = normal(random, 100);
        Ref<double[]> criteria = new Ref<>();
        Runnable search = () -> regressionSelection(100, 25, x, y, IMSLS_NO_PRINT, IMSLS_CRITERIONS, new Ref<>(),
                criteria);
        System.setProperty(LIMIT, "100000");
        assertStops(IMSLS_SEARCH_TOO_LONG, LIMIT, search::run);
        assertNull(criteria.get());
        for (String bad : new String[]{"", "0", "-1", "NaN", "many"}) {
            System.setProperty(LIMIT, bad);
            assertStops(IMSLS_OUT_OF_RANGE, LIMIT, search::run);
        }
        System.setProperty(LIMIT, "2.5e30");
        search.run();
        assertEquals(24 * 10 + 1, criteria.get().length);
    }

    private Consumer<NagError> allSubsets(int free, String[] model, double[] rss, int[] terms, int[] ranks) {
        double[] x = normal(random, 50 * free), y = normal(random, 50);
        String[] names = IntStream.range(0, free).mapToObj(j -> "x" + j).toArray(String[]::new);
        return fail -> G02.g02eac(Nag_RowMajor, Nag_MeanInclude, 50, free, x, free, names, ones(free), y, null,
                new Ref<>(), model, rss, terms, ranks, fail);
    }

    @Test
    void aMillionSubsetsFitASmallHeap() {
        int count = 1 << 20;
        String[] model = new String[10 * count];
        double[] rss = new double[count];
        int[] terms = new int[count], ranks = new int[count];
        allSubsets(20, model, rss, terms, ranks).accept(null);
        assertTrue(IntStream.range(1, count)
                .allMatch(k -> terms[k] == terms[k - 1] ? rss[k] <= rss[k - 1] : terms[k] == terms[k - 1] + 1));
        assertEquals(184_756, IntStream.of(terms).filter(size -> size == 10).count());
        double[] byRank = new double[count];
        IntStream.range(0, count).forEach(k -> byRank[ranks[k] - 1] = rss[k]);
        Arrays.sort(rss);
        assertArrayEquals(rss, byRank);
        assertEquals("x19", model[model.length - 1]);
    }

    @Test
    void tooManySubsetsAreRefusedBeforeAnyIsFitted() {
        assertFails(NE_ALLOC_FAIL, "names", allSubsets(28, new String[1], new double[1], new int[1], new int[1]));
        int count = 1 << 20;
        assertFails(NE_BAD_PARAM, "model",
                allSubsets(20, new String[count], new double[count], new int[count], new int[count]));
    }
}
