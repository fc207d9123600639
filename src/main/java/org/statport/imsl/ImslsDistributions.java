package org.statport.imsl;

import static org.statport.call.Precision.DOUBLE;
import static org.statport.call.Precision.FLOAT;

import org.statport.imsl.distribution.ContinuousFunctions;
import org.statport.imsl.distribution.DiscreteFunctions;
import org.statport.imsl.distribution.GammaAndErrorFunctions;
import org.statport.imsl.distribution.NoncentralFunctions;

/**
 * The distribution functions and special functions of the IMSL C Stat Library. They take no tags and no closing 0.
 *
 * <pre>{@code
 * double p = 2 * ImslsDistributions.tCdf(-2.447, 6.0);      // 0.0500
 * double t = ImslsDistributions.tInverseCdf(0.975, 6.0);    // 2.447
 * }</pre>
 *
 * <p>The float forms compute in double and round once. <b>Java takes the float form if no argument is a double</b>, so
 * write {@code gamma(50.0)}, not {@code gamma(50)}.
 *
 * <p>The results are exact to 11 digits or more, however small a probability is, and do not imitate IMSL's
 * approximations. For a small upper tail use a complementary function, since 1 less a cdf cancels. A valid call
 * allocates nothing of Statport's.
 *
 * <p>Errors are handled as in {@link Imsls}. An argument outside its domain is the terminal error
 * {@code IMSLS_OUT_OF_RANGE}, or {@code IMSLS_NOT_FINITE} if it is NaN or infinite. A point may be infinite or lie
 * outside a distribution's support; a parameter must be finite unless its description allows more. Those of
 * the beta functions and of the F and noncentral distributions must be at least 1e-50, and if finite at most 1e300. A
 * result that is infinite, or too large for its type, comes with the warning {@code IMSLS_OVERFLOW}.
 */
public final class ImslsDistributions {
    private ImslsDistributions() {}

    /**
     * Returns Φ(x), the distribution function of the standard normal.
     *
     * <p>Example: {@code imsl/NormalCdf.java}.
     *
     * @param x the point
     */
    public static double normalCdf(double x) {
        return ContinuousFunctions.NORMAL_CDF.at(DOUBLE, x);
    }

    /**
     * {@link #normalCdf(double) normalCdf} for float.
     *
     * @param x the point
     */
    public static float normalCdf(float x) {
        return (float) ContinuousFunctions.NORMAL_CDF.at(FLOAT, x);
    }

    /**
     * Returns the x with Φ(x) = p.
     *
     * @param p the probability, strictly between 0 and 1
     */
    public static double normalInverseCdf(double p) {
        return ContinuousFunctions.NORMAL_INVERSE_CDF.at(DOUBLE, p);
    }

    /**
     * {@link #normalInverseCdf(double) normalInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     */
    public static float normalInverseCdf(float p) {
        return (float) ContinuousFunctions.NORMAL_INVERSE_CDF.at(FLOAT, p);
    }

    /**
     * Returns P(X ≤ x, Y ≤ y) for two standard normal variables.
     *
     * <p>Example: {@code imsl/BivariateNormalCdf.java}.
     *
     * @param x the first limit
     * @param y the second limit
     * @param rho their correlation, from -1 to 1
     */
    public static double bivariateNormalCdf(double x, double y, double rho) {
        return ContinuousFunctions.BIVARIATE_NORMAL_CDF.at(DOUBLE, x, y, rho);
    }

    /**
     * {@link #bivariateNormalCdf(double, double, double) bivariateNormalCdf} for float.
     *
     * @param x the first limit
     * @param y the second limit
     * @param rho their correlation, from -1 to 1
     */
    public static float bivariateNormalCdf(float x, float y, float rho) {
        return (float) ContinuousFunctions.BIVARIATE_NORMAL_CDF.at(FLOAT, x, y, rho);
    }

    /**
     * Returns P(T ≤ t) for Student's t.
     *
     * <p>Example: {@code imsl/TCdf.java}.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1; it need not be whole, and may be infinite
     */
    public static double tCdf(double t, double df) {
        return ContinuousFunctions.T_CDF.at(DOUBLE, t, df);
    }

