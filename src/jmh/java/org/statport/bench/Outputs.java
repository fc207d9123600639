package org.statport.bench;

import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.statport.Ref;
import org.statport.imsl.Imsls;
import org.statport.imsl.RegressionInfo;
import org.statport.nag.G02;
import org.statport.nag.IncludeMean;
import org.statport.nag.UpdateObserv;

/**
 * The routines whose outputs grow with the rows, and the updates, at 1,000,000 x 50. Their peers are in {@link Fit}.
 */
@Fork(jvmArgsAppend = Timed.VECTORS)
public class Outputs extends Timed {
    private static final int N = 1_000_000;
    private static final int M = 50;
    private static final int IP = M + 1;

    private final Problem problem = Problem.of(N + "x" + M);
    private final Ref<RegressionInfo> info = new Ref<>();
    private final double[] q = new double[N * (IP + 2)];
    private final double[] residuals = new double[N], leverages = new double[N];
    private final double[] b = new double[IP], se = new double[IP], cov = new double[IP * IP];
    private final double[] p = new double[IP * (IP + 2)], comAr = new double[IP * (IP + 5)];
    private final double[] variable = new SplittableRandom(2).doubles(N).toArray();
    private final Ref<Double> rss = new Ref<>();
    private final int[] sx = new int[M];

    @Setup
    public void fit() {
        Imsls.regression(N, M, problem.x(), problem.y(), IMSLS_REGRESSION_INFO, info);
        Arrays.fill(sx, 1);
        g02dac();
    }

    @Benchmark
    public double[] g02dac() {
        G02.g02dac(IncludeMean.Nag_MeanInclude, N, problem.x(), M, M, sx, IP, problem.y(), null, rss, new Ref<>(), b,
                se, cov, residuals, leverages, q, IP + 2, new Ref<>(), new Ref<>(), p, 1e-6, comAr, null);
        return b;
    }

    @Benchmark
    public void g02dcc() {
        G02.g02dcc(UpdateObserv.Nag_ObservAdd, IncludeMean.Nag_MeanInclude, M, sx, q, IP + 2, IP, problem.x(), N, M, 1,
                0, null, rss, null);
    }

    @Benchmark
    public void g02dec() {
        G02.g02dec(N, IP, q, IP + 2, p, null, variable, rss, 1e-6, null);
    }

    @Benchmark
    public void g02dgc() {
        G02.g02dgc(N, null, rss, IP, IP, cov, q, IP + 2, false, p, variable, b, se, residuals, comAr, null);
    }

    @Benchmark
    public double[] prediction() {
        return Imsls.regressionPrediction(info.get(), N, problem.x(), IMSLS_Y, problem.y(), IMSLS_SCHEFFE_CI,
                new Ref<>(), new Ref<>(), IMSLS_POINTWISE_CI_POP_MEAN, new Ref<>(), new Ref<>(),
                IMSLS_POINTWISE_CI_NEW_SAMPLE, new Ref<>(), new Ref<>(), IMSLS_LEVERAGE, new Ref<>(), IMSLS_RESIDUAL,
                new Ref<>(), IMSLS_STANDARDIZED_RESIDUAL, new Ref<>(), IMSLS_DELETED_RESIDUAL, new Ref<>(),
                IMSLS_COOKSD, new Ref<>(), IMSLS_DFFITS, new Ref<>());
    }
}
