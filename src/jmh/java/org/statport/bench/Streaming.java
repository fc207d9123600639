package org.statport.bench;

import static org.statport.imsl.Tag.IMSLS_IDO;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.statport.imsl.Imsls;

/** 100 million rows of 10 regressors, 8.8 GB, through IDO blocks in a heap of 128 MB. */
@Fork(jvmArgs = "-Xmx128m", jvmArgsAppend = Timed.VECTORS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class Streaming extends Timed {
    private static final int BLOCKS = 1000;

    private final Problem block = Problem.of("100000x10");

    @Benchmark
    public double[] hundredMillionRows() {
        double[] coefficients = null;
        for (int i = 1; i <= BLOCKS; i++) {
            int ido = i == 1 ? 1 : i < BLOCKS ? 2 : 3;
            coefficients = Imsls.regression(block.rows(), block.columns(), block.x(), block.y(), IMSLS_IDO, ido);
        }
        return coefficients;
    }
}
