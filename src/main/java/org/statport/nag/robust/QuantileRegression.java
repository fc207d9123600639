package org.statport.nag.robust;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.data.Observations;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.robust.Coordinates;
import org.statport.engine.robust.QuantileLimits;
import org.statport.engine.robust.QuantileSimplex;
import org.statport.engine.robust.Solution;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g02qfc}. */
public final class QuantileRegression {
    public static final NagRoutine G02QFC = new NagRoutine(
            "g02qfc nag_correg_quantile_linreg_easy nag_regsn_quant_linear_iid", """
                    Integer n, Integer m, const double x[], const double y[], Integer ntau, const double tau[],
                    double *df, double b[], double bl[], double bu[], Integer info[]""", QuantileRegression::run)
            .withPlainCodes()
            .checkedBy(FIGURES, R)
            .assuming("Quantile regression");

    private static final double LEAST_TAU = Math.sqrt(Math.ulp(1.0) / 2);
    private static final double NO_LIMIT = 1e20;

    // The flags of info.
    private static final int FIT_NOT_CONVERGED = 1;
    private static final int LIMITS_NOT_CONVERGED = 8;
    private static final int NO_LIMITS = 16;

    private QuantileRegression() {}

    private static void run(NagCall call) {
        int n = call.atLeast("n", 2);
        int m = call.integer("m");
        if (m < 1 || m >= n) {
            throw error(NE_INT_2, 1, "m", m, "be at least 1 and less than n, which is " + n);
        }
        double[] taus = taus(call);
        Inputs.length("the size of b", (long) m * taus.length);
        Observations data = new Observations(false, call.matrix("x", n, m, m), call.column("y", n), null);
        LinearFit leastSquares = new LinearFit(call.factor(data), n, LinearFit.ROUNDING_TOLERANCE, null);
        Coordinates coordinates = new Coordinates(data, leastSquares, 1);

        double[][] b = new double[taus.length][];
        double[][] lower = new double[taus.length][m];
        double[][] upper = new double[taus.length][m];
        int[] info = new int[taus.length];
        for (int l = 0; l < taus.length; l++) {
            Solution fit = new QuantileSimplex(coordinates, taus[l]).solution();
            QuantileLimits limits = QuantileLimits.of(leastSquares, taus[l], fit.residuals());
            b[l] = fit.coefficients();
            for (int j = 0; j < m; j++) {
                lower[l][j] = limits == null ? -NO_LIMIT : b[l][j] - limits.halfWidths()[j];
                upper[l][j] = limits == null ? NO_LIMIT : b[l][j] + limits.halfWidths()[j];
            }
            info[l] = (fit.converged() ? 0 : FIT_NOT_CONVERGED)
                    + (limits == null ? NO_LIMITS : limits.converged() ? 0 : LIMITS_NOT_CONVERGED);
        }
        IntStream.range(0, info.length)
                .filter(l -> info[l] != 0)
                .findFirst()
                .ifPresent(
                        l -> call.warn(NW_POTENTIAL_PROBLEM, 2,
                                "info[" + l + "] is " + info[l] + ": "
                                        + (info[l] == NO_LIMITS
                                                ? "too few residuals differ from 0 to give confidence limits."
                                                : "a fit has not converged.")));
        call.putReal("df", leastSquares.errorDf());
        call.put("b", b);
        call.put("bl", lower);
        call.put("bu", upper);
        call.putIntegers("info", info);
    }

    private static double[] taus(NagCall call) {
        double[] taus = call.column("tau", call.atLeast("ntau", 1)).toArray();
        for (int l = 0; l < taus.length; l++) {
            if (!(taus[l] > LEAST_TAU && taus[l] < 1 - LEAST_TAU)) {
                throw error(NE_REAL_ARRAY, 1, "tau[" + l + "]", taus[l],
                        "lie between 0 and 1, and further from both than " + (float) LEAST_TAU);
            }
        }
        return taus;
    }
}
