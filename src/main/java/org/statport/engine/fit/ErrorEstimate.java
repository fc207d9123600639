package org.statport.engine.fit;

import org.statport.engine.factor.Frame;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/** Decides whether a large fit has lost enough digits to be worth another pass over the data. */
final class ErrorEstimate {
    private static final double UNIT_ROUNDOFF = Math.ulp(1.0) / 2;
    /** The most that the conditioning may multiply the error of the solution as a whole. */
    private static final double ALLOWED_GROWTH = 100;
    /** The largest relative error allowed in a single coefficient, however small, or in the residual norm. */
    private static final double ALLOWED_ERROR = 1e-10;

    private ErrorEstimate() {}

    /** Estimates the 2-norm of the inverse of R with unit columns, by inverse iteration. */
    static double condition(double[][] r, Rank rank, int parameters) {
        double[] x = new double[parameters];
        for (int j = 0; j < parameters; j++) {
            // Any fixed start will do that has no pattern for a design to be orthogonal to.
            x[j] = (j + 1) * 0.6180339887498949 % 1 - 0.4;
        }
        double growth = 1;
        for (int step = 0; step < 2; step++) {
            double length = Scaling.norm(x);
            for (int j = 0; j < parameters; j++) {
                x[j] *= rank.norm(j) / length;
            }
            Triangles.solveTransposed(r, x);
            Triangles.solve(r, x);
            for (int j = 0; j < parameters; j++) {
                x[j] *= rank.norm(j);
            }
            growth = Math.sqrt(Scaling.norm(x));
        }
        return growth > rank.largestRatio() ? growth : rank.largestRatio();
    }

    /** Applies the least-squares perturbation bound, u κ (|b| + κ |r|), to the model with unit columns. */
    static boolean callsForRefinement(Estimate estimate, double condition, Rank rank, Frame frame, boolean intercept) {
        Coefficients b = estimate.coefficients();
        int first = intercept ? 1 : 0;
        double[] terms = new double[b.size()];
        double[] reach = new double[b.size()];
        reach[0] = 1 / rank.norm(0);
        for (int j = first; j < terms.length; j++) {
            terms[j] = b.get(j) * rank.norm(j);
            reach[j] = terms[j] == 0 ? 0 : frame.origin(j) / rank.norm(j);
        }
        double residual = Math.sqrt(estimate.errorSquares());
        double size = Scaling.norm(terms);
        double bound = condition * (size + condition * residual);
        double smallest = intercept ? Math.min(residual, Math.abs(b.get(0)) / Scaling.norm(reach)) : residual;
        for (int j = first; j < terms.length; j++) {
            smallest = terms[j] == 0 ? smallest : Math.min(smallest, Math.abs(terms[j]));
        }
        return bound > ALLOWED_GROWTH * (size + residual) || UNIT_ROUNDOFF * bound > ALLOWED_ERROR * smallest;
    }
}
