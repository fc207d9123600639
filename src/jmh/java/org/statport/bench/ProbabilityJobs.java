package org.statport.bench;

import static org.statport.bench.Job.powers;
import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.imsl.ImslsRandom.*;

import java.util.List;
import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.nag.BaseRNG;
import org.statport.nag.G01;
import org.statport.nag.G05;

/** The distributions and generators whose work can depend on a size or a parameter, for {@link Growth}. */
final class ProbabilityJobs {
    private ProbabilityJobs() {}

    static List<Job> sweep() {
        return List.of(
                Job.of("Continuous generators", "draws=2000 shape=5", powers(1), s -> () -> continuous(s[0], s[1])),
                Job.of("Discrete generators", "draws=2000 mean=100", powers(1), s -> () -> discrete(s[0], s[1])),
                Job.of("`randomNormalMultivariate`", "vectors=1000 columns=20", powers(1, 2), ProbabilityJobs::vectors),
                Job.of("`randomPermutation`", "items=2000", powers(1), s -> () -> randomPermutation(s[0])),
                Job.of("`g05sac`, `g05skc`, `g05tlc`, `g05ncc`", "draws=2000", powers(1), s -> nagDraws(s[0])),
                Job.of("Central quantiles", "df=100", s -> Math.sqrt(s[0]), s -> () -> central(s[0])),
                Job.of("Discrete distribution functions", "mean=1000", s -> Math.sqrt(s[0]), s -> () -> counts(s[0])),
                Job.of("Noncentral quantiles", "df=20 noncentrality=100", s -> Math.sqrt(s[0] + s[1]),
                        s -> () -> noncentral(s[0], s[1])),
                Job.of("`g01fmc`", "df=20 means=10", powers(), s -> () -> G01.g01fmc(0.95, s[0], s[1], null)));
    }

    private static void continuous(int draws, double shape) {
        randomUniform(draws);
        randomNormal(draws);
        randomWeibull(draws, shape);
        randomGamma(draws, shape);
        randomBeta(draws, shape, shape);
        randomChiSquared(draws, shape);
        randomStudentT(draws, shape);
    }

    private static void discrete(int draws, int mean) {
        randomBinomial(draws, 2 * mean, 0.5);
        randomPoisson(draws, mean);
        randomGeometric(draws, 1.0 / mean);
        randomHypergeometric(draws, 2 * mean, 4 * mean, 8 * mean);
        randomLogarithmic(draws, 1 - 1.0 / mean);
        randomNegBinomial(draws, (double) mean, 0.5);
    }

    private static Runnable vectors(int[] s) {
        double[] covariances = IntStream.range(0, s[1] * s[1]).mapToDouble(k -> k % (s[1] + 1) == 0 ? 2 : 1).toArray();
        return () -> randomNormalMultivariate(s[0], s[1], covariances);
    }

    private static Runnable nagDraws(int n) {
        int[] state = new int[1000];
        G05.g05kfc(BaseRNG.Nag_Basic, 0, new int[]{1}, 1, state, Ref.of(state.length), null);
        return () -> {
            G05.g05sac(n, state, new double[n], null);
            G05.g05skc(n, 0, 1, state, new double[n], null);
            G05.g05tlc(n, 1, 6, state, new int[n], null);
            G05.g05ncc(new int[n], n, state, null);
        };
    }

    private static void central(double df) {
        tInverseCdf(0.9, df);
        fInverseCdf(0.9, df, df);
        chiSquaredInverseCdf(0.9, df);
        betaInverseCdf(0.9, df, df);
    }

    private static void counts(int mean) {
        binomialCdf(mean, 2 * mean, 0.5);
        poissonCdf(mean, (double) mean);
        hypergeometricCdf(mean, 2 * mean, 4 * mean, 8 * mean);
    }

    private static void noncentral(int df, double noncentrality) {
        nonCentralTInvCdf(0.9, df, Math.sqrt(noncentrality));
        nonCentralChiSqInv(0.9, df, noncentrality);
        nonCentralFInverseCdf(0.9, df, df, noncentrality);
    }
}
