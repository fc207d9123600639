package org.statport.nag.shrinkage;

import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.nag.NagCode;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.Selection;

/** The checks that these routines share. */
final class Arguments {
    private Arguments() {}

    /** Views the finite columns that flags of 0 or 1 select, having checked that there are {@code ip}. */
    static Matrix selected(NagCall call, String name, Matrix all, String flags, NagCode ifInconsistent) {
        int[] chosen = Selection.where(call.integersWithin(flags, all.columns(), 0, 1, NE_INT_ARRAY_VAL_1_OR_2, 2),
                flag -> flag == 1);
        if (call.integer("ip") != chosen.length) {
            throw error(ifInconsistent, 2, "ip", call.integer("ip"),
                    "count the ones in " + flags + ": " + chosen.length);
        }
        return call.finite(name, all.select(chosen));
    }

    /** Returns a count from a minimum up to another argument. */
    static int upTo(NagCall call, String name, int minimum, String limit) {
        int value = call.integer(name);
        if (value < minimum || value > call.integer(limit)) {
            throw error(NE_INT_2, 1, name, value,
                    "be from " + minimum + " to " + limit + ", which is " + call.integer(limit));
        }
        return value;
    }

    /** Checks the stride and the length of an output that is stored as {@code order} says, before it is computed. */
    static void reserve(NagCall call, String name, int rows, int columns, NagCode ifNarrow) {
        int stride = stride(call, name, rows, columns, ifNarrow);
        call.reserve(name, call.isRowMajor() ? Inputs.span(rows, columns, stride) : Inputs.span(columns, rows, stride));
    }

    static int stride(NagCall call, String name, int rows, int columns, NagCode ifNarrow) {
        return call.isRowMajor() ? stride(call, "pd" + name, columns, "the columns of " + name, ifNarrow, 1)
                : stride(call, "pd" + name, rows, "the rows of " + name, ifNarrow, 1);
    }

    static int stride(NagCall call, String name, int minimum, String source, NagCode ifNarrow, int ifail) {
        if (call.integer(name) < minimum) {
            throw error(ifNarrow, ifail, name, call.integer(name), "be at least " + source + ", which is " + minimum);
        }
        return call.integer(name);
    }

    /** Returns the intercept, then the slopes. */
    static double[] withIntercept(double intercept, double[] slopes) {
        double[] coefficients = new double[slopes.length + 1];
        coefficients[0] = intercept;
        System.arraycopy(slopes, 0, coefficients, 1, slopes.length);
        return coefficients;
    }
}
