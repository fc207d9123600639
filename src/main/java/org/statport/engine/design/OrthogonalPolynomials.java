package org.statport.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Scaling;

/**
 * The polynomials that are orthonormal on weighted points, with positive leading coefficients. They are a
 * {@link NewtonBasis}, orthogonalised: a recurrence loses them at high degree or on badly spaced points.
 */
public final class OrthogonalPolynomials {
    private final double[] rootWeights;
    /** The values at the points, times the roots of the weights. */
    private final List<double[]> vectors = new ArrayList<>();

    /** Builds the polynomials up to {@code degree}, or as far as the points can be told apart. Weights are positive. */
    public OrthogonalPolynomials(double[] points, double[] weights, int degree) {
        rootWeights = Arrays.stream(weights).map(Math::sqrt).toArray();
        NewtonBasis basis = new NewtonBasis(points, weights, degree);
        double[][] columns = new double[basis.degree() + 1][points.length];
        for (int i = 0; i < points.length; i++) {
            DoubleDouble[] values = basis.valuesAt(points[i]);
            for (int k = 0; k < columns.length; k++) {
                columns[k][i] = rootWeights[i] * values[k].high();
            }
        }
        for (double[] column : columns) {
            GramSchmidt.orthogonalise(column, vectors);
            double length = Scaling.norm(column);
            if (!(length > 0)) {
                break;
            }
            Arrays.setAll(column, i -> column[i] / length);
            vectors.add(column);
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
