package org.statport;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.statport.imsl.RegressionInfo;
import org.statport.nag.G02;
import org.statport.nag.G04;
import org.statport.nag.NagException;
import org.statport.testing.Nist;
import org.statport.testing.OwnThread;

/** Small inputs that other regression libraries got wrong. The expected values are from R, mpmath and glibc. */
@ExtendWith(OwnThread.class)
class EdgeCasesTest {
    private static final double TEN_DIGITS = 2e-9;
    private static final double BASE_SSE = 2.8190476190;

    private final double[] x = {1, 2, 3, 4, 5, 6};
    private final double[] y = {2, 3, 5, 4, 7, 8};
    private final double[] weights = {1, 2, 3, 1, 2, 3};
    private final double[] anova = new double[15];
    private final Ref<RegressionInfo> info = new Ref<>();
    private final Ref<double[]> covariances = new Ref<>();

    private double[] fit(double[] regressors, double[] response, Object... more) {
        Object[] outputs = {IMSLS_ANOVA_TABLE_USER, anova, IMSLS_REGRESSION_INFO, info, IMSLS_COEF_COVARIANCES,
            covariances};
        Object[] options = Stream.concat(Stream.of(outputs), Stream.of(more)).toArray();
        return regression(response.length, regressors.length / response.length, regressors, response, options);
    }

    private static G02.G02daResult nag(double[] regressors, double[] response, Object... options) {
        int m = regressors.length / response.length;
        return G02.g02da('M', rows(regressors, m), ones(m), m + 1, response, options);
    }

    @Test
    void baseFit() {
        assertClose(of(0.7333333333, 1.1714285714), fit(x, y), TEN_DIGITS);
        assertClose(of(0.7815328853, 0.2006791191), nag(x, y).se(), TEN_DIGITS);
        assertClose(of(4, BASE_SSE, 34.07432432, 0.004293075127, 89.49423248),
                of(anova[1], anova[4], anova[8], anova[9], anova[10]), TEN_DIGITS);
        assertEquals(IMSLS_NO_ERROR, errorCode());
    }

    @Test
    void case01DependentColumns() {
        double[] both = beside(x, times(2, x));
        assertClose(of(0.7333333333, 1.1714285714, 0), fit(both, y), TEN_DIGITS);
        assertEquals(IMSLS_RANK_DEFICIENT, errorCode());
        assertClose(of(2, 4, BASE_SSE), of(info.get().rank(), anova[1], anova[4]), TEN_DIGITS);
        var shortest = nag(both, y);
        assertClose(of(0.7333333333, 0.2342857143, 0.4685714286), shortest.b(), TEN_DIGITS);
        assertClose(of(0.7815328853, 0.0401358238, 0.0802716476), shortest.se(), TEN_DIGITS);
        assertClose(of(2, 4, BASE_SSE), of(shortest.irank(), shortest.idf(), shortest.rss()), TEN_DIGITS);
        assertArrayEquals(beside(x, times(2, x)), both);
        assertArrayEquals(of(2, 3, 5, 4, 7, 8), y);
    }

    @Test
    void case02DependenceBlurredByRounding() {
        double[] abc = beside(of(.1, .2, .3, .4, .5, .6), of(.7, .1, .4, .9, .2, .3), of(.8, .3, .7, 1.3, .7, .9));
        double[] expected = {1.6668068995, 11.1358855701, -1.6870004207, 0};
        assertClose(expected, fit(abc, y), TEN_DIGITS);
        assertClose(of(3, 3, 1.5305006311), of(info.get().rank(), anova[1], anova[4]), TEN_DIGITS);
        assertClose(expected, doubles(regression(6, 3, floats(abc), floats(y))), 1e-6);
        assertEquals(3, nag(abc, y).irank());
        assertEquals(3, nag(abc, y, "tol", 0).irank());
    }

    @Test
    void case03ConstantColumn() {
        double[] both = beside(of(.1, .1, .1, .1, .1, .1), x);
        assertClose(of(0.7333333333, 0, 1.1714285714), fit(both, y), TEN_DIGITS);
        assertClose(BASE_SSE, anova[4], TEN_DIGITS);
        assertClose(of(0.7260726073, 0.0726072607, 1.1714285714), nag(both, y).b(), TEN_DIGITS);
    }

    @Test
    void case04IllConditionedButOfFullRank() {
        Nist filip = Nist.regression("Filip");
        assertTrue(Nist.digits(filip.estimates(), fit(filip.x(), filip.y(), IMSLS_TOLERANCE, 0)) > 7.5);
        assertEquals(11, info.get().rank());
        assertEquals(11, nag(filip.x(), filip.y(), "tol", 0).irank());
    }

