package org.statport.nag.shrinkage;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.G02.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.assertFails;
import static org.statport.testing.Numbers.*;
import static org.statport.nag.EstimatesOption.*;
import static org.statport.nag.OptionLOO.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.ParaOption.*;
import static org.statport.nag.PredictError.*;
import static org.statport.nag.VIFOption.*;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.statport.Ref;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.nag.PredictError;
import org.statport.testing.Expected;

/** The expected values are R's, from the definitions, on data with a dependent column. */
class RidgeTest {
    private static final Expected R = new Expected("shrinkage");
    private static final PredictError[] ALL = {Nag_GCV, Nag_UEV, Nag_FPE, Nag_BIC, Nag_LOOCV};

    private static final class Search {
        int n = 14, m = 5, ip = 5;
        int[] isx = ones(5);
        double[] x = R.get("ridge.x"), y = R.get("ridge.y");
        double tau, tol = 1e-12;
        PredictError opt = Nag_GCV;
        Ref<Double> h = Ref.of(1.0), nep = new Ref<>(), rss = new Ref<>();
        Ref<Integer> niter = Ref.of(500), df = new Ref<>();
        double[] b = new double[6], vif = new double[5], res = new double[14], perr = new double[5];

        Search run(NagError fail) {
            g02kac(Nag_RowMajor, n, m, x, m, isx, ip, tau, y, h, opt, niter, tol, nep, Nag_EstimatesOrig, b, vif, res,
                    rss, df, Nag_WantLOO, perr, fail);
            return this;
        }
    }

    private static Search search(Consumer<Search> change) {
        Search search = new Search();
        change.accept(search);
        return search;
    }

    @Test
    void givenPenaltiesAgreeWithR() {
        double[] h = {0, 0.3}, nep = new double[2], b = new double[12], vf = new double[10], pe = new double[10];
        double[] y = R.get("ridge.y");
        g02kbc(Nag_ColMajor, 14, 5, beside(rows(R.get("ridge.x"), 5)), 14, ones(5), 5, y, 2, h, nep, Nag_StandPara, b,
                6, Nag_WantVIF, vf, 5, 5, ALL, pe, 5, null);
        for (int l = 0; l < 2; l++) {
            String at = l == 0 ? "0" : "0.3";
            assertClose(R.scalar("ridge.nep" + at), nep[l], 1e-12);
            assertClose(Arrays.stream(y).sum() / (14 + h[l]), b[6 * l], 1e-13);
            assertClose(R.get("ridge.slopes" + at), Arrays.copyOfRange(b, 6 * l + 1, 6 * l + 6), 1e-11);
            assertClose(R.get("ridge.vif" + at), rows(vf, 5)[l], 1e-11);
            assertClose(R.get("ridge.errors" + at), rows(pe, 5)[l], 1e-11);
        }
    }

    @Test
    void theSearchFindsEachCriterionsMinimum() {
        for (int k = 0; k < 4; k++) {
            PredictError opt = ALL[k];
            assertClose(R.get("ridge.best")[k], search(s -> s.opt = opt).run(null).h.get(), 1e-6);
        }
        Search gcv = search(s -> s.h.set(1e300)).run(new NagError());
        assertTrue(Arrays.stream(gcv.b).allMatch(Double::isFinite));
        gcv = new Search().run(null);
        assertClose(R.get("ridge.b"), gcv.b, 1e-5);
        assertClose(R.get("ridge.res"), gcv.res, 1e-5);
        assertClose(Arrays.stream(gcv.res).map(r -> r * r).sum(), gcv.rss.get(), 1e-13);
        assertEquals(9, gcv.df.get());
        assertEquals(12, search(s -> s.tau = 1.2).run(new NagError()).df.get());
    }

    @Test
    void scaleAndOriginDoNotMatter() {
        Search plain = new Search().run(null);
        for (double scale : of(1e-200, 1e200)) {
            Search scaled = search(s -> {
                s.x = times(scale, s.x);
                s.y = times(scale, s.y);
            }).run(null);
            assertClose(plain.h.get(), scaled.h.get(), 1e-10);
            assertClose(Arrays.copyOfRange(plain.b, 1, 6), Arrays.copyOfRange(scaled.b, 1, 6), 1e-10);
        }
        assertEquals(9, search(s -> Arrays.setAll(s.x, k -> s.x[k] + 1e7)).run(null).df.get());
    }

