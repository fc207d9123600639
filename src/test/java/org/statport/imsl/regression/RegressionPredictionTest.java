package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Severity.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.Ref;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.Tag;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/** The expected values are from R. */
@ExtendWith(OwnThread.class)
class RegressionPredictionTest {
    private static final Expected R = new Expected("core");
    private static final int N = 15;
    private static final double TOLERANCE = 1e-11;

    private final double[] x = R.get("x");
    private final double[] y = R.get("y");
    private final double[] w = R.get("w");
    private final RegressionInfo info = fit();
    private final double[] out = new double[N];

    private RegressionInfo fit() {
        Ref<RegressionInfo> fit = new Ref<>();
        regression(rows(x, 3), rows(y, 2), IMSLS_WEIGHTS, w, IMSLS_REGRESSION_INFO, fit);
        return fit.get();
    }

    private double[] predict(Object... outputs) {
        Object[] inputs = {IMSLS_INDEX_REGRESSION, 1, IMSLS_Y, column(y, 2, 1), IMSLS_WEIGHTS, w, IMSLS_CONFIDENCE, 90};
        return regressionPrediction(info, N, x, Stream.concat(Stream.of(inputs), Stream.of(outputs)).toArray());
    }

    @ParameterizedTest
    @CsvSource({"IMSLS_RETURN_USER, fitted", "IMSLS_LEVERAGE_USER, leverage",
        "IMSLS_STANDARDIZED_RESIDUAL_USER, standardized", "IMSLS_DELETED_RESIDUAL_USER, deleted",
        "IMSLS_COOKSD_USER, cooks", "IMSLS_DFFITS_USER, dffits"})
    void weightedDiagnostics(Tag tag, String name) {
        predict(tag, out);
        assertClose(R.get(name), out, TOLERANCE);
    }

    @Test
    void weightedIntervals() {
        predict(IMSLS_POINTWISE_CI_POP_MEAN_USER, out, new double[N]);
        assertClose(R.get("meanLower"), out, TOLERANCE);
        predict(IMSLS_POINTWISE_CI_NEW_SAMPLE_USER, new double[N], out);
        assertClose(R.get("newUpper"), out, TOLERANCE);
        predict(IMSLS_SCHEFFE_CI_USER, new double[N], out);
        assertClose(R.get("scheffeUpper"), out, TOLERANCE);
    }

    @Test
    void findsItsColumnsByIndexOrStride() {
        double[] table = beside(w, column(y, 2, 1), column(x, 3, 2), column(x, 3, 0), column(y, 2, 0), column(x, 3, 1));
        regressionPrediction(info, rows(table, 6), IMSLS_INDEX_REGRESSION, 1, IMSLS_X_INDICES, ints(3, 5, 2),
                ints(4, 1), -1, 0, IMSLS_COOKSD_USER, out);
        assertClose(R.get("cooks"), out, TOLERANCE);
        assertClose(R.get("fitted"), regressionPrediction(info, N, table, IMSLS_X_COL_DIM, 6, IMSLS_INDEX_REGRESSION, 1,
                IMSLS_X_INDICES, ints(3, 5, 2), ints(-1), -1, -1), TOLERANCE);
        regressionPrediction(info, N, padded(x, 3, 4), IMSLS_X_COL_DIM, 4, IMSLS_INDEX_REGRESSION, 1, IMSLS_Y, y,
                IMSLS_Y_COL_DIM, 2, IMSLS_RESIDUAL_USER, out);
        assertClose(column(R.get("residuals"), 2, 1), out, TOLERANCE);
    }

    @Test
    void oneInfoServesBothPrecisions() {
        Ref<float[]> leverage = new Ref<>();
        float[] yHat = regressionPrediction(info, N, floats(x), IMSLS_INDEX_REGRESSION, 1, IMSLS_WEIGHTS, floats(w),
                IMSLS_LEVERAGE, leverage);
        assertClose(R.get("fitted"), doubles(yHat), 1e-6);
        assertClose(R.get("leverage"), doubles(leverage.get()), 1e-5);
    }

    @Test
    void nanStaysInItsRow() {
        x[0] = Double.NaN;
        y[3] = Double.NaN;
        double[] yHat = predict(IMSLS_COOKSD_USER, out);
        assertArrayEquals(ints(0), IntStream.range(0, N).filter(i -> Double.isNaN(yHat[i])).toArray());
        assertArrayEquals(ints(0, 1), IntStream.range(0, N).filter(i -> Double.isNaN(out[i])).toArray());
        assertEquals(IMSLS_NO_ERROR, errorCode());
    }

    @Test
    void warnsOfRowsThatWereNotInTheFit() {
        regressionPrediction(info, of(100, 0, 0), IMSLS_LEVERAGE_USER, out);
        assertEquals(IMSLS_LEVERAGE_GT_1, errorCode());
        assertEquals(1, out[0]);
        regressionPrediction(info, of(10, 10, 10), IMSLS_Y, of(1000), IMSLS_DELETED_RESIDUAL_USER, out);
        assertEquals(IMSLS_DEL_MSE_LT_0, errorCode());
        assertEquals(IMSLS_WARNING, errorType());
        assertEquals(Double.POSITIVE_INFINITY, out[0]);
    }

    @Test
    void rejectsBadArguments() {
        assertStops(IMSLS_NULL_ARGUMENT, "regression_info", () -> regressionPrediction(null, N, x));
        assertStops(IMSLS_OUT_OF_RANGE, "n_predict", () -> regressionPrediction(info, 0, x));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of x", () -> regressionPrediction(info, N + 1, x));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "multiple", () -> regressionPrediction(info, of(1, 2)));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "rows of x is 5", () -> regressionPrediction(info, rows(x, 5)));
        assertStops(IMSLS_NOT_FINITE, "x[0][2]", () -> regressionPrediction(info, of(1, 2, 1 / 0.0)));
        rejects(IMSLS_NONNEG_WEIGHT_REQUEST_2, "row 0", IMSLS_WEIGHTS, times(-1, w));
        assertEquals(IMSLS_FATAL, errorType());
        rejects(IMSLS_OUT_OF_RANGE, "confidence", IMSLS_CONFIDENCE, 100);
        rejects(IMSLS_OUT_OF_RANGE, "confidence", IMSLS_CONFIDENCE, -1);
        rejects(IMSLS_OUT_OF_RANGE, "idep", IMSLS_INDEX_REGRESSION, 2);
        rejects(IMSLS_OUT_OF_RANGE, "y_col_dim", IMSLS_Y, y, IMSLS_Y_COL_DIM, 0);
        rejects(IMSLS_CONFLICTING_OPTIONS, "give IMSLS_Y", IMSLS_DFFITS_USER, out);
        rejects(IMSLS_CONFLICTING_OPTIONS, "exclude", IMSLS_Y, y, IMSLS_X_INDICES, ints(0, 1, 2), ints(-1), -1, -1);
        rejects(IMSLS_ARRAY_TOO_SHORT, "scheffe_upper", IMSLS_SCHEFFE_CI_USER, out, new double[1]);
        assertArrayEquals(new double[N], out);
    }

    private void rejects(ImslsCode code, String text, Object... options) {
        assertStops(code, text, () -> regressionPrediction(info, N, x, options));
    }
}
