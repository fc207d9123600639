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
     * @param criticalRange the largest range that a run of so many may have
     */
    public static int[] equalRuns(double[] ascending, IntToDoubleFunction criticalRange) {
        Map<Integer, Double> known = new HashMap<>();
        int[] runs = new int[ascending.length - 1];
        int covered = 0;
        for (int first = 0; first < runs.length; first++) {
            for (int last = runs.length; last > Math.max(first, covered); last--) {
                if (ascending[last] - ascending[first] <= known.computeIfAbsent(last - first + 1,
                        criticalRange::applyAsDouble)) {
                    runs[first] = last - first + 1;
                    covered = last;
                }
            }
        }
        return runs;
    }
}
