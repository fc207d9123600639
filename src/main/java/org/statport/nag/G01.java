package org.statport.nag;

import static org.statport.call.ScalarRoutine.ordinal;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.nag.distribution.Deviates;
import org.statport.nag.distribution.DiscreteProbabilities;
import org.statport.nag.distribution.Probabilities;
import org.statport.nag.summary.NormalityTests;
import org.statport.nag.summary.OrderStatistics;
import org.statport.nag.summary.SampleMoments;

/**
 * Chapter G01, simple calculations on statistical data. The {@linkplain org.statport.nag package} describes arrays and
 * errors.
 *
 * <pre>{@code
 * double p = G01.g01ebc(TailProbability.Nag_TwoTailSignif, 0.85, 20, null);   // 0.4054
 * double x = G01.g01fcc(0.01, 20, null);                                      // 8.260
 * }</pre>
 *
 * <p>The distribution functions are exact to 11 digits or more, however small a probability is, and do not imitate
 * NAG's approximations. After an error a function returns 0. The code for a real argument names the relation that it
 * must not have: {@code NE_REAL_ARG_LT}, {@code _LE}, {@code _GT} or {@code _GE}. An integer that is too small gives
 * {@code NE_INT_ARG_LT}, a tail that the routine lacks {@code NE_BAD_PARAM}, and NaN {@code NE_REAL}. A point may be
 * infinite; a parameter must be finite unless its description allows more. Those of the F and beta
 * distributions must be at least 1e-50.
 */
public final class G01 {
    private G01() {}

    /**
     * Computes the moments and extremes of a sample: {@index nag_summary_stats_1var}. The valid cases are those with a
     * positive weight. With W = Σw, the divisor is d = W - Σw²/W, which without weights is n - 1. NAG has withdrawn it
     * for {@link #g01atc g01atc}.
     *
     * <p>Example: {@code nag/G01aac.java}.
     *
     * @param n the number of values, at least 1
     * @param x the values
     * @param wt a weight w for each value, at least 0; null for all 1
     * @param nvalid out: the number of valid cases
     * @param xmean out: the mean, Σwx/W
     * @param xsd out: the standard deviation, √(Σw(x - xmean)²/d)
     * @param xskew out: Σw(x - xmean)³/(d xsd³); 0 if xsd is
     * @param xkurt out: Σw(x - xmean)⁴/(d xsd⁴) - 3; 0 if xsd is
     * @param xmin out: the least valid value
     * @param xmax out: the greatest
     * @param wsum out: W
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_LE} for n;
     *     {@code NE_REAL_ARG_LT} for a negative weight; {@code NE_CASES_ZERO} if no case is valid; the warning
     *     {@code NE_CASES_ONE} if one is
     */
    public static void g01aac(int n, double[] x, double @Nullable [] wt, Ref<Integer> nvalid, Ref<Double> xmean,
            Ref<Double> xsd, Ref<Double> xskew, Ref<Double> xkurt, Ref<Double> xmin, Ref<Double> xmax, Ref<Double> wsum,
            @Nullable NagError fail) {
        SampleMoments.G01AAC.call(fail, n, x, wt, nvalid, xmean, xsd, xskew, xkurt, xmin, xmax, wsum);
    }

    /**
     * Counts values in classes: {@index nag_stat_frequency_table}, formerly {@index nag_frequency_table}. A class
     * includes its lower boundary but not its upper one, and the first and last are open-ended. Computed boundaries are
     * evenly spaced, and reach 0.05% of the range beyond each extreme, so that the end classes are empty; a single one
     * lies midway between the extremes.
     *
     * <p>Example: {@code nag/G01aec.java}.
     *
     * @param n the number of values, at least 1
     * @param x the values
     * @param numClass the number of classes, with the two open ones; at least 2
     * @param classb whether cint is given or computed
     * @param cint in or out: the numClass - 1 boundaries, in increasing order
     * @param ifreq out: the numClass counts
     * @param xmin out: the least value
     * @param xmax out: the greatest
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_NOT_STRICTLY_INCREASING}
     *     for cint
     */
    public static void g01aec(int n, double[] x, int numClass, ClassBoundary classb, double[] cint, int[] ifreq,
            Ref<Double> xmin, Ref<Double> xmax, @Nullable NagError fail) {
        OrderStatistics.G01AEC.call(fail, n, x, numClass, classb, cint, ifreq, xmin, xmax);
    }

