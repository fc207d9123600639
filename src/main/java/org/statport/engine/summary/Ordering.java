package org.statport.engine.summary;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Stable sorting of indices. The JDK's would box each one, and throws if a comparison contradicts itself. */
public final class Ordering {
    private Ordering() {}

    /** Returns 0 to count - 1 in the order of the comparison; those that it finds equal ascend. */
    public static int[] of(int count, IntBinaryOperator comparison) {
        int[] order = IntStream.range(0, count).toArray();
        sort(order.clone(), order, 0, count, comparison);
        return order;
    }

    public static int[] ascending(double[] values) {
        return of(values.length, (i, j) -> compare(values[i], values[j]));
    }

    /** Orders numbers as C does, so that the two zeros are equal. NaN is equal to everything. */
    public static int compare(double a, double b) {
        return a < b ? -1 : a > b ? 1 : 0;
    }

    /** Turns an order into the place of each index, and the reverse. */
    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < inverse.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** Merge sort. The arrays start with the same elements in the range, and swap roles at each level. */
    private static void sort(int[] spare, int[] target, int from, int to, IntBinaryOperator comparison) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(target, spare, from, middle, comparison);
        sort(target, spare, middle, to, comparison);
        int left = from;
        int right = middle;
        for (int at = from; at < to; at++) {
            boolean takeLeft = right == to || (left < middle && comparison.applyAsInt(spare[left], spare[right]) <= 0);
            target[at] = takeLeft ? spare[left++] : spare[right++];
        }
    }
}
