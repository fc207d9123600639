package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.assertStops;
import static org.statport.testing.Faults.printed;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.statport.Ref;
import org.statport.imsl.Severity;
import org.statport.testing.Expected;

class LnormRegressionTest {
    private static final Expected R = new Expected("robust");
    /** The data of the vendor's examples as recalled; the figures for them were computed independently. */
    private static final double[] X = {1, 4, 2, 2, 3, 3, 4, 5}, Y = {1, 5, 0, 2, 1.5, 2.5, 2, 3};

    private final Ref<Double> norm = new Ref<>(), scale = new Ref<>(), df = new Ref<>();
    private final Ref<Integer> rank = new Ref<>(), count = new Ref<>();
    private final Ref<double[]> residuals = new Ref<>();

    @Test
    void recalledAbsoluteValuesAndMinimax() {
        assertArrayEquals(of(0.5, 0.5), lnormRegression(8, 1, X, Y, IMSLS_SEA, norm, IMSLS_RANK, rank, 0));
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertEquals(6, norm.get());
        assertEquals(2, rank.get());
        Ref<Float> largest = new Ref<>();
        assertArrayEquals(new float[]{1, 1},
                lnormRegression(floats(of(0, 1, 2, 3, 4, 4, 5)), floats(of(0, 2.5, 2.5, 4.5, 4.5, 6, 5)),
                        IMSLS_METHOD_LMV, IMSLS_MAX_RESIDUAL, largest, IMSLS_ITERATIONS, count));
        assertEquals(1, largest.get());
        assertTrue(count.get() > 0);
    }

    @Test
    void recalledPowers() {
        double[][] table = {{1, 0.5, 0.5, 6, 6.247627}, {1.5, 0.389580, 0.555032, 3.712153, 1.058666},
            {2, -0.125, 0.75, 2.936835, 1.4375}, {2.5, -0.437925, 0.869055, 2.540117, 0.789389}};
        for (double[] row : table) {
            double[] r = new double[4];
            double[] b = lnormRegression(rows(X, 1), Y, IMSLS_METHOD_LLP, row[0], IMSLS_EPS, 0.001, IMSLS_R_USER, r,
                    IMSLS_RESIDUALS_LP_NORM, norm, IMSLS_SCALE, scale, IMSLS_DEGREES_OF_FREEDOM, df, IMSLS_RESIDUALS,
                    residuals);
            assertArrayEquals(row, of(row[0], b[0], b[1], norm.get(), scale.get()), 1e-6);
            assertArrayEquals(of(2.828427, 8.485281, 0, 3.464102), r, 1e-6);
            assertEquals(6, df.get());
            assertEquals(5 - b[0] - 4 * b[1], residuals.get()[1], 1e-14);
        }
    }

    private double[] weighted(double p, double[] x, double[] y, double[] w, double[] f) {
        double[] b = lnormRegression(rows(x, 3), y, IMSLS_NO_INTERCEPT, IMSLS_METHOD_LLP, p, IMSLS_WEIGHTS, w,
                IMSLS_FREQUENCIES, f, IMSLS_RESIDUALS_LP_NORM, norm, IMSLS_SCALE, scale);
        return of(b[0], b[1], b[2], norm.get(), scale.get());
    }

    @Test
    void weightedFitsAreThoseOfR() {
        for (String p : new String[]{"1", "1.2", "1.5", "3", "10"}) {
            double[] expected = R.get("lp" + p);
            double[] ours = weighted(Double.parseDouble(p), R.get("x"), R.get("y"), R.get("w"), R.get("f"));
            assertClose(expected, Arrays.copyOf(ours, expected.length), 1e-8);
        }
    }

    @Test
    void aFrequencyRepeatsItsRow() {
        int[] f = R.integers("f");
        int[] repeated = IntStream.range(0, f.length).flatMap(i -> IntStream.range(0, f[i]).map(k -> i)).toArray();
        double[][] x = rows(R.get("x"), 3);
        for (double p : of(1, 1.5, 2, 4)) {
            assertClose(weighted(p, flat(x), R.get("y"), R.get("w"), R.get("f")),
                    weighted(p, IntStream.of(repeated).mapToObj(i -> x[i]).flatMapToDouble(Arrays::stream).toArray(),
                            IntStream.of(repeated).mapToDouble(i -> R.get("y")[i]).toArray(),
                            IntStream.of(repeated).mapToDouble(i -> R.get("w")[i]).toArray(),
                            IntStream.of(repeated).mapToDouble(i -> 1).toArray()),
                    1e-10);
        }
    }

