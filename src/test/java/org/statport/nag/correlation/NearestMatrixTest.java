package org.statport.nag.correlation;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.G02.g02aac;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.OrderType.Nag_ColMajor;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.testing.Faults.assertFails;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.Ref;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.testing.Expected;

/** Against R's nearPD, and the conditions for optimality with Commons Math's eigenvalues. */
class NearestMatrixTest {
    private static final Expected R = new Expected("nonlinear");

    private final Ref<Integer> iter = new Ref<>(), feval = new Ref<>();
    private final Ref<Double> nrmgrd = new Ref<>();

    private static int order(double[] square) {
        return (int) Math.sqrt(square.length);
    }

    private double[] nearest(double[] g, double errtol, int maxits, int maxit, NagCode expected) {
        int n = order(g);
        double[] x = new double[n * n];
        NagError fail = new NagError();
        g02aac(Nag_RowMajor, g, n, n, errtol, maxits, maxit, x, n, iter, feval, nrmgrd, fail);
        assertEquals(expected, fail.code, fail.message);
        for (int i = 0; i < n; i++) {
            assertEquals(1, x[i * n + i]);
            assertArrayEquals(rows(x, n)[i], column(x, n, i));
        }
        assertTrue(leastEigenvalue(matrix(x)) > -1e-12);
        return x;
    }

    private static RealMatrix matrix(double[] square) {
        return MatrixUtils.createRealMatrix(rows(square, order(square)));
    }

    private static double leastEigenvalue(RealMatrix matrix) {
        return Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues()).min().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairwise", "uneven"})
    void itIsThatOfRAndGIsSymmetrised(String name) {
        double[] given = R.get(name + ".g"), expected = R.get(name + ".x");
        int n = order(given);
        assertArrayEquals(expected, nearest(given.clone(), 0, 0, 0, NE_NOERROR), 1e-7);
        assertTrue(iter.get() > 0);
        assertArrayEquals(expected, nearest(given.clone(), 1e-12, 2, 0, NE_NOERROR), 1e-10);

        double[] g = padded(given, n, n + 1), x = padded(new double[n * n], n, n + 2);
        g02aac(Nag_ColMajor, g, n + 1, n, 1e-12, 0, 0, x, n + 2, iter, feval, nrmgrd, null);
        assertArrayEquals(padded(expected, n, n + 2), x, 1e-10);
        assertEquals((given[1] + given[n]) / 2, g[n + 1]);
        assertEquals(1, g[n + 2]);
        g02aac(Nag_RowMajor, given, n, n, 1e-12, 0, 0, given, n, iter, feval, nrmgrd, null);
        assertArrayEquals(expected, given, 1e-10);
    }

    /** X is optimal if Z = X - G + D, for some diagonal D, is semidefinite and Z X = 0. */
    @Test
    void randomTiedAndLargeElementsGiveTheOptimum() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int n = 2 + random.nextInt(14);
            double size = of(0.3, 1, 1, 10, 1e3, 1e5)[trial % 6];
            double[] g = times(size, normal(random, n * n));
            if (trial % 5 == 0) {
                Arrays.setAll(g, at -> size * (random.nextInt(3) - 1));
            }
            RealMatrix x = matrix(nearest(g, 1e-11 * Math.max(1, size), 0, 0, NE_NOERROR));
            RealMatrix z = x.subtract(matrix(g));
            RealMatrix product = z.multiply(x);
            for (int i = 0; i < n; i++) {
                z.addToEntry(i, i, -product.getEntry(i, i));
            }
            double tolerance = 1e-9 * Math.max(1, size * size);
            assertTrue(z.multiply(x).getNorm() < tolerance && leastEigenvalue(z) > -tolerance, "trial " + trial);
        }
    }

    @Test
    void degenerateMatricesHaveTheirKnownAnswers() {
        double[] valid = {1, 0.3, 0.3, 1};
        assertArrayEquals(valid, nearest(valid.clone(), 0, 0, 0, NE_NOERROR));
        assertEquals(List.of(0, 1), List.of(iter.get(), feval.get()));
        assertArrayEquals(of(1), nearest(of(-5), 0, 0, 0, NE_NOERROR));
        for (double common : of(-7, -1, 0, 1, 7)) {
            double[] g = new double[36];
            Arrays.fill(g, common);
            assertEquals(Math.max(-0.2, Math.min(1, common)), nearest(g, 0, 0, 0, NE_NOERROR)[1], 1e-12);
        }
    }

    @Test
    void aShortfallWarnsAndStillGivesACorrelationMatrix() {
        nearest(R.get("uneven.g"), 0, 0, 1, NE_CONVERGENCE);
        assertTrue(iter.get() == 1 && nrmgrd.get() > 1e-3);
        assertArrayEquals(R.get("uneven.x"), nearest(R.get("uneven.g"), 1e-300, 0, 0, NE_MACHINE_PREC), 1e-10);
        nearest(times(1e100, R.get("uneven.g")), 0, 0, 0, NE_MACHINE_PREC);
    }

    @Test
    void anErrorLeavesEverythingAlone() {
        double[] g = {2, 1e200, 0, 2}, x = new double[4];
        assertFails(NE_INT, "n is 0", f -> g02aac(Nag_RowMajor, g, 2, 0, 0, 0, 0, x, 2, iter, feval, nrmgrd, f));
        assertFails(NE_INT_2, "pdg", f -> g02aac(Nag_RowMajor, g, 1, 2, 0, 0, 0, x, 2, iter, feval, nrmgrd, f));
        assertFails(NE_INT_2, "pdx", f -> g02aac(Nag_RowMajor, g, 2, 2, 0, 0, 0, x, 1, iter, feval, nrmgrd, f));
        assertFails(NE_BAD_PARAM, "of x", f -> g02aac(Nag_RowMajor, g, 2, 2, 0, 0, 0, x, 3, iter, feval, nrmgrd, f));
        assertFails(NE_REAL, "errtol",
                f -> g02aac(Nag_RowMajor, g, 2, 2, Double.NaN, 0, 0, x, 2, iter, feval, nrmgrd, f));
        assertFails(NE_REAL_ARRAY_CONS, "g[0][1]",
                f -> g02aac(Nag_RowMajor, of(1, Double.NaN, 0, 1), 2, 2, 0, 0, 0, x, 2, iter, feval, nrmgrd, f));
        assertFails(NE_EIGENPROBLEM, "overflow",
                f -> g02aac(Nag_RowMajor, g, 2, 2, 0, 0, 0, x, 2, iter, feval, nrmgrd, f));
        assertArrayEquals(of(2, 1e200, 0, 2), g);
        assertArrayEquals(new double[4], x);
    }
}
