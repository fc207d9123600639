package org.statport.bench;

import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.statport.Ref;
import org.statport.imsl.Imsls;
import org.statport.imsl.RegressionInfo;
import org.statport.nag.G02;
import org.statport.nag.IncludeMean;

/** The routines whose outputs grow with the rows, at 1,000,000 x 50. Their peers are in {@link Fit}. */
@Fork(jvmArgsAppend = Timed.VECTORS)
public class Outputs extends Timed {
    private static final int N = 1_000_000;
    private static final int M = 50;
    private static final int IP = M + 1;

    private final Problem problem = Problem.of(N + "x" + M);
    private final Ref<RegressionInfo> info = new Ref<>();
    private final double[] q = new double[N * (IP + 1)];
    private final double[] residuals = new double[N];
    private final double[] leverages = new double[N];
    private final int[] sx = new int[M];

    @Setup
    public void fit() {
        Imsls.regression(N, M, problem.x(), problem.y(), IMSLS_REGRESSION_INFO, info);
        Arrays.fill(sx, 1);
    }

    @Benchmark
    public double[] g02dac() {
        double[] b = new double[IP];
        G02.g02dac(
                IncludeMean.Nag_MeanInclude,
                N,
                problem.x(),
                M,
                M,
                sx,
                IP,
                problem.y(),
                null,
                new Ref<>(),
                new Ref<>(),
                b,
                new double[IP],
                new double[IP * IP],
                residuals,
                leverages,
                q,
                IP + 1,
                new Ref<>(),
                new Ref<>(),
                new double[IP * (IP + 2)],
                1e-6,
                new double[IP * (IP + 5)],
                null);
        return b;
    }

    @Benchmark
    public double[] prediction() {
        return Imsls.regressionPrediction(
                info.get(),
                N,
                problem.x(),
                IMSLS_Y,
                problem.y(),
                IMSLS_SCHEFFE_CI,
                new Ref<>(),
                new Ref<>(),
                IMSLS_POINTWISE_CI_POP_MEAN,
                new Ref<>(),
                new Ref<>(),
                IMSLS_POINTWISE_CI_NEW_SAMPLE,
                new Ref<>(),
                new Ref<>(),
                IMSLS_LEVERAGE,
                new Ref<>(),
                IMSLS_RESIDUAL,
                new Ref<>(),
                IMSLS_STANDARDIZED_RESIDUAL,
                new Ref<>(),
                IMSLS_DELETED_RESIDUAL,
                new Ref<>(),
                IMSLS_COOKSD,
                new Ref<>(),
                IMSLS_DFFITS,
                new Ref<>());
    }
}
