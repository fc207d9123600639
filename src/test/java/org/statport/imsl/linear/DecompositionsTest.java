package org.statport.imsl.linear;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.math.Imsl.*;
import static org.statport.imsl.math.MathTag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.statport.Ref;
import org.statport.engine.factor.Matrices;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/** Least squares, singular values, eigenvalues and products. Expected values are R's, or exact. */
@ExtendWith(OwnThread.class)
class DecompositionsTest {
    private static final Expected R = new Expected("linear");
    private final double[] tall = R.get("tall"), b = R.get("b");
    private final Ref<double[]> first = new Ref<>(), second = new Ref<>(), third = new Ref<>();
    private final Ref<Integer> count = new Ref<>();

    @Test
    void leastSquaresAgreesWithR() {
        int[] pvt = new int[4];
        double[] qraux = new double[4], qr = new double[28];
        assertClose(R.get("tallX"),
                linLeastSquaresGen(7, 4, tall, b, IMSL_PIVOT, pvt, IMSL_FACTOR_USER, qraux, qr, IMSL_Q, first), 1e-12);
        assertArrayEquals(R.integers("pivot"), pvt);
        assertClose(R.get("qraux"), qraux, 1e-13);
        assertClose(R.get("qr"), qr, 1e-12);
        assertClose(R.get("q"), first.get(), 1e-12);
        assertClose(R.get("tallX"), linLeastSquaresGen(7, 4, null, b, IMSL_SOLVE_ONLY, IMSL_PIVOT, pvt,
                IMSL_FACTOR_USER, qraux, qr, IMSL_RESIDUAL, second), 1e-12);
        assertClose(R.get("residual"), second.get(), 1e-12);
    }

    @Test
    void theSolutionIsBasicAndColumnsCanBeHeld() {
        double[][] twice = {{1, 2}, {2, 4}, {2, 4}};
        assertClose(of(0, 0.5), linLeastSquaresGen(twice, of(1, 2, 2), IMSL_BASIS, 1e-8, count), 1e-15);
        assertEquals(1, count.get());
        for (int[] pvt : new int[][]{{1, 0}, {0, -1}}) {
            assertClose(of(1, 0), linLeastSquaresGen(twice, of(1, 2, 2), IMSL_PIVOT, pvt), 1e-15);
            assertArrayEquals(ints(1, 2), pvt);
        }
        assertArrayEquals(of(0, 2, 0), linLeastSquaresGen(1, 3, of(1, 3, 2), of(6)));
        assertArrayEquals(of(0, 0),
                linLeastSquaresGen(new double[3][2], of(1, 2, 3), IMSL_BASIS, 0, count, IMSL_RESIDUAL, first));
        assertEquals(0, count.get());
        assertArrayEquals(of(1, 2, 3), first.get());
    }

    @Test
    void leastSquaresErrors() {
        double[] qr = {1, 1, 0, 0};
        assertMathStops(IMSL_OUT_OF_RANGE, "tol (IMSL_BASIS)",
                () -> linLeastSquaresGen(7, 4, tall, b, IMSL_BASIS, -1, count));
        assertMathStops(IMSL_NOT_FINITE, "a[0]", () -> linLeastSquaresGen(1, 1, of(Double.NaN), b));
        assertMathStops(IMSL_OVERFLOW, "scaled", () -> linLeastSquaresGen(2, 1, of(1.5e308, 1.5e308), b));
        assertMathStops(IMSL_CONFLICTING_OPTIONS, "IMSL_PIVOT",
                () -> linLeastSquaresGen(2, 2, null, b, IMSL_SOLVE_ONLY, IMSL_FACTOR_USER, b, qr));
        assertMathStops(IMSL_OUT_OF_RANGE, "element 1 of pvt", () -> linLeastSquaresGen(2, 2, null, b, IMSL_SOLVE_ONLY,
                IMSL_FACTOR_USER, b, qr, IMSL_PIVOT, ints(2, 2)));
        assertMathStops(IMSL_SINGULAR_TRI_MATRIX, "at most 1", () -> linLeastSquaresGen(2, 2, null, b, IMSL_SOLVE_ONLY,
                IMSL_FACTOR_USER, b, qr, IMSL_PIVOT, ints(2, 1), IMSL_BASIS, 0, Ref.of(2)));
    }

    @Test
    void singularValuesAgreeWithR() {
        assertClose(R.get("d"), linSvdGen(7, 4, tall, IMSL_U, first, IMSL_V, second), 1e-13);
        assertClose(R.get("u"), first.get(), 1e-11);
        assertClose(R.get("v"), second.get(), 1e-11);
        assertClose(times(1e-200, R.get("d")), linSvdGen(rows(times(1e-200, tall), 4)), 1e-13);
        assertEquals(0, linSvdGen(7, 4, tall, IMSL_RANK, R.get("d")[2] * 1.001, count)[2]);
        assertEquals(2, count.get());
        assertMathStops(IMSL_OUT_OF_RANGE, "tol", () -> linSvdGen(7, 4, tall, IMSL_RANK, Double.NaN, count));
        assertMathStops(IMSL_OUT_OF_RANGE, "v_col_dim", () -> linSvdGen(7, 4, tall, IMSL_V, first, IMSL_V_COL_DIM, 3));
        assertMathStops(IMSL_ARRAY_TOO_SHORT, "rows of a", () -> linSvdGen(new double[2][0]));
    }