    /**
     * {@link #tCdf(double, double) tCdf} for float.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1
     */
    public static float tCdf(float t, float df) {
        return (float) ContinuousFunctions.T_CDF.at(FLOAT, t, df);
    }

    /**
     * Returns P(T &gt; t) for Student's t.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1; it need not be whole, and may be infinite
     */
    public static double complementaryTCdf(double t, double df) {
        return ContinuousFunctions.COMPLEMENTARY_T_CDF.at(DOUBLE, t, df);
    }

    /**
     * {@link #complementaryTCdf(double, double) complementaryTCdf} for float.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1
     */
    public static float complementaryTCdf(float t, float df) {
        return (float) ContinuousFunctions.COMPLEMENTARY_T_CDF.at(FLOAT, t, df);
    }

    /**
     * Returns the t with P(T ≤ t) = p for Student's t.
     *
     * <p>Example: {@code imsl/TInverseCdf.java}.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, at least 1; it need not be whole, and may be infinite
     */
    public static double tInverseCdf(double p, double df) {
        return ContinuousFunctions.T_INVERSE_CDF.at(DOUBLE, p, df);
    }

    /**
     * {@link #tInverseCdf(double, double) tInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, at least 1
     */
    public static float tInverseCdf(float p, float df) {
        return (float) ContinuousFunctions.T_INVERSE_CDF.at(FLOAT, p, df);
    }

    /**
     * Returns P(F ≤ f) for the F distribution.
     *
     * <p>Example: {@code imsl/FCdf.java}.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0; it may be infinite
     * @param dfDenominator the denominator's degrees of freedom, above 0; it may be infinite
     */
    public static double fCdf(double f, double dfNumerator, double dfDenominator) {
        return ContinuousFunctions.F_CDF.at(DOUBLE, f, dfNumerator, dfDenominator);
    }

    /**
     * {@link #fCdf(double, double, double) fCdf} for float.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0
     */
    public static float fCdf(float f, float dfNumerator, float dfDenominator) {
        return (float) ContinuousFunctions.F_CDF.at(FLOAT, f, dfNumerator, dfDenominator);
    }

    /**
     * Returns P(F &gt; f) for the F distribution.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0; it may be infinite
     * @param dfDenominator the denominator's degrees of freedom, above 0; it may be infinite
     */
    public static double complementaryFCdf(double f, double dfNumerator, double dfDenominator) {
        return ContinuousFunctions.COMPLEMENTARY_F_CDF.at(DOUBLE, f, dfNumerator, dfDenominator);
    }

    /**
     * {@link #complementaryFCdf(double, double, double) complementaryFCdf} for float.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0
     */
    public static float complementaryFCdf(float f, float dfNumerator, float dfDenominator) {
        return (float) ContinuousFunctions.COMPLEMENTARY_F_CDF.at(FLOAT, f, dfNumerator, dfDenominator);
    }

    /**
     * Returns the f with P(F ≤ f) = p for the F distribution.
     *
     * @param p the probability, strictly between 0 and 1
     * @param dfNumerator the numerator's degrees of freedom, above 0; it may be infinite
     * @param dfDenominator the denominator's degrees of freedom, above 0; it may be infinite
     */
    public static double fInverseCdf(double p, double dfNumerator, double dfDenominator) {
        return ContinuousFunctions.F_INVERSE_CDF.at(DOUBLE, p, dfNumerator, dfDenominator);
    }

    /**
     * {@link #fInverseCdf(double, double, double) fInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0
     */
    public static float fInverseCdf(float p, float dfNumerator, float dfDenominator) {
        return (float) ContinuousFunctions.F_INVERSE_CDF.at(FLOAT, p, dfNumerator, dfDenominator);
    }

    /**
     * Returns P(X ≤ x) for chi-squared.
     *
     * @param chiSquared the point x; below 0 it gives 0 and the note {@code IMSLS_ARG_LESS_THAN_ZERO}
     * @param df the degrees of freedom, above 0
     */
    public static double chiSquaredCdf(double chiSquared, double df) {
        return ContinuousFunctions.CHI_SQUARED_CDF.at(DOUBLE, chiSquared, df);
    }

