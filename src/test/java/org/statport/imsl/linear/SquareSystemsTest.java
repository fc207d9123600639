package org.statport.imsl.linear;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.math.Imsl.*;
import static org.statport.imsl.math.MathTag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.statport.Ref;
import org.statport.engine.factor.Matrices;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/** Expected values are R's, or those of LINPACK's algorithm as the sheet works it out. */
@ExtendWith(OwnThread.class)
class SquareSystemsTest {
    private static final Expected R = new Expected("linear");
    private final double[] a = {1, 3, 3, 1, 3, 4, 1, 4, 3}, b = {1, 4, -1};
    private final double[] definite = {1, -3, 2, -3, 10, -5, 2, -5, 6};
    private final Ref<double[]> factor = new Ref<>(), inverse = new Ref<>();
    private final Ref<int[]> pvt = new Ref<>();
    private final Ref<Double> condition = new Ref<>();

    @Test
    void generalAgreesWithR() {
        assertClose(R.get("x"), linSolGen(19, R.get("a"), R.get("b"), IMSL_INVERSE, inverse, IMSL_CONDITION, condition),
                1e-11);
        assertClose(R.get("inverse"), inverse.get(), 1e-10);
        assertTrue(condition.get() <= R.scalar("condition") && condition.get() > R.scalar("condition") / 10);
        assertClose(R.get("xTransposed"), linSolGen(rows(R.get("a"), 19), R.get("b"), IMSL_TRANSPOSE), 1e-11);
        assertClose(R.get("x"), doubles(linSolGen(19, floats(R.get("a")), floats(R.get("b")))), 1e-3);
    }

    @Test
    void positiveDefiniteAgreesWithRAndReadsOnlyTheUpperTriangle() {
        double[] s = R.get("s");
        s[6] = Double.NaN;
        assertClose(R.get("sX"), linSolPosdef(6, s, R.get("b"), IMSL_FACTOR, factor, IMSL_INVERSE, inverse), 1e-12);
        assertClose(R.get("sInverse"), inverse.get(), 1e-12);
        double[] root = R.get("sRoot");
        for (int k = 0; k < 36; k++) {
            assertEquals(k / 6 <= k % 6 ? root[k] : root[k % 6 * 6 + k / 6], factor.get()[k], 1e-13);
        }
        assertClose(R.get("sX"), linSolPosdef(6, null, R.get("b"), IMSL_SOLVE_ONLY, IMSL_FACTOR_USER, factor.get()),
                1e-12);
    }

    @Test
    void theFactorAndTheEstimateAreLinpacks() {
        assertNull(linSolGen(3, a, null, IMSL_FACTOR_ONLY, IMSL_FACTOR, pvt, factor, IMSL_CONDITION, condition));
        assertArrayEquals(ints(1, 3, 3), pvt.get());
        assertArrayEquals(of(1, 3, 3, -1, 1, 0, -1, -0.0, 1), factor.get());
        assertEquals(66.470588, condition.get(), 1e-6);
        linSolPosdef(3, definite, null, IMSL_FACTOR_ONLY, IMSL_CONDITION, condition);
        assertEquals(674.727, condition.get(), 1e-3);
    }

    @Test
    void aProgramCanSolveFromTheFactorByLinpacksRule() {
        double[] x = R.get("b");
        linSolGen(19, R.get("a"), null, IMSL_FACTOR_ONLY, IMSL_FACTOR, pvt, factor);
        double[][] f = rows(factor.get(), 19);
        for (int k = 0; k < 19; k++) {
            double pivot = x[pvt.get()[k] - 1];
            x[pvt.get()[k] - 1] = x[k];
            x[k] = pivot;
            for (int i = k + 1; i < 19; i++) {
                x[i] += f[i][k] * pivot;
            }
        }
        for (int k = 18; k >= 0; k--) {
            for (int j = k + 1; j < 19; j++) {
                x[k] -= f[k][j] * x[j];
            }
            x[k] /= f[k][k];
        }
        assertClose(R.get("x"), x, 1e-11);
        assertClose(R.get("xTransposed"), linSolGen(19, null, R.get("b"), IMSL_SOLVE_ONLY, IMSL_TRANSPOSE,
                IMSL_FACTOR_USER, pvt.get(), factor.get()), 1e-11);
    }

    @Test
    void aLargeSystemHasTheSameBitsOnOneThread() {
        int n = 560;
        SplittableRandom random = new SplittableRandom(1);
        double[] large = normal(random, n * n), right = normal(random, n);
        double[] x = linSolGen(n, large, right, IMSL_INVERSE, inverse);
        assertArrayEquals(right, Matrices.times(rows(large, n), x), 1e-10);
        assertArrayEquals(x, Matrices.times(rows(inverse.get(), n), right), 1e-9);
        double[] shared = inverse.get();
        System.setProperty("statport.threads", "1");
        try {
            assertArrayEquals(x, linSolGen(n, large, right, IMSL_INVERSE, inverse));
            assertArrayEquals(shared, inverse.get());
        } finally {
            System.clearProperty("statport.threads");
        }
    }

