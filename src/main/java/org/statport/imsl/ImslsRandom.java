package org.statport.imsl;

import static org.statport.call.Precision.DOUBLE;
import static org.statport.call.Precision.FLOAT;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.statport.imsl.random.ContinuousGenerators;
import org.statport.imsl.random.DiscreteGenerators;
import org.statport.imsl.random.Streams;

/**
 * The random numbers of the IMSL C Stat Library. {@link Imsls} describes options and errors.
 *
 * <pre>{@code
 * randomSeedSet(123457);
 * double[] z = randomNormal(5);                  // 1.8279, -0.6412, 0.7266, 0.1747, 1.0145
 * float[] waits = floatRandomExponential(5);
 * int[] counts = randomPoisson(5, 0.5);
 * }</pre>
 *
 * <h2 id="streams">Streams</h2>
 *
 * All generators draw their uniforms, u below, from one base stream. Each thread has its own stream, option and seed. A
 * seed gives the same bits on every JVM and processor, however the deviates are split among calls. The float forms
 * compute in double and round once.
 *
 * <p>The same seed gives the vendor's stream, with three reservations:
 *
 * <ul>
 *   <li>Where a method says that <b>the stream is Statport's own</b>, the distribution is right but the figures are not
 *       the vendor's. Nor are those of any later call, until the seed is set again.
 *   <li>A <i>recalled</i> rule agrees with a recollection of the vendor's example, but no published output was seen.
 *   <li>The method of Kinderman and Ramage has the correction of Tirler and others (2004). The published figures do not
 *       reach its rarer branches, so a long stream may part from the vendor's.
 * </ul>
 *
 * <h2>Errors</h2>
 *
 * A parameter outside its range, NaN or infinite is the terminal error {@code OUT_OF_RANGE}. A call with a bad argument
 * leaves the stream where it was. An integer deviate too large for an int is {@code OUT_OF_RANGE} too, and then the
 * stream has moved. A real one too large for its type is infinite.
 *
 * <p>The examples that the methods name are whole programs, under {@code compat-tests/java/org/statport/compat/} in
 * Statport's source.
 */
public final class ImslsRandom {
    private static final Object[] NO_OPTIONS = {};

    private ImslsRandom() {}

    /**
     * Starts this thread's stream again.
     *
     * @param seed from 1 to 2147483646; or 0, as at first, for one from the clock
     */
    public static void randomSeedSet(int seed) {
        Streams.SEED_SET.call(FLOAT, NO_OPTIONS, seed);
    }

    /**
     * Returns this thread's seed. Under options 1, 3 and 5 it is the whole state, so {@link #randomSeedSet
     * randomSeedSet} resumes the stream with it. Under 2, 4 and 6 it leaves out the table, and under 7 to 9 it is the
     * seed that the stream began with.
     */
    public static int randomSeedGet() {
        return (Integer) Objects.requireNonNull(Streams.SEED_GET.call(FLOAT, NO_OPTIONS));
    }

    /**
     * Chooses this thread's base generator. A change starts it from {@link #randomSeedGet randomSeedGet}.
     *
     * <ul>
     *   <li>1 (at first), 3, 5: x ← c x mod (2³¹ - 1) and u = x / (2³¹ - 1), where c is 16807, 397204094 or 950706376.
     *   <li>2, 4, 6: those three, shuffled through a table of 128.
     *   <li>7: a feedback shift register with lags 1563 and 96.
     *   <li>8: the Mersenne Twister MT19937, with u = word / 2³². The rule is <a href="#streams">recalled</a>.
     *   <li>9: the Mersenne Twister MT19937-64.
     * </ul>
     *
     * <p><b>The stream is Statport's own</b> under options 2, 4, 6, 7 and 9, in every generator.
     *
     * @param option from 1 to 9
     */
    public static void randomOption(int option) {
        Streams.OPTION.call(FLOAT, NO_OPTIONS, option);
    }

