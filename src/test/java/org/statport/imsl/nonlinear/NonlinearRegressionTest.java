package org.statport.imsl.nonlinear;

import static java.lang.StrictMath.exp;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.assertStops;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.Ref;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsDistributions;
import org.statport.imsl.ImslsException;
import org.statport.imsl.NonlinearJacobian;
import org.statport.imsl.NonlinearModel;
import org.statport.imsl.Severity;
import org.statport.imsl.Tag;
import org.statport.testing.Expected;
import org.statport.testing.Nist;

/** Expected values are those of R's nls, or the parameters that made exact data. */
class NonlinearRegressionTest {
    private static final Expected R = new Expected("nonlinear");
    private static final double[] X = R.get("decay.x"), Y = R.get("decay.y"), THETA = R.get("decay.theta");
    private static final double[] GUESS = {60, -0.03};
    private static final NonlinearModel DECAY = (k, x, p, b) -> b[0] * exp(b[1] * x[0]);

    private static NonlinearJacobian slopes(double sign) {
        return (k, x, p, b, row) -> {
            row[0] = sign * exp(b[1] * x[0]);
            row[1] = b[0] * x[0] * row[0];
        };
    }

    private static double[] fit(NonlinearModel model, double[] y, double[] guess, Object... options) {
        return nonlinearRegression(model, guess.length, X.length, 1, X, y,
                Stream.concat(Stream.of(IMSLS_THETA_GUESS, guess), Stream.of(options)).toArray());
    }