    /**
     * {@link #chiSquaredCdf(double, double) chiSquaredCdf} for float.
     *
     * @param chiSquared the point x
     * @param df the degrees of freedom, above 0
     */
    public static float chiSquaredCdf(float chiSquared, float df) {
        return (float) ContinuousFunctions.CHI_SQUARED_CDF.at(FLOAT, chiSquared, df);
    }

    /**
     * Returns P(X &gt; x) for chi-squared.
     *
     * @param chiSquared the point x; below 0 it gives 1 and the note {@code IMSLS_ARG_LESS_THAN_ZERO}
     * @param df the degrees of freedom, above 0
     */
    public static double complementaryChiSquaredCdf(double chiSquared, double df) {
        return ContinuousFunctions.COMPLEMENTARY_CHI_SQUARED_CDF.at(DOUBLE, chiSquared, df);
    }

    /**
     * {@link #complementaryChiSquaredCdf(double, double) complementaryChiSquaredCdf} for float.
     *
     * @param chiSquared the point x
     * @param df the degrees of freedom, above 0
     */
    public static float complementaryChiSquaredCdf(float chiSquared, float df) {
        return (float) ContinuousFunctions.COMPLEMENTARY_CHI_SQUARED_CDF.at(FLOAT, chiSquared, df);
    }

    /**
     * Returns the x with P(X ≤ x) = p for chi-squared. It is exact where IMSL approximates, from 40 degrees of freedom
     * on, so the fifth digit may differ.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, above 0
     */
    public static double chiSquaredInverseCdf(double p, double df) {
        return ContinuousFunctions.CHI_SQUARED_INVERSE_CDF.at(DOUBLE, p, df);
    }

    /**
     * {@link #chiSquaredInverseCdf(double, double) chiSquaredInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, above 0
     */
    public static float chiSquaredInverseCdf(float p, float df) {
        return (float) ContinuousFunctions.CHI_SQUARED_INVERSE_CDF.at(FLOAT, p, df);
    }

    /**
     * Returns P(X ≤ x) for the gamma distribution with scale 1: γ(a, x) / Γ(a).
     *
     * <p>Example: {@code imsl/GammaCdf.java}.
     *
     * @param x the point; below 0 it gives 0 and the note {@code IMSLS_ARG_LESS_THAN_ZERO}
     * @param a the shape, above 0
     */
    public static double gammaCdf(double x, double a) {
        return ContinuousFunctions.GAMMA_CDF.at(DOUBLE, x, a);
    }

    /**
     * {@link #gammaCdf(double, double) gammaCdf} for float.
     *
     * @param x the point
     * @param a the shape, above 0
     */
    public static float gammaCdf(float x, float a) {
        return (float) ContinuousFunctions.GAMMA_CDF.at(FLOAT, x, a);
    }

    /**
     * Returns the x with P(X ≤ x) = p for the gamma distribution with scale 1.
     *
     * @param p the probability, strictly between 0 and 1
     * @param a the shape, above 0
     */
    public static double gammaInverseCdf(double p, double a) {
        return ContinuousFunctions.GAMMA_INVERSE_CDF.at(DOUBLE, p, a);
    }

    /**
     * {@link #gammaInverseCdf(double, double) gammaInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param a the shape, above 0
     */
    public static float gammaInverseCdf(float p, float a) {
        return (float) ContinuousFunctions.GAMMA_INVERSE_CDF.at(FLOAT, p, a);
    }

    /**
     * Returns P(X ≤ x) for the beta distribution, whose density is proportional to x<sup>pin - 1</sup> (1 - x)<sup>qin
     * - 1</sup>.
     *
     * <p>Example: {@code imsl/BetaCdf.java}.
     *
     * @param x the point
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     */
    public static double betaCdf(double x, double pin, double qin) {
        return ContinuousFunctions.BETA_CDF.at(DOUBLE, x, pin, qin);
    }

    /**
     * {@link #betaCdf(double, double, double) betaCdf} for float.
     *
     * @param x the point
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     */
    public static float betaCdf(float x, float pin, float qin) {
        return (float) ContinuousFunctions.BETA_CDF.at(FLOAT, x, pin, qin);
    }