    /**
     * Returns the next deviates u of the base stream. They lie strictly between 0 and 1, as floats too.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomUniform(int nRandom, Object... options) {
        return (double[]) ContinuousGenerators.UNIFORM.call(DOUBLE, options, nRandom);
    }

    /**
     * The float form of {@link #randomUniform randomUniform}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] floatRandomUniform(int nRandom, Object... options) {
        return (float[]) ContinuousGenerators.UNIFORM.call(FLOAT, options, nRandom);
    }

    /**
     * Returns normal deviates: mean + √variance Φ⁻¹(u).
     *
     * <ul>
     *   <li>{@code MEAN, real}: by default 0.
     *   <li>{@code VARIANCE, real}: the variance, at least 0, and not the standard deviation; by default 1.
     *   <li>{@code ACCEPT_REJECT_METHOD}: the <a href="#streams">method of Kinderman and Ramage</a> in place of Φ⁻¹(u).
     *   <li>{@code ZIGGURAT_METHOD}: accepted, but the deviates are still Φ⁻¹(u), so <b>the stream is Statport's
     *       own</b>.
     * </ul>
     *
     * <p>Example: {@code imsl/RandomNormal.java}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options the tags above, and {@code RETURN_USER}
     */
    public static double @Nullable [] randomNormal(int nRandom, Object... options) {
        return (double[]) ContinuousGenerators.NORMAL.call(DOUBLE, options, nRandom);
    }

    /**
     * The float form of {@link #randomNormal randomNormal}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options the tags of the double form, and {@code RETURN_USER}
     */
    public static float @Nullable [] floatRandomNormal(int nRandom, Object... options) {
        return (float[]) ContinuousGenerators.NORMAL.call(FLOAT, options, nRandom);
    }

