package org.statport.nag;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.nag.summary.FitTests;
import org.statport.nag.summary.NormalityTests;

/**
 * Chapter G08, nonparametric statistics: the tests of fit. The {@linkplain org.statport.nag package} describes arrays
 * and errors.
 *
 * <pre>{@code
 * Ref<Double> mean = new Ref<>(), variance = new Ref<>(), a2 = new Ref<>(), adjusted = new Ref<>(), p = new Ref<>();
 * G08.g08ckc(y.length, false, y, mean, variance, a2, adjusted, p, null);   // is y normal?
 * }</pre>
 */
public final class G08 {
    private G08() {}

    /**
     * Performs the Kolmogorov-Smirnov test of a sample against a distribution: {@index nag_nonpar_test_ks_1sample},
     * formerly {@index nag_1_sample_ks_test}. Up to n = 100 a one-sided p is exact, and a two-sided one is twice that
     * but at most 1, which overstates a large p. For more values p is the limit as n grows.
     *
     * <p>No allowance is made for estimated parameters, which make p too large; nor for the steps of a discrete
     * distribution, which inflate D⁻ and D and make their p too small.
     *
     * <p>The uniform distribution is estimated by the extremes, and the others by matching the mean and, with two
     * unknowns, the variance with divisor n - 1. The first parameter of the binomial and negative binomial is always
     * given.
     *
     * <p>Example: {@code nag/G08cbc.java}.
     *
     * @param n the number of values, at least 3
     * @param x the values, in any order
     * @param dist uniform, normal, gamma, beta, binomial, exponential, Poisson, negative binomial or generalized Pareto
     * @param par in or out: its one or two parameters, as {@link Distributions} lists them
     * @param estima whether par is given or estimated
     * @param ntype which of D, D⁺ and D⁻ is tested
     * @param d out: that statistic
     * @param z out: d √n
     * @param p out: the probability of a larger one
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_BAD_PARAM} for another
     *     distribution; {@code NE_G08CB_PARAM} for a parameter out of range; {@code NE_G08CB_SAMPLE} for a value
     *     outside the support; {@code NE_G08CB_VARIANCE} if the sample gives no estimates
     */
    public static void g08cbc(int n, double[] x, Distributions dist, double[] par, ParaEstimates estima,
            TestStatistics ntype, Ref<Double> d, Ref<Double> z, Ref<Double> p, @Nullable NagError fail) {
        FitTests.G08CBC.call(fail, n, x, dist, par, estima, ntype, d, z, p);
    }

    /**
     * Performs the chi-squared test of fit on counts in classes: {@index nag_nonpar_test_chisq}, formerly
     * {@index nag_chi_sq_goodness_of_fit_test}. The first and last classes are open-ended, as {@link G01#g01aec g01aec}
     * makes them.
     *
     * <p>Example: {@code nag/G08cgc.java}.
     *
     * @param nclass the number of classes, at least 2
     * @param ifreq the count in each, at least 0
     * @param cint the nclass - 1 boundaries, in increasing order; not read for {@code Nag_UserProb}
     * @param dist normal, uniform, exponential, chi-squared, gamma or {@code Nag_UserProb}
     * @param par its parameters, as {@link Distributions} lists them
     * @param npest how many parameters the caller estimated, from 0 to nclass - 2
     * @param prob for {@code Nag_UserProb} alone, the probability of each class
     * @param chisq out: the statistic
     * @param p out: its upper tail
     * @param ndf out: its degrees of freedom, nclass - 1 - npest
     * @param eval out: the expected count in each class
     * @param chisqi out: each class's term, (ifreq - eval)²/eval; 0 if both are 0
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_BAD_PARAM} for another
     *     distribution; {@code NE_INT_2} for npest; {@code NE_INT_ARRAY_CONS} for ifreq;
     *     {@code NE_NOT_STRICTLY_INCREASING} for cint, or {@code NE_REAL_ARRAY_CONS} if it leaves the support;
     *     {@code NE_ARRAY_CONS} for par; {@code NE_ARRAY_INPUT} unless prob is positive, and {@code NE_G08CG_SUM}
     *     unless it adds up to 1; {@code NE_G08CG_FREQ} for a count where none is expected; the warning
     *     {@code NE_G08CG_CLASS_VAL} for an expected count below 1
     */
    public static void g08cgc(int nclass, int[] ifreq, double @Nullable [] cint, Distributions dist,
            double @Nullable [] par, int npest, double @Nullable [] prob, Ref<Double> chisq, Ref<Double> p,
            Ref<Integer> ndf, double[] eval, double[] chisqi, @Nullable NagError fail) {
        FitTests.G08CGC.call(fail, nclass, ifreq, cint, dist, par, npest, prob, chisq, p, ndf, eval, chisqi);
    }

    /**
     * Performs the Anderson-Darling test of normality, with the mean and variance estimated:
     * {@index nag_nonpar_gofstat_anddar_normal}, formerly {@index nag_anderson_darling_normal_prob}. The p-value is by
     * the formulas of D'Agostino and Stephens (1986), which are rough for a very small sample or a very small p. It is
     * 0 from aa2 = 153.5 on, where they turn upwards.
     *
     * <p>Example: {@code nag/G08ckc.java}.
     *
     * @param n the number of values, at least 2
     * @param issort true to state that y ascends
     * @param y the values
     * @param ybar out: their mean
     * @param yvar out: their variance, with divisor n - 1
     * @param a2 out: the statistic A²
     * @param aa2 out: A² (1 + 0.75/n + 2.25/n²)
     * @param p out: the probability of a larger one
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for n;
     *     {@code NE_NOT_INCREASING} if issort is untrue; {@code NE_ALL_ELEMENTS_EQUAL}
     */
    public static void g08ckc(int n, boolean issort, double[] y, Ref<Double> ybar, Ref<Double> yvar, Ref<Double> a2,
            Ref<Double> aa2, Ref<Double> p, @Nullable NagError fail) {
        NormalityTests.G08CKC.call(fail, n, issort, y, ybar, yvar, a2, aa2, p);
    }
}