    /**
     * Returns the x with P(X ≤ x) = p for the beta distribution.
     *
     * <p>Example: {@code imsl/BetaInverseCdf.java}.
     *
     * @param p the probability, strictly between 0 and 1
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     */
    public static double betaInverseCdf(double p, double pin, double qin) {
        return ContinuousFunctions.BETA_INVERSE_CDF.at(DOUBLE, p, pin, qin);
    }

    /**
     * {@link #betaInverseCdf(double, double, double) betaInverseCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     */
    public static float betaInverseCdf(float p, float pin, float qin) {
        return (float) ContinuousFunctions.BETA_INVERSE_CDF.at(FLOAT, p, pin, qin);
    }

    /**
     * Returns the probability of at most k successes in n trials.
     *
     * <p>Example: {@code imsl/BinomialCdf.java}.
     *
     * @param k the number of successes; below 0 it gives 0 and the note {@code IMSLS_LESS_THAN_ZERO}, and above n it
     *     gives 1 and the note {@code IMSLS_GREATER_THAN_N}
     * @param n the number of trials, at least 0
     * @param p the chance of a success, from 0 to 1
     */
    public static double binomialCdf(int k, int n, double p) {
        return DiscreteFunctions.BINOMIAL_CDF.at(DOUBLE, k, n, p);
    }

    /**
     * {@link #binomialCdf(int, int, double) binomialCdf} for float.
     *
     * @param k the number of successes
     * @param n the number of trials, at least 0
     * @param p the chance of a success, from 0 to 1
     */
    public static float binomialCdf(int k, int n, float p) {
        return (float) DiscreteFunctions.BINOMIAL_CDF.at(FLOAT, k, n, p);
    }

    /**
     * Returns the probability of exactly k successes in n trials.
     *
     * @param k the number of successes
     * @param n the number of trials, at least 0
     * @param p the chance of a success, from 0 to 1
     */
    public static double binomialPdf(int k, int n, double p) {
        return DiscreteFunctions.BINOMIAL_PDF.at(DOUBLE, k, n, p);
    }

    /**
     * {@link #binomialPdf(int, int, double) binomialPdf} for float.
     *
     * @param k the number of successes
     * @param n the number of trials, at least 0
     * @param p the chance of a success, from 0 to 1
     */
    public static float binomialPdf(int k, int n, float p) {
        return (float) DiscreteFunctions.BINOMIAL_PDF.at(FLOAT, k, n, p);
    }

    /**
     * Returns P(X ≤ k) for the Poisson distribution.
     *
     * <p>Example: {@code imsl/PoissonCdf.java}.
     *
     * @param k the count; below 0 it gives 0 and the note {@code IMSLS_LESS_THAN_ZERO}
     * @param theta the mean, above 0
     */
    public static double poissonCdf(int k, double theta) {
        return DiscreteFunctions.POISSON_CDF.at(DOUBLE, k, theta);
    }

    /**
     * {@link #poissonCdf(int, double) poissonCdf} for float.
     *
     * @param k the count
     * @param theta the mean, above 0
     */
    public static float poissonCdf(int k, float theta) {
        return (float) DiscreteFunctions.POISSON_CDF.at(FLOAT, k, theta);
    }

    /**
     * Returns P(X = k) for the Poisson distribution.
     *
     * @param k the count
     * @param theta the mean, above 0
     */
    public static double poissonPdf(int k, double theta) {
        return DiscreteFunctions.POISSON_PDF.at(DOUBLE, k, theta);
    }

    /**
     * {@link #poissonPdf(int, double) poissonPdf} for float.
     *
     * @param k the count
     * @param theta the mean, above 0
     */
    public static float poissonPdf(int k, float theta) {
        return (float) DiscreteFunctions.POISSON_PDF.at(FLOAT, k, theta);
    }