    @Test
    void constantAndExactData() {
        Search constantColumn = search(s -> Arrays.setAll(s.x, k -> k % 5 == 1 ? 0.1 : s.x[k])).run(null);
        assertEquals(0, constantColumn.b[2]);
        assertEquals(0, constantColumn.vif[1]);
        assertArrayEquals(of(0.7, 0, 0, 0, 0, 0), search(s -> Arrays.fill(s.y, 0.7)).run(null).b);
        assertEquals(0, search(s -> s.y = column(s.x, 5, 2)).run(null).rss.get(), 1e-18);

        double[] pe = new double[5], nep = new double[1];
        g02kbc(Nag_RowMajor, 4, 4, normal(new Random(1), 16), 4, ones(4), 4, of(1, 5, 2, 3), 1, of(0), nep, Nag_NoPara,
                null, 0, Nag_WantVIF, new double[4], 1, 5, ALL, pe, 1, null);
        assertEquals(4, nep[0]);
        assertTrue(Arrays.stream(pe).allMatch(Double::isNaN));
    }

    @Test
    void aSearchThatFailsSaysSo() {
        Search brief = search(s -> s.niter.set(2));
        assertFails(NW_TOO_MANY_ITER, "niter = 2", brief::run);
        assertNotNull(brief.rss.get());
        Search unrelated = search(s -> {
            s.n = 4;
            s.m = s.ip = 1;
            s.x = of(1, 2, 3, 4);
            s.y = of(1, -1, -1, 1.1);
        });
        assertFails(NW_TOO_MANY_ITER, "without bound", unrelated::run);
        assertEquals(0, unrelated.b[1], 1e-15);
    }

    private static void refuses(NagCode code, String text, Consumer<Search> change) {
        Search search = search(change);
        assertFails(code, text, search::run);
        assertNull(search.nep.get());
    }

    @Test
    void errors() {
        refuses(NE_INT, "n ", s -> s.n = 1);
        refuses(NE_INT, "niter", s -> s.niter.set(0));
        refuses(NE_INT_2, "m ", s -> s.n = 4);
        refuses(NE_INT_2, "ip", s -> s.ip = 6);
        refuses(NE_REAL, "h ", s -> s.h.set(0.0));
        refuses(NE_REAL, "tau", s -> s.tau = -1);
        refuses(NE_REAL, "tol", s -> s.tol = Double.NaN);
        refuses(NE_BAD_PARAM, "Nag_LOOCV", s -> s.opt = Nag_LOOCV);
        refuses(NE_BAD_PARAM, "perr", s -> s.perr = new double[4]);
        refuses(NE_INT_ARRAY_VAL_1_OR_2, "isx[1]", s -> s.isx[1] = 2);
        refuses(NE_2_INT_ARG_CONS, "ip", s -> s.isx[1] = 0);
        refuses(NE_REAL_ARRAY_CONS, "x[1][2]", s -> s.x[7] = Double.NaN);
        refuses(NE_REAL_ARRAY_CONS, "overflows", s -> Arrays.setAll(s.y, i -> i % 2 == 0 ? 1e308 : -1e308));

        double[] x = {1, 2, 4}, out = new double[2];
        assertFails(NE_REAL_ARRAY_CONS, "h[0]", fail -> g02kbc(Nag_RowMajor, 3, 1, x, 1, ones(1), 1, x, 1, of(-1), out,
                Nag_OrigPara, out, 1, Nag_NoVIF, null, 0, 0, null, null, 0, fail));
        assertFails(NE_CONSTRAINT, "wantvf", fail -> g02kbc(Nag_RowMajor, 3, 1, x, 1, ones(1), 1, x, 1, of(1), out,
                Nag_NoPara, out, 1, Nag_NoVIF, null, 0, 0, null, null, 0, fail));
        assertFails(NE_ENUM_INT_2, "pdb", fail -> g02kbc(Nag_ColMajor, 3, 1, x, 3, ones(1), 1, x, 1, of(1), out,
                Nag_OrigPara, out, 1, Nag_NoVIF, null, 0, 0, null, null, 0, fail));
        assertFails(NE_BAD_PARAM, "b ", fail -> g02kbc(Nag_RowMajor, 3, 1, x, 1, ones(1), 1, x, 1, of(1), out,
                Nag_OrigPara, null, 1, Nag_NoVIF, null, 0, 0, null, null, 0, fail));
        assertFails(NE_BAD_PARAM, "element 0 of pec", fail -> g02kbc(Nag_RowMajor, 3, 1, x, 1, ones(1), 1, x, 1, of(1),
                out, Nag_OrigPara, out, 1, Nag_NoVIF, null, 0, 1, new PredictError[1], out, 1, fail));
    }
}