    /**
     * Computes Tukey's five-number summary: {@index nag_stat_five_point_summary}, formerly
     * {@index nag_5pt_summary_stats}. The hinges are the medians of the lower and upper halves, which share the middle
     * value if n is odd.
     *
     * <p>Example: {@code nag/G01alc.java}.
     *
     * @param n the number of values, at least 5
     * @param x the values, in any order
     * @param res out: the minimum, the lower hinge, the median, the upper hinge and the maximum
     * @param fail out: the error or warning; null to have it thrown
     */
    public static void g01alc(int n, double[] x, double[] res, @Nullable NagError fail) {
        OrderStatistics.G01ALC.call(fail, n, x, res);
    }

    /**
     * Computes quantiles: {@index nag_stat_quantiles}, formerly {@index nag_double_quantiles}. Each is interpolated at
     * the place (n - 1) q of the sorted values, counting from 0, as by R's default.
     *
     * <p>Example: {@code nag/G01amc.java}.
     *
     * @param n the number of values, at least 1
     * @param rv in: the values; out: the same, rearranged
     * @param nq the number of quantiles, at least 1
     * @param q their probabilities, from 0 to 1, in ascending order
     * @param qv out: the nq quantiles
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for n or nq;
     *     {@code NE_Q_OUT_OF_RANGE}; {@code NE_Q_NOT_ASCENDING}
     */
    public static void g01amc(int n, double[] rv, int nq, double[] q, double[] qv, @Nullable NagError fail) {
        OrderStatistics.G01AMC.call(fail, n, rv, nq, q, qv);
    }

    /**
     * Computes the moments and extremes of a sample that comes in blocks: {@index nag_stat_summary_onevar}, formerly
     * {@index nag_summary_stats_onevar}. The results are those of {@link #g01aac g01aac} for all the blocks so far,
     * which need not all have weights.
     *
     * <p>Example: {@code nag/G01atc.java}.
     *
     * @param nb the number of values in this block, at least 0
     * @param x those values
     * @param wt a weight w for each value, at least 0; null for all 1
     * @param pn in: 0 to start a sample, or else as the last call left it; out: the number of valid cases so far
     * @param xmean out: the mean, Σwx/W
     * @param xsd out: the standard deviation, √(Σw(x - xmean)²/d)
     * @param xskew out: Σw(x - xmean)³/(d xsd³); 0 if xsd is
     * @param xkurt out: Σw(x - xmean)⁴/(d xsd⁴) - 3; 0 if xsd is
     * @param xmin out: the least valid value
     * @param xmax out: the greatest
     * @param rcomm in and out: 20 elements that carry the state between calls. If it is null, the six results carry it
     *     and must be passed back, which is right only if no block has weights
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT} for nb or pn;
     *     {@code NE_NEG_WEIGHT}; {@code NE_PREV_CALL} if pn has changed; {@code NE_ILLEGAL_COMM} if rcomm has, or is
     *     null for a later block with weights; the warnings {@code NE_CASES_ZERO}, {@code NE_CASES_ONE} and
     *     {@code NE_ZERO_VARIANCE}, after which the sample can go on
     */
    public static void g01atc(int nb, double[] x, double @Nullable [] wt, Ref<Integer> pn, Ref<Double> xmean,
            Ref<Double> xsd, Ref<Double> xskew, Ref<Double> xkurt, Ref<Double> xmin, Ref<Double> xmax,
            double @Nullable [] rcomm, @Nullable NagError fail) {
        SampleMoments.G01ATC.call(fail, nb, x, wt, pn, xmean, xsd, xskew, xkurt, xmin, xmax, rcomm);
    }

    /**
     * Computes probabilities of the binomial distribution: {@index nag_stat_prob_binomial}, formerly {@index
     * nag_binomial_dist}.
     *
     * <p>Example: {@code nag/G01bjc.java}.
     *
     * @param n the number of trials, at least 0
     * @param p the chance of a success, strictly between 0 and 1
     * @param k the number of successes, from 0 to n
     * @param plek out: P(X ≤ k)
     * @param pgtk out: P(X &gt; k)
     * @param peqk out: P(X = k)
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GT} if k exceeds n, and
     *     {@code NE_VARIANCE_TOO_LARGE} if the variance exceeds 1e6
     */
    public static void g01bjc(int n, double p, int k, Ref<Double> plek, Ref<Double> pgtk, Ref<Double> peqk,
            @Nullable NagError fail) {
        DiscreteProbabilities.G01BJC.into(fail, n, p, k, 0, plek, pgtk, peqk);
    }

