package org.statport.engine.correlation;

import java.util.Arrays;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.spectral.SymmetricEigen;

/**
 * The dual of the nearest correlation problem at y: with X the positive part of G + diag(y), its value is |X|² / 2 - Σy
 * and its gradient is diag(X) - 1.
 */
final class DualPoint {
    final double[] shifts;
    final double value;
    /** A bound on the rounding error of the value. */
    final double noise;
    final double[] gradient;
    final double slope;
    /** In descending order, of which so many are positive. */
    final double[] eigenvalues;
    final int positive;
    final double[][] eigenvectors;

    DualPoint(double[][] g, double[] shifts) {
        this.shifts = shifts;
        int n = g.length;
        double[][] shifted = Triangles.copy(g, n);
        for (int i = 0; i < n; i++) {
            shifted[i][i] += shifts[i];
        }
        SymmetricEigen eigen = SymmetricEigen.of(shifted);
        eigenvalues = eigen.values();
        eigenvectors = eigen.vectors();
        positive = (int) Arrays.stream(eigenvalues).filter(lambda -> lambda > 0).count();
        gradient = new double[n];
        Arrays.fill(gradient, -1);
        double radius = Math.max(eigenvalues[0], -eigenvalues[n - 1]);
        double sum = 0;
        double terms = 0;
        for (int k = 0; k < positive; k++) {
            sum += eigenvalues[k] * eigenvalues[k] / 2;
            terms += eigenvalues[k] * radius;
            for (int i = 0; i < n; i++) {
                gradient[i] += eigenvalues[k] * eigenvectors[k][i] * eigenvectors[k][i];
            }
        }
        for (double shift : shifts) {
            sum -= shift;
            terms += Math.abs(shift);
        }
        value = sum;
        noise = 10 * Math.ulp(1.0) * terms;
        slope = Scaling.norm(gradient);
    }

    /** X scaled to a unit diagonal, as the cosines between the rows of its root, so that it stays semidefinite. */
    double[][] correlations() {
        double[][] root = new double[shifts.length][positive];
        for (int i = 0; i < root.length; i++) {
            for (int k = 0; k < positive; k++) {
                root[i][k] = Math.sqrt(eigenvalues[k]) * eigenvectors[k][i];
            }
            double length = Scaling.norm(root[i]);
            for (int k = 0; k < positive && length > 0; k++) {
                root[i][k] /= length;
            }
        }
        double[][] x = Matrices.gram(root);
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                x[i][j] = i == j ? 1 : Math.max(-1, Math.min(1, x[i][j]));
            }
        }
        return x;
    }
}
