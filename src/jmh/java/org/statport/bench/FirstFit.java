package org.statport.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.statport.imsl.Imsls;

/** A JVM's first fit, of 1,000,000 x 10, with the vector flag and without. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(10)
public class FirstFit {
    private final Problem problem = Problem.of("1000000x10");

    @Benchmark
    @Fork(value = 10, jvmArgsAppend = Timed.VECTORS)
    public double[] statportVector() {
        return statportPlain();
    }

    @Benchmark
    public double[] statportPlain() {
        return Imsls.regression(problem.rows(), problem.columns(), problem.x(), problem.y());
    }
}
