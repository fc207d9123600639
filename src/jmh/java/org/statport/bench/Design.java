package org.statport.bench;

import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.statport.Ref;
import org.statport.imsl.Imsls;

/** {@code regressorsForGlm} for factors of 4 and 9 levels, their interaction and a covariate: 1,000,000 x 50. */
@Fork(jvmArgsAppend = Timed.VECTORS)
public class Design extends Timed {
    private static final int ROWS = 1_000_000;
    private static final int REGRESSORS = 4 + 9 + 1 + 4 * 9;

    private final double[] x = new double[ROWS * 3];

    @Setup
    public void generate() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < ROWS; i++) {
            x[3 * i] = random.nextInt(4);
            x[3 * i + 1] = random.nextInt(9);
            x[3 * i + 2] = random.nextGaussian();
        }
    }

    @Benchmark
    public double[] regressorsForGlm() {
        Ref<double[]> regressors = new Ref<>();
        Imsls.regressorsForGlm(ROWS, x, 2, 1, IMSLS_INDICES_EFFECTS, 4, new int[]{1, 1, 1, 2}, new int[]{0, 1, 2, 0, 1},
                IMSLS_REGRESSORS, regressors);
        return regressors.get();
    }

    @Benchmark
    public double[] allocateAndFill() {
        double[] output = new double[ROWS * REGRESSORS];
        Arrays.fill(output, 1);
        return output;
    }
}
