package org.statport.bench;

import static org.statport.imsl.Tag.*;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.statport.Ref;
import org.statport.imsl.Imsls;

/** The 10 best subsets of each size of 30 candidates, beside R's leaps. Pure noise leaves the bounds least to cut. */
public class Subsets extends Timed {
    @Param({"signal", "noise"})
    public String shape;

    private final Problem problem = Problem.of("200x30");

    @Setup
    public void chooseResponse() {
        SplittableRandom random = new SplittableRandom(2);
        Arrays.setAll(problem.y(), i -> shape.equals("noise") ? random.nextGaussian() : problem.y()[i]);
    }

    @Benchmark
    public double[] statportPlain() {
        Ref<double[]> criteria = new Ref<>();
        Imsls.regressionSelection(200, 30, problem.x(), problem.y(), IMSLS_NO_PRINT, IMSLS_CRITERIONS, new Ref<>(),
                criteria);
        return criteria.get();
    }

    @Benchmark
    public void leaps(Peer peer) throws IOException {
        peer.r.run("found <- leaps::regsubsets(x, y, nbest = 10, nvmax = 30, really.big = TRUE)");
    }

    @State(Scope.Benchmark)
    public static class Peer {
        private Rscript r;

        @Setup
        public void start(Subsets benchmark) throws IOException {
            r = new Rscript(benchmark.problem);
        }

        @TearDown
        public void stop() {
            r.close();
        }
    }
}
