package org.statport.imsl.distribution;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.MPMATH;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.call.ImslScalarRoutine.note;
import static org.statport.imsl.distribution.Domains.*;

import org.statport.call.Formula;
import org.statport.engine.distribution.BetaDistribution;
import org.statport.engine.distribution.BivariateNormal;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.distribution.GammaDistribution;
import org.statport.engine.distribution.Normal;
import org.statport.engine.distribution.StudentT;
import org.statport.imsl.call.ImslScalarRoutine;

/** The normal, t, F, chi-squared, gamma and beta distributions. */
public final class ContinuousFunctions {
    public static final ImslScalarRoutine NORMAL_CDF = declare("normal_cdf", "float x",
            Formula.of(x -> Normal.lowerTail(point("x", x)))).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine NORMAL_INVERSE_CDF = declare("normal_inverse_cdf", "float p",
            Formula.of(p -> Normal.quantile(probability(p))));
    public static final ImslScalarRoutine BIVARIATE_NORMAL_CDF = declare("bivariate_normal_cdf",
            "float x, float y, float rho", Formula.of((x, y, rho) -> BivariateNormal.lowerTail(point("x", x),
                    point("y", y), require(Math.abs(rho) <= 1, "rho", rho, "be from -1 to 1"))))
            .checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine T_CDF = declare("t_cdf", "float t, float df",
            Formula.of((t, df) -> StudentT.lowerTail(point("t", t), tDf(df)))).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine COMPLEMENTARY_T_CDF = declare("complementary_t_cdf", "float t, float df",
            Formula.of((t, df) -> StudentT.lowerTail(-point("t", t), tDf(df))));
    public static final ImslScalarRoutine T_INVERSE_CDF = declare("t_inverse_cdf", "float p, float df",
            Formula.of((p, df) -> StudentT.quantile(probability(p), tDf(df)))).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine F_CDF = declare("F_cdf", "float f, float df_numerator, float df_denominator",
            Formula.of((f, m, n) -> FDistribution.tail(point("f", f), fDf("df_numerator", m), fDf("df_denominator", n),
                    false)))
            .checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine COMPLEMENTARY_F_CDF = declare("complementary_F_cdf",
            "float f, float df_numerator, float df_denominator", Formula.of((f, m, n) -> FDistribution
                    .tail(point("f", f), fDf("df_numerator", m), fDf("df_denominator", n), true)));
    public static final ImslScalarRoutine F_INVERSE_CDF = declare("F_inverse_cdf",
            "float p, float df_numerator, float df_denominator", Formula.of((p, m, n) -> FDistribution
                    .quantile(probability(p), 1 - p, fDf("df_numerator", m), fDf("df_denominator", n))));
    public static final ImslScalarRoutine CHI_SQUARED_CDF = declare("chi_squared_cdf", "float chi_squared, float df",
            Formula.of((x, df) -> gammaTail("chi_squared", x, 2, positive("df", df) / 2, false)));
    public static final ImslScalarRoutine COMPLEMENTARY_CHI_SQUARED_CDF = declare("complementary_chi_squared_cdf",
            "float chi_squared, float df",
            Formula.of((x, df) -> gammaTail("chi_squared", x, 2, positive("df", df) / 2, true)));
    public static final ImslScalarRoutine CHI_SQUARED_INVERSE_CDF = declare("chi_squared_inverse_cdf",
            "float p, float df",
            Formula.of((p, df) -> GammaDistribution.chiSquaredQuantile(probability(p), 1 - p, positive("df", df))));
    public static final ImslScalarRoutine GAMMA_CDF = declare("gamma_cdf", "float x, float a",
            Formula.of((x, a) -> gammaTail("x", x, 1, positive("a", a), false))).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine GAMMA_INVERSE_CDF = declare("gamma_inverse_cdf", "float p, float a",
            Formula.of((p, a) -> GammaDistribution.quantile(probability(p), 1 - p, positive("a", a))));
    public static final ImslScalarRoutine BETA_CDF = declare("beta_cdf", "float x, float pin, float qin",
            Formula.of((x, a, b) -> BetaDistribution.tail(point("x", x), shape("pin", a), shape("qin", b), false)))
            .checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine BETA_INVERSE_CDF = declare("beta_inverse_cdf",
            "float p, float pin, float qin",
            Formula.of((p, a, b) -> BetaDistribution.quantile(probability(p), shape("pin", a), shape("qin", b))))
            .checkedBy(FIGURES, MPMATH);

    private ContinuousFunctions() {}

    private static double tDf(double df) {
        return require(df >= 1, "df", df, "be at least 1");
    }

    private static double gammaTail(String name, double x, double scale, double shape, boolean upper) {
        if (point(name, x) < 0) {
            throw note(upper ? 1 : 0, IMSLS_ARG_LESS_THAN_ZERO, name + " is " + x + ", and no value lies below 0.");
        }
        return GammaDistribution.tail(x / scale, shape, upper);
    }
}
