package org.statport.imsl.anova;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.RECALLED;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.anova.MixedModel;
import org.statport.engine.anova.NestedModel;
import org.statport.engine.anova.VarianceComponents;
import org.statport.engine.inference.AnovaTable;
import org.statport.imsl.call.AnovaLayout;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_anova_nested} and {@code imsls_f_anova_balanced}. */
public final class RandomEffects {
    public static final ImslRoutine NESTED = ImslRoutine
            .of("float", "anova_nested", "int n_factors, int equal_option, int n_levels[], float y[]",
                    RandomEffects::nested)
            .with(RandomEffects::sharedTags);
    public static final ImslRoutine BALANCED = ImslRoutine.of("float", "anova_balanced", """
            int n_factors, int n_levels[], float y[], int n_random, int index_random_factor[], int n_model_effects,
            int n_factors_per_effect[], int index_factor_per_effect[]""", RandomEffects::balanced)
            .tag(IMSLS_MODEL, "int model")
            .with(RandomEffects::sharedTags);

    private RandomEffects() {}

    private static ImslRoutine sharedTags(ImslRoutine routine) {
        return routine.output(IMSLS_ANOVA_TABLE, "float **anova_table")
                .tag(IMSLS_CONFIDENCE, "float confidence")
                .output(IMSLS_VARIANCE_COMPONENTS, "float **variance_components")
                .output(IMSLS_EMS, "float **ems")
                .output(IMSLS_Y_MEANS, "float **y_means")
                .checkedBy(RECALLED, R)
                .assuming("ANOVA table", "Variance components");
    }

    private static void nested(ImslCall call) {
        int factors = call.atLeast("n_factors", 2);
        List<int[]> branches;
        double[] y;
        if (call.within("equal_option", 0, 1, 0) == 1) {
            int[] levels = levels(call, factors);
            y = AnovaFactorial.responses(call, "n_factors", levels);
            branches = equalBranches(levels);
        } else {
            branches = listedBranches(call, factors);
            long responses = IntStream.of(branches.get(factors - 1)).asLongStream().sum();
            y = call.finiteVector("y", responses);
        }
        NestedModel model = new NestedModel(y, branches);
        report(call, model);
        call.put("y_means", model::means);
    }

    /** The last factor, which is the error, may have one level. */
    private static int[] levels(ImslCall call, int factors) {
        call.counts("n_levels", factors - 1, 2);
        return call.counts("n_levels", factors, 1);
    }

    private static List<int[]> equalBranches(int[] levels) {
        List<int[]> branches = new ArrayList<>();
        int subgroups = 1;
        for (int count : levels) {
            branches.add(IntStream.range(0, subgroups).map(subgroup -> count).toArray());
            subgroups *= count;
        }
        return branches;
    }

    private static List<int[]> listedBranches(ImslCall call, int factors) {
        List<int[]> branches = new ArrayList<>();
        int start = 0;
        long subgroups = 1;
        for (int factor = 1; factor <= factors; factor++) {
            int end = Inputs.length("the size of n_levels", start + subgroups);
            int[] block = Arrays.copyOfRange(call.counts("n_levels", end, 1), start, end);
            subgroups = IntStream.of(block).asLongStream().sum();
            if (factor < factors && subgroups == block.length) {
                throw terminal(IMSLS_OUT_OF_RANGE, "the elements of n_levels for factor " + factor + ", " + start
                        + " to " + (end - 1) + ", are all 1; one must be at least 2.");
            }
            branches.add(block);
            start = end;
        }
        return branches;
    }

