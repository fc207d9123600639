package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.DummyMethod.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.statport.Ref;
import org.statport.imsl.DummyMethod;
import org.statport.imsl.ImslsCode;
import org.statport.testing.OwnThread;

/** The expected regressors follow from the definitions. */
@ExtendWith(OwnThread.class)
class RegressorsForGlmTest {
    /** A with 2 levels, B with 3, and X. */
    private final double[] abx = {10, 5, 2, 20, 15, 3, 20, 10, -5};

    private final Ref<double[]> out = new Ref<>();

    private double[] effect(DummyMethod method, int... columns) {
        regressorsForGlm(3, abx, 2, 1, IMSLS_DUMMY, method, IMSLS_INDICES_EFFECTS, 1, ints(columns.length), columns,
                IMSLS_REGRESSORS, out);
        return out.get();
    }

    @Test
    void codesLevelsInAscendingOrder() {
        assertArrayEquals(of(1, 0, 0, 0, 0, 1, 0, 1, 0), effect(IMSLS_ALL, 1));
        assertArrayEquals(of(1, 0, 0, 0, 0, 1), effect(IMSLS_LEAVE_OUT_LAST, 1));
        assertArrayEquals(of(1, 0, -1, -1, 0, 1), effect(IMSLS_SUM_TO_ZERO, 1));
    }

    @Test
    void theLastVariableOfAnEffectVariesFastest() {
        assertArrayEquals(of(0, 0, 0, 0, 1, 0), rows(effect(IMSLS_ALL, 0, 1), 6)[2]);
        assertArrayEquals(of(0, 0, 0, 1, 0, 0), rows(effect(IMSLS_ALL, 1, 0), 6)[2]);
        assertArrayEquals(of(2, 0, 3, 3, 0, 5), effect(IMSLS_SUM_TO_ZERO, 0, 1, 2));
    }

    /** Enough rows for several chunks, with missing values, written over what the caller's array held. */
    @ParameterizedTest
    @EnumSource
    void everyRowIsTheKroneckerProduct(DummyMethod method) {
        int n = 70_001;
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.ints(3L * n, 0, 99).mapToDouble(k -> k < 2 ? Double.NaN : k % 3 - 1).toArray();
        double[][] codes = rows(switch (method) {
            case IMSLS_ALL -> of(1, 0, 0, 0, 1, 0, 0, 0, 1);
            case IMSLS_LEAVE_OUT_LAST -> of(1, 0, 0, 1, 0, 0);
            case IMSLS_SUM_TO_ZERO -> of(1, 0, 0, 1, -1, -1);
        }, method == IMSLS_ALL ? 3 : 2);
        int k = codes[0].length, stride = k * k + 1;
        double[] actual = new double[n * stride];
        Arrays.fill(actual, 9);
        double[] expected = actual.clone();
        for (int i = 0; i < n; i++) {
            double a = x[3 * i], b = x[3 * i + 1];
            for (int j = 0; j < k * k; j++) {
                expected[i * stride + j] = Double.isNaN(a + b) ? Double.NaN
                        : codes[(int) a + 1][j / k] * x[3 * i + 2] * codes[(int) b + 1][j % k] + 0.0;
            }
        }
        regressorsForGlm(n, x, 2, 1, IMSLS_DUMMY, method, IMSLS_INDICES_EFFECTS, 1, ints(3), ints(0, 2, 1),
                IMSLS_REGRESSORS_USER, actual, IMSLS_REGRESSORS_COL_DIM, stride);
        assertArrayEquals(expected, actual);
    }

    @Test
    void repeatedIndicesGivePowers() {
        assertArrayEquals(of(8, 27, -125), effect(IMSLS_ALL, 2, 2, 2));
        assertArrayEquals(of(4, 0, 0, 9, 0, 25), effect(IMSLS_ALL, 2, 0, 2));
        assertArrayEquals(of(1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1), effect(IMSLS_ALL, 0, 0));
    }

    @Test
    void secondOrderWithAClassColumnInTheMiddle() {
        double[][] x = {{2, 1, 3}, {5, 2, 7}};
        assertEquals(11,
                regressorsForGlm(x, 1, 2, IMSLS_X_CLASS_COLUMNS, ints(1), IMSLS_MODEL_ORDER, 2, IMSLS_REGRESSORS, out));
        assertArrayEquals(of(5, 0, 1, 7, 25, 49, 0, 5, 35, 0, 7), rows(out.get(), 11)[1]);
    }

    @Test
    void stridesLeaveTheGapsAlone() {
        float[] into = {9, 9, 9, 9, 9, 9, 9};
        assertEquals(3, regressorsForGlm(2, new float[]{1, 4, 0, 2, 6}, 1, 1, IMSLS_X_COL_DIM, 3, IMSLS_REGRESSORS_USER,
                into, IMSLS_REGRESSORS_COL_DIM, 4));
        assertArrayEquals(new float[]{1, 0, 4, 9, 0, 1, 6}, into);
    }

