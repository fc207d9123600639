package org.statport.imsl.random;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.ImslsRandom.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.assertStops;
import static org.statport.testing.GoodnessOfFit.R;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.testing.OwnThread;

/** The streams deviate for deviate against src/test/r/random.R, their state, and the errors. */
@ExtendWith(OwnThread.class)
class StreamsTest {
    private static final int SEED = 123_457, N = 100;

    private static <T> T seeded(Supplier<T> draw) {
        randomSeedSet(SEED);
        return draw.get();
    }

    private static void assertReals(String name, Supplier<double[]> draw) {
        assertClose(R.get(name), seeded(draw), 1e-12);
    }

    private static void assertIntegers(String name, Supplier<int[]> draw) {
        assertArrayEquals(R.integers(name), seeded(draw), name);
    }

    @Test
    void inversionGivesRsQuantiles() {
        assertArrayEquals(R.get("uniform"), seeded(() -> randomUniform(N)));
        assertReals("normal", () -> randomNormal(N, IMSLS_MEAN, 3, IMSLS_VARIANCE, 4));
        assertReals("exponential", () -> randomExponential(N));
        assertReals("weibull", () -> randomWeibull(N, 3.0, IMSLS_B, 2));
        assertIntegers("uniform_discrete", () -> randomUniformDiscrete(N, 1000));
        assertIntegers("binomial", () -> randomBinomial(N, 100, 0.1));
        assertIntegers("binomial", () -> randomBinomial(N, 100, 0.1f));
        assertIntegers("binomial_likely", () -> randomBinomial(N, 10, 0.9));
        assertIntegers("poisson", () -> randomPoisson(N, 14.5));
        assertIntegers("geometric", () -> randomGeometric(N, 0.3));
        assertIntegers("hypergeometric", () -> randomHypergeometric(N, 11, 12, 20));
        assertIntegers("neg_binomial", () -> randomNegBinomial(N, 4.5, 0.9));
        assertIntegers("logarithmic", () -> randomLogarithmic(N, 0.9));
        assertIntegers("permutation", () -> randomPermutation(N));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void theOtherMultipliers(int option) {
        randomOption(option);
        assertArrayEquals(R.get("option" + option), seeded(() -> randomUniform(N)));
    }

    @Test
    void theTwisterAndKindermanRamageAreRs() {
        randomOption(8);
        assertReals("option8", () -> column(randomUniform(20 * N), 20, 19));
        assertClose(R.get("kinderman_ramage_sums"),
                seeded(() -> IntStream.range(0, N)
                        .mapToDouble(i -> DoubleStream.of(randomNormal(1000, IMSLS_ACCEPT_REJECT_METHOD)).sum())
                        .toArray()),
                1e-10);
        assertReals("lognormal", () -> randomLognormal(N, 1, 0.5));
        assertReals("normal_multivariate", () -> randomNormalMultivariate(20, 3, R.get("covariances")));
        assertReals("normal_multivariate", () -> randomNormalMultivariate(20, rows(R.get("covariances"), 3)));
    }

    /** These figures are recalled from the vendor's manuals; no published copy was seen. */
    @Test
    void theRecalledExamples() {
        assertArrayEquals(of(0.325, 1.104, 0.643, 0.826, 0.552), seeded(() -> randomWeibull(5, 3.0)), 5e-4);
        assertArrayEquals(of(3.5765, 0.9353, 15.5797, 2.0815, -0.1333), seeded(() -> randomCauchy(5)), 5e-5);
        assertArrayEquals(of(0.070, 1.302, 0.630, 1.976, 0.372), seeded(() -> randomExponentialMix(5, 2, 1, 0.5)),
                5e-4);
        assertArrayEquals(of(1.451, 1.595, 0.058, 0.641, -0.867, -0.492, -0.933, -1.413, -0.325, -0.527),
                seeded(() -> randomNormalMultivariate(5, 2, of(0.5, 0.375, 0.375, 0.5))), 5e-4);
        assertArrayEquals(ints(1, 4, 1, 2, 1), seeded(() -> randomGeometric(5, 0.3f)));
        assertArrayEquals(ints(4, 2, 3, 3, 3), seeded(() -> floatRandomHypergeometric(5, 4, 12, 20)));
        assertArrayEquals(ints(2, 1, 1, 1, 2), seeded(() -> randomLogarithmic(5, 0.3f)));
        assertArrayEquals(ints(5, 1, 3, 2, 3), seeded(() -> randomNegBinomial(5, 4, 0.3f)));
        randomOption(8);
        assertArrayEquals(of(0.4347, 0.3522, 0.0139, 0.2091, 0.4956), seeded(() -> randomUniform(5)), 5e-5);
    }

    private static void assertRounded(Supplier<double[]> doubles, Supplier<float[]> floats) {
        assertArrayEquals(floats(seeded(doubles)), seeded(floats));
    }

    @Test
    void theFloatFormsRoundOnce() {
        assertRounded(() -> randomUniform(N), () -> floatRandomUniform(N));
        assertRounded(() -> randomNormal(N), () -> floatRandomNormal(N));
        assertRounded(() -> randomExponential(N), () -> floatRandomExponential(N));
        assertRounded(() -> randomTriangular(N), () -> floatRandomTriangular(N));
        assertRounded(() -> randomCauchy(N), () -> floatRandomCauchy(N));
        assertRounded(() -> randomLognormal(N, 1, 0.5), () -> randomLognormal(N, 1, 0.5f));
        assertRounded(() -> randomExponentialMix(N, 2, 1, 0.5), () -> randomExponentialMix(N, 2, 1, 0.5f));
        assertRounded(() -> randomWeibull(N, 2.5), () -> randomWeibull(N, 2.5f));
        assertRounded(() -> randomGamma(N, 2.5), () -> randomGamma(N, 2.5f));
        assertRounded(() -> randomBeta(N, 3, 2.5), () -> randomBeta(N, 3, 2.5f));
        assertRounded(() -> randomChiSquared(N, 2.5), () -> randomChiSquared(N, 2.5f));
        assertRounded(() -> randomStudentT(N, 2.5), () -> randomStudentT(N, 2.5f));
        assertRounded(() -> randomNormalMultivariate(N, 1, of(2)),
                () -> randomNormalMultivariate(N, new float[][]{{2}}));
    }

    @Test
    void aFloatUniformIsNeverOne() {
        // 16807 times this is the modulus less 1.
        randomSeedSet(739_806_647);
        assertEquals(Math.nextDown(1f), floatRandomUniform(1)[0]);
        assertEquals(2_147_483_646, randomSeedGet());
    }

    @Test
    void theSeedResumesTheStream() {
        seeded(() -> randomUniform(5));
        assertEquals(1_814_256_879, randomSeedGet());
        double[] next = randomGamma(N, 2.0);
        randomSeedSet(1_814_256_879);
        assertArrayEquals(next, randomGamma(N, 2.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void neitherTheOrderOfSettingsNorTheSplitAmongCallsMatters(int option) {
        randomSeedSet(SEED);
        randomOption(option);
        double[] whole = randomStudentT(N, 3.0);
        randomSeedSet(SEED);
        assertArrayEquals(whole, DoubleStream.generate(() -> randomStudentT(1, 3.0)[0]).limit(N).toArray());
    }

    @Test
    void theSeedZeroComesFromTheClock() {
        randomSeedSet(0);
        assertTrue(randomSeedGet() > 0);
        double[] first = randomUniform(3);
        randomSeedSet(0);
        assertFalse(Arrays.equals(first, randomUniform(3)));
    }

    @Test
    void eachThreadHasItsOwnStream() {
        randomSeedSet(SEED);
        CompletableFuture.runAsync(() -> {
            randomOption(3);
            randomUniform(7);
        }, task -> new Thread(task).start()).join();
        assertArrayEquals(R.get("uniform"), randomUniform(N));
    }

    @Test
    void theCallersArrayIsFilledAndReturned() {
        double[] reals = {9, 9, 9};
        assertSame(reals, seeded(() -> randomUniform(2, IMSLS_RETURN_USER, reals, 0)));
        assertArrayEquals(of(R.get("uniform")[0], R.get("uniform")[1], 9), reals);
        int[] integers = {9, 9, 9};
        assertSame(integers, seeded(() -> randomPoisson(2, 0.5, IMSLS_RETURN_USER, integers)));
        assertArrayEquals(ints(2, 0, 9), integers);
    }

    @Test
    void singularCovariancesGiveDependentElements() {
        double[] vector = randomNormalMultivariate(1, 3, of(1, 2, 0, 2, 4, 0, 0, 0, 0));
        assertArrayEquals(of(vector[0], 2 * vector[0], 0), vector, 0);
    }

    private static void assertOutOfRange(String text, Executable call) {
        assertStops(IMSLS_OUT_OF_RANGE, text, call);
    }

    @Test
    void aBadArgumentIsNamedAndLeavesTheStream() {
        randomSeedSet(SEED);
        assertOutOfRange("seed is -1", () -> randomSeedSet(-1));
        assertOutOfRange("seed is 2147483647", () -> randomSeedSet(Integer.MAX_VALUE));
        assertOutOfRange("option is 10", () -> randomOption(10));
        assertOutOfRange("n_random is 0", () -> randomUniform(0));
        assertOutOfRange("variance", () -> randomNormal(1, IMSLS_VARIANCE, -1));
        assertOutOfRange("mean", () -> randomNormal(1, IMSLS_MEAN, Double.NaN));
        assertOutOfRange("std is -1", () -> randomLognormal(1, 0, -1));
        assertOutOfRange("IMSLS_B", () -> randomWeibull(1, 1, IMSLS_B, 0));
        assertOutOfRange("p is 2.5", () -> randomExponentialMix(1, 2, 1, 2.5));
        assertOutOfRange("theta1 is less", () -> randomExponentialMix(1, 1, 2, 1.5));
        assertOutOfRange("a is Infinity", () -> randomGamma(1, Double.POSITIVE_INFINITY));
        assertOutOfRange("qin is 0", () -> randomBeta(1, 1, 0));
        assertOutOfRange("df is 0", () -> randomChiSquared(1, 0));
        assertOutOfRange("df is NaN", () -> randomStudentT(1, Double.NaN));
        assertOutOfRange("k is 0", () -> randomUniformDiscrete(1, 0));
        assertOutOfRange("k is 0", () -> randomPermutation(0));
        assertOutOfRange("p is 1.5", () -> randomBinomial(1, 5, 1.5));
        assertOutOfRange("theta is 0", () -> randomPoisson(1, 0));
        assertOutOfRange("p is 0", () -> randomGeometric(1, 0));
        assertOutOfRange("l is 4", () -> randomHypergeometric(1, 5, 3, 4));
        assertOutOfRange("a is 1", () -> randomLogarithmic(1, 1));
        assertOutOfRange("p is 1", () -> randomNegBinomial(1, 2, 1));
        assertOutOfRange("semidefinite", () -> randomNormalMultivariate(1, 2, of(1, 2, 2, 1)));
        assertOutOfRange("semidefinite", () -> randomNormalMultivariate(1, 1, of(-1)));
        assertStops(IMSLS_NOT_FINITE, "covariances", () -> randomNormalMultivariate(1, 1, of(Double.NaN)));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "covariances", () -> randomNormalMultivariate(1, new double[][]{{1, 0}}));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "result", () -> randomUniform(3, IMSLS_RETURN_USER, new double[2]));
        assertStops(IMSLS_SIZE_OVERFLOW, "result", () -> randomNormalMultivariate(1 << 30, 2, of(1, 0, 0, 1)));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "ZIGGURAT",
                () -> randomNormal(1, IMSLS_ACCEPT_REJECT_METHOD, IMSLS_ZIGGURAT_METHOD));
        assertEquals(SEED, randomSeedGet());
    }

    @Test
    void aCountBeyondAnIntIsAnErrorAndWritesNothing() {
        int[] counts = {9};
        assertOutOfRange("fit in an int", () -> randomPoisson(1, 1e10, IMSLS_RETURN_USER, counts));
        assertOutOfRange("fit in an int", () -> randomGeometric(1, 1e-300));
        assertOutOfRange("fit in an int", () -> randomNegBinomial(1, 1e308, 0.9));
        assertEquals(9, counts[0]);
    }
}
