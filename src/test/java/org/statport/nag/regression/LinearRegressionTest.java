package org.statport.nag.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Faults.assertIfail;
import static org.statport.testing.Numbers.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.nag.G02;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.nag.NagException;
import org.statport.testing.Expected;

class LinearRegressionTest {
    private static final Expected R = new Expected("core");

    private static Fit sample() {
        return new Fit(R.get("x"), column(R.get("y"), 2, 1));
    }

    @Test
    void agreesWithROnSelectedWeightedColumns() {
        double[] x = R.get("x");
        double[] unused = times(Double.NaN, R.get("w"));
        Fit fit = new Fit(beside(column(x, 3, 0), unused, column(x, 3, 1), column(x, 3, 2)), column(R.get("y"), 2, 1));
        fit.sx = ints(1, 0, 2, 1);
        fit.ip = 4;
        fit.wt = R.get("w");
        fit.run(null);
        assertFalse(fit.svd.get());
        assertClose(rows(R.get("coefficients"), 4)[1], Arrays.copyOf(fit.b, 4), 1e-11);
        assertClose(R.get("leverage"), fit.h, 1e-11);
        assertClose(R.get("scpe")[3], fit.rss.get(), 1e-11);
        assertClose(R.get("covariances")[16 + 4 + 2], fit.cov[4], 1e-11);
    }

    /** Applies the stored reflectors to [c R], which must give back the weighted data. */
    @ParameterizedTest
    @CsvSource({"20, 3, false, 1", "20, 3, true, 1", "4, 3, false, 1", "40000, 10, false, 1", "40000, 10, true, 1",
        "2000, 3, false, 1e150", "20, 3, false, 1e-150"})
    void qAndPHoldTheFactorisation(int n, int m, boolean deficient, double scale) {
        SplittableRandom random = new SplittableRandom(n);
        double[] x = times(scale, normal(random, n * m));
        IntStream.range(0, deficient ? n : 0).forEach(i -> x[i * m + 1] = 2 * x[i * m]);
        Fit fit = new Fit(x, times(scale, normal(random, n)));
        fit.wt = IntStream.range(0, n).mapToDouble(i -> i % 7 == 1 && n > 4 ? 0 : 0.5 + i % 3).toArray();
        fit.tol = 0;
        fit.run(new NagError());
        assertEquals(deficient, fit.svd.get());
        assertGivesBack(fit, x, scale);
    }

    /** The leading rows, from which the reflectors are recovered, are all of one level if the rows are sorted. */
    @ParameterizedTest
    @CsvSource({"1200, 3, true", "1200, 3, false", "3000, 40, true", "3000, 40, false"})
    void qAndPHoldTheFactorisationOfAllDummies(int n, int levels, boolean sorted) {
        SplittableRandom random = new SplittableRandom(n);
        double[] x = new double[n * 2 * levels];
        for (int i = 0; i < n; i++) {
            x[i * 2 * levels + (sorted ? i * levels / n : random.nextInt(levels))] = 1;
            x[i * 2 * levels + levels + random.nextInt(levels - 1)] = 1;
        }
        Fit fit = new Fit(x, normal(random, n));
        fit.wt = IntStream.range(0, n).mapToDouble(i -> i % 3).toArray();
        fit.run(null);
        assertEquals(2 * levels - 2, fit.rank.get());
        assertClose(fit.rank.get(), Arrays.stream(fit.h).sum(), 1e-12);
        assertClose(Arrays.stream(fit.res).map(r -> r * r).sum(), fit.rss.get(), 1e-12);
        assertGivesBack(fit, x, 1);
    }

    private static void assertGivesBack(Fit fit, double[] x, double scale) {
        int n = fit.n, m = fit.m;
        for (int j = 0; j <= fit.ip; j++) {
            double[] v = column(fit.q, fit.tdq, j);
            Arrays.fill(v, j == 0 ? n : j, n, 0);
            for (int k = fit.ip - 1; k >= 0; k--) {
                double[] u = column(fit.q, fit.tdq, k + 1);
                Arrays.fill(u, 0, k, 0);
                u[k] = 1;
                double step = fit.p[k] * IntStream.range(0, n).mapToDouble(i -> u[i] * v[i]).sum();
                Arrays.setAll(v, i -> v[i] - step * u[i]);
            }
            for (int i = 0; i < n; i++) {
                double value = j == 0 ? fit.y[i] : j == 1 ? 1 : x[i * m + j - 2];
                assertEquals(Math.sqrt(fit.wt[i]) * value, v[i], 1e-11 * (j == 1 ? 1 : scale));
            }
        }
    }

