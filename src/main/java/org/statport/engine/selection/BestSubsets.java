package org.statport.engine.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.statport.engine.factor.Triangles;

/**
 * The subsets of each size with the smallest residual sums of squares, by branch and bound.
 *
 * <p>A node is a list of variables, of which the first few are fixed. Its triangle gives every leading sublist at a
 * glance, and each child drops one more variable. No subset fits better than its superset, so a child is skipped if its
 * parent is already worse than all that are kept of the sizes below it. Near the root the variables are sorted,
 * strongest first, which gives the large subtrees the worst bounds. The time is still exponential in the worst case.
 */
public final class BestSubsets {
    /** Sorting a node costs the cube of this; for smaller nodes it does not pay. */
    private static final int SORTED_FROM = 12;

    /** Some variables in ascending order, and the share of the total sum of squares that they leave. */
    public record Subset(List<Integer> variables, double errorShare) {}

    private final int kept;
    private final int largest;
    /** For each size, the worst kept subset first. */
    private final List<PriorityQueue<Subset>> best = new ArrayList<>();

    private final double[] bounds;

    /**
     * Searches the subsets of a model's variables.
     *
     * @param forced how many of those that entered first are in every subset
     * @param largest the largest size wanted
     * @param kept how many of each size
     */
    public BestSubsets(SubsetModel full, int forced, int largest, int kept) {
        this.kept = kept;
        this.largest = largest;
        bounds = new double[largest + 1];
        Arrays.fill(bounds, Double.POSITIVE_INFINITY);
        for (int size = 0; size <= largest; size++) {
            best.add(new PriorityQueue<>(Comparator.comparingDouble(Subset::errorShare).reversed()));
        }
        double[][] triangle = Triangles.trailing(full.triangle(), forced);
        int[] variables = full.places();
        offer(variables, forced, forced == 0 ? 1 : tailSquares(triangle, 0));
        search(variables, triangle);
    }

    /** The kept subsets of a size, best first. */
    public List<Subset> ofSize(int size) {
        return best.get(size).stream().sorted(Comparator.comparingDouble(Subset::errorShare)).toList();
    }

    /** Mallows' Cp, for a model of so many parameters, the intercept included. */
    public static double mallowsCp(double errorSquaresOverVariance, double observations, int parameters) {
        return errorSquaresOverVariance + 2 * parameters - observations;
    }

    /** The triangle is of the variables that are not fixed, which are the last ones, and the response. */
    private void search(int[] variables, double[][] triangle) {
        int free = triangle.length - 1;
        int fixed = variables.length - free;
        double[] dropped = free >= SORTED_FROM ? sortStrongestFirst(variables, triangle) : new double[free];
        for (int count = 1; count <= free; count++) {
            offer(variables, fixed + count, tailSquares(triangle, count));
        }
        double errorShare = tailSquares(triangle, free);
        for (int k = free - 2; k >= 0; k--) {
            if (canImprove(errorShare + dropped[k], fixed + k + 1, variables.length - 1)) {
                double[][] child = Triangles.trailing(triangle, k);
                child = Triangles.without(child, 0);
                int[] rest = Arrays.copyOf(variables, variables.length - 1);
                System.arraycopy(variables, fixed + k + 1, rest, fixed + k, free - k - 1);
                search(rest, child);
            }
        }
    }

    private boolean canImprove(double errorShare, int smallestSize, int largestSize) {
        for (int size = smallestSize; size <= Math.min(largest, largestSize); size++) {
            if (errorShare < bounds[size]) {
                return true;
            }
        }
        return false;
    }

    private static double tailSquares(double[][] triangle, int firstRow) {
        int response = triangle.length - 1;
        double sum = 0;
        for (int i = response; i >= firstRow; i--) {
            sum += triangle[i][response] * triangle[i][response];
        }
        return sum;
    }

    /** Returns, in the new order, by how much dropping each variable would raise the error. */
    private static double[] sortStrongestFirst(int[] variables, double[][] triangle) {
        int free = triangle.length - 1;
        double[][] inverse = Triangles.inverse(triangle, free);
        double[] c = Triangles.column(triangle, free, free);
        double[] losses = new double[free];
        for (int j = 0; j < free; j++) {
            double coefficient = Triangles.dot(inverse[j], c);
            losses[j] = coefficient * coefficient / Triangles.dot(inverse[j], inverse[j]);
        }
        int[] order = IntStream.range(0, free).toArray();
        for (int next = 1; next < free; next++) {
            for (int j = next; j > 0 && losses[order[j]] > losses[order[j - 1]]; j--) {
                Triangles.swapAdjacent(triangle, order, j - 1);
            }
        }
        int fixed = variables.length - free;
        int[] sorted = IntStream.of(order).map(j -> variables[fixed + j]).toArray();
        System.arraycopy(sorted, 0, variables, fixed, free);
        return IntStream.of(order).mapToDouble(j -> losses[j]).toArray();
    }

    private void offer(int[] variables, int size, double errorShare) {
        if (size <= largest && errorShare < bounds[size]) {
            PriorityQueue<Subset> subsets = best.get(size);
            subsets.add(new Subset(Arrays.stream(variables, 0, size).sorted().boxed().toList(), errorShare));
            if (subsets.size() > kept) {
                subsets.remove();
            }
            if (subsets.size() == kept) {
                bounds[size] = subsets.element().errorShare();
            }
        }
    }
}
