package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.statport.Ref;
import org.statport.testing.Expected;

/** The expected values are from R's pls. The tall data have a dependent column and a row of high leverage. */
class PlsRegressionTest {
    private static final Expected R = new Expected("shrinkage");

    private final double[][] x = rows(R.get("tall.x"), 5), y = rows(R.get("tall.y"), 2);

    @Test
    void everyOutputAgreesWithR() {
        for (String data : List.of("wide", "tall")) {
            double[] xs = R.get(data + ".x"), ys = R.get(data + ".y");
            int n = ys.length / 2, p = xs.length / n;
            for (int scale = 0; scale < 2; scale++) {
                Ref<double[]> se = new Ref<>(), press = new Ref<>(), fitted = new Ref<>(), residuals = new Ref<>();
                double[] intercepts = new double[2];
                plsRegression(n, 2, ys, n, p, xs, IMSLS_N_COMPONENTS, 3, IMSLS_CROSS_VALIDATION, 0, IMSLS_SCALE, scale,
                        IMSLS_STD_ERRORS, se, IMSLS_PRESS, press, IMSLS_PREDICTED, fitted, IMSLS_RESIDUALS, residuals,
                        IMSLS_INTERCEPT_TERMS_USER, intercepts);
                assertClose(R.get(data + ".se" + scale), se.get(), 1e-9);
                assertClose(R.get(data + ".press" + scale), press.get(), 1e-9);
                assertClose(R.get(data + ".predicted" + scale), fitted.get(), 1e-9);
                assertClose(R.get(data + ".intercepts" + scale), intercepts, 1e-9);
                assertEquals(ys[3] - fitted.get()[3], residuals.get()[3]);
            }
            Ref<double[]> r = new Ref<>(), t = new Ref<>(), u = new Ref<>(), xl = new Ref<>(), yl = new Ref<>(),
                    copy = new Ref<>();
            double[] b = plsRegression(rows(ys, 2), rows(xs, p), IMSLS_N_COMPONENTS, 3, IMSLS_CROSS_VALIDATION, 0,
                    IMSLS_WEIGHTS, r, IMSLS_X_SCORES, t, IMSLS_Y_SCORES, u, IMSLS_X_LOADINGS, xl, IMSLS_Y_LOADINGS, yl,
                    IMSLS_STANDARD_COEF, copy);
            double[][] ours = {b, copy.get(), r.get(), t.get(), u.get(), xl.get(), yl.get()};
            for (int i = 0; i < ours.length; i++) {
                assertClose(R.get(data + ".simpls." + "bbrtupq".charAt(i)), ours[i], 1e-9);
            }
        }
    }

    /** The amino acids of Wold, Sjöström and Eriksson (2001). The example is recalled, and its figures recomputed. */
    @Test
    void theRecalledExample() {
        // @formatter:off
        double[] data = {
            0.23, 0.31, -0.55, 254.2, 2.126, -0.02, 82.2, 8.5,
            -0.48, -0.60, 0.51, 303.6, 2.994, -1.24, 112.3, 8.2,
            -0.61, -0.77, 1.20, 287.9, 2.994, -1.08, 103.7, 8.5,
            0.45, 1.54, -1.40, 282.9, 2.933, -0.11, 99.1, 11.0,
            -0.11, -0.22, 0.29, 335.0, 3.458, -1.19, 127.5, 6.3,
            -0.51, -0.64, 0.76, 311.6, 3.243, -1.43, 120.5, 8.8,
            0.00, 0.00, 0.00, 224.9, 1.662, 0.03, 65.0, 7.1,
            0.15, 0.13, -0.25, 337.2, 3.856, -1.06, 140.6, 10.1,
            1.20, 1.80, -2.10, 322.6, 3.350, 0.04, 131.7, 16.8,
            1.28, 1.70, -2.00, 324.0, 3.518, 0.12, 131.5, 15.0,
            -0.77, -0.99, 0.78, 336.6, 2.933, -2.26, 144.3, 7.9,
            0.90, 1.23, -1.60, 336.3, 3.860, -0.33, 132.3, 13.3,
            1.56, 1.79, -2.60, 366.1, 4.638, -0.05, 155.8, 11.2,
            0.38, 0.49, -1.50, 288.5, 2.876, -0.31, 106.7, 8.2,
            0.00, -0.04, 0.09, 266.7, 2.279, -0.40, 88.5, 7.4,
            0.17, 0.26, -0.58, 283.9, 2.743, -0.53, 105.3, 8.8,
            1.85, 2.25, -2.70, 401.8, 5.755, -0.31, 185.9, 9.9,
            0.89, 0.96, -1.70, 377.8, 4.791, -0.84, 162.7, 8.8,
            0.71, 1.22, -1.60, 295.1, 3.054, -0.13, 115.6, 12.0};
        // @formatter:on
        double[][] xs = Arrays.stream(rows(data, 8)).map(row -> Arrays.copyOf(row, 7)).toArray(double[][]::new);
        double[] ys = column(data, 8, 7), se = new double[7], press = new double[7], intercept = new double[1];
        assertArrayEquals(of(-5.458120, 1.668390, 0.624783, 1.430529, -2.550094, 4.860929, 4.856842),
                plsRegression(ys, xs, IMSLS_SCALE, 1, IMSLS_CROSS_VALIDATION, 0, IMSLS_STD_ERRORS_USER, se), 5e-7);
        assertArrayEquals(of(13.0879, 6.7176, 1.8322, 0.2034, 4.6710, 14.2286, 0.3312), se, 5e-5);
        assertArrayEquals(of(0.159850, 0.216281, -0.167345, 0.009515, -0.013608, 0.164899, 0.029434),
                plsRegression(ys, xs, IMSLS_SCALE, 1, IMSLS_PRESS_USER, press, IMSLS_INTERCEPT_TERMS_USER, intercept),
                5e-7);
        assertArrayEquals(of(167.5, 162.9, 166.5, 168.9, 264.6, 221.0, 185.0), press, 0.05);
        assertEquals(9.049252, intercept[0], 5e-7);
    }