    private static void balanced(ImslCall call) {
        int factors = call.rows("n_factors", "n_levels", 2);
        int[] levels = levels(call, factors);
        double[] y = AnovaFactorial.responses(call, "n_factors", levels);
        int[] varying = IntStream.of(levels).filter(count -> count > 1).toArray();
        int[] effects = effects(call, varying.length);
        int listed = call.within("n_random", -effects.length, factors, 0);
        boolean restricted = call.within("model", 0, 1, 0) == 1;
        if (restricted && listed < 0) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, "IMSLS_MODEL 1 is not offered with a negative n_random, which "
                    + "leaves open which factors are fixed; list the random factors.");
        }
        BitSet random = new BitSet();
        IntStream.of(indices(call, "index_random_factor", Math.abs(listed), listed < 0 ? effects.length : factors,
                listed < 0 ? "an effect" : "a factor")).forEach(random::set);
        int randomFactors = listed < 0 ? 0 : random.stream().map(factor -> 1 << factor).sum();
        List<MixedModel.Effect> model = IntStream.range(0, effects.length)
                .mapToObj(k -> new MixedModel.Effect(effects[k],
                        listed < 0 ? random.get(k) : (effects[k] & randomFactors) != 0))
                .toList();
        int empty = MixedModel.firstEmptyEffect(model);
        if (empty >= 0) {
            throw terminal(IMSLS_OUT_OF_RANGE, "effect " + (empty + 1) + " of index_factor_per_effect has only factors "
                    + "of an earlier one; an effect must come once, and before any that contains it.");
        }
        report(call, new MixedModel(y, varying, model, restricted ? ~randomFactors : 0));
        call.put("y_means", () -> AnovaFactorial.means(y, Arrays.copyOf(levels, factors - 1)));
    }

    /** For each effect, a bit for each of its factors. */
    private static int[] effects(ImslCall call, int factors) {
        int[] sizes = call.counts("n_factors_per_effect", call.rows("n_model_effects", "n_factors_per_effect", 1), 1);
        int[] indices = indices(call, "index_factor_per_effect", IntStream.of(sizes).asLongStream().sum(), factors,
                "a factor that has two levels or more");
        int[] effects = new int[sizes.length];
        int at = 0;
        for (int k = 0; k < sizes.length; k++) {
            for (int left = sizes[k]; left > 0; left--) {
                effects[k] |= 1 << indices[at++];
            }
            if (Integer.bitCount(effects[k]) < sizes[k]) {
                throw terminal(IMSLS_OUT_OF_RANGE,
                        "effect " + (k + 1) + " of index_factor_per_effect names a factor twice; it must not.");
            }
        }
        return effects;
    }

    /** Returns indices counted from 0. In the argument they count from 1. */
    private static int[] indices(ImslCall call, String name, long count, int limit, String what) {
        int[] indices = count == 0 ? new int[0] : call.integers(name, count);
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < 1 || indices[i] > limit) {
                throw terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("element " + i + " of " + name, indices[i],
                        "be " + what + ", from 1 to " + limit));
            }
            indices[i]--;
        }
        return indices;
    }

    private static void report(ImslCall call, VarianceComponents.Model model) {
        double tail = (100 - call.confidence()) / 200;
        int sources = model.sources().size();
        call.returns(model.anova().pValue());
        call.put("anova_table", AnovaLayout.of(model.anova(), model.grandMean()));
        call.put("ems", () -> expectedMeanSquares(model, sources));
        if (call.has("variance_components")) {
            VarianceComponents components = new VarianceComponents(model);
            call.put("variance_components", IntStream.range(0, sources).mapToObj(source -> {
                AnovaTable test = components.test(source);
                double[] limits = components.limits(source, tail);
                return new double[]{test.modelDf(), test.modelSquares(), test.modelMeanSquare(), test.f(),
                    test.pValue(), components.estimate(source), 100 * components.share(source), limits[0], limits[1]};
            }).toArray(double[][]::new));
        }
    }

    private static double[] expectedMeanSquares(VarianceComponents.Model model, int sources) {
        double[] coefficients = new double[Inputs.length("the size of ems", sources * (sources + 1L) / 2)];
        int at = 0;
        for (int source = 0; source < sources; source++) {
            for (int component = sources - 1; component >= source; component--) {
                coefficients[at++] = model.coefficient(source, component);
            }
        }
        return coefficients;
    }
}
