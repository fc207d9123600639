package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.Ref;
import org.statport.imsl.PolyRegressionInfo;
import org.statport.testing.Expected;
import org.statport.testing.Nist;
import org.statport.testing.OwnThread;

/** The expected values are from R, NIST, mpmath, or the polynomial that made the data. */
@ExtendWith(OwnThread.class)
class PolynomialsTest {
    private static final Expected R = new Expected("imsl");
    private static final double TOLERANCE = 1e-10;

    private final double[] x = R.get("px");
    private final double[] y = R.get("py");
    private final double[] w = R.get("pw");
    private final Ref<PolyRegressionInfo> info = new Ref<>();

    @Test
    void fitsAWeightedCubicAndTestsItsLackOfFit() {
        Ref<double[]> terms = new Ref<>(), residuals = new Ref<>();
        Ref<Double> mean = new Ref<>(), variance = new Ref<>(), pureError = new Ref<>();
        Ref<Integer> df = new Ref<>();
        double[] lack = padded(new double[12], 4, 5);
        double[] b = polyRegression(15, x, y, 3, IMSLS_WEIGHTS, w, IMSLS_SSQ_POLY, terms, IMSLS_SSQ_LOF_USER, lack,
                IMSLS_SSQ_LOF_COL_DIM, 5, IMSLS_X_MEAN, mean, IMSLS_X_VARIANCE, variance, IMSLS_DF_PURE_ERROR, df,
                IMSLS_SSQ_PURE_ERROR, pureError, IMSLS_RESIDUAL, residuals);
        assertClose(R.get("cubic"), b, TOLERANCE);
        assertClose(R.get("cubicTerms"), terms.get(), TOLERANCE);
        assertClose(padded(R.get("lackOfFit"), 4, 5), lack, TOLERANCE);
        assertClose(R.get("polyScalars"), of(mean.get(), variance.get(), df.get(), pureError.get()), TOLERANCE);
        assertClose(R.get("cubicResiduals"), residuals.get(), TOLERANCE);
        assertClose(b, doubles(polyRegression(floats(x), floats(y), 3, IMSLS_WEIGHTS, floats(w))), 1e-5);
    }

