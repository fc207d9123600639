package org.statport.engine.inference;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.distribution.StudentizedRange;

/** The ways to compare all pairs of some means. */
public enum PairwiseMethod {
    TUKEY,
    BONFERRONI,
    DUNN_SIDAK,
    SCHEFFE,
    /** No allowance for the number of pairs: the least significant difference. */
    ONE_AT_A_TIME;

    /** Returns the multiple of a difference's standard error that gives its interval, at error rate alpha. */
    public double multiplier(int means, double df, double alpha) {
        double pairs = means * (means - 1.0) / 2;
        return switch (this) {
            case TUKEY -> new StudentizedRange(means, df).criticalValue(alpha) / Math.sqrt(2);
            case BONFERRONI -> FDistribution.criticalT(alpha / pairs, df);
            case DUNN_SIDAK -> FDistribution.criticalT(-FastMath.expm1(FastMath.log1p(-alpha) / pairs), df);
            case SCHEFFE -> Math.sqrt((means - 1) * new FDistribution(means - 1.0, df).criticalValue(alpha));
            case ONE_AT_A_TIME -> FDistribution.criticalT(alpha, df);
        };
    }

    /**
     * Finds the runs of ascending means that are declared equal. Element i is the length of the longest run from mean
     * i, or 0 if there is none that is not inside an earlier run.
     *
     * @param criticalRange the largest range that a run of so many may have, which must not fall as they grow
     */
    public static int[] equalRuns(double[] ascending, IntToDoubleFunction criticalRange) {
        Map<Integer, Double> known = new HashMap<>();
        IntToDoubleFunction critical = size -> known.computeIfAbsent(size, criticalRange::applyAsDouble);
        int[] runs = new int[ascending.length - 1];
        int covered = 0;
        int reach = 0;
        for (int first = 0; first < runs.length; first++) {
            while (reach < runs.length
                    && ascending[reach + 1] - ascending[first] <= critical.applyAsDouble(ascending.length)) {
                reach++;
            }
            for (int last = reach; last > Math.max(first, covered); last--) {
                if (isWithin(ascending[last] - ascending[first], last - first + 1, ascending.length, critical)) {
                    runs[first] = last - first + 1;
                    covered = last;
                }
            }
        }
        return runs;
    }

    /** Critical ranges are costly, so this bisects the sizes only until a smaller or a larger one decides. */
    private static boolean isWithin(double range, int size, int largest, IntToDoubleFunction critical) {
        int low = 2;
        int high = largest;
        while (true) {
            int middle = (low + high) >>> 1;
            boolean within = range <= critical.applyAsDouble(middle);
            if (middle == size || within == (middle < size)) {
                return within;
            }
            if (middle < size) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
    }
}