    /**
     * Returns normal vectors with mean 0, as the nVectors rows of Z R. R is the upper Cholesky factor of the
     * covariances, and Z is filled row by row by the method of Kinderman and Ramage. The rule is <a
     * href="#streams">recalled</a>. Early versions of the vendor's library are recalled to fill Z column by column.
     *
     * @param nVectors the number of vectors, at least 1
     * @param length the length of a vector, at least 1
     * @param covariances length by length, of which the upper triangle is read. It may be singular; if it is
     *     indefinite, the error is {@code OUT_OF_RANGE}
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomNormalMultivariate(int nVectors, int length, double[] covariances,
            Object... options) {
        return (double[]) ContinuousGenerators.NORMAL_MULTIVARIATE.call(DOUBLE, options, nVectors, length, covariances);
    }

    /**
     * The float form of {@link #randomNormalMultivariate(int, int, double[], Object...) randomNormalMultivariate}.
     *
     * @param nVectors the number of vectors, at least 1
     * @param length the length of a vector, at least 1
     * @param covariances length by length, of which the upper triangle is read. It may be singular; if it is
     *     indefinite, the error is {@code OUT_OF_RANGE}
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomNormalMultivariate(int nVectors, int length, float[] covariances,
            Object... options) {
        return (float[]) ContinuousGenerators.NORMAL_MULTIVARIATE.call(FLOAT, options, nVectors, length, covariances);
    }

    /**
     * {@link #randomNormalMultivariate(int, int, double[], Object...) randomNormalMultivariate} for an array of rows.
     *
     * @param nVectors the number of vectors, at least 1
     * @param covariances a square matrix, of which the upper triangle is read. It may be singular; if it is
     *     indefinite, the error is {@code OUT_OF_RANGE}
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomNormalMultivariate(int nVectors, double[][] covariances,
            Object... options) {
        return (double[]) ContinuousGenerators.NORMAL_MULTIVARIATE.call(DOUBLE, options, nVectors, null, covariances);
    }

    /**
     * The float form of {@link #randomNormalMultivariate(int, double[][], Object...) randomNormalMultivariate}.
     *
     * @param nVectors the number of vectors, at least 1
     * @param covariances a square matrix, of which the upper triangle is read. It may be singular; if it is
     *     indefinite, the error is {@code OUT_OF_RANGE}
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomNormalMultivariate(int nVectors, float[][] covariances, Object... options) {
        return (float[]) ContinuousGenerators.NORMAL_MULTIVARIATE.call(FLOAT, options, nVectors, null, covariances);
    }

    /**
     * Returns lognormal deviates: exp(mean + std z), with z by the <a href="#streams">method of Kinderman and
     * Ramage</a>.
     *
     * <p>Example: {@code imsl/RandomLognormal.java}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param mean the mean of the logarithm
     * @param std the standard deviation of the logarithm, at least 0
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomLognormal(int nRandom, double mean, double std, Object... options) {
        return (double[]) ContinuousGenerators.LOGNORMAL.call(DOUBLE, options, nRandom, mean, std);
    }

    /**
     * The float form of {@link #randomLognormal(int, double, double, Object...) randomLognormal}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param mean the mean of the logarithm
     * @param std the standard deviation of the logarithm, at least 0
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomLognormal(int nRandom, float mean, float std, Object... options) {
        return (float[]) ContinuousGenerators.LOGNORMAL.call(FLOAT, options, nRandom, mean, std);
    }

    /**
     * Returns exponential deviates with mean 1: -ln u.
     *
     * <p>Example: {@code imsl/RandomExponential.java}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomExponential(int nRandom, Object... options) {
        return (double[]) ContinuousGenerators.EXPONENTIAL.call(DOUBLE, options, nRandom);
    }

    /**
     * The float form of {@link #randomExponential randomExponential}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] floatRandomExponential(int nRandom, Object... options) {
        return (float[]) ContinuousGenerators.EXPONENTIAL.call(FLOAT, options, nRandom);
    }

    /**
     * Returns deviates of a mixture of two exponentials, with density p/θ₁ exp(-x/θ₁) + (1 - p)/θ₂ exp(-x/θ₂). A
     * deviate is -θ₁ ln(u/p) if u ≤ p, else -θ₂ ln((u - p)/(1 - p)). The rule is <a href="#streams">recalled</a>.
     *
     * <p><b>The stream is Statport's own</b> if p is above 1.
     *
     * @param nRandom the number of deviates, at least 1
     * @param theta1 the first mean, above 0
     * @param theta2 the second mean, above 0
     * @param p the weight of the first, from 0 to 1; or, if theta1 ≥ theta2, up to theta1 / (theta1 - theta2)
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomExponentialMix(int nRandom, double theta1, double theta2, double p,
            Object... options) {
        return (double[]) ContinuousGenerators.EXPONENTIAL_MIX.call(DOUBLE, options, nRandom, theta1, theta2, p);
    }

    /**
     * The float form of {@link #randomExponentialMix(int, double, double, double, Object...) randomExponentialMix}.
     *
     * <p><b>The stream is Statport's own</b> if p is above 1.
     *
     * @param nRandom the number of deviates, at least 1
     * @param theta1 the first mean, above 0
     * @param theta2 the second mean, above 0
     * @param p the weight of the first, from 0 to 1; or, if theta1 ≥ theta2, up to theta1 / (theta1 - theta2)
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomExponentialMix(int nRandom, float theta1, float theta2, float p,
            Object... options) {
        return (float[]) ContinuousGenerators.EXPONENTIAL_MIX.call(FLOAT, options, nRandom, theta1, theta2, p);
    }

    /**
     * Returns Weibull deviates: b (-ln u)<sup>1/a</sup>. The rule is <a href="#streams">recalled</a>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param a the shape, above 0
     * @param options {@code B, real}: the scale b, above 0, by default 1; and {@code RETURN_USER}
     */
    public static double @Nullable [] randomWeibull(int nRandom, double a, Object... options) {
        return (double[]) ContinuousGenerators.WEIBULL.call(DOUBLE, options, nRandom, a);
    }

    /**
     * The float form of {@link #randomWeibull(int, double, Object...) randomWeibull}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param a the shape, above 0
     * @param options {@code B, real}: the scale b, above 0, by default 1; and {@code RETURN_USER}
     */
    public static float @Nullable [] randomWeibull(int nRandom, float a, Object... options) {
        return (float[]) ContinuousGenerators.WEIBULL.call(FLOAT, options, nRandom, a);
    }

