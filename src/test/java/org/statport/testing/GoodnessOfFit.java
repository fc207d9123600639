package org.statport.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;

/** Pearson's test of a sample against one of the distributions in src/test/r/random.R. */
public final class GoodnessOfFit {
    public static final Expected R = new Expected("random");
    /** The size of a sample. */
    public static final int DEVIATES = 100_000;

    private GoodnessOfFit() {}

    public static double pValue(String distribution, double[] sample) {
        double[] ends = R.get(distribution + ".ends"), cdf = R.get(distribution + ".cdf");
        long[] counts = new long[ends.length + 1];
        for (double deviate : sample) {
            assertTrue(!Double.isNaN(deviate), distribution);
            int place = Arrays.binarySearch(ends, deviate);
            counts[place < 0 ? -place - 1 : place]++;
        }
        double[] shares = IntStream.range(0, counts.length)
                .mapToDouble(i -> (i == cdf.length ? 1 : cdf[i]) - (i == 0 ? 0 : cdf[i - 1]))
                .toArray();
        return new ChiSquareTest().chiSquareTest(shares, counts);
    }

    public static void assertFits(String distribution, double[] sample) {
        double p = pValue(distribution, sample);
        assertTrue(p > 1e-4, distribution + ": p is " + p);
    }

    public static void assertFits(String distribution, int[] sample) {
        assertFits(distribution, IntStream.of(sample).asDoubleStream().toArray());
    }
}
