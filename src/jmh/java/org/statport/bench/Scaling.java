package org.statport.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.statport.imsl.Imsls;

/** How the time of {@code regression} grows with the rows. */
@Fork(jvmArgsAppend = Timed.VECTORS)
public class Scaling extends Timed {
    @Param({"1000000x10", "2000000x10", "5000000x10", "10000000x10"})
    public String shape;

    private Problem problem;

    @Setup
    public void generate() {
        problem = Problem.of(shape);
    }

    @Benchmark
    public double[] regression() {
        return Imsls.regression(problem.rows(), problem.columns(), problem.x(), problem.y());
    }
}
