package org.statport.engine.glm;

import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.Predictor;
import org.statport.engine.fit.ShortestSolution;
import org.statport.engine.fit.SingularDecomposition;

/**
 * The regressors of a model, to be factored under one set of weights after another. Working weights can span many
 * orders of magnitude, so the tolerance never takes from them a rank that the prior weights have; only rounding does.
 */
final class Design {
    private final GeneralizedModel model;
    private final double tolerance;
    private final Matrix zeros;
    private int priorRank = -1;

    /** A weighted least-squares problem: its triangle [R c], and the solution. */
    @SuppressWarnings("ArrayRecordComponent")
    record Weighted(Observations data, double[][] triangle, ShortestSolution solution) {
        int rank() {
            return solution.rank();
        }

        /** Returns (R'R)⁺ times a gradient. */
        double[] step(double[] gradient) {
            double[][] root = solution.inverseFactor();
            return Matrices.times(root, Matrices.times(Matrices.transpose(root), gradient));
        }

        /** Returns the shortest coefficients that R cannot tell from these. */
        double[] shortest(double[] coefficients) {
            SingularDecomposition svd = solution.decomposition();
            return svd == null || rank() == coefficients.length ? coefficients : svd.solve(timesR(coefficients));
        }

        /** Visits each row, with what a step adds to its predictor as the fitted value. */
        void forEachMove(double[] step, boolean withSpread, Predictor.CaseVisitor visitor) {
            double[] c = timesR(step);
            double[][] moved = Triangles.copy(triangle, triangle.length);
            for (int i = 0; i < c.length; i++) {
                moved[i][c.length] = c[i];
            }
            ShortestSolution.again(moved, solution.decomposition()).predictor().forEach(data, withSpread, visitor);
        }

        private double[] timesR(double[] coefficients) {
            return Matrices.times(Triangles.copy(triangle, coefficients.length), coefficients);
        }
    }

    Design(GeneralizedModel model, double tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        zeros = Matrix.column(new double[model.rows()]);
    }

    double[] priorWeights() {
        return IntStream.range(0, model.rows()).mapToDouble(model::weight).toArray();
    }

    /** Regresses some responses, with the rank that the tolerance alone gives. */
    Weighted regress(double[] responses, double[] weights) {
        return solve(observations(Matrix.column(responses), weights));
    }

    Weighted weighted(double[] weights) {
        Weighted plain = solve(observations(zeros, weights));
        if (!hasLostRank(plain)) {
            return plain;
        }
        double[][] triangle = plain.triangle();
        return new Weighted(plain.data(), triangle,
                priorRank == model.data().parameters() ? ShortestSolution.of(triangle, 0)
                        : ShortestSolution.decomposed(triangle, 0, priorRank));
    }

    /** R alone. */
    double[][] triangle(double[] weights) {
        return Triangles.copy(factor(observations(zeros, weights)), model.data().parameters());
    }

    /** Tells whether a problem has a lower rank than the prior weights give. */
    boolean hasLostRank(Weighted problem) {
        if (problem.rank() == model.data().parameters()) {
            return false;
        }
        if (priorRank < 0) {
            priorRank = solve(observations(zeros, priorWeights())).rank();
        }
        return problem.rank() < priorRank;
    }

    private Observations observations(Matrix responses, double[] weights) {
        return new Observations(model.data().intercept(), model.data().regressors(), responses, Matrix.column(weights));
    }

    private Weighted solve(Observations data) {
        double[][] triangle = factor(data);
        return new Weighted(data, triangle, ShortestSolution.of(triangle, tolerance));
    }

    private static double[][] factor(Observations data) {
        return TriangularFactor.of(data).triangle().plain();
    }
}
