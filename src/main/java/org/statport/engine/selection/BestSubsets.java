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
 * strongest first, which gives the large subtrees the worst bounds. The time is still exponential in the worst case,
 * so the search counts its work, from the sizes of its nodes alone, and gives up at a limit.
 */
public final class BestSubsets {
    /** Sorting a node costs the cube of this; for smaller nodes it does not pay. */
    private static final int SORTED_FROM = 12;
    /** The work of making a node, beyond its elements, and that of keeping a subset, for each of its variables. */
    private static final int OVERHEAD = 200;

    /** Some variables in ascending order, and the share of the total sum of squares that they leave. */
    public record Subset(List<Integer> variables, double errorShare) {}

    private final int kept;
    private final int largest;
    /** For each size, the worst kept subset first. */
    private final List<PriorityQueue<Subset>> best = new ArrayList<>();

    private final double[] bounds;

    private long workLeft;

    /**
     * Searches the subsets of a model's variables.
     *
     * @param largest the largest size wanted
     * @param kept how many of each size
     * @param workLimit the most operations to spend, each about a multiplication and an addition
     * @throws SearchLimitException if that is not enough
     */
    public BestSubsets(SubsetModel full, int largest, int kept, long workLimit) {
        workLeft = workLimit;
        this.kept = kept;
        this.largest = largest;
        bounds = new double[largest + 1];
        Arrays.fill(bounds, Double.POSITIVE_INFINITY);
        for (int size = 0; size <= largest; size++) {
            best.add(new PriorityQueue<>(Comparator.comparingDouble(Subset::errorShare).reversed()));
        }
        search(full.places(), full.triangle());
    }

    /** The kept subsets of a size, best first. */
    public List<Subset> ofSize(int size) {
        return best.get(size).stream().sorted(Comparator.comparingDouble(Subset::errorShare)).toList();
    }

    /** Mallows' Cp, for a model of so many parameters, the intercept included. */
    public static double mallowsCp(double errorSquaresOverVariance, double observations, int parameters) {
        return errorSquaresOverVariance + 2 * parameters - observations;
    }

    /**
     * The triangle is of the variables that are not fixed, which are the last ones, and the response. The child that
     * fixes no more of them is taken in a loop, so that the depth is at most the largest size.
     */
    private void search(int[] firstVariables, double[][] firstTriangle) {
        int[] variables = firstVariables;
        double[][] triangle = firstTriangle;
        int fixed = variables.length - (triangle.length - 1);
        for (int free = triangle.length - 1; fixed + 1 < largest; free--) {
            spend(OVERHEAD + 4L * free * free);
            // With room for two more, the whole subtree costs no more than sorting a few of its nodes would.
            boolean sorts = free >= SORTED_FROM && fixed + 2 < largest;
            double[] dropped = sorts ? sortStrongestFirst(variables, triangle) : new double[free];
            for (int count = 1; count <= Math.min(free, largest - fixed); count++) {
                offer(variables, fixed + count, tailSquares(triangle, count));
            }
            double errorShare = tailSquares(triangle, free);
            for (int k = free - 2; k > 0; k--) {
                if (canImprove(errorShare + dropped[k], fixed + k + 1, variables.length - 1)) {
                    search(without(variables, fixed + k), Triangles.without(Triangles.trailing(triangle, k), 0));
                }
            }
            if (!canImprove(errorShare + dropped[0], fixed + 1, variables.length - 1)) {
                return;
            }
            variables = without(variables, fixed);
            triangle = Triangles.without(triangle, 0);
        }
        offerEachAlone(variables, triangle);
    }

    private static int[] without(int[] variables, int place) {
        int[] rest = Arrays.copyOf(variables, variables.length - 1);
        System.arraycopy(variables, place + 1, rest, place, rest.length - place);
        return rest;
    }

    /** Where there is room for only one more variable, each is tried where it stands. The list is spent. */
    private void offerEachAlone(int[] variables, double[][] triangle) {
        int free = triangle.length - 1;
        spend(OVERHEAD + 4L * free * free);
        double[] squares = new double[free];
        double[] slopes = new double[free];
        for (int i = 0; i < free; i++) {
            double[] row = triangle[i];
            for (int j = i; j < free; j++) {
                squares[j] += row[j] * row[j];
                slopes[j] += row[j] * row[free];
            }
        }
        Arrays.setAll(slopes, j -> slopes[j] / squares[j]);
        double[] errors = new double[free];
        for (double[] row : triangle) {
            for (int j = 0; j < free; j++) {
                double residual = row[free] - slopes[j] * row[j];
                errors[j] += residual * residual;
            }
        }
        int fixed = variables.length - free;
        for (int j = 0; j < free; j++) {
            variables[fixed] = variables[fixed + j];
            offer(variables, fixed + 1, errors[j]);
        }
    }

    private void spend(long work) {
        workLeft -= work;
        if (workLeft < 0) {
            throw new SearchLimitException();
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
    private double[] sortStrongestFirst(int[] variables, double[][] triangle) {
        int free = triangle.length - 1;
        spend((long) free * free * (free / 6 + 8));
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
                spend(4L * free);
                Triangles.swapAdjacent(triangle, order, j - 1);
            }
        }
        int fixed = variables.length - free;
        int[] sorted = IntStream.of(order).map(j -> variables[fixed + j]).toArray();
        System.arraycopy(sorted, 0, variables, fixed, free);
        return IntStream.of(order).mapToDouble(j -> losses[j]).toArray();
    }

    private void offer(int[] variables, int size, double errorShare) {
        if (errorShare < bounds[size]) {
            spend((long) OVERHEAD * size);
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
