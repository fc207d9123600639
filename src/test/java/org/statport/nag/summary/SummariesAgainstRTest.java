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
import static org.statport.nag.TailProbability.Nag_LowerTail;
import static org.statport.nag.TestStatistics.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.Ref;
import org.statport.nag.Distributions;
import org.statport.nag.NagError;
import org.statport.nag.SumSquare;
import org.statport.testing.Expected;

/** Summaries, tests of fit, correlations and sorts of random data, against src/test/r/summaries.R. */
class SummariesAgainstRTest {
    private static final Expected R = new Expected("summaries");
    private static final double CLOSE = 1e-10;

    private final Ref<Double> mean = new Ref<>(), sd = new Ref<>(), skew = new Ref<>(), kurt = new Ref<>(),
            min = new Ref<>(), max = new Ref<>(), sum = new Ref<>(), d = new Ref<>(), z = new Ref<>(), p = new Ref<>();
    private final Ref<Integer> count = Ref.of(0);

    private double[] moments() {
        return of(count.get(), mean.get(), sd.get(), skew.get(), kurt.get(), min.get(), max.get());
    }

    static IntStream cases() {
        return IntStream.rangeClosed(1, (int) R.scalar("cases"));
    }

    private static double[] grid(int n, double power) {
        return IntStream.range(0, n).mapToDouble(i -> Math.pow((i + 0.5) / n, power)).toArray();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void momentsAtOnceAndInBlocks(int c) {
        double[] x = R.get("x" + c), w = R.get("w" + c), expected = R.get("moments" + c), rcomm = new double[20];
        g01aac(x.length, x, w, count, mean, sd, skew, kurt, min, max, sum, null);
        assertClose(Arrays.copyOf(expected, 7), moments(), CLOSE);
        assertClose(expected[7], sum.get(), 1e-15);
        count.set(0);
        for (int from = 0, size = 1; from < x.length; from += size, size *= 2) {
            int to = Math.min(x.length, from + size);
            g01atc(to - from, Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(w, from, to), count, mean, sd, skew,
                    kurt, min, max, rcomm, new NagError());
        }
        assertClose(Arrays.copyOf(expected, 7), moments(), CLOSE);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void orderStatistics(int c) {
        double[] x = R.get("x" + c), five = new double[5], quantiles = new double[6];
        if (x.length >= 5) {
            g01alc(x.length, x, five, null);
            assertArrayEquals(R.get("five" + c), five);
        }
        g01amc(x.length, x, 6, of(0, 0.1, 0.5, 0.5, 0.73, 1), quantiles, null);
        assertClose(R.get("quantiles" + c), quantiles, 1e-14);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void testsOfNormality(int c) {
        double[] x = R.get("x" + c), a = new double[x.length];
        g08ckc(x.length, false, x, mean, sd, d, z, p, null);
        assertClose(R.get("anderson" + c), of(mean.get(), sd.get(), d.get()), CLOSE);
        for (var order : List.of(Nag_Ascending, Nag_Descending)) {
            m01cac(x, x.length, order, null);
            g01ddc(x.length, x, order == Nag_Ascending, a, d, p, null);
            assertClose(R.get("shapiro" + c), of(d.get(), p.get()), 1e-7);
        }
    }

    @Test
    void largeSamplesAndFarTails() {
        double[] t = Arrays.stream(grid(5000, 1)).map(u -> g01fbc(Nag_LowerTail, u, 30, null)).toArray();
        g01ddc(5000, t, true, new double[5000], d, p, null);
        assertClose(R.get("shapiro5000"), of(d.get(), p.get()), 1e-7);

        double[] tails = Arrays.stream(of(1.02, 1.1, 1.2, 1.6)).map(power -> {
            g08cbc(400, grid(400, power), Nag_Uniform, of(0, 1), Nag_ParaSupplied, Nag_TestStatisticsDAbs, d, z, p,
                    null);
            return p.get();
        }).toArray();
        assertClose(R.get("twoSided"), tails, 1e-5); // R stops its series early.

        double[] outlier = new double[3000], expected = new double[3];
        outlier[2999] = 1;
        g08ckc(3000, true, outlier, mean, sd, d, z, p, null);
        assertClose(of(R.scalar("andersonOutlier"), 0), of(d.get(), p.get()), CLOSE);
        g08cgc(3, ints(10, 0, 0), of(20, 21), Nag_Normal, of(0, 1), 0, null, d, p, count, expected, new double[3],
                new NagError());
        assertClose(R.scalar("farClass"), expected[1], 1e-13);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void kolmogorovSmirnov(int c) {
        for (Distributions dist : List.of(Nag_Uniform, Nag_Normal, Nag_Gamma, Nag_Beta, Nag_Exponential, Nag_GenPareto,
                Nag_Poisson, Nag_Binomial, Nag_NegBinomial)) {
            boolean discrete = List.of(Nag_Poisson, Nag_Binomial, Nag_NegBinomial).contains(dist);
            double[] x = R.get((discrete ? "counts" : "x") + c), e = R.get(dist.name().substring(4) + c), par = {20, 0};
            g08cbc(x.length, x, dist, par, Nag_ParaEstimated, Nag_TestStatisticsDPos, d, z, p, null);
            assertClose(Arrays.copyOf(e, 2), par, CLOSE);
            assertArrayEquals(of(e[2], e[4]), of(d.get(), p.get()), CLOSE, dist.name());
            var source = dist == Nag_GenPareto ? Nag_ParaEstimated : Nag_ParaSupplied;
            g08cbc(x.length, x, dist, par, source, Nag_TestStatisticsDNeg, d, z, p, null);
            assertArrayEquals(of(e[3], e[3] * Math.sqrt(x.length), e[5]), of(d.get(), z.get(), p.get()), CLOSE,
                    dist.name());
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void chiSquaredOnAFrequencyTable(int c) {
        double[] x = R.get("x" + c), bounds = {0.2, 0.35, 0.5}, expected = new double[4], terms = new double[4];
        int[] counts = new int[4];
        g01aec(x.length, x, 4, Nag_ClassBoundaryUser, bounds, counts, min, max, null);
        assertArrayEquals(R.integers("observed" + c), counts);
        for (Distributions dist : List.of(Nag_Normal, Nag_Uniform, Nag_Exponential, Nag_ChiSquare, Nag_Gamma,
                Nag_UserProb)) {
            double[] e = R.get("chi" + dist.name().substring(4) + c);
            g08cgc(4, counts, bounds, dist, of(0.1, 0.7), 1, of(0.1, 0.2, 0.3, 0.4), d, p, count, expected, terms,
                    new NagError());
            assertEquals(2, count.get());
            assertClose(e[0], d.get(), CLOSE);
            assertClose(e[1], p.get(), 1e-9);
            assertClose(Arrays.copyOfRange(e, 2, 6), expected, CLOSE);
            assertClose(Arrays.copyOfRange(e, 6, 10), terms, CLOSE);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void rankAndPartialCorrelations(int c) {
        double[] tied = Arrays.stream(R.get("a" + c)).map(value -> Math.rint(2 * value)).toArray(),
                corr = new double[20];
        int[] rows = ones(tied.length / 5);
        rows[1] = 0;
        tied[2] = tied[5] = NaN;
        Arrays.fill(corr, NaN);
        g02brc(rows.length, 5, tied, 5, ints(1, 1, 0, 1, 1), rows, corr, 5, null);
        assertArrayEquals(R.get("ranked" + c), Arrays.stream(corr).filter(r -> !Double.isNaN(r)).toArray(), 1e-14);
        assertArrayEquals(of(NaN, NaN, NaN, NaN), column(corr, 5, 4));

        double[] partial = new double[4];
        g02byc(5, 2, 2, ints(-1, 1, 0, -3, 2), R.get("cov" + c), 5, partial, 2, null);
        assertClose(R.get("partial" + c), partial, CLOSE);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void runningSumsAddRemoveAndCombine(int c) {
        double[][] a = rows(R.get("a" + c), 5);
        double[] w = R.get("weights" + c);
        for (SumSquare about : List.of(Nag_AboutZero, Nag_AboutMean)) {
            double[][] means = new double[2][5], sums = new double[2][15];
            Arrays.fill(sums[0], NaN);
            List<Ref<Double>> weights = List.of(Ref.of(0.0), Ref.of(0.0));
            g02btc(about, 5, 3, of(4, 1, -7, 2, 0), 1, weights.get(0), means[0], sums[0], null);
            for (int i = 0; i < a.length; i++) {
                int set = i < 3 ? 0 : 1;
                g02btc(about, 5, w[i], padded(a[i], 1, 2), 2, weights.get(set), means[set], sums[set], null);
            }
            g02btc(about, 5, -3, of(4, 1, -7, 2, 0), 1, weights.get(0), means[0], sums[0], null);
            g02bzc(about, 5, weights.get(0), means[0], sums[0], weights.get(1).get(), means[1], sums[1], null);
            assertClose(Arrays.stream(w).sum(), weights.get(0).get(), CLOSE);
            assertClose(R.get("means" + c), means[0], CLOSE);
            assertClose(R.get(about.name().substring(4) + c), sums[0], CLOSE);
        }
        double[] r = R.get("AboutMean" + c);
        g02bwc(5, r, null);
        assertClose(R.get("cor" + c), r, CLOSE);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void sortsAndStableRanks(int c) {
        double[] a = Arrays.stream(R.get("a" + c)).map(value -> Math.rint(value) + 0.0).toArray(),
                first = column(a, 5, 0);
        int[] ranks = new int[first.length];
        m01dsc(a, ranks.length, 5, Double::compare, Nag_Ascending, ranks, null);
        assertArrayEquals(R.integers("up" + c), ranks);
        m01dsc(a, ranks.length, 5, Double::compare, Nag_Descending, ranks, null);
        assertArrayEquals(R.integers("down" + c), ranks);
        m01zac(ranks, ranks.length, null);
        double[] descending = IntStream.of(ranks).mapToDouble(i -> a[5 * i]).toArray();
        m01cac(first, first.length, Nag_Descending, null);
        assertArrayEquals(descending, first);
        m01cac(first, first.length, Nag_Ascending, null);
        assertArrayEquals(R.get("sorted" + c), first, 0.1);
    }
}
