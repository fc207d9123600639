package org.statport.imsl.regression;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.errorCode;
import static org.statport.imsl.Imsls.errorMessage;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.ImslsStatistics.categoricalGlm;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.Ref;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/** The expected values are from R, from algebra, or the vendor's example as recalled and recomputed. */
@ExtendWith(OwnThread.class)
class CategoricalGlmTest {
    private static final Expected R = new Expected("designs");
    private static final double[] BEETLES = beside(of(1.690, 1.724, 1.755, 1.784, 1.811, 1.836, 1.861, 1.883),
            of(6, 13, 18, 28, 52, 53, 61, 60), of(59, 60, 62, 56, 63, 59, 62, 60));

    private final Ref<double[]> statistics = new Ref<>(), out = new Ref<>(), cases = new Ref<>();
    private final Ref<Double> criterion = new Ref<>();
    private final Ref<int[]> status = new Ref<>();
    private final Ref<Integer> count = new Ref<>();

    static IntStream sets() {
        return IntStream.rangeClosed(1, (int) R.scalar("sets"));
    }

    private int fit(int classes, int continuous, int model, double[][] x, Object... options) {
        return categoricalGlm(
                classes, continuous, model, x, Stream
                        .concat(Stream.of(options),
                                Stream.of(IMSLS_COEF_STAT, statistics, IMSLS_CRITERION, criterion, IMSLS_CASE_ANALYSIS,
                                        cases, IMSLS_OBS_STATUS, status))
                        .toArray());
    }

    private void fitSet(int set, Object... options) {
        fit(1, 1, (set - 1) % 6, rows(R.get("glm" + set + "x"), 6), Stream.concat(Stream.of(options),
                Stream.of(IMSLS_X_COL_DIST_PARAMETER, 3, IMSLS_X_COL_FREQUENCIES, 4, IMSLS_X_COL_FIXED_PARAMETER, 5))
                .toArray());
    }

    private double[] estimates() {
        return column(statistics.get(), 4, 0);
    }