    private static double[] decay(Object... options) {
        return fit(DECAY, Y, GUESS, options);
    }

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }

    private static void assertDigits(double digits, double[] expected, double... actual) {
        assertTrue(Nist.digits(expected, actual) >= digits, Arrays.toString(actual) + ", " + errorCode());
    }

    private static void assertConverges(double digits, double[] expected, double[] actual) {
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertDigits(digits, expected, actual);
    }

    private static void assertWarns(ImslsCode code, double[] result) {
        assertEquals(code, errorCode(), Arrays.toString(result));
        assertEquals(Severity.IMSLS_WARNING, errorType());
        assertTrue(Arrays.stream(result).allMatch(Double::isFinite));
    }

    @Test
    void everyOutputIsThatOfRWithStridesAndMissingRows() {
        double[] given = R.get("enzyme.x");
        int n = given.length / 2;
        double[] x = new double[3 * (n + 2)], y = Arrays.copyOf(R.get("enzyme.y"), n + 2);
        Arrays.setAll(x, at -> at % 3 == 2 ? Double.POSITIVE_INFINITY : at < 3 * n ? given[at - at / 3] : 1);
        x[3 * n + 1] = y[n + 1] = Double.NaN;
        Ref<double[]> predicted = new Ref<>(), residual = new Ref<>(), covariance = new Ref<>();
        Ref<Integer> rank = new Ref<>(), df = new Ref<>();
        Ref<Double> sse = new Ref<>();
        double[] r = new double[11], mine = new double[3];
        NonlinearModel model = (k, xi, p, b) -> (b[0] + b[1] * xi[1]) * xi[0] / (b[2] + xi[0]);
        assertSame(mine,
                nonlinearRegression(model, 3, n + 2, 2, x, y, IMSLS_X_COL_DIM, 3, IMSLS_PREDICTED, predicted,
                        IMSLS_RESIDUAL, residual, IMSLS_R_USER, r, IMSLS_R_COL_DIM, 4, IMSLS_R_RANK, rank, IMSLS_DF, df,
                        IMSLS_SSE, sse, IMSLS_VARIANCE_COVARIANCE_MATRIX, covariance, IMSLS_RETURN_USER, mine, 0));
        assertConverges(5, R.get("enzyme.theta"), mine);
        assertDigits(9, R.get("enzyme.sse"), sse.get());
        assertDigits(5, R.get("enzyme.covariance"), covariance.get());
        assertDigits(5, R.get("enzyme.r"), IntStream.range(0, 9).mapToDouble(at -> r[at + at / 3]).toArray());
        assertEquals(List.of(3, n - 3), List.of(rank.get(), df.get()));
        for (int i = 0; i < n + 2; i++) {
            double value = i < n ? model.value(2, Arrays.copyOfRange(x, 3 * i, 3 * i + 2), 3, mine) : Double.NaN;
            assertEquals(value, predicted.get()[i]);
            assertEquals(y[i] - value, residual.get()[i]);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void aJacobianMayHaveEitherSign(double sign) {
        double[] r = new double[4];
        assertConverges(6, THETA, decay(IMSLS_JACOBIAN, slopes(sign), IMSLS_R_USER, r));
        assertDigits(6, R.get("decay.r"), r);
        assertConverges(6, THETA,
                fit(null, Y, new double[2], IMSLS_FCN_W_DATA, DECAY, IMSLS_JACOBIAN_W_DATA, slopes(sign)));
    }

    @Test
    void theFloatFormsPassFloats() {
        float[][] x = new float[X.length][];
        float[] y = new float[X.length];
        for (int i = 0; i < y.length; i++) {
            x[i] = new float[]{(float) X[i]};
            y[i] = (float) Y[i];
        }
        NonlinearModel.OfFloat model = (k, xi, p, b) -> b[0] * (float) exp(b[1] * xi[0]);
        NonlinearJacobian.OfFloat jacobian = (k, xi, p, b, row) -> {
            row[0] = (float) exp(b[1] * xi[0]);
            row[1] = b[0] * xi[0] * row[0];
        };
        for (Object[] options : new Object[][]{{}, {IMSLS_JACOBIAN, jacobian}}) {
            float[] b = nonlinearRegression(model, 2, x, y, options);
            assertConverges(4, THETA, new double[]{b[0], b[1]});
        }
        assertStops(IMSLS_WRONG_TYPE, "is of type NonlinearJacobian; it must be of type NonlinearJacobian.OfFloat",
                () -> nonlinearRegression(model, 2, x, y, IMSLS_JACOBIAN, slopes(1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-150, 1e-20, 1e-10, 1e10, 1e150})
    void unitsDoNotMatter(double unit) {
        double[] y = map(Y, value -> value * unit);
        assertConverges(5, new double[]{THETA[0] * unit, THETA[1]}, fit(DECAY, y, new double[]{60 * unit, -0.03}));
        assertConverges(5, new double[]{THETA[0], THETA[1] * unit},
                fit((k, x, p, b) -> b[0] * exp(b[1] / unit * x[0]), Y, new double[]{60, -0.03 * unit}));
        assertConverges(5, new double[]{THETA[0] * unit, THETA[1]},
                fit(DECAY, y, new double[]{60 * unit, -0.03}, IMSLS_THETA_SCALE, new double[]{1 / (60 * unit), 30}));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1, 1e9, 1e20})
    void aLineIsFoundFromZerosAtAnyScale(double unit) {
        double[] y = map(Y, value -> value * unit);
        double[] b = fit((k, x, p, t) -> t[0] + t[1] * x[0], y, new double[2]);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertDigits(6, regression(X.length, 1, X, y), b);
    }

    @Test
    void differencesResolveANarrowPeakFarFromZero() {
        NonlinearModel peak = (k, x, p, b) -> b[0] * exp(-StrictMath.pow((1.7e9 + x[0] - b[1]) / b[2], 2));
        double[] truth = {3, 1.7e9 + 30, 12};
        double[] b = fit(peak, map(X, x -> peak.value(1, new double[]{x}, 3, truth)), new double[]{1, 1.7e9 + 22, 20});
        assertConverges(7, truth, b);
        assertEquals(truth[1], b[1], 1e-5);
    }

    @Test
    void goodDigitsLetANoisyModelConverge() {
        NonlinearModel noisy = (k, x, p, b) -> (float) DECAY.value(k, x, p, b);
        assertConverges(4, THETA, fit(noisy, Y, GUESS, IMSLS_GOOD_DIGIT, 7));
    }

    @Test
    void aNanFromEitherFunctionShortensTheStep() {
        int[] refused = new int[2];
        NonlinearModel root = (k, x, p, b) -> {
            refused[0] += b[0] < 0 ? 1 : 0;
            return Math.sqrt(b[0]) * x[0];
        };
        assertConverges(8, new double[]{1e-4}, fit(root, map(X, x -> x / 100), new double[]{9}));
        assertConverges(8, new double[]{4}, fit(root, map(X, x -> 2 * x), new double[]{0}));
        NonlinearJacobian once = (k, x, p, b, row) -> {
            slopes(1).row(k, x, p, b, row);
            row[1] = b[0] != GUESS[0] && refused[1]++ == 0 ? Double.NaN : row[1];
        };
        assertConverges(6, THETA, decay(IMSLS_JACOBIAN, once));
        assertTrue(refused[0] > 0 && refused[1] > 0);
    }

    @Test
    void whatAFunctionThrowsPassesThroughAndLeavesTheOutputs() {
        for (RuntimeException thrown : List.of(new IllegalStateException(),
                new ImslsException(Severity.IMSLS_WARNING, IMSLS_OVERFLOW, "inner"))) {
            double[] result = {7, 7};
            Ref<Double> sse = Ref.of(7.0);
            int[] calls = {0};
            NonlinearModel failing = (k, x, p, b) -> {
                if (calls[0]++ == 100) {
                    throw thrown;
                }
                return DECAY.value(k, x, p, b);
            };
            assertSame(thrown, assertThrows(RuntimeException.class,
                    () -> fit(failing, Y, GUESS, IMSLS_RETURN_USER, result, IMSLS_SSE, sse)));
            assertArrayEquals(new double[]{7, 7, 7}, new double[]{result[0], result[1], sse.get()});
        }
    }

    @Test
    void aFunctionRunsOnTheCallersThreadAndMayCallTheLibraryOrSpoilItsArguments() {
        Thread caller = Thread.currentThread();
        double[] expected = decay();
        NonlinearModel rude = (k, x, p, b) -> {
            assertSame(caller, Thread.currentThread());
            double value = DECAY.value(k, x, p, b);
            x[0] = b[0] = ImslsDistributions.chiSquaredCdf(-1.0, 2.0);
            return value;
        };
        assertConverges(15, expected, fit(rude, Y, GUESS));
        assertArrayEquals(R.get("decay.x"), X);
    }

    @Test
    void parametersThatTheDataDoNotDetermineAreReported() {
        Ref<Integer> rank = new Ref<>(), df = new Ref<>();
        double[] covariance = new double[9];
        double[] b = fit((k, x, p, t) -> t[0] * exp(t[1] * x[0] + t[2]), Y, new double[]{20, -0.03, 1}, IMSLS_R_RANK,
                rank, IMSLS_DF, df, IMSLS_VARIANCE_COVARIANCE_MATRIX_USER, covariance);
        assertWarns(IMSLS_RANK_DEFICIENT, b);
        assertDigits(5, THETA, b[0] * exp(b[2]), b[1]);
        assertEquals(List.of(2, 13), List.of(rank.get(), df.get()));
        assertDigits(5, new double[]{R.get("decay.covariance")[3], 0}, covariance[4], covariance[8]);

        assertWarns(IMSLS_RANK_DEFICIENT, fit((k, x, p, t) -> t[0] * t[1] * x[0], Y, new double[2]));
        b = nonlinearRegression(DECAY, 2, 1, 1, X, Y, IMSLS_VARIANCE_COVARIANCE_MATRIX_USER, covariance);
        assertWarns(IMSLS_RANK_DEFICIENT, b);
        assertEquals(Y[0], DECAY.value(1, X, 2, b), 1e-9);
        assertEquals(Double.NaN, covariance[0]);
    }

    @Test
    void aFitThatHasNotConvergedSaysSo() {
        assertWarns(IMSLS_TOO_MANY_ITN, decay(IMSLS_MAX_ITERATIONS, 1));
        assertWarns(IMSLS_TOO_MANY_JACOBIAN_EVAL, decay(IMSLS_JACOBIAN, slopes(1), IMSLS_MAX_JACOBIAN_EVALUATIONS, 2));
        assertStops(IMSLS_TOO_MANY_FCN_EVAL, "after 2 evaluations", () -> decay(IMSLS_MAX_SSE_EVALUATIONS, 2));
        assertWarns(IMSLS_LITTLE_FCN_CHANGE, decay(IMSLS_SSE_REL_EPS, 0.99));
        double[] b = fit(DECAY, Y, new double[]{10, -0.03}, IMSLS_MAX_STEP, 0.001);
        assertWarns(IMSLS_UNBOUNDED, b);
        assertTrue(Math.hypot(b[0] - 10, b[1] + 0.03) <= 0.0050001);
        // The best saturation curve for a convex response is the straight line at infinity.
        fit((k, x, p, t) -> t[0] * x[0] / (t[1] + x[0]), map(X, x -> x * x), new double[]{100, 10});
        assertTrue(List.of(IMSLS_UNBOUNDED, IMSLS_RANK_DEFICIENT).contains(errorCode()), errorCode().name());
        assertWarns(IMSLS_FALSE_CONVERGENCE,
                fit((k, x, p, t) -> t[0] > 1 ? Double.NaN : t[0], Y, new double[]{0}, IMSLS_MAX_ITERATIONS, 200));
        NonlinearJacobian wrong = (k, x, p, t, row) -> {
            slopes(1).row(k, x, p, t, row);
            row[1] = -row[1];
        };
        assertWarns(IMSLS_FALSE_CONVERGENCE, decay(IMSLS_JACOBIAN, wrong));
    }

    @Test
    void theCallersTolerancesAndRadiusAreObeyed() {
        assertArrayEquals(GUESS, decay(IMSLS_SSE_ABS_EPS, 1e4));
        assertArrayEquals(GUESS, decay(IMSLS_GRADIENT_EPS, 1e4));
        decay(IMSLS_STEP_EPS, 0.5);
        assertEquals(List.of(IMSLS_STEP_TOLERANCE, Severity.IMSLS_NOTE), List.of(errorCode(), errorType()));
        double[] b = decay(IMSLS_INITIAL_TRUST_REGION, 1e-4, IMSLS_MAX_ITERATIONS, 1);
        assertEquals(1e-4, Math.hypot(b[0] - GUESS[0], b[1] - GUESS[1]), 1.1e-5);
        assertConverges(6, THETA, decay(IMSLS_INITIAL_TRUST_REGION, 1e-300));
    }

    @Test
    void badArgumentsAreNamed() {
        assertStops(IMSLS_NULL_ARGUMENT, "fcn", () -> fit(null, Y, GUESS));
        assertStops(IMSLS_OUT_OF_RANGE, "n_parameters", () -> fit(DECAY, Y, new double[0]));
        assertStops(IMSLS_NOT_FINITE, "guess[1]", () -> fit(DECAY, Y, new double[]{1, Double.NaN}));
        assertStops(IMSLS_NOT_FINITE, "y[0]", () -> fit(DECAY, map(Y, y -> y / 0), GUESS));
        assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "NaN", () -> fit(DECAY, map(Y, y -> Double.NaN), GUESS));
        assertStops(IMSLS_NOT_FINITE, "fcn for row 6", () -> fit(DECAY, Y, new double[]{1, 30}));
        assertStops(IMSLS_NOT_FINITE, "parameter 0 for row 0", () -> decay(IMSLS_JACOBIAN, slopes(Double.NaN)));
        assertStops(IMSLS_OUT_OF_RANGE, "element 1 of scale", () -> decay(IMSLS_THETA_SCALE, new double[]{1, 0}));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "IMSLS_R_USER", () -> decay(IMSLS_R_USER, new double[3]));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of x", () -> nonlinearRegression(DECAY, 2, new double[3][1], Y));
        for (Tag tag : List.of(IMSLS_GRADIENT_EPS, IMSLS_STEP_EPS, IMSLS_SSE_REL_EPS, IMSLS_SSE_ABS_EPS,
                IMSLS_TOLERANCE, IMSLS_MAX_STEP, IMSLS_INITIAL_TRUST_REGION, IMSLS_GOOD_DIGIT, IMSLS_MAX_ITERATIONS,
                IMSLS_X_COL_DIM, IMSLS_MAX_SSE_EVALUATIONS, IMSLS_MAX_JACOBIAN_EVALUATIONS, IMSLS_R_COL_DIM)) {
            assertStops(IMSLS_OUT_OF_RANGE, tag.name(), () -> decay(tag, -1));
        }
    }
}