    /** The last row is alone in its group, so it is fitted exactly. */
    @Test
    void aLightGroupKeepsItsDigitsAmongAllDummies() {
        Fit fit = new Fit(of(1, 0, 1, 0, 0, 1), of(3, 8, 6));
        fit.wt = of(1e16, 1e16, 1);
        fit.tol = 0;
        fit.run(null);
        assertEquals(2, fit.rank.get());
        assertClose(6, fit.b[0] + fit.b[2], 1e-7);
        assertClose(5.5, fit.b[0] + fit.b[1], 1e-12);
    }

    @Test
    void pHoldsTheSingularValuesAndTheNullSpace() {
        // X = (1 2; 2 4; 2 4) = 3 (1, 2, 2)'/3 (1, 2), so its singular values are 3 sqrt(5) and 0.
        var fit = G02.g02da('z', new double[][]{{1, 2}, {2, 4}, {2, 4}}, ones(2), 2, of(1, 1, 3));
        double[] details = Arrays.stream(fit.p(), 2, 8).map(Math::abs).toArray();
        double root = Math.sqrt(5);
        assertArrayEquals(of(3 * root, 0, 1 / 15.0, 2 / 15.0, 2 / root, 1 / root), details, 1e-14);
        assertClose(of(0.2, 0.4), fit.b(), 1e-14);
    }

    @Test
    void theToleranceIsRelativeToTheLargestSingularValue() {
        double[][] x = {{1, 0}, {0, 1e-4}, {0, 0}};
        assertEquals(List.of(false, 2), decision(x, 0.9e-4));
        assertEquals(List.of(true, 1), decision(x, 1.1e-4));
        assertEquals(List.of(true, 2), decision(new double[][]{{1, 0}, {0, 1}, {0, 0}}, 0.6));
    }

    private static List<Object> decision(double[][] x, double tol) {
        var fit = G02.g02da('Z', x, ones(2), 2, of(1, 2, 3), "tol", tol);
        return List.of(fit.svd(), fit.irank());
    }

    @Test
    void zeroResidualDfStillReturnsB() {
        Fit fit = new Fit(of(1, 2), of(3, 5));
        assertFails(NE_ZERO_DOF_RESID, "degrees of freedom", fit::run);
        assertArrayEquals(of(0, 0, 2, 1, 2, 0, 0, 0, 0, 0), fit.results());
    }

    @Test
    void aRowWithoutWeightMayHoldAnything() {
        Fit fit = new Fit(of(1, Double.NaN, 2, 3, 1 / 0.0), of(3, 0, 5, 7, 0));
        fit.wt = of(1, 0, 1, 1, 0);
        assertArrayEquals(of(0, 1, 2, 1, 2, 0, 0, 0, 0, 0), fit.run(null).results());
        assertTrue(Arrays.stream(fit.q).allMatch(Double::isFinite));
    }

    @Test
    void errorsPrintAndCallTheHandlerAsAsked() {
        Fit bad = sample();
        bad.n = 1;
        NagError fail = new NagError();
        assertEquals("", printed(() -> bad.run(fail)));
        assertEquals("NE_INT_ARG_LT:\n  g02dac: n is 1; it must be at least 2.", fail.message);
        List<Object> seen = new ArrayList<>();
        fail.print = true;
        fail.handler = (message, code, name) -> seen.addAll(List.of(message, code, name));
        assertEquals(fail.message, printed(() -> bad.run(fail)).strip());
        sample().run(fail);
        assertEquals(NE_NOERROR, fail.code);
        assertEquals(List.of("NE_INT_ARG_LT:\n  g02dac: n is 1; it must be at least 2.", NE_INT_ARG_LT, "g02dac"),
                seen);
        assertMentions("n is 1",
                printed(() -> assertEquals(1, assertThrows(NagException.class, () -> bad.run(null)).ifail())));
    }

