package org.statport.nag.summary;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.ClassBoundary.*;
import static org.statport.nag.Distributions.*;
import static org.statport.nag.G01.*;
import static org.statport.nag.G02.*;
import static org.statport.nag.G08.*;
import static org.statport.nag.M01.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.ParaEstimates.*;
import static org.statport.nag.SortOrder.*;
import static org.statport.nag.SumSquare.*;
import static org.statport.nag.TestStatistics.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.statport.Ref;
import org.statport.engine.summary.AndersonDarling;
import org.statport.nag.Distributions;
import org.statport.nag.NagError;

/** Extreme and degenerate data, and the errors. The expected values are exact. */
class SummariesEdgesTest {
    private static final double HUGE = Double.MAX_VALUE;

    private final Ref<Double> mean = new Ref<>(), sd = new Ref<>(), skew = new Ref<>(), kurt = new Ref<>(),
            min = new Ref<>(), max = new Ref<>(), sum = new Ref<>(), d = new Ref<>(), z = new Ref<>(), p = new Ref<>();
    private final Ref<Integer> count = Ref.of(0);

    private double[] moments() {
        return of(count.get(), mean.get(), sd.get(), skew.get(), kurt.get(), min.get(), max.get());
    }

    private void whole(double[] x, double[] w, NagError fail) {
        g01aac(x.length, x, w, count, mean, sd, skew, kurt, min, max, sum, fail);
    }

    private void block(double[] x, double[] w, double[] rcomm, NagError fail) {
        g01atc(x.length, x, w, count, mean, sd, skew, kurt, min, max, rcomm, fail);
    }

    private void ks(double[] x, Distributions dist, double[] par, boolean estimate, NagError fail) {
        g08cbc(x.length, x, dist, par, estimate ? Nag_ParaEstimated : Nag_ParaSupplied, Nag_TestStatisticsDAbs, d, z, p,
                fail);
    }

    private void chi(int[] counts, double[] bounds, Distributions dist, double[] par, int estimated, NagError fail) {
        g08cgc(3, counts, bounds, dist, par, estimated, par, d, p, count, new double[3], new double[3], fail);
    }

    @Test
    void momentsDoNotDependOnTheScaleOfTheWeights() {
        double[] x = {1, 2, 4, NaN, 9}, w = {1, 3, 2, 0, 1};
        whole(x, w, null);
        double[] plain = moments();
        for (double scale : of(0x1p-900, 0x1p900)) {
            whole(x, times(scale, w), null);
            assertArrayEquals(plain, moments());
        }
        // Two values have the deviation |a - b|/√2 whatever their weights, even where W - Σw²/W would cancel.
        whole(of(1, 3), of(1, 1e-30), null);
        assertClose(Math.sqrt(2), sd.get(), 1e-15);
        whole(of(-HUGE / 2, HUGE / 2, HUGE / 2), null, null);
        assertClose(HUGE / 6, mean.get(), 1e-15);
    }

    @Test
    void tooFewCasesWarnAndTheSampleGoesOn() {
        double[] rcomm = new double[20];
        assertFails(NE_CASES_ZERO, "no valid", fail -> block(of(), null, rcomm, fail));
        assertFails(NE_CASES_ONE, "one valid", fail -> block(of(5, 7), of(2, 0), rcomm, fail));
        assertArrayEquals(of(1, 5, 0, 0, 0, 5, 5), moments());
        assertFails(NE_ZERO_VARIANCE, "variance", fail -> block(of(5), null, rcomm, fail));
        assertFails(NE_NEG_WEIGHT, "wt[0]", fail -> block(of(5), of(-1), rcomm, fail));
        block(of(9), null, rcomm, null);
        assertArrayEquals(of(3, 6), Arrays.copyOf(moments(), 2));
        count.set(2);
        assertFails(NE_PREV_CALL, "pn is 2", fail -> block(of(1), null, rcomm, fail));
        rcomm[8]++;
        assertFails(NE_ILLEGAL_COMM, "rcomm", fail -> block(of(1), null, rcomm, fail));
        assertFails(NE_ILLEGAL_COMM, "null", fail -> block(of(1), of(1), null, fail));
        assertFails(NE_INT_ARG_LE, "n is 0", fail -> whole(of(), null, fail));
        assertFails(NE_REAL_ARG_LT, "wt[0]", fail -> whole(of(1), of(-1), fail));
        assertFails(NE_CASES_ZERO, "wt", fail -> whole(of(1), of(0), fail));
        assertFails(NE_REAL_ARRAY_CONS, "x[1]", fail -> whole(of(1, NaN), null, fail));
        assertFails(NE_REAL_ARRAY_CONS, "sum of wt", fail -> whole(of(1, 2), of(HUGE, HUGE), fail));
    }

