package org.statport.nag.shrinkage;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.G02.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.assertFails;
import static org.statport.testing.Numbers.*;
import static org.statport.nag.LARSModelType.*;
import static org.statport.nag.LARSPreProcess.*;
import static org.statport.nag.LARSTargetType.*;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.statport.Ref;
import org.statport.nag.LARSModelType;
import org.statport.nag.LARSPreProcess;
import org.statport.nag.LARSTargetType;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.testing.Expected;

/** The paths are checked by the conditions that define them, and against R's glmnet. */
class LeastAngleTest {
    private static final Expected R = new Expected("shrinkage");

    private static final class Path {
        LARSModelType type = Nag_LARS_LASSO;
        LARSPreProcess pred = Nag_LARS_CenteredNormalized, prey = Nag_LARS_Centered;
        double[][] columns = rows(R.get("lasso.x"), 12);
        double[] y = R.get("lasso.y"), ropt = {}, b, fitsum;
        int[] isx;
        int limit = 400, spare;
        Ref<Integer> ip = new Ref<>(), steps = new Ref<>();
        NagError fail = new NagError();

        Path run(NagError error) {
            int m = columns.length;
            b = new double[m * (limit + 2)];
            fitsum = new double[6 * (limit + 1)];
            g02mac(type, pred, prey, y.length, m, flat(columns), y.length, isx, y, limit, ip, steps, b, m + spare,
                    fitsum, ropt, ropt.length, error);
            return this;
        }

        double[] column(int k) {
            return k < 0 ? new double[columns.length]
                    : Arrays.copyOfRange(b, k * columns.length, (k + 1) * columns.length);
        }

        double[] at(LARSTargetType kind, NagError error, double... targets) {
            int m = columns.length;
            double[] nb = new double[m * targets.length];
            g02mcc(steps.get(), m, b, m, fitsum, kind, targets, targets.length, nb, m, error);
            return nb;
        }
    }

    private static Path path(Consumer<Path> change) {
        Path path = new Path();
        change.accept(path);
        return path.run(path.fail);
    }