    @Test
    void case05LeverageOne() {
        double[] both = beside(x, of(0, 0, 0, 0, 0, 1));
        assertClose(of(0.9, 1.1, 0.5), fit(both, y), 1e-15);
        double[] h = new double[6], r = new double[6], t = new double[6], cook = new double[6], dffits = new double[6];
        regressionPrediction(info.get(), 6, both, IMSLS_Y, y, IMSLS_LEVERAGE_USER, h, IMSLS_STANDARDIZED_RESIDUAL_USER,
                r, IMSLS_DELETED_RESIDUAL_USER, t, IMSLS_COOKSD_USER, cook, IMSLS_DFFITS_USER, dffits);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertClose(of(.6, .3, .2, .3, .6, 1), h, 1e-14);
        assertArrayEquals(of(NaN, NaN, NaN, NaN), of(r[5], t[5], cook[5], dffits[5]));
        assertClose(of(-1.6378460497, -4.1109609582, 0.3832199546, -2.6912556814), of(r[3], t[3], cook[3], dffits[3]),
                TEN_DIGITS);
    }

    @Test
    void case06ZeroWeights() {
        double[] w = {1, 2, 0, 1, 0, 3};
        var fit = nag(x, y, "wt", w);
        assertClose(of(2, 2.0594059406), of(fit.idf(), fit.rss()), TEN_DIGITS);
        assertClose(of(0.4455445545, 1.2178217822), fit.b(), TEN_DIGITS);
        assertClose(of(0.8233910054, 0.1888988518), fit.se(), TEN_DIGITS);
        assertArrayEquals(of(0, 0), of(fit.res()[2], fit.h()[2]));
        assertArrayEquals(fit.b(), fit(x, y, IMSLS_WEIGHTS, w));
        assertEquals(4, anova[1], "IMSL counts rows of weight 0");
    }

    @Test
    void case07WeightsAreNotFrequencies() {
        double[] b = fit(x, y, IMSLS_WEIGHTS, weights);
        assertClose(of(4, 3.7871287129, 0.1676968781), of(anova[1], anova[4], Math.sqrt(covariances.get()[3])),
                TEN_DIGITS);
        assertArrayEquals(b, fit(x, y, IMSLS_FREQUENCIES, weights));
        assertClose(of(10, 3.7871287129, 0.1060608182), of(anova[1], anova[4], Math.sqrt(covariances.get()[3])),
                TEN_DIGITS);
    }

    @Test
    void case08MissingRowsTakeTheirWeightsAlong() {
        y[1] = NaN;
        x[4] = NaN;
        assertClose(of(1.125, 1.125), fit(x, y, IMSLS_WEIGHTS, weights), 1e-15);
        assertClose(of(2, 3.5), of(anova[1], anova[4]), 1e-15);
        assertEquals(2, info.get().nCasesMissing());
        assertMentions("y[1] is NaN", assertThrows(NagException.class, () -> nag(beside(x, x), y)).getMessage());
    }

    @Test
    void case09NaNIsNoLevel() {
        Ref<double[]> dummies = new Ref<>();
        assertEquals(2, regressorsForGlm(4, of(1, 2, NaN, 1), 1, 0, IMSLS_REGRESSORS, dummies));
        assertArrayEquals(of(1, 0, 0, 1, NaN, NaN, 1, 0), dummies.get());
    }

    @Test
    void case10BothZerosAreOneLevel() {
        Ref<double[]> dummies = new Ref<>();
        assertEquals(2, regressorsForGlm(4, of(0.0, -0.0, 1, 1), 1, 0, IMSLS_REGRESSORS, dummies));
        assertArrayEquals(of(1, 0, 1, 0, 0, 1, 0, 1), dummies.get());
    }

    @Test
    void case11NoIntercept() {
        assertClose(of(1.3406593407), fit(x, y, IMSLS_NO_INTERCEPT), TEN_DIGITS);
        assertClose(of(1, 5, 167, 97.94038297, 97.52845956, 237.7635783, NaN, NaN),
                of(anova[0], anova[1], anova[5], anova[10], anova[11], anova[8], anova[13], anova[14]), TEN_DIGITS);
        assertClose(2.082411526e-5, anova[9], TEN_DIGITS);
    }

