package org.statport.imsl.regression;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.imsl.Tag.*;

import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.fit.LinearFit;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_regression_prediction}. */
public final class RegressionPrediction {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "regression_prediction", "Imsls_f_regression *regression_info, int n_predict, float x[]",
                    RegressionPrediction::run)
            .with(CaseStatistics::tags)
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .tag(IMSLS_Y_COL_DIM, "int y_col_dim")
            .tag(IMSLS_INDEX_REGRESSION, "int idep")
            .tag(IMSLS_X_INDICES, RowData.INDICES)
            .exclusive(IMSLS_X_INDICES, IMSLS_Y)
            .checkedBy(TEXT, R)
            .assuming("Missing values", "X_INDICES", "Several responses", "Case statistics");

    private RegressionPrediction() {}

    private static void run(ImslCall call) {
        LinearFit fit = call.fit();
        int response = call.within("idep", 0, fit.responses() - 1, 0);
        int rows = rows(call, fit);
        RowData columns = new RowData(call, rows, fit.regressors());
        Matrix x = columns.regressors(fit.regressors());
        Matrix y = Matrix.empty(rows);
        if (call.has(IMSLS_Y)) {
            int width = call.isRows("y") ? call.columnsOf("y") : call.integer("y_col_dim", 1);
            int column = width >= fit.responses() ? response : 0;
            y = call.matrix("y", rows, column + 1, call.within("y_col_dim", 1, Integer.MAX_VALUE, width))
                    .select(column);
        } else if (call.has(IMSLS_X_INDICES) && call.integers("inddep", 1)[0] != -1) {
            y = columns.indexed("inddep", response + 1).select(response);
        }
        CaseStatistics.put(call, fit, response, new Observations(fit.hasIntercept(), x, y, columns.weights()));
    }

    /** Without n_predict, a flat x holds as many rows as fit in it. */
    private static int rows(ImslCall call, LinearFit fit) {
        if (call.has("n_predict") || call.isRows("x")) {
            if (!call.has("y_col_dim")) {
                call.requireSameLength("n_predict", "x", "y", "weights");
            }
            return call.rows("n_predict", "x", 1);
        }
        int length = call.rows("n_predict", "x", 1);
        int stride = Math.max(1, call.integer("x_col_dim", fit.regressors()));
        if (length % stride != 0) {
            throw ImslCall.wrongLength("x", length, "be a multiple of the length of a row, " + stride);
        }
        return length / stride;
    }
}
