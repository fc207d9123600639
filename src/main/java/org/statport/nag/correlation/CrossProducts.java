package org.statport.nag.correlation;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.inference.Moments;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Packed;
import org.statport.nag.call.Selection;

/** {@code g02buc} and {@code g02bxc}. Their weights are frequencies. */
public final class CrossProducts {
    public static final NagRoutine G02BUC = new NagRoutine("g02buc nag_correg_ssqmat nag_sum_sqs", """
            Nag_OrderType order, Nag_SumSquare mean, Integer n, Integer m, const double x[], Integer pdx,
            const double wt[], double *sw, double wmean[], double c[]""", CrossProducts::sums).withPlainCodes()
            .checkedBy(TEXT, R);
    public static final NagRoutine G02BXC = new NagRoutine("g02bxc nag_correg_corrmat nag_corr_cov", """
            Integer n, Integer m, const double x[], Integer tdx, const Integer sx[], const double wt[], double *sw,
            double wmean[], double std[], double r[], Integer tdr, double v[], Integer tdv""",
            CrossProducts::correlations).checkedBy(TEXT, R).assuming("Weights as frequencies");

    private CrossProducts() {}

    private static TriangularFactor factor(NagCall call, boolean aboutMean, Matrix x, @Nullable Matrix weights) {
        TriangularFactor factor = call.factor(new Observations(aboutMean, x, Matrix.empty(x.rows()), null, weights));
        call.putReal("sw", factor.count());
        call.put("wmean", factor.count() > 0 ? factor.means() : new double[x.columns()]);
        return factor;
    }

    private static void sums(NagCall call) {
        int n = call.atLeast("n", 1);
        Matrix x = call.ordered("x", n, call.atLeast("m", 1), "pdx");
        call.reserve("c", Packed.length(x.columns()));
        TriangularFactor factor = factor(call, call.isAboutMean(), x, call.weights(n, NE_REAL_ARRAY_ELEM_CONS, 4));
        call.put("c", Packed.of(Moments.of(factor).crossProducts(1)));
    }

    private static void correlations(NagCall call) {
        int n = call.above("n", 1);
        int m = call.atLeast("m", 1);
        int tdx = call.atLeast("tdx", m, "m");
        Matrix x = call.matrix("x", n, m, tdx);
        if (call.has("sx")) {
            x = x.select(Selection.where(Selection.flags(call, m, NE_NEG_SX, 1), flag -> flag > 0));
        }
        if (x.columns() == 0) {
            throw new NagException(NE_POS_SX, 1, "no element of sx is positive; one at least must be.");
        }
        int tdr = call.atLeast("tdr", x.columns(), "the number of variables");
        int tdv = call.atLeast("tdv", x.columns(), "the number of variables");
        TriangularFactor factor = factor(call, true, x, call.weights(n, NE_NEG_WEIGHT, 3));
        double df = factor.count() - 1;
        if (df <= 0) {
            throw error(NE_SW_LT_ONE, 4, "the sum of the weights", factor.count(), "exceed 1");
        }
        Moments moments = Moments.of(factor);
        double[] deviations = IntStream.range(0, x.columns())
                .mapToDouble(j -> moments.norm(j) / Math.sqrt(df))
                .toArray();
        call.put("std", deviations);
        call.put("r", moments.correlations(), tdr);
        call.put("v", moments.crossProducts(df), tdv);
        if (DoubleStream.of(deviations).anyMatch(deviation -> deviation == 0)) {
            call.warn(NE_VAR_EQ_ZERO, 5, "a variable is constant, so its correlations are set to 0.");
        }
    }
}
