package org.statport.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    private final double[] rootWeights;
    /** The values at the points, times the roots of the weights. */
    private final List<double[]> vectors = new ArrayList<>();

    /** Builds the polynomials up to {@code degree}, or as far as the points can be told apart. Weights are positive. */
    public OrthogonalPolynomials(double[] points, double[] weights, int degree) {
        double centre = Arrays.stream(points).min().orElse(0) / 2
                + Arrays.stream(points).max().orElse(0) / 2;
        double[] x = Arrays.stream(points).map(point -> point - centre).toArray();
        int exponent = Scaling.exponentOf(x);
        Arrays.setAll(x, i -> Math.scalb(x[i], -exponent));
        rootWeights = Arrays.stream(weights).map(Math::sqrt).toArray();
        double[] next = rootWeights.clone();
        double length = Scaling.norm(next);
        do {
            double[] last = divided(next, length);
            vectors.add(last);
            next = new double[x.length];
            Arrays.setAll(next, i -> x[i] * last[i]);
            orthogonalise(next);
            orthogonalise(next);
            length = Scaling.norm(next);
        } while (degree() < degree && length > VANISHED);
    }

    private static double[] divided(double[] vector, double length) {
        return Arrays.stream(vector).map(value -> value / length).toArray();
    }

    private void orthogonalise(double[] vector) {
        for (int k = degree(); k >= 0; k--) {
            double[] earlier = vectors.get(k);
            double overlap = Triangles.dot(earlier, vector);
            for (int i = 0; i < vector.length; i++) {
                vector[i] = Math.fma(-overlap, earlier[i], vector[i]);
            }
        }
    }

    /** The highest degree that was reached. */
    public int degree() {
        return vectors.size() - 1;
    }

    public double value(int degree, int point) {
        return vectors.get(degree)[point] / rootWeights[point];
    }
}
