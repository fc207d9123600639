package org.statport.nag.distribution;

import static org.statport.nag.NagCode.*;
import static org.statport.nag.distribution.Domains.*;

import org.statport.call.Formula;
import org.statport.engine.distribution.Normal;
import org.statport.engine.distribution.SpecialFunctions;
import org.statport.nag.call.NagScalarRoutine;

/** The routines of chapters S14 and S15. */
public final class GammaAndErrorFunctions {
    public static final NagScalarRoutine S14AAC = declare("s14aac nag_specfun_gamma nag_gamma", "double x",
            Formula.of(GammaAndErrorFunctions::gamma));
    public static final NagScalarRoutine S14ABC = declare("s14abc nag_specfun_gamma_log_real nag_log_gamma", "double x",
            Formula.of(GammaAndErrorFunctions::logGamma));
    public static final NagScalarRoutine S15ABC = declare("s15abc nag_specfun_cdf_normal nag_cumul_normal", "double x",
            Formula.of(Normal::lowerTail)).withoutFail();
    public static final NagScalarRoutine S15ACC = declare("s15acc nag_specfun_compcdf_normal nag_cumul_normal_complem",
            "double x", Formula.of(x -> Normal.lowerTail(-x))).withoutFail();
    public static final NagScalarRoutine S15ADC = declare("s15adc nag_specfun_erfc_real nag_erfc", "double x",
            Formula.of(SpecialFunctions::erfc)).withoutFail();
    public static final NagScalarRoutine S15AEC = declare("s15aec nag_specfun_erf_real nag_erf", "double x",
            Formula.of(SpecialFunctions::erf)).withoutFail();

    private GammaAndErrorFunctions() {}

    private static double gamma(double x) {
        require(x >= 0 || x != Math.rint(finite("x", x)), NE_REAL_ARG_NEG_INT, "x", x, "not be a negative integer");
        double gamma = SpecialFunctions.gamma(x);
        require(Math.abs(x) > 0.5 || Double.isFinite(gamma), NE_REAL_ARG_TOO_SMALL, "x", x,
                "be far enough from 0 for the result to fit in a double");
        require(Double.isFinite(gamma), NE_REAL_ARG_GT, "x", x, "be at most 171.62, or the result overflows");
        require(Math.abs(gamma) >= Double.MIN_NORMAL, NE_REAL_ARG_LT, "x", x,
                "not be so negative that the result underflows");
        return gamma;
    }

    private static double logGamma(double x) {
        double logarithm = SpecialFunctions.logGamma(aboveZero("x", x));
        require(Double.isFinite(logarithm), NE_REAL_ARG_GT, "x", x, "be at most 2.55e305, or the result overflows");
        return logarithm;
    }
}
