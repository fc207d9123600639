package org.statport.nag.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.SumSquare.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.Ref;
import org.statport.nag.G02;
import org.statport.nag.NagError;
import org.statport.nag.SumSquare;
import org.statport.testing.Expected;

/** Simple regression, moments and residual diagnostics. The expected values are from R. */
class SimpleStatisticsTest {
    private static final Expected R = new Expected("nag");
    private static final double TOLERANCE = 1e-11;

    private final double[] y = R.get("y"), w = R.get("w"), x = column(R.get("x"), 5, 3);
    private final double[] table = beside(x, column(R.get("x"), 5, 4), y);
    private final List<Ref<Double>> out = Stream.generate(() -> new Ref<Double>()).limit(7).toList();
    private final double[] means = new double[3], a = new double[30], b = new double[30];

    private double[] outputs(int count) {
        return out.stream().limit(count).mapToDouble(Ref::get).toArray();
    }

    private Consumer<NagError> line(SumSquare mean, double[] xs, double[] ys, double[] wt) {
        return fail -> G02.g02cac(mean, xs.length, xs, ys, wt, out.get(0), out.get(1), out.get(2), out.get(3),
                out.get(4), out.get(5), out.get(6), fail);
    }

    private Consumer<NagError> limits(double clm, double clp) {
        return fail -> G02.g02cbc(Nag_AboutMean, 30, x, y, R.get("frequencies"), clm, clp, new double[30],
                new double[30], a, b, new double[30], new double[30], new double[30], out.get(0), fail);
    }

    @Test
    void fitsALineWithFrequencies() {
        line(Nag_AboutMean, x, y, R.get("frequencies")).accept(null);
        assertClose(R.get("line"), outputs(7), TOLERANCE);
        line(Nag_AboutZero, x, y, R.get("frequencies")).accept(null);
        assertClose(R.get("origin"), outputs(7), TOLERANCE);
        limits(0.9, 0.99).accept(null);
        assertClose(R.get("meanUpper"), a, TOLERANCE);
        assertClose(R.get("newLower"), b, TOLERANCE);
    }

    @Test
    void aLinesErrorsAndWarnings() {
        double[] three = {1, 2, 3};
        assertFails(NE_BAD_PARAM, "mean", line(null, x, y, null));
        assertFails(NE_INT_ARG_LT, "n is 1", line(Nag_AboutMean, of(1), y, null));
        assertFails(NE_NEG_WEIGHT, "wt[1]", line(Nag_AboutMean, three, y, of(1, -1, 1)));
        assertFails(NE_WT_LOW, "positive weights", line(Nag_AboutMean, three, y, of(0, 9, 0)));
        assertFails(NE_SW_LOW, "sum", line(Nag_AboutMean, three, y, of(1, 0.5, 0.5)));
        assertFails(NE_X_OR_Y_IDEN, "equal", line(Nag_AboutMean, of(2, 2, 2), y, null));
        assertFails(NE_X_OR_Y_IDEN, "equal", line(Nag_AboutMean, three, of(2, 2, 2), null));
        assertFails(NE_REAL_ARRAY_CONS, "x[1]", line(Nag_AboutMean, of(1, Double.NaN, 2), y, null));
        assertFails(NE_REAL_ARG_LE, "clm", limits(0, 0.5));
        assertFails(NE_REAL_ARG_GE, "clp", limits(0.5, 1));
        assertNull(out.get(0).get());
        assertFails(NW_RSS_EQ_ZERO, "perfect", line(Nag_AboutMean, three, of(3, 5, 7), null));
        assertArrayEquals(of(1, 2, 0, 0, 1, 0, 1), outputs(7));
        assertFails(NE_ZERO_DOF_RESID, "degrees", line(Nag_AboutZero, of(2), of(6), null));
        assertEquals(3, out.get(1).get());
    }

    @Test
    void sumsOfSquaresInEitherOrder() {
        double[] c = new double[6];
        G02.g02buc(Nag_RowMajor, Nag_AboutMean, 30, 3, padded(table, 3, 4), 4, w, out.get(0), means, c, null);
        assertClose(R.get("sums"), c, TOLERANCE);
        double[] byColumns = padded(flat(new double[][]{x, column(table, 3, 1), y}), 30, 31);
        G02.g02buc(Nag_ColMajor, Nag_AboutZero, 30, 3, byColumns, 31, w, out.get(0), means, c, null);
        assertClose(R.get("rawSums"), c, TOLERANCE);
        assertClose(R.get("means"), means, TOLERANCE);
        assertClose(DoubleStream.of(w).sum(), out.get(0).get(), TOLERANCE);
        assertFails(NE_INT, "n is 0",
                fail -> G02.g02buc(Nag_RowMajor, Nag_AboutMean, 0, 3, table, 3, w, out.get(0), means, c, fail));
        assertFails(NE_INT_2, "pdx",
                fail -> G02.g02buc(Nag_ColMajor, Nag_AboutMean, 30, 3, table, 3, w, out.get(0), means, c, fail));
        assertFails(NE_REAL_ARRAY_ELEM_CONS, "wt[0]",
                fail -> G02.g02buc(Nag_RowMajor, Nag_AboutMean, 1, 3, table, 3, of(-1), out.get(0), means, c, fail));
        assertFails(NE_REAL_ARRAY_CONS, "x[30][0]", fail -> G02.g02buc(Nag_ColMajor, Nag_AboutMean, 31, 2, byColumns,
                31, null, out.get(0), means, c, fail));
    }

