package org.statport.imsl.anova;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import org.statport.engine.inference.PairwiseMethod;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_multiple_comparisons}. */
public final class MultipleComparisons {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("int *", "multiple_comparisons", "int n_groups, float means[], int df, float std_error",
                    MultipleComparisons::run)
            .tag(IMSLS_ALPHA, "float alpha")
            .exclusive(IMSLS_SNK, IMSLS_LSD, IMSLS_TUKEY, IMSLS_BONFERRONI)
            .checkedBy(FIGURES, R)
            .assuming("Analysis of variance");

    private MultipleComparisons() {}

    private static void run(ImslCall call) {
        int groups = call.rows("n_groups", "means", 2);
        double[] means = call.finiteVector("means", groups);
        int df = call.atLeast("df", 1);
        double ofDifference = Math.sqrt(2) * call.positive("std_error");
        double alpha = call.real("alpha", 0.01);
        // As floats, since 0.01f is below 0.01 and 0.1f above 0.1.
        if (!((float) alpha >= 0.01f && (float) alpha <= 0.1f)) {
            throw call.outOfRange("alpha", alpha, "be from 0.01 to 0.10");
        }
        PairwiseMethod method = call.has(IMSLS_LSD) ? PairwiseMethod.ONE_AT_A_TIME
                : call.has(IMSLS_BONFERRONI) ? PairwiseMethod.BONFERRONI : PairwiseMethod.TUKEY;
        // Student-Newman-Keuls is Tukey's test on each run by itself.
        boolean byRun = method == PairwiseMethod.TUKEY && !call.has(IMSLS_TUKEY);
        double overall = byRun ? 0 : method.multiplier(groups, df, alpha);
        Arrays.sort(means);
        int[] runs = PairwiseMethod.equalRuns(means,
                size -> ofDifference * (byRun ? method.multiplier(size, df, alpha) : overall));
        call.putIntegers(ImslCall.RESULT, runs);
        call.returns(call.has(ImslCall.RESULT) ? call.value(ImslCall.RESULT) : runs);
    }
}
