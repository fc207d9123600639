package org.statport.engine.correlation;

import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;

/**
 * The correlation matrix nearest to a symmetric one in the Frobenius norm, by Newton's method on the dual problem (Qi
 * and Sun), with Borsdorf and Higham's preconditioner and their care for rounding in the line search.
 */
public final class NearestCorrelation {
    private static final double SUFFICIENT_FALL = 1e-4;
    private static final int MAX_HALVINGS = 60;

    /** Why the iteration ended. */
    public enum Ending {
        CONVERGED,
        STEP_LIMIT,
        /** Rounding errors hide any further gain. */
        ROUNDING,
        /** The squares of the eigenvalues overflow, and there is no result. */
        OVERFLOW
    }

    private final double[][] g;
    private final Ending ending;
    private DualPoint point;
    private int steps;
    private int evaluations = 1;

    /**
     * Solves the problem for a finite, symmetric g with a unit diagonal.
     *
     * @param tolerance for the norm of the dual's gradient
     * @param maxInner the most conjugate-gradient iterations in one Newton step
     */
    public NearestCorrelation(double[][] g, double tolerance, int maxInner, int maxSteps) {
        this.g = g;
        point = new DualPoint(g, new double[g.length]);
        ending = Double.isFinite(point.noise) ? iterate(tolerance, maxInner, maxSteps) : Ending.OVERFLOW;
    }

    private Ending iterate(double tolerance, int maxInner, int maxSteps) {
        for (; point.slope > tolerance; steps++) {
            if (steps == maxSteps) {
                return Ending.STEP_LIMIT;
            }
            // A residual of the order of the gradient's square keeps the convergence quadratic.
            double accuracy = Math.max(1e-10, Math.min(1e-3, point.slope));
            DualPoint next = along(
                    new DualHessian(point).solve(Matrices.scaled(-1, point.gradient), accuracy, maxInner));
            if (next == null) {
                return Ending.ROUNDING;
            }
            point = next;
        }
        return Ending.CONVERGED;
    }

    /** Halves the step until the value falls enough. Where rounding hides the fall, the gradient judges instead. */
    private @Nullable DualPoint along(double[] direction) {
        double promised = -Triangles.dot(point.gradient, direction);
        double share = 1;
        for (int halvings = 0; halvings <= MAX_HALVINGS && Double.isFinite(promised); halvings++) {
            double[] shifts = point.shifts.clone();
            Matrices.addMultiple(share, direction, shifts);
            DualPoint next = new DualPoint(g, shifts);
            evaluations++;
            if (share * promised <= point.noise) {
                return next.slope < 0.99 * point.slope ? next : null;
            }
            if (point.value - next.value >= SUFFICIENT_FALL * share * promised) {
                return next;
            }
            share /= 2;
        }
        return null;
    }

    /** A correlation matrix, whether or not the iteration converged; g itself, if that is one. */
    public double[][] matrix() {
        return steps == 0 && point.eigenvalues[g.length - 1] >= 0 ? g : point.correlations();
    }

    public Ending ending() {
        return ending;
    }

    public int steps() {
        return steps;
    }

    /** Of the dual, the first included. Each is an eigen-decomposition. */
    public int evaluations() {
        return evaluations;
    }

    public double gradientNorm() {
        return point.slope;
    }
}
