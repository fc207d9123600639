package org.statport.engine.distribution;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.testing.Expected;

class StudentizedRangeTest {
    /** The expected values are from R's adaptive quadrature. */
    @Test
    void agreesWithR() {
        for (double[] c : rows(new Expected("imsl").get("ranges"), 4)) {
            assertEquals(c[3], new StudentizedRange((int) c[1], c[2]).criticalValue(c[0]), 1e-11 * c[3],
                    Arrays.toString(c));
        }
    }

    /** The range of two is exactly sqrt(2) |t|. */
    @ParameterizedTest
    @CsvSource({"1, 0.05", "2.5, 0.5", "10, 0.01", "30, 1e-9", "1e6, 0.05"})
    void hasTwelveDigitsWhereTheAnswerIsKnown(double df, double tail) {
        assertClose(Math.sqrt(2) * FDistribution.criticalT(tail, df), new StudentizedRange(2, df).criticalValue(tail),
                1e-12);
    }
}
