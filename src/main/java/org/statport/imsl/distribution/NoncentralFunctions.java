package org.statport.imsl.distribution;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.MPMATH;
import static org.statport.imsl.distribution.Domains.*;

import org.statport.call.Formula;
import org.statport.engine.distribution.Noncentral;
import org.statport.engine.distribution.NoncentralT;
import org.statport.imsl.call.ImslScalarRoutine;

/** The noncentral t, chi-squared and F distributions. */
public final class NoncentralFunctions {
    public static final ImslScalarRoutine NON_CENTRAL_T_CDF = declare("non_central_t_cdf",
            "float t, int df, float delta",
            Formula.of((t, df, delta) -> NoncentralT.lowerTail(point("t", t), count("df", df, 1), shift(delta))));
    public static final ImslScalarRoutine NON_CENTRAL_T_INV_CDF = declare("non_central_t_inv_cdf",
            "float p, int df, float delta",
            Formula.of((p, df, delta) -> NoncentralT.quantile(probability(p), count("df", df, 1), shift(delta))))
            .checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine NON_CENTRAL_T_PDF = declare("non_central_t_pdf",
            "float x, float df, float delta",
            Formula.of((x, df, delta) -> NoncentralT.density(point("x", x), shape("df", df), shift(delta))));
    public static final ImslScalarRoutine NON_CENTRAL_CHI_SQ = declare("non_central_chi_sq",
            "float chi_squared, float df, float delta", Formula.of((x, df, delta) -> Noncentral
                    .chiSquaredTail(point("chi_squared", x), shape("df", df), noncentrality("delta", delta), false)));
    public static final ImslScalarRoutine NON_CENTRAL_CHI_SQ_INV = declare("non_central_chi_sq_inv",
            "float p, float df, float delta", Formula.of(NoncentralFunctions::chiSquaredQuantile))
            .checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine NON_CENTRAL_CHI_SQ_PDF = declare("non_central_chi_sq_pdf",
            "float x, float df, float lambda", Formula.of((x, df, lambda) -> Noncentral.chiSquaredDensity(point("x", x),
                    shape("df", df), noncentrality("lambda", lambda))));
    public static final ImslScalarRoutine NON_CENTRAL_F_CDF = declare("non_central_F_cdf",
            "float f, float df_numerator, float df_denominator, float lambda",
            Formula.of((f, m, n, lambda) -> Noncentral.fTail(point("f", f), shape("df_numerator", m),
                    fDf("df_denominator", n), noncentrality("lambda", lambda), false)));
    public static final ImslScalarRoutine NON_CENTRAL_F_INVERSE_CDF = declare("non_central_F_inverse_cdf",
            "float p, float df_numerator, float df_denominator, float lambda",
            Formula.of((p, m, n, lambda) -> Noncentral.fQuantile(
                    require(p >= 0 && p < 1, "p", p, "be at least 0 and below 1"), shape("df_numerator", m),
                    fDf("df_denominator", n), noncentrality("lambda", lambda))));
    public static final ImslScalarRoutine NON_CENTRAL_F_PDF = declare("non_central_F_pdf",
            "float f, float df_numerator, float df_denominator, float lambda",
            Formula.of((f, m, n, lambda) -> Noncentral.fDensity(point("f", f), shape("df_numerator", m),
                    fDf("df_denominator", n), noncentrality("lambda", lambda))));

    private NoncentralFunctions() {}

    private static double chiSquaredQuantile(double p, double df, double delta) {
        double mean = shape("df", df) + noncentrality("delta", delta);
        require(mean <= 200_000, "df + delta", mean, "be at most 200000");
        return Noncentral.chiSquaredQuantile(probability(p), df, delta);
    }

    private static double noncentrality(String name, double value) {
        return require(value >= 0 && value <= Noncentral.MOST_NONCENTRALITY, name, value, "be from 0 to 1e10");
    }

    private static double shift(double delta) {
        return require(Math.abs(delta) <= NoncentralT.MOST_SHIFT, "delta", delta, "be from -1e5 to 1e5");
    }
}
