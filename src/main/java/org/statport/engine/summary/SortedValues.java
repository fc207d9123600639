package org.statport.engine.summary;

import java.util.Arrays;

/** The order statistics of one value or more. */
public final class SortedValues {
    private final double[] values;

    private SortedValues(double[] values) {
        this.values = values;
    }

    public static SortedValues of(double[] values) {
        double[] copy = values.clone();
        Arrays.sort(copy);
        return new SortedValues(copy);
    }

    public int size() {
        return values.length;
    }

    /** Counts from 0. */
    public double get(int place) {
        return values[place];
    }

    public double[] toArray() {
        return values.clone();
    }

    public double median() {
        return median(0, values.length);
    }

    private double median(int first, int count) {
        return midpoint(values[first + (count - 1) / 2], values[first + count / 2]);
    }

    /** Tukey's five numbers: the minimum, the lower hinge, the median, the upper hinge and the maximum. */
    public double[] fiveNumbers() {
        int n = values.length;
        int half = n - n / 2;
        return new double[]{values[0], median(0, half), median(), median(n - half, half), values[n - 1]};
    }

    /** Interpolates at the place (n - 1) p, which is type 7 of Hyndman and Fan (1996). */
    public double quantile(double probability) {
        double place = (values.length - 1) * probability;
        int below = (int) place;
        return place == below ? values[below] : between(values[below], values[below + 1], place - below);
    }

    /** The point so far along the way from low to high, even if their distance overflows. */
    public static double between(double low, double high, double fraction) {
        return Double.isFinite(high - low) ? low + fraction * (high - low) : (1 - fraction) * low + fraction * high;
    }

    public static double midpoint(double a, double b) {
        return Double.isFinite(a + b) ? (a + b) / 2 : a / 2 + b / 2;
    }
}
