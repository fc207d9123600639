package org.statport.engine.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The expected values are mpmath's, from src/test/python/distributions.py. It prints each function's worst error. */
class DistributionGridTest {
    private static final Path GRID = Path.of("src/test/resources/mpmath/distributions.txt");

    @Test
    void everyValueHasElevenDigits() throws IOException {
        Map<String, Double> worst = new TreeMap<>();
        List<String> misses = new ArrayList<>();
        for (String line : Files.readAllLines(GRID)) {
            String[] words = line.split(" ");
            double[] numbers = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
            double ours = value(words[0], Arrays.copyOf(numbers, numbers.length - 1));
            double error = Math.abs(ours / numbers[numbers.length - 1] - 1);
            worst.merge(words[0], error, Math::max);
            if (!(error <= 1e-11)) {
                misses.add(line + ", not " + ours + "\n");
            }
        }
        worst.forEach((name, error) -> System.out.printf("%-30s %.0e%n", name, error));
        assertEquals(List.of(), misses);
        assertEquals(40, worst.size());
    }

    static double value(String name, double... a) {
        boolean upper = a[a.length - 1] == 1;
        double below = upper ? 1 - a[0] : a[0];
        double above = upper ? a[0] : 1 - a[0];
        return switch (name) {
            case "normal" -> Normal.lowerTail(a[0]);
            case "normalQuantile" -> Normal.quantile(a[0]);
            case "normalDensity" -> Normal.density(a[0], a[1], a[2]);
            case "absoluteNormal" -> Normal.absoluteTail(a[0], upper);
            case "absoluteNormalQuantile" -> Normal.absoluteQuantile(below, above);
            case "absoluteT" -> StudentT.absoluteTail(a[0], a[1], upper);
            case "absoluteTQuantile" -> StudentT.absoluteQuantile(below, above, a[1]);
            case "gamma" -> GammaDistribution.tail(a[0], a[1], upper);
            case "gammaQuantile" -> GammaDistribution.quantile(below, above, a[1]);
            case "beta" -> BetaDistribution.tail(a[0], a[1], a[2], false);
            case "betaQuantile" -> BetaDistribution.quantile(a[0], a[1], a[2]);
            case "betaDensity" -> BetaDistribution.density(a[0], a[1], a[2]);
            case "f" -> FDistribution.tail(a[0], a[1], a[2], upper);
            case "fQuantile" -> FDistribution.quantile(below, above, a[1], a[2]);
            case "noncentralChiSquared" -> Noncentral.chiSquaredTail(a[0], a[1], a[2], false);
            case "noncentralChiSquaredQuantile" -> Noncentral.chiSquaredQuantile(a[0], a[1], a[2]);
            case "noncentralChiSquaredDensity" -> Noncentral.chiSquaredDensity(a[0], a[1], a[2]);
            case "noncentralF" -> Noncentral.fTail(a[0], a[1], a[2], a[3], false);
            case "noncentralFQuantile" -> Noncentral.fQuantile(a[0], a[1], a[2], a[3]);
            case "noncentralFDensity" -> Noncentral.fDensity(a[0], a[1], a[2], a[3]);
            case "noncentralT" -> NoncentralT.lowerTail(a[0], a[1], a[2]);
            case "noncentralTQuantile" -> NoncentralT.quantile(a[0], a[1], a[2]);
            case "noncentralTDensity" -> NoncentralT.density(a[0], a[1], a[2]);
            case "bivariateNormal" -> BivariateNormal.lowerTail(a[0], a[1], a[2]);
            case "binomial" -> Counts.binomialTail((int) a[0], (int) a[1], a[2], upper);
            case "binomialProbability" -> Counts.binomial((int) a[0], (int) a[1], a[2]);
            case "poisson" -> Counts.poissonTail((int) a[0], a[1], upper);
            case "poissonProbability" -> Counts.poisson((int) a[0], a[1]);
            case "hypergeometric" -> Counts.hypergeometricTail((int) a[0], (int) a[1], (int) a[2], (int) a[3], upper);
            case "hypergeometricProbability" -> Counts.hypergeometric((int) a[0], (int) a[1], (int) a[2], (int) a[3]);
            case "gammaFunction" -> SpecialFunctions.gamma(a[0]);
            case "logGamma" -> SpecialFunctions.logGamma(a[0]);
            case "lowerGamma" -> SpecialFunctions.lowerGamma(a[0], a[1]);
            case "betaFunction" -> SpecialFunctions.beta(a[0], a[1]);
            case "logBeta" -> SpecialFunctions.logBeta(a[0], a[1]);
            case "binomialCoefficient" -> SpecialFunctions.binomialCoefficient((int) a[0], (int) a[1]);
            case "erf" -> SpecialFunctions.erf(a[0]);
            case "erfc" -> SpecialFunctions.erfc(a[0]);
            case "inverseErf" -> SpecialFunctions.inverseErf(a[0]);
            case "inverseErfc" -> SpecialFunctions.inverseErfc(a[0]);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