    @Test
    void missingAndWeightlessRowsAreLeftOut() {
        double[] x = of(1, 4, 2, 2, 3, 3, 4, 5, Double.NaN, 1, 2),
                y = of(1, 5, 0, 2, 1.5, 2.5, 2, 3, 9, Double.NaN, 99);
        double[] w = of(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0);
        for (double p : of(1, 1.5, 3)) {
            double[] b = lnormRegression(11, 1, padded(x, 1, 3), y, IMSLS_X_COL_DIM, 3, IMSLS_METHOD_LLP, p,
                    IMSLS_WEIGHTS, w, IMSLS_N_ROWS_MISSING, count, IMSLS_RESIDUALS, residuals);
            assertClose(lnormRegression(X, Y, IMSLS_METHOD_LLP, p), b, 1e-12);
            assertEquals(2, count.get());
            assertArrayEquals(of(Double.NaN, Double.NaN, 99 - b[0] - 2 * b[1]),
                    Arrays.copyOfRange(residuals.get(), 8, 11), 1e-12);
        }
        assertArrayEquals(lnormRegression(X, Y, IMSLS_METHOD_LMV), lnormRegression(10, 1, x, y, IMSLS_METHOD_LMV));
    }

    @Test
    void degenerateModels() {
        double[] median = lnormRegression(4, 0, of(), of(1, 2, 3, 4));
        assertTrue(median[0] == 2 || median[0] == 3);
        assertEquals(IMSLS_SOLUTION_NOT_UNIQUE, errorCode());
        assertEquals(Severity.IMSLS_NOTE, errorType());
        printed(() -> {
            assertArrayEquals(of(0.5, 0.5, 0),
                    lnormRegression(8, 2, beside(X, times(3, X)), Y, IMSLS_RANK, rank, IMSLS_TOLERANCE, 0));
            assertEquals(IMSLS_RANK_DEFICIENT, errorCode());
            assertEquals(2, rank.get());
            for (Object[] method : new Object[][]{{IMSLS_METHOD_LAV}, {IMSLS_METHOD_LMV}, {IMSLS_METHOD_LLP, 1.5}}) {
                assertArrayEquals(of(7, 0), lnormRegression(of(2), of(7), method));
                assertArrayEquals(of(0, 0), lnormRegression(X, new double[8], method));
                assertArrayEquals(of(0, 2), lnormRegression(X, times(2, X), method), 1e-15);
            }
            assertArrayEquals(of(0), lnormRegression(new double[8], Y, IMSLS_NO_INTERCEPT, IMSLS_SEA, norm));
            assertEquals(17, norm.get());
        });
        lnormRegression(of(1, 2), of(3, 5), IMSLS_METHOD_LLP, 1, IMSLS_SCALE, scale);
        assertEquals(Double.NaN, scale.get());
    }

    @Test
    void errors() {
        printed(() -> {
            assertStops(IMSLS_OUT_OF_RANGE, "at least 1", () -> lnormRegression(X, Y, IMSLS_METHOD_LLP, 0.5));
            assertStops(IMSLS_OUT_OF_RANGE, "IMSLS_EPS",
                    () -> lnormRegression(X, Y, IMSLS_METHOD_LLP, 3, IMSLS_EPS, -1));
            assertStops(IMSLS_CONFLICTING_OPTIONS, "IMSLS_METHOD_LMV",
                    () -> lnormRegression(X, Y, IMSLS_METHOD_LAV, IMSLS_METHOD_LMV));
            assertStops(IMSLS_CONFLICTING_OPTIONS, "IMSLS_WEIGHTS", () -> lnormRegression(X, Y, IMSLS_WEIGHTS, X));
            assertStops(IMSLS_CONFLICTING_OPTIONS, "IMSLS_SEA",
                    () -> lnormRegression(X, Y, IMSLS_METHOD_LMV, IMSLS_SEA, norm));
            assertStops(IMSLS_NONNEG_WEIGHT_REQUEST_2, "row 0",
                    () -> lnormRegression(X, Y, IMSLS_METHOD_LLP, 1, IMSLS_WEIGHTS, times(-1, X)));
            assertStops(IMSLS_ARRAY_TOO_SHORT, "y", () -> lnormRegression(X, of(1, 2)));
            assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "NaN", () -> lnormRegression(of(Double.NaN), of(1)));
            assertStops(IMSLS_NOT_FINITE, "y[1]", () -> lnormRegression(of(1, 2), of(1, Double.POSITIVE_INFINITY)));
            assertStops(IMSLS_NOT_FINITE, "overflows", () -> lnormRegression(times(1e-200, X), times(1e200, Y)));
        });
    }
}