    @Test
    void aWideMatrixOfLowRankHasAWholeVAndAPseudoInverse() {
        double[] s = linSvdGen(4, 6, R.get("lowRank"), IMSL_V, first, IMSL_INVERSE, third, IMSL_RANK, -1e-12, count);
        assertEquals(2, count.get());
        assertArrayEquals(of(0, 0), Arrays.copyOfRange(s, 2, s.length));
        assertClose(R.get("pseudoInverse"), third.get(), 1e-11);
        assertArrayEquals(flat(Matrices.identity(6)), flat(Matrices.gram(rows(first.get(), 6))), 1e-14);
        linSvdGen(new double[2][3], IMSL_INVERSE, third);
        assertArrayEquals(new double[6], third.get());
    }

    @Test
    void eigenvaluesAgreeWithR() {
        assertClose(R.get("values"), eigSym(6, R.get("indefinite"), IMSL_VECTORS, first), 1e-12);
        assertClose(R.get("vectors"), first.get(), 1e-10);
    }

    @Test
    void someOfTheEigenvalues() {
        double[][] diagonal = {{1, 0, 0}, {Double.NaN, -3, 0}, {0, 0, 2}};
        assertArrayEquals(of(2, 1), eigSym(diagonal, IMSL_RANGE, 1, 2, IMSL_VECTORS, first, IMSL_RETURN_NUMBER, count));
        assertArrayEquals(of(0, 1, 0, 0, 1, 0), first.get(), 0);
        assertEquals(2, count.get());
        double[] mine = {9, 9, 9, 9, 9, 9, 9, 9, 9};
        assertArrayEquals(of(-3, 1), eigSym(diagonal, IMSL_EXTREME_VALUES, 1, 2, IMSL_VECTORS_USER, mine));
        assertArrayEquals(of(0, 1, 9, 1, 0, 9, 0, 0, 9), mine, 0);
        assertArrayEquals(of(2), eigSym(diagonal, IMSL_EXTREME_VALUES, 0, 1));
        assertArrayEquals(of(), eigSym(diagonal, IMSL_RANGE, 5, 6, IMSL_VECTORS, first));
        assertEquals(1, first.get().length);
        assertMathStops(IMSL_OUT_OF_RANGE, "ehigh", () -> eigSym(diagonal, IMSL_RANGE, 2, 1));
        assertMathStops(IMSL_OUT_OF_RANGE, "n_extreme", () -> eigSym(diagonal, IMSL_EXTREME_VALUES, 0, 4));
    }

    @Test
    void productsAgreeWithR() {
        Object[] operands = {IMSL_A_MATRIX, 7, 4, tall, IMSL_B_MATRIX, 7, 9, R.get("wide"), IMSL_X_VECTOR, 7, b,
            IMSL_Y_VECTOR, 4, b};
        assertClose(R.get("product"), matMulRect("trans(A)*B", operands), 1e-13);
        assertClose(R.get("form"), matMulRect(" Trans( x ) * a*y ", operands), 1e-13);
        assertClose(times(R.scalar("form"), Arrays.copyOf(b, 4)), matMulRect("y*trans(x)*B", IMSL_Y_VECTOR, 4, b,
                IMSL_X_VECTOR, 7, b, IMSL_B_MATRIX, 7, 1, matMulRect("A*y", operands)), 1e-13);
        assertArrayEquals(new float[]{1, 3, 0, 2, 4, 0}, floatMatMulRect("trans(A)", IMSL_A_MATRIX, 2, 2,
                new float[]{1, 2, 9, 3, 4}, IMSL_A_COL_DIM, 3, IMSL_RETURN_COL_DIM, 3));
        for (String bad : new String[]{"", "A*", "AB", "trans(A*B)", "x*trans(x)*x*trans(x)"}) {
            assertMathStops(IMSL_OUT_OF_RANGE, "one to three", () -> matMulRect(bad, operands));
        }
        assertMathStops(IMSL_OUT_OF_RANGE, "A is 7 by 4 and B is 7 by 9", () -> matMulRect("A*B", operands));
        assertMathStops(IMSL_CONFLICTING_OPTIONS, "IMSL_X_VECTOR", () -> matMulRect("x"));
    }

    @Test
    void zeroTimesNaNIsNaN() {
        double[] missing = new double[64];
        missing[0] = Double.NaN;
        assertEquals(Double.NaN,
                matMulRect("A*B", IMSL_A_MATRIX, 1, 8, new double[8], IMSL_B_MATRIX, 8, 8, missing)[0]);
    }
}
