package org.statport.nag.regression;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.stream.DoubleStream;
import org.statport.engine.factor.Scaling;
import org.statport.engine.inference.CaseDiagnostics;
import org.statport.engine.inference.DurbinWatson;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g02fac} and {@code g02fcc}. */
public final class ResidualDiagnostics {
    public static final NagRoutine G02FAC = new NagRoutine(
            "g02fac nag_correg_linregm_stat_resinf nag_regsn_std_resid_influence",
            "Integer n, Integer ip, Integer nres, const double res[], const double h[], double rms, double sres[]",
            ResidualDiagnostics::influence).checkedBy(TEXT, R);
    public static final NagRoutine G02FCC = new NagRoutine(
            "g02fcc nag_correg_linregm_stat_durbwat nag_durbin_watson_stat",
            "Integer n, Integer p, const double res[], double *d, double *pdl, double *pdu",
            ResidualDiagnostics::durbinWatson).withPlainCodes().checkedBy(TEXT, R).assuming("g02fcc");

    private ResidualDiagnostics() {}

    private static void influence(NagCall call) {
        int n = call.integer("n");
        int ip = call.atLeast("ip", 1);
        call.atLeast("nres", 1);
        if (n <= ip + 1L) {
            throw error(NE_2_INT_ARG_LE, 1, "n", n, "exceed ip + 1");
        }
        int count = call.atMost("nres", n, "n");
        CaseDiagnostics diagnostics = new CaseDiagnostics(Math.sqrt(call.positive("rms")), (double) n - ip, ip, 1);
        double[] residuals = call.finiteVector("res", count);
        double[] leverages = call.finiteVector("h", count);
        double[][] rows = new double[count][];
        for (int i = 0; i < count; i++) {
            double h = leverages[i];
            if (h <= 0 || h >= 1) {
                throw error(h <= 0 ? NE_REAL_ARG_LE : NE_REAL_ARG_GE, 2, "h[" + i + "]", h,
                        "lie strictly between 0 and 1");
            }
            double internal = diagnostics.standardized(residuals[i], h);
            if (diagnostics.exceedsErrorSquares(internal)) {
                throw error(NE_RESID_LARG, 3, "res[" + i + "]", residuals[i],
                        "be small enough to have come from a fit with this rms");
            }
            double external = diagnostics.deleted(internal);
            rows[i] = new double[]{internal, external, diagnostics.cooksDistance(internal, h),
                diagnostics.atkinson(external, h)};
        }
        call.put("sres", rows);
    }

    private static void durbinWatson(NagCall call) {
        int p = call.atLeast("p", 1);
        double[] residuals = call.finiteVector("res", call.atLeast("n", p + 1L, "p + 1"));
        if (NagCall.isConstant(residuals)) {
            throw new NagException(NE_RESID_IDEN, 3, "all elements of res are equal; they must vary.");
        }
        double mean = DoubleStream.of(residuals).average().orElseThrow();
        if (Math.abs(mean) > Math.sqrt(Math.ulp(1.0))
                * Math.max(1, Scaling.norm(residuals) / Math.sqrt(residuals.length))) {
            throw error(NE_RESID_MEAN, 2, "the mean of res", mean, "be 0, as it is after a fit with a mean");
        }
        DurbinWatson test = DurbinWatson.of(residuals, p);
        call.putReal("d", test.statistic());
        call.putReal("pdl", test.lowerBoundTail());
        call.putReal("pdu", test.upperBoundTail());
    }
}
