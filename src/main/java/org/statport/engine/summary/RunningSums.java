package org.statport.engine.summary;

import java.util.Arrays;

/**
 * A total weight, weighted means and sums of products, for callers who keep these between calls. The sums are an upper
 * triangle, packed by columns, and are about the means or about zero.
 */
@SuppressWarnings("ArrayRecordComponent") // A result that is never compared.
public record RunningSums(boolean aboutMean, double weight, double[] means, double[] products) {
    public static RunningSums none(boolean aboutMean, int variables) {
        return new RunningSums(aboutMean, 0, new double[variables],
                new double[(int) (variables * (variables + 1L) / 2)]);
    }

    /** One observation. With a negative weight, adding it takes it away. */
    public static RunningSums of(boolean aboutMean, double weight, double[] values) {
        double[] products = none(aboutMean, values.length).products;
        if (!aboutMean) {
            addProducts(weight, values, products);
        }
        return new RunningSums(aboutMean, weight, values, products);
    }

    /** The total of the weights must not be negative. */
    public RunningSums plus(RunningSums other) {
        double total = weight + other.weight;
        if (total == 0) {
            return none(aboutMean, means.length);
        }
        // Starting from the heavier keeps its digits, and gives the first observation exactly.
        if (weight < other.weight) {
            return other.plus(this);
        }
        double share = other.weight / total;
        double[] step = new double[means.length];
        Arrays.setAll(step, j -> other.means[j] - means[j]);
        double[] newMeans = new double[means.length];
        Arrays.setAll(newMeans, j -> Math.fma(share, step[j], means[j]));
        double[] sums = new double[products.length];
        Arrays.setAll(sums, at -> products[at] + other.products[at]);
        if (aboutMean) {
            addProducts(share * weight, step, sums);
        }
        return new RunningSums(aboutMean, total, newMeans, sums);
    }

    private static void addProducts(double factor, double[] values, double[] packed) {
        int at = 0;
        for (int k = 0; k < values.length; k++) {
            for (int j = 0; j <= k; j++, at++) {
                packed[at] = Math.fma(factor * values[k], values[j], packed[at]);
            }
        }
    }
}
