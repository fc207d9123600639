package org.statport.engine.summary;

import java.util.Arrays;

/** Classes between ascending boundaries. Each includes its lower boundary, and the first and last are open-ended. */
public final class Classes {
    /** A distribution, by the probability that lies above x, or else at or below it. */
    @FunctionalInterface
    public interface Tails {
        double beyond(double x, boolean upper);
    }

    private Classes() {}

    /** Returns two boundaries or more, evenly spaced over a range and so large a part of it again on each side. */
    public static double[] evenBoundaries(int count, double minimum, double maximum, double margin) {
        double room = maximum > minimum ? margin * maximum - margin * minimum : margin * Math.max(1, Math.abs(minimum));
        double low = Math.max(-Double.MAX_VALUE, minimum - room);
        double high = Math.min(Double.MAX_VALUE, Math.max(Math.nextUp(maximum), maximum + room));
        double[] boundaries = new double[count];
        Arrays.setAll(boundaries, i -> i == count - 1 ? high : SortedValues.between(low, high, i / (count - 1.0)));
        return boundaries;
    }

    public static int[] counts(double[] values, double[] boundaries) {
        int[] counts = new int[boundaries.length + 1];
        for (double value : values) {
            int low = 0;
            int high = boundaries.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (boundaries[middle] <= value) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            counts[low]++;
        }
        return counts;
    }

    /** For a continuous distribution. Each is a difference of the smaller tails, and so keeps its digits. */
    public static double[] probabilities(Tails tails, double[] boundaries) {
        double[] probabilities = new double[boundaries.length + 1];
        double below = 0;
        double above = 1;
        for (int i = 0; i < probabilities.length; i++) {
            double nextBelow = i == boundaries.length ? 1 : tails.beyond(boundaries[i], false);
            double nextAbove = i == boundaries.length ? 0 : tails.beyond(boundaries[i], true);
            probabilities[i] = Math.max(0, nextBelow < above ? nextBelow - below : above - nextAbove);
            below = nextBelow;
            above = nextAbove;
        }
        return probabilities;
    }
}
