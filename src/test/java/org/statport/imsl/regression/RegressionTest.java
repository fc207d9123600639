package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.DummyMethod.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.statport.Ref;
import org.statport.imsl.ImslsCode;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/** The expected values are from R. */
@ExtendWith(OwnThread.class)
class RegressionTest {
    private static final Expected R = new Expected("core");
    private static final int N = 15;
    private static final double TOLERANCE = 1e-11;

    private final double[] x = R.get("x");
    private final double[] y = R.get("y");
    private final double[] w = R.get("w");

    @Test
    void fitsSeveralWeightedResponses() {
        Ref<double[]> covariances = new Ref<>(), means = new Ref<>(), residuals = new Ref<>(), scpe = new Ref<>(),
                anova = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        double[] b = regression(N, 3, x, y, IMSLS_N_DEPENDENT, 2, IMSLS_WEIGHTS, w, IMSLS_COEF_COVARIANCES, covariances,
                IMSLS_X_MEAN, means, IMSLS_RESIDUAL, residuals, IMSLS_SCPE, scpe, IMSLS_ANOVA_TABLE, anova, IMSLS_RANK,
                rank, 0);
        assertClose(R.get("coefficients"), b, TOLERANCE);
        assertClose(R.get("covariances"), covariances.get(), TOLERANCE);
        assertClose(R.get("means"), means.get(), TOLERANCE);
        assertClose(R.get("residuals"), residuals.get(), TOLERANCE);
        assertClose(R.get("scpe"), scpe.get(), TOLERANCE);
        assertArrayEquals(of(scpe.get()[0], scpe.get()[3]), rows(anova.get(), 2)[4]);
        assertEquals(4, rank.get());
    }

    @Test
    void usesTheCallersArraysAndStrides() {
        double[] b = new double[8], covariances = padded(new double[32], 4, 6), means = new double[3],
                scpe = new double[4], residuals = new double[30];
        assertSame(b, regression(N, 3, padded(x, 3, 5), padded(y, 2, 3), IMSLS_X_COL_DIM, 5, IMSLS_Y_COL_DIM, 3,
                IMSLS_N_DEPENDENT, 2, IMSLS_WEIGHTS, w, IMSLS_RETURN_USER, b, IMSLS_COEF_COVARIANCES_USER, covariances,
                IMSLS_COV_COL_DIM, 6, IMSLS_X_MEAN_USER, means, IMSLS_SCPE_USER, scpe, IMSLS_RESIDUAL_USER, residuals));
        assertClose(R.get("coefficients"), b, TOLERANCE);
        assertClose(padded(R.get("covariances"), 4, 6), covariances, TOLERANCE);
        assertClose(R.get("means"), means, TOLERANCE);
        assertClose(R.get("scpe"), scpe, TOLERANCE);
        assertClose(R.get("residuals"), residuals, TOLERANCE);
    }

    @Test
    void findsItsColumnsByIndex() {
        double[] table = beside(w, column(y, 2, 1), column(x, 3, 2), column(x, 3, 0), column(y, 2, 0), column(x, 3, 1));
        double[] b = regression(N, 3, table, null, IMSLS_X_COL_DIM, 6, IMSLS_N_DEPENDENT, 2, IMSLS_X_INDICES,
                ints(3, 5, 2), ints(4, 1), -1, 0);
        assertClose(R.get("coefficients"), b, TOLERANCE);
        assertArrayEquals(b,
                regression(rows(table, 6), (double[]) null, IMSLS_X_INDICES, ints(3, 5, 2), ints(4, 1), 0, -1));
    }

    @Test
    void takesItsSizesFromArraysOfRows() {
        assertClose(R.get("coefficients"), regression(rows(x, 3), rows(y, 2), IMSLS_WEIGHTS, w), TOLERANCE);
        assertArrayEquals(new float[]{1, 2}, regression(new float[][]{{0}, {1}, {2}}, new float[]{1, 3, 5}));
    }

    @Test
    void theFloatFormRoundsOnce() {
        Ref<float[]> anova = new Ref<>();
        double[] exact = new double[15];
        float[] b = regression(N, 3, floats(x), floats(w), IMSLS_ANOVA_TABLE, anova);
        assertArrayEquals(
                floats(regression(N, 3, doubles(floats(x)), doubles(floats(w)), IMSLS_ANOVA_TABLE_USER, exact)), b);
        assertArrayEquals(floats(exact), anova.get());
    }

