package org.statport.imsl.statistics;

import static org.statport.imsl.Tag.*;

import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.regression.RowData;

/** The arguments that the basic statistics share. Not all of them have the {@link #weightTags}. */
final class Variables {
    private Variables() {}

    static ImslRoutine weightTags(ImslRoutine routine) {
        return routine.tag(IMSLS_WEIGHTS, "float weights[]").tag(IMSLS_FREQUENCIES, "float frequencies[]");
    }

    /** Views x, which has a column for each variable. */
    static Matrix x(ImslCall call, String rowCount, int fewestRows) {
        int rows = call.rows(rowCount, "x", fewestRows);
        int columns = call.has("n_variables") ? call.atLeast("n_variables", 1)
                : call.assume("n_variables", call.columnsOf("x"));
        if (columns == 0) {
            throw ImslCall.wrongLength(rows == 0 ? "x" : "the rows of x", 0, "be at least 1");
        }
        return call.matrix("x", rows, columns, "x_col_dim", "n_variables");
    }

    /** The same with the weights and frequencies. */
    static Observations read(ImslCall call, String rowCount, int fewestRows) {
        Matrix x = x(call, rowCount, fewestRows);
        RowData rows = new RowData(call, x.rows());
        if (call.has(IMSLS_WEIGHTS)) {
            call.requireSameLength(rowCount, "x", "weights");
        }
        if (call.has(IMSLS_FREQUENCIES)) {
            call.requireSameLength(rowCount, "x", "frequencies");
        }
        return new Observations(true, x, Matrix.empty(x.rows()), call.has(IMSLS_WEIGHTS) ? rows.weights() : null,
                call.has(IMSLS_FREQUENCIES) ? rows.frequencies() : null);
    }

    /** Reads a confidence level, and returns the probability that the limits miss. */
    static double miss(ImslCall call, String confidence) {
        return (100 - call.confidence(confidence)) / 100;
    }
}
