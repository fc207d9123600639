package org.statport.replay;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsDistributions.normalCdf;
import static org.statport.imsl.ImslsRandom.*;
import static org.statport.imsl.Tag.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.UpdateObserv.*;
import static org.statport.testing.Numbers.*;
import static org.statport.testing.Processes.JAVA;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.imsl.ErrorPrintProc;
import org.statport.imsl.ImslsStatistics;
import org.statport.imsl.RegressionInfo;
import org.statport.nag.BaseRNG;
import org.statport.nag.DummyType;
import org.statport.nag.G02;
import org.statport.nag.G04;
import org.statport.nag.G05;
import org.statport.nag.NagError;
import org.statport.testing.Processes;
import org.statport.testing.Processes.Result;

/** Small programs to record, each in a JVM of its own. */
final class Programs {
    private static final double[] X = of(1, 2, 3, 4, 5, 6);
    private static final double[] Y = of(2, 3, 5, 4, 7, 8);

    private Programs() {}

    static Result record(Path file, String program, String... options) {
        List<String> all = new ArrayList<>(List.of("-Dstatport.record=" + file, "-XX:TieredStopAtLevel=1"));
        all.addAll(List.of(options));
        return Processes.java(JAVA, all, Programs.class, program);
    }

    public static void main(String[] args) {
        switch (args[0]) {
            case "sample" -> sample();
            case "standIn" -> forTheStandIn();
            case "threads" -> IntStream.range(1, 5).forEach(k -> new Thread(() -> inBlocks(k)).start());
            case "dies" -> {
                normalCdf(0.5);
                Runtime.getRuntime().halt(3);
            }
            case "unrepeatable" -> unrepeatable();
            default -> System.out
                    .println(IntStream.range(0, 1000).mapToDouble(i -> normalCdf(i / 100.0)).toArray().length);
        }
    }

    /** It has each part of the format. */
    private static void sample() {
        Ref<RegressionInfo> info = new Ref<>();
        regression(new double[][]{{1, 0}, {2, 1}, {3, 0}, {4, 1}, {5, 5}, {Double.NaN, 1}}, Y, IMSLS_REGRESSION_INFO,
                info, IMSLS_COEF_COVARIANCES_USER, new double[12], IMSLS_COV_COL_DIM, 4, IMSLS_RANK, new Ref<>());
        regressionPrediction(info.get(), 1, of(3, 0), IMSLS_LEVERAGE, new Ref<>());
        regression(6, 1, floats(X), floats(Y), IMSLS_TOLERANCE, 1e-5, IMSLS_RETURN_USER, new float[2]);
        writeMatrix("B\u00fcro \"1\"\n\\", 1, 2, of(Double.longBitsToDouble(0x7ff8000000000123L), -0.0),
                IMSLS_ROW_LABELS, new String[]{"a b"});
        randomSeedSet(123457);
        int seed = randomSeedGet();
        randomUniform(2);
        randomSeedSet(seed);
        randomUniform(2);
        int[] state = new int[17];
        G05.g05kfc(BaseRNG.Nag_Basic, 0, ints(1762543), 1, state, Ref.of(17), null);
        int[] saved = state.clone();
        G05.g05sac(2, state, new double[2], null);
        G05.g05sac(2, saved, new double[2], null);
        double[] q = new double[18], p = new double[8], b = new double[2], se = new double[2], cov = new double[3];
        Ref<Double> rss = new Ref<>();
        G02.g02dac(Nag_MeanInclude, 6, X, 1, 1, ones(1), 2, Y, null, rss, new Ref<>(), b, se, cov, new double[6],
                new double[6], q, 3, new Ref<>(), new Ref<>(), p, 1e-6, new double[9], null);
        G02.g02dcc(Nag_ObservDel, Nag_MeanInclude, 1, ones(1), q, 3, 2, X, 6, 1, 1, Y[0], null, rss, null);
        G02.g02ddc(5, 2, q, 3, rss, new Ref<>(), b, se, cov, new Ref<>(), new Ref<>(), p, 1e-6, null);
        dummies(1, 2, 9);
        errorOptions(IMSLS_ERROR_PRINT_PROC, (ErrorPrintProc) (type, code, name, message) -> {});
        new Thread(() -> normalCdf(Double.NEGATIVE_INFINITY)).start();
    }

    private static void dummies(int... factor) {
        G04.g04eac(DummyType.Nag_AllLevels, 3, 2, factor, new double[6], 2, null, new double[2], new NagError());
    }

    private static void forTheStandIn() {
        Ref<RegressionInfo> info = new Ref<>();
        regression(6, 1, X, Y, IMSLS_REGRESSION_INFO, info);
        randomSeedSet(123457);
        randomUniform(1);
        int seed = randomSeedGet();
        randomUniform(1);
        for (double x : of(0, 1, 2, 3, 4)) {
            normalCdf(x);
        }
        regressionPrediction(info.get(), 2, of(7, 8));
        randomSeedSet(seed);
        randomUniform(3);
        dummies(2, 1, 2);
        dummies(1, 2, 9);
        machine(4);
    }

    private static void inBlocks(int k) {
        for (int block = 0; block < 50; block++) {
            regression(6, 1, X, times(k + block, Y), IMSLS_IDO, block == 0 ? 1 : block < 49 ? 2 : 3);
        }
    }

    private static void unrepeatable() {
        ImslsStatistics.ranks(6, Y);
        randomUniform(1);
        int seed = randomSeedGet();
        randomSeedSet(seed);
        randomUniform(1);
        int[] state = new int[17];
        G05.g05kgc(BaseRNG.Nag_Basic, 0, state, Ref.of(17), null);
        G05.g05sac(2, state, new double[2], null);
        G05.g05sac(2, state, new double[1], new NagError());
        errorOptions(IMSLS_ERROR_PRINT_PROC, (ErrorPrintProc) (type, code, name, message) -> {});
    }
}
