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

    /** The expected values are from composite Gauss-Legendre rules on SciPy's normal distribution. */
    @ParameterizedTest
    @CsvSource({"3.5, 3, 10, 9.228966891615882e-01", "0.05, 5, 4, 5.303834901818805e-07",
        "1, 20, 2.5, 1.593512749516128e-04", "6, 500, 1, 3.132597295806440e-01", "7, 500, 30, 7.984370875668421e-01",
        "2, 500, 30, 7.064417147490857e-21", "4, 500, 1000, 5.759929153153321e-09",
        "9, 100000, 12, 4.967721013124502e-01", "0.5, 60, 200, 7.922488538860955e-40"})
    void hasBothTailsAndTheirInverses(double q, int means, double df, double below) {
        StudentizedRange range = new StudentizedRange(means, df);
        assertEquals(1, range.lowerTail(q) / below, 1e-12);
        assertEquals(1 - below, range.upperTail(q), 1e-13);
        assertEquals(q, range.quantile(below, 1 - below), 1e-12 * q);
    }

    @ParameterizedTest
    @CsvSource({"1, 1e-100", "3, 1e-7", "20, 1e-60", "1e4, 1e-100", "1e9, 1e-12"})
    void keepsFarTailsOfTwoMeans(double df, double tail) {
        StudentizedRange range = new StudentizedRange(2, df);
        FDistribution squared = new FDistribution(1, df);
        assertEquals(1, range.quantile(tail, 1 - tail) / Math.sqrt(2 * squared.quantile(tail, 1 - tail)), 1e-12);
        assertEquals(1, range.criticalValue(tail) / Math.sqrt(2 * squared.criticalValue(tail)), 1e-12);
    }

    @Test
    void takesTheEndsOfItsDomain() {
        StudentizedRange range = new StudentizedRange(2, Double.POSITIVE_INFINITY);
        assertEquals(Math.sqrt(2) * 1.959963984540054, range.criticalValue(0.05), 1e-13);
        assertEquals(0, range.lowerTail(0));
        assertEquals(1, range.upperTail(-1));
        assertEquals(1, range.lowerTail(Double.POSITIVE_INFINITY));
        assertEquals(0, range.upperTail(Double.MAX_VALUE));
        assertEquals(0, range.criticalValue(1));
        assertEquals(Double.POSITIVE_INFINITY, range.criticalValue(0));
        assertEquals(Double.NaN, new StudentizedRange(1, 5).lowerTail(1));
        assertEquals(Double.NaN, new StudentizedRange(3, 0).criticalValue(0.05));
    }
}
