package org.statport.imsl.regression;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.RECALLED;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.terminal;

import org.statport.engine.data.Observations;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.robust.NormFit;
import org.statport.engine.robust.Solution;
import org.statport.imsl.Severity;
import org.statport.imsl.Tag;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_Lnorm_regression}. */
public final class LnormRegression {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "Lnorm_regression", "int n_rows, int n_independent, float x[], float y[]",
                    LnormRegression::run)
            .with(RowData::weightTags)
            .tag(IMSLS_METHOD_LLP, "float p")
            .exclusive(IMSLS_METHOD_LAV, IMSLS_METHOD_LLP, IMSLS_METHOD_LMV)
            .exclusive(IMSLS_INTERCEPT, IMSLS_NO_INTERCEPT)
            .tag(IMSLS_TOLERANCE, "float tolerance")
            .tag(IMSLS_RANK, "int *rank")
            .tag(IMSLS_ITERATIONS, "int *iterations")
            .tag(IMSLS_N_ROWS_MISSING, "int *n_rows_missing")
            .tag(IMSLS_SEA, "float *sum_lav_error")
            .tag(IMSLS_MAX_RESIDUAL, "float *max_residual")
            .output(IMSLS_R, "float **r_matrix")
            .tag(IMSLS_DEGREES_OF_FREEDOM, "float *df_error")
            .output(IMSLS_RESIDUALS, "float **residual")
            .tag(IMSLS_SCALE, "float *square_of_scale")
            .tag(IMSLS_RESIDUALS_LP_NORM, "float *lp_norm_residual")
            .tag(IMSLS_EPS, "float epsilon")
            .checkedBy(RECALLED, R)
            .assuming("Missing values", "Weights", "Rank", "Other norms");

    private LnormRegression() {}

    private static void run(ImslCall call) {
        double power = power(call);
        call.fraction("epsilon", 0);
        Observations data = observations(call);
        TriangularFactor factor = TriangularFactor.of(data);
        // A column that differs from the others by rounding alone has no direction to search along.
        double tolerance = Math.max(call.tolerance(), LinearFit.ROUNDING_TOLERANCE);
        LinearFit leastSquares = new LinearFit(factor, factor.countWithZeroWeights(), tolerance, data);
        Regression.judge(call, factor, leastSquares);

        NormFit fit = new NormFit(data, leastSquares, power);
        Solution solution = fit.solution();
        if (!solution.converged()) {
            call.warn(IMSLS_NORM_NOT_CONVERGED, "the fit has not converged in " + solution.iterations()
                    + " iterations; the coefficients are the last found.");
        } else if (fit.hasEquals()) {
            call.inform(Severity.IMSLS_NOTE, IMSLS_SOLUTION_NOT_UNIQUE,
                    "other coefficients have the same sum of absolute errors.");
        }
        call.returnsArray(solution.coefficients());
        call.putValue("rank", leastSquares.rank());
        call.putValue("iterations", solution.iterations());
        call.putValue("n_rows_missing", (int) factor.missingRows());
        call.put("r_matrix", Triangles.copy(leastSquares.triangle().plain(), data.parameters()));
        call.putReal("df_error", leastSquares.errorDf());
        call.put("residual", solution.residuals());
        double norm = fit.norm();
        call.putReal("sum_lav_error", norm);
        call.putReal("max_residual", norm);
        call.putReal("lp_norm_residual", norm);
        if (call.has("square_of_scale")) {
            call.putReal("square_of_scale", fit.squaredScale());
        }
    }

    /** Returns the p of the method, having checked that no tag belongs to another. */
    private static double power(ImslCall call) {
        Tag method = call.has(IMSLS_METHOD_LLP) ? IMSLS_METHOD_LLP
                : call.has(IMSLS_METHOD_LMV) ? IMSLS_METHOD_LMV : IMSLS_METHOD_LAV;
        requireMethod(call, method, IMSLS_METHOD_LAV, "sum_lav_error");
        requireMethod(call, method, IMSLS_METHOD_LMV, "max_residual");
        requireMethod(call, method, IMSLS_METHOD_LLP, "weights", "frequencies", "epsilon", "r_matrix", "df_error",
                "residual", "square_of_scale", "lp_norm_residual");
        double power = call.real("p", 1);
        if (!(power >= 1 && Double.isFinite(power))) {
            throw call.outOfRange("p", power, "be finite and at least 1");
        }
        return method == IMSLS_METHOD_LMV ? Double.POSITIVE_INFINITY : power;
    }

    private static void requireMethod(ImslCall call, Tag method, Tag needed, String... arguments) {
        for (String argument : arguments) {
            if (method != needed && call.has(argument)) {
                throw terminal(IMSLS_CONFLICTING_OPTIONS,
                        call.label(argument) + " needs " + needed + ", but the method is " + method + ".");
            }
        }
    }

    private static Observations observations(ImslCall call) {
        int rows = call.rows("n_rows", "x", 1);
        boolean intercept = !call.has(IMSLS_NO_INTERCEPT);
        int regressors = call.within("n_independent", intercept ? 0 : 1, Integer.MAX_VALUE,
                call.has("n_rows") ? 0 : call.columnsOf("x"));
        Regression.requireFactorFits(regressors, 1);
        call.requireSameLength("n_rows", "x", "y", "weights", "frequencies");
        RowData columns = new RowData(call, rows);
        return new Observations(intercept, columns.regressors(regressors), call.column("y", rows), columns.weights(),
                columns.frequencies());
    }
}