    @Test
    void predictsWithDiagnostics() {
        polyRegression(x, y, 3, IMSLS_WEIGHTS, w, IMSLS_POLY_REGRESSION_INFO, info);
        Ref<double[]> out = new Ref<>();
        polyPrediction(info.get(), 15, x, IMSLS_Y, y, IMSLS_WEIGHTS, w, IMSLS_COOKSD, out);
        assertClose(R.get("cubicCooks"), out.get(), TOLERANCE);
        polyPrediction(info.get(), of(0, 3.5), IMSLS_POINTWISE_CI_POP_MEAN, new Ref<>(), out);
        assertClose(R.get("cubicUpper"), out.get(), TOLERANCE);
        assertClose(of(R.scalar("cubic"), Double.NaN), doubles(polyPrediction(info.get(), new float[]{0, Float.NaN})),
                1e-6);
        assertStops(IMSLS_NEG_WEIGHT, "row 0", () -> polyPrediction(info.get(), of(1), IMSLS_WEIGHTS, of(-1)));
        assertStops(IMSLS_NOT_FINITE, "x[0]", () -> polyPrediction(info.get(), of(1 / 0.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Filip", "Pontius", "Wampler1", "Wampler2", "Wampler5"})
    void hasThirteenDigitsOnNistsPolynomials(String name) {
        Nist set = Nist.regression(name);
        double digits = Nist.digits(set.estimates(), polyRegression(set.column(1), set.y(), set.regressors()));
        printf("| %s | %.1f |\n", name, digits);
        assertTrue(digits >= 13);
    }

    @Test
    void theConstantSurvivesAmongResponsesOfOrderATrillion() {
        double[] far = IntStream.range(0, 12).mapToDouble(i -> 10_000 + i).toArray();
        assertClose(of(5, -3, 0.5, 2),
                polyRegression(far, DoubleStream.of(far).map(t -> 5 + t * (-3 + t * (0.5 + 2 * t))).toArray(), 3),
                1e-10);
    }

    private void assertResidualSquares(double expected, int degree, DoubleStream points) {
        double[] at = points.toArray();
        double[] responses = IntStream.range(0, at.length).mapToDouble(i -> 7 * i % 11).toArray();
        double[] table = new double[15];
        polyRegression(at, responses, degree, IMSLS_ANOVA_TABLE_USER, table, IMSLS_POLY_REGRESSION_INFO, info);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertEquals(degree, table[0]);
        assertClose(expected, table[4], 1e-13);
        double[] fitted = polyPrediction(info.get(), at);
        assertClose(expected,
                IntStream.range(0, at.length).mapToDouble(i -> Math.pow(responses[i] - fitted[i], 2)).sum(), 1e-13);
    }

    /** From mpmath, at 300 digits. */
    @Test
    void farPointsAndClustersCostNoDegree() {
        assertResidualSquares(262.35287544014017, 8,
                IntStream.rangeClosed(1, 31).mapToDouble(i -> i < 31 ? i : 999999));
        assertResidualSquares(260.42637546313284, 8, IntStream.rangeClosed(0, 30).mapToDouble(i -> i > 0 ? i : -1e15));
        assertResidualSquares(218.8776793238782, 10, IntStream.range(0, 30).mapToDouble(i -> 1 << i));
        assertResidualSquares(151.798239048473, 9, IntStream.range(0, 30).mapToDouble(i -> i + 1e9 * (i % 3)));
    }

    @Test
    void rowsThatHoldNaNAreLeftOut() {
        double[] expected = polyRegression(13, x, y, 2);
        x[13] = Double.NaN;
        y[14] = Double.NaN;
        double[] residuals = new double[15];
        assertArrayEquals(expected, polyRegression(x, y, 2, IMSLS_RESIDUAL_USER, residuals));
        assertEquals(2, DoubleStream.of(residuals).filter(Double::isNaN).count());
    }

    @Test
    void fallsBackToALowerDegree() {
        assertArrayEquals(of(0.1, 0, 0), polyRegression(x, DoubleStream.of(x).map(t -> 0.1).toArray(), 2));
        assertEquals(IMSLS_CONSTANT_YVALUES, errorCode());
        assertClose(of(0.3, 0.1, 0, 0), polyRegression(x, DoubleStream.of(x).map(t -> 0.3 + 0.1 * t).toArray(), 3,
                IMSLS_POLY_REGRESSION_INFO, info), 1e-15);
        assertEquals(IMSLS_PERFECT_FIT, errorCode());
        assertEquals(1, info.get().outputDegree());
        assertClose(of(2, 3, 0, 0), polyRegression(of(0, 0, 1), of(1, 3, 5), 3), 1e-15);
        assertEquals(IMSLS_FEW_DISTINCT_XVALUES, errorCode());
        assertArrayEquals(of(3), polyRegression(of(0, 0, 1), of(1, 3, 5), 0));
    }

    @Test
    void rejectsBadArguments() {
        assertStops(IMSLS_OUT_OF_RANGE, "degree", () -> polyRegression(x, y, -1));
        assertStops(IMSLS_SIZE_OVERFLOW, "columns", () -> polyRegression(x, y, Integer.MAX_VALUE));
        assertStops(IMSLS_OUT_OF_RANGE, "n_observations", () -> polyRegression(0, x, y, 1));
        assertStops(IMSLS_OUT_OF_RANGE, "ssq_poly_col_dim", () -> polyRegression(x, y, 1, IMSLS_SSQ_POLY_COL_DIM, 3));
        assertStops(IMSLS_CONSTANT_XVALUES, "constant", () -> polyRegression(3, x, y, 1));
        assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "NaN", () -> polyRegression(times(Double.NaN, x), y, 1));
        assertStops(IMSLS_NONNEG_WEIGHT_REQUEST_2, "row 0", () -> polyRegression(x, y, 1, IMSLS_WEIGHTS, times(-1, w)));
        assertStops(IMSLS_NOT_FINITE, "x[0]", () -> polyRegression(times(1 / 0.0, x), y, 1));
    }
}
