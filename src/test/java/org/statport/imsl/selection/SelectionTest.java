package org.statport.imsl.selection;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.statport.Ref;
import org.statport.imsl.Tag;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/** The expected values are from R and its package leaps. */
@ExtendWith(OwnThread.class)
class SelectionTest {
    private static final Expected R = new Expected("imsl");
    private static final int K = 14;
    private static final double TOLERANCE = 1e-9;

    private final double[][] x = rows(R.get("candidates"), K);
    private final double[] y = R.get("response");
    private final double[] w = R.get("candidateWeights");
    private final Ref<int[]> index = new Ref<>(), variables = new Ref<>();
    private final Ref<double[]> values = new Ref<>();
    private final double[] history = new double[K + 1];

    private Object[] weighted(Object... options) {
        return Stream.concat(Stream.of(IMSLS_WEIGHTS, w), Stream.of(options)).toArray();
    }

    private void select(Object... options) {
        regressionSelection(x, y, Stream.concat(Stream.of(IMSLS_NO_PRINT), Stream.of(weighted(options))).toArray());
    }

    private void step(Object... options) {
        regressionStepwise(x, y,
                Stream.concat(Stream.of(IMSLS_HISTORY_USER, history), Stream.of(weighted(options))).toArray());
    }

    @Test
    void findsTheBestSubsetsOfEachSize() {
        Ref<int[]> starts = new Ref<>();
        select(IMSLS_MAX_N_GOOD_SAVED, 3, IMSLS_CRITERIONS, index, values, IMSLS_INDEPENDENT_VARIABLES, starts,
                variables);
        assertArrayEquals(R.integers("subsets"), variables.get());
        assertClose(R.get("rSquared"), values.get(), TOLERANCE);
        assertArrayEquals(IntStream.rangeClosed(0, K).map(k -> Math.min(3 * k, 3 * K - 2)).toArray(), index.get());
        assertArrayEquals(ints(0, 3, 9, 18), Arrays.copyOf(starts.get(), 4));
        select(IMSLS_ADJ_R_SQUARED, IMSLS_MAX_N_GOOD_SAVED, 3, IMSLS_CRITERIONS, index, values);
        assertClose(R.get("adjusted"), values.get(), TOLERANCE);
        select(IMSLS_MALLOWS_CP, IMSLS_MAX_N_GOOD_SAVED, 3, IMSLS_CRITERIONS, index, values);
        assertClose(R.get("cp"), values.get(), TOLERANCE);
        select(IMSLS_R_SQUARED, 2, IMSLS_MAX_N_GOOD_SAVED, 3, IMSLS_CRITERIONS, index, values);
        assertClose(Arrays.copyOf(R.get("rSquared"), 6), values.get(), TOLERANCE);
    }

    @Test
    void givesTheCoefficientsOfTheBest() {
        select(IMSLS_MALLOWS_CP, IMSLS_COEF_STATISTICS, index, values);
        assertClose(R.get("bestByCp"), values.get(), TOLERANCE);
        assertArrayEquals(ints(0, values.get().length / 5), index.get());
        int[] starts = new int[5];
        select(IMSLS_R_SQUARED, 2, IMSLS_MAX_N_BEST, 2, IMSLS_COEF_STATISTICS_USER, starts, new double[30]);
        assertArrayEquals(ints(0, 1, 2, 4, 6), starts);
    }

    @Test
    void printsByDefault() {
        String text = printed(() -> regressionSelection(x, y, weighted(IMSLS_R_SQUARED, 1, IMSLS_MAX_N_GOOD_SAVED, 1)));
        assertMentions(sprintf("(R-squared)\n   Criterion  Variables\n%12.4f  %d\n", R.scalar("rSquared"),
                R.integers("subsets")[0]), text);
        assertMentions("Best regression with 1 variable(s)", text);
        assertMentions("Step 1: variable 5 entered", printed(() -> step(IMSLS_FORWARD, IMSLS_PRINT_LEVEL, 2)));
        assertEquals("", printed(this::step));
    }