    /**
     * Returns the probability of at most k marked items in a sample drawn from a lot without replacement.
     *
     * <p>Example: {@code imsl/HypergeometricCdf.java}.
     *
     * @param k the number of marked items in the sample; below 0 it gives 0 and the note {@code IMSLS_LESS_THAN_ZERO},
     *     and above n it gives 1 and the note {@code IMSLS_K_GREATER_THAN_N}
     * @param n the size of the sample, at least 0
     * @param m the number of marked items in the lot, at least 0
     * @param l the size of the lot; below n or m it is the fatal error {@code IMSLS_LOT_SIZE_TOO_SMALL}
     */
    public static double hypergeometricCdf(int k, int n, int m, int l) {
        return DiscreteFunctions.HYPERGEOMETRIC_CDF.at(DOUBLE, k, n, m, l);
    }

    /**
     * {@link #hypergeometricCdf(int, int, int, int) hypergeometricCdf} for float.
     *
     * @param k the number of marked items in the sample
     * @param n the size of the sample, at least 0
     * @param m the number of marked items in the lot, at least 0
     * @param l the size of the lot
     */
    public static float floatHypergeometricCdf(int k, int n, int m, int l) {
        return (float) DiscreteFunctions.HYPERGEOMETRIC_CDF.at(FLOAT, k, n, m, l);
    }

    /**
     * Returns the probability of exactly k marked items in a sample drawn from a lot without replacement.
     *
     * @param k the number of marked items in the sample
     * @param n the size of the sample, at least 0
     * @param m the number of marked items in the lot, at least 0
     * @param l the size of the lot; below n or m it is the fatal error {@code IMSLS_LOT_SIZE_TOO_SMALL}
     */
    public static double hypergeometricPdf(int k, int n, int m, int l) {
        return DiscreteFunctions.HYPERGEOMETRIC_PDF.at(DOUBLE, k, n, m, l);
    }

    /**
     * {@link #hypergeometricPdf(int, int, int, int) hypergeometricPdf} for float.
     *
     * @param k the number of marked items in the sample
     * @param n the size of the sample, at least 0
     * @param m the number of marked items in the lot, at least 0
     * @param l the size of the lot
     */
    public static float floatHypergeometricPdf(int k, int n, int m, int l) {
        return (float) DiscreteFunctions.HYPERGEOMETRIC_PDF.at(FLOAT, k, n, m, l);
    }

    /**
     * Returns P(T ≤ t) for the noncentral t: T = (Z + δ) / √(χ² / df), with Z standard normal.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1
     * @param delta the noncentrality δ, at most 1e5 in size
     */
    public static double nonCentralTCdf(double t, int df, double delta) {
        return NoncentralFunctions.NON_CENTRAL_T_CDF.at(DOUBLE, t, df, delta);
    }

    /**
     * {@link #nonCentralTCdf(double, int, double) nonCentralTCdf} for float.
     *
     * @param t the point
     * @param df the degrees of freedom, at least 1
     * @param delta the noncentrality δ, at most 1e5 in size
     */
    public static float nonCentralTCdf(float t, int df, float delta) {
        return (float) NoncentralFunctions.NON_CENTRAL_T_CDF.at(FLOAT, t, df, delta);
    }

    /**
     * Returns the t with P(T ≤ t) = p for the noncentral t.
     *
     * <p>Example: {@code imsl/NonCentralTInvCdf.java}.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, at least 1
     * @param delta the noncentrality δ, at most 1e5 in size
     */
    public static double nonCentralTInvCdf(double p, int df, double delta) {
        return NoncentralFunctions.NON_CENTRAL_T_INV_CDF.at(DOUBLE, p, df, delta);
    }

    /**
     * {@link #nonCentralTInvCdf(double, int, double) nonCentralTInvCdf} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, at least 1
     * @param delta the noncentrality δ, at most 1e5 in size
     */
    public static float nonCentralTInvCdf(float p, int df, float delta) {
        return (float) NoncentralFunctions.NON_CENTRAL_T_INV_CDF.at(FLOAT, p, df, delta);
    }

    /**
     * Returns the density of the noncentral t.
     *
     * @param x the point
     * @param df the degrees of freedom, above 0
     * @param delta the noncentrality δ, at most 1e5 in size
     */
    public static double nonCentralTPdf(double x, double df, double delta) {
        return NoncentralFunctions.NON_CENTRAL_T_PDF.at(DOUBLE, x, df, delta);
    }

