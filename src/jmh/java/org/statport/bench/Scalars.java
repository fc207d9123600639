package org.statport.bench;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.nag.TailProbability.Nag_LowerTail;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.statport.nag.G01;
import org.statport.nag.NagError;

/** Distribution functions in a loop, beside Commons Statistics and Numbers, whose objects are made beforehand. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Scalars.POINTS)
public class Scalars extends Timed {
    static final int POINTS = 1000;

    @Param({"normalCdf", "g01eac", "normalInverseCdf", "erfc", "logGamma", "tCdf", "tInverseCdf", "chiSquaredCdf",
        "fCdf", "betaCdf"})
    public String shape;

    private final double[] uniforms = new SplittableRandom(1).doubles(POINTS).toArray();
    private Pair pair;

    /** Functions of a number from 0 to 1. */
    private record Pair(DoubleUnaryOperator ours, DoubleUnaryOperator peer) {}

    @Setup
    public void choose() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        TDistribution t = TDistribution.of(10);
        ChiSquaredDistribution chiSquared = ChiSquaredDistribution.of(7.5);
        FDistribution f = FDistribution.of(5, 25);
        BetaDistribution beta = BetaDistribution.of(2.2, 3.7);
        NagError fail = new NagError();
        pair = switch (shape) {
            case "normalCdf" -> new Pair(u -> normalCdf(8 * u - 4), u -> normal.cumulativeProbability(8 * u - 4));
            case "g01eac" -> new Pair(u -> G01.g01eac(Nag_LowerTail, 8 * u - 4, fail),
                    u -> normal.cumulativeProbability(8 * u - 4));
            case "normalInverseCdf" -> new Pair(u -> normalInverseCdf(u), normal::inverseCumulativeProbability);
            case "erfc" -> new Pair(u -> erfc(6 * u - 3), u -> Erfc.value(6 * u - 3));
            case "logGamma" -> new Pair(u -> logGamma(50 * u), u -> LogGamma.value(50 * u));
            case "tCdf" -> new Pair(u -> tCdf(8 * u - 4, 10), u -> t.cumulativeProbability(8 * u - 4));
            case "tInverseCdf" -> new Pair(u -> tInverseCdf(u, 10), t::inverseCumulativeProbability);
            case "chiSquaredCdf" ->
                    new Pair(u -> chiSquaredCdf(20 * u, 7.5), u -> chiSquared.cumulativeProbability(20 * u));
            case "fCdf" -> new Pair(u -> fCdf(5 * u, 5, 25), u -> f.cumulativeProbability(5 * u));
            case "betaCdf" -> new Pair(u -> betaCdf(u, 2.2, 3.7), beta::cumulativeProbability);
            default -> throw new IllegalArgumentException(shape);
        };
    }

    @Benchmark
    public double statport() {
        return sum(pair.ours());
    }

    @Benchmark
    public double commons() {
        return sum(pair.peer());
    }

    private double sum(DoubleUnaryOperator function) {
        double sum = 0;
        for (double u : uniforms) {
            sum += function.applyAsDouble(u);
        }
        return sum;
    }
}