    @Test
    void aRowMissingInOneResponseLeavesAll() {
        y[1] = Double.NaN;
        w[1] = Double.NaN;
        double[] residuals = new double[30];
        double[] b = regression(N, 3, x, y, IMSLS_N_DEPENDENT, 2, IMSLS_WEIGHTS, w, IMSLS_RESIDUAL_USER, residuals);
        assertClose(regression(N - 2, 3, Arrays.copyOfRange(x, 6, 45), Arrays.copyOfRange(y, 4, 30), IMSLS_N_DEPENDENT,
                2, IMSLS_WEIGHTS, Arrays.copyOfRange(w, 2, N)), b, 1e-15);
        assertEquals(4, Arrays.stream(residuals).takeWhile(Double::isNaN).count());
    }

    @Test
    void theToleranceBoundsOneLessRSquared() {
        // The second column leaves the first by an angle whose sine is 0.0099995.
        double[] close = {1, 1.01, -1, -0.99, 1, 0.99, -1, -1.01};
        assertNotEquals(0, regression(4, 2, close, w, IMSLS_TOLERANCE, 0.00999)[2]);
        assertEquals(0, regression(4, 2, close, w, IMSLS_TOLERANCE, 0.01)[2]);
    }

    @Test
    void fitsNoRegressorsOrFewerRowsThanCoefficients() {
        assertArrayEquals(of(2), regression(3, 0, null, of(1, 2, 3)));
        Ref<double[]> means = new Ref<>();
        assertArrayEquals(of(-1, 2, 0, 0), regression(2, 3, of(1, 5, 7, 2, 3, 1), of(1, 3), IMSLS_TOLERANCE, 0));
        regression(2, 1, of(1, 5), of(1, 3), IMSLS_NO_INTERCEPT, IMSLS_X_MEAN, means);
        assertArrayEquals(of(3), means.get());
    }

