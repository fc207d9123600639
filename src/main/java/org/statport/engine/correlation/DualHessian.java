package org.statport.engine.correlation;

import java.util.Arrays;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * The dual's generalized Hessian, V h = diag(P (Ω ∘ P' diag(h) P) P'). Ω is 1 for two positive eigenvalues, 0 for two
 * others, and λ / (λ - μ) for one of each. Forming V would take time n⁴. A product takes n² times the size of the
 * smaller set of eigenvalues, since I - V has the same form with the sets exchanged.
 */
final class DualHessian {
    private final boolean exchanged;
    private final double[][] vectors;
    private final double[][] transposed;
    private final double[][] few;
    /** The rows of Ω for the smaller set, doubled where they stand for their mirror images too. */
    private final double[][] weights;
    /** Keeps a singular V solvable, far below the eigenvalues that large elements of G give it. */
    private final double ridge;

    DualHessian(DualPoint point) {
        double[] values = point.eigenvalues;
        int n = values.length;
        exchanged = 2 * point.positive > n;
        int from = exchanged ? point.positive : 0;
        int to = exchanged ? n : point.positive;
        vectors = point.eigenvectors;
        transposed = Matrices.transpose(vectors);
        few = Arrays.copyOfRange(vectors, from, to);
        weights = new double[few.length][n];
        for (int a = from; a < to; a++) {
            for (int b = 0; b < n; b++) {
                weights[a - from][b] = b >= from && b < to ? 1 : 2 * values[a] / (values[a] - values[b]);
            }
        }
        ridge = 1e-6 * Math.min(1, point.slope) / Math.max(1, -values[n - 1]);
    }

    /** Solves V x = b by conjugate gradients, preconditioned by the diagonal, to a residual relative to b. */
    double[] solve(double[] b, double tolerance, int maxIterations) {
        double[] diagonal = diagonal();
        double[] x = new double[b.length];
        double[] residual = b.clone();
        double[] direction = new double[b.length];
        double target = tolerance * Scaling.norm(b);
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < maxIterations && Scaling.norm(residual) > target; iteration++) {
            double[] preconditioned = new double[b.length];
            Arrays.setAll(preconditioned, i -> residual[i] / Math.max(diagonal[i], ridge));
            double product = Triangles.dot(residual, preconditioned);
            Matrices.addMultiple(product / previous, direction, preconditioned);
            direction = preconditioned;
            previous = product;
            double[] image = times(direction);
            double length = product / Triangles.dot(direction, image);
            if (!(length > 0 && Double.isFinite(length))) {
                return iteration == 0 ? b : x;
            }
            Matrices.addMultiple(length, direction, x);
            Matrices.addMultiple(-length, image, residual);
        }
        return x;
    }

    private double[] times(double[] h) {
        double[][] scaled = new double[few.length][];
        Arrays.setAll(scaled, a -> elementwise(few[a], h));
        double[][] inner = Matrices.times(scaled, transposed);
        Arrays.setAll(inner, a -> elementwise(inner[a], weights[a]));
        return assembled(h, few, Matrices.times(inner, vectors));
    }

    private double[] diagonal() {
        double[] ones = new double[vectors.length];
        Arrays.fill(ones, 1);
        return assembled(ones, squares(few), Matrices.times(weights, squares(vectors)));
    }

    /** Returns (V + ridge) h, given the factors whose elementwise products sum to the smaller set's part. */
    private double[] assembled(double[] h, double[][] left, double[][] right) {
        double[] sum = Matrices.scaled(exchanged ? 1 + ridge : ridge, h);
        for (int a = 0; a < left.length; a++) {
            Matrices.addMultiple(exchanged ? -1 : 1, elementwise(left[a], right[a]), sum);
        }
        return sum;
    }

    private static double[][] squares(double[][] rows) {
        return Arrays.stream(rows).map(row -> elementwise(row, row)).toArray(double[][]::new);
    }

    private static double[] elementwise(double[] a, double[] b) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> a[i] * b[i]);
        return product;
    }
}
