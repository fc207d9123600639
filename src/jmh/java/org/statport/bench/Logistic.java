package org.statport.bench;

import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.Link.Nag_Logistic;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.statport.Ref;
import org.statport.nag.G02;

/** {@code g02gbc} with all its outputs beside R's glm.fit, at 1,000,000 x 20 and R's default tolerance. */
public class Logistic extends Timed {
    private static final int N = 1_000_000;
    private static final int M = 20;
    private static final int IP = M + 1;

    private final Problem problem = Problem.of(N + "x" + M);
    private final double[] trials = new double[N];
    private final double[] v = new double[N * (IP + 6)];
    private final int[] sx = new int[M];

    @Setup
    public void drawOutcomes() {
        SplittableRandom random = new SplittableRandom(2);
        Arrays.setAll(problem.y(), i -> random.nextDouble() < 1 / (1 + Math.exp(-problem.y()[i] / 3)) ? 1 : 0);
        Arrays.fill(trials, 1);
        Arrays.fill(sx, 1);
    }

    @Benchmark
    @Fork(jvmArgsAppend = VECTORS)
    public double[] statportVector() {
        return statportPlain();
    }

    @Benchmark
    public double[] statportPlain() {
        double[] b = new double[IP];
        G02.g02gbc(Nag_Logistic, Nag_MeanInclude, N, problem.x(), M, M, sx, IP, problem.y(), trials, null, null,
                new Ref<>(), new Ref<>(), b, new Ref<>(), new double[IP], new double[IP * IP], v, IP + 6, 1e-8, 25, 0,
                null, 1e-6, null);
        return b;
    }

    @Benchmark
    public void glmFit(Peer peer) throws IOException {
        peer.r.run("stopifnot(glm.fit(x, y, family = binomial())$converged)");
    }

    @State(Scope.Benchmark)
    public static class Peer {
        private Rscript r;

        @Setup
        public void start(Logistic benchmark) throws IOException {
            r = new Rscript(benchmark.problem);
            r.run("x <- cbind(1, x)");
        }

        @TearDown
        public void stop() {
            r.close();
        }
    }
}
