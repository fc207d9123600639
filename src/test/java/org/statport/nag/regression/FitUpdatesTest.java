package org.statport.nag.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.UpdateObserv.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.Ref;
import org.statport.nag.G02;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.nag.UpdateObserv;
import org.statport.testing.Expected;

/** Updates must equal a fresh fit, ours and R's; the functions of a fit are checked against R. */
class FitUpdatesTest {
    private static final Expected R = new Expected("nag");
    private static final double TOLERANCE = 1e-9;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** Weighted, and of rank 5 with 6 parameters. */
    private static Fit sample() {
        Fit fit = new Fit(R.get("x"), R.get("y"));
        fit.wt = R.get("w");
        return fit.run(null);
    }

    private static double[] solved(Fit fit, int n) {
        G02.g02ddc(n, fit.ip, fit.q, fit.tdq, fit.rss, fit.df, fit.b, fit.se, fit.cov, fit.svd, fit.rank, fit.p,
                fit.tol, null);
        return fit.results();
    }

    /** Adds variables while Q is whole, then adds and deletes rows and variables at random. Odd seeds are deficient. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aSequenceOfUpdatesEqualsAFreshFit(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int m = 4 + random.nextInt(12);
        double[][] x = rows(normal(random, 90 * m), m);
        Stream.of(x).limit(seed % 2 * 90).forEach(row -> row[1] = 2 * row[0] - 1);
        double[] y = normal(random, 90), w = random.doubles(90, 0.5, 2).toArray();
        int[] sx = IntStream.range(0, m).map(j -> j < m - 2 ? 1 : 0).toArray();
        double[] present = Arrays.copyOf(Arrays.copyOf(w, 60), 90);
        Supplier<Fit> fresh = () -> {
            Fit fit = new Fit(flat(x), y);
            fit.sx = sx;
            fit.ip = 1 + IntStream.of(sx).sum();
            fit.wt = present;
            return fit.run(null);
        };
        Fit fit = fresh.get();
        for (int step = 0; step < 30; step++) {
            int i = random.nextInt(90);
            if (step < 2) {
                sx[m - 2 + step] = 1;
                G02.g02dec(90, fit.ip++, fit.q, fit.tdq, fit.p, present, column(flat(x), m, m - 2 + step), fit.rss,
                        1e-6, null);
            } else if (step % 10 == 5) {
                int index = random.nextInt(fit.ip - 1);
                sx[IntStream.range(0, m).filter(j -> sx[j] > 0).toArray()[index]] = 0;
                G02.g02dfc(fit.ip--, fit.q, fit.tdq, index + 2, fit.rss, null);
            } else {
                G02.g02dcc(present[i] == 0 ? Nag_ObservAdd : Nag_ObservDel, Nag_MeanInclude, m, sx, fit.q, fit.tdq,
                        fit.ip, fit.x, 90, fit.tdx, i + 1, y[i], of(w[i]), fit.rss, null);
                present[i] = w[i] - present[i];
            }
            assertClose(fresh.get().results(),
                    solved(fit, (int) DoubleStream.of(present).filter(weight -> weight > 0).count()), TOLERANCE);
        }
    }

    @ParameterizedTest
    @CsvSource({"30, 3, false", "30, 19, true", "40000, 19, false", "200, 140, false"})
    void aNewResponseEqualsAFreshFit(int n, int m, boolean deficient) {
        SplittableRandom random = new SplittableRandom(n);
        double[] x = normal(random, n * m);
        IntStream.range(0, deficient ? n : 0).forEach(i -> x[i * m] = 3);
        Fit fit = new Fit(x, normal(random, n)), fresh = new Fit(x, normal(random, n));
        fit.wt = IntStream.range(0, n).mapToDouble(i -> i % 9).toArray();
        fresh.wt = fit.wt;
        fit.run(null);
        G02.g02dgc(n, fit.wt, fit.rss, fit.ip, fit.rank.get(), fit.cov, fit.q, fit.tdq, fit.svd.get(), fit.p, fresh.y,
                fit.b, fit.se, fit.res, fit.comAr, null);
        assertClose(fresh.run(null).results(), fit.results(), TOLERANCE);
        assertClose(fresh.res, fit.res, TOLERANCE);
        assertClose(fresh.q, fit.q, TOLERANCE);
    }

    @Test
    void updatesArriveAtRsFit() {
        Fit fit = new Fit(R.get("x"), R.get("y"));
        fit.wt = R.get("w");
        fit.sx[4] = 0;
        fit.ip--;
        fit.run(null);
        G02.g02dec(30, fit.ip++, fit.q, fit.tdq, fit.p, fit.wt, column(R.get("x"), 5, 4), fit.rss, 1e-6, null);
        G02.g02dfc(fit.ip--, fit.q, fit.tdq, 4, fit.rss, null);
        fit.sx = ints(1, 1, 0, 1, 1);
        changeRow(fit, Nag_ObservDel, 2, fit.y[1], fit.wt[1], null);
        changeRow(fit, Nag_ObservAdd, 9, fit.y[8], 2, null);
        changeRow(fit, Nag_ObservDel, 3, fit.y[2], fit.wt[2], null);
        solved(fit, 28);
        assertClose(R.get("updated"), beside(Arrays.copyOf(fit.b, 5), Arrays.copyOf(fit.se, 5)), TOLERANCE);
    }

    @Test
    void aNewResponseHasRsResiduals() {
        Fit fit = sample();
        G02.g02dgc(30, fit.wt, fit.rss, 6, 5, fit.cov, fit.q, fit.tdq, true, fit.p, R.get("Gamma"), fit.b, fit.se,
                fit.res, fit.comAr, null);
        assertClose(R.get("newResponse"), flat(new double[][]{{fit.rss.get()}, fit.res}), TOLERANCE);
    }

    @Test
    void theResidualCanBeComputedAfterDeletingVariables() {
        Fit fit = sample();
        G02.g02dfc(fit.ip--, fit.q, fit.tdq, 4, fit.rss, null);
        assertClose(R.scalar("rss"), fit.rss.get(), TOLERANCE);
        G02.g02dfc(fit.ip--, fit.q, fit.tdq, 1, fit.rss, null);
        double[] expected = solved(fit, 29);
        fit.rss.set(0.0);
        assertClose(expected[0], solved(fit, 30)[0], TOLERANCE);
    }

    @Test
    void aWeightedFitCanStartFromNothing() {
        Fit fit = new Fit(R.get("x"), R.get("y"));
        IntStream.range(0, 30).forEach(i -> fit.q[i * fit.tdq] = fit.y[i]);
        for (int j = 0; j < 5; j++) {
            G02.g02dec(30, j, fit.q, fit.tdq, fit.p, R.get("w"), times(1e200, column(R.get("x"), 5, j)), fit.rss, 1e-6,
                    null);
        }
        assertClose(R.scalar("rss"), fit.rss.get(), TOLERANCE);
    }

    @Test
    void constrainsAndEstimates() {
        Fit fit = sample();
        Ref<Boolean> estimable = new Ref<>();
        Ref<Double> value = new Ref<>(), error = new Ref<>(), t = new Ref<>();
        G02.g02dnc(6, 5, fit.b, fit.cov, fit.p, of(0, 1, 0, 0, 0, 0), estimable, value, error, t, 0, null);
        assertFalse(estimable.get());
        assertNull(value.get());
        G02.g02dnc(6, 5, fit.b, fit.cov, fit.p, of(0, 1, -1, 0, 0, 0), estimable, value, error, t, 0, null);
        assertClose(R.get("difference"), of(value.get(), error.get()), TOLERANCE);
        assertEquals(value.get() / error.get(), t.get());
        assertFails(NE_STDES_ZERO, "is 0",
                fail -> G02.g02dnc(6, 5, fit.b, fit.cov, fit.p, new double[6], estimable, value, error, t, 0, fail));
        assertFails(NE_RANK_EQ_IP, "estimable", fail -> G02.g02dnc(6, 6, fit.b, fit.cov, fit.p, of(1, 0, 0, 0, 0, 0),
                estimable, value, error, t, 0, fail));
        assertEquals(fit.b[0], value.get());
        assertFails(NE_2_INT_ARG_GT, "rank",
                fail -> G02.g02dnc(6, 7, fit.b, fit.cov, fit.p, fit.b, estimable, value, error, t, 0, fail));

        BiFunction<Integer, double[], Consumer<NagError>> constrain = (count, c) -> fail -> G02.g02dkc(6, count, fit.p,
                padded(c, 1, 2), 2, fit.b, fit.rss.get(), fit.df.get(), fit.se, fit.cov, fail);
        assertFails(NE_MAT_NOT_FULL_RANK, "single out", constrain.apply(1, of(0, 1, -1, 0, 0, 0)));
        assertFails(NE_INT_ARG_LE, "iconst", constrain.apply(0, fit.b));
        assertFails(NE_2_INT_ARG_GE, "iconst", constrain.apply(6, fit.b));
        assertFails(NE_REAL_ARG_LE, "df",
                fail -> G02.g02dkc(6, 1, fit.p, fit.b, 1, fit.b, 1, 0, fit.se, fit.cov, fail));
        assertFails(NE_NOERROR, "", constrain.apply(1, of(0, 0, 0, 1, 0, 0)));
        assertClose(R.get("constrained"), Arrays.copyOf(fit.b, 6), TOLERANCE);
        assertClose(R.get("constrainedErrors"), Arrays.copyOf(fit.se, 6), TOLERANCE);
    }

    @Test
    void zeroDfStillGivesEstimates() {
        Fit fit = sample();
        assertFails(NE_DOF_LE_ZERO, "degrees of freedom", fail -> G02.g02ddc(5, 6, fit.q, fit.tdq, fit.rss, fit.df,
                fit.b, fit.se, fit.cov, fit.svd, fit.rank, fit.p, 1e-6, fail));
        assertEquals(0, fit.df.get());
    }

    private static void changeRow(Fit fit, UpdateObserv update, int ix, double y, double weight, NagError fail) {
        G02.g02dcc(update, fit.mean, fit.m, fit.sx, fit.q, fit.tdq, fit.ip, fit.x, 30, fit.tdx, ix, y, of(weight),
                fit.rss, fail);
    }

    private static void refit(Fit f, int rank, boolean svd, double rss, NagError fail) {
        G02.g02dgc(30, f.wt, Ref.of(rss), 6, rank, f.cov, f.q, f.tdq, svd, f.p, f.y, f.b, f.se, f.res, f.comAr, fail);
    }

    @Test
    void aFailedUpdateChangesNothing() {
        rejects(NE_MAT_NOT_UPD, "must have been", (fit, fail) -> changeRow(fit, Nag_ObservDel, 1, 3, 99, fail));
        rejects(NE_RSS_NOT_UPD, "negative", (fit, fail) -> changeRow(fit, Nag_ObservDel, 1, 99, 1, fail));
        rejects(NE_2_INT_ARG_GT, "ix is 31", (fit, fail) -> changeRow(fit, Nag_ObservAdd, 31, 1, 1, fail));
        rejects(NE_INT_ARG_LT, "ix is 0", (fit, fail) -> changeRow(fit, Nag_ObservAdd, 0, 1, 1, fail));
        rejects(NE_REAL_ARG_LT, "wt[0]", (fit, fail) -> changeRow(fit, Nag_ObservAdd, 1, 1, -1, fail));
        rejects(NE_REAL, "y is NaN", (fit, fail) -> changeRow(fit, Nag_ObservAdd, 1, Double.NaN, 1, fail));
        rejects(NE_BAD_PARAM, "update", (fit, fail) -> changeRow(fit, null, 1, 1, 1, fail));
        rejects(NE_IP_INCOMP_WITH_SX, "ip", (fit, fail) -> G02.g02dcc(Nag_ObservAdd, Nag_MeanZero, 5, fit.sx, fit.q,
                fit.tdq, 6, fit.x, 30, 6, 1, 1, null, fit.rss, fail));
        rejects(NE_MAT_NOT_UPD, "diagonal", (fit, fail) -> G02.g02dcc(Nag_ObservAdd, Nag_MeanZero, 1, fit.sx,
                new double[2], 2, 1, fit.x, 30, 6, 1, 1, null, fit.rss, fail));
        rejects(NE_DIAG_ELEM_ZERO, "diagonal", (fit, fail) -> G02.g02dfc(2, new double[6], 3, 1, fit.rss, fail));
        rejects(NE_2_INT_ARG_GT, "indx", (fit, fail) -> G02.g02dfc(6, fit.q, fit.tdq, 7, fit.rss, fail));
        rejects(NE_2_INT_ARG_LT, "tdq", (fit, fail) -> G02.g02dfc(6, fit.q, 6, 1, fit.rss, fail));
        rejects(NE_REAL_ARG_LT, "rss", (fit, fail) -> G02.g02dfc(6, fit.q, fit.tdq, 1, Ref.of(-1.0), fail));
        rejects(NE_BAD_PARAM, "rss", (fit, fail) -> G02.g02dfc(6, fit.q, fit.tdq, 1, new Ref<>(), fail));
        rejects(NE_REAL_ARRAY_CONS, "q",
                (fit, fail) -> G02.g02dfc(6, times(Double.NaN, fit.q), fit.tdq, 1, fit.rss, fail));
        rejects(NE_NVAR_NOT_IND, "depends", (fit, fail) -> G02.g02dec(30, 6, fit.q, fit.tdq, fit.p, fit.wt,
                column(R.get("x"), 5, 4), fit.rss, 1e-6, fail));
        rejects(NE_2_INT_ARG_GE, "ip",
                (fit, fail) -> G02.g02dec(6, 6, fit.q, fit.tdq, fit.p, null, fit.y, fit.rss, 1e-6, fail));
        rejects(NE_REAL_ARG_LE, "tol",
                (fit, fail) -> G02.g02dec(30, 6, fit.q, fit.tdq, fit.p, null, fit.y, fit.rss, 0, fail));
        rejects(NE_SVD_RANK_NE_IP, "rank", (fit, fail) -> refit(fit, 5, false, 1, fail));
        rejects(NE_SVD_RANK_GT_IP, "rank", (fit, fail) -> refit(fit, 7, true, 1, fail));
        rejects(NE_INT_ARG_LE, "rank", (fit, fail) -> refit(fit, 0, true, 1, fail));
        rejects(NE_REAL_ARG_LE, "rss", (fit, fail) -> refit(fit, 5, true, 0, fail));
        rejects(NE_BAD_PARAM, "length of se", (f, fail) -> G02.g02ddc(30, 6, f.q, f.tdq, f.rss, f.df, f.b, of(), f.cov,
                f.svd, f.rank, f.p, 0.5, fail));
    }

    private static void rejects(NagCode code, String text, BiConsumer<Fit, NagError> call) {
        Fit fit = sample();
        assertFails(code, text, fail -> call.accept(fit, fail));
        Fit untouched = sample();
        assertArrayEquals(flat(new double[][]{untouched.results(), untouched.q, untouched.p}),
                flat(new double[][]{fit.results(), fit.q, fit.p}));
    }
}
