package org.statport;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.OrderType.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.imsl.RegressionInfo;
import org.statport.nag.G02;

/** What counts as zero depends neither on the number of rows nor on their order. */
class RoundingLevelTest {
    @Test
    void forwardSelectionNeverAddsTheLastDummy() {
        int n = 3000;
        double[] x = IntStream.range(0, n * 6).mapToDouble(k -> k / 6 % 6 == k % 6 ? 1 : 0).toArray();
        for (int seed = 0; seed < 60; seed++) {
            Ref<Boolean> added = new Ref<>();
            Ref<Double> f = new Ref<>();
            G02.g02eec(Nag_RowMajor, Ref.of(0), Nag_MeanInclude, n, 6, x, 6, "a b c d e f".split(" "),
                    ints(2, 2, 2, 2, 2, 1), 7, normal(new SplittableRandom(seed), n), null, 2, added, new String[1],
                    new Ref<>(), f, new String[7], new Ref<>(), new Ref<>(), new Ref<>(), new Ref<>(), new String[7],
                    new double[7], new double[n * 9], 9, new double[8], null);
            assertFalse(added.get());
            assertEquals(0, f.get());
        }
    }

    /** The expected values are mpmath's. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsOfNoWeightToSpeakOfDoNotSetTheOrigin(boolean reversed) {
        int n = 1000;
        double[] x = new double[n], y = new double[n], w = new double[n];
        for (int i = 0; i < n; i++) {
            int row = reversed ? n - 1 - i : i;
            x[row] = Math.pow(10, 24.0 * (n - 1 - i) / (n - 1));
            y[row] = 3 + 2 * x[row] + x[row] * (7 * i % 11 - 5) / 50;
            w[row] = 1 / (x[row] * x[row]);
        }
        double[] expected = of(3.00404985862, 1.99994474505);
        Ref<RegressionInfo> info = new Ref<>();
        assertClose(expected, regression(n, 1, x, y, IMSLS_WEIGHTS, w, IMSLS_REGRESSION_INFO, info), 1e-11);
        double[] tests = new double[8];
        regressionSummary(info.get(), IMSLS_COEF_T_TESTS_USER, tests);
        assertClose(0.02087828317, tests[1], 1e-9);

        for (int from = 0; from < n; from += 100) {
            regression(100, 1, Arrays.copyOfRange(x, from, n), Arrays.copyOfRange(y, from, n), IMSLS_WEIGHTS,
                    Arrays.copyOfRange(w, from, n), IMSLS_IDO, from == 0 ? 1 : 2);
        }
        assertClose(expected, regression(0, 1, x, y, IMSLS_IDO, 3), 1e-11);
    }
}
