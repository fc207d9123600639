package org.statport.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * The polynomials that are orthonormal on weighted points, with positive leading coefficients. Each is x times the one
 * before, orthogonalised twice against all the earlier ones: the three-term recurrence alone loses orthogonality at
 * high degree or on badly spaced points.
 */
public final class OrthogonalPolynomials {
    /** On points scaled into [-2, 2], a new polynomial this short is mostly rounding error. */
    private static final double VANISHED = 1e-13;

    private final double centre;
    private final int exponent;
    private final double[] rootWeights;
    /** The values at the points, times the roots of the weights. */
    private final List<double[]> vectors = new ArrayList<>();

    private final double[] shifts;
    private final double[] lengths;

    /** Builds the polynomials up to {@code degree}, or as far as the points can be told apart. Weights are positive. */
    public OrthogonalPolynomials(double[] points, double[] weights, int degree) {
        centre = Arrays.stream(points).min().orElse(0) / 2 + Arrays.stream(points).max().orElse(0) / 2;
        double[] t = Arrays.stream(points).map(point -> point - centre).toArray();
        exponent = Scaling.exponentOf(t);
        Arrays.setAll(t, i -> Math.scalb(t[i], -exponent));
        rootWeights = Arrays.stream(weights).map(Math::sqrt).toArray();
        shifts = new double[degree];
        lengths = new double[degree];
        vectors.add(divided(rootWeights, Scaling.norm(rootWeights)));
        for (int k = 0; k < degree; k++) {
            double[] last = vectors.get(k);
            double[] next = new double[t.length];
            Arrays.setAll(next, i -> t[i] * last[i]);
            shifts[k] = Triangles.dot(last, next);
            orthogonalise(next);
            orthogonalise(next);
            lengths[k] = Scaling.norm(next);
            if (lengths[k] <= VANISHED) {
                break;
            }
            vectors.add(divided(next, lengths[k]));
        }
    }

    private static double[] divided(double[] vector, double length) {
        return Arrays.stream(vector).map(value -> value / length).toArray();
    }

    private void orthogonalise(double[] vector) {
        for (int k = degree(); k >= 0; k--) {
            Matrices.addMultiple(-Triangles.dot(vectors.get(k), vector), vectors.get(k), vector);
        }
    }

    /** The highest degree that was reached. */
    public int degree() {
        return vectors.size() - 1;
    }

    public double value(int degree, int point) {
        return vectors.get(degree)[point] / rootWeights[point];
    }

    /** The recurrence is in t = (x - centre) / 2^exponent. */
    public double centre() {
        return centre;
    }

    public int exponent() {
        return exponent;
    }

    /** In the recurrence length(k) p[k + 1] = (t - shift(k)) p[k] - length(k - 1) p[k - 1]. */
    public double shift(int k) {
        return shifts[k];
    }

    public double length(int k) {
        return lengths[k];
    }
}
