package org.statport.engine.robust;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.KthSelector;

/** Order statistics. */
final class Order {
    private Order() {}

    /** Returns the value that has so many before it. */
    static double smallest(double[] values, int before) {
        return new KthSelector().select(values.clone(), null, before);
    }

    static double median(double[] values) {
        return new Median().evaluate(values);
    }

    /** The median distance from a centre. */
    static double medianDistance(double[] values, double centre) {
        return median(Arrays.stream(values).map(value -> Math.abs(value - centre)).toArray());
    }

    /** The place of the first value of the largest magnitude. */
    static int farthest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (Math.abs(values[i]) > Math.abs(values[best])) {
                best = i;
            }
        }
        return best;
    }

    static double largestMagnitude(double[] values) {
        return values.length == 0 ? 0 : Math.abs(values[farthest(values)]);
    }
}
