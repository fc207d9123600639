package org.statport.nag.summary;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Arrays;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.summary.Sample;
import org.statport.engine.summary.Summary;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g01aac} and {@code g01atc}. */
public final class SampleMoments {
    private static final String RESULTS = "double *xmean, double *xsd, double *xskew, double *xkurt, double *xmin, "
            + "double *xmax";

    public static final NagRoutine G01AAC = new NagRoutine("g01aac nag_summary_stats_1var",
            "Integer n, const double x[], const double wt[], Integer *nvalid, " + RESULTS + ", double *wsum",
            SampleMoments::whole).checkedBy(TEXT, R).assuming("Summaries");
    public static final NagRoutine G01ATC = new NagRoutine("g01atc nag_stat_summary_onevar nag_summary_stats_onevar",
            "Integer nb, const double x[], const double wt[], Integer *pn, " + RESULTS + ", double rcomm[]",
            SampleMoments::block).withPlainCodes().withOptional("rcomm").checkedBy(TEXT, R).assuming("Summaries");

    /** The length of rcomm. Its last element is a check on the others. */
    private static final int STATE = 20;

    private SampleMoments() {}

    private static void whole(NagCall call) {
        Summary summary = summary(call, call.above("n", 0), NE_REAL_ARG_LT);
        if (summary.count() == 0) {
            throw new NagException(NE_CASES_ZERO, 3, "no element of wt is positive; one at least must be.");
        }
        put(call, summary);
        call.putValue("nvalid", (int) summary.count());
        call.putReal("wsum", summary.weight());
    }

    private static void block(NagCall call) {
        int size = call.atLeast("nb", 0);
        Summary summary = earlier(call, call.atLeast("pn", 0)).plus(summary(call, size, NE_NEG_WEIGHT));
        if (summary.count() > Integer.MAX_VALUE) {
            throw error(NE_INT, 1, "the number of valid cases", (long) summary.count(), "fit in an int");
        }
        put(call, summary);
        call.putValue("pn", (int) summary.count());
        call.put("rcomm", () -> state(summary));
        if (summary.count() == 0) {
            call.warn(NE_CASES_ZERO, 3, "there is no valid case so far, so all results are 0.");
        } else if (summary.isConstant()) {
            call.warn(NE_ZERO_VARIANCE, 4, "the variance is 0, so xskew and xkurt are set to 0.");
        }
    }

    /** Of the valid cases, which are those with weight. */
    private static Summary summary(NagCall call, int size, NagCode ifNegative) {
        if (size == 0) {
            return Summary.EMPTY;
        }
        Matrix x = call.column("x", size);
        Matrix weights = call.weights(size, ifNegative, 1);
        return Summary.of(Sample.of(x, weights, null, i -> {
            boolean valid = weights == null || weights.get(i, 0) > 0;
            if (valid) {
                call.requireFiniteRow("x", x, i);
            }
            return valid;
        }));
    }

    private static void put(NagCall call, Summary summary) {
        if (!Double.isFinite(summary.weight())) {
            throw error(NE_REAL_ARRAY_CONS, 1, "the sum of wt", summary.weight(), "be finite");
        }
        boolean any = summary.count() > 0;
        boolean varies = !summary.isConstant();
        double divisor = summary.unbiasedWeight();
        call.putReal("xmean", any ? summary.mean() : 0);
        call.putReal("xsd", varies ? summary.deviation(divisor) : 0);
        call.putReal("xskew", varies ? summary.skewness(divisor) : 0);
        call.putReal("xkurt", varies ? summary.excessKurtosis(divisor) : 0);
        call.putReal("xmin", any ? summary.minimum() : 0);
        call.putReal("xmax", any ? summary.maximum() : 0);
        if (summary.count() == 1) {
            call.warn(NE_CASES_ONE, 2, "there is one valid case, so xsd, xskew and xkurt are set to 0.");
        }
    }

    private static Summary earlier(NagCall call, int cases) {
        if (cases == 0) {
            return Summary.EMPTY;
        }
        if (!call.has("rcomm")) {
            if (call.has("wt")) {
                throw error(NE_ILLEGAL_COMM, 1, "rcomm", "null", "be an array for several blocks with weights");
            }
            return Summary.ofReported(cases, call.finiteReal("xmin"), call.finiteReal("xmax"), call.finiteReal("xmean"),
                    call.nonNegative("xsd"), call.finiteReal("xskew"), call.finiteReal("xkurt"));
        }
        double[] s = call.column("rcomm", STATE).toArray();
        Summary summary = new Summary(s[0], s[1], s[2], s[3], s[4], (int) s[5], new DoubleDouble(s[6], s[7]), s[8],
                s[9], s[10]);
        if (!Arrays.equals(s, state(summary))) {
            throw error(NE_ILLEGAL_COMM, 1, "rcomm", "corrupt", "be as the last call left it, unless pn is 0");
        }
        if (summary.count() != cases) {
            throw error(NE_PREV_CALL, 1, "pn", cases, "be 0, or as the last call left it: " + (int) summary.count());
        }
        return summary;
    }

    private static double[] state(Summary s) {
        double[] fields = {s.count(), s.weight(), s.unbiasedWeight(), s.minimum(), s.maximum(), s.exponent(),
            s.centre().high(), s.centre().low(), s.squares(), s.cubes(), s.fourths()};
        double[] state = Arrays.copyOf(fields, STATE);
        state[STATE - 1] = Arrays.hashCode(fields);
        return state;
    }
}
