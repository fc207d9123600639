package org.statport.nag.design;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.inference.PairwiseMethod;
import org.statport.nag.IntervalType;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Packed;

/** {@code g04dbc}. */
public final class SimultaneousIntervals {
    public static final NagRoutine G04DBC = new NagRoutine("g04dbc nag_anova_confidence nag_anova_confid_interval", """
            Nag_IntervalType type, Integer nt, const double tmean[], double rdf, const double c[], Integer tdc,
            double clevel, double cil[], double ciu[], Integer isig[]""", SimultaneousIntervals::run).checkedBy(TEXT, R)
            .assuming("Designs");

    private SimultaneousIntervals() {}

    private static void run(NagCall call) {
        PairwiseMethod method = switch (call.value("type", IntervalType.class)) {
            case Nag_TukeyInterval -> PairwiseMethod.TUKEY;
            case Nag_BonferroniInterval -> PairwiseMethod.BONFERRONI;
            case Nag_DunnInterval -> PairwiseMethod.DUNN_SIDAK;
            case Nag_FisherInterval -> PairwiseMethod.ONE_AT_A_TIME;
            case Nag_ScheffeInterval -> PairwiseMethod.SCHEFFE;
        };
        int count = call.atLeast("nt", 2);
        Matrix errors = call.matrix("c", count, count, call.atLeast("tdc", count, "nt"));
        double df = call.finiteReal("rdf");
        if (df < 1) {
            throw error(NE_REAL_ARG_LT, 1, "rdf", df, "be at least 1");
        }
        double[] means = call.finiteVector("tmean", count);
        double multiplier = method.multiplier(count, df, 1 - call.probability("clevel", NE_REAL, NE_REAL));
        int pairs = (int) Packed.length(count - 1);
        double[] lower = call.scratchFor("cil", pairs);
        double[] upper = call.scratchFor("ciu", pairs);
        int at = 0;
        for (int i = 1; i < count; i++) {
            for (int j = 0; j < i; j++) {
                double error = errors.get(i, j);
                if (!(error > 0 && Double.isFinite(error))) {
                    throw error(NE_2D_REAL_ARRAY_CONS, 2, call.element("c", errors, i, j), error,
                            "be a positive standard error");
                }
                lower[at] = means[i] - means[j] - multiplier * error;
                upper[at++] = means[i] - means[j] + multiplier * error;
            }
        }
        call.putIntegers("isig", IntStream.range(0, pairs).map(k -> lower[k] > 0 || upper[k] < 0 ? 1 : 0).toArray());
    }
}