    @ParameterizedTest
    @MethodSource("sets")
    void agreesWithRInEveryModel(int set) {
        Ref<double[]> means = new Ref<>();
        fitSet(set, IMSLS_EPS, 0, IMSLS_COV, out, IMSLS_MEANS, means);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertClose(R.get("glm" + set + "statistics"), statistics.get(), 1e-4);
        assertClose(R.get("glm" + set + "cov"), out.get(), 1e-4);
        assertClose(R.get("glm" + set + "cases"), cases.get(), 1e-4);
        assertClose(R.get("glm" + set + "means"), means.get(), 1e-11);
        assertClose(R.scalar("glm" + set + "criterion"), criterion.get(), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("sets")
    void reachesTheMaximumFromAnyStart(int set) {
        for (double far : of(0, 3, -40, 800, -1e6)) {
            fitSet(set, IMSLS_INITIAL_EST_INPUT, 4, of(far, 0, -far / 2, far / 10));
            assertEquals(IMSLS_NO_ERROR, errorCode());
            assertClose(R.scalar("glm" + set + "criterion"), criterion.get(), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"3, -60.756861, 5.187647, 34.298522, -18.778179", "4, -34.944136, 2.641174, 19.736733, -18.232355",
        "5, -39.640568, 3.239189, 22.083818, -14.807800"})
    void givesTheRecalledBeetles(int model, double intercept, double error, double slope, double likelihood) {
        float[] table = new float[8];
        assertEquals(2, fit(0, 1, model, rows(BEETLES, 3), IMSLS_X_COL_DIST_PARAMETER, 2));
        double[] b = statistics.get();
        assertClose(of(intercept, error, slope, likelihood), of(b[0], b[1], b[4], criterion.get()), 1e-6);
        categoricalGlm(8, 0, 1, model, floats(BEETLES), IMSLS_X_COL_DIM, 3, IMSLS_X_COL_DIST_PARAMETER, 2,
                IMSLS_COEF_STAT_USER, table, 0);
        assertClose(b, doubles(table), 1e-5);
        if (model == 3) {
            assertArrayEquals(of(0.0577, 2.5934, 1.7916, 0.2674, 1.4475), Arrays.copyOf(cases.get(), 5), 5e-5);
        }
    }

    @Test
    void takesColumnsAndEffectsInAnyOrder() {
        double[][] valves = {{4, 1259, 0, 0}, {1, 2082, 0, 1}, {7, 1417, 1, 0}, {9, 1647, 1, 1}};
        fit(2, 0, 0, valves, IMSLS_X_COL_VARIABLES, ints(2, 3), ints(), 0, IMSLS_X_COL_DIST_PARAMETER, 1);
        assertClose(of(-5.421016, -1.220948, 0.329866), estimates(), 2e-6);
        assertEquals(4, fit(2, 0, 0, valves, IMSLS_X_COL_VARIABLES, ints(2, 3), ints(), 0, IMSLS_EFFECTS, 3,
                ints(1, 1, 2), ints(3, 2, 2, 3)));
        assertClose(of(Math.log(9), Math.log(7 / 9.0), -Math.log(9), Math.log(36 / 7.0)), estimates(), 1e-12);
        assertEquals(1, fit(0, 0, 0, valves));
        assertClose(of(Math.log(21 / 4.0)), estimates(), 1e-9);
        fit(0, 1, 0, new double[][]{{2, 3}, {2, 5}}, IMSLS_NO_INTERCEPT, IMSLS_MEANS, out);
        assertClose(of(Math.log(2), 2), of(estimates()[0], out.get()[0]), 1e-9);
    }

    @Test
    void leavesOutMissingRowsButPredictsThem() {
        Ref<int[]> levels = new Ref<>();
        fit(1, 0, 0, new double[][]{{0.0, 2}, {-0.0, 4}, {5, 6}, {NaN, 1}, {5, NaN}, {9, NaN}}, IMSLS_CLASS_INFO,
                levels, out, IMSLS_N_ROWS_MISSING, count, IMSLS_MAX_CLASS, 2);
        assertEquals(3, count.get());
        assertArrayEquals(ints(2), levels.get());
        assertArrayEquals(of(0, 5), out.get());
        assertArrayEquals(ints(0, 0, 0, 1, 1, 1), status.get());
        assertClose(of(3, 3, 6, NaN, 6, NaN), column(cases.get(), 5, 0), 1e-9);
        assertClose(of(-1, 1, 0, NaN, NaN, NaN), column(cases.get(), 5, 1), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "2, 1", "3, 0", "3, 9", "4, 9", "5, 0", "5, 9"})
    void leavesOutSeparatedRows(int model, double edge) {
        double[][] rest = {{2, 2, 9}, {2, 4, 9}, {3, 1, 9}, {3, 7, 9}};
        fit(1, 0, model, rest, IMSLS_X_COL_DIST_PARAMETER, 2);
        double[] b = statistics.get();
        double likelihood = criterion.get();
        double[][] all = {{1, edge, 9}, rest[0], rest[1], rest[2], rest[3], {1, edge, 9}};
        fit(1, 0, model, all, IMSLS_X_COL_DIST_PARAMETER, 2);
        assertMentions("separated", errorMessage());
        assertEquals(IMSLS_RANK_DEFICIENT, errorCode());
        assertArrayEquals(ints(2, 0, 0, 0, 0, 2), status.get());
        assertClose(of(b[0], b[1], b[2], b[3], 0, 0, NaN, NaN, b[4], b[5], b[6], b[7]), statistics.get(), 1e-9);
        assertClose(likelihood, criterion.get(), 1e-12);
        assertArrayEquals(of(edge == 9 ? 1 : edge, 0, 0, NaN, NaN), Arrays.copyOf(cases.get(), 5));
    }

    @Test
    void keepsTheTiedRowsOfQuasiSeparatedData() {
        fit(0, 1, 3, new double[][]{{1, 0}, {2, 0}, {3, 0}, {3, 1}, {3, 1}, {4, 1}, {900, 1}});
        assertArrayEquals(ints(2, 2, 0, 0, 0, 2, 2), status.get());
        assertClose(of(Math.log(2), 0), estimates(), 1e-9);
        fit(0, 1, 0, new double[][]{{0, 2}, {1, 0}}, IMSLS_NO_INTERCEPT);
        assertClose(-1 - Math.log(2), criterion.get(), 1e-14);
        assertStops(IMSLS_NMAX_EXCEEDED, "separated", () -> fit(0, 1, 3, new double[][]{{1, 0}, {2, 0}, {3, 1}}));
    }

    @Test
    void dropsDependentRegressorsAndRowsThatTellNothing() {
        fit(0, 1, 4, rows(BEETLES, 3), IMSLS_X_COL_DIST_PARAMETER, 2);
        double[] b = statistics.get();
        double[][] x = rows(Arrays.copyOf(BEETLES, 27), 3);
        fit(0, 1, 4, x, IMSLS_X_COL_DIST_PARAMETER, 2, IMSLS_EFFECTS, 2, ints(1, 1), ints(0, 0));
        assertEquals(IMSLS_RANK_DEFICIENT, errorCode());
        assertClose(flat(new double[][]{b, {0, 0, NaN, NaN}}), statistics.get(), 1e-10);
    }

    @Test
    void keepsItsDigitsWithHugeCountsAndTinyFrequencies() {
        fit(0, 0, 0, new double[][]{{1e14}, {1e14}});
        assertClose(-Math.log(2 * Math.PI * 1e14), criterion.get(), 1e-12);
        fit(0, 0, 0, new double[][]{{1, 1e-14}, {99, 1e-14}}, IMSLS_X_COL_FREQUENCIES, 1);
        assertClose(of(Math.log(50)), estimates(), 1e-9);
    }

    @Test
    void reportsItsIterations() {
        Ref<double[]> step = new Ref<>();
        fitSet(6, IMSLS_MAX_ITERATIONS, 0, IMSLS_ITERATIONS, count, out);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertEquals(0, count.get());
        double[] start = estimates();
        fitSet(6, IMSLS_MAX_ITERATIONS, 1, IMSLS_ITERATIONS, count, out, IMSLS_LAST_STEP, step);
        assertEquals(IMSLS_TOO_MANY_ITERATIONS, errorCode());
        assertArrayEquals(of(0, 1, 1, out.get()[3], criterion.get()), out.get());
        assertArrayEquals(IntStream.range(0, 4).mapToDouble(j -> estimates()[j] - start[j]).toArray(), step.get());
        fit(0, 1, 3, new double[][]{{1, 0}, {2, 1}}, IMSLS_MAX_ITERATIONS, 0, IMSLS_INITIAL_EST_INPUT, 2, of(0, 0));
        assertClose(of(0, Math.sqrt(20), 0, 1, 0, Math.sqrt(8), 0, 1), statistics.get(), 1e-14);
        assertClose(Math.log(0.25), criterion.get(), 1e-14);
    }

    @Test
    void refusesBadInput() {
        double[][] x = {{1, 0, -1}, {2, 3, 1}, {2, 1, 1}};
        assertStops(IMSLS_OUT_OF_RANGE, "model", () -> fit(0, 1, 6, x));
        assertStops(IMSLS_OUT_OF_RANGE, "x[0][1]", () -> fit(0, 1, 2, x));
        assertStops(IMSLS_OUT_OF_RANGE, "trials", () -> fit(0, 1, 3, x));
        assertStops(IMSLS_OUT_OF_RANGE, "x[0][2]", () -> fit(0, 1, 1, x, IMSLS_X_COL_DIST_PARAMETER, 2));
        assertStops(IMSLS_OUT_OF_RANGE, "ifix", () -> fit(0, 1, 0, x, IMSLS_X_COL_FIXED_PARAMETER, 3));
        assertStops(IMSLS_OUT_OF_RANGE, "twice", () -> fit(0, 1, 0, x, IMSLS_X_COL_VARIABLES, ints(), ints(1), 1));
        assertStops(IMSLS_OUT_OF_RANGE, "indices_effects", () -> fit(0, 1, 0, x, IMSLS_EFFECTS, 1, ints(1), ints(1)));
        assertStops(IMSLS_OUT_OF_RANGE, "initial estimates",
                () -> fit(0, 1, 0, x, IMSLS_MAX_ITERATIONS, 0, IMSLS_INITIAL_EST_INPUT, 2, of(900, 0)));
        assertStops(IMSLS_NONNEG_FREQUENCY_REQUEST_2, "x[0][2]", () -> fit(0, 1, 0, x, IMSLS_X_COL_FREQUENCIES, 2));
        assertStops(IMSLS_TOO_FEW_COEF, "2", () -> fit(0, 1, 0, x, IMSLS_INITIAL_EST_INPUT, 1, of(0)));
        assertStops(IMSLS_MAX_CLASS_TOO_SMALL, "2", () -> fit(1, 0, 0, x, IMSLS_MAX_CLASS, 1));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "effect", () -> fit(0, 0, 0, x, IMSLS_NO_INTERCEPT));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "rows of x", () -> fit(2, 1, 0, x));
        assertStops(IMSLS_INVALID_DATA_8, "column 0", () -> fit(1, 0, 0, new double[][]{{1, 1}, {1, 2}}));
        assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "NaN", () -> fit(0, 0, 0, new double[][]{{NaN}}));
        assertStops(IMSLS_NOT_FINITE, "x[0][1]", () -> fit(0, 1, 0, new double[][]{{1, 1 / 0.0}}));
        assertNull(statistics.get());
    }
}
