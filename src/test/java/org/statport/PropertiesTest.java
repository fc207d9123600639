package org.statport;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.imsl.DummyMethod;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.Tag;
import org.statport.nag.G02;
import org.statport.nag.G04;
import org.statport.testing.OwnThread;

/** What must hold between routines, on seeded random data. */
@ExtendWith(OwnThread.class)
class PropertiesTest {
    private static final double TOLERANCE = 1e-10;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    /** Sizes that straddle the tiles and the blocks. */
    private record Sample(SplittableRandom random, int n, int m, double[] x, double[] y, double[] weights) {
        static Sample of(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            int m = 1 + random.nextInt(26);
            int n = 3 * m + 5 + random.nextInt(400);
            return new Sample(random, n, m, normal(random, n * m), normal(random, n),
                    random.doubles(n, 0.1, 4).toArray());
        }

        /** The coefficients, then the ANOVA table, from a range of rows. */
        double[] fit(int from, int to, Object... options) {
            double[] anova = new double[15];
            Object[] all = Stream.concat(Stream.of(options), Stream.of(IMSLS_ANOVA_TABLE_USER, anova)).toArray();
            double[] b = regression(to - from, m, Arrays.copyOfRange(x, from * m, to * m),
                    Arrays.copyOfRange(y, from, to), all);
            return DoubleStream.concat(DoubleStream.of(b), DoubleStream.of(anova)).toArray();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void allCodingsOfAFactorGiveOneFit(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int levels = 2 + random.nextInt(9);
        int[] factor = IntStream.range(0, 60).map(i -> 1 + (i < levels ? i : random.nextInt(levels))).toArray();
        double[] y = normal(random, 60);
        double[] expected = IntStream.range(0, 60)
                .mapToDouble(i -> y[i] - IntStream.range(0, 60)
                        .filter(k -> factor[k] == factor[i])
                        .mapToDouble(k -> y[k])
                        .average()
                        .orElseThrow())
                .toArray();
        for (char type : "PHFLC".toCharArray()) {
            double[][] x = G04.dummyvars(type, levels, factor, normal(random, levels)).x();
            var fit = G02.g02da('M', x, ones(x[0].length), x[0].length + 1, y);
            assertEquals(levels, fit.irank());
            assertArrayEquals(expected, fit.res(), TOLERANCE);
        }
        for (DummyMethod method : DummyMethod.values()) {
            Ref<double[]> x = new Ref<>(), residuals = new Ref<>();
            int count = regressorsForGlm(60, IntStream.of(factor).asDoubleStream().toArray(), 1, 0, IMSLS_DUMMY, method,
                    IMSLS_REGRESSORS, x);
            regression(60, count, x.get(), y, IMSLS_RESIDUAL, residuals);
            assertArrayEquals(expected, residuals.get(), TOLERANCE);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void imslAndNagAgree(int seed) {
        Sample s = Sample.of(seed);
        boolean mean = seed % 2 == 0;
        int ip = mean ? s.m + 1 : s.m;
        var nag = G02.g02da(mean ? 'M' : 'Z', rows(s.x, s.m), ones(s.m), ip, s.y, "wt", s.weights);
        Ref<RegressionInfo> info = new Ref<>();
        Ref<double[]> covariances = new Ref<>(), h = new Ref<>(), residuals = new Ref<>();
        double[] b = regression(s.n, s.m, s.x, s.y, mean ? IMSLS_INTERCEPT : IMSLS_NO_INTERCEPT, IMSLS_WEIGHTS,
                s.weights, IMSLS_REGRESSION_INFO, info, IMSLS_COEF_COVARIANCES, covariances, IMSLS_RESIDUAL, residuals);
        regressionPrediction(info.get(), s.n, s.x, IMSLS_WEIGHTS, s.weights, IMSLS_LEVERAGE, h);
        assertArrayEquals(nag.b(), b);
        assertArrayEquals(nag.h(), h.get());
        assertClose(ip, DoubleStream.of(nag.h()).sum(), TOLERANCE);
        for (int j = 0; j < ip; j++) {
            for (int i = 0; i <= j; i++) {
                assertEquals(covariances.get()[i * ip + j], nag.covar()[j * (j + 1) / 2 + i]);
            }
        }
        for (int i = 0; i < s.n; i++) {
            assertEquals(Math.sqrt(s.weights[i]) * residuals.get()[i], nag.res()[i]);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFrequencyEqualsRepeatedRows(int seed) {
        Sample s = Sample.of(seed);
        double[] frequencies = s.random.ints(s.n, 0, 4).asDoubleStream().toArray();
        int[] repeated = IntStream.range(0, s.n)
                .flatMap(i -> IntStream.range(0, (int) frequencies[i]).map(k -> i))
                .toArray();
        double[][] rows = rows(s.x, s.m);
        Sample longer = new Sample(s.random, repeated.length, s.m,
                flat(IntStream.of(repeated).mapToObj(i -> rows[i]).toArray(double[][]::new)),
                IntStream.of(repeated).mapToDouble(i -> s.y[i]).toArray(), null);
        assertClose(longer.fit(0, longer.n), s.fit(0, s.n, IMSLS_FREQUENCIES, frequencies), TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void blocksEqualOneCall(int seed) {
        Sample s = Sample.of(seed);
        Tag model = seed % 2 == 0 ? IMSLS_INTERCEPT : IMSLS_NO_INTERCEPT;
        int[] cuts = s.random.ints(2, 0, s.n + 1).sorted().toArray();
        s.fit(0, cuts[0], model, IMSLS_IDO, 1);
        s.fit(cuts[0], cuts[1], model, IMSLS_IDO, 2);
        double[] streamed = s.fit(cuts[1], s.n, model, IMSLS_IDO, 3);
        assertClose(s.fit(0, s.n, model), streamed, TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void deletingRowsUndoesAddingThem(int seed) {
        Sample s = Sample.of(seed);
        int kept = s.n / 2 + s.random.nextInt(s.n / 2);
        if (seed % 3 == 0) {
            // The last regressor is constant in the rows that stay, so the deletion lowers the rank.
            IntStream.range(0, kept).forEach(i -> s.x[(i + 1) * s.m - 1] = 2);
        } else if (seed % 3 == 1 && s.m > 1) {
            IntStream.range(0, s.n).forEach(i -> s.x[i * s.m + 1] = 3 * s.x[i * s.m]);
        }
        s.fit(0, s.n, IMSLS_IDO, 1);
        s.fit(kept, (kept + s.n) / 2, IMSLS_IDO, 2, IMSLS_ROWS_DELETE);
        double[] remaining = s.fit((kept + s.n) / 2, s.n, IMSLS_IDO, 3, IMSLS_ROWS_DELETE);
        assertClose(s.fit(0, kept), remaining, TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRankDependsOnNeitherUnitsNorOrigin(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] a = random.ints(300, -99, 99).asDoubleStream().toArray();
        double[] b = random.ints(300, -99, 99).asDoubleStream().toArray();
        double[][] columns = {a, b, IntStream.range(0, 300).mapToDouble(i -> a[i] - 3 * b[i]).toArray(), times(-1, a)};
        columns[3][7]++;
        for (double[] column : columns) {
            double origin = random.nextLong(1L << 45);
            int exponent = random.nextInt(-400, 400);
            Arrays.setAll(column, i -> Math.scalb(column[i] + origin, exponent));
        }
        double[] coefficients = regression(300, 4, beside(columns), normal(random, 300));
        assertArrayEquals(ints(3), IntStream.range(0, 5).filter(j -> coefficients[j] == 0).toArray());
    }

    @Test
    void aFactorWithManyLevelsLosesExactlyOneDummy() {
        SplittableRandom random = new SplittableRandom(1);
        Ref<double[]> x = new Ref<>();
        Ref<RegressionInfo> info = new Ref<>();
        int count = regressorsForGlm(20_000, random.ints(20_000, 0, 300).asDoubleStream().toArray(), 1, 0,
                IMSLS_REGRESSORS, x);
        regression(20_000, count, x.get(), normal(random, 20_000), IMSLS_REGRESSION_INFO, info);
        assertEquals(300, info.get().rank());
        regressionPrediction(info.get(), x.get());
        assertEquals(IMSLS_NO_ERROR, errorCode());
    }

    @Test
    void manyThreadsMayCallAtOnce() throws Exception {
        List<Callable<double[]>> jobs = seeds().<Callable<double[]>>mapToObj(seed -> () -> {
            Sample s = Sample.of(seed);
            s.fit(0, s.n / 2, IMSLS_IDO, 1);
            Thread.yield();
            double[] imsl = s.fit(s.n / 2, s.n, IMSLS_IDO, 3);
            double[] large = regression(normal(s.random, 70_000), normal(s.random, 70_000));
            return flat(new double[][]{imsl, large, G02.g02da('Z', rows(s.x, s.m), ones(s.m), s.m, s.y).b()});
        }).toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<Future<double[]>> results = pool.invokeAll(jobs);
        pool.shutdown();
        for (int i = 0; i < jobs.size(); i++) {
            assertArrayEquals(jobs.get(i).call(), results.get(i).get());
        }
    }
}