    /**
     * {@link #nonCentralTPdf(double, double, double) nonCentralTPdf} for float.
     *
     * @param x the point
     * @param df the degrees of freedom, above 0
     * @param delta the noncentrality δ, at most 1e5 in size
     */
    public static float nonCentralTPdf(float x, float df, float delta) {
        return (float) NoncentralFunctions.NON_CENTRAL_T_PDF.at(FLOAT, x, df, delta);
    }

    /**
     * Returns P(X ≤ x) for the noncentral chi-squared, whose mean is df + delta.
     *
     * @param chiSquared the point x
     * @param df the degrees of freedom, above 0
     * @param delta the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static double nonCentralChiSq(double chiSquared, double df, double delta) {
        return NoncentralFunctions.NON_CENTRAL_CHI_SQ.at(DOUBLE, chiSquared, df, delta);
    }

    /**
     * {@link #nonCentralChiSq(double, double, double) nonCentralChiSq} for float.
     *
     * @param chiSquared the point x
     * @param df the degrees of freedom, above 0
     * @param delta the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static float nonCentralChiSq(float chiSquared, float df, float delta) {
        return (float) NoncentralFunctions.NON_CENTRAL_CHI_SQ.at(FLOAT, chiSquared, df, delta);
    }

    /**
     * Returns the x with P(X ≤ x) = p for the noncentral chi-squared.
     *
     * <p>Example: {@code imsl/NonCentralChiSqInv.java}.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, above 0
     * @param delta the noncentrality, at least 0, with df + delta at most 200,000
     */
    public static double nonCentralChiSqInv(double p, double df, double delta) {
        return NoncentralFunctions.NON_CENTRAL_CHI_SQ_INV.at(DOUBLE, p, df, delta);
    }

    /**
     * {@link #nonCentralChiSqInv(double, double, double) nonCentralChiSqInv} for float.
     *
     * @param p the probability, strictly between 0 and 1
     * @param df the degrees of freedom, above 0
     * @param delta the noncentrality, at least 0, with df + delta at most 200,000
     */
    public static float nonCentralChiSqInv(float p, float df, float delta) {
        return (float) NoncentralFunctions.NON_CENTRAL_CHI_SQ_INV.at(FLOAT, p, df, delta);
    }

    /**
     * Returns the density of the noncentral chi-squared.
     *
     * @param x the point
     * @param df the degrees of freedom, above 0
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static double nonCentralChiSqPdf(double x, double df, double lambda) {
        return NoncentralFunctions.NON_CENTRAL_CHI_SQ_PDF.at(DOUBLE, x, df, lambda);
    }

    /**
     * {@link #nonCentralChiSqPdf(double, double, double) nonCentralChiSqPdf} for float.
     *
     * @param x the point
     * @param df the degrees of freedom, above 0
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static float nonCentralChiSqPdf(float x, float df, float lambda) {
        return (float) NoncentralFunctions.NON_CENTRAL_CHI_SQ_PDF.at(FLOAT, x, df, lambda);
    }

    /**
     * Returns P(F ≤ f) for the noncentral F, whose numerator is a noncentral chi-squared.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0; it may be infinite
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static double nonCentralFCdf(double f, double dfNumerator, double dfDenominator, double lambda) {
        return NoncentralFunctions.NON_CENTRAL_F_CDF.at(DOUBLE, f, dfNumerator, dfDenominator, lambda);
    }

    /**
     * {@link #nonCentralFCdf(double, double, double, double) nonCentralFCdf} for float.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static float nonCentralFCdf(float f, float dfNumerator, float dfDenominator, float lambda) {
        return (float) NoncentralFunctions.NON_CENTRAL_F_CDF.at(FLOAT, f, dfNumerator, dfDenominator, lambda);
    }

    /**
     * Returns the f with P(F ≤ f) = p for the noncentral F.
     *
     * @param p the probability, at least 0 and below 1
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0; it may be infinite
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static double nonCentralFInverseCdf(double p, double dfNumerator, double dfDenominator, double lambda) {
        return NoncentralFunctions.NON_CENTRAL_F_INVERSE_CDF.at(DOUBLE, p, dfNumerator, dfDenominator, lambda);
    }

    /**
     * {@link #nonCentralFInverseCdf(double, double, double, double) nonCentralFInverseCdf} for float.
     *
     * @param p the probability, at least 0 and below 1
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static float nonCentralFInverseCdf(float p, float dfNumerator, float dfDenominator, float lambda) {
        return (float) NoncentralFunctions.NON_CENTRAL_F_INVERSE_CDF.at(FLOAT, p, dfNumerator, dfDenominator, lambda);
    }

    /**
     * Returns the density of the noncentral F.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0; it may be infinite
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static double nonCentralFPdf(double f, double dfNumerator, double dfDenominator, double lambda) {
        return NoncentralFunctions.NON_CENTRAL_F_PDF.at(DOUBLE, f, dfNumerator, dfDenominator, lambda);
    }

    /**
     * {@link #nonCentralFPdf(double, double, double, double) nonCentralFPdf} for float.
     *
     * @param f the point
     * @param dfNumerator the numerator's degrees of freedom, above 0
     * @param dfDenominator the denominator's degrees of freedom, above 0
     * @param lambda the noncentrality, the sum of the squared means: from 0 to 1e10
     */
    public static float nonCentralFPdf(float f, float dfNumerator, float dfDenominator, float lambda) {
        return (float) NoncentralFunctions.NON_CENTRAL_F_PDF.at(FLOAT, f, dfNumerator, dfDenominator, lambda);
    }

