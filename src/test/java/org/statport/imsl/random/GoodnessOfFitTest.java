package org.statport.imsl.random;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.ImslsRandom.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.GoodnessOfFit.*;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sampler, in each of its branches, against R's distribution function. */
class GoodnessOfFitTest {
    @BeforeEach
    void seed() {
        randomOption(1);
        randomSeedSet(20_240_229);
    }

    private static double real(String text) {
        return Double.parseDouble(text);
    }

    @Test
    void theTestNoticesAParameterThatIsOffByTwoPercent() {
        assertTrue(pValue("gamma_3", randomGamma(DEVIATES, 3.06)) < 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void everyBaseGeneratorIsUniformAloneAndInPairs(int option) {
        randomOption(option);
        double[] u = randomUniform(2 * DEVIATES);
        assertFits("uniform", u);
        // The first deviate picks a tenth of the interval, and the second a place in it.
        assertFits("uniform",
                IntStream.range(0, DEVIATES)
                        .mapToDouble(i -> (Math.floor(10 * u[2 * i]) + u[2 * i + 1]) / 10)
                        .toArray());
        randomOption(1);
    }

    @Test
    void samplersWithoutParameters() {
        for (Object method : List.of(0, IMSLS_ACCEPT_REJECT_METHOD, IMSLS_ZIGGURAT_METHOD)) {
            assertFits("normal", randomNormal(DEVIATES, method));
        }
        assertFits("cauchy", randomCauchy(DEVIATES));
        assertFits("triangular", randomTriangular(DEVIATES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.3", "1.5", "2"})
    void exponentialMixture(String p) {
        assertFits("mix_" + p, randomExponentialMix(DEVIATES, 2, 1, real(p)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.02", "0.5", "1", "3", "1e12"})
    void gamma(String a) {
        assertFits("gamma_" + a, randomGamma(DEVIATES, real(a)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.05", "1", "2", "7.5", "1e9"})
    void chiSquaredAndStudent(String df) {
        assertFits("chi_squared_" + df, randomChiSquared(DEVIATES, real(df)));
        assertFits("student_t_" + df, randomStudentT(DEVIATES, real(df)));
    }

    @ParameterizedTest
    @CsvSource({"3,2", "0.5,0.5", "0.02,40", "1e9,3e9", "0.001,0.002"})
    void beta(String p, String q) {
        assertFits("beta_" + p + "_" + q, randomBeta(DEVIATES, real(p), real(q)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"15", "40.5", "1e4", "2e9"})
    void poisson(String theta) {
        assertFits("poisson_" + theta, randomPoisson(DEVIATES, real(theta)));
    }

    @ParameterizedTest
    @CsvSource({"21,0.5", "30,0.9", "1000,0.3", "2e9,0.4", "2e9,1e-8"})
    void binomial(String n, String p) {
        assertFits("binomial_" + n + "_" + p, randomBinomial(DEVIATES, (int) real(n), real(p)));
    }

    @ParameterizedTest
    @CsvSource({"30,40,100", "900,950,1000", "1e9,5e8,2e9"})
    void hypergeometric(String n, String m, String l) {
        assertFits(String.join("_", "hypergeometric", n, m, l),
                randomHypergeometric(DEVIATES, (int) real(n), (int) real(m), (int) real(l)));
    }

    @ParameterizedTest
    @CsvSource({"50,0.8", "0.005,0.9999"})
    void negativeBinomial(String rk, String p) {
        assertFits("neg_binomial_" + rk + "_" + p, randomNegBinomial(DEVIATES, real(rk), real(p)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.95", "0.9999"})
    void logarithmic(String a) {
        assertFits("logarithmic_" + a, randomLogarithmic(DEVIATES, real(a)));
    }

    @Test
    void extremeParametersStayInTheSupport() {
        double[] extremes = {Double.MIN_VALUE, 1e-300, 1e-8, 1, 1e30, Double.MAX_VALUE};
        for (double a : extremes) {
            assertTrue(DoubleStream.of(randomGamma(200, a)).allMatch(x -> x >= 0), "gamma " + a);
            assertTrue(DoubleStream.of(randomChiSquared(200, a)).allMatch(x -> x >= 0), "chi-squared " + a);
            assertTrue(DoubleStream.of(randomWeibull(200, a)).allMatch(x -> x >= 0), "Weibull " + a);
            assertTrue(DoubleStream.of(randomStudentT(200, a)).noneMatch(Double::isNaN), "t " + a);
            for (double b : extremes) {
                assertTrue(DoubleStream.of(randomBeta(200, a, b)).allMatch(x -> x >= 0 && x <= 1), a + ", " + b);
            }
        }
        assertArrayEquals(new int[]{0, 0}, randomBinomial(2, Integer.MAX_VALUE, 0.0));
        assertArrayEquals(new int[]{7, 7}, randomBinomial(2, 7, 1.0));
        assertArrayEquals(new int[]{1, 1}, randomGeometric(2, 1.0));
        assertArrayEquals(new int[]{1, 1}, randomLogarithmic(2, Double.MIN_VALUE));
        assertArrayEquals(new int[]{0, 0}, randomNegBinomial(2, 1e-300, Math.nextDown(1.0)));
        assertArrayEquals(new int[]{5, 5}, randomHypergeometric(2, Integer.MAX_VALUE, 5, Integer.MAX_VALUE));
        assertArrayEquals(new int[]{0, 0}, randomHypergeometric(2, 3, 0, 3));
    }
}
