package org.statport.nag.design;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.G04.g04dac;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import org.junit.jupiter.api.Test;
import org.statport.nag.NagError;
import org.statport.testing.Expected;

/** The expected values are from R or algebra. */
class ContrastsTest {
    private static final Expected R = new Expected("designs");

    private final double[] est = new double[3], table = new double[15];
    private final double[] means = {1, 2, 6};

    private void test(int[] irep, double tol, NagError fail, double[]... contrasts) {
        g04dac(3, means, irep, 2, 9, contrasts.length, beside(contrasts), contrasts.length, est, table, 5, tol, false,
                null, fail);
    }

    @Test
    void adjustedTotalsGiveTheTestsOfIncompleteBlocks() {
        double[] helmert = beside(of(-1, 1, 0, 0), of(-1, -1, 2, 0), of(-1, -1, -1, 3));
        double[] error = R.get("contrastError");
        for (double scale : of(1, 1e-200, 1e200 / 3)) {
            g04dac(4, R.get("contrastMeans"), ints(3, 3, 3, 3), error[0], error[1], 3,
                    padded(times(scale, helmert), 3, 4), 4, est, table, 5, 0, true, R.get("contrastTotals"), null);
            assertClose(R.get("contrastTable"), table, 1e-11);
        }
    }

    @Test
    void warnsOfContrastsThatAreNotOrthogonal() {
        assertFails(NE_G04DA_ORTHO, "0 and 1", fail -> test(ints(1, 2, 2), 0, fail, of(1, -1, 0), of(1, 1, -2)));
        assertClose(of(-1, -9, 2 / 3.0, 81 / 3.5), of(est[0], est[1], table[1], table[6]), 1e-15);
        assertFails(NE_G04DA_ORTHO, "sum to 0", fail -> test(ints(2, 2, 2), 0, fail, of(0.333, 0.333, -0.667)));
        test(ints(2, 2, 2), 1e-3, null, of(0.333, 0.333, -0.667));
        test(ints(2, 2, 2), 0, null, of(0.1, 0.2, -0.3));
    }

    @Test
    void refusesBadInput() {
        double[] ct = {1, -1, 0};
        assertFails(NE_INT_ARRAY_CONS, "irep[1]", fail -> test(ints(1, 0, 2), 0, fail, ct));
        assertFails(NE_2D_REAL_ARRAY_CONS, "column 1", fail -> test(ones(3), 0, fail, ct, of(0, 0, 0)));
        assertFails(NE_REAL_ARG_LE, "rms",
                fail -> g04dac(3, means, ones(3), 0, 9, 1, ct, 1, est, table, 5, 0, false, null, fail));
        assertFails(NE_REAL_ARG_LT, "rdf",
                fail -> g04dac(3, means, ones(3), 1, 0, 1, ct, 1, est, table, 5, 0, false, null, fail));
        assertFails(NE_INT_ARG_LT, "tdtable",
                fail -> g04dac(3, means, ones(3), 1, 9, 1, ct, 1, est, table, 4, 0, false, null, fail));
        assertArrayEquals(new double[15], table);
    }
}
