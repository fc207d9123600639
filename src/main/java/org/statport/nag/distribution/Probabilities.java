package org.statport.nag.distribution;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.distribution.Domains.*;

import org.statport.call.Formula;
import org.statport.engine.distribution.BetaDistribution;
import org.statport.engine.distribution.BivariateNormal;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.distribution.GammaDistribution;
import org.statport.engine.distribution.Noncentral;
import org.statport.engine.distribution.NoncentralT;
import org.statport.engine.distribution.Normal;
import org.statport.engine.distribution.StudentT;
import org.statport.engine.inference.DurbinWatson;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.NagScalarRoutine;

/** The distribution functions of continuous variables, and the normal density. */
public final class Probabilities {
    public static final NagScalarRoutine G01EAC = declare("g01eac nag_stat_prob_normal nag_prob_normal",
            "Nag_TailProbability tail, double x", Formula.of(Probabilities::normal));
    public static final NagScalarRoutine G01EBC = declare("g01ebc nag_stat_prob_students_t nag_prob_students_t",
            "Nag_TailProbability tail, double t, double df", Formula.of(Probabilities::studentT));
    public static final NagScalarRoutine G01ECC = declare("g01ecc nag_stat_prob_chisq nag_prob_chi_sq",
            "Nag_TailProbability tail, double x, double df", Formula.of((tail, x, df) -> GammaDistribution
                    .chiSquaredTail(notNegative("x", x), positive("df", df), isUpper(tail))));
    public static final NagScalarRoutine G01EDC = declare("g01edc nag_stat_prob_f nag_prob_f_dist",
            "Nag_TailProbability tail, double f, double df1, double df2",
            Formula.of((tail, f, df1, df2) -> FDistribution.tail(notNegative("f", f), notTiny("df1", df1),
                    notTiny("df2", df2), isUpper(tail))));
    public static final NagScalarRoutine G01EEC = declare("g01eec nag_stat_prob_beta nag_prob_beta_dist",
            "double x, double a, double b, double tol, double *p, double *q, double *pdf",
            Formula.ofOutputs(betaTail(false), betaTail(true), Formula.of(
                    (x, a, b) -> BetaDistribution.density(fraction("x", x), betaShape("a", a), betaShape("b", b)))));
    public static final NagScalarRoutine G01EFC = declare("g01efc nag_stat_prob_gamma nag_gamma_dist",
            "Nag_TailProbability tail, double g, double a, double b", Formula.of((tail, g, a, b) -> GammaDistribution
                    .tail(notNegative("g", g) / positive("b", b), positive("a", a), isUpper(tail))));
    public static final NagScalarRoutine G01EMC = declare(
            "g01emc nag_stat_prob_studentized_range nag_prob_studentized_range", "double q, double v, Integer ir",
            Formula.of((q, v, ir) -> studentizedRange(v, ir).lowerTail(require(q > 0, NE_REAL, "q", q, "be above 0"))))
            .checkedBy(TEXT, R);
    public static final NagRoutine G01EPC = new NagRoutine("g01epc nag_stat_prob_durbin_watson nag_prob_durbin_watson",
            "Integer n, Integer ip, double d, double *pdl, double *pdu", Probabilities::durbinWatson).withPlainCodes()
            .checkedBy(TEXT)
            .assuming("Distributions", "g02fcc");
    public static final NagScalarRoutine G01GBC = declare(
            "g01gbc nag_stat_prob_students_t_noncentral nag_prob_non_central_students_t",
            "double t, double df, double delta, double tol, Integer max_iter", Probabilities::noncentralT);
    public static final NagScalarRoutine G01GCC = declare(
            "g01gcc nag_stat_prob_chisq_noncentral nag_prob_non_central_chi_sq",
            "double x, double df, double lambda, double tol, Integer max_iter", Probabilities::noncentralChiSquared);
    public static final NagScalarRoutine G01GDC = declare(
            "g01gdc nag_stat_prob_f_noncentral nag_prob_non_central_f_dist",
            "double f, double df1, double df2, double lambda, double tol, Integer max_iter",
            Probabilities::noncentralF);
    public static final NagScalarRoutine G01HAC = declare(
            "g01hac nag_stat_prob_bivariate_normal nag_bivariate_normal_dist", "double x, double y, double rho",
            Formula.of(Probabilities::bivariateNormal));
    public static final NagScalarRoutine G01KAC = declare("g01kac nag_stat_pdf_normal nag_normal_pdf",
            "double x, double xmean, double xstd", Formula.of(Probabilities::normalDensity));

