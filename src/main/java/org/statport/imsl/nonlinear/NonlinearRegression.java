package org.statport.imsl.nonlinear;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.NIST;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.nonlinear.Ending;
import org.statport.engine.nonlinear.LevenbergMarquardt.Result;
import org.statport.engine.nonlinear.Point;
import org.statport.engine.nonlinear.Problem;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_nonlinear_regression}. */
public final class NonlinearRegression {
    public static final ImslRoutine ROUTINE = ImslRoutine.of("float *", "nonlinear_regression", """
            Imsls_f_nonlinear_fcn fcn, int n_parameters, int n_observations, int n_independent, float x[],
            float y[]""", NonlinearRegression::run)
            .tag(IMSLS_THETA_GUESS, "float guess[]")
            .tag(IMSLS_THETA_SCALE, "float scale[]")
            .tag(IMSLS_JACOBIAN, "Imsls_f_nonlinear_jacobian jacobian")
            .tag(IMSLS_FCN_W_DATA, "Imsls_f_nonlinear_fcn fcn_w_data")
            .tag(IMSLS_JACOBIAN_W_DATA, "Imsls_f_nonlinear_jacobian jacobian_w_data")
            .exclusive(IMSLS_JACOBIAN, IMSLS_JACOBIAN_W_DATA)
            .tag(IMSLS_GRADIENT_EPS, "float grad_tol")
            .tag(IMSLS_STEP_EPS, "float step_tol")
            .tag(IMSLS_SSE_REL_EPS, "float rel_tol")
            .tag(IMSLS_SSE_ABS_EPS, "float abs_tol")
            .tag(IMSLS_TOLERANCE, "float tolerance")
            .tag(IMSLS_MAX_STEP, "float max_step")
            .tag(IMSLS_INITIAL_TRUST_REGION, "float trust_region")
            .tag(IMSLS_GOOD_DIGIT, "int ndigit")
            .tag(IMSLS_MAX_ITERATIONS, "int max_itn")
            .tag(IMSLS_MAX_SSE_EVALUATIONS, "int max_fcn")
            .tag(IMSLS_MAX_JACOBIAN_EVALUATIONS, "int max_jacobian")
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .output(IMSLS_PREDICTED, "float **predicted")
            .output(IMSLS_RESIDUAL, "float **residual")
            .output(IMSLS_R, "float **r")
            .tag(IMSLS_R_COL_DIM, "int r_col_dim")
            .tag(IMSLS_R_RANK, "int *rank")
            .tag(IMSLS_DF, "int *df")
            .tag(IMSLS_SSE, "float *sse")
            .output(IMSLS_VARIANCE_COVARIANCE_MATRIX, "float **var_covar")
            .checkedBy(FIGURES, R, NIST)
            .assuming("Nonlinear least squares", "Missing values");

    private NonlinearRegression() {}

    private static void run(ImslCall call) {
        int p = call.atLeast("n_parameters", 1);
        int n = call.rows("n_observations", "y", 1);
        call.requireSameLength("n_observations", "y", "x");
        int columns = call.has("n_independent") ? call.atLeast("n_independent", 0) : call.columnsOf("x");
        Matrix x = call.matrix("x", n, columns, "x_col_dim", "n_independent");
        Matrix y = call.column("y", n);
        int stride = call.atLeast("r_col_dim", p, "n_parameters");
        ImslCall.length("n_parameters squared", (long) p * p);
        int[] rows = completeRows(call, x, y);
        Search search = new Search(call, p, call.tolerance(), false);
        Result result = search.run(problem(search, new RowModel(x, rows, p), y, rows), i -> rows[i]);
        if (result.ending() == Ending.EVALUATION_LIMIT) {
            throw ImslCall.fatal(IMSLS_TOO_MANY_FCN_EVAL, search.outOfEvaluations());
        }

        Point point = result.solution().point();
        double[][] r = result.solution().triangle(call.defaultTolerance());
        int rank = search.report(result.ending(), r);
        int df = rows.length - rank;
        call.put("predicted", () -> spread(point.values(), rows, n));
        call.put("residual", () -> spread(point.residuals(), rows, n));
        call.put("r", r, stride);
        call.putValue("rank", rank);
        call.putValue("df", df);
        call.putReal("sse", point.norm() * point.norm());
        if (call.has("var_covar")) {
            double deviation = df > 0 ? point.norm() / Math.sqrt(df) : Double.NaN;
            double[][] root = Triangles.inverse(r, p);
            Arrays.setAll(root, j -> Matrices.scaled(deviation, root[j]));
            call.put("var_covar", Matrices.gram(root));
        }
        call.returnsArray(point.parameters());
    }

    private static Problem problem(Search search, RowModel model, Matrix y, int[] rows) {
        Object function = search.function("fcn");
        double[] observed = IntStream.of(rows).mapToDouble(i -> y.get(i, 0)).toArray();
        return search
                .problem(observed, theta -> model.values(function, theta),
                        search.hasJacobian() ? theta -> model.derivatives(search.function("jacobian"), theta) : null)
                .withEitherSign();
    }

    private static int[] completeRows(ImslCall call, Matrix x, Matrix y) {
        int[] rows = IntStream.range(0, y.rows()).filter(i -> !isMissing(x, i) && !isMissing(y, i)).toArray();
        if (rows.length == 0) {
            throw ImslCall.fatal(IMSLS_ALL_OBSERVATIONS_MISSING, "every row holds NaN; one at least must not.");
        }
        for (int row : rows) {
            call.requireFiniteRow("x", x, row);
            call.requireFiniteRow("y", y, row);
        }
        return rows;
    }

    private static boolean isMissing(Matrix matrix, int row) {
        return IntStream.range(0, matrix.columns()).anyMatch(j -> Double.isNaN(matrix.get(row, j)));
    }

    /** Puts the values of the complete rows in their places, with NaN between. */
    private static double[] spread(double[] values, int[] rows, int length) {
        double[] all = new double[length];
        Arrays.fill(all, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            all[rows[i]] = values[i];
        }
        return all;
    }
}
