package org.statport.nag.correlation;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import org.statport.engine.summary.RunningSums;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Packed;

/** {@code g02btc} and {@code g02bzc}. */
public final class UpdatedSums {
    public static final NagRoutine G02BTC = new NagRoutine("g02btc nag_correg_ssqmat_update nag_sum_sqs_update", """
            Nag_SumSquare mean, Integer m, double wt, const double x[], Integer incx, double *sw, double xbar[],
            double c[]""", UpdatedSums::update).withPlainCodes().checkedBy(TEXT, R).assuming("Running sums");
    public static final NagRoutine G02BZC = new NagRoutine("g02bzc nag_correg_ssqmat_combine nag_sum_sqs_combine", """
            Nag_SumSquare mean, Integer m, double *xsw, double xmean[], double xc[], double ysw, const double ymean[],
            const double yc[]""", UpdatedSums::combine).withPlainCodes().checkedBy(FIGURES, R).assuming("Running sums");

    /** Weights that are added and taken away again leave about this part of the last one. */
    private static final double ROUNDING = 1e-12;

    private UpdatedSums() {}

    private static void update(NagCall call) {
        int m = call.atLeast("m", 1);
        int step = call.atLeast("incx", 1);
        double weight = call.finiteReal("wt");
        RunningSums before = read(call, m, "sw", "xbar", "c");
        double total = before.weight() + weight;
        RunningSums after;
        if (Math.abs(total) <= ROUNDING * before.weight()) {
            after = RunningSums.none(call.isAboutMean(), m);
        } else if (total < 0) {
            throw error(NE_SUM_WEIGHT, 3, "sw + wt", total, "be at least 0");
        } else if (weight == 0) {
            after = before;
        } else {
            double[] x = call.finite("x", call.matrix("x", m, 1, step)).toArray();
            after = before.plus(RunningSums.of(call.isAboutMean(), weight, x));
        }
        put(call, after, "sw", "xbar", "c");
    }

    private static void combine(NagCall call) {
        int m = call.atLeast("m", 1);
        RunningSums first = read(call, m, "xsw", "xmean", "xc");
        RunningSums second = read(call, m, "ysw", "ymean", "yc");
        put(call, first.plus(second), "xsw", "xmean", "xc");
    }

    /** With no weight, the arrays are not read. */
    private static RunningSums read(NagCall call, int m, String weight, String means, String products) {
        if (call.nonNegative(weight) == 0) {
            NagCall.length("the size of " + products, Packed.length(m));
            return RunningSums.none(call.isAboutMean(), m);
        }
        return new RunningSums(call.isAboutMean(), call.real(weight), call.finiteVector(means, m),
                call.finiteVector(products, Packed.length(m)));
    }

    private static void put(NagCall call, RunningSums sums, String weight, String means, String products) {
        call.putReal(weight, sums.weight());
        call.put(means, sums.means());
        call.put(products, sums.products());
    }
}