    @Test
    void withoutRcommTheResultsCarryTheState() {
        whole(of(1, 2, 4, 8, 16, 3, 3), null, null);
        double[] expected = moments();
        count.set(0);
        block(of(1), null, null, new NagError());
        block(of(2, 4, 8), null, null, null);
        block(of(16, 3, 3), null, null, null);
        assertClose(expected, moments(), 1e-14);
    }

    @Test
    void computedClassesLeaveTheEndsEmpty() {
        int[] counts = new int[4];
        for (double[] x : List.of(of(3, 3), of(0, 0), of(1e16, 1e16 + 2), of(-HUGE / 1.1, HUGE / 1.1))) {
            g01aec(2, x, 4, Nag_ClassBoundaryComp, new double[3], counts, min, max, null);
            assertArrayEquals(ints(0, 2, 0), ints(counts[0], counts[1] + counts[2], counts[3]));
        }
        double[] middle = new double[1];
        g01aec(3, of(1, 2, 3), 2, Nag_ClassBoundaryComp, middle, counts, min, max, null);
        assertArrayEquals(of(2, 1, 2), of(middle[0], counts[0], counts[1]));
        assertFails(NE_NOT_STRICTLY_INCREASING, "cint[1]",
                fail -> g01aec(1, of(1), 3, Nag_ClassBoundaryUser, of(1, 1), counts, min, max, fail));
    }

    @Test
    void orderStatisticsDoNotOverflow() {
        double[] five = new double[5], x = {1, 2};
        g01alc(6, of(HUGE, HUGE, HUGE, HUGE, -HUGE, HUGE), five, null);
        assertArrayEquals(of(-HUGE, HUGE, HUGE, HUGE, HUGE), five);
        g01amc(2, of(HUGE, -HUGE), 1, of(0.5), five, null);
        assertEquals(0, five[0]);
        assertFails(NE_INT_ARG_LT, "n is 2", fail -> g01alc(2, x, five, fail));
        assertFails(NE_INT, "nq is 0", fail -> g01amc(2, x, 0, x, five, fail));
        assertFails(NE_Q_OUT_OF_RANGE, "q[1]", fail -> g01amc(2, x, 2, of(0, NaN), five, fail));
        assertFails(NE_Q_NOT_ASCENDING, "q[1]", fail -> g01amc(2, x, 2, of(1, 0), five, fail));
    }

    @Test
    void testsOfNormalityAtTheirLimits() {
        double[] a = new double[4];
        g01ddc(3, of(1e300, 2e300, 3e300), true, a, d, p, null);
        assertArrayEquals(of(1, 1), of(d.get(), p.get()), 1e-14);
        g01ddc(3, of(0, 0, 1e-300), true, a, d, p, null);
        assertArrayEquals(of(0.75, 0), of(d.get(), p.get()), 1e-14);
        assertFails(NE_REAL_ARRAY_CONS, "for 4 values", fail -> g01ddc(4, of(1, 2, 3, 5), false, a, d, p, fail));
        assertFails(NE_INT_ARG_GT, "5000", fail -> g01ddc(5001, a, true, a, d, p, fail));
        assertFails(NE_NON_MONOTONIC, "x[2]", fail -> g01ddc(3, of(1, 2, 1), true, a, d, p, fail));
        assertFails(NE_ALL_ELEMENTS_EQUAL, "x", fail -> g01ddc(3, of(1, 1, 1), true, a, d, p, fail));
        assertFails(NE_ALL_ELEMENTS_EQUAL, "y", fail -> g08ckc(2, false, of(1, 1), mean, sd, d, z, p, fail));
        assertFails(NE_NOT_INCREASING, "y[1]", fail -> g08ckc(2, true, of(2, 1), mean, sd, d, z, p, fail));
        assertFails(NE_INT, "n is 1", fail -> g08ckc(1, true, a, mean, sd, d, z, p, fail));
    }

    /** The adjusted statistic's percentage points, from Stephens' table; and the pieces must meet. */
    @Test
    void andersonDarlingHasTheTabulatedLevels() {
        double[][] points = {{0.341, 0.5}, {0.631, 0.1}, {0.752, 0.05}, {1.035, 0.01}};
        for (double[] point : points) {
            assertClose(point[1], new AndersonDarling(0, point[0]).pValue(), 0.02);
        }
        for (double joint : of(0.2, 0.34, 0.6)) {
            assertEquals(new AndersonDarling(0, joint).pValue(), new AndersonDarling(0, joint - 1e-9).pValue(), 0.004);
        }
    }