    /**
     * Computes probabilities of the Poisson distribution: {@index nag_stat_prob_poisson}, formerly {@index
     * nag_poisson_dist}.
     *
     * <p>Example: {@code nag/G01bkc.java}.
     *
     * @param rlamda the mean, above 0 and at most 1e6
     * @param k the count, at least 0
     * @param plek out: P(X ≤ k)
     * @param pgtk out: P(X &gt; k)
     * @param peqk out: P(X = k)
     * @param fail out: the error; null to have it thrown
     */
    public static void g01bkc(double rlamda, int k, Ref<Double> plek, Ref<Double> pgtk, Ref<Double> peqk,
            @Nullable NagError fail) {
        DiscreteProbabilities.G01BKC.into(fail, rlamda, k, 0, 0, plek, pgtk, peqk);
    }

    /**
     * Computes probabilities of the hypergeometric distribution: {@index nag_stat_prob_hypergeom}, formerly {@index
     * nag_hypergeom_dist}.
     *
     * <p>Example: {@code nag/G01blc.java}.
     *
     * @param n the size of the population, at least 0
     * @param l the size of the sample, from 0 to n
     * @param m the number of marked items in the population, from 0 to n
     * @param k the number of marked items in the sample: at least 0 and l + m - n, and at most l and m
     * @param plek out: P(X ≤ k)
     * @param pgtk out: P(X &gt; k)
     * @param peqk out: P(X = k)
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_2_INT_ARG_GT} for a count that
     *     exceeds another, {@code NE_4_INT_ARG_CONS} if k is below l + m - n, and {@code NE_VARIANCE_TOO_LARGE} if the
     *     variance exceeds 1e6
     */
    public static void g01blc(int n, int l, int m, int k, Ref<Double> plek, Ref<Double> pgtk, Ref<Double> peqk,
            @Nullable NagError fail) {
        DiscreteProbabilities.G01BLC.into(fail, n, l, m, k, plek, pgtk, peqk);
    }

    /**
     * Returns a quantile of the standard normal distribution: {@index nag_deviates_normal_dist}. NAG has withdrawn it
     * for {@link #g01fac g01fac}.
     *
     * @param p the lower tail, strictly between 0 and 1
     * @param fail out: the error; null to have it thrown
     */
    public static double g01cec(double p, @Nullable NagError fail) {
        return Deviates.G01CEC.at(fail, p);
    }

    /**
     * Performs the Shapiro-Wilk test of normality: {@index nag_stat_test_shapiro_wilk}, formerly
     * {@index nag_shapiro_wilk_test}. The weights and the p-value are Royston's approximations (1995), as in R.
     *
     * <p>Example: {@code nag/G01ddc.java}.
     *
     * @param n the number of values, from 3 to 5000
     * @param x the values, sorted in either direction
     * @param calcWts true to compute a; false to use that of an earlier call with the same n
     * @param a in or out: the n weights, in ascending order
     * @param w out: the statistic W
     * @param pw out: the probability of a smaller W from a normal sample
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_GT} for n;
     *     {@code NE_NON_MONOTONIC}; {@code NE_ALL_ELEMENTS_EQUAL}; {@code NE_REAL_ARRAY_CONS} if a does not hold
     *     weights
     */
    public static void g01ddc(int n, double[] x, boolean calcWts, double[] a, Ref<Double> w, Ref<Double> pw,
            @Nullable NagError fail) {
        NormalityTests.G01DDC.call(fail, n, x, calcWts, a, w, pw);
    }

    /**
     * Returns a probability of the standard normal distribution: {@index nag_stat_prob_normal}, formerly {@index
     * nag_prob_normal}.
     *
     * <p>Example: {@code nag/G01eac.java}.
     *
     * @param tail {@code Nag_LowerTail}, {@code Nag_UpperTail}, {@code Nag_TwoTailSignif} or {@code Nag_TwoTailConfid}
     * @param x the point
     * @param fail out: the error; null to have it thrown
     */
    public static double g01eac(TailProbability tail, double x, @Nullable NagError fail) {
        return Probabilities.G01EAC.at(fail, ordinal(tail), x);
    }