    /**
     * Returns Γ(x).
     *
     * @param x finite, and neither 0 nor a negative integer
     */
    public static double gamma(double x) {
        return GammaAndErrorFunctions.GAMMA.at(DOUBLE, x);
    }

    /**
     * {@link #gamma(double) gamma} for float.
     *
     * @param x finite, and neither 0 nor a negative integer
     */
    public static float gamma(float x) {
        return (float) GammaAndErrorFunctions.GAMMA.at(FLOAT, x);
    }

    /**
     * Returns ln |Γ(x)|.
     *
     * <p>Example: {@code imsl/LogGamma.java}.
     *
     * @param x finite, and neither 0 nor a negative integer
     */
    public static double logGamma(double x) {
        return GammaAndErrorFunctions.LOG_GAMMA.at(DOUBLE, x);
    }

    /**
     * {@link #logGamma(double) logGamma} for float.
     *
     * @param x finite, and neither 0 nor a negative integer
     */
    public static float logGamma(float x) {
        return (float) GammaAndErrorFunctions.LOG_GAMMA.at(FLOAT, x);
    }

    /**
     * Returns γ(a, x), the integral of t<sup>a - 1</sup> e<sup>-t</sup> from 0 to x. Unlike {@link #gammaCdf(double,
     * double) gammaCdf} it takes the shape first, and does not divide by Γ(a).
     *
     * <p>Example: {@code imsl/GammaIncomplete.java}.
     *
     * @param a the shape, above 0
     * @param x the upper limit, at least 0
     */
    public static double gammaIncomplete(double a, double x) {
        return GammaAndErrorFunctions.GAMMA_INCOMPLETE.at(DOUBLE, a, x);
    }

    /**
     * {@link #gammaIncomplete(double, double) gammaIncomplete} for float.
     *
     * @param a the shape, above 0
     * @param x the upper limit, at least 0
     */
    public static float gammaIncomplete(float a, float x) {
        return (float) GammaAndErrorFunctions.GAMMA_INCOMPLETE.at(FLOAT, a, x);
    }

    /**
     * Returns B(a, b) = Γ(a) Γ(b) / Γ(a + b).
     *
     * @param a above 0
     * @param b above 0
     */
    public static double beta(double a, double b) {
        return GammaAndErrorFunctions.BETA.at(DOUBLE, a, b);
    }

    /**
     * {@link #beta(double, double) beta} for float.
     *
     * @param a above 0
     * @param b above 0
     */
    public static float beta(float a, float b) {
        return (float) GammaAndErrorFunctions.BETA.at(FLOAT, a, b);
    }