    @Test
    void kolmogorovSmirnovRefusesWhatCannotBe() {
        double[] x = {0, 1, 3}, par = {7, 7};
        ks(of(0, 0, 0), Nag_Uniform, of(0, 1), false, null);
        assertArrayEquals(of(1, 0), of(d.get(), p.get()));
        ks(x, Nag_Gamma, of(1, 2), false, null);
        assertClose(1.0 / 3, d.get(), 1e-15);
        assertFails(NE_BAD_PARAM, "Nag_StudentT", fail -> ks(x, Nag_StudentT, par, false, fail));
        assertFails(NE_G08CB_PARAM, "par[1]", fail -> ks(x, Nag_Uniform, par, false, fail));
        assertFails(NE_G08CB_PARAM, "par[0]", fail -> ks(x, Nag_Binomial, of(3.5, 0), true, fail));
        assertFails(NE_G08CB_SAMPLE, "x[2]", fail -> ks(x, Nag_Beta, par, true, fail));
        assertFails(NE_G08CB_SAMPLE, "x[2]", fail -> ks(x, Nag_GenPareto, of(-1, 2), false, fail));
        assertFails(NE_G08CB_VARIANCE, "no estimates", fail -> ks(of(0, 0, 1), Nag_Beta, par, true, fail));
        assertFails(NE_G08CB_VARIANCE, "deviation 0.0", fail -> ks(of(1, 1, 1), Nag_Normal, par, true, fail));
        assertArrayEquals(of(7, 7), par);
    }

    @Test
    void chiSquaredRefusesWhatCannotBe() {
        int[] counts = {0, 4, 6};
        double[] bounds = {0, 0.5}, unit = {0, 1};
        assertFails(NE_G08CG_CLASS_VAL, "eval[0]", fail -> chi(counts, bounds, Nag_Uniform, unit, 0, fail));
        assertEquals(0.4, d.get());
        assertFails(NE_G08CG_FREQ, "ifreq[0]", fail -> chi(ints(1, 4, 6), bounds, Nag_Uniform, unit, 0, fail));
        assertFails(NE_INT_ARRAY_CONS, "ifreq[0]", fail -> chi(ints(-1, 4, 6), bounds, Nag_Uniform, unit, 0, fail));
        assertFails(NE_INT_2, "npest", fail -> chi(counts, bounds, Nag_Uniform, unit, 2, fail));
        assertFails(NE_BAD_PARAM, "Nag_Beta", fail -> chi(counts, bounds, Nag_Beta, unit, 0, fail));
        assertFails(NE_ARRAY_CONS, "par[0]", fail -> chi(counts, bounds, Nag_Gamma, unit, 0, fail));
        assertFails(NE_REAL_ARRAY_CONS, "cint[1]", fail -> chi(counts, of(0, 2), Nag_Uniform, unit, 0, fail));
        assertFails(NE_ARRAY_INPUT, "prob[0]", fail -> chi(counts, null, Nag_UserProb, of(0, 0.5, 0.5), 0, fail));
        assertFails(NE_G08CG_SUM, "1.5", fail -> chi(counts, null, Nag_UserProb, of(0.5, 0.5, 0.5), 0, fail));
    }

    /** A quadratic count would take 45 billion steps. Moving the last k of n values to the front reverses k (n - k). */
    @Test
    void kendallOnManyRows() {
        int n = 300_000, k = 100_000;
        double[] x = new double[2 * n], corr = new double[4];
        Arrays.setAll(x, at -> at % 2 == 0 ? at / 2 : (at / 2 + n - k) % n);
        g02brc(n, 2, x, 2, null, null, corr, 2, null);
        assertClose(1 - 4.0 * k * (n - k) / n / (n - 1), corr[2], 1e-14);
    }

