package org.statport.imsl.selection;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.selection.SubsetModel;
import org.statport.engine.selection.SubsetModel.Term;
import org.statport.imsl.call.AnovaLayout;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_regression_stepwise}. */
public final class RegressionStepwise {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("void", "regression_stepwise", Candidates.ARGUMENTS, RegressionStepwise::run)
            .with(Candidates::tags)
            .exclusive(IMSLS_FIRST_STEP, IMSLS_INTERMEDIATE_STEP, IMSLS_LAST_STEP, IMSLS_ALL_STEPS)
            .tag(IMSLS_N_STEPS, "int n_steps")
            .exclusive(IMSLS_FORWARD, IMSLS_BACKWARD, IMSLS_STEPWISE)
            .tag(IMSLS_MAX_CYCLING_STEPS, "int max_cycling_steps")
            .tag(IMSLS_P_VALUE_IN, "float p_value_in")
            .tag(IMSLS_P_VALUE_OUT, "float p_value_out")
            .tag(IMSLS_TOLERANCE, "float tolerance")
            .tag(IMSLS_PRINT_LEVEL, "int print_level")
            .output(IMSLS_ANOVA_TABLE, "float **anova_table")
            .output(IMSLS_COEF_T_TESTS, "float **coef_t_tests")
            .output(IMSLS_COEF_VIF, "float **coef_vif")
            .tag(IMSLS_LEVEL, "int level[]")
            .tag(IMSLS_FORCE, "int n_force")
            .tag(IMSLS_IEND, "int *iend")
            .tag(IMSLS_SWEPT_USER, "int swept[]")
            .tag(IMSLS_HISTORY_USER, "float history[]")
            .tag(IMSLS_COV_SWEPT_USER, "float covs[]")
            .checkedBy(FIGURES, R)
            .assuming("Missing values", "Weights", "ANOVA table", "Stepwise");

    private static final int ANOVA_ELEMENTS = 13;

    private static final ThreadLocal<@Nullable StepwiseState> OPEN_SELECTION = new ThreadLocal<>();

    private RegressionStepwise() {}

    private static void run(ImslCall call) {
        int candidates = Candidates.count(call, 1);
        boolean resumes = call.has(IMSLS_INTERMEDIATE_STEP) || call.has(IMSLS_LAST_STEP);
        boolean continues = call.has(IMSLS_FIRST_STEP) || call.has(IMSLS_INTERMEDIATE_STEP);
        int limit = resumes || continues ? call.within("n_steps", -1, Integer.MAX_VALUE, 1) : -1;
        int printLevel = call.within("print_level", 0, 2, 0);
        StepwiseState.Rules rules = rules(call, candidates);
        StepwiseState state = resumes ? resumed(call, candidates) : started(call, candidates, rules);

        StringBuilder steps = new StringBuilder();
        Optional<Term> next = state.next(rules);
        for (int taken = 0; taken != limit && next.isPresent(); taken++) {
            steps.append(state.take(next.get()));
            next = state.next(rules);
        }
        if (!continues && next.isEmpty() && DoubleStream.of(state.history).allMatch(step -> step == 0)) {
            throw ImslCall.fatal(IMSLS_NO_VARIABLES_ENTERED,
                    "no variable can enter at p_value_in " + rules.enter() + ".");
        }
        if (resumes || continues) {
            call.onSuccess(() -> OPEN_SELECTION.set(continues ? state : null));
        }
        call.putValue("iend", next.isEmpty() ? 1 : 0);
        call.put("history", state.history);
        putModel(call, state.model);
        if (printLevel > 0) {
            call.print(call.outputFile(),
                    "\n" + (printLevel > 1 ? steps : "") + Candidates.printed(Candidates.statistics(state.model)));
        }
    }

    private static StepwiseState.Rules rules(ImslCall call, int candidates) {
        double enter = call.fraction("p_value_in", 0.05);
        double leave = call.fraction("p_value_out", 0.10);
        if (call.has(IMSLS_STEPWISE) && (float) leave < (float) enter) {
            throw call.outOfRange("p_value_out", leave, "be at least p_value_in, which is " + enter);
        }
        int[] levels = call.has("level") ? call.integers("level", candidates + 1L)
                : IntStream.rangeClosed(0, candidates).map(j -> j < candidates ? 1 : -1).toArray();
        if (levels[candidates] != -1 || Arrays.stream(levels, 0, candidates).anyMatch(level -> level < 0)) {
            throw call.outOfRange("level", Arrays.toString(levels), "be at least 0 for each candidate, and end in -1");
        }
        return new StepwiseState.Rules(call.has(IMSLS_FORWARD) || call.has(IMSLS_STEPWISE), !call.has(IMSLS_FORWARD),
                enter, leave, levels, call.within("n_force", 0, Integer.MAX_VALUE, 0),
                call.within("max_cycling_steps", 0, Integer.MAX_VALUE, 0));
    }

    private static StepwiseState started(ImslCall call, int candidates, StepwiseState.Rules rules) {
        SubsetModel model = Candidates.emptyModel(call, candidates, call.tolerance());
        int[] levels = rules.levels();
        List<Integer> dependent = Candidates.enterAll(model,
                IntStream.range(0, candidates)
                        .filter(j -> levels[j] > 0 && (!rules.adds() || levels[j] <= rules.forced()))
                        .boxed()
                        .sorted(Comparator.comparingInt(j -> levels[j]))
                        .mapToInt(j -> j));
        if (!dependent.isEmpty()) {
            call.warn(IMSLS_LINEAR_DEPENDENCE_1,
                    "the variables " + dependent + " depend on earlier ones and did not enter.");
        }
        return new StepwiseState(model);
    }

    private static StepwiseState resumed(ImslCall call, int candidates) {
        StepwiseState open = OPEN_SELECTION.get();
        if (open == null) {
            throw ImslCall.terminal(IMSLS_CONFLICTING_OPTIONS,
                    "a call with IMSLS_FIRST_STEP must come first, on the same thread.");
        }
        if (open.model.candidates() != candidates) {
            throw call.outOfRange("n_candidate", candidates, "be that of the first step, " + open.model.candidates());
        }
        return new StepwiseState(open);
    }

    private static void putModel(ImslCall call, SubsetModel model) {
        int candidates = model.candidates();
        List<Term> terms = IntStream.range(0, candidates)
                .mapToObj(j -> model.has(j) || model.canEnter(j) ? model.term(j)
                        : new Term(j, 0, 0, Double.NaN, Double.NaN, 0))
                .toList();
        call.put("anova_table", Arrays.copyOf(AnovaLayout.of(model.anova(), Double.NaN), ANOVA_ELEMENTS));
        call.put("coef_t_tests",
                terms.stream()
                        .map(term -> AnovaLayout.tTest(term.coefficient(), term.standardError(), term.errorDf()))
                        .toArray(double[][]::new));
        call.put("coef_vif", terms.stream().mapToDouble(Term::inflation).toArray());
        call.putIntegers("swept",
                IntStream.rangeClosed(0, candidates).map(j -> j < candidates && model.has(j) ? 1 : -1).toArray());
        if (call.has("covs")) {
            call.put("covs", model.swept());
        }
    }
}
