package org.statport.nag.correlation;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.stream.IntStream;
import org.statport.call.Precision;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Triangles;
import org.statport.engine.summary.PartialCovariances;
import org.statport.engine.summary.RankCorrelations;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Packed;
import org.statport.nag.call.Selection;

/** {@code g02brc}, {@code g02bwc} and {@code g02byc}. */
public final class Correlations {
    public static final NagRoutine G02BRC = new NagRoutine(
            "g02brc nag_correg_coeffs_kspearman_miss_case nag_ken_spe_corr_coeff", """
                    Integer n, Integer m, const double x[], Integer tdx, const Integer svar[], const Integer sobs[],
                    double corr[], Integer tdc""", Correlations::ofRanks).checkedBy(TEXT, R).assuming("Correlations");
    public static final NagRoutine G02BWC = new NagRoutine("g02bwc nag_correg_ssqmat_to_corrmat nag_cov_to_corr",
            "Integer m, double r[]", Correlations::ofCrossProducts).withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Correlations");
    public static final NagRoutine G02BYC = new NagRoutine("g02byc nag_correg_corrmat_partial nag_partial_corr", """
            Integer m, Integer ny, Integer nx, const Integer sz[], const double r[], Integer tdr, double p[],
            Integer tdp""", Correlations::partial).checkedBy(TEXT, R).assuming("Correlations");

    private static final double TOLERANCE = 100 * Precision.DOUBLE.epsilon();

    private Correlations() {}

    private static void ofRanks(NagCall call) {
        int n = call.atLeast("n", 2);
        int m = call.atLeast("m", 2);
        Matrix all = call.matrix("x", n, m, call.atLeast("tdx", m, "m"));
        int stride = call.atLeast("tdc", m, "m");
        Matrix x = all.select(selected(call, "svar", m, 1, NE_SVAR_LOW));
        int[] rows = selected(call, "sobs", n, 2, NE_SOBS_LOW);
        int k = x.columns();
        call.reserve("corr", NagCall.span(k, k, stride));
        double[][] variables = new double[k][rows.length];
        for (int i = 0; i < rows.length; i++) {
            call.requireFiniteRow("x", x, rows[i]);
            for (int j = 0; j < k; j++) {
                variables[j][i] = x.get(rows[i], j);
            }
        }
        RankCorrelations ranks = new RankCorrelations(variables);
        double[][] result = ranks.spearman();
        for (int j = 0; j < k; j++) {
            for (int earlier = 0; earlier < j; earlier++) {
                result[j][earlier] = ranks.kendall(j, earlier);
            }
            result[j][j] = 1;
            if (ranks.isConstant(j)) {
                call.warn(NE_VAR_EQ_ZERO, 5,
                        "column " + x.position(j) + " of x is constant, so its correlations are set to 0.");
            }
        }
        call.put("corr", result, stride);
    }

    private static int[] selected(NagCall call, String name, int length, int fewest, NagCode ifTooFew) {
        if (!call.has(name)) {
            return IntStream.range(0, length).toArray();
        }
        int[] chosen = Selection.where(call.integersWithin(name, length, 0, Integer.MAX_VALUE, NE_INT_ARRAY_1, 2),
                flag -> flag > 0);
        if (chosen.length < fewest) {
            throw error(ifTooFew, 3, "the number of positive elements of " + name, chosen.length,
                    "be at least " + fewest);
        }
        return chosen;
    }

    private static void ofCrossProducts(NagCall call) {
        double[][] matrix = Packed.read(call, "r", call.atLeast("m", 1));
        double[] squares = Triangles.diagonal(matrix);
        for (int j = 0; j < squares.length; j++) {
            if (squares[j] <= 0) {
                call.warn(NE_ZERO_VARIANCE, 2, "variable " + j + ", counting from 0, has the sum of squares "
                        + squares[j] + ", so its correlations are set to 0.");
            }
            for (int k = 0; k <= j; k++) {
                double r = squares[j] > 0 && squares[k] > 0
                        ? PartialCovariances.correlation(matrix[j][k], squares[j], squares[k])
                        : 0;
                // Only rounding error is hidden: more than that shows that the matrix was indefinite.
                matrix[j][k] = Math.abs(r) > 1 && Math.abs(r) < 1 + TOLERANCE ? Math.signum(r) : r;
            }
        }
        call.put("r", Packed.of(matrix));
    }

    private static void partial(NagCall call) {
        int m = call.atLeast("m", 3);
        int free = call.atLeast("ny", 2);
        int fixed = call.atLeast("nx", 1);
        if ((long) free + fixed > m) {
            throw error(NE_3_INT_ARG_CONS, 1, "ny + nx", (long) free + fixed, "not exceed m, which is " + m);
        }
        Matrix r = call.matrix("r", m, m, call.atLeast("tdr", m, "m"));
        int stride = call.atLeast("tdp", free, "ny");
        int[] roles = call.integers("sz", m);
        int[] ys = Selection.where(roles, role -> role < 0);
        int[] xs = Selection.where(roles, role -> role > 0);
        if (ys.length != free) {
            throw error(NE_BAD_NY_SET, 2, "ny", free, "count the negative elements of sz: " + ys.length);
        }
        if (xs.length != fixed) {
            throw error(NE_BAD_NX_SET, 2, "nx", fixed, "count the positive elements of sz: " + xs.length);
        }
        int[] variables = IntStream.concat(IntStream.of(xs), IntStream.of(ys)).toArray();
        PartialCovariances partial = PartialCovariances.of(call.finiteUpperTriangle("r", r, variables), fixed,
                TOLERANCE);
        if (partial == null || partial.rank() < fixed) {
            throw new NagException(NE_COR_MAT_RANK, 3,
                    "the matrix of the x variables in r is "
                            + (partial == null ? "indefinite" : "of rank " + partial.rank())
                            + "; it must be positive definite.");
        }
        if (!partial.isConsistent() || partial.hasZeroVariance()) {
            throw new NagException(NE_COR_MAT_POSDEF, 4,
                    "a partial variance is not positive, or a partial correlation exceeds 1; "
                            + "r must be positive definite.");
        }
        double[][] result = new double[free][free];
        for (int j = 0; j < free; j++) {
            for (int k = 0; k < free; k++) {
                result[j][k] = k > j ? partial.correlation(j, k) : partial.covariance(j, k);
            }
        }
        call.put("p", result, stride);
    }
}