    /**
     * Returns a probability of Student's t: {@index nag_stat_prob_students_t}, formerly {@index nag_prob_students_t}.
     *
     * <p>Example: {@code nag/G01ebc.java}.
     *
     * @param tail {@code Nag_LowerTail}, {@code Nag_UpperTail}, {@code Nag_TwoTailSignif} or {@code Nag_TwoTailConfid}
     * @param t the point
     * @param df the degrees of freedom, at least 1; it need not be whole, and may be infinite
     * @param fail out: the error; null to have it thrown
     */
    public static double g01ebc(TailProbability tail, double t, double df, @Nullable NagError fail) {
        return Probabilities.G01EBC.at(fail, ordinal(tail), t, df);
    }

    /**
     * Returns a tail of chi-squared: {@index nag_stat_prob_chisq}, formerly {@index nag_prob_chi_sq}.
     *
     * <p>Example: {@code nag/G01ecc.java}.
     *
     * @param tail {@code Nag_LowerTail} or {@code Nag_UpperTail}
     * @param x the point, at least 0
     * @param df the degrees of freedom, above 0
     * @param fail out: the error; null to have it thrown
     */
    public static double g01ecc(TailProbability tail, double x, double df, @Nullable NagError fail) {
        return Probabilities.G01ECC.at(fail, ordinal(tail), x, df);
    }

    /**
     * Returns a tail of the F distribution: {@index nag_stat_prob_f}, formerly {@index nag_prob_f_dist}.
     *
     * <p>Example: {@code nag/G01edc.java}.
     *
     * @param tail {@code Nag_LowerTail} or {@code Nag_UpperTail}
     * @param f the point, at least 0
     * @param df1 the numerator's degrees of freedom, above 0; it may be infinite
     * @param df2 the denominator's degrees of freedom, above 0; it may be infinite
     * @param fail out: the error; null to have it thrown
     */
    public static double g01edc(TailProbability tail, double f, double df1, double df2, @Nullable NagError fail) {
        return Probabilities.G01EDC.at(fail, ordinal(tail), f, df1, df2);
    }

    /**
     * Computes both tails and the density of the beta distribution: {@index nag_stat_prob_beta}, formerly {@index
     * nag_prob_beta_dist}.
     *
     * <p>Example: {@code nag/G01eec.java}.
     *
     * @param x the point, from 0 to 1
     * @param a the first shape, above 0 and at most 1e6
     * @param b the second shape, above 0 and at most 1e6
     * @param tol unused: the result has full accuracy
     * @param p out: P(X ≤ x)
     * @param q out: P(X ≥ x)
     * @param pdf out: the density, which is infinite at an end whose shape is below 1
     * @param fail out: the error; null to have it thrown
     */
    public static void g01eec(double x, double a, double b, double tol, Ref<Double> p, Ref<Double> q, Ref<Double> pdf,
            @Nullable NagError fail) {
        Probabilities.G01EEC.into(fail, x, a, b, tol, p, q, pdf);
    }

    /**
     * Returns a tail of the gamma distribution with mean a b: {@index nag_stat_prob_gamma}, formerly {@index
     * nag_gamma_dist}.
     *
     * <p>Example: {@code nag/G01efc.java}.
     *
     * @param tail {@code Nag_LowerTail} or {@code Nag_UpperTail}
     * @param g the point, at least 0
     * @param a the shape, above 0
     * @param b the scale, above 0
     * @param fail out: the error; null to have it thrown
     */
    public static double g01efc(TailProbability tail, double g, double a, double b, @Nullable NagError fail) {
        return Probabilities.G01EFC.at(fail, ordinal(tail), g, a, b);
    }

    /**
     * Returns the lower tail of the studentized range: {@index nag_stat_prob_studentized_range}, formerly {@index
     * nag_prob_studentized_range}. It takes milliseconds, and allocates.
     *
     * <p>Example: {@code nag/G01emc.java}.
     *
     * @param q the point, above 0
     * @param v the degrees of freedom, at least 1; it may be infinite
     * @param ir the number of means, at least 2
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_REAL} for q or v, and {@code NE_INT}
     *     for ir
     */
    public static double g01emc(double q, double v, int ir, @Nullable NagError fail) {
        return Probabilities.G01EMC.at(fail, q, v, ir);
    }