    @Test
    void rejectsBadArguments() {
        rejects(NE_INT_ARG_LT, "m is 0", fit -> fit.m = 0);
        rejects(NE_INT_ARG_LT, "ip is 0", fit -> fit.ip = 0);
        rejects(NE_2_INT_ARG_LT, "tdx is 2", fit -> fit.tdx = 2);
        rejects(NE_2_INT_ARG_LT, "tdq is 8", fit -> fit.ip = 8);
        rejects(NE_2_INT_ARG_LT, "n is 3", fit -> fit.n = 3);
        rejects(NE_REAL_ARG_LT, "tol", fit -> fit.tol = -1);
        rejects(NE_REAL_ARG_LT, "tol", fit -> fit.tol = Double.NaN);
        rejects(NE_BAD_PARAM, "mean", fit -> fit.mean = null);
        rejects(NE_REAL_ARG_LT, "wt[0]", fit -> fit.wt = times(-1, R.get("w")));
        rejects(NE_REAL_ARRAY_CONS, "wt[0]", fit -> fit.wt = times(Double.NaN, R.get("w")));
        rejects(NE_INT_ARG_LT, "sx[1]", fit -> fit.sx[1] = -1);
        rejects(NE_BAD_SX_OR_IP, "ip is 3", fit -> fit.ip = 3);
        rejects(NE_BAD_SX_OR_IP, "nonzero weight", fit -> fit.wt = new double[15]);
        rejects(NE_REAL_ARRAY_CONS, "x[1][2] is NaN", fit -> fit.x[6] = Double.NaN);
        rejects(NE_REAL_ARRAY_CONS, "y[3] is Infinity", fit -> fit.y[3] = 1 / 0.0);
        rejects(NE_BAD_PARAM, "y is null", fit -> fit.y = null);
        rejects(NE_BAD_PARAM, "length of cov", fit -> fit.cov = new double[9]);
        rejects(NE_BAD_PARAM, "length of p", fit -> fit.p = new double[23]);
        rejects(NE_BAD_PARAM, "com_ar", fit -> fit.comAr = null);
        rejects(NE_ALLOC_FAIL, "size of x", fit -> fit.n = Integer.MAX_VALUE);
    }

    private static void rejects(NagCode code, String text, Consumer<Fit> damage) {
        Fit fit = sample();
        damage.accept(fit);
        assertFails(code, text, fit::run);
        assertNull(fit.rss.get());
        assertTrue(Stream.of(fit.b, fit.q, fit.res).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0));
    }

    @Test
    void theToolboxFormThrowsWithIfail() {
        double[][] x = rows(R.get("x"), 3);
        double[] y = R.get("w");
        assertIfail(2, "mean_p is 'X'", () -> G02.g02da('X', x, ones(3), 4, y));
        assertIfail(3, "wt[0]", () -> G02.g02da('M', x, ones(3), 4, y, "wt", times(-1, y)));
        assertIfail(4, "isx", () -> G02.g02da('M', x, ones(3), 3, y));
        assertIfail(1, "length of y is 2", () -> G02.g02da('M', x, ones(3), 4, of(1, 2)));
        assertIfail(1, "x is null", () -> G02.g02da('M', null, ones(3), 4, y));
        assertIfail(1, "row 1 of x", () -> G02.g02da('Z', new double[][]{{1}, {}}, ones(1), 1, of(1, 2)));
        assertIfail(1, "toll", () -> G02.g02da('M', x, ones(3), 4, y, "toll", 1));
        assertIfail(1, "even", () -> G02.g02da('M', x, ones(3), 4, y, "tol"));
        assertIfail(1, "tol is the String", () -> G02.g02da('M', x, ones(3), 4, y, "tol", "small"));
        assertEquals(7, G02.g02da('M', x, ones(3), 3, y, "n", 10, "m", 2).idf());
    }
}