    @Test
    void crossValidationTakesTheLeastPress() {
        double[] press = R.get("wide.press1");
        int best = 0;
        for (int a = 1; a < 3; a++) {
            best = press[2 * a] + press[2 * a + 1] < press[2 * best] + press[2 * best + 1] ? a : best;
        }
        double[][] xs = rows(R.get("wide.x"), 12), ys = rows(R.get("wide.y"), 2);
        assertArrayEquals(
                plsRegression(ys, xs, IMSLS_SCALE, 1, IMSLS_N_COMPONENTS, best + 1, IMSLS_CROSS_VALIDATION, 0),
                plsRegression(ys, xs, IMSLS_SCALE, 1, IMSLS_N_COMPONENTS, 3));
    }

    @Test
    void allComponentsGiveLeastSquaresWhateverTheShapeAndScale() {
        Random random = new Random(3);
        for (int run = 0; run < Integer.getInteger("cases", 300); run++) {
            int n = 2 + random.nextInt(30), p = 1 + random.nextInt(14), h = 1 + random.nextInt(3);
            double[] scales = random.doubles(p).map(u -> Math.pow(10, 8 * u - 4)).toArray();
            boolean tied = random.nextBoolean();
            double[] xs = IntStream.range(0, n * p)
                    .mapToDouble(k -> tied ? random.nextInt(2) : scales[k % p] * random.nextGaussian())
                    .toArray();
            double[] ys = normal(random, n * h), residuals = new double[n * h];
            plsRegression(n, h, ys, n, p, xs, IMSLS_CROSS_VALIDATION, 0, IMSLS_SCALE, run % 2, IMSLS_RESIDUALS_USER,
                    residuals);
            for (int k = 0; k < p * h; k++) {
                double[] a = column(xs, p, k % p), r = column(residuals, h, k / p);
                assertEquals(0, IntStream.range(0, n).mapToDouble(i -> a[i] * r[i]).sum(),
                        1e-7 * (tied ? 1 : scales[k % p]), "run " + run);
            }
        }
    }

    @Test
    void indicesRowsAndFloats() {
        double[][] chosen = Arrays.stream(x, 0, 30).map(row -> of(row[3], row[0])).toArray(double[][]::new);
        double[] b = plsRegression(column(flat(y), 2, 1), chosen);
        assertArrayEquals(b, plsRegression(y, x, IMSLS_N_OBSERVATIONS, 30, IMSLS_X_INDICES, 2, ints(3, 0),
                IMSLS_Y_INDICES, 1, ints(1)));
        assertClose(b, doubles(plsRegression(30, 1, floats(column(flat(y), 2, 1)), 30, 2, floats(flat(chosen)))), 1e-5);
    }

    @Test
    void degenerateData() {
        assertArrayEquals(of(0, 0), plsRegression(of(4, 4, 4), new double[][]{{1, 2}, {2, 5}, {0, 1}}));
        double[] se = new double[2];
        assertArrayEquals(of(2, 0), plsRegression(of(1, 3), new double[][]{{1, 7}, {2, 7}}, IMSLS_CROSS_VALIDATION, 0,
                IMSLS_STD_ERRORS_USER, se), 1e-14);
        assertArrayEquals(of(2, 0), se, 1e-14);
    }

    @Test
    void printing() {
        assertEquals("", printed(() -> plsRegression(y, x)));
        assertTrue(printed(() -> plsRegression(y, x, IMSLS_PRINT_LEVEL, 1)).startsWith("\nCoefficients"));
        assertMentions("PRESS by components, 4 folds",
                printed(() -> plsRegression(y, x, IMSLS_PRINT_LEVEL, 2, IMSLS_N_FOLD, 4)));
    }

    @Test
    void errors() {
        printed(() -> {
            assertStops(IMSLS_OUT_OF_RANGE, "IMSLS_N_COMPONENTS", () -> plsRegression(y, x, IMSLS_N_COMPONENTS, 6));
            assertStops(IMSLS_OUT_OF_RANGE, "IMSLS_N_OBSERVATIONS",
                    () -> plsRegression(y, x, IMSLS_N_OBSERVATIONS, 42));
            assertStops(IMSLS_OUT_OF_RANGE, "IMSLS_N_FOLD", () -> plsRegression(y, x, IMSLS_N_FOLD, 1));
            assertStops(IMSLS_OUT_OF_RANGE, "IMSLS_SCALE", () -> plsRegression(y, x, IMSLS_SCALE, 2));
            assertStops(IMSLS_OUT_OF_RANGE, "column of y", () -> plsRegression(y, x, IMSLS_Y_INDICES, 1, ints(2)));
            assertStops(IMSLS_CONFLICTING_OPTIONS, "IMSLS_STD_ERRORS",
                    () -> plsRegression(y, x, IMSLS_STD_ERRORS, new Ref<>()));
            assertStops(IMSLS_ARRAY_TOO_SHORT, "y", () -> plsRegression(of(1), x));
            x[2][1] = Double.NaN;
            assertStops(IMSLS_NOT_FINITE, "x[2][1]", () -> plsRegression(y, x));
        });
    }
}