    @Test
    void case12ZeroErrorDf() {
        double[] powers = {1, 1, 2, 4, 3, 9};
        assertArrayEquals(of(0, 0, 1), fit(powers, of(1, 4, 9)));
        assertArrayEquals(of(0, 0, 100, NaN, NaN, NaN, NaN),
                of(anova[1], anova[4], anova[10], anova[8], anova[9], anova[11], covariances.get()[0]));
        var fit = nag(powers, of(1, 4, 9));
        assertArrayEquals(of(0, 0, 1), fit.b());
        assertArrayEquals(of(5, 0, 0, NaN), of(fit.ifail(), fit.idf(), fit.rss(), fit.se()[0]));
    }

    @Test
    void case13ConstantResponse() {
        assertArrayEquals(of(0.1, 0), fit(x, of(.1, .1, .1, .1, .1, .1)));
        assertArrayEquals(of(0, 0, NaN, NaN), of(anova[4], anova[5], anova[8], anova[10]));
    }

    @Test
    void case14ExactFit() {
        assertClose(of(0.3, 1.1), fit(of(.1, .2, .3, .4, .5, .6), of(.41, .52, .63, .74, .85, .96)), 1e-15);
        assertTrue(anova[4] >= 0 && anova[4] < 1e-30 && anova[8] > 1e29);
    }

    @Test
    void case15LeveragesWithoutTheHatMatrix() {
        double[] t = IntStream.rangeClosed(1, 200_000).asDoubleStream().toArray();
        double[] response = normal(new SplittableRandom(1), t.length);
        fit(t, response);
        double[] h = new double[t.length];
        regressionPrediction(info.get(), t, IMSLS_LEVERAGE_USER, h);
        for (double[] leverages : List.of(h, nag(t, response).h())) {
            assertClose(1.99998500007e-5, leverages[0], 1e-11);
            assertClose(2, Arrays.stream(leverages).sum(), 1e-13);
        }
    }

    @Test
    void case16PredictionAfterADeficientFit() {
        fit(beside(x, times(2, x)), y);
        double[][] limits = new double[4][1];
        double[] yHat = regressionPrediction(info.get(), 1, of(7, 14), IMSLS_POINTWISE_CI_POP_MEAN_USER, limits[0],
                limits[1], IMSLS_POINTWISE_CI_NEW_SAMPLE_USER, limits[2], limits[3]);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertClose(8.9333333333, yHat[0], TEN_DIGITS);
        assertClose(of(6.7634501794, 11.1032164873, 5.7488154825, 12.1178511841), flat(limits), TEN_DIGITS);
        regressionPrediction(info.get(), 1, of(7, 0));
        assertEquals(IMSLS_NONESTIMABLE, errorCode());
    }

    @Test
    void case17PolynomialsOfHighDegree() {
        double[] doubling = topDegree(IntStream.range(0, 12).mapToDouble(k -> 1 << k).toArray());
        assertClose(of(-0.3802705314, 0.7601697048, -0.5062849011), Arrays.copyOf(doubling, 3), TEN_DIGITS);
        double[] even = topDegree(IntStream.rangeClosed(1, 30).asDoubleStream().toArray());
        assertArrayEquals(of(-5.767040835e-9, 1.672441842e-7), Arrays.copyOf(even, 2), 4e-15);
    }

    private static double[] topDegree(double[] v) {
        int levels = v.length;
        double[][] polynomials = G04.g04ea('P', levels, IntStream.rangeClosed(1, levels).toArray(), v).x();
        return column(flat(polynomials), levels - 1, levels - 2);
    }

    @Test
    void case18FormattingIsCs() {
        assertEquals("0.12 2.67 1.00 -0.00", sprintf("%.2f %.2f %.2f %.2f", 0.125, 2.675, 1.005, -0.001));
        assertEquals("2 100 1e-05 nan inf 1.500000",
                sprintf("%.0f %g %g %f %f %lf", 2.5, 100.0, 1e-5, NaN, 1 / 0.0, 1.5));
    }

    @Test
    void case19TheLocaleDoesNotMatter() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(" \n     3.9722\n", printed(() -> writeMatrix("", of(3.9722), IMSLS_WRITE_FORMAT, "%11.4f")));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void case20VariadicPromotion() {
        fit(x, y);
        for (Object confidence : List.of(95f, 95.0, 95)) {
            double[] lower = new double[1];
            regressionPrediction(info.get(), of(7), IMSLS_CONFIDENCE, confidence, IMSLS_POINTWISE_CI_POP_MEAN_USER,
                    lower, new double[1]);
            assertClose(6.7634501794, lower[0], TEN_DIGITS);
        }
        Object[] spread = new String[]{"a", "b"};
        assertStops(IMSLS_UNKNOWN_OPTION, "option 0 is the String a", () -> writeMatrix("", x, spread));
    }
}