    /**
     * Computes the lower tails of the two distributions that bound that of the Durbin-Watson statistic: {@index
     * nag_stat_prob_durbin_watson}, formerly {@index nag_prob_durbin_watson}. Its time and memory grow in proportion to
     * n.
     *
     * <p>Example: {@code nag/G01epc.java}.
     *
     * @param n the number of observations, above ip
     * @param ip the number of parameters with the mean, at least 1
     * @param d the statistic, at least 0
     * @param pdl out: the tail of the lower bound
     * @param pdu out: the tail of the upper bound, at most pdl
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_INT} for ip, {@code NE_INT_2} for n,
     *     and {@code NE_REAL} for d
     */
    public static void g01epc(int n, int ip, double d, Ref<Double> pdl, Ref<Double> pdu, @Nullable NagError fail) {
        Probabilities.G01EPC.call(fail, n, ip, d, pdl, pdu);
    }

    /**
     * Returns a deviate of the standard normal distribution: {@index nag_stat_inv_cdf_normal}, formerly {@index
     * nag_deviates_normal}.
     *
     * <p>Example: {@code nag/G01fac.java}.
     *
     * @param tail {@code Nag_LowerTail}, {@code Nag_UpperTail}, {@code Nag_TwoTailSignif} or {@code Nag_TwoTailConfid}
     * @param p the probability, strictly between 0 and 1
     * @param fail out: the error; null to have it thrown
     */
    public static double g01fac(TailProbability tail, double p, @Nullable NagError fail) {
        return Deviates.G01FAC.at(fail, ordinal(tail), p);
    }

    /**
     * Returns a deviate of Student's t: {@index nag_stat_inv_cdf_students_t}, formerly {@index
     * nag_deviates_students_t}.
     *
     * <p>Example: {@code nag/G01fbc.java}.
     *
     * @param tail {@code Nag_LowerTail}, {@code Nag_UpperTail}, {@code Nag_TwoTailSignif} or {@code Nag_TwoTailConfid}
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, at least 1; it need not be whole, and may be infinite
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_PROBAB_CLOSE_TO_TAIL} if the deviate
     *     overflows
     */
    public static double g01fbc(TailProbability tail, double p, double df, @Nullable NagError fail) {
        return Deviates.G01FBC.at(fail, ordinal(tail), p, df);
    }

    /**
     * Returns a quantile of chi-squared: {@index nag_stat_inv_cdf_chisq}, formerly {@index nag_deviates_chi_sq}.
     *
     * <p>Example: {@code nag/G01fcc.java}.
     *
     * @param p the lower tail, at least 0 and below 1
     * @param df the degrees of freedom, above 0
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_PROBAB_CLOSE_TO_TAIL} if the deviate
     *     overflows
     */
    public static double g01fcc(double p, double df, @Nullable NagError fail) {
        return Deviates.G01FCC.at(fail, p, df);
    }

    /**
     * Returns a quantile of the F distribution: {@index nag_stat_inv_cdf_f}, formerly {@index nag_deviates_f_dist}.
     *
     * <p>Example: {@code nag/G01fdc.java}.
     *
     * @param p the lower tail, at least 0 and below 1
     * @param df1 the numerator's degrees of freedom, above 0; it may be infinite
     * @param df2 the denominator's degrees of freedom, above 0; it may be infinite
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_PROBAB_CLOSE_TO_TAIL} if the deviate
     *     overflows
     */
    public static double g01fdc(double p, double df1, double df2, @Nullable NagError fail) {
        return Deviates.G01FDC.at(fail, p, df1, df2);
    }

    /**
     * Returns a quantile of the beta distribution: {@index nag_stat_inv_cdf_beta}, formerly {@index nag_deviates_beta}.
     *
     * <p>Example: {@code nag/G01fec.java}.
     *
     * @param p the lower tail, from 0 to 1
     * @param a the first shape, above 0 and at most 1e6
     * @param b the second shape, above 0 and at most 1e6
     * @param tol unused: the result has full accuracy
     * @param fail out: the error; null to have it thrown
     */
    public static double g01fec(double p, double a, double b, double tol, @Nullable NagError fail) {
        return Deviates.G01FEC.at(fail, p, a, b, tol);
    }

    /**
     * Returns a quantile of the gamma distribution with mean a b: {@index nag_stat_inv_cdf_gamma}, formerly {@index
     * nag_deviates_gamma_dist}.
     *
     * <p>Example: {@code nag/G01ffc.java}.
     *
     * @param p the lower tail, at least 0 and below 1
     * @param a the shape, above 0 and at most 1e6
     * @param b the scale, above 0
     * @param tol unused: the result has full accuracy
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_PROBAB_CLOSE_TO_TAIL} if the deviate
     *     overflows
     */
    public static double g01ffc(double p, double a, double b, double tol, @Nullable NagError fail) {
        return Deviates.G01FFC.at(fail, p, a, b, tol);
    }

