package org.statport.nag.robust;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.G02.g02qfc;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.assertFails;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.statport.Ref;
import org.statport.nag.NagError;
import org.statport.testing.Expected;

class QuantileRegressionTest {
    private static final Expected R = new Expected("robust");

    private final double[] x = R.get("x"), y = R.get("y");
    private final double[] b = new double[9], bl = new double[9], bu = new double[9];
    private final int[] info = new int[3];
    private final Ref<Double> df = new Ref<>();

    private void fit(int n, int m, double[] design, double[] response, NagError fail, double... tau) {
        g02qfc(n, m, design, response, tau.length, tau, df, b, bl, bu, info, fail);
    }

    @Test
    void estimatesAndLimitsAreThoseOfQuantregInAnyUnits() {
        for (double unit : of(1, 1e-12, 1e12)) {
            fit(60, 3, x, times(unit, y), null, R.get("tau"));
            assertClose(R.get("quantiles"), times(1 / unit, b), 1e-12);
            assertClose(R.get("halfWidths"), IntStream.range(0, 9).mapToDouble(j -> (bu[j] - b[j]) / unit).toArray(),
                    1e-10);
            assertClose(R.get("halfWidths"), IntStream.range(0, 9).mapToDouble(j -> (b[j] - bl[j]) / unit).toArray(),
                    1e-10);
            assertEquals(57, df.get());
        }
    }

    @Test
    void aDependentColumnIsDropped() {
        fit(60, 3, x, y, null, 0.5);
        double[] expected = of(b[0], b[1], 0, b[2]), upper = of(bu[0], bu[1], 0, bu[2]);
        fit(60, 4, beside(column(x, 3, 0), column(x, 3, 1), times(2, column(x, 3, 1)), column(x, 3, 2)), y, null, 0.5);
        assertArrayEquals(expected, Arrays.copyOf(b, 4), 1e-13);
        assertArrayEquals(upper, Arrays.copyOf(bu, 4), 1e-12);
        assertEquals(57, df.get());
    }

    @Test
    void aPerfectFitHasNoLimits() {
        assertFails(NW_POTENTIAL_PROBLEM, "info[0] is 16", fail -> fit(60, 3, x, column(x, 3, 1), fail, 0.3));
        assertArrayEquals(of(0, 1, 0), Arrays.copyOf(b, 3));
        assertArrayEquals(of(16, -1e20, 1e20), of(info[0], bl[2], bu[2]));
    }

    @Test
    void errorsLeaveTheOutputs() {
        assertFails(NE_INT, "n is 1", fail -> fit(1, 1, x, y, fail, 0.5));
        assertFails(NE_INT, "ntau", fail -> fit(60, 3, x, y, fail));
        assertFails(NE_INT_2, "m is 3", fail -> fit(3, 3, x, y, fail, 0.5));
        assertFails(NE_INT_2, "m is 0", fail -> fit(3, 0, x, y, fail, 0.5));
        for (double tau : of(0, 1e-9, 1, Double.NaN)) {
            assertFails(NE_REAL_ARRAY, "tau[1]", fail -> fit(60, 3, x, y, fail, 0.5, tau));
        }
        assertFails(NE_BAD_PARAM, "length of b", fail -> fit(60, 3, x, y, fail, 0.2, 0.4, 0.6, 0.8));
        y[5] = Double.NaN;
        assertFails(NE_REAL_ARRAY_CONS, "y[5]", fail -> fit(60, 3, x, y, fail, 0.5));
        assertArrayEquals(new double[9], b);
    }
}