    @Test
    void correlationsOfDegenerateData() {
        double[] x = {1, 5, 2, 5, 3, 5}, corr = new double[9], r = {3, 3, 3, 0, 0, 0};
        assertFails(NE_VAR_EQ_ZERO, "column 1", fail -> g02brc(3, 2, x, 2, null, null, corr, 2, fail));
        assertArrayEquals(of(1, 0, 0, 1), Arrays.copyOf(corr, 4), 0.0);
        assertFails(NE_SVAR_LOW, "svar", fail -> g02brc(3, 2, x, 2, ints(0, 0), null, corr, 2, fail));
        assertFails(NE_SOBS_LOW, "sobs", fail -> g02brc(3, 2, x, 2, null, ints(0, 1, 0), corr, 2, fail));
        assertFails(NE_INT_ARRAY_1, "sobs[0]", fail -> g02brc(3, 2, x, 2, null, ints(-1, 1, 1), corr, 2, fail));
        assertFails(NE_ZERO_VARIANCE, "variable 2", fail -> g02bwc(3, r, fail));
        assertArrayEquals(of(1, 1, 1, 0, 0, 0), r);

        int[] sz = {-1, -1, 1};
        double[] ones = {1, 1, 1, 1, 1, 1, 1, 1, 1}, indefinite = {1, -0.9, 0.9, 0, 1, 0.9, 0, 0, 1};
        assertFails(NE_COR_MAT_POSDEF, "positive", fail -> g02byc(3, 2, 1, sz, ones, 3, corr, 2, fail));
        assertFails(NE_COR_MAT_POSDEF, "positive", fail -> g02byc(3, 2, 1, sz, indefinite, 3, corr, 2, fail));
        assertFails(NE_COR_MAT_RANK, "rank 0", fail -> g02byc(3, 2, 1, sz, new double[9], 3, corr, 2, fail));
        assertFails(NE_3_INT_ARG_CONS, "ny + nx", fail -> g02byc(3, 2, 2, sz, ones, 3, corr, 2, fail));
        assertFails(NE_BAD_NY_SET, "ny", fail -> g02byc(3, 2, 1, ints(0, -1, 1), ones, 3, corr, 2, fail));
        assertFails(NE_BAD_NX_SET, "nx", fail -> g02byc(3, 2, 1, ints(-1, -1, 0), ones, 3, corr, 2, fail));
    }

    @Test
    void removingEveryObservationStartsAfresh() {
        double[] xbar = {NaN}, c = {NaN};
        sum.set(0.0);
        for (double weight : of(0.1, 0.2, -0.1, -0.2)) {
            g02btc(Nag_AboutMean, 1, weight, of(Math.abs(weight)), 1, sum, xbar, c, null);
        }
        assertArrayEquals(of(0, 0, 0), of(sum.get(), xbar[0], c[0]));
        assertFails(NE_SUM_WEIGHT, "sw + wt", fail -> g02btc(Nag_AboutMean, 1, -1, of(1), 1, sum, xbar, c, fail));
        assertFails(NE_INT, "incx", fail -> g02btc(Nag_AboutMean, 1, 1, of(1), 0, sum, xbar, c, fail));
        assertFails(NE_REAL, "ysw", fail -> g02bzc(Nag_AboutMean, 1, sum, xbar, c, -1, xbar, c, fail));
    }

    @Test
    void sortingSpecialCases() {
        double[] x = {1, NaN, 3, 2, 7};
        m01cac(x, 4, Nag_Descending, null);
        assertArrayEquals(of(3, 2, 1, NaN, 7), x);
        int[] ranks = new int[3];
        m01dsc(new String[]{"b", null, "c", null, "a"}, 3, -2, String::compareTo, Nag_Ascending, ranks, null);
        assertArrayEquals(ints(0, 2, 1), ranks);
        m01dsc(ints(), 0, 1, Integer::compare, Nag_Ascending, ranks, null);

        Random random = new Random(1);
        int[] many = new int[500];
        m01dsc(new int[500], 500, 1, (a, b) -> random.nextInt(3) - 1, Nag_Ascending, many, null);
        assertEquals(500, IntStream.of(many).distinct().count());
        assertThrows(NullPointerException.class,
                () -> m01dsc(new String[2], 2, 1, String::compareTo, Nag_Ascending, ranks, new NagError()));

        assertFails(NE_INT_ARG_LT, "n is 0", fail -> m01cac(x, 0, Nag_Ascending, fail));
        assertFails(NE_BAD_PARAM, "Nag_Unsorted", fail -> m01cac(x, 1, Nag_Unsorted, fail));
        assertFails(NE_INT_ARG_EQ, "stride", fail -> m01dsc(x, 3, 0, Double::compare, Nag_Ascending, ranks, fail));
        assertFails(NE_BAD_PARAM, "at least 7", fail -> m01dsc(x, 3, -3, Double::compare, Nag_Ascending, ranks, fail));
        assertFails(NE_BAD_RANK, "ranks[1] is 2", fail -> m01zac(ranks, 2, fail));
        assertFails(NE_BAD_RANK, "differ", fail -> m01zac(ints(1, 1), 2, fail));
    }
}
