package org.statport.nag.glm;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.Link.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Numbers.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.Ref;
import org.statport.nag.G02;
import org.statport.nag.Link;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.testing.Expected;

/** Where the maximum-likelihood estimate exists it is found. The expected values are from R; see glm.R. */
class HardFitsTest {
    private static final Expected R = new Expected("glm");

    private record Fit(NagCode code, double deviance, double[] b, double[] se) {}

    private record Problem(String family, Link link, double[] x, double[] y, double[] trials) {
        Fit fit(double tol, int maxIterations, double eps) {
            int n = y.length, m = x.length / n, ip = m + 1, tdv = ip + 6;
            double[] b = new double[ip], se = new double[ip], cov = new double[ip * ip], v = new double[n * tdv];
            Ref<Double> deviance = Ref.of(Double.NaN), df = new Ref<>(), scale = Ref.of(0.0);
            Ref<Integer> rank = new Ref<>();
            NagError fail = new NagError();
            double power = 1 / 3.0;
            switch (family) {
                case "gaussian" -> G02.g02gac(link, Nag_MeanInclude, n, x, m, m, ones(m), ip, y, null, null, scale,
                        power, deviance, df, b, rank, se, cov, v, tdv, tol, maxIterations, 0, null, eps, fail);
                case "binomial" -> G02.g02gbc(link, Nag_MeanInclude, n, x, m, m, ones(m), ip, y, trials, null, null,
                        deviance, df, b, rank, se, cov, v, tdv, tol, maxIterations, 0, null, eps, fail);
                case "poisson" -> G02.g02gcc(link, Nag_MeanInclude, n, x, m, m, ones(m), ip, y, null, null, power,
                        deviance, df, b, rank, se, cov, v, tdv, tol, maxIterations, 0, null, eps, fail);
                default -> G02.g02gdc(link, Nag_MeanInclude, n, x, m, m, ones(m), ip, y, null, null, scale, power,
                        deviance, df, b, rank, se, cov, v, tdv, tol, maxIterations, 0, null, eps, fail);
            }
            return new Fit(fail.code, deviance.get(), b, se);
        }

        /** The residual sum of squares, or what the deviance is up to a constant. */
        double misfit(double[] b) {
            int m = b.length - 1;
            return IntStream.range(0, y.length).mapToDouble(i -> {
                double eta = b[0] + IntStream.range(0, m).mapToDouble(j -> x[i * m + j] * b[j + 1]).sum();
                double mean = switch (link) {
                    case Nag_Expo -> eta * eta * eta;
                    case Nag_Sqrt -> eta * eta;
                    case Nag_Log -> Math.exp(eta);
                    case Nag_Reci -> 1 / eta;
                    default -> eta;
                };
                return switch (family) {
                    case "gaussian" -> (y[i] - mean) * (y[i] - mean);
                    case "poisson" -> 2 * (mean - y[i] * Math.log(mean));
                    default -> 2 * (Math.log(mean) + y[i] / mean);
                };
            }).sum();
        }
    }

    private static Problem binomial(Link link, double[] x, double trials, double... y) {
        return new Problem("binomial", link, x, y, DoubleStream.of(y).map(count -> trials).toArray());
    }

    private static Problem onLine(String family, Link link, double... y) {
        return new Problem(family, link, IntStream.rangeClosed(1, y.length).asDoubleStream().toArray(), y, null);
    }

    private static void assertFinds(Problem problem, double... expected) {
        Fit usual = problem.fit(1e-10, 50, 1e-6);
        Fit closest = problem.fit(0, 50, 1e-6);
        assertEquals(List.of(NE_NOERROR, NE_NOERROR), List.of(usual.code, closest.code));
        assertClose(expected, usual.b, 2e-5);
        assertClose(expected, closest.b, 2e-7);
    }

    @Test
    void aProbabilityMayRoundToOne() {
        assertFinds(binomial(Nag_Probit, of(1, 2, 4, 8, 16, 32), 20, 2, 5, 12, 19, 20, 20), -1.544229066, 0.419552336);
        assertFinds(binomial(Nag_Probit, of(1, 2, 4, 8, 16, 32), 20, 18, 15, 8, 1, 0, 0), 1.544229066, -0.419552336);
        assertFinds(binomial(Nag_Logistic, of(1, 2, 4, 8, 16, 32, 64), 20, 2, 5, 12, 19, 20, 20, 20), -2.664827376,
                0.741426066);
        assertFinds(binomial(Nag_Compl, of(1, 2, 3, 4, 5, 6, 7), 20, 1, 3, 9, 17, 20, 20, 20), -4.225307994,
                1.224305892);
        assertFinds(new Problem("binomial", Nag_Compl, R.get("age"), R.get("menarche"), R.get("girls")),
                R.get("menarcheFit"));
    }