    /**
     * Returns deviates of the symmetric triangle on (0, 1): √(u/2) if u ≤ ½, else 1 - √((1 - u)/2).
     *
     * <p>Example: {@code imsl/RandomTriangular.java}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomTriangular(int nRandom, Object... options) {
        return (double[]) ContinuousGenerators.TRIANGULAR.call(DOUBLE, options, nRandom);
    }

    /**
     * The float form of {@link #randomTriangular randomTriangular}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] floatRandomTriangular(int nRandom, Object... options) {
        return (float[]) ContinuousGenerators.TRIANGULAR.call(FLOAT, options, nRandom);
    }

    /**
     * Returns standard Cauchy deviates: x / y, where x = 2u - 1 and then y = u are drawn until x² + y² ≤ 1. The rule is
     * <a href="#streams">recalled</a>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomCauchy(int nRandom, Object... options) {
        return (double[]) ContinuousGenerators.CAUCHY.call(DOUBLE, options, nRandom);
    }

    /**
     * The float form of {@link #randomCauchy randomCauchy}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] floatRandomCauchy(int nRandom, Object... options) {
        return (float[]) ContinuousGenerators.CAUCHY.call(FLOAT, options, nRandom);
    }

    /**
     * Returns gamma deviates, with density x<sup>a-1</sup> exp(-x) / Γ(a).
     *
     * <p><b>The stream is Statport's own</b>, by the method of Marsaglia and Tsang.
     *
     * @param nRandom the number of deviates, at least 1
     * @param a the shape, above 0
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomGamma(int nRandom, double a, Object... options) {
        return (double[]) ContinuousGenerators.GAMMA.call(DOUBLE, options, nRandom, a);
    }

    /**
     * The float form of {@link #randomGamma(int, double, Object...) randomGamma}.
     *
     * <p><b>The stream is Statport's own</b>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param a the shape, above 0
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomGamma(int nRandom, float a, Object... options) {
        return (float[]) ContinuousGenerators.GAMMA.call(FLOAT, options, nRandom, a);
    }

    /**
     * Returns beta deviates, with density x<sup>pin-1</sup> (1 - x)<sup>qin-1</sup> / B(pin, qin).
     *
     * <p><b>The stream is Statport's own</b>: X / (X + Y), for two gamma deviates.
     *
     * @param nRandom the number of deviates, at least 1
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomBeta(int nRandom, double pin, double qin, Object... options) {
        return (double[]) ContinuousGenerators.BETA.call(DOUBLE, options, nRandom, pin, qin);
    }

    /**
     * The float form of {@link #randomBeta(int, double, double, Object...) randomBeta}.
     *
     * <p><b>The stream is Statport's own</b>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param pin the first shape, above 0
     * @param qin the second shape, above 0
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomBeta(int nRandom, float pin, float qin, Object... options) {
        return (float[]) ContinuousGenerators.BETA.call(FLOAT, options, nRandom, pin, qin);
    }

    /**
     * Returns chi-squared deviates.
     *
     * <p><b>The stream is Statport's own</b>: twice a gamma deviate of shape df / 2.
     *
     * @param nRandom the number of deviates, at least 1
     * @param df the degrees of freedom, above 0; they need not be whole
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomChiSquared(int nRandom, double df, Object... options) {
        return (double[]) ContinuousGenerators.CHI_SQUARED.call(DOUBLE, options, nRandom, df);
    }

    /**
     * The float form of {@link #randomChiSquared(int, double, Object...) randomChiSquared}.
     *
     * <p><b>The stream is Statport's own</b>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param df the degrees of freedom, above 0; they need not be whole
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomChiSquared(int nRandom, float df, Object... options) {
        return (float[]) ContinuousGenerators.CHI_SQUARED.call(FLOAT, options, nRandom, df);
    }

    /**
     * Returns deviates of Student's t.
     *
     * <p><b>The stream is Statport's own</b>: z / √(χ² / df), for a normal and a chi-squared deviate.
     *
     * @param nRandom the number of deviates, at least 1
     * @param df the degrees of freedom, above 0; they need not be whole
     * @param options {@code RETURN_USER}
     */
    public static double @Nullable [] randomStudentT(int nRandom, double df, Object... options) {
        return (double[]) ContinuousGenerators.STUDENT_T.call(DOUBLE, options, nRandom, df);
    }

