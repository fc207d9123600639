package org.statport.imsl.nonlinear;

import static org.statport.call.Evidence.NIST;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.math.MathTag.*;

import java.util.Arrays;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.nonlinear.Ending;
import org.statport.engine.nonlinear.LevenbergMarquardt.Result;
import org.statport.engine.nonlinear.Linearisation;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.math.LeastSquaresFunction;
import org.statport.imsl.math.LeastSquaresJacobian;

/** {@code imsl_f_nonlin_least_squares}. */
public final class NonlinLeastSquares {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .ofMath("nonlin_least_squares", "Imsl_f_least_squares_fcn fcn, int m, int n", NonlinLeastSquares::run)
            .tag(IMSL_XGUESS, "float guess[]")
            .tag(IMSL_XSCALE, "float scale[]")
            .tag(IMSL_FSCALE, "float fscale[]")
            .tag(IMSL_INTERN_SCALE, "")
            .tag(IMSL_JACOBIAN, "Imsl_f_least_squares_jacobian jacobian")
            .tag(IMSL_FCN_W_DATA, "Imsl_f_least_squares_fcn fcn_w_data")
            .tag(IMSL_JACOBIAN_W_DATA, "Imsl_f_least_squares_jacobian jacobian_w_data")
            .exclusive(IMSL_JACOBIAN, IMSL_JACOBIAN_W_DATA)
            .tag(IMSL_GRAD_TOL, "float grad_tol")
            .tag(IMSL_STEP_TOL, "float step_tol")
            .tag(IMSL_REL_FCN_TOL, "float rel_tol")
            .tag(IMSL_ABS_FCN_TOL, "float abs_tol")
            .tag(IMSL_MAX_STEP, "float max_step")
            .tag(IMSL_INIT_TRUST_REGION, "float trust_region")
            .tag(IMSL_GOOD_DIGIT, "int ndigit")
            .tag(IMSL_MAX_ITN, "int max_itn")
            .tag(IMSL_MAX_FCN, "int max_fcn")
            .tag(IMSL_MAX_JACOBIAN, "int max_jacobian")
            .tag(IMSL_TOLERANCE, "float tolerance")
            .output(IMSL_FVEC, "float **fvec")
            .output(IMSL_FJAC, "float **fjac")
            .tag(IMSL_FJAC_COL_DIM, "int fjac_col_dim")
            .tag(IMSL_RANK, "int *rank")
            .output(IMSL_JTJ_INVERSE, "float **jtj_inv")
            .tag(IMSL_JTJ_INV_COL_DIM, "int jtj_inv_col_dim")
            .checkedBy(R, NIST)
            .assuming("Nonlinear least squares", "nonlin_least_squares");

    private NonlinLeastSquares() {}

    private static void run(ImslCall call) {
        int n = call.atLeast("n", 1);
        int m = call.atLeast("m", n, "n");
        int stride = call.atLeast("fjac_col_dim", n, "n");
        int inverseStride = call.atLeast("jtj_inv_col_dim", n, "n");
        ImslCall.length("the size of the Jacobian", (long) m * stride);
        double tolerance = call.tolerance();
        if (Arrays.stream(Search.scale(call, "fscale", m)).distinct().limit(2).count() > 1) {
            throw call.outOfRange("fscale", "uneven",
                    "have equal elements; others are not offered. To weight the functions, multiply them in fcn");
        }
        Search search = new Search(call, n, call.defaultTolerance(), call.has(IMSL_INTERN_SCALE));
        Object function = search.function("fcn");
        Result result = search.run(
                search.problem(new double[m], x -> values(function, m, x),
                        search.hasJacobian() ? x -> derivatives(search.function("jacobian"), m, x, stride) : null),
                i -> i);
        if (result.ending() == Ending.STALLED) {
            throw ImslCall.fatal(ImslsCode.IMSLS_FALSE_CONVERGE, Search.STALLED);
        }

        Linearisation solution = result.solution();
        double[][] r = solution.triangle(tolerance);
        call.putValue("rank", search.report(result.ending(), r));
        call.put("fvec", solution.point().values());
        if (call.has("fjac")) {
            call.put("fjac", Matrices.transpose(solution.columns()), stride);
        }
        if (call.has("jtj_inv")) {
            call.put("jtj_inv", Matrices.gram(Triangles.inverse(r, n)), inverseStride);
        }
        call.returnsArray(solution.point().parameters());
    }

    private static double[] values(Object function, int m, double[] x) {
        double[] values = new double[m];
        Arrays.fill(values, Double.NaN);
        if (function instanceof LeastSquaresFunction.OfFloat single) {
            float[] floats = narrowed(values);
            single.evaluate(m, x.length, narrowed(x), floats);
            Search.widen(floats, values);
        } else {
            ((LeastSquaresFunction) function).evaluate(m, x.length, x.clone(), values);
        }
        return values;
    }

    private static double[][] derivatives(Object function, int m, double[] x, int stride) {
        Object rows;
        if (function instanceof LeastSquaresJacobian.OfFloat single) {
            rows = new float[m * stride];
            single.evaluate(m, x.length, narrowed(x), (float[]) rows, stride);
        } else {
            rows = new double[m * stride];
            ((LeastSquaresJacobian) function).evaluate(m, x.length, x.clone(), (double[]) rows, stride);
        }
        return Matrix.flat(rows, m, x.length, stride).transposed().toRows();
    }

    private static float[] narrowed(double[] values) {
        float[] floats = new float[values.length];
        Search.narrow(values, floats);
        return floats;
    }
}