    @Test
    void lassosAgreeWithGlmnet() {
        assertClose(R.get("lasso.b"), path(p -> {}).at(Nag_LARS_ScaledNorm, null, R.get("lasso.norms")), 1e-6);
        assertClose(R.get("positive.b"),
                path(p -> p.type = Nag_LARS_PositiveLASSO).at(Nag_LARS_ScaledNorm, null, R.get("positive.norms")),
                1e-6);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    private static double[] treated(double[] values, LARSPreProcess how) {
        boolean centred = how == Nag_LARS_Centered || how == Nag_LARS_CenteredNormalized;
        double mean = centred ? Arrays.stream(values).map(v -> v - values[0]).average().orElseThrow() + values[0] : 0;
        double[] z = Arrays.stream(values).map(v -> v - mean).toArray();
        boolean scaled = how == Nag_LARS_Normalized || how == Nag_LARS_CenteredNormalized;
        return scaled && dot(z, z) > 0 ? times(1 / Math.sqrt(dot(z, z)), z) : z;
    }

    /** Checks the start, the middle and the end of every step. The coefficients are those of the treated columns. */
    private static void assertOptimal(Path path, String label) {
        double[][] z = Arrays.stream(path.columns).map(c -> treated(c, path.pred)).toArray(double[][]::new);
        double[] y = treated(path.y, path.prey);
        double longest = Math.sqrt(Arrays.stream(z).mapToDouble(c -> dot(c, c)).max().orElseThrow());
        double slack = 1e-8 * Math.sqrt(dot(y, y)) * longest;
        boolean positive = path.type == Nag_LARS_PositiveLASSO;
        int steps = path.steps.get();
        for (int half = 0; half <= 2 * steps; half++) {
            int k = (half + 1) / 2 - 1;
            double[] from = path.column(k - 1), to = path.column(k), r = y.clone(), beta = to.clone();
            for (int j = 0; j < z.length; j++) {
                beta[j] = half % 2 == 0 ? to[j] : (from[j] + to[j]) / 2;
                for (int i = 0; i < r.length; i++) {
                    r[i] -= beta[j] * z[j][i];
                }
            }
            double[] c = Arrays.stream(z).mapToDouble(column -> dot(column, r)).toArray();
            double largest = Arrays.stream(c).map(v -> positive ? Math.max(0, v) : Math.abs(v)).max().orElseThrow();
            for (int j = 0; j < z.length; j++) {
                double signed = path.type == Nag_LARS_ForwardStagewise ? to[j] - from[j] : beta[j];
                if (signed != 0) {
                    assertEquals(largest, path.type == Nag_LARS_LAR ? Math.abs(c[j]) : Math.signum(signed) * c[j],
                            slack, label);
                }
                assertTrue(!positive || beta[j] >= 0, label);
            }
            if (half % 2 == 0) {
                assertEquals(half == 2 * steps ? 0 : path.fitsum[6 * (k + 1) + 4], largest, slack, label);
                assertEquals(dot(r, r), path.fitsum[6 * (k < 0 ? steps : k) + 1], 1e-8 * dot(y, y), label);
            }
        }
    }

    /** Normal, tied, nearly dependent or badly scaled columns, among them copies, sums and constants. */
    private static void randomise(Path path, Random random) {
        int n = 1 + random.nextInt(16), m = 1 + random.nextInt(20), kind = random.nextInt(5);
        double[] common = normal(random, n);
        double[][] x = new double[m][n];
        for (int j = 0; j < m; j++) {
            double[] a = x[random.nextInt(j + 1)], b = x[random.nextInt(j + 1)];
            int special = random.nextInt(14);
            double scale = Math.pow(10, random.nextInt(5) - 2);
            Arrays.setAll(x[j],
                    i -> special == 0 ? -a[i] : special == 1 ? (a[i] + b[i]) / 2 : special == 2 ? 3 : switch (kind) {
                        case 0 -> random.nextGaussian();
                        case 1 -> random.nextInt(2);
                        case 2 -> random.nextInt(3) - 1;
                        case 3 -> common[i] + 1e-3 * random.nextGaussian();
                        default -> scale * random.nextGaussian();
                    });
        }
        boolean exact = random.nextInt(4) == 0;
        path.columns = x;
        path.y = IntStream.range(0, n)
                .mapToDouble(i -> exact ? x[0][i] - 2 * x[m / 2][i]
                        : kind == 1 || kind == 2 ? random.nextInt(3) : random.nextGaussian())
                .toArray();
        path.pred = LARSPreProcess.values()[random.nextInt(4)];
        path.prey = LARSPreProcess.values()[random.nextInt(2)];
        path.ropt = of(-1, -1, 0);
    }

    @Test
    void everyPathMeetsItsConditions() {
        for (int seed = 0; seed < Integer.getInteger("cases", 500); seed++) {
            for (LARSModelType type : LARSModelType.values()) {
                Path path = new Path();
                path.type = type;
                randomise(path, new Random(seed * 7919L));
                path.limit = type == Nag_LARS_LAR ? path.columns.length : 400;
                path.run(path.fail);
                assertNotEquals(NW_LIMIT_REACHED, path.fail.code, type + " " + seed);
                assertOptimal(path, type + " " + seed);
            }
        }
    }

    @Test
    void tiesJoinTogetherAndACopyStaysOut() {
        for (LARSModelType type : LARSModelType.values()) {
            Path path = path(p -> {
                p.type = type;
                p.columns = new double[][]{{1, 1, -1, -1}, {1, -1, 1, -1}, {1, 1, -1, -1}, {5, 5, 5, 5}};
                p.y = of(2.5, -0.5, -0.5, -1.5);
            });
            assertEquals(NE_NOERROR, path.fail.code);
            assertEquals(1, path.steps.get());
            assertArrayEquals(of(1, 1, 0, 0, 0.5, 0.5, 0.5, 1, 0, 0, 0, 5), Arrays.copyOf(path.b, 12), 1e-15);
            assertArrayEquals(of(4, 1, 3, 3, 2, Math.sqrt(8), 0, 9, 1, 7, 1, 0), Arrays.copyOf(path.fitsum, 12), 1e-13);
        }
    }

    @Test
    void scaleDoesNotMatter() {
        for (LARSPreProcess pred : LARSPreProcess.values()) {
            Path plain = path(p -> p.pred = pred);
            for (double scale : of(1e-200, 1e200)) {
                Path scaled = path(p -> {
                    p.pred = pred;
                    p.columns = rows(times(scale, flat(p.columns)), 12);
                    p.y = times(scale, p.y);
                });
                assertEquals(plain.steps.get(), scaled.steps.get());
                assertClose(plain.column(plain.steps.get() - 1), scaled.column(plain.steps.get() - 1), 1e-9);
            }
        }
        for (LARSModelType type : LARSModelType.values()) {
            Path mixed = path(p -> {
                p.type = type;
                p.pred = p.prey = Nag_LARS_None;
                p.columns = new double[][]{{1e20, 2e20, 0, 1e20}, {1, 0, 1, 1}, {0, 1e-20, 3e-20, 0}};
                p.y = of(3, 5, 11, 3);
            });
            assertArrayEquals(of(1, 2, 3),
                    IntStream.range(0, 3)
                            .mapToDouble(j -> mixed.column(mixed.steps.get() - 1)[j] * Math.pow(1e20, 1 - j))
                            .toArray(),
                    1e-12, type.name());
        }
    }

    @Test
    void targetsOfEveryKind() {
        Path path = path(p -> {});
        int last = path.steps.get() - 1;
        assertArrayEquals(flat(new double[][]{path.column(-1), path.column(last)}),
                path.at(Nag_LARS_ProportionScaledNorm, null, 0, 1));
        assertArrayEquals(path.column(2), path.at(Nag_LARS_StepNumber, null, 3));
        double largest = IntStream.rangeClosed(0, last)
                .mapToDouble(k -> Arrays.stream(path.column(k)).map(Math::abs).sum())
                .max()
                .orElseThrow();
        double[] half = path.at(Nag_LARS_UnscaledNorm, null, largest / 2);
        assertClose(largest / 2, Arrays.stream(half).map(Math::abs).sum(), 1e-14);
        assertClose(half, path.at(Nag_LARS_ProportionUnscaledNorm, null, 0.5), 1e-12);
        assertFails(NE_OUT_OF_RANGE, "nk[1]", fail -> path.at(Nag_LARS_ProportionScaledNorm, fail, 0, 1.01));
        assertFails(NE_OUT_OF_RANGE, "nk[0]", fail -> path.at(Nag_LARS_StepNumber, fail, Double.NaN));
        assertFails(NE_INT, "lnk", fail -> path.at(Nag_LARS_StepNumber, fail));
        path.fitsum[6] = -1;
        assertFails(NE_REAL_ARRAY, "step 2", fail -> path.at(Nag_LARS_StepNumber, fail, 1));
    }

    private static Path gives(NagCode code, int ifail, Consumer<Path> change) {
        Path path = path(change);
        assertEquals(code, path.fail.code, path.fail.message);
        assertEquals(ifail, path.fail.errnum);
        return path;
    }

    @Test
    void optionsAndWarnings() {
        Path full = gives(NW_POTENTIAL_PROBLEM, 162, p -> {});
        assertEquals(Double.MAX_VALUE, full.fitsum[6 * full.steps.get() + 4]);
        assertArrayEquals(full.column(2), gives(NW_LIMIT_REACHED, 112, p -> p.limit = 3).column(2));
        assertEquals(Double.NaN, gives(NW_OVERFLOW_WARN, 161, p -> p.y = p.columns[3]).fitsum[3]);
        Path empty = gives(NW_POTENTIAL_PROBLEM, 163, p -> Arrays.fill(p.y, 0.1));
        assertArrayEquals(new double[20], empty.at(Nag_LARS_StepNumber, null, 0));
        assertEquals(3, gives(NE_NOERROR, 0, p -> p.isx = Arrays.copyOf(ints(0, 1, 1, 0, 1), 20)).ip.get());
        assertEquals(full.fitsum[2] - 1, path(p -> p.ropt = of(-1, -1, -1, 0, 1)).fitsum[2]);
        assertTrue(path(p -> p.ropt = of(0.1)).steps.get() < full.steps.get());
        assertTrue(path(p -> p.ropt = of(-1, 0.1)).steps.get() < full.steps.get());
    }

    @Test
    void aWideStagewisePathEndsWithAWarning() {
        Random random = new Random(1);
        Path path = path(p -> {
            p.type = Nag_LARS_ForwardStagewise;
            p.columns = rows(normal(random, 50 * 1500), 50);
            p.y = normal(random, 50);
            p.limit = 1500;
        });
        assertTrue(path.fail.code == NW_OVERFLOW_WARN || path.fail.code == NW_POTENTIAL_PROBLEM, path.fail.message);
    }

    @Test
    void errors() {
        gives(NE_BAD_PARAM, 31, p -> p.prey = Nag_LARS_Normalized);
        gives(NE_INT, 41, p -> p.y = of());
        gives(NE_INT, 51, p -> p.columns = new double[0][]);
        gives(NE_INT, 111, p -> p.limit = 0);
        gives(NE_INT_ARRAY, 81, p -> p.isx = Arrays.copyOf(ints(2), 20));
        gives(NE_INT_ARRAY, 82, p -> p.isx = new int[20]);
        gives(NE_ARRAY_SIZE, 151, p -> p.spare = -1);
        gives(NE_ARRAY_SIZE, 181, p -> p.ropt = new double[6]);
        gives(NE_REAL_ARRAY, 171, p -> p.ropt = of(0, 0, 2));
        gives(NE_BAD_PARAM, 1, p -> p.spare = 1);
        assertNull(gives(NE_REAL_ARRAY_CONS, 1, p -> p.columns[2][1] = Double.NaN).steps.get());
    }
}
