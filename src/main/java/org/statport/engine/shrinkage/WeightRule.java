package org.statport.engine.shrinkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.spectral.Svd;

/**
 * How the methods of partial least squares differ: in the weights that they take from Y'X. An instance serves one fit.
 * The sign of the weights is that which makes the y-loading of the largest magnitude positive.
 */
public interface WeightRule {
    /** The leading singular vector. */
    WeightRule SINGULAR_VECTOR = products -> signed(products,
            products.length == 1 ? unit(products[0]) : Svd.of(products).right()[0]);

    /** Returns weights of length 1. The products, a row for each response and not all 0, may be overwritten. */
    double[] weights(double[][] products);

    /** Is told the x-loadings that the last weights led to. */
    default void extracted(double[] loadings) {}

    private static double[] signed(double[][] products, double[] weights) {
        double largest = 0;
        for (double loading : Matrices.times(products, weights)) {
            largest = Math.abs(loading) > Math.abs(largest) ? loading : largest;
        }
        double sign = Math.copySign(1, largest);
        return Arrays.stream(weights).map(weight -> sign * weight + 0.0).toArray();
    }

    private static double[] unit(double[] vector) {
        double length = Scaling.norm(vector);
        return Arrays.stream(vector).map(each -> length == 0 ? 0 : each / length).toArray();
    }

    /** Wold's iteration for that vector, from the response that has the most in common with X. */
    final class Wold implements WeightRule {
        private final int maxIterations;
        private final double tolerance;
        private boolean converged = true;

        /** It ends when successive weights are within the tolerance in Euclidean length. */
        public Wold(int maxIterations, double tolerance) {
            this.maxIterations = maxIterations;
            this.tolerance = Math.max(tolerance, Rounding.LEAST_UNIT);
        }

        @Override
        public double[] weights(double[][] products) {
            double[] weights = unit(
                    Arrays.stream(products).max(Comparator.comparingDouble(Scaling::norm)).orElseThrow());
            boolean settled = products.length == 1;
            for (int pass = 1; !settled && pass < maxIterations; pass++) {
                double[] previous = weights;
                double[][] loadings = {unit(Matrices.times(products, previous))};
                weights = unit(Matrices.times(loadings, products)[0]);
                Matrices.addMultiple(-1, weights, previous);
                settled = Scaling.norm(previous) <= tolerance;
            }
            converged &= settled;
            return signed(products, weights);
        }

        /** Whether it has done so for every factor. */
        public boolean converged() {
            return converged;
        }
    }

    /** De Jong's SIMPLS (1993): the leading singular vector among those orthogonal to the earlier x-loadings. */
    final class Simpls implements WeightRule {
        private final List<double[]> basis = new ArrayList<>();

        @Override
        public double[] weights(double[][] products) {
            for (double[] row : products) {
                orthogonalise(row);
            }
            return SINGULAR_VECTOR.weights(products);
        }

        @Override
        public void extracted(double[] loadings) {
            double[] direction = loadings.clone();
            orthogonalise(direction);
            basis.add(unit(direction));
        }

        /** Twice, which is enough. */
        private void orthogonalise(double[] vector) {
            for (int pass = 0; pass < 2; pass++) {
                for (double[] direction : basis) {
                    Matrices.addMultiple(-Triangles.dot(direction, vector), direction, vector);
                }
            }
        }
    }
}
