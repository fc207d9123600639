package org.statport.imsl.statistics;

import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.stream.IntStream;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.summary.PartialCovariances;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_partial_covariances}. */
public final class PartialCorrelation {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "partial_covariances", "int n_independent, int n_dependent, float x[]",
                    PartialCorrelation::run)
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .tag(IMSLS_X_INDICES, "int indices[]")
            .exclusive(IMSLS_PARTIAL_COV, IMSLS_PARTIAL_CORR)
            .output(IMSLS_TEST, "int df, int *df_out, float **p_values")
            .checkedBy(R)
            .assuming("Partial covariances");

    private static final int UNUSED = -1;
    private static final int DEPENDENT = 0;
    private static final int INDEPENDENT = 1;

    private PartialCorrelation() {}

    private static void run(ImslCall call) {
        int fixed = call.atLeast("n_independent", 0);
        int free = call.atLeast("n_dependent", 1);
        PartialCovariances partial = PartialCovariances.of(matrix(call, fixed, free), fixed, call.defaultTolerance());
        if (partial == null || !partial.isConsistent()) {
            throw terminal(IMSLS_OUT_OF_RANGE,
                    BadArgument.message("x", "indefinite", "be a matrix of covariances or correlations"));
        }
        boolean correlates = call.has(IMSLS_PARTIAL_CORR);
        boolean tests = call.has("df");
        int df = tests ? Math.max(0, call.atLeast("df", 1) - partial.rank()) : 0;
        double[][] result = new double[free][free];
        double[][] pValues = new double[tests ? free : 0][free];
        for (int j = 0; j < free; j++) {
            for (int k = 0; k <= j; k++) {
                result[j][k] = result[k][j] = correlates ? partial.correlation(j, k) : partial.covariance(j, k);
                if (tests) {
                    pValues[j][k] = pValues[k][j] = partial.pValue(j, k, df - 1);
                }
            }
        }
        if (tests && df <= 1) {
            call.warn(IMSLS_INSUFFICIENT_DATA, "df_out is " + df + ", so the p-values are NaN; they need 2 at least.");
        }
        if ((correlates || tests) && partial.hasZeroVariance()) {
            call.warn(IMSLS_CONSTANT_VARIABLE,
                    "a dependent variable has no variance left, so its correlations and p-values are NaN.");
        }
        call.putValue("df_out", df);
        call.put("p_values", pValues);
        call.returnsRows(result, free);
    }

    /** Returns the matrix of the independent and then the dependent variables, from the upper triangle of x. */
    private static double[][] matrix(ImslCall call, int fixed, int free) {
        int used = Inputs.length("n_independent + n_dependent", (long) fixed + free);
        int order = call.isRows("x") && !call.has("x_col_dim") ? Math.max(used, call.columnsOf("x"))
                : call.atLeast("x_col_dim", used, "n_independent + n_dependent");
        int size = call.has("indices") || call.isRows("x") ? order : used;
        Matrix x = call.matrix("x", size, size, order);
        if (!call.has("indices")) {
            return call.finiteUpperTriangle("x", x, IntStream.range(0, used).toArray());
        }
        int[] roles = call.integers("indices", order);
        for (int j = 0; j < order; j++) {
            if (roles[j] < UNUSED || roles[j] > INDEPENDENT) {
                throw terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("element " + j + " of " + call.label("indices"),
                        roles[j], "be -1, 0 or 1"));
            }
        }
        return call.finiteUpperTriangle("x", x,
                IntStream
                        .concat(withRole(call, roles, INDEPENDENT, "n_independent"),
                                withRole(call, roles, DEPENDENT, "n_dependent"))
                        .toArray());
    }

    private static IntStream withRole(ImslCall call, int[] roles, int role, String count) {
        int[] found = IntStream.range(0, roles.length).filter(j -> roles[j] == role).toArray();
        if (found.length != call.integer(count)) {
            throw call.outOfRange(count, call.integer(count),
                    "count the elements of " + call.label("indices") + " that are " + role + ": " + found.length);
        }
        return IntStream.of(found);
    }
}
