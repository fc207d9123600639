package org.statport.imsl.regression;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.RECALLED;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.fatal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.design.Factor;
import org.statport.engine.distribution.Normal;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.glm.BoundaryException;
import org.statport.engine.glm.ExtendedFit;
import org.statport.engine.glm.ExtendedFit.Stage;
import org.statport.engine.glm.GeneralizedFit;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_categorical_glm}. */
public final class CategoricalGlm {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("int", "categorical_glm", "int n_observations, int n_class, int n_continuous, int model, float x[]",
                    CategoricalGlm::run)
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .tag(IMSLS_X_COL_FREQUENCIES, "int ifrq")
            .tag(IMSLS_X_COL_FIXED_PARAMETER, "int ifix")
            .tag(IMSLS_X_COL_DIST_PARAMETER, "int ipar")
            .tag(IMSLS_X_COL_VARIABLES, "int iclass[], int icontinuous[], int iy")
            .tag(IMSLS_EPS, "float eps")
            .tag(IMSLS_TOLERANCE, "float tolerance")
            .tag(IMSLS_MAX_ITERATIONS, "int max_iterations")
            .exclusive(IMSLS_INTERCEPT, IMSLS_NO_INTERCEPT)
            .tag(IMSLS_EFFECTS, "int n_effects, int n_var_effects[], int indices_effects[]")
            .tag(IMSLS_INITIAL_EST_INPUT, "int n_coef_input, float estimates[]")
            .exclusive(IMSLS_INITIAL_EST_INTERNAL, IMSLS_INITIAL_EST_INPUT)
            .tag(IMSLS_MAX_CLASS, "int max_class")
            .output(IMSLS_CLASS_INFO, "int **n_class_values, float **class_values")
            .output(IMSLS_COEF_STAT, "float **coef_statistics")
            .tag(IMSLS_CRITERION, "float *criterion")
            .output(IMSLS_COV, "float **cov")
            .output(IMSLS_MEANS, "float **means")
            .output(IMSLS_CASE_ANALYSIS, "float **case_analysis")
            .output(IMSLS_LAST_STEP, "float **last_step")
            .output(IMSLS_OBS_STATUS, "int **obs_status")
            .output(IMSLS_ITERATIONS, "int *n, float **iterations")
            .tag(IMSLS_N_ROWS_MISSING, "int *n_rows_missing")
            .checkedBy(RECALLED, R)
            .assuming("Class variables", "Rank", "Categorical models");

    private static final int CASE_COLUMNS = 5;

    private CategoricalGlm() {}

    private static void run(ImslCall call) {
        CountData data = new CountData(call);
        int parameters = data.model.data().parameters();
        ExtendedFit fit = fit(call, data, parameters);
        List<Stage> stages = fit.stages();
        int iterations = stages.size() - 1;
        double constant = IntStream.range(0, data.rows)
                .filter(i -> data.frequencies[i] > 0)
                .mapToDouble(i -> data.frequencies[i] * data.kind.constant(data.counts[i], data.sizes[i]))
                .sum();

        call.returns(parameters);
        call.putIntegers("n_class_values", data.factors.values().stream().mapToInt(Factor::size).toArray());
        call.put("class_values",
                data.factors.values().stream().map(Factor::levels).flatMapToDouble(DoubleStream::of).toArray());
        call.put("coef_statistics", () -> zTests(fit.coefficients(), fit.covariance().standardErrors()));
        call.putReal("criterion", constant - stages.get(iterations).deviance() / 2);
        if (call.has("cov")) {
            call.put("cov", fit.covariance().matrix());
        }
        call.put("means", () -> means(data));
        call.put("case_analysis", () -> cases(data, fit));
        call.put("last_step", step(stages, iterations));
        call.putIntegers("obs_status",
                IntStream.range(0, data.rows).map(i -> data.missing.get(i) ? 1 : fit.isSeparated(i) ? 2 : 0).toArray());
        call.putValue("n", iterations);
        call.put("iterations",
                IntStream.rangeClosed(1, iterations)
                        .mapToObj(k -> new double[]{stages.get(k).searched() ? 1 : 0, k, 1, largestUpdate(stages, k),
                            constant - stages.get(k).deviance() / 2})
                        .toArray(double[][]::new));
        call.putValue("n_rows_missing", data.missing.cardinality());
    }

