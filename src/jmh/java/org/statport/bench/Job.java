package org.statport.bench;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A call whose size can be varied.
 *
 * @param need the work that the job needs at some sizes, up to a constant factor
 * @param prepare makes the data for some sizes, and returns the call to time
 */
record Job(String name, List<Dimension> dimensions, ToDoubleFunction<int[]> need, Function<int[], Runnable> prepare) {

    record Dimension(String name, int usual) {}

    /** Takes dimensions such as "rows=1000 columns=10". */
    static Job of(String name, String dimensions, ToDoubleFunction<int[]> need, Function<int[], Runnable> prepare) {
        return new Job(name,
                Stream.of(dimensions.split(" "))
                        .map(text -> text.split("="))
                        .map(parts -> new Dimension(parts[0], Integer.parseInt(parts[1])))
                        .toList(),
                need, prepare);
    }

    int[] usualSizes() {
        return dimensions.stream().mapToInt(Dimension::usual).toArray();
    }

    /** The need that is the product of the sizes, each to its power. */
    static ToDoubleFunction<int[]> powers(int... exponents) {
        return sizes -> {
            double product = 1;
            for (int k = 0; k < exponents.length; k++) {
                product *= Math.pow(sizes[k], exponents[k]);
            }
            return product;
        };
    }
}
