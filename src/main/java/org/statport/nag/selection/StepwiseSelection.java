package org.statport.nag.selection;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.FullStepwise.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;
import org.statport.engine.inference.Moments;
import org.statport.engine.selection.SubsetModel;
import org.statport.engine.selection.SubsetModel.Term;
import org.statport.nag.FullStepwise;
import org.statport.nag.NagException;
import org.statport.nag.StepwiseMonitor;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Packed;
import org.statport.nag.call.Selection;

/** {@code g02efc}. */
public final class StepwiseSelection {
    public static final NagRoutine G02EFC = new NagRoutine("g02efc nag_correg_linregm_fit_stepwise nag_full_step_regsn",
            """
                    Integer m, Integer n, const double wmean[], const double c[], double sw, Integer isx[], double fin,
                    double fout, double tau, double b[], double se[], double *rsq, double *rms, Integer *df,
                    Nag_StepwiseMonitor monfun, Nag_Comm *comm""", call -> new StepwiseSelection(call).select())
            .withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Selection");

    private static final int FORCED = -1;
    private static final int FREE = 1;

    private final NagCall call;
    private final int m;
    private final int[] flags;
    private final double[] means;
    private final double sumOfWeights;
    private final double enter;
    private final double leave;
    private final SubsetModel model;

    private StepwiseSelection(NagCall call) {
        this.call = call;
        m = call.atLeast("m", 2);
        int n = call.atLeast("n", 2);
        sumOfWeights = call.finiteReal("sw");
        if (sumOfWeights <= 1) {
            throw error(NE_REAL, 1, "sw", sumOfWeights, "exceed 1");
        }
        enter = call.positive("fin");
        leave = call.finiteReal("fout");
        if (leave < 0 || leave > enter) {
            throw error(NE_REAL_2, 1, "fout", leave, "be from 0 to fin, which is " + enter);
        }
        double tolerance = call.positive("tau");
        flags = call.integersWithin("isx", m, FORCED, FREE, NE_INT_ARRAY_ELEM_CONS, 2);
        if (IntStream.of(flags).noneMatch(flag -> flag == FREE)) {
            throw new NagException(NE_FREE_VARS, 2, "there is no candidate; an element of isx at least must be 1.");
        }
        means = call.finiteVector("wmean", m + 1L);
        call.reserve("b", m + 1L);
        call.reserve("se", m + 1L);
        model = new SubsetModel(moments(n), n - 1.0, tolerance);
    }

    private Moments moments(int n) {
        double[][] sums = Packed.read(call, "c", m + 1);
        for (int j = 0; j <= m; j++) {
            if (sums[j][j] <= 0) {
                throw error(NE_ZERO_DIAG, 3, "diagonal element " + (j + 1) + " of c", sums[j][j], "be positive");
            }
        }
        Moments moments = Moments.ofCrossProducts(sums, n, LinearFit.ROUNDING_TOLERANCE);
        if (moments == null) {
            throw error(NE_NOT_POS_DEF, 4, "c", "indefinite", "be a matrix of sums of squares and cross-products");
        }
        return moments;
    }

    private void select() {
        for (int variable : Selection.where(flags, flag -> flag == FORCED)) {
            if (!model.canEnter(variable)) {
                throw new NagException(NE_MODEL_INFEASIBLE, 5,
                        "variable " + (variable + 1) + " is forced but collinear, within tau.");
            }
            model.enter(variable);
        }
        if (model.variables().length == 0 && model.strongestAddition(this::isFree).isEmpty()) {
            throw new NagException(NE_MODEL_INFEASIBLE, 5, "every variable is collinear, within tau.");
        }
        tell(Nag_BeginStepwise, -1, 0);
        // With fout equal to fin, rounding could take one variable in and out for ever.
        Set<String> visited = new HashSet<>();
        while ((forward() || leaver().isPresent()) && visited.add(Arrays.toString(model.variables()))) {
            backward();
        }
        tell(Nag_FinishStepwise, -1, 0);
        putModel();
    }

    private boolean isFree(int variable) {
        return flags[variable] == FREE;
    }

    private boolean forward() {
        tell(Nag_BeginForward, -1, 0);
        for (int variable = 0; variable < m && call.has("monfun"); variable++) {
            if (isFree(variable) && !model.has(variable)) {
                boolean possible = model.canEnter(variable);
                tell(possible ? Nag_VarianceRatio : Nag_ColinearVar, variable, possible ? model.term(variable).f() : 0);
            }
        }
        Optional<Term> best = model.strongestAddition(this::isFree).filter(term -> term.f() > enter);
        best.ifPresent(term -> {
            model.enter(term.variable());
            tell(Nag_AddVar, term.variable(), term.f());
        });
        return best.isPresent();
    }

    private Optional<Term> leaver() {
        return model.weakestRemoval(this::isFree).filter(term -> term.f() < leave);
    }

    private void backward() {
        tell(Nag_BeginBackward, -1, 0);
        if (call.has("monfun")) {
            double[] ratios = model.removalRatios();
            IntStream.of(model.variables())
                    .filter(this::isFree)
                    .forEach(variable -> tell(Nag_VarianceRatio, variable, ratios[variable]));
        }
        leaver().ifPresentOrElse(term -> {
            model.remove(term.variable());
            tell(Nag_DropVar, term.variable(), term.f());
        }, () -> tell(Nag_NoRemoveVar, -1, 0));
    }

    // The facade's signature ties the monitor's type, and its nullness, to that of comm.
    @SuppressWarnings({"unchecked", "NullAway"})
    private void tell(FullStepwise event, int variable, double value) {
        if (call.has("monfun")) {
            ((StepwiseMonitor<@Nullable Object>) call.value("monfun")).report(event, variable + 1, value,
                    call.has("comm") ? call.value("comm") : null);
        }
    }

    private void putModel() {
        AnovaTable table = model.anova();
        double[] b = new double[m + 1];
        double[] se = new double[m + 1];
        b[0] = means[m];
        for (Term term : model.removals(variable -> true)) {
            b[term.variable() + 1] = term.coefficient();
            se[term.variable() + 1] = term.standardError();
            b[0] -= term.coefficient() * means[term.variable()];
        }
        // NAG's published figure has n - 1 for the sum of the weights here, which is not the least-squares value.
        se[0] = table.sigma() * Math.sqrt(1 / sumOfWeights + model.distance(means));
        call.putIntegers("isx", IntStream.range(0, m).map(variable -> model.has(variable) ? 1 : 0).toArray());
        call.put("b", b);
        call.put("se", se);
        call.putReal("rsq", table.rSquared());
        call.putReal("rms", table.errorMeanSquare());
        call.putValue("df", (int) table.errorDf());
    }
}
