package org.statport.imsl.statistics;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.Tag.*;

import java.util.stream.DoubleStream;
import org.statport.engine.random.Uniforms;
import org.statport.engine.summary.Ranking;
import org.statport.engine.summary.Ranking.Ties;
import org.statport.engine.summary.Scores;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.random.Streams;

/** {@code imsls_f_ranks}. */
public final class Ranks {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "ranks", "int n_observations, float x[]", Streams.drawing(Ranks::run))
            .exclusive(IMSLS_AVERAGE_TIE, IMSLS_HIGHEST, IMSLS_LOWEST, IMSLS_RANDOM_SPLIT)
            .tag(IMSLS_FUZZ, "float fuzz_value")
            .exclusive(IMSLS_RANKS, IMSLS_BLOM_SCORES, IMSLS_TUKEY_SCORES, IMSLS_VAN_DER_WAERDEN_SCORES,
                    IMSLS_EXPECTED_NORMAL_SCORES, IMSLS_SAVAGE_SCORES)
            .checkedBy(FIGURES, R)
            .withOwnStream("RANDOM_SPLIT is given")
            .assuming("Ranks");

    private Ranks() {}

    private static void run(ImslCall call, Uniforms uniforms) {
        double[] x = call.column("x", call.rows("n_observations", "x", 1)).toArray();
        double fuzz = call.real("fuzz_value", 0);
        if (!(fuzz >= 0)) {
            throw call.outOfRange("fuzz_value", fuzz, "be at least 0");
        }
        if (call.has(ImslCall.RESULT)) {
            call.reserve(ImslCall.RESULT, x.length);
        }
        double[] present = DoubleStream.of(x).filter(value -> !Double.isNaN(value)).toArray();
        double[] scores = new Ranking(present, fuzz).assign(scores(call, present.length), ties(call, uniforms));
        int next = 0;
        for (int i = 0; i < x.length; i++) {
            x[i] = Double.isNaN(x[i]) ? Double.NaN : scores[next++];
        }
        call.returnsArray(x);
    }

    private static Ties ties(ImslCall call, Uniforms uniforms) {
        if (call.has(IMSLS_RANDOM_SPLIT)) {
            return Ties.splitBy(uniforms);
        }
        return call.has(IMSLS_HIGHEST) ? Ties.HIGHEST : call.has(IMSLS_LOWEST) ? Ties.LOWEST : Ties.AVERAGE;
    }

    private static double[] scores(ImslCall call, int n) {
        if (call.has(IMSLS_BLOM_SCORES)) {
            return Scores.normalQuantiles(n, Scores.BLOM);
        }
        if (call.has(IMSLS_TUKEY_SCORES)) {
            return Scores.normalQuantiles(n, Scores.TUKEY);
        }
        if (call.has(IMSLS_VAN_DER_WAERDEN_SCORES)) {
            return Scores.normalQuantiles(n, Scores.VAN_DER_WAERDEN);
        }
        if (call.has(IMSLS_EXPECTED_NORMAL_SCORES)) {
            return Scores.expectedNormal(n);
        }
        return call.has(IMSLS_SAVAGE_SCORES) ? Scores.expectedExponential(n) : Scores.ranks(n);
    }
}
