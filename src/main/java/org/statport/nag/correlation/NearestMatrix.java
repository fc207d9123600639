package org.statport.nag.correlation;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;

import org.statport.engine.correlation.NearestCorrelation;
import org.statport.engine.correlation.NearestCorrelation.Ending;
import org.statport.engine.data.Matrix;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g02aac}. */
public final class NearestMatrix {
    public static final NagRoutine G02AAC = new NagRoutine("g02aac nag_correg_corrmat_nearest nag_nearest_correlation",
            """
                    Nag_OrderType order, double g[], Integer pdg, Integer n, double errtol, Integer maxits,
                    Integer maxit, double x[], Integer pdx, Integer *iter, Integer *feval, double *nrmgrd""",
            NearestMatrix::run).withPlainCodes().checkedBy(TEXT, R).assuming("g02aac");

    private static final double MACHINE_PRECISION = Math.ulp(1.0) / 2;

    private NearestMatrix() {}

    private static void run(NagCall call) {
        int n = call.atLeast("n", 1);
        int pdx = call.atLeast("pdx", n, "n");
        double[][] g = symmetrised(call.finite("g", call.ordered("g", n, n, "pdg")));
        call.reserve("x", NagCall.span(n, n, pdx));
        double errtol = call.finiteReal("errtol");
        double tolerance = errtol > 0 ? errtol : n * Math.sqrt(MACHINE_PRECISION);
        int maxits = call.integer("maxits");
        int maxit = call.integer("maxit");
        NearestCorrelation nearest = new NearestCorrelation(g, tolerance, maxits > 0 ? maxits : 2 * n,
                maxit > 0 ? maxit : 200);
        if (nearest.ending() == Ending.OVERFLOW) {
            throw new NagException(NE_EIGENPROBLEM, 4,
                    "the elements of g are so large that the squares of its eigenvalues overflow.");
        }
        // Both are symmetric, so the order of storage does not matter.
        call.put("g", g, call.integer("pdg"));
        call.put("x", nearest.matrix(), pdx);
        call.putValue("iter", nearest.steps());
        call.putValue("feval", nearest.evaluations());
        call.putReal("nrmgrd", nearest.gradientNorm());
        String shortfall = "the gradient's norm is " + nearest.gradientNorm() + ", above the tolerance of " + tolerance
                + ". x is a correlation matrix, but may not be the nearest.";
        if (nearest.ending() == Ending.STEP_LIMIT) {
            call.warn(NE_CONVERGENCE, 2, "after " + nearest.steps() + " Newton steps " + shortfall);
        } else if (nearest.ending() == Ending.ROUNDING) {
            call.warn(NE_MACHINE_PREC, 3, "rounding errors stop all progress where " + shortfall);
        }
    }

    private static double[][] symmetrised(Matrix given) {
        double[][] g = new double[given.rows()][given.rows()];
        for (int i = 0; i < g.length; i++) {
            for (int j = 0; j < g.length; j++) {
                g[i][j] = i == j ? 1 : given.get(i, j) / 2 + given.get(j, i) / 2;
            }
        }
        return g;
    }
}
