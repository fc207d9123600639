package org.statport.imsl.linear;

import static org.statport.imsl.ImslsCode.*;

import java.util.Arrays;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Triangles;
import org.statport.imsl.ImslsException;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.math.MathTag;

/** How the linear algebra reads its matrices and vectors, and delivers its results. */
final class Operands {
    private Operands() {}

    /** Returns n: the argument, or else the length of the rows of a. */
    static int columns(ImslCall call) {
        if (call.has("n")) {
            return call.atLeast("n", 1);
        }
        if (call.columnsOf("a") == 0) {
            throw ImslCall.wrongLength("the rows of a", 0, "be at least 1");
        }
        return call.assume("n", call.columnsOf("a"));
    }

    static Matrix a(ImslCall call, int rows, int columns) {
        Inputs.length("the size of a", (long) rows * columns);
        return call.matrix("a", rows, columns, "a_col_dim", "n");
    }

    /** Returns the symmetric matrix with this one's upper triangle, which must be finite. */
    static double[][] symmetric(ImslCall call, String name, Matrix square) {
        double[][] full = Triangles.symmetric(square.toRows());
        call.finite(name, Matrix.ofRows(full, full.length, full.length));
        return full;
    }

    static double[] b(ImslCall call, String sizeName, int length) {
        if (!call.has(sizeName) && call.has("a")) {
            call.requireSameLength(sizeName, "a", "b");
        }
        return call.finiteVector("b", length);
    }

    /** Returns the row stride of an output, having checked, before any work, that the output has room. */
    static int stride(ImslCall call, String output, int rows, int columns, String strideName) {
        int stride = call.atLeast(strideName, columns, "the number of columns");
        if (call.has(output)) {
            Inputs.length("the size of " + output, (long) rows * columns);
            call.reserve(output, Inputs.span(rows, columns, stride));
        }
        return stride;
    }

    static void requireWith(ImslCall call, MathTag tag, boolean given, String needed) {
        if (call.has(tag) && !given) {
            throw ImslCall.terminal(IMSLS_CONFLICTING_OPTIONS, tag + " needs " + needed + ".");
        }
    }

    static boolean isFinite(double[] values) {
        return Arrays.stream(values).allMatch(Double::isFinite);
    }

    static ImslsException overflow() {
        return ImslCall.fatal(IMSLS_OVERFLOW, "the factor of a overflows; a must be scaled down.");
    }

    /** Returns the rows, with a warning if they do not fit the call's precision. */
    static double[][] watched(ImslCall call, String what, double[][] rows) {
        for (double[] row : rows) {
            watched(call, what, row);
        }
        return rows;
    }

    static double[] watched(ImslCall call, String what, double[] values) {
        for (double value : values) {
            if (!Double.isFinite(call.precision().round(value))) {
                call.warn(IMSLS_OVERFLOW, what + " overflows, and holds infinity or NaN.");
                break;
            }
        }
        return values;
    }
}
