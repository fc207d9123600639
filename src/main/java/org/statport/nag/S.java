package org.statport.nag;

import org.jspecify.annotations.Nullable;
import org.statport.nag.distribution.GammaAndErrorFunctions;

/**
 * Chapter S, special functions: those that statistics needs. After an error a function returns 0; one that takes a
 * {@link NagError} gives {@code NE_REAL} for NaN.
 *
 * <pre>{@code
 * double logFactorial = S.s14abc(n + 1, null);
 * double upperTail = S.s15acc(20);   // 2.754e-89
 * }</pre>
 */
public final class S {
    private S() {}

    /**
     * Returns Γ(x): {@index nag_specfun_gamma}, formerly {@index nag_gamma}.
     *
     * <p>Example: {@code nag/S14aac.java}.
     *
     * @param x neither 0 nor a negative integer
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_REAL_ARG_GT} where Γ overflows, from
     *     171.63; {@code NE_REAL_ARG_LT} where it underflows, below -170; {@code NE_REAL_ARG_TOO_SMALL} at 0, or so
     *     near it that Γ overflows; and {@code NE_REAL_ARG_NEG_INT}
     */
    public static double s14aac(double x, @Nullable NagError fail) {
        return GammaAndErrorFunctions.S14AAC.at(fail, x);
    }

    /**
     * Returns ln Γ(x): {@index nag_specfun_gamma_log_real}, formerly {@index nag_log_gamma}.
     *
     * <p>Example: {@code nag/S14abc.java}.
     *
     * @param x above 0
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_REAL_ARG_LE}; and {@code
     *     NE_REAL_ARG_GT} where the result overflows, from 2.56e305
     */
    public static double s14abc(double x, @Nullable NagError fail) {
        return GammaAndErrorFunctions.S14ABC.at(fail, x);
    }

    /**
     * Returns Φ(x), the distribution function of the standard normal: {@index nag_specfun_cdf_normal}, formerly {@index
     * nag_cumul_normal}.
     *
     * <p>Example: {@code nag/S15abc.java}.
     *
     * @param x the point; NaN gives NaN
     */
    public static double s15abc(double x) {
        return GammaAndErrorFunctions.S15ABC.at(null, x);
    }

    /**
     * Returns 1 - Φ(x), without cancellation: {@index nag_specfun_compcdf_normal}, formerly {@index
     * nag_cumul_normal_complem}.
     *
     * <p>Example: {@code nag/S15acc.java}.
     *
     * @param x the point; NaN gives NaN
     */
    public static double s15acc(double x) {
        return GammaAndErrorFunctions.S15ACC.at(null, x);
    }

    /**
     * Returns 1 - erf(x), without cancellation: {@index nag_specfun_erfc_real}, formerly {@index nag_erfc}.
     *
     * <p>Example: {@code nag/S15adc.java}.
     *
     * @param x the point; NaN gives NaN
     */
    public static double s15adc(double x) {
        return GammaAndErrorFunctions.S15ADC.at(null, x);
    }

    /**
     * Returns erf(x), 2 / √π times the integral of exp(-t²) from 0 to x: {@index nag_specfun_erf_real}, formerly
     * {@index nag_erf}.
     *
     * <p>Example: {@code nag/S15aec.java}.
     *
     * @param x the point; NaN gives NaN
     */
    public static double s15aec(double x) {
        return GammaAndErrorFunctions.S15AEC.at(null, x);
    }
}