    @Test
    void stridesAreKeptAndOutputsMayBeInputs() {
        double[] wide = padded(a, 3, 5), x = b.clone(), out = {9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9};
        assertSame(x, linSolGen(3, wide, x, IMSL_A_COL_DIM, 5, IMSL_RETURN_USER, x, IMSL_FACTOR_USER, new int[3], wide,
                IMSL_FAC_COL_DIM, 5, IMSL_INVERSE_USER, out, IMSL_INV_COL_DIM, 4));
        assertArrayEquals(of(-2, -2, 3), x);
        assertArrayEquals(of(7, -3, -3, 9, -1, 0, 1, 9, -1, 1, 0), out);
        assertEquals(-1, wide[5]);
    }

    @Test
    void theEstimateIsFreeOfScale() {
        for (double scale : of(0x1p-1000, 0x1p1021)) {
            linSolGen(3, times(scale, a), null, IMSL_FACTOR_ONLY, IMSL_CONDITION, condition);
            assertEquals(66.470588, condition.get(), 1e-6);
        }
    }

    @Test
    void aPlainSolveWarnsJustWhenTheEstimateIsTooLarge() {
        SplittableRandom random = new SplittableRandom(2);
        int warnings = 0;
        for (int trial = 0; trial < 400; trial++) {
            int n = random.nextInt(2, 12);
            double[] near = times(Math.scalb(1.0, random.nextInt(-900, 900)), normal(random, n * n));
            double gap = Math.scalb(1.0, -random.nextInt(30, 70));
            for (int j = 0; j < n; j++) {
                near[j] *= gap;
            }
            linSolGen(n, near, null, IMSL_FACTOR_ONLY, IMSL_CONDITION, condition);
            linSolGen(n, near, new double[n]);
            assertEquals(condition.get() > 0x1p52 ? IMSL_ILL_CONDITIONED : IMSL_NO_ERROR, errorCode());
            warnings += errorCode() == IMSL_NO_ERROR ? 0 : 1;
        }
        assertTrue(warnings > 100 && warnings < 300);
        linSolPosdef(2, new float[]{1, 0, 0, 1e-8f}, new float[2]);
        assertEquals(IMSL_ILL_CONDITIONED, errorCode());
        assertEquals(IMSL_WARNING, errorType());
    }

    @Test
    void matricesThatAllowNoSolution() {
        assertMathStops(IMSL_SINGULAR_MATRIX, "column 1", () -> linSolGen(2, of(1, 2, 2, 4), b, IMSL_INVERSE, inverse));
        assertNull(inverse.get());
        assertMathStops(IMSL_SINGULAR_MATRIX, "column 1", () -> linSolPosdef(2, of(1, 2, 2, 4), b));
        assertMathStops(IMSL_NONPOSITIVE_MATRIX, "positive definite", () -> linSolPosdef(2, of(1, 2, 2, 1), b));
        assertMathStops(IMSL_NONPOSITIVE_MATRIX, "positive definite", () -> linSolPosdef(1, of(-1), b));
        assertMathStops(IMSL_OVERFLOW, "scaled", () -> linSolGen(2, of(1e308, 1e308, -1e308, 1e308), b));
        assertEquals(Float.POSITIVE_INFINITY, linSolGen(1, new float[]{1e-30f}, new float[]{1e30f})[0]);
        assertEquals(IMSL_OVERFLOW, errorCode());
        for (int k = 0; k < 9; k++) {
            for (double bad : of(Double.NaN, Double.NEGATIVE_INFINITY)) {
                double[] spoilt = {1, 0, 0, 0, 1, 0, 0, 0, 1};
                spoilt[k] = bad;
                assertMathStops(IMSL_NOT_FINITE, "a[" + k / 3 + "][" + k % 3 + "]", () -> linSolGen(3, spoilt, b));
            }
        }
    }

    @Test
    void badArguments() {
        assertMathStops(IMSL_OUT_OF_RANGE, "n is 0", () -> linSolGen(0, a, b));
        assertMathStops(IMSL_NULL_ARGUMENT, "b is null", () -> linSolGen(3, a, null));
        assertMathStops(IMSL_SIZE_OVERFLOW, "size of a", () -> linSolGen(50_000, a, new double[50_000]));
        assertMathStops(IMSL_ARRAY_TOO_SHORT, "rows of a", () -> linSolGen(new double[3][4], b));
        assertMathStops(IMSL_ARRAY_TOO_SHORT, "length of b", () -> linSolGen(new double[2][2], b));
        assertMathStops(IMSL_UNKNOWN_OPTION, "IMSL_TRANSPOSE", () -> linSolPosdef(3, definite, b, IMSL_TRANSPOSE));
        assertMathStops(IMSL_CONFLICTING_OPTIONS, "needs IMSL_FACTOR_USER", () -> linSolGen(3, a, b, IMSL_SOLVE_ONLY));
        assertMathStops(IMSL_CONFLICTING_OPTIONS, "needs IMSL_INVERSE", () -> linSolGen(3, a, b, IMSL_INVERSE_ONLY));
        assertMathStops(IMSL_CONFLICTING_OPTIONS, "exclude",
                () -> linSolGen(3, a, b, IMSL_SOLVE_ONLY, IMSL_CONDITION, condition));
        assertMathStops(IMSL_OUT_OF_RANGE, "element 1 of pvt",
                () -> linSolGen(3, a, b, IMSL_SOLVE_ONLY, IMSL_FACTOR_USER, ints(1, 1, 3), a));
        assertMathStops(IMSL_SINGULAR_MATRIX, "factor",
                () -> linSolGen(3, a, b, IMSL_SOLVE_ONLY, IMSL_FACTOR_USER, ints(1, 2, 3), new double[9]));
    }
}