    @Test
    void dependentCandidatesAreLeftOut() {
        double[][] wider = Stream.of(x)
                .map(row -> flat(new double[][]{row, {row[0] - row[1]}}))
                .toArray(double[][]::new);
        regressionSelection(wider, y,
                weighted(IMSLS_NO_PRINT, IMSLS_MALLOWS_CP, IMSLS_MAX_N_GOOD_SAVED, 3, IMSLS_CRITERIONS, index, values));
        assertEquals(IMSLS_VARIABLES_DELETED, errorCode());
        assertClose(R.get("cp"), values.get(), TOLERANCE);
        double[] longer = new double[K + 2];
        regressionStepwise(wider, y, weighted(IMSLS_HISTORY_USER, longer));
        assertEquals(IMSLS_LINEAR_DEPENDENCE_1, errorCode());
        assertArrayEquals(R.get("IMSLS_BACKWARDHistory"), Arrays.copyOf(longer, K + 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"IMSLS_FORWARD", "IMSLS_BACKWARD", "IMSLS_STEPWISE"})
    void stepsAtOnceOrOneByOne(Tag method) {
        step(method, IMSLS_COEF_T_TESTS, values);
        assertArrayEquals(R.get(method + "History"), history);
        assertClose(R.get(method + "Tests"), values.get(), TOLERANCE);
        Ref<Integer> end = new Ref<>();
        step(method, IMSLS_FIRST_STEP, IMSLS_N_STEPS, 0, IMSLS_IEND, end);
        int calls = 0;
        for (; end.get() == 0; calls++) {
            regressionStepwise(0, K, (double[]) null, null, method, IMSLS_INTERMEDIATE_STEP, IMSLS_IEND, end);
        }
        int[] swept = new int[K + 1];
        step(method, IMSLS_LAST_STEP, IMSLS_SWEPT_USER, swept);
        assertArrayEquals(R.get(method + "History"), history);
        assertEquals(DoubleStream.of(history).map(Math::abs).max().orElseThrow(), calls);
        assertArrayEquals(DoubleStream.of(history).mapToInt(step -> step > 0 ? 1 : -1).toArray(), swept);
    }

    @Test
    void levelsOrderAndForceTheVariables() {
        int[] levels = {2, 2, 1, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, -1};
        step(IMSLS_FORWARD, IMSLS_LEVEL, levels, IMSLS_FORCE, 1, IMSLS_P_VALUE_IN, 0.5);
        assertArrayEquals(of(3, 0.5, 0, 3), of(history[0] + history[1], history[2], history[4], history[8]));
        step(IMSLS_LEVEL, levels, IMSLS_FORCE, 1, IMSLS_P_VALUE_OUT, 0);
        assertArrayEquals(of(-5, 0.5, 0, -1), of(history[0] + history[1], history[2], history[4], history[8]));
    }

    @Test
    void crossProductsStandInForTheRows() {
        int[] nothing = IntStream.rangeClosed(0, K).map(j -> j < K ? 0 : -1).toArray();
        double[] sums = new double[(K + 1) * (K + 1)], swept = sums.clone(), anova = new double[13],
                tests = new double[4 * K];
        step(IMSLS_FIRST_STEP, IMSLS_LEVEL, nothing, IMSLS_COV_SWEPT_USER, sums);
        sums[K + 1] = Double.NaN;
        regressionSelection(0, K, (double[]) null, null, IMSLS_NO_PRINT, IMSLS_INPUT_COV, 60, sums, IMSLS_MALLOWS_CP,
                IMSLS_MAX_N_GOOD_SAVED, 3, IMSLS_CRITERIONS, index, values);
        assertClose(R.get("cp"), values.get(), TOLERANCE);
        regressionStepwise(0, K, (double[]) null, null, IMSLS_INPUT_COV, 60, sums, IMSLS_COV_SWEPT_USER, swept,
                IMSLS_ANOVA_TABLE_USER, anova, IMSLS_COEF_T_TESTS_USER, tests);
        assertClose(R.get("IMSLS_BACKWARDTests"), tests, TOLERANCE);
        assertClose(of(tests[0], tests[1] * tests[1] / anova[7], anova[4]),
                of(swept[K], swept[0], swept[swept.length - 1]), TOLERANCE);
    }

    @Test
    void theFloatFormsAgree() {
        float[] steps = new float[K + 1];
        regressionStepwise(60, K, floats(flat(x)), floats(y), IMSLS_WEIGHTS, floats(w), IMSLS_HISTORY_USER, steps);
        assertArrayEquals(R.get("IMSLS_BACKWARDHistory"), doubles(steps));
        regressionSelection(60, K, floats(flat(x)), floats(y), IMSLS_WEIGHTS, floats(w), IMSLS_NO_PRINT,
                IMSLS_MAX_N_GOOD_SAVED, 3, IMSLS_INDEPENDENT_VARIABLES, index, variables);
        assertArrayEquals(R.integers("subsets"), variables.get());
    }

    @Test
    void rejectsBadArguments() {
        assertStops(IMSLS_OUT_OF_RANGE, "n_candidate is 2", () -> regressionSelection(30, 2, y, y));
        assertStops(IMSLS_NO_VARIABLES, "constant", () -> regressionSelection(20, 3, new double[60], y));
        assertStops(IMSLS_OUT_OF_RANGE, "Cp", () -> regressionSelection(4, 3, w, y, IMSLS_MALLOWS_CP));
        assertStops(IMSLS_OUT_OF_RANGE, "max_subset_size", () -> select(IMSLS_R_SQUARED, K + 1));
        assertStops(IMSLS_OUT_OF_RANGE, "max_n_best", () -> select(IMSLS_MAX_N_BEST, 0));
        assertStops(IMSLS_OUT_OF_RANGE, "max_n_good_saved", () -> select(IMSLS_MAX_N_GOOD_SAVED, 0));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "exclude", () -> select(IMSLS_ADJ_R_SQUARED, IMSLS_MALLOWS_CP));
        assertStops(IMSLS_OUT_OF_RANGE, "indefinite",
                () -> regressionStepwise(0, 1, y, y, IMSLS_INPUT_COV, 9, of(1, 2, 2, 1)));
        assertStops(IMSLS_OUT_OF_RANGE, "n_observations", () -> step(IMSLS_INPUT_COV, 1, y));
        assertStops(IMSLS_NO_VARIABLES_ENTERED, "p_value_in", () -> step(IMSLS_FORWARD, IMSLS_P_VALUE_IN, 0));
        assertStops(IMSLS_OUT_OF_RANGE, "p_value_in", () -> step(IMSLS_P_VALUE_IN, 2));
        assertStops(IMSLS_OUT_OF_RANGE, "p_value_out", () -> step(IMSLS_STEPWISE, IMSLS_P_VALUE_OUT, 0.01));
        assertStops(IMSLS_OUT_OF_RANGE, "end in -1", () -> step(IMSLS_LEVEL, ones(K + 1)));
        assertStops(IMSLS_OUT_OF_RANGE, "n_force", () -> step(IMSLS_FORCE, -1));
        assertStops(IMSLS_OUT_OF_RANGE, "max_cycling_steps", () -> step(IMSLS_MAX_CYCLING_STEPS, -1));
        assertStops(IMSLS_OUT_OF_RANGE, "n_steps", () -> step(IMSLS_FIRST_STEP, IMSLS_N_STEPS, -2));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "must come first", () -> step(IMSLS_LAST_STEP));
        step(IMSLS_FIRST_STEP);
        assertStops(IMSLS_OUT_OF_RANGE, "first step", () -> regressionStepwise(20, 3, y, y, IMSLS_LAST_STEP));
    }
}
