package org.statport.engine.distribution;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.statport.testing.Expected;

/** The expected values are from R's pf. */
class FDistributionTest {
    private final double[][] cases = rows(new Expected("core").get("f"), 5);

    @Test
    void upperTailsDoNotCancel() {
        for (double[] c : cases) {
            assertEquals(c[4], new FDistribution(c[0], c[1]).upperTail(c[2]), 2e-12 * c[4], Arrays.toString(c));
        }
    }

    @Test
    void quantilesHaveTwelveDigits() {
        for (double[] c : cases) {
            assertEquals(c[2], new FDistribution(c[0], c[1]).quantile(c[3], c[4]), 1e-12 * c[2], Arrays.toString(c));
        }
    }

    @Test
    void theEndsAndTheUndefined() {
        FDistribution f = new FDistribution(2, 3);
        assertArrayEquals(of(1, 0, Double.NaN, 0, 1 / 0.0), of(f.upperTail(0), f.upperTail(1 / 0.0),
                f.upperTail(Double.NaN), f.criticalValue(1), f.criticalValue(0)));
        assertClose(-Math.expm1(-2), new FDistribution(1 / 0.0, 2).upperTail(0.5), 1e-14);
        assertEquals(Double.NaN, FDistribution.criticalT(0.05, 0));
        assertClose(1, FDistribution.criticalT(0.5, 1), 1e-14);
    }
}
