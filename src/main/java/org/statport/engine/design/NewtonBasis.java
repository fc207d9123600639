package org.statport.engine.design;

import java.io.Serializable;
import java.util.Arrays;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Scaling;

/**
 * The polynomials 1, (x - z₀), (x - z₀)(x - z₁), ..., each scaled by a power of two, whose nodes z are chosen among
 * weighted points in Leja's order: the next is where the last polynomial is largest. That is elimination with partial
 * pivoting on the powers of x, so the values at the points are well conditioned however the points are spread. Being
 * products of differences they keep every digit too, which a three-term recurrence does not at a point far from the
 * rest. Immutable.
 */
public final class NewtonBasis implements Serializable {
    private static final long serialVersionUID = 1;

    /** Points count as one if they are this close in units in the last place, and as a share of the range. */
    private static final int SAME_ULPS = 4;

    private static final double SAME_SHARE = 1e-13;
    /** No point is scaled to more than two to this power. */
    private static final int HEADROOM = 900;

    private static final DoubleDouble ZERO = DoubleDouble.of(0);

    /** The nodes are in t = x / 2^exponent. */
    private final int exponent;

    private final double[] nodes;
    private final int[] scales;

    /** Goes up to {@code degree}, or as far as the points can be told apart. Weights are positive. */
    public NewtonBasis(double[] points, double[] weights, int degree) {
        double[] sizes = Arrays.stream(points).map(Math::abs).filter(size -> size > 0).sorted().toArray();
        exponent = sizes.length == 0 ? 0
                : Math.max(Scaling.exponentOf(sizes[sizes.length / 2]), Scaling.exponentOf(sizes) - HEADROOM);
        double[] t = Arrays.stream(points).map(point -> Math.scalb(point, -exponent)).toArray();
        double[] rootWeights = Arrays.stream(weights).map(Math::sqrt).toArray();
        double[] values = new double[t.length];
        Arrays.fill(values, 1);
        nodes = new double[Math.min(degree, distinct(t) - 1)];
        scales = new int[nodes.length];
        int pivot = largest(values, rootWeights);
        for (int k = 0; k < nodes.length; k++) {
            double node = t[pivot];
            Arrays.setAll(values, i -> values[i] * (t[i] - node));
            pivot = largest(values, rootWeights);
            int scale = -Scaling.exponentOf(values[pivot]);
            Arrays.setAll(values, i -> Math.scalb(values[i], scale));
            nodes[k] = node;
            scales[k] = scale;
        }
    }

    private static int distinct(double[] points) {
        double[] sorted = Arrays.stream(points).sorted().toArray();
        double near = SAME_SHARE * (sorted[sorted.length - 1] - sorted[0]);
        int count = 1;
        for (int i = 1; i < sorted.length; i++) {
            count += sorted[i] - sorted[i - 1] > Math.min(near, SAME_ULPS * Math.ulp(sorted[i])) ? 1 : 0;
        }
        return count;
    }

    private static int largest(double[] values, double[] rootWeights) {
        int at = 0;
        for (int i = 1; i < values.length; i++) {
            at = Math.abs(values[i]) * rootWeights[i] > Math.abs(values[at]) * rootWeights[at] ? i : at;
        }
        return at;
    }

    /** The highest degree that was reached. */
    public int degree() {
        return nodes.length;
    }

    /** From degree 0 up, to twice the working precision. */
    public DoubleDouble[] valuesAt(double x) {
        double t = Math.scalb(x, -exponent);
        DoubleDouble[] values = new DoubleDouble[degree() + 1];
        values[0] = DoubleDouble.of(1);
        for (int k = 0; k < degree(); k++) {
            values[k + 1] = values[k].times(DoubleDouble.sum(t, -nodes[k])).scaled(scales[k]);
        }
        return values;
    }

    /** Returns the coefficients of the powers of x, constant first, in a combination of the polynomials. */
    public double[] toPowers(DoubleDouble[] combination) {
        DoubleDouble[] powers = new DoubleDouble[degree() + 1];
        Arrays.fill(powers, ZERO);
        powers[0] = combination[degree()];
        for (int k = degree() - 1; k >= 0; k--) {
            DoubleDouble node = DoubleDouble.of(nodes[k]);
            for (int j = degree() - k; j >= 0; j--) {
                powers[j] = (j == 0 ? ZERO : powers[j - 1]).minus(node.times(powers[j])).scaled(scales[k]);
            }
            powers[0] = powers[0].plus(combination[k]);
        }
        double[] coefficients = new double[powers.length];
        Arrays.setAll(coefficients, j -> Scaling.times(powers[j].high(), -exponent * j));
        return coefficients;
    }
}
