package org.statport.nag.distribution;

import static org.statport.call.Evidence.MPMATH;
import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.distribution.Domains.*;

import org.statport.call.Formula;
import org.statport.engine.distribution.BetaDistribution;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.distribution.GammaDistribution;
import org.statport.engine.distribution.Normal;
import org.statport.engine.distribution.StudentT;
import org.statport.nag.call.NagScalarRoutine;

/** The quantiles of continuous variables. */
public final class Deviates {
    public static final NagScalarRoutine G01CEC = declare("g01cec nag_deviates_normal_dist", "double p",
            Formula.of(p -> Normal.quantile(probability(p)))).checkedBy(MPMATH);
    public static final NagScalarRoutine G01FAC = declare("g01fac nag_stat_inv_cdf_normal nag_deviates_normal",
            "Nag_TailProbability tail, double p", Formula.of(Deviates::normal));
    public static final NagScalarRoutine G01FBC = declare("g01fbc nag_stat_inv_cdf_students_t nag_deviates_students_t",
            "Nag_TailProbability tail, double p, double df", Formula.of(Deviates::studentT));
    public static final NagScalarRoutine G01FCC = declare("g01fcc nag_stat_inv_cdf_chisq nag_deviates_chi_sq",
            "double p, double df", Formula.of((p, df) -> inRange(p,
                    GammaDistribution.chiSquaredQuantile(probabilityOrZero(p), 1 - p, positive("df", df)))));
    public static final NagScalarRoutine G01FDC = declare("g01fdc nag_stat_inv_cdf_f nag_deviates_f_dist",
            "double p, double df1, double df2", Formula.of((p, df1, df2) -> inRange(p,
                    FDistribution.quantile(probabilityOrZero(p), 1 - p, notTiny("df1", df1), notTiny("df2", df2)))));
    public static final NagScalarRoutine G01FEC = declare("g01fec nag_stat_inv_cdf_beta nag_deviates_beta",
            "double p, double a, double b, double tol",
            Formula.of((p, a, b) -> BetaDistribution.quantile(fraction("p", p), betaShape("a", a), betaShape("b", b))));
    public static final NagScalarRoutine G01FFC = declare("g01ffc nag_stat_inv_cdf_gamma nag_deviates_gamma_dist",
            "double p, double a, double b, double tol", Formula.of((p, a, b) -> inRange(p,
                    positive("b", b) * GammaDistribution.quantile(probabilityOrZero(p), 1 - p, upToMillion("a", a)))));
    public static final NagScalarRoutine G01FMC = declare(
            "g01fmc nag_stat_inv_cdf_studentized_range nag_deviates_studentized_range",
            "double p, double v, Integer ir",
            Formula.of((p, v, ir) -> studentizedRange(v, ir)
                    .quantile(require(p > 0 && p < 1, NE_REAL, "p", p, "lie strictly between 0 and 1"), 1 - p)))
            .checkedBy(TEXT, R);

    private Deviates() {}

    private static double normal(double tail, double p) {
        probability(p);
        return switch (tail(tail)) {
            case Nag_LowerTail -> Normal.quantile(p);
            case Nag_UpperTail -> negated(Normal.quantile(p));
            case Nag_TwoTailSignif -> Normal.absoluteQuantile(1 - p, p);
            default -> Normal.absoluteQuantile(p, 1 - p);
        };
    }

    private static double studentT(double tail, double p, double df) {
        probability(p);
        atLeastOne("df", df);
        return inRange(p, switch (tail(tail)) {
            case Nag_LowerTail -> StudentT.quantile(p, df);
            case Nag_UpperTail -> negated(StudentT.quantile(p, df));
            case Nag_TwoTailSignif -> StudentT.absoluteQuantile(1 - p, p, df);
            default -> StudentT.absoluteQuantile(p, 1 - p, df);
        });
    }

    /** The median must not print as -0. */
    private static double negated(double deviate) {
        return 0 - deviate;
    }

    private static double inRange(double p, double deviate) {
        require(!Double.isInfinite(deviate), NE_PROBAB_CLOSE_TO_TAIL, "p", p,
                "be far enough from 0 and 1 for the deviate to fit in a double");
        return deviate;
    }
}
