package org.statport.nag.regression;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.function.BiFunction;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.Covariance;
import org.statport.engine.fit.SingularDecomposition;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Packed;

/**
 * Constraints and estimable functions: {@code g02dkc} and {@code g02dnc}, which find P* in p, and {@code g02gkc} and
 * {@code g02gnc}, which find it in v.
 */
public final class LinearFunctions {
    public static final NagRoutine G02DKC = new NagRoutine(
            "g02dkc nag_correg_linregm_constrain nag_regsn_mult_linear_tran_model", """
                    Integer ip, Integer iconst, const double p[], const double c[], Integer tdc, double b[],
                    double rss, double df, double se[], double cov[]""",
            call -> constrain(call, "iconst", call.positive("rss") / call.positive("df"), SvdDetails::pStar))
            .checkedBy(TEXT, R)
            .assuming("q, p, com_ar")
            .passingOn("p");
    public static final NagRoutine G02GKC = new NagRoutine("g02gkc nag_correg_glm_constrain nag_glm_tran_model", """
            Integer ip, Integer nclin, const double v[], Integer tdv, const double c[], Integer tdc, double b[],
            double scale, double se[], double cov[]""",
            call -> constrain(call, "nclin", call.positive("scale"), SvdDetails::pStarInV)).checkedBy(TEXT, R)
            .assuming("q, p, com_ar")
            .passingOn("v");
    public static final NagRoutine G02DNC = new NagRoutine(
            "g02dnc nag_correg_linregm_estfunc nag_regsn_mult_linear_est_func", """
                    Integer ip, Integer rank, const double b[], const double cov[], const double p[],
                    const double f[], Nag_Boolean *est, double *stat, double *sestat, double *t, double tol""",
            call -> estimate(call, "t", SvdDetails::pStar)).checkedBy(TEXT, R)
            .assuming("q, p, com_ar", "Estimable functions")
            .passingOn("p");
    public static final NagRoutine G02GNC = new NagRoutine("g02gnc nag_correg_glm_estfunc nag_glm_est_func", """
            Integer ip, Integer rank, const double b[], const double cov[], const double v[], Integer tdv,
            const double f[], Nag_Boolean *est, double *stat, double *sestat, double *z, double tol""",
            call -> estimate(call, "z", SvdDetails::pStarInV)).checkedBy(TEXT, R)
            .assuming("q, p, com_ar", "Estimable functions")
            .passingOn("v");

    private LinearFunctions() {}

    private static void constrain(NagCall call, String countName, double variance,
            BiFunction<NagCall, Integer, double[][]> pStar) {
        int ip = call.atLeast("ip", 1);
        int count = call.above(countName, 0);
        if (count >= ip) {
            throw error(NE_2_INT_ARG_GE, 1, countName, count, "be less than ip, which is " + ip);
        }
        Matrix c = call.finite("c", call.matrix("c", ip, count, call.atLeast("tdc", count, countName)));
        SingularDecomposition svd = SvdDetails.restore(ip - count, pStar.apply(call, ip));
        double[][] projection = svd.projectionOnto(Matrices.transpose(c.toRows()));
        if (projection == null) {
            throw new NagException(NE_MAT_NOT_FULL_RANK, 2,
                    "c does not single out one solution; its ip - rank columns must.");
        }
        call.put("b", Matrices.times(projection, call.finiteVector("b", ip)));
        call.putCovariance(Covariance.of(Math.sqrt(variance), Matrices.times(projection, svd.inverseFactor())));
    }

    private static void estimate(NagCall call, String ratio, BiFunction<NagCall, Integer, double[][]> pStar) {
        int ip = call.atLeast("ip", 1);
        call.atLeast("rank", 1);
        int rank = call.atMost("rank", ip, "ip");
        double[] f = call.finiteVector("f", ip);
        double value = Triangles.dot(f, call.finiteVector("b", ip));
        double error = Math.sqrt(Matrices.variance(Packed.read(call, "cov", ip), f));
        double tolerance = call.finiteReal("tol") > 0 ? call.real("tol") : Math.sqrt(Math.ulp(1.0));
        boolean estimable = rank == ip || SvdDetails.restore(rank, pStar.apply(call, ip)).isEstimable(f, tolerance);
        call.putValue("est", estimable);
        if (!estimable) {
            return;
        }
        call.putReal("stat", value);
        call.putReal("sestat", error);
        if (error == 0) {
            call.warn(NE_STDES_ZERO, 3, "the standard error of the function is 0, so there is no " + ratio + ".");
            return;
        }
        call.putReal(ratio, value / error);
        if (rank == ip) {
            call.warn(NE_RANK_EQ_IP, 2, "rank equals ip, so every function is estimable.");
        }
    }
}
