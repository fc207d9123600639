package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.statport.Ref;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.Tag;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/**
 * regressionSummary and the hypothesis routines on a weighted fit whose fourth dummy is dropped. Expected: R and car.
 */
@ExtendWith(OwnThread.class)
class InferenceTest {
    private static final Expected R = new Expected("imsl");
    private static final double TOLERANCE = 1e-10;
    private static final double[][] AGAINST_FOURTH = {{0, 1, 0, 0, -1, 0, 0}, {0, 0, 1, 0, -1, 0, 0},
        {0, 0, 0, 1, -1, 0, 0}};

    private final Ref<Double> dfh = new Ref<>();

    private static RegressionInfo fit(double[] y) {
        Ref<RegressionInfo> info = new Ref<>();
        regression(rows(R.get("x"), 6), rows(y, y.length / 23), IMSLS_WEIGHTS, R.get("w"), IMSLS_REGRESSION_INFO, info);
        return info.get();
    }

    private static RegressionInfo fit() {
        return fit(R.get("y"));
    }

    private static double[] withoutRow(int row, double[] matrix, int columns) {
        return IntStream.range(0, matrix.length).filter(k -> k / columns != row).mapToDouble(k -> matrix[k]).toArray();
    }

    @Test
    void summarisesOneResponse() {
        Ref<double[]> tests = new Ref<>(), vif = new Ref<>(), sequential = new Ref<>(), covariances = new Ref<>(),
                anova = new Ref<>();
        regressionSummary(fit(), IMSLS_INDEX_REGRESSION, 1, IMSLS_COEF_T_TESTS, tests, IMSLS_COEF_VIF, vif, IMSLS_SQSS,
                sequential, IMSLS_COEF_COVARIANCES, covariances, IMSLS_ANOVA_TABLE, anova);
        assertClose(R.get("tTests"), withoutRow(4, tests.get(), 4), TOLERANCE);
        assertArrayEquals(of(0, 0, Double.NaN, Double.NaN), rows(tests.get(), 4)[4]);
        assertClose(R.get("vif"), withoutRow(4, vif.get(), 1), TOLERANCE);
        assertClose(R.get("sequential"), withoutRow(3, sequential.get(), 4), TOLERANCE);
        assertClose(rows(R.get("covariances"), 6)[5], withoutRow(4, rows(covariances.get(), 7)[6], 1), TOLERANCE);
        assertArrayEquals(of(5, 17, 22), Arrays.copyOf(anova.get(), 3));
    }

    @Test
    void theSummaryHasThePrecisionOfTheArraysOrElseOfTheFit() {
        Ref<RegressionInfo> info = new Ref<>();
        regression(new float[]{1, 2, 3}, new float[]{1, 2, 4}, IMSLS_NO_INTERCEPT, IMSLS_REGRESSION_INFO, info);
        Ref<float[]> vif = new Ref<>();
        regressionSummary(info.get(), IMSLS_COEF_VIF, vif);
        assertArrayEquals(new float[]{1}, vif.get());
        double[] tests = new double[5];
        regressionSummary(info.get(), IMSLS_COEF_T_TESTS_USER, tests, IMSLS_COEF_COL_DIM, 5);
        assertClose(17 / 14.0, tests[0], 1e-15);
    }

    private double[] statistics(RegressionInfo info, double[] scph, Object... u) {
        List<Object> options = new ArrayList<>(List.of(u));
        List<Ref<Double>> values = Stream.generate(() -> new Ref<Double>()).limit(8).toList();
        Tag[] tags = {IMSLS_WILK_LAMBDA, IMSLS_ROY_MAX_ROOT, IMSLS_PILLAI_TRACE, IMSLS_HOTELLING_TRACE};
        IntStream.range(0, 4).forEach(k -> options.addAll(List.of(tags[k], values.get(2 * k), values.get(2 * k + 1))));
        assertEquals(hypothesisTest(info, dfh.get(), scph, options.toArray()), values.get(1).get());
        return values.stream().mapToDouble(Ref::get).toArray();
    }

    @Test
    void testsAMultivariateHypothesis() {
        double[] scph = hypothesisScph(fit(), AGAINST_FOURTH, dfh);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertClose(R.get("plainScph"), scph, TOLERANCE);
        assertClose(R.get("plainTests"), statistics(fit(), scph), TOLERANCE);
    }

    @Test
    void takesContrastsARightSideAndARedundantRow() {
        double[] u = {1, 0, -1, 1, 0, -1};
        double[] h = flat(
                new double[][]{AGAINST_FOURTH[0], AGAINST_FOURTH[1], {0, 1, -1, 0, 0, 0, 0}, AGAINST_FOURTH[2]});
        double[] g = {.5, .5, .5, .5, 0, 0, .5, .5};
        double[] scph = hypothesisScph(fit(), 4, h, dfh, IMSLS_U, 2, u, IMSLS_G, g);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertClose(R.get("contrastScph"), scph, TOLERANCE);
        assertClose(R.get("contrastTests"), statistics(fit(), scph, IMSLS_U, 2, u), TOLERANCE);
        assertClose(scph,
                doubles(hypothesisScph(fit(), 4, floats(h), new Ref<>(), IMSLS_U, 2, floats(u), IMSLS_G, floats(g))),
                1e-6);
        g[4] = 1;
        hypothesisScph(fit(), 4, h, dfh, IMSLS_U, 2, u, IMSLS_G, g);
        assertEquals(IMSLS_HYP_NOT_CONSISTENT, errorCode());
    }

