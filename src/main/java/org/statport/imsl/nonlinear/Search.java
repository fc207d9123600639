package org.statport.imsl.nonlinear;

import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Severity.IMSLS_NOTE;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.call.Precision;
import org.statport.engine.factor.Triangles;
import org.statport.engine.nonlinear.Controls;
import org.statport.engine.nonlinear.Controls.Limits;
import org.statport.engine.nonlinear.Controls.Tolerances;
import org.statport.engine.nonlinear.Ending;
import org.statport.engine.nonlinear.LevenbergMarquardt;
import org.statport.engine.nonlinear.LevenbergMarquardt.Result;
import org.statport.engine.nonlinear.Problem;
import org.statport.engine.nonlinear.UndefinedStartException;
import org.statport.imsl.call.CallbackFailure;
import org.statport.imsl.call.ImslCall;

/** What the two routines share. Their tags differ, but the arguments after them are declared under the same names. */
final class Search {
    static final String STALLED = "no step lowers the sum of squares, yet this is no minimum. "
            + "The Jacobian may be wrong, or the function may be discontinuous, undefined just beyond this point, "
            + "or less accurate than its good digits.";

    private final ImslCall call;
    private final double[] guess;
    private final Controls controls;
    private final double noise;

    /** Checks the options. {@code stall} is the tolerance for false convergence. */
    Search(ImslCall call, int parameters, double stall, boolean ignoreScale) {
        this.call = call;
        guess = call.has("guess") ? call.finiteVector("guess", parameters) : new double[parameters];
        double epsilon = call.precision().epsilon();
        int digits = call.within("ndigit", 1, Integer.MAX_VALUE, Integer.MAX_VALUE);
        noise = Math.max(epsilon, StrictMath.pow(10, -digits));
        double twoThirds = StrictMath.pow(epsilon, 2.0 / 3);
        double gradient = call.precision() == Precision.FLOAT ? Math.sqrt(epsilon) : StrictMath.cbrt(epsilon);
        Tolerances tolerances = new Tolerances(tolerance("grad_tol", gradient), tolerance("step_tol", twoThirds),
                tolerance("rel_tol", twoThirds), tolerance("abs_tol", epsilon * epsilon), !call.has("abs_tol"), stall);
        Limits limits = new Limits(limit("max_itn", 100), limit("max_fcn", 400), limit("max_jacobian", 400));
        double[] scale = scale(call, "scale", parameters);
        if (ignoreScale) {
            Arrays.fill(scale, 1);
        }
        boolean radius = call.has("trust_region");
        controls = new Controls(scale, ignoreScale || !(call.has("scale") || radius),
                radius ? OptionalDouble.of(call.positive("trust_region")) : OptionalDouble.empty(),
                call.has("max_step") ? call.positive("max_step") : Double.POSITIVE_INFINITY, tolerances, limits);
    }

    private double tolerance(String name, double fallback) {
        double value = call.real(name, fallback);
        if (!(value >= 0 && Double.isFinite(value))) {
            throw call.outOfRange(name, value, "be finite and at least 0");
        }
        return value;
    }

    private int limit(String name, int fallback) {
        return call.within(name, 1, Integer.MAX_VALUE, fallback);
    }

    /** Returns factors that are all above 0; by default, ones. */
    static double[] scale(ImslCall call, String name, int length) {
        double[] scale = call.has(name) ? call.finiteVector(name, length) : new double[length];
        for (int j = 0; j < length; j++) {
            if (!call.has(name)) {
                scale[j] = 1;
            } else if (!(scale[j] >= Double.MIN_NORMAL)) {
                throw ImslCall.terminal(IMSLS_OUT_OF_RANGE,
                        BadArgument.message("element " + j + " of " + call.label(name), scale[j], "be above 0"));
            }
        }
        return scale;
    }

    /** Returns the caller's function of this name, or the one that stands in for it after a _W_DATA tag. */
    Object function(String name) {
        return call.value(call.has(name + "_w_data") ? name + "_w_data" : name);
    }

    boolean hasJacobian() {
        return call.has("jacobian") || call.has("jacobian_w_data");
    }

    Problem problem(double[] observed, Function<double[], double[]> model,
            @Nullable Function<double[], double[][]> derivatives) {
        return new Problem(observed, CallbackFailure.guarding(model)::apply,
                derivatives == null ? null : CallbackFailure.guarding(derivatives), noise, call.precision()::round);
    }

    /** {@code callersRow} numbers the problem's rows as the caller does. */
    Result run(Problem problem, IntUnaryOperator callersRow) {
        try {
            return LevenbergMarquardt.minimise(problem, guess, controls);
        } catch (UndefinedStartException e) {
            String what = e.parameter() < 0 ? "the value of fcn" : "the derivative by parameter " + e.parameter();
            throw ImslCall.terminal(IMSLS_NOT_FINITE, what + " for row " + callersRow.applyAsInt(e.row())
                    + " is NaN or overflows at the initial guess; it must be finite there.");
        }
    }

    String outOfEvaluations() {
        return "there is no convergence after " + controls.limits().evaluations()
                + " evaluations of the sum of squares.";
    }

    /** Warns of whatever leaves the solution in doubt, given its triangle. Returns the rank. */
    int report(Ending ending, double[][] r) {
        switch (ending) {
            case SMALL_FALL -> call.warn(IMSLS_LITTLE_FCN_CHANGE, "the sum of squares has all but stopped falling. "
                    + "This may be a minimum, but that could not be confirmed.");
            case STALLED -> call.warn(IMSLS_FALSE_CONVERGENCE, STALLED);
            case UNBOUNDED -> call.warn(IMSLS_UNBOUNDED, "the parameters keep growing. There may be no minimum"
                    + (call.has("max_step") ? ", or " + call.label("max_step") + " is too small." : "."));
            case ITERATION_LIMIT -> call.warn(IMSLS_TOO_MANY_ITN,
                    "there is no convergence after " + controls.limits().iterations() + " iterations.");
            case EVALUATION_LIMIT -> call.warn(IMSLS_TOO_MANY_FCN_EVAL, outOfEvaluations());
            case JACOBIAN_LIMIT -> call.warn(IMSLS_TOO_MANY_JACOBIAN_EVAL,
                    "there is no convergence after " + controls.limits().jacobians() + " evaluations of the Jacobian.");
            default -> {
                // The search has converged.
            }
        }
        int rank = (int) Arrays.stream(Triangles.diagonal(r)).filter(pivot -> pivot != 0).count();
        if (rank < r.length) {
            call.warn(IMSLS_RANK_DEFICIENT, "the Jacobian has rank " + rank + " for " + r.length
                    + " parameters. Either "
                    + "they are not all determined, or the search has ended on a plateau and needs another start.");
        }
        if (ending == Ending.SMALL_STEP) {
            call.inform(IMSLS_NOTE, IMSLS_STEP_TOLERANCE, "the last step was within the step tolerance.");
        }
        return rank;
    }

    static void narrow(double[] values, float[] into) {
        for (int j = 0; j < values.length; j++) {
            into[j] = (float) values[j];
        }
    }

    static void widen(float[] values, double[] into) {
        Arrays.setAll(into, j -> values[j]);
    }
}