    /**
     * Returns a quantile of the studentized range: {@index nag_stat_inv_cdf_studentized_range}, formerly {@index
     * nag_deviates_studentized_range}. It takes milliseconds, and allocates.
     *
     * <p>Example: {@code nag/G01fmc.java}.
     *
     * @param p the lower tail, strictly between 0 and 1
     * @param v the degrees of freedom, at least 1; it may be infinite
     * @param ir the number of means, at least 2
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_REAL} for p or v, and {@code NE_INT}
     *     for ir
     */
    public static double g01fmc(double p, double v, int ir, @Nullable NagError fail) {
        return Deviates.G01FMC.at(fail, p, v, ir);
    }

    /**
     * Returns the lower tail of the noncentral t, (Z + δ) / √(χ² / df): {@index nag_stat_prob_students_t_noncentral},
     * formerly {@index nag_prob_non_central_students_t}.
     *
     * <p>Example: {@code nag/G01gbc.java}.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1; it need not be whole, and may be infinite
     * @param delta the noncentrality δ, at most 1e5 in size
     * @param tol unused: the result has full accuracy
     * @param maxIter at least 1, but otherwise unused
     * @param fail out: the error; null to have it thrown
     */
    public static double g01gbc(double t, double df, double delta, double tol, int maxIter, @Nullable NagError fail) {
        return Probabilities.G01GBC.at(fail, t, df, delta, tol, maxIter, 0);
    }

    /**
     * Returns the lower tail of the noncentral chi-squared: {@index nag_stat_prob_chisq_noncentral}, formerly {@index
     * nag_prob_non_central_chi_sq}.
     *
     * <p>Example: {@code nag/G01gcc.java}.
     *
     * @param x the point, at least 0
     * @param df the degrees of freedom, at least 0
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     * @param tol unused: the result has full accuracy
     * @param maxIter at least 1, but otherwise unused
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_2_REAL_ARG_CONS} if df and lambda
     *     are both 0
     */
    public static double g01gcc(double x, double df, double lambda, double tol, int maxIter, @Nullable NagError fail) {
        return Probabilities.G01GCC.at(fail, x, df, lambda, tol, maxIter, 0);
    }

    /**
     * Returns the lower tail of the noncentral F: {@index nag_stat_prob_f_noncentral}, formerly {@index
     * nag_prob_non_central_f_dist}.
     *
     * <p>Example: {@code nag/G01gdc.java}.
     *
     * @param f the point, above 0
     * @param df1 the numerator's degrees of freedom, above 0 and at most 1e6
     * @param df2 the denominator's degrees of freedom, above 0; it may be infinite
     * @param lambda the noncentrality, from 0 to -2 ln {@code x02amc()}, which is 1416.79
     * @param tol unused: the result has full accuracy
     * @param maxIter at least 1, but otherwise unused
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_REAL_ARG_CONS} for df1 or lambda
     */
    public static double g01gdc(double f, double df1, double df2, double lambda, double tol, int maxIter,
            @Nullable NagError fail) {
        return Probabilities.G01GDC.at(fail, f, df1, df2, lambda, tol, maxIter);
    }

    /**
     * Returns P(X ≤ x, Y ≤ y) for two standard normal variables: {@index nag_stat_prob_bivariate_normal}, formerly
     * {@index nag_bivariate_normal_dist}.
     *
     * <p>Example: {@code nag/G01hac.java}.
     *
     * @param x the first limit
     * @param y the second limit
     * @param rho their correlation, from -1 to 1
     * @param fail out: the error; null to have it thrown
     */
    public static double g01hac(double x, double y, double rho, @Nullable NagError fail) {
        return Probabilities.G01HAC.at(fail, x, y, rho);
    }

    /**
     * Returns the density of a normal distribution: {@index nag_stat_pdf_normal}, formerly {@index nag_normal_pdf}.
     *
     * <p>Example: {@code nag/G01kac.java}.
     *
     * @param x the point
     * @param xmean the mean
     * @param xstd the standard deviation; xstd √(2π) must lie strictly between {@code x02amc()} and its reciprocal
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_REAL} if xstd is too small, and
     *     {@code NE_UNDERFLOW} if it is too large
     */
    public static double g01kac(double x, double xmean, double xstd, @Nullable NagError fail) {
        return Probabilities.G01KAC.at(fail, x, xmean, xstd);
    }
}