    @Test
    void aBlockThatFailsLeavesTheAnalysisOpen() {
        assertStops(IMSLS_BAD_IDO_6, "ido is 2", () -> regression(N, 3, x, w, IMSLS_IDO, 2));
        regression(N, 3, x, w, IMSLS_IDO, 1);
        assertStops(IMSLS_BAD_IDO_7, "ido is 1", () -> regression(N, 3, x, w, IMSLS_IDO, 1));
        assertStops(IMSLS_BAD_IDO_7, "ido is 0", () -> regression(N, 3, x, w));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "n_independent 2", () -> regression(N, 2, x, w, IMSLS_IDO, 2));
        assertStops(IMSLS_ROWS_NOT_IN_FIT, "must have been added",
                () -> regression(1, 3, of(99, 0, 0), w, IMSLS_IDO, 2, IMSLS_ROWS_DELETE));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "anova_table",
                () -> regression(5, 3, x, w, IMSLS_IDO, 3, IMSLS_ANOVA_TABLE_USER, new double[14]));
        double[] b = regression(0, 3, (double[]) null, null, IMSLS_IDO, 3);
        assertClose(regression(N, 3, x, w), b, TOLERANCE);
    }

    @Test
    void deletingADominantRowIsNotSilent() {
        w[0] = 1e9;
        regression(N, 3, x, w, IMSLS_IDO, 1);
        regression(1, 3, x, w, IMSLS_IDO, 3, IMSLS_ROWS_DELETE);
        assertEquals(IMSLS_DELETION_INACCURATE, errorCode());
    }

    @Test
    void aFailureTouchesNoOutput() {
        double[] b = new double[4];
        Ref<Integer> rank = new Ref<>();
        rejects(IMSLS_ARRAY_TOO_SHORT, "length of residual (IMSLS_RESIDUAL_USER) is 14; it must be at least 15",
                IMSLS_RETURN_USER, b, IMSLS_RANK, rank, IMSLS_RESIDUAL_USER, new double[14]);
        assertArrayEquals(new double[4], b);
        assertNull(rank.get());
    }

    @Test
    void rejectsBadArguments() {
        assertStops(IMSLS_OUT_OF_RANGE, "regression: n_rows is -1; it must be at least 1.",
                () -> regression(-1, 3, x, w));
        assertStops(IMSLS_OUT_OF_RANGE, "n_independent is 0", () -> regression(N, 0, x, w, IMSLS_NO_INTERCEPT));
        assertStops(IMSLS_NULL_ARGUMENT, "x is null", () -> regression(N, 3, null, w));
        assertStops(IMSLS_NULL_ARGUMENT, "y is null", () -> regression(N, 3, x, null));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of x is 45", () -> regression(N, 4, x, w));
        assertStops(IMSLS_SIZE_OVERFLOW, "size of x", () -> regression(1 << 30, 4, x, w));
        assertStops(IMSLS_SIZE_OVERFLOW, "number of columns", () -> regression(1, 50_000, new double[50_000], w));
        assertStops(IMSLS_OUT_OF_MEMORY, "-Xmx", () -> regression(1, 20_000, new double[20_000], w));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "row 1 of x", () -> regression(new double[][]{{1, 2}, {3}}, of(1, 2)));
        assertStops(IMSLS_NULL_ARGUMENT, "row 0 of x", () -> regression(new double[2][], of(1, 2)));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of y is 30", () -> regression(rows(x, 3), y));
        assertStops(IMSLS_NOT_FINITE, "y[1] is Infinity", () -> regression(of(1, 2, 3), of(1, 1 / 0.0, 3)));
        assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "NaN", () -> regression(of(Double.NaN), of(1)));
        rejects(IMSLS_ALL_OBSERVATIONS_MISSING, "no weight", IMSLS_WEIGHTS, new double[N]);
        rejects(IMSLS_NONNEG_WEIGHT_REQUEST_2, "weights[0]", IMSLS_WEIGHTS, times(-1, w));
        rejects(IMSLS_NONNEG_FREQUENCY_REQUEST_2, "frequencies[0]", IMSLS_FREQUENCIES, times(-1, w));
        rejects(IMSLS_NOT_FINITE, "weights[0]", IMSLS_WEIGHTS, times(1 / 0.0, w));
        rejects(IMSLS_OUT_OF_RANGE, "x_col_dim", IMSLS_X_COL_DIM, 2);
        rejects(IMSLS_OUT_OF_RANGE, "y_col_dim", IMSLS_Y_COL_DIM, 0);
        rejects(IMSLS_OUT_OF_RANGE, "n_dependent", IMSLS_N_DEPENDENT, 0);
        rejects(IMSLS_OUT_OF_RANGE, "cov_col_dim", IMSLS_COV_COL_DIM, 3);
        rejects(IMSLS_OUT_OF_RANGE, "ido", IMSLS_IDO, 4);
        rejects(IMSLS_OUT_OF_RANGE, "tolerance", IMSLS_TOLERANCE, -1);
        rejects(IMSLS_OUT_OF_RANGE, "tolerance", IMSLS_TOLERANCE, Double.NaN);
        rejects(IMSLS_OUT_OF_RANGE, "inddep", IMSLS_X_INDICES, ints(0, 1, 2), ints(3), -1, -1);
        rejects(IMSLS_OUT_OF_RANGE, "iwt", IMSLS_X_INDICES, ints(0, 1, 2), ints(0), -1, 3);
        rejects(IMSLS_CONFLICTING_OPTIONS, "ido must be 0", IMSLS_IDO, 1, IMSLS_RESIDUAL, new Ref<>());
        rejects(IMSLS_CONFLICTING_OPTIONS, "ido must be 2 or 3", IMSLS_ROWS_DELETE);
    }

    @Test
    void rejectsBadOptionLists() {
        rejects(IMSLS_UNKNOWN_OPTION, "IMSLS_DUMMY", IMSLS_DUMMY, IMSLS_ALL);
        rejects(IMSLS_UNKNOWN_OPTION, "15400", 15400, w);
        rejects(IMSLS_UNKNOWN_OPTION, "come last", 0, IMSLS_WEIGHTS, w);
        rejects(IMSLS_NULL_ARGUMENT, "options", (Object[]) null);
        rejects(IMSLS_NULL_ARGUMENT, "weights", IMSLS_WEIGHTS, null);
        rejects(IMSLS_WRONG_TYPE, "end before weights", IMSLS_WEIGHTS);
        rejects(IMSLS_WRONG_TYPE, "is of type float[]; it must be of type double[]", IMSLS_WEIGHTS, floats(w));
        rejects(IMSLS_WRONG_TYPE, "Ref<double[]>", IMSLS_ANOVA_TABLE, new double[15]);
        rejects(IMSLS_WRONG_TYPE, "double[]", IMSLS_ANOVA_TABLE_USER, new double[15][1]);
        rejects(IMSLS_WRONG_TYPE, "the Double 1.0", IMSLS_IDO, 1.0);
        rejects(IMSLS_CONFLICTING_OPTIONS, "twice", IMSLS_IDO, 0, IMSLS_IDO, 0);
        rejects(IMSLS_CONFLICTING_OPTIONS, "exclude", IMSLS_INTERCEPT, IMSLS_NO_INTERCEPT);
        rejects(IMSLS_CONFLICTING_OPTIONS, "exclude", IMSLS_SCPE, new Ref<>(), IMSLS_SCPE_USER, new double[1]);
    }

    private void rejects(ImslsCode code, String text, Object... options) {
        assertStops(code, text, () -> regression(N, 3, x, w, options));
    }
}