    @Test
    void findsTheTestablePart() {
        // That all four effects are 0 cannot be tested, but that they are equal can.
        double[][] effects = IntStream.rangeClosed(1, 4)
                .mapToObj(j -> IntStream.range(0, 7).mapToDouble(k -> k == j ? 1 : 0).toArray())
                .toArray(double[][]::new);
        hypothesisScph(fit(), effects, dfh);
        assertEquals(IMSLS_HYP_NOT_TESTABLE, errorCode());
        Ref<Integer> rank = new Ref<>();
        Ref<double[]> h = new Ref<>(), g = new Ref<>();
        double[] equal = {7, 8, 9, 7, 8, 9, 7, 8, 9, 7, 8, 9};
        assertEquals(3,
                hypothesisPartial(fit(), effects, IMSLS_GP, equal, IMSLS_RANK_HP, rank, IMSLS_H_MATRIX, h, IMSLS_G, g));
        assertEquals(4, rank.get());
        assertClose(R.get("plainScph"), hypothesisScph(fit(), 3, h.get(), dfh, IMSLS_G, g.get()), TOLERANCE);
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertEquals(0, hypothesisPartial(fit(), 1, effects[0], IMSLS_H_MATRIX, h));
        assertEquals(3, hypothesisPartial(fit(), AGAINST_FOURTH, IMSLS_H_MATRIX, h));
        assertArrayEquals(flat(AGAINST_FOURTH), h.get());
    }

    @Test
    void withOneResponseAllFourTestsAreTheFTest() {
        RegressionInfo info = fit(column(R.get("y"), 3, 1));
        double[] all = statistics(info, hypothesisScph(info, 1, of(0, 0, 0, 0, 0, 1, 0), dfh));
        IntStream.of(1, 3, 5, 7).forEach(k -> assertClose(R.get("tTests")[4 * 4 + 3], all[k], TOLERANCE));
    }

    @Test
    void singularErrorLeavesPillaisTraceOrNothing() {
        RegressionInfo exact = fit(beside(column(R.get("y"), 3, 0), column(R.get("x"), 6, 0)));
        double[] all = statistics(exact, hypothesisScph(exact, AGAINST_FOURTH, dfh));
        assertEquals(IMSLS_SINGULAR_1, errorCode());
        assertTrue(Double.isNaN(all[0]) && all[4] > 1 && all[4] < 2 && all[5] < 1e-3);
        RegressionInfo twins = fit(beside(R.get("w"), R.get("w")));
        assertStops(IMSLS_NO_STAT_2, "singular", () -> statistics(twins, hypothesisScph(twins, AGAINST_FOURTH, dfh)));
        Ref<RegressionInfo> saturated = new Ref<>();
        regression(of(1, 2), of(1, 3), IMSLS_REGRESSION_INFO, saturated);
        assertStops(IMSLS_NO_STAT_1, "degrees of freedom", () -> hypothesisTest(saturated.get(), 1, of(1)));
    }

    @Test
    void rejectsBadArguments() {
        RegressionInfo info = fit();
        assertStops(IMSLS_NULL_ARGUMENT, "regression_info", () -> regressionSummary(null));
        assertStops(IMSLS_OUT_OF_RANGE, "idep", () -> regressionSummary(info, IMSLS_INDEX_REGRESSION, 3));
        assertStops(IMSLS_OUT_OF_RANGE, "coef_col_dim", () -> regressionSummary(info, IMSLS_COEF_COL_DIM, 3));
        assertStops(IMSLS_OUT_OF_RANGE, "coef_cov_col_dim", () -> regressionSummary(info, IMSLS_COEF_COV_COL_DIM, 6));
        assertStops(IMSLS_OUT_OF_RANGE, "nhp", () -> hypothesisPartial(info, 0, of(1)));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of h", () -> hypothesisScph(info, 1, of(1), dfh));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "rows of h", () -> hypothesisScph(info, new double[1][8], dfh));
        assertStops(IMSLS_NULL_ARGUMENT, "dfh", () -> hypothesisScph(info, AGAINST_FOURTH, null));
        assertStops(IMSLS_NOT_FINITE, "h[0][0]",
                () -> hypothesisScph(info, 1, times(Double.NaN, AGAINST_FOURTH[0]), dfh));
        assertStops(IMSLS_OUT_OF_RANGE, "nu",
                () -> hypothesisScph(info, AGAINST_FOURTH, dfh, IMSLS_U, 4, new double[12]));
        assertStops(IMSLS_OUT_OF_RANGE, "dfh", () -> hypothesisTest(info, 0, new double[9]));
        assertStops(IMSLS_OUT_OF_RANGE, "indefinite", () -> hypothesisTest(info, 1, of(-1, 0, 0, 0, 1, 0, 0, 0, 1)));
    }
}
