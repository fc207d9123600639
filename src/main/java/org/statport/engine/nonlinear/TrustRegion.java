package org.statport.engine.nonlinear;

import java.util.Arrays;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * The best steps of a linearisation within a radius, measured as |D step|: the solutions of (J'J + λD²) step = J'r,
 * with λ found by Moré's safeguarded Newton iteration. It works on J D⁻¹ and r scaled to length 1, so that no square
 * overflows.
 */
final class TrustRegion {
    private static final int MAX_ITERATIONS = 30;
    /** A step may miss the radius by this share of it. */
    private static final double SLACK = 0.1;

    private final Linearisation local;
    private final double[] metric;
    private final int order;
    /** The scaled R, with the scaled Q'r as one more column. */
    private final double[][] triangle;
    private final double[] gradient;
    private final double size;
    /** The length that 1 stands for in the scaled problem. */
    private final double unit;

    /**
     * A change of the parameters, and its length in the metric.
     *
     * @param damped the triangle of the scaled J'J + λI
     * @param full whether λ is 0, which makes it the Gauss-Newton step
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Step(double[] change, double length, double[][] damped, boolean full) {}

    /** The gradient must not be zero. */
    TrustRegion(Linearisation local, double[] metric) {
        this.local = local;
        this.metric = metric;
        order = metric.length;
        double[][] r = local.triangle(0);
        for (double[] row : r) {
            Arrays.setAll(row, j -> row[j] / metric[j]);
        }
        size = Scaling.norm(r);
        unit = local.point().norm() / size;
        double[] projection = local.projection();
        triangle = Triangles.zeros(order + 1, order + 1);
        gradient = new double[order];
        for (int i = 0; i < order; i++) {
            double[] row = Matrices.scaled(1 / size, r[i]);
            Matrices.addMultiple(projection[i], row, gradient);
            System.arraycopy(row, 0, triangle[i], 0, order);
            triangle[i][order] = projection[i];
        }
    }

    /** The length of the best step straight downhill. */
    double cauchyLength() {
        double slope = Scaling.norm(gradient);
        double ratio = slope / Triangles.length(triangle, gradient);
        return unit * slope * ratio * ratio;
    }

    Step within(double radius) {
        double target = radius / unit;
        double low = 0;
        double high = Scaling.norm(gradient) / target;
        double damping = 0;
        for (int iteration = 0;; iteration++) {
            double[][] damped = damped(damping);
            double[] solution = Triangles.column(damped, order, order);
            Triangles.solve(damped, solution);
            double length = Scaling.norm(solution);
            boolean fits = length <= (1 + SLACK) * target;
            if ((fits && (damping == 0 || length >= (1 - SLACK) * target)) || iteration == MAX_ITERATIONS) {
                double cut = fits ? 1 : target / length;
                return new Step(unscaled(Matrices.scaled(cut, solution)), cut * length * unit, damped, damping == 0);
            }
            if (fits) {
                high = damping;
            } else {
                low = damping;
            }
            double[] direction = Matrices.scaled(1 / length, solution);
            Triangles.solveTransposed(damped, direction);
            damping += (length / target - 1) / Triangles.dot(direction, direction);
            if (!(damping > low && damping < high)) {
                damping = Math.max(high / 1000, Math.sqrt(low) * Math.sqrt(high));
            }
        }
    }

    /**
     * Returns what to add to a step for the curvature that its end point showed, so that it follows a bent valley. This
     * is geodesic acceleration, with the step itself as the difference.
     */
    double[] correction(Step step, Point end) {
        double[] solution = local.missedGradient(end);
        Arrays.setAll(solution, j -> solution[j] / metric[j] / size);
        Triangles.solveTransposed(step.damped, solution);
        Triangles.solve(step.damped, solution);
        return unscaled(solution);
    }

    private double[][] damped(double damping) {
        double[][] damped = Triangles.copy(triangle, order + 1);
        for (int j = 0; j < order && damping > 0; j++) {
            double[] row = new double[order + 1];
            row[j] = Math.sqrt(damping);
            Triangles.absorb(damped, row, j, order + 1);
        }
        return damped;
    }

    private double[] unscaled(double[] solution) {
        double[] change = new double[order];
        Arrays.setAll(change, j -> solution[j] * (unit / metric[j]));
        return change;
    }
}