    @Test
    void aFactorOfOneLevelMayHaveNoDummies() {
        assertEquals(1,
                regressorsForGlm(2, of(7, 1, 7, 2), 1, 1, IMSLS_DUMMY, IMSLS_LEAVE_OUT_LAST, IMSLS_REGRESSORS, out));
        assertArrayEquals(of(1, 2), out.get());
    }

    @Test
    void theOutputMayBeTheInputArray() {
        double[] x = {2, 1, 0, 0};
        regressorsForGlm(2, x, 1, 0, IMSLS_REGRESSORS_USER, x);
        assertArrayEquals(of(0, 1, 1, 0), x);
    }

    @Test
    void aContinuousColumnTakenForAClassIsNamed() {
        double[] x = normal(new SplittableRandom(1), 200_000);
        assertStops(IMSLS_SIZE_OVERFLOW, "100000 levels",
                () -> regressorsForGlm(100_000, x, 2, 0, IMSLS_MODEL_ORDER, 2));
        assertStops(IMSLS_SIZE_OVERFLOW, "column 0", () -> regressorsForGlm(100_000, x, 1, 1, IMSLS_REGRESSORS, out));
        assertStops(IMSLS_OUT_OF_MEMORY, "20000 levels",
                () -> regressorsForGlm(20_000, x, 1, 1, IMSLS_REGRESSORS, out));
        assertNull(out.get());
    }

    @Test
    void rejectsBadArguments() {
        assertStops(IMSLS_OUT_OF_RANGE, "n_observations is 0", () -> regressorsForGlm(0, abx, 2, 1));
        assertStops(IMSLS_OUT_OF_RANGE, "n_class is -1", () -> regressorsForGlm(3, abx, -1, 1));
        assertStops(IMSLS_OUT_OF_RANGE, "n_continuous is -1", () -> regressorsForGlm(3, abx, 2, -1));
        assertStops(IMSLS_OUT_OF_RANGE, "n_class + n_continuous is 0", () -> regressorsForGlm(3, abx, 0, 0));
        assertStops(IMSLS_SIZE_OVERFLOW, "n_class + n_continuous",
                () -> regressorsForGlm(3, abx, Integer.MAX_VALUE, 2));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of x is 9", () -> regressorsForGlm(4, abx, 2, 1));
        assertStops(IMSLS_NOT_FINITE, "x[1][0] is Infinity", () -> regressorsForGlm(2, of(1, 1, 1 / 0.0, 1), 1, 1));
        assertStops(IMSLS_NOT_FINITE, "x[0][1] is -Infinity", () -> regressorsForGlm(2, of(1, -1 / 0.0, 2, 1), 1, 1));
        rejects(IMSLS_OUT_OF_RANGE, "x_col_dim", IMSLS_X_COL_DIM, 2);
        rejects(IMSLS_OUT_OF_RANGE, "model_order", IMSLS_MODEL_ORDER, 3);
        rejects(IMSLS_OUT_OF_RANGE, "x_class_columns", IMSLS_X_CLASS_COLUMNS, ints(0, 3));
        rejects(IMSLS_OUT_OF_RANGE, "twice", IMSLS_X_CLASS_COLUMNS, ints(1, 1));
        rejects(IMSLS_OUT_OF_RANGE, "n_effects", IMSLS_INDICES_EFFECTS, 0, ints(), ints());
        rejects(IMSLS_OUT_OF_RANGE, "n_var_effects", IMSLS_INDICES_EFFECTS, 1, ints(0), ints());
        rejects(IMSLS_OUT_OF_RANGE, "indices_effects", IMSLS_INDICES_EFFECTS, 1, ints(1), ints(-1));
        rejects(IMSLS_ARRAY_TOO_SHORT, "indices_effects", IMSLS_INDICES_EFFECTS, 1, ints(2), ints(0));
        rejects(IMSLS_CONFLICTING_OPTIONS, "exclude", IMSLS_MODEL_ORDER, 1, IMSLS_INDICES_EFFECTS, 1, ints(1), ints(0));
        rejects(IMSLS_OUT_OF_RANGE, "regressors_col_dim", IMSLS_REGRESSORS_COL_DIM, 5);
        rejects(IMSLS_ARRAY_TOO_SHORT, "at least 18", IMSLS_REGRESSORS_USER, new double[17]);
        rejects(IMSLS_WRONG_TYPE, "DummyMethod", IMSLS_DUMMY, 2);
    }

    private void rejects(ImslsCode code, String text, Object... options) {
        assertStops(code, text, () -> regressorsForGlm(3, abx, 2, 1, options));
    }
}
