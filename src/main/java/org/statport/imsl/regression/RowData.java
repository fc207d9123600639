package org.statport.imsl.regression;

import static org.statport.imsl.ImslsCode.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.Tag;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** Finds a call's weights and frequencies, and under IMSLS_X_INDICES its other columns too. */
public final class RowData {
    static final String INDICES = "int indind[], int inddep[], int ifrq, int iwt";

    private final ImslCall call;
    private final int rows;
    /** All the columns of x, under IMSLS_X_INDICES. */
    private final @Nullable Matrix table;

    /** For a routine without IMSLS_X_INDICES. */
    public RowData(ImslCall call, int rows) {
        this.call = call;
        this.rows = rows;
        table = null;
    }

    public RowData(ImslCall call, int rows, int regressors) {
        this.call = call;
        this.rows = rows;
        if (call.has(Tag.IMSLS_X_INDICES)) {
            int columns = call.isRows("x") ? call.columnsOf("x") : call.integer("x_col_dim", regressors);
            table = call.matrix("x", rows, Math.max(1, columns), "x_col_dim", "one column");
        } else {
            table = null;
        }
    }

    public static ImslRoutine weightTags(ImslRoutine routine) {
        return routine.tag(Tag.IMSLS_X_COL_DIM, "int x_col_dim")
                .tag(Tag.IMSLS_WEIGHTS, "float weights[]")
                .tag(Tag.IMSLS_FREQUENCIES, "float frequencies[]");
    }

    public Matrix regressors(int count) {
        return table == null ? call.matrix("x", rows, count, "x_col_dim", "n_independent") : indexed("indind", count);
    }

    /** The columns of x that an index array of IMSLS_X_INDICES names. */
    public Matrix indexed(String indices, int count) {
        Matrix all = Objects.requireNonNull(table);
        return all.select(call.columnNumbers(indices, count, all.columns()));
    }

    public @Nullable Matrix weights() {
        return weights(IMSLS_NONNEG_WEIGHT_REQUEST_2);
    }

    public @Nullable Matrix weights(ImslsCode ifNegative) {
        return nonNegative("weights", "iwt", "weight", ifNegative);
    }

    public @Nullable Matrix frequencies() {
        return nonNegative("frequencies", "ifrq", "frequency", IMSLS_NONNEG_FREQUENCY_REQUEST_2);
    }

    private @Nullable Matrix nonNegative(String array, String index, String noun, ImslsCode code) {
        Matrix column;
        if (table == null) {
            column = call.has(array) ? call.column(array, rows) : null;
        } else {
            int number = call.within(index, -1, table.columns() - 1, -1);
            column = number < 0 ? null : table.select(number);
        }
        for (int i = 0; column != null && i < rows; i++) {
            double value = column.get(i, 0);
            if (value < 0) {
                String element = call.element(table == null ? array : "x", column, i, 0);
                throw ImslCall.fatal(code, BadArgument.message("the " + noun + " for row " + i + ", " + element + ",",
                        value, "not be negative"));
            }
            if (value == Double.POSITIVE_INFINITY) {
                throw new InfiniteValueException(i);
            }
        }
        return column;
    }
}