    private Consumer<NagError> correlate(int n, double[] data, int[] sx, double[] wt) {
        return fail -> G02.g02bxc(n, 3, data, 3, sx, wt, out.get(0), means, new double[3], a, 3, b, 3, fail);
    }

    @Test
    void correlationsAndCovariances() {
        correlate(30, table, null, w).accept(null);
        assertClose(R.get("correlations"), Arrays.copyOf(a, 9), TOLERANCE);
        assertClose(R.get("covariances"), Arrays.copyOf(b, 9), TOLERANCE);
        correlate(30, table, ints(1, 0, 1), w).accept(null);
        assertClose(R.get("correlations")[2], a[3], TOLERANCE);
        assertFails(NE_VAR_EQ_ZERO, "constant", correlate(2, of(1, 0.1, 5, 3, 0.1, 1), null, null));
        assertClose(of(1, 0, -1, 0, 0, 0, -1, 0, 1), Arrays.copyOf(a, 9), 1e-15);
        assertFails(NE_INT_ARG_LE, "n is 1", correlate(1, table, null, null));
        assertFails(NE_NEG_WEIGHT, "wt[0]", correlate(2, table, null, of(-1, 1)));
        assertFails(NE_SW_LT_ONE, "sum", correlate(2, table, null, of(0.5, 0.5)));
        assertFails(NE_NEG_SX, "sx[1]", correlate(2, table, ints(1, -1, 1), null));
        assertFails(NE_POS_SX, "sx", correlate(2, table, ints(0, 0, 0), null));
    }

    @Test
    void influenceAfterAWeightedDeficientFit() {
        var fit = G02.g02da('M', rows(R.get("x"), 5), ones(5), 6, y, "wt", w);
        double[] sres = new double[29 * 4];
        UnaryOperator<double[]> used = values -> IntStream.range(0, 30)
                .filter(i -> w[i] > 0)
                .mapToDouble(i -> values[i])
                .toArray();
        G02.g02fac(29, fit.irank(), 29, used.apply(fit.res()), used.apply(fit.h()), fit.rss() / fit.idf(), sres, null);
        assertClose(R.get("influence"), sres, 1e-10);
        assertFails(NE_2_INT_ARG_LE, "n is 3", fail -> G02.g02fac(3, 2, 1, of(1), of(0.5), 1, sres, fail));
        assertFails(NE_2_INT_ARG_GT, "nres", fail -> G02.g02fac(4, 2, 5, y, y, 1, sres, fail));
        assertFails(NE_REAL_ARG_LE, "rms", fail -> G02.g02fac(9, 2, 1, of(1), of(0.5), 0, sres, fail));
        assertFails(NE_REAL_ARG_LE, "h[0]", fail -> G02.g02fac(9, 2, 1, of(1), of(0), 1, sres, fail));
        assertFails(NE_REAL_ARG_GE, "h[0]", fail -> G02.g02fac(9, 2, 1, of(1), of(1), 1, sres, fail));
        assertFails(NE_RESID_LARG, "res[0]", fail -> G02.g02fac(9, 2, 1, of(2), of(0.5), 1, sres, fail));
    }

    private Consumer<NagError> watson(int p, double... residuals) {
        return fail -> G02.g02fcc(residuals.length, p, residuals, out.get(0), out.get(1), out.get(2), fail);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 30, 400})
    void durbinWatsonBounds(int n) {
        double[] serial = R.get("serial" + n);
        double mean = DoubleStream.of(serial).average().orElseThrow();
        watson(3, DoubleStream.of(serial).map(value -> value - mean).toArray()).accept(null);
        assertClose(R.get("watson" + n), outputs(3), 1e-10);
    }

    @Test
    void durbinWatsonAtTheExtremes() {
        // With two terms, of eigenvalues 1 and 3, the probability is (2 / pi) atan(sqrt((d - 1) / (3 - d))).
        watson(1, 2, 1, -3).accept(null);
        assertClose(of(17 / 14.0, 2 / Math.PI * Math.atan(Math.sqrt(3 / 25.0))), outputs(2), 1e-13);
        watson(2, IntStream.range(0, 100).mapToDouble(i -> i % 20 < 10 ? 1 : -1).toArray()).accept(null);
        assertTrue(0 < out.get(2).get() && out.get(2).get() < out.get(1).get() && out.get(1).get() < 1e-20);
        assertFails(NE_INT, "p is 0", watson(0, 1, -1));
        assertFails(NE_INT_2, "n is 2", watson(2, 1, -1));
        assertFails(NE_RESID_MEAN, "mean", watson(1, 1, 2, 3));
        assertFails(NE_RESID_IDEN, "equal", watson(1, 0, 0, 0));
    }
}
