package org.statport.imsl.linear;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.call.ImslCall.fatal;
import static org.statport.imsl.linear.Operands.watched;
import static org.statport.imsl.math.MathTag.*;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Cholesky;
import org.statport.engine.factor.Triangles;
import org.statport.engine.linear.CholeskyFactor;
import org.statport.engine.linear.Condition;
import org.statport.engine.linear.LuFactor;
import org.statport.engine.linear.SquareFactor;
import org.statport.imsl.ImslsException;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsl_f_lin_sol_gen} and {@code imsl_f_lin_sol_posdef}. */
public final class SquareSystems {
    public static final ImslRoutine GENERAL = declare("lin_sol_gen", call -> new SquareSystems(call).general())
            .tag(IMSL_TRANSPOSE, "")
            .output(IMSL_FACTOR, "int **pvt, float **factor");
    public static final ImslRoutine POSITIVE_DEFINITE = declare("lin_sol_posdef",
            call -> new SquareSystems(call).positiveDefinite()).output(IMSL_FACTOR, "float **factor");

    private final ImslCall call;
    private final int order;
    private final int factorStride;
    private final int inverseStride;
    /** Null if no solution is wanted. */
    private final double @Nullable [] b;

    private SquareSystems(ImslCall call) {
        this.call = call;
        Operands.requireWith(call, IMSL_SOLVE_ONLY, call.has(IMSL_FACTOR_USER), "IMSL_FACTOR_USER");
        Operands.requireWith(call, IMSL_INVERSE_ONLY, wantsInverse(), "IMSL_INVERSE or IMSL_INVERSE_USER");
        Operands.requireWith(call, IMSL_FACTOR_ONLY, wantsFactor() || call.has(IMSL_CONDITION),
                "IMSL_FACTOR, IMSL_FACTOR_USER or IMSL_CONDITION");
        order = call.rows("n", call.has(IMSL_SOLVE_ONLY) ? "b" : "a", 1);
        factorStride = wantsFactor() ? Operands.stride(call, "factor", order, order, "fac_col_dim") : order;
        inverseStride = wantsInverse() ? Operands.stride(call, "inverse", order, order, "inv_col_dim") : order;
        b = call.has(IMSL_FACTOR_ONLY) || call.has(IMSL_INVERSE_ONLY) ? null : Operands.b(call, "n", order);
    }

    private static ImslRoutine declare(String stem, Consumer<ImslCall> body) {
        return ImslRoutine.ofMath(stem, "int n, float a[], float b[]", body)
                .tag(IMSL_A_COL_DIM, "int a_col_dim")
                .tag(IMSL_FAC_COL_DIM, "int fac_col_dim")
                .output(IMSL_INVERSE, "float **inverse")
                .tag(IMSL_INV_COL_DIM, "int inv_col_dim")
                .tag(IMSL_CONDITION, "float *condition")
                .exclusive(IMSL_FACTOR_ONLY, IMSL_SOLVE_ONLY, IMSL_INVERSE_ONLY)
                .exclusive(IMSL_SOLVE_ONLY, IMSL_CONDITION)
                .checkedBy(FIGURES, R)
                .assuming("Square systems");
    }

    /** Tags are quicker to test than names, and a small system feels the difference. */
    private boolean wantsFactor() {
        return call.has(IMSL_FACTOR) || call.has(IMSL_FACTOR_USER);
    }

    private boolean wantsInverse() {
        return call.has(IMSL_INVERSE) || call.has(IMSL_INVERSE_USER);
    }

    private void general() {
        LuFactor factor = call.has(IMSL_SOLVE_ONLY) ? givenLu() : newLu();
        finish(factor, call.has(IMSL_TRANSPOSE) ? factor::solveTransposed : factor::solve);
    }

    private LuFactor newLu() {
        Matrix a = Operands.a(call, order, order);
        LuFactor factor = LuFactor.of(a.toRows());
        int step = factor.breakdown();
        if (step >= 0) {
            call.finite("a", a);
            throw factor.upper()[step][step] == 0 ? singular("a", step) : Operands.overflow();
        }
        judge(a, factor);
        if (wantsFactor()) {
            call.put("factor", watched(call, "the factor", factor.steps()), factorStride);
            call.putIntegers("pvt", IntStream.of(factor.exchanges()).map(row -> row + 1).toArray());
        }
        return factor;
    }

    private LuFactor givenLu() {
        int[] exchanges = call.integers("pvt", order);
        for (int k = 0; k < order; k++) {
            if (exchanges[k] <= k || exchanges[k] > order) {
                throw ImslCall.terminal(IMSLS_OUT_OF_RANGE,
                        BadArgument.message("element " + k + " of " + call.label("pvt"), exchanges[k],
                                "be from " + (k + 1) + " to " + order));
            }
            exchanges[k]--;
        }
        return LuFactor.ofSteps(nonsingular("factor", call.finite("factor", givenFactor()).toRows()), exchanges);
    }

    private void positiveDefinite() {
        SquareFactor factor = call.has(IMSL_SOLVE_ONLY)
                ? new CholeskyFactor(nonsingular("factor", Operands.symmetric(call, "factor", givenFactor())))
                : newCholesky();
        finish(factor, factor::solve);
    }

    private SquareFactor newCholesky() {
        double[][] a = Operands.symmetric(call, "a", Operands.a(call, order, order));
        double[][] upper = Cholesky.of(a, 0);
        if (upper == null) {
            throw fatal(IMSLS_NONPOSITIVE_MATRIX,
                    "a has an eigenvalue that is negative, or 0 but for rounding; it must be positive definite.");
        }
        SquareFactor factor = new CholeskyFactor(nonsingular("a", upper));
        judge(Matrix.ofRows(a, order, order), factor);
        if (wantsFactor()) {
            call.put("factor", Triangles.symmetric(upper), factorStride);
        }
        return factor;
    }

    private Matrix givenFactor() {
        return call.matrix("factor", order, order, factorStride);
    }

    private double[][] nonsingular(String name, double[][] triangle) {
        for (int k = 0; k < order; k++) {
            if (triangle[k][k] == 0) {
                throw singular(name, k);
            }
        }
        return triangle;
    }

    private ImslsException singular(String name, int step) {
        return fatal(IMSLS_SINGULAR_MATRIX,
                call.label(name) + " has the pivot 0 in column " + step + "; it must not be singular.");
    }

    private void judge(Matrix a, SquareFactor factor) {
        double limit = 1 / call.precision().epsilon();
        if (call.has(IMSL_CONDITION) || !factor.isConditionSurelyBelow(limit)) {
            double condition = Condition.estimate(a, factor);
            call.putReal("condition", condition);
            if (condition > limit) {
                call.warn(IMSLS_ILL_CONDITIONED,
                        "the condition number of a is estimated at " + String.format(Locale.ROOT, "%.1e", condition)
                                + ", so the results may have no correct digit.");
            }
        }
    }

    private void finish(SquareFactor factor, Consumer<double[]> solver) {
        if (wantsInverse()) {
            call.put("inverse", watched(call, "the inverse", factor.inverse()), inverseStride);
        }
        if (b != null) {
            solver.accept(b);
            call.returnsArray(watched(call, "the solution", b));
        }
    }
}
