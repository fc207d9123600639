package org.statport.bench;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.statport.Ref;
import org.statport.nag.G02;

/**
 * {@code g02qfc} with its limits at 100,000 x 10, the first column being ones. The peers are quantreg's interior-point
 * method "fn" without limits: through {@code rq}, and through {@code rq.fit}, which builds no model frame.
 */
public class Quantile extends Timed {
    private static final int N = 100_000;
    private static final int M = 10;

    /** The quantile. */
    @Param({"0.5", "0.9"})
    public String shape;

    private final Problem problem = Problem.of(N + "x" + M);

    @Setup
    public void addIntercept() {
        for (int i = 0; i < N; i++) {
            problem.x()[i * M] = 1;
        }
    }

    @Benchmark
    public double[] statportPlain() {
        double[] b = new double[M];
        G02.g02qfc(N, M, problem.x(), problem.y(), 1, new double[]{Double.parseDouble(shape)}, new Ref<>(), b,
                new double[M], new double[M], new int[1], null);
        return b;
    }

    @Benchmark
    public void rq(Peer peer) throws IOException {
        peer.r.run("fit <- rq(y ~ x - 1, tau = " + shape + ", method = 'fn')");
    }

    @Benchmark
    public void rqFit(Peer peer) throws IOException {
        peer.r.run("fit <- rq.fit(x, y, tau = " + shape + ", method = 'fn')");
    }

    @State(Scope.Benchmark)
    public static class Peer {
        private Rscript r;

        @Setup
        public void start(Quantile benchmark) throws IOException {
            r = new Rscript(benchmark.problem);
            r.run("suppressMessages(library(quantreg))");
        }

        @TearDown
        public void stop() {
            r.close();
        }
    }
}