    private static ExtendedFit fit(ImslCall call, CountData data, int parameters) {
        // The vendor ends on Newton's steps, which square the error that its rule allows. Scoring does not.
        double change = call.fraction("eps", 0.001) / 100;
        int limit = call.within("max_iterations", 0, Integer.MAX_VALUE, 30);
        ExtendedFit fit;
        try {
            fit = new ExtendedFit(data.model, new GeneralizedFit.Control(change * change, limit, call.tolerance()),
                    start(call, parameters));
        } catch (BoundaryException e) {
            throw ImslCall.terminal(IMSLS_OUT_OF_RANGE, "the likelihood of row " + e.row() + " of x is beyond the "
                    + "range of double; its values, and any initial estimates, must be smaller.");
        }
        if (fit.isWhollySeparated()) {
            throw fatal(IMSLS_NMAX_EXCEEDED, "the data are completely separated: every row has an infinite linear "
                    + "predictor, so none is left to fit.");
        }
        if (!fit.hasConverged() && limit > 0) {
            boolean stalled = fit.stages().get(fit.stages().size() - 1).searched();
            call.warn(stalled ? IMSLS_TOO_MANY_HALVINGS : IMSLS_TOO_MANY_ITERATIONS,
                    stalled ? "no shorter step raises the likelihood, though it is not level; the last iterate is used."
                            : "the fit has not converged in " + limit + " iterations; the last iterate is used.");
        }
        warnOfRank(call, data, fit, parameters);
        return fit;
    }

    private static double @Nullable [] start(ImslCall call, int parameters) {
        if (!call.has(IMSLS_INITIAL_EST_INPUT)) {
            return null;
        }
        if (call.integer("n_coef_input") < parameters) {
            throw fatal(IMSLS_TOO_FEW_COEF, BadArgument.message(call.label("n_coef_input"),
                    call.integer("n_coef_input"), "be at least the number of coefficients, " + parameters));
        }
        return call.finiteVector("estimates", parameters);
    }

    private static void warnOfRank(ImslCall call, CountData data, ExtendedFit fit, int parameters) {
        int[] dropped = IntStream.range(0, parameters).filter(fit::isDropped).limit(20).toArray();
        long separated = IntStream.range(0, data.rows).filter(fit::isSeparated).count();
        if (separated > 0 || dropped.length > 0) {
            String cause = separated == 0 ? "some regressors depend on earlier ones."
                    : "the data are separated, so some estimates are infinite. Rows left out of the fit for it: "
                            + separated + " (see IMSLS_OBS_STATUS).";
            call.warn(IMSLS_RANK_DEFICIENT, cause + " The coefficients of dependent regressors are set to 0, first at "
                    + "the indices " + Arrays.toString(dropped) + ".");
        }
    }

    private static double[] zTests(double[] estimates, double[] errors) {
        return IntStream.range(0, estimates.length).mapToObj(j -> {
            double z = errors[j] > 0 ? estimates[j] / errors[j] : Double.NaN;
            return DoubleStream.of(estimates[j], errors[j], z, Double.isNaN(z) ? z : Normal.absoluteTail(z, true));
        }).flatMapToDouble(row -> row).toArray();
    }

    private static double[] means(CountData data) {
        double[] weights = IntStream.range(0, data.rows)
                .mapToDouble(i -> data.frequencies[i] * (data.kind.isBinomial() ? data.sizes[i] : 1))
                .toArray();
        return TriangularFactor
                .of(new Observations(true, data.model.data().regressors(), Matrix.empty(data.rows),
                        Matrix.column(weights)))
                .means();
    }

    private static double[] cases(CountData data, ExtendedFit fit) {
        double[] cases = new double[Inputs.length("the size of case_analysis", (long) data.rows * CASE_COLUMNS)];
        for (int i = 0; i < data.rows; i++) {
            System.arraycopy(caseAt(data, fit, i), 0, cases, i * CASE_COLUMNS, CASE_COLUMNS);
        }
        return cases;
    }

    private static double[] caseAt(CountData data, ExtendedFit fit, int row) {
        if (fit.isSeparated(row)) {
            double limit = data.kind.isBinomial() ? data.counts[row] / data.sizes[row] : data.counts[row];
            return new double[]{limit, 0, 0, Double.NaN, Double.NaN};
        }
        ExtendedFit.Case at = fit.caseAt(row);
        double fitted = data.kind.fitted(at.predictor(), data.sizes[row]);
        if (data.missing.get(row) || data.sizes[row] == 0) {
            return new double[]{fitted, Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        }
        double error = Math.sqrt(at.curvature());
        return new double[]{fitted, at.score(), error, at.curvature() * at.variance(), at.score() / error};
    }

    /** What an iteration added to the coefficients; zeros for the start. */
    private static double[] step(List<Stage> stages, int iteration) {
        double[] step = stages.get(iteration).coefficients().clone();
        Matrices.addMultiple(-1, stages.get(Math.max(0, iteration - 1)).coefficients(), step);
        return step;
    }

    private static double largestUpdate(List<Stage> stages, int iteration) {
        double[] step = step(stages, iteration);
        double[] coefficients = stages.get(iteration).coefficients();
        return IntStream.range(0, step.length)
                .mapToDouble(j -> Math.abs(step[j]) / Math.max(1, Math.abs(coefficients[j])))
                .max()
                .orElseThrow();
    }
}