    private static final double MOST_F_NONCENTRALITY = -2 * StrictMath.log(Double.MIN_NORMAL);

    private Probabilities() {}

    private static double normal(double tail, double x) {
        point("x", x);
        return switch (tail(tail)) {
            case Nag_LowerTail -> Normal.lowerTail(x);
            case Nag_UpperTail -> Normal.lowerTail(-x);
            case Nag_TwoTailSignif -> Normal.absoluteTail(x, true);
            default -> Normal.absoluteTail(x, false);
        };
    }

    private static double studentT(double tail, double t, double df) {
        point("t", t);
        atLeastOne("df", df);
        return switch (tail(tail)) {
            case Nag_LowerTail -> StudentT.lowerTail(t, df);
            case Nag_UpperTail -> StudentT.lowerTail(-t, df);
            case Nag_TwoTailSignif -> StudentT.absoluteTail(t, df, true);
            default -> StudentT.absoluteTail(t, df, false);
        };
    }

    private static Formula betaTail(boolean upper) {
        return Formula
                .of((x, a, b) -> BetaDistribution.tail(fraction("x", x), betaShape("a", a), betaShape("b", b), upper));
    }

    private static void durbinWatson(NagCall call) {
        int ip = call.atLeast("ip", 1);
        DurbinWatson test = DurbinWatson.at(call.nonNegative("d"), call.atLeast("n", ip + 1L, "ip + 1"), ip);
        call.putReal("pdl", test.lowerBoundTail());
        call.putReal("pdu", test.upperBoundTail());
    }

    private static double noncentralT(double t, double df, double delta, double tol, double maxIter, double unused) {
        count(NE_INT_ARG_LT, "max_iter", maxIter, 1);
        require(Math.abs(delta) <= NoncentralT.MOST_SHIFT, delta < 0 ? NE_REAL_ARG_LT : NE_REAL_ARG_GT, "delta", delta,
                "be from -1e5 to 1e5");
        return NoncentralT.lowerTail(point("t", t), atLeastOne("df", df), delta);
    }

    private static double noncentralChiSquared(double x, double df, double lambda, double tol, double maxIter,
            double unused) {
        count(NE_INT_ARG_LT, "max_iter", maxIter, 1);
        finite("df", notNegative("df", df));
        require(notNegative("lambda", lambda) <= Noncentral.MOST_NONCENTRALITY, NE_REAL_ARG_GT, "lambda", lambda,
                "be at most 1e10");
        require(df > 0 || lambda > 0, NE_2_REAL_ARG_CONS, "lambda", lambda, "be above 0 if df is 0");
        return Noncentral.chiSquaredTail(notNegative("x", x), df, lambda, false);
    }

    private static double noncentralF(double f, double df1, double df2, double lambda, double tol, double maxIter) {
        count(NE_INT_ARG_LT, "max_iter", maxIter, 1);
        require(df1 > 0 && df1 <= MILLION, NE_REAL_ARG_CONS, "df1", df1, "be above 0 and at most 1e6");
        require(lambda >= 0 && lambda <= MOST_F_NONCENTRALITY, NE_REAL_ARG_CONS, "lambda", lambda,
                "be from 0 to 1416.79");
        return Noncentral.fTail(aboveZero("f", f), notTiny("df1", df1), notTiny("df2", df2), lambda, false);
    }

    private static double bivariateNormal(double x, double y, double rho) {
        require(Math.abs(rho) <= 1, rho < 0 ? NE_REAL_ARG_LT : NE_REAL_ARG_GT, "rho", rho, "be from -1 to 1");
        return BivariateNormal.lowerTail(point("x", x), point("y", y), rho);
    }

    private static double normalDensity(double x, double mean, double deviation) {
        double width = deviation * Normal.ROOT_TWO_PI;
        require(width > Double.MIN_NORMAL, NE_REAL, "xstd", deviation, "be above 8.9e-309");
        require(width < 1 / Double.MIN_NORMAL, NE_UNDERFLOW, "xstd", deviation, "be below 1.79e307");
        return Normal.density(point("x", x), finite("xmean", mean), deviation);
    }
}