    /**
     * The float form of {@link #randomStudentT(int, double, Object...) randomStudentT}.
     *
     * <p><b>The stream is Statport's own</b>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param df the degrees of freedom, above 0; they need not be whole
     * @param options {@code RETURN_USER}
     */
    public static float @Nullable [] randomStudentT(int nRandom, float df, Object... options) {
        return (float[]) ContinuousGenerators.STUDENT_T.call(FLOAT, options, nRandom, df);
    }

    /**
     * Returns integers from 1 to k, each as likely as another: ⌊k u⌋ + 1.
     *
     * <p>Example: {@code imsl/RandomUniformDiscrete.java}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param k the largest value, at least 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomUniformDiscrete(int nRandom, int k, Object... options) {
        return (int[]) DiscreteGenerators.UNIFORM.call(DOUBLE, options, nRandom, k);
    }

    /**
     * The float form of {@link #randomUniformDiscrete randomUniformDiscrete}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param k the largest value, at least 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] floatRandomUniformDiscrete(int nRandom, int k, Object... options) {
        return (int[]) DiscreteGenerators.UNIFORM.call(FLOAT, options, nRandom, k);
    }

    /**
     * Returns binomial deviates: the least j whose cdf is at least u.
     *
     * <p><b>The stream is Statport's own</b> if n p is above 10.
     *
     * <p>Examples: {@code imsl/RandomBinomial1.java} and {@code imsl/RandomBinomial2.java}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param n the number of trials, at least 1
     * @param p the probability of success, from 0 to 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomBinomial(int nRandom, int n, double p, Object... options) {
        return (int[]) DiscreteGenerators.BINOMIAL.call(DOUBLE, options, nRandom, n, p);
    }

    /**
     * The float form of {@link #randomBinomial(int, int, double, Object...) randomBinomial}.
     *
     * <p><b>The stream is Statport's own</b> if n p is above 10.
     *
     * @param nRandom the number of deviates, at least 1
     * @param n the number of trials, at least 1
     * @param p the probability of success, from 0 to 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomBinomial(int nRandom, int n, float p, Object... options) {
        return (int[]) DiscreteGenerators.BINOMIAL.call(FLOAT, options, nRandom, n, p);
    }

    /**
     * Returns Poisson deviates: the least j whose cdf is at least u.
     *
     * <p><b>The stream is Statport's own</b> if theta is 15 or more.
     *
     * <p>Example: {@code imsl/RandomPoisson.java}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param theta the mean, above 0. It is rounded to float, which is its only type in C
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomPoisson(int nRandom, double theta, Object... options) {
        return (int[]) DiscreteGenerators.POISSON.call(FLOAT, options, nRandom, (float) theta);
    }

    /**
     * Returns the numbers of trials up to and including the first success: ⌈ln u / ln(1 - p)⌉. The rule is <a
     * href="#streams">recalled</a>.
     *
     * @param nRandom the number of deviates, at least 1
     * @param p the probability of success, above 0 and at most 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomGeometric(int nRandom, double p, Object... options) {
        return (int[]) DiscreteGenerators.GEOMETRIC.call(DOUBLE, options, nRandom, p);
    }

    /**
     * The float form of {@link #randomGeometric(int, double, Object...) randomGeometric}.
     *
     * @param nRandom the number of deviates, at least 1
     * @param p the probability of success, above 0 and at most 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomGeometric(int nRandom, float p, Object... options) {
        return (int[]) DiscreteGenerators.GEOMETRIC.call(FLOAT, options, nRandom, p);
    }

    /**
     * Returns the numbers of marked items in samples drawn without replacement: the least j whose cdf is at least u.
     * The rule is <a href="#streams">recalled</a>.
     *
     * <p><b>The stream is Statport's own</b> if the mode is 10 or more above the least possible value.
     *
     * @param nRandom the number of deviates, at least 1
     * @param n the size of a sample, from 1 to l
     * @param m the marked items in the lot, from 0 to l
     * @param l the size of the lot
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomHypergeometric(int nRandom, int n, int m, int l, Object... options) {
        return (int[]) DiscreteGenerators.HYPERGEOMETRIC.call(DOUBLE, options, nRandom, n, m, l);
    }

    /**
     * The float form of {@link #randomHypergeometric randomHypergeometric}.
     *
     * <p><b>The stream is Statport's own</b> if the mode is 10 or more above the least possible value.
     *
     * @param nRandom the number of deviates, at least 1
     * @param n the size of a sample, from 1 to l
     * @param m the marked items in the lot, from 0 to l
     * @param l the size of the lot
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] floatRandomHypergeometric(int nRandom, int n, int m, int l, Object... options) {
        return (int[]) DiscreteGenerators.HYPERGEOMETRIC.call(FLOAT, options, nRandom, n, m, l);
    }

    /**
     * Returns logarithmic deviates, with P(j) = -a<sup>j</sup> / (j ln(1 - a)) for j ≥ 1: the least j whose cdf is at
     * least u. The rule is <a href="#streams">recalled</a>.
     *
     * <p><b>The stream is Statport's own</b> if a is 0.95 or more.
     *
     * @param nRandom the number of deviates, at least 1
     * @param a strictly between 0 and 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomLogarithmic(int nRandom, double a, Object... options) {
        return (int[]) DiscreteGenerators.LOGARITHMIC.call(DOUBLE, options, nRandom, a);
    }

    /**
     * The float form of {@link #randomLogarithmic(int, double, Object...) randomLogarithmic}.
     *
     * <p><b>The stream is Statport's own</b> if a is 0.95 or more.
     *
     * @param nRandom the number of deviates, at least 1
     * @param a strictly between 0 and 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomLogarithmic(int nRandom, float a, Object... options) {
        return (int[]) DiscreteGenerators.LOGARITHMIC.call(FLOAT, options, nRandom, a);
    }

    /**
     * Returns negative binomial deviates, with P(j) = C(rk + j - 1, j) (1 - p)<sup>rk</sup> p<sup>j</sup> for j ≥ 0:
     * the least j whose cdf is at least u. The rule is <a href="#streams">recalled</a>.
     *
     * <p><b>The stream is Statport's own</b> if the mean, rk p / (1 - p), is 100 or more, or p is above 0.999.
     *
     * @param nRandom the number of deviates, at least 1
     * @param rk the number of successes to wait for, above 0; it need not be whole
     * @param p the probability of <i>failure</i>, strictly between 0 and 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomNegBinomial(int nRandom, double rk, double p, Object... options) {
        return (int[]) DiscreteGenerators.NEGATIVE_BINOMIAL.call(DOUBLE, options, nRandom, rk, p);
    }

    /**
     * The float form of {@link #randomNegBinomial(int, double, double, Object...) randomNegBinomial}.
     *
     * <p><b>The stream is Statport's own</b> if the mean, rk p / (1 - p), is 100 or more, or p is above 0.999.
     *
     * @param nRandom the number of deviates, at least 1
     * @param rk the number of successes to wait for, above 0; it need not be whole
     * @param p the probability of <i>failure</i>, strictly between 0 and 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomNegBinomial(int nRandom, float rk, float p, Object... options) {
        return (int[]) DiscreteGenerators.NEGATIVE_BINOMIAL.call(FLOAT, options, nRandom, rk, p);
    }

    /**
     * Returns the integers from 1 to k in random order. For m from k down to 2, places m and ⌊m u⌋ + 1 are exchanged.
     *
     * <p>Example: {@code imsl/RandomPermutation.java}.
     *
     * @param k the length, at least 1
     * @param options {@code RETURN_USER}
     */
    public static int @Nullable [] randomPermutation(int k, Object... options) {
        return (int[]) DiscreteGenerators.PERMUTATION.call(FLOAT, options, k);
    }
}
