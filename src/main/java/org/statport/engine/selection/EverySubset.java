package org.statport.engine.selection;

import java.util.Arrays;
import org.statport.engine.factor.Triangles;

/**
 * The residual sums of squares of all the subsets of a model's free variables: by size, and in each size from the worst
 * to the best. The triangles shrink as the subsets multiply, so each subset costs a few operations on average.
 */
public final class EverySubset {
    /** Each has a bit for each free variable that it holds. */
    private final int[] subsets;

    private final double[] errorShares;
    private final int[] ranks;

    /** The {@code forced} variables that entered first are in every subset. At most 30 others may be free. */
    public EverySubset(SubsetModel full, int forced) {
        double[][] triangle = Triangles.trailing(full.triangle(), forced);
        int free = triangle.length - 1;
        // All the memory is taken first, so that a job that lacks it fails at once.
        subsets = new int[1 << free];
        ranks = new int[subsets.length];
        errorShares = new double[subsets.length];
        double[] bySubset = new double[subsets.length];
        int[] bestFirst = new int[subsets.length];

        visit(triangle, 0, 1, bySubset);
        bySubset[0] = forced == 0 ? 1 : bySubset[0];
        rank(bySubset, errorShares, bestFirst);
        int[] ends = new int[free + 1];
        for (int subset = 0; subset < subsets.length; subset++) {
            bestFirst[ranks[subset] - 1] = subset;
            ends[Integer.bitCount(subset)]++;
        }
        Arrays.parallelPrefix(ends, Integer::sum);
        for (int subset : bestFirst) {
            subsets[--ends[Integer.bitCount(subset)]] = subset;
        }
        Arrays.setAll(errorShares, k -> bySubset[subsets[k]]);
        rank(errorShares, bySubset, bestFirst);
    }

    /** The triangle is of the undecided variables and the response. It is spent. */
    private static void visit(double[][] triangle, int subset, int next, double[] bySubset) {
        if (triangle.length == 1) {
            bySubset[subset] = triangle[0][0] * triangle[0][0];
        } else {
            visit(Triangles.trailing(triangle, 1), subset | next, next << 1, bySubset);
            visit(Triangles.without(triangle, 0), subset, next << 1, bySubset);
        }
    }

    /** Sets the ranks to those of the values, with ties in their order. The other two arrays are workspace. */
    private void rank(double[] values, double[] sorted, int[] ties) {
        System.arraycopy(values, 0, sorted, 0, values.length);
        Arrays.sort(sorted);
        Arrays.fill(ties, 0);
        for (int k = 0; k < values.length; k++) {
            int first = 0;
            for (int step = values.length / 2; step > 0; step /= 2) {
                first += sorted[first + step - 1] < values[k] ? step : 0;
            }
            ranks[k] = first + ++ties[first];
        }
    }

    /** Tells whether a subset holds a free variable, counted from the first free one. */
    public boolean has(int subset, int variable) {
        return (subsets[subset] >> variable & 1) != 0;
    }

    /** The number of free variables in a subset. */
    public int size(int subset) {
        return Integer.bitCount(subsets[subset]);
    }

    /** The share of the total sum of squares that a subset leaves. */
    public double errorShare(int subset) {
        return errorShares[subset];
    }

    /** The place of each subset, from 1 for the best. The array is shared, not copied. */
    public int[] ranks() {
        return ranks;
    }
}