    /**
     * Returns ln B(x, y).
     *
     * <p>Example: {@code imsl/LogBeta.java}.
     *
     * @param x above 0
     * @param y above 0
     */
    public static double logBeta(double x, double y) {
        return GammaAndErrorFunctions.LOG_BETA.at(DOUBLE, x, y);
    }

    /**
     * {@link #logBeta(double, double) logBeta} for float.
     *
     * @param x above 0
     * @param y above 0
     */
    public static float logBeta(float x, float y) {
        return (float) GammaAndErrorFunctions.LOG_BETA.at(FLOAT, x, y);
    }

    /**
     * Returns the ratio I<sub>x</sub>(a, b), as {@link #betaCdf(double, double, double) betaCdf} does.
     *
     * @param x the upper limit
     * @param a the first shape, above 0
     * @param b the second shape, above 0
     */
    public static double betaIncomplete(double x, double a, double b) {
        return GammaAndErrorFunctions.BETA_INCOMPLETE.at(DOUBLE, x, a, b);
    }

    /**
     * {@link #betaIncomplete(double, double, double) betaIncomplete} for float.
     *
     * @param x the upper limit
     * @param a the first shape, above 0
     * @param b the second shape, above 0
     */
    public static float betaIncomplete(float x, float a, float b) {
        return (float) GammaAndErrorFunctions.BETA_INCOMPLETE.at(FLOAT, x, a, b);
    }

    /**
     * Returns n! / (m! (n - m)!).
     *
     * @param n the number of items, at least m
     * @param m the number chosen, at least 0
     */
    public static double binomialCoefficient(int n, int m) {
        return GammaAndErrorFunctions.BINOMIAL_COEFFICIENT.at(DOUBLE, n, m);
    }

    /**
     * {@link #binomialCoefficient(int, int) binomialCoefficient} for float.
     *
     * @param n the number of items, at least m
     * @param m the number chosen, at least 0
     */
    public static float floatBinomialCoefficient(int n, int m) {
        return (float) GammaAndErrorFunctions.BINOMIAL_COEFFICIENT.at(FLOAT, n, m);
    }

    /**
     * Returns the error function: 2 / √π times the integral of exp(-t²) from 0 to x.
     *
     * @param x the point
     */
    public static double erf(double x) {
        return GammaAndErrorFunctions.ERF.at(DOUBLE, x);
    }

    /**
     * {@link #erf(double) erf} for float.
     *
     * @param x the point
     */
    public static float erf(float x) {
        return (float) GammaAndErrorFunctions.ERF.at(FLOAT, x);
    }

    /**
     * Returns 1 - erf(x), without cancellation.
     *
     * @param x the point
     */
    public static double erfc(double x) {
        return GammaAndErrorFunctions.ERFC.at(DOUBLE, x);
    }

    /**
     * {@link #erfc(double) erfc} for float.
     *
     * @param x the point
     */
    public static float erfc(float x) {
        return (float) GammaAndErrorFunctions.ERFC.at(FLOAT, x);
    }

    /**
     * Returns the y with erf(y) = x.
     *
     * @param x strictly between -1 and 1
     */
    public static double erfInverse(double x) {
        return GammaAndErrorFunctions.ERF_INVERSE.at(DOUBLE, x);
    }

    /**
     * {@link #erfInverse(double) erfInverse} for float.
     *
     * @param x strictly between -1 and 1
     */
    public static float erfInverse(float x) {
        return (float) GammaAndErrorFunctions.ERF_INVERSE.at(FLOAT, x);
    }

    /**
     * Returns the y with erfc(y) = x.
     *
     * @param x strictly between 0 and 2
     */
    public static double erfcInverse(double x) {
        return GammaAndErrorFunctions.ERFC_INVERSE.at(DOUBLE, x);
    }

    /**
     * {@link #erfcInverse(double) erfcInverse} for float.
     *
     * @param x strictly between 0 and 2
     */
    public static float erfcInverse(float x) {
        return (float) GammaAndErrorFunctions.ERFC_INVERSE.at(FLOAT, x);
    }
}