    @Test
    void theStartOrAStepMayLeaveTheRange() {
        assertFinds(onLine("Gamma", Nag_Reci, 0.6, 2.3, 1.3, 6.2, 0.5, 0.3), 0.479739429, 0.016411476);
        assertFinds(onLine("poisson", Nag_Iden, 1, 0, 0, 2, 5, 4, 9, 12), -0.724939652, 1.077764367);
    }

    @Test
    void largeCountsConvergeAtTheLeastTolerance() {
        Fit fit = onLine("poisson", Nag_Log, 997, 1009, 1229, 1346, 1465, 1569).fit(0, 0, 1e-6);
        assertEquals(NE_NOERROR, fit.code);
        assertClose(of(6.787648248, 0.098397113), fit.b, 1e-8);
    }

    @Test
    void theStoppingRuleIsAbsoluteForTinyResponses() {
        double[] y = of(1.9, 0.4, 2.8, 1.1, 6.3, 4.2);
        double slope = onLine("gaussian", Nag_Log, y).fit(0, 50, 1e-6).b[1];
        Problem tiny = onLine("gaussian", Nag_Log, times(1e-3, y));
        Fit stopped = tiny.fit(5e-5, 50, 1e-6);
        assertEquals(NE_NOERROR, stopped.code);
        assertArrayEquals(tiny.fit(0, 1, 1e-6).b, stopped.b);
        assertNotEquals(slope, stopped.b[1], 0.01);
        for (double scale : of(1e-3, 1e-9, 1e-60)) {
            assertClose(slope, onLine("gaussian", Nag_Log, times(scale, y)).fit(0, 50, 1e-6).b[1], 1e-6);
        }
    }

    /** A set is its rows, parameters and trials, then x, y and any estimate. */
    private static Problem simulated(String model, double[] set) {
        int n = (int) set[0], end = 3 + n * (int) set[1];
        return new Problem(model.split("\\.")[0], Link.valueOf(model.split("\\.")[1]),
                Arrays.copyOfRange(set, 3, end - n), Arrays.copyOfRange(set, end - n, end),
                DoubleStream.generate(() -> set[2]).limit(n).toArray());
    }

    private static boolean isBoundary(NagCode code) {
        return code.name().startsWith("NE_VALUE_AT_BOUNDARY");
    }

    /** Where there are several maxima neither need find the highest; R has the help of the true coefficients. */
    @ParameterizedTest
    @MethodSource("org.statport.nag.glm.GeneralizedModelsTest#models")
    void simulatedSetsHaveRsEstimateOrABetterOne(String model) {
        List<String> others = new ArrayList<>();
        for (int k = 0; k < R.get(model)[0]; k++) {
            double[] set = R.get(model + ".fits." + k);
            double[] expected = Arrays.copyOfRange(set, set.length - (int) set[1], set.length);
            Problem problem = simulated(model, set);
            Fit fit = problem.fit(0, 50, 1e-6);
            boolean same = IntStream.range(0, expected.length)
                    .allMatch(j -> Math.abs(fit.b[j] - expected[j]) <= 1e-3 * fit.se[j] + 1e-9 * Math.abs(expected[j]));
            boolean better = !model.startsWith("binomial") && problem.misfit(fit.b) < problem.misfit(expected);
            NagCode usual = problem.fit(1e-10, 50, 1e-6).code;
            assertTrue(Set.of(NE_NOERROR, NE_RANK_CHANGED).containsAll(List.of(fit.code, usual)), "set " + k);
            assertFalse(isBoundary(problem.fit(5e-5, 0, 1e-6).code), "set " + k);
            if (!(same || better) || usual != NE_NOERROR) {
                others.add(k + (same || better ? " warns" : " is lower"));
            }
        }
        assertTrue(others.size() <= R.get(model)[0] / 100, others::toString);
        if (!others.isEmpty()) {
            System.out.println(model + " " + others);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"binomial.Nag_Logistic", "binomial.Nag_Probit", "binomial.Nag_Compl", "poisson.Nag_Log",
        "poisson.Nag_Reci"})
    void separatedSetsAreRefusedAtAnyTolerance(String model) {
        assertTrue(R.get(model)[1] > 0);
        for (int k = 0; k < R.get(model)[1]; k++) {
            Problem problem = simulated(model, R.get(model + ".separated." + k));
            for (Fit fit : List.of(problem.fit(0, 50, 0), problem.fit(1e-10, 50, 1e-6), problem.fit(5e-5, 0, 1e-6))) {
                assertTrue(isBoundary(fit.code), "set " + k + " gives " + fit.code);
            }
        }
    }
}
