package org.statport.nag.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.UpdateObserv.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.statport.nag.G02;
import org.statport.nag.NagError;
import org.statport.nag.UpdateObserv;

/** What a deletion leaves behind for the next routine. The expected values are by exact arithmetic. */
class DeletionTest {
    private static final double[] X = of(1, 2, 3, 4, 5, 6);
    private static final double[] Y = of(3, 5, 7, 20, 11, 13);

    private static void change(Fit fit, UpdateObserv update, double[] row, double y, NagError fail) {
        G02.g02dcc(update, fit.mean, fit.m, fit.sx, fit.q, fit.tdq, fit.ip, row, 1, fit.m, 1, y, null, fit.rss, fail);
    }

    private static void solve(Fit fit, int n, NagError fail) {
        G02.g02ddc(n, fit.ip, fit.q, fit.tdq, fit.rss, fit.df, fit.b, fit.se, fit.cov, fit.svd, fit.rank, fit.p,
                fit.tol, fail);
    }

    @Test
    void anEmptiedColumnTakesNoShareOfALaterRow() {
        Fit fit = new Fit(beside(of(1, 2, 3, 4, 5, 6, 7), of(1, 0, 0, 0, 0, 0, 0)), of(2, 3, 5, 4, 7, 8, 6)).run(null);
        change(fit, Nag_ObservDel, of(1, 1), 2, null);
        change(fit, Nag_ObservAdd, of(8, 0), 15, null);
        solve(fit, 7, null);
        assertClose(223 / 7.0, fit.rss.get(), 1e-12);
        assertEquals(2, fit.rank.get());
    }

    @Test
    void deletingTheOnlyOutlierLeavesAnExactFit() {
        Fit fit = new Fit(X, Y).run(null);
        change(fit, Nag_ObservDel, of(4), 20, null);
        solve(fit, 5, null);
        assertClose(of(0, 3, 2, 1, 2, 0, 0, 0, 0, 0), fit.results(), 1e-12);
    }

    @Test
    void rssIsNotComputedFromResidualsThatAreGone() {
        Fit fit = new Fit(X, Y).run(null);
        change(fit, Nag_ObservDel, of(1), 3, null);
        fit.rss.set(0.0);
        assertFails(NE_REAL_ARG_LE, "no longer holds the residuals", fail -> solve(fit, 5, fail));
    }

    @Test
    void rssIsComputedFromAllRowsThoughSomeHaveNoWeight() {
        for (double[] weights : new double[][]{{0, 1, 1, 1, 1, 1}, {1, 0, 1, 1, 0, 1}, {0, 0, 1, 1, 1, 1}}) {
            Fit fit = new Fit(X, Y);
            fit.wt = weights;
            double[] expected = fit.run(null).results();
            fit.rss.set(0.0);
            solve(fit, (int) Arrays.stream(weights).sum(), null);
            assertClose(expected, fit.results(), 1e-12);
        }
    }

    @Test
    void routinesThatNeedQRefuseOnceItIsLost() {
        Fit rows = new Fit(X, Y).run(null);
        change(rows, Nag_ObservAdd, of(7), 1, null);
        assertFails(NE_REAL_ARRAY_CONS, "do not keep Q", fail -> G02.g02dgc(6, null, rows.rss, 2, 2, rows.cov, rows.q,
                rows.tdq, false, rows.p, X, rows.b, rows.se, rows.res, rows.comAr, fail));

        double[] z = of(1, 0, 0, 1, 1, 0);
        Fit columns = new Fit(beside(z, X), Y).run(null);
        G02.g02dfc(3, columns.q, columns.tdq, 2, columns.rss, null);
        double[] before = columns.q.clone();
        assertFails(NE_REAL_ARRAY_CONS, "do not keep Q",
                fail -> G02.g02dec(6, 2, columns.q, columns.tdq, columns.p, null, z, columns.rss, 1e-6, fail));
        assertArrayEquals(before, columns.q);
    }

    @Test
    void aLongSlidingWindowStaysRightAndSilent() {
        int n = 20_000, window = 40;
        SplittableRandom random = new SplittableRandom(1);
        double[][] x = new double[n][];
        Arrays.setAll(x, i -> of(100 + 15 * random.nextGaussian(), random.nextInt(2), random.nextInt(50) / 49));
        double[] y = Arrays.stream(x).mapToDouble(row -> row[0] + row[1] + random.nextGaussian()).toArray();
        Fit fit = new Fit(flat(Arrays.copyOf(x, window)), Arrays.copyOf(y, window)).run(null);
        for (int i = window; i < n; i++) {
            change(fit, Nag_ObservAdd, x[i], y[i], null);
            change(fit, Nag_ObservDel, x[i - window], y[i - window], null);
        }
        solve(fit, window, null);
        Fit fresh = new Fit(flat(Arrays.copyOfRange(x, n - window, n)), Arrays.copyOfRange(y, n - window, n));
        assertClose(fresh.run(null).results(), fit.results(), 1e-7);
    }

    @Test
    void deletingARowThatDrownedTheOthersWarns() {
        Fit fit = new Fit(of(1, 2, 3, 4, 5, 1e9), of(3, 5, 8, 9, 11, 1e9)).run(null);
        assertFails(NW_DELETION_INACCURATE, "fit afresh", fail -> change(fit, Nag_ObservDel, of(1e9), 1e9, fail));
    }
}
