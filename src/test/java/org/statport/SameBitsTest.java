package org.statport;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Severity.*;
import static org.statport.imsl.Tag.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.Link.*;
import static org.statport.testing.Numbers.*;
import static org.statport.testing.Processes.JAVA;
import static org.statport.testing.Processes.VECTORS;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.statport.engine.kernel.Kernel;
import org.statport.imsl.RegressionInfo;
import org.statport.nag.G02;
import org.statport.testing.Processes;

/** Runs one workload in differently configured JVMs, and compares a hash of every bit of its results. */
class SameBitsTest {
    private static final String OTHER_JDK = "STATPORT_OTHER_JDK";
    private static String expected;

    @BeforeAll
    static void runPlainOnOneThread() {
        expected = run(JAVA, "-Dstatport.threads=1");
    }

    private static String run(String java, String... options) {
        String[] lines = Processes
                .java(java, Stream.concat(Stream.of("-Dstatport.kernel=vector"), Stream.of(options)).toList(),
                        Workload.class)
                .success()
                .split("\\R", 2);
        assertEquals(List.of(options).contains(VECTORS) ? "VectorKernel" : "ScalarKernel", lines[0]);
        return lines[1];
    }

    @Test
    void manyThreads() {
        assertEquals(expected, run(JAVA, "-XX:ActiveProcessorCount=7"));
    }

    @Test
    void widestVectors() {
        assertEquals(expected, run(JAVA, VECTORS));
    }

    @Test
    void avx2() {
        assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64"), "needs an x86 processor");
        assertEquals(expected, run(JAVA, VECTORS, "-XX:UseAVX=2", "-XX:ActiveProcessorCount=3"));
    }

    @Test
    void vectorsOfTwoLanes() {
        assertEquals(expected, run(JAVA, VECTORS, "-XX:MaxVectorSize=16"));
    }

    @Test
    void anotherJdk() {
        assumeTrue(System.getenv(OTHER_JDK) != null, "set " + OTHER_JDK + " to the home of another JDK");
        String java = Path.of(System.getenv(OTHER_JDK), "bin", "java").toString();
        assertEquals(expected, run(java));
        assertEquals(expected, run(java, VECTORS));
    }

    /** Prints the kernel, then a hash for each shape. Its random numbers take no transcendental function. */
    static final class Workload {
        public static void main(String[] args) {
            System.out.println(Kernel.best().getClass().getSimpleName());
            errorOptions(IMSLS_SET_PRINT, IMSLS_WARNING, 0);
            int[][] shapes = {{13, 4}, {131, 6}, {150_001, 10}, {70_003, 21}, {9001, 77}, {700, 150}};
            for (int[] shape : shapes) {
                for (int variant = 0; variant < 3; variant++) {
                    System.out.println(
                            Arrays.toString(shape) + " " + Arrays.deepHashCode(results(shape[0], shape[1], variant)));
                }
            }
        }

        /** Variant 1 is nearly dependent, so that it is refined, and variant 2 exactly so. */
        private static Object[] results(int n, int m, int variant) {
            SplittableRandom random = new SplittableRandom(n);
            double[] x = DoubleStream.generate(random::nextDouble).limit(n * m).toArray();
            double[] y = DoubleStream.generate(random::nextDouble).limit(n).toArray();
            double[] w = IntStream.range(0, n).mapToDouble(i -> i % 5).toArray();
            for (int i = 0; variant > 0 && i < n; i++) {
                x[i * m + 1] = x[i * m] + (variant == 1 ? 1e-3 * x[i * m + 1] : 0);
            }
            double[] anova = new double[15], cooks = new double[n], limit = new double[n];
            Ref<RegressionInfo> info = new Ref<>();
            double[] b = regression(n, m, x, y, IMSLS_ANOVA_TABLE_USER, anova, IMSLS_REGRESSION_INFO, info);
            regressionPrediction(info.get(), n, x, IMSLS_Y, y, IMSLS_COOKSD_USER, cooks, IMSLS_SCHEFFE_CI_USER,
                    new double[n], limit);
            regression(n, m, x, y, IMSLS_IDO, 1);
            double[] deleted = regression(n / 3, m, x, y, IMSLS_IDO, 3, IMSLS_ROWS_DELETE);
            var nag = G02.g02da('M', rows(x, m), ones(m), m + 1, y, "wt", w);
            double[] logistic = new double[m + 1], v = new double[n * (m + 7)],
                    trials = DoubleStream.of(w).map(weight -> 18).toArray();
            G02.g02gbc(Nag_Logistic, Nag_MeanInclude, n, x, m, m, ones(m), m + 1, times(18, y), trials, null, null,
                    new Ref<>(), new Ref<>(), logistic, new Ref<>(), new double[m + 1], new double[(m + 1) * (m + 1)],
                    v, m + 7, 1e-4, 0, 0, null, 1e-6, null);
            double[] pairs = new double[15];
            anovaOneway(3, ints(3, 4, n - 7), y, IMSLS_TUKEY_USER, pairs);
            return new Object[]{logistic, v, pairs, polyRegression(w, y, 3), b, anova, cooks, limit, deleted, nag.b(),
                nag.covar(), nag.h(), nag.q(), nag.p()};
        }
    }
}
