package org.statport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.statport.imsl.ImslsRandom.*;
import static org.statport.nag.BaseRNG.*;
import static org.statport.nag.G05.*;
import static org.statport.testing.Processes.JAVA;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.statport.testing.Processes;

/**
 * Users keep seeds and state arrays, so no bit of a stream may ever change. These hashes are of Statport's own output:
 * they show that it stays the same, and other tests show that it is right.
 */
class FrozenStreamsTest {
    private static final String HASHES = """
            option 9 1636285707
            option 8 -1824771318
            option 7 1567792826
            option 6 -1359077516
            option 5 -267583512
            option 4 39074284
            option 3 -1132156848
            option 2 -2066806817
            option 1 -1975412710
            normal -83483493
            exponential 2145185943
            shapes 1342936228
            gamma 0.3 -1705563492
            gamma 5.0 -1655416542
            counts 8 -1164944947
            counts 5000 2144907967
            Nag_Basic -380678669
            Nag_MersenneTwister 166773038
            g05ddc -898716198
            """;

    @Test
    void noStreamHasChanged() {
        assertEquals(HASHES, Processes.java(JAVA, List.of(), Workload.class).success());
    }

    @Test
    void noStreamDependsOnTheProcessorsMathematics() {
        List<String> portable = List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-InlineMathNatives",
                "-XX:-UseLibmIntrinsic");
        assertEquals(HASHES, Processes.java(JAVA, portable, Workload.class).success());
    }

    static final class Workload {
        private static final int N = 2000;

        private static void print(String name, Object... arrays) {
            System.out.print(name + " " + Arrays.deepHashCode(arrays) + "\n");
        }

        public static void main(String[] args) {
            for (int option = 9; option >= 1; option--) {
                randomOption(option);
                randomSeedSet(123_457);
                print("option " + option, randomUniform(N));
            }
            print("normal", randomNormal(N), randomLognormal(N, 0.0, 1.0),
                    randomNormalMultivariate(N, new double[][]{{3, 1}, {1, 2}}));
            print("exponential", randomExponential(N), randomWeibull(N, 3.0), randomExponentialMix(N, 2, 1, 0.5),
                    randomExponentialMix(N, 2, 1, 1.5));
            print("shapes", randomTriangular(N), randomCauchy(N));
            for (double a : new double[]{0.3, 5}) {
                print("gamma " + a, randomGamma(N, a), randomBeta(N, a, 2), randomChiSquared(N, a),
                        randomStudentT(N, a));
            }
            for (int n : new int[]{8, 5000}) {
                print("counts " + n, randomPoisson(N, n), randomBinomial(N, n, 0.3),
                        randomHypergeometric(N, n, n, 3 * n), randomNegBinomial(N, n, 0.3),
                        randomLogarithmic(N, 1 - 1.0 / n), randomGeometric(N, 1.0 / n), randomUniformDiscrete(N, n),
                        randomPermutation(n));
            }
            for (var generator : List.of(Nag_Basic, Nag_MersenneTwister)) {
                int[] state = new int[633];
                double[] x = new double[N];
                g05kfc(generator, 0, new int[]{1, 2}, 2, state, Ref.of(633), null);
                g05skc(N, 0, 1, state, x, null);
                print(generator.name(), x, state);
            }
            print("g05ddc", DoubleStream.generate(() -> g05ddc(0, 1)).limit(N).toArray());
        }
    }
}
