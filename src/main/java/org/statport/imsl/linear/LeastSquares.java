package org.statport.imsl.linear;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.linear.Operands.watched;
import static org.statport.imsl.math.MathTag.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.call.BadArgument;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.PivotedQr;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsl_f_lin_least_squares_gen}. */
public final class LeastSquares {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .ofMath("lin_least_squares_gen", "int m, int n, float a[], float b[]", LeastSquares::run)
            .tag(IMSL_A_COL_DIM, "int a_col_dim")
            .tag(IMSL_BASIS, "float tol, int *kbasis")
            .output(IMSL_RESIDUAL, "float **residual")
            .output(IMSL_FACTOR, "float **qraux, float **qr")
            .tag(IMSL_FAC_COL_DIM, "int fac_col_dim")
            .output(IMSL_Q, "float **q")
            .tag(IMSL_Q_COL_DIM, "int q_col_dim")
            .tag(IMSL_PIVOT, "int pvt[]")
            .exclusive(IMSL_FACTOR_ONLY, IMSL_SOLVE_ONLY)
            .exclusive(IMSL_FACTOR_ONLY, IMSL_RESIDUAL, IMSL_RESIDUAL_USER)
            .checkedBy(FIGURES, R)
            .assuming("Pivoted QR");

    private LeastSquares() {}

    private static void run(ImslCall call) {
        Operands.requireWith(call, IMSL_SOLVE_ONLY, call.has(IMSL_FACTOR_USER) && call.has(IMSL_PIVOT),
                "IMSL_FACTOR_USER and IMSL_PIVOT, as the call that factored left them");
        int rows = call.rows("m", "a", 1);
        int columns = Operands.columns(call);
        int factorStride = Operands.stride(call, "qr", rows, columns, "fac_col_dim");
        int qStride = Operands.stride(call, "q", rows, rows, "q_col_dim");
        double[] b = call.has(IMSL_FACTOR_ONLY) ? null : Operands.b(call, "m", rows);

        boolean given = call.has(IMSL_SOLVE_ONLY);
        PivotedQr qr = given ? given(call, rows, columns, factorStride) : factor(call, rows, columns, factorStride);
        int basis = given && call.has(IMSL_BASIS) ? givenBasis(call, qr)
                : qr.basis(call.fraction("tol", Math.sqrt(call.precision().epsilon())));
        call.putValue("kbasis", basis);
        if (call.has("q")) {
            call.put("q", qr.orthogonal(), qStride);
        }
        if (b != null) {
            call.returnsArray(watched(call, "the solution", qr.solve(b, basis)));
            call.put("residual", () -> watched(call, "the residual", qr.residual(b, basis)));
        }
    }

    private static PivotedQr factor(ImslCall call, int rows, int columns, int stride) {
        double[][] a = call.finite("a", Operands.a(call, rows, columns)).toRows();
        PivotedQr qr = PivotedQr.of(Matrices.transpose(a),
                call.has(IMSL_PIVOT) ? call.integers("pvt", columns) : new int[columns]);
        if (!Arrays.stream(qr.trapezoid()).allMatch(Operands::isFinite)) {
            throw Operands.overflow();
        }
        call.putIntegers("pvt", IntStream.of(qr.order()).map(column -> column + 1).toArray());
        if (call.has("qr")) {
            call.put("qraux", qr.scalars());
            call.put("qr", watched(call, "the factor", qr.packed()), stride);
        }
        return qr;
    }

    private static PivotedQr given(ImslCall call, int rows, int columns, int stride) {
        double[][] packed = call.finite("qr", call.matrix("qr", rows, columns, stride)).toRows();
        int[] order = call.integers("pvt", columns);
        boolean[] seen = new boolean[columns];
        for (int k = 0; k < columns; k++) {
            if (order[k] < 1 || order[k] > columns || seen[order[k] - 1]) {
                throw ImslCall.terminal(IMSLS_OUT_OF_RANGE,
                        BadArgument.message("element " + k + " of " + call.label("pvt"), order[k],
                                "be from 1 to " + columns + ", and differ from the others"));
            }
            order[k]--;
            seen[order[k]] = true;
        }
        return PivotedQr.ofPacked(packed, call.finiteVector("qraux", columns), order);
    }

    private static int givenBasis(ImslCall call, PivotedQr qr) {
        int basis = call.within("kbasis", 0, qr.trapezoid().length, 0);
        if (basis > qr.basis(0)) {
            throw ImslCall.fatal(IMSLS_SINGULAR_TRI_MATRIX, BadArgument.message(call.label("kbasis"), basis,
                    "be at most " + qr.basis(0) + ", where the diagonal of R has a zero"));
        }
        return basis;
    }
}
