package org.statport.imsl.anova;

import static org.statport.call.Evidence.R;
import static org.statport.imsl.Tag.*;

import java.util.List;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.anova.Factorial;
import org.statport.engine.anova.Groups;
import org.statport.engine.anova.Sweeps;
import org.statport.engine.inference.AnovaTable;
import org.statport.imsl.call.AnovaLayout;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_anova_factorial}. */
public final class AnovaFactorial {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float", "anova_factorial", "int n_subscripts, int n_levels[], float y[]", AnovaFactorial::run)
            .tag(IMSLS_MODEL_ORDER, "int model_order")
            .exclusive(IMSLS_PURE_ERROR, IMSLS_POOL_INTERACTIONS)
            .output(IMSLS_ANOVA_TABLE, "float **anova_table")
            .output(IMSLS_TEST_EFFECTS, "float **test_effects")
            .output(IMSLS_MEANS, "float **means")
            .checkedBy(R)
            .assuming("ANOVA table", "Analysis of variance");

    private AnovaFactorial() {}

    private static void run(ImslCall call) {
        int subscripts = call.rows("n_subscripts", "n_levels", 2);
        int factors = call.has(IMSLS_POOL_INTERACTIONS) ? subscripts : subscripts - 1;
        int[] levels = call.counts("n_levels", factors, 2);
        int order = call.within("model_order", 1, subscripts - 1, subscripts - 1);
        double[] y = responses(call, "n_subscripts", call.counts("n_levels", subscripts, 1));

        Sweeps analysis = new Sweeps(y, y.length - 1.0);
        List<Sweeps.Source> effects = new Factorial(y.length, 1, levels, order).sweep(analysis);
        AnovaTable table = analysis.anova();
        call.returns(table.pValue());
        call.put("anova_table", AnovaLayout.of(table, analysis.grandMean()));
        call.put("test_effects", AnovaLayout.fTests(effects.stream().map(effect -> Sweeps.test(effect, table))));
        call.put("means", () -> means(y, levels));
    }

    /** One finite response for each combination of the levels. */
    static double[] responses(ImslCall call, String sizeName, int[] levels) {
        double cells = IntStream.of(levels).asDoubleStream().reduce(1, (a, b) -> a * b);
        return call.finite("y", call.responses(sizeName, "the product of n_levels", (long) cells)).toArray();
    }

    /** The grand mean, then the means of the terms of every order. */
    static double[] means(double[] y, int[] levels) {
        Factorial all = new Factorial(y.length, 1, levels, levels.length);
        double[] means = new double[Inputs.length("the number of means", 1 + all.totalSize())];
        means[0] = new Groups(y, new int[y.length], 1).grandMean();
        all.means(y, means, 1);
        return means;
    }
}
