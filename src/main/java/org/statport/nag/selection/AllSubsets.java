package org.statport.nag.selection;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;
import org.statport.engine.inference.Moments;
import org.statport.engine.selection.BestSubsets;
import org.statport.engine.selection.EverySubset;
import org.statport.engine.selection.SubsetModel;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g02eac} and {@code g02ecc}. */
public final class AllSubsets {
    public static final NagRoutine G02EAC = new NagRoutine("g02eac nag_correg_linregm_rssq nag_all_regsn", """
            Nag_OrderType order, Nag_IncludeMean mean, Integer n, Integer m, const double x[], Integer pdx,
            const char *var_names[], const Integer sx[], const double y[], const double wt[], Integer *nmod,
            const char *model[], double rss[], Integer nterms[], Integer mrank[]""", AllSubsets::enumerate)
            .withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Selection");
    public static final NagRoutine G02ECC = new NagRoutine("g02ecc nag_correg_linregm_rssq_stat nag_cp_stat", """
            Nag_IncludeMean mean, Integer n, double sigsq, double tss, Integer nmod, const Integer nterms[],
            const double rss[], double rsq[], double cp[]""", AllSubsets::criteria).withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Selection");

    private AllSubsets() {}

    private static void enumerate(NagCall call) {
        call.atLeast("m", 2);
        NamedCandidates candidates = new NamedCandidates(call, 3);
        if (candidates.free() == 0) {
            throw NamedCandidates.noneFree(3);
        }
        int all = candidates.columns.length;
        if (all >= candidates.count()) {
            throw error(NE_INDEP_VARS_OBS, 5, "the number of variables in sx", all,
                    "be less than the observations of nonzero weight");
        }
        int models = Inputs.length("2 to the power of the free variables", 1L << Math.min(62, candidates.free()));
        // Each free variable is in half of the models.
        int names = Inputs.length("the number of names in all the models",
                (all + (long) candidates.forced) * models / 2);
        List.of("rss", "nterms", "mrank").forEach(output -> call.reserve(output, models));
        call.reserve("model", names);
        // The routine has no tolerance of its own. This one allows for data whose means took two digits from them.
        double rounding = LinearFit.ROUNDING_TOLERANCE * 100;
        SubsetModel full = new SubsetModel(Moments.of(call.factor(candidates.data)), candidates.count(),
                rounding * rounding);
        for (int j = 0; j < all; j++) {
            if (!full.canEnter(j)) {
                throw new NagException(NE_FULL_RANK, 6,
                        candidates.names[j] + " depends on other variables; the full model must have full rank.");
            }
            full.enter(j);
        }
        String[] model = new String[names];
        int[] terms = new int[models];
        double[] rss = call.scratchFor("rss", models);
        EverySubset subsets = new EverySubset(full, candidates.forced);
        int[] inColumnOrder = IntStream.range(0, all)
                .boxed()
                .sorted(Comparator.comparingInt(j -> candidates.columns[j]))
                .mapToInt(j -> j)
                .toArray();
        int at = 0;
        for (int k = 0; k < models; k++) {
            rss[k] = full.anova(0, subsets.errorShare(k)).errorSquares();
            terms[k] = candidates.forced + subsets.size(k);
            for (int j : inColumnOrder) {
                if (j < candidates.forced || subsets.has(k, j - candidates.forced)) {
                    model[at++] = candidates.names[j];
                }
            }
        }
        call.putValue("nmod", models);
        call.putIntegers("nterms", terms);
        call.putIntegers("mrank", subsets.ranks());
        call.putStrings("model", model);
    }

    private static void criteria(NagCall call) {
        int n = call.integer("n");
        int models = call.atLeast("nmod", 1);
        double variance = call.positive("sigsq");
        double total = call.positive("tss");
        int mean = call.hasMean() ? 1 : 0;
        int[] terms = call.integersWithin("nterms", models, 0, n - 1L - mean, NE_MODEL_PARAMETERS, 2);
        double[] rss = call.nonNegativeColumn("rss", models, NE_REAL_ARRAY_ELEM_CONS, 3).toArray();
        double[] cp = new double[models];
        for (int i = 0; i < models; i++) {
            cp[i] = BestSubsets.mallowsCp(rss[i] / variance, n, terms[i] + mean);
            if (rss[i] > total) {
                throw error(NE_REAL_ARRAY_ELEM_CONS, 3, "rss[" + i + "]", rss[i], "not exceed tss, which is " + total);
            }
            if (cp[i] < 0) {
                throw error(NE_REAL_ARRAY_ELEM_CONS, 4, "Cp for rss[" + i + "]", cp[i],
                        "not be negative, so sigsq is too large");
            }
        }
        call.put("rsq",
                DoubleStream.of(rss).map(error -> new AnovaTable(0, 0, total - error, error).rSquared()).toArray());
        call.put("cp", cp);
    }
}
