package org.statport.engine.robust;

import static org.statport.engine.robust.Coordinates.EPSILON;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;

/**
 * Minimises Σ |r|^p for p above 1, by Newton's method with a line search, until the gradient is rounding error. It gets
 * there from least squares through easier problems: below 2, Ekblom's Σ (r² + c²)^(p/2) with c falling; above, a rising
 * p.
 */
final class PowerNewton {
    private static final double SMOOTHING_RATIO = 0.03;
    private static final double POWER_RATIO = 4;
    /** An easier problem is solved once a step changes no term's curvature by more than about this share. */
    private static final double ROUGHLY = 0.3;
    /** And the last one, since the error after such a step is its square. */
    private static final double CLOSELY = 1e-8;
    /** For a large p, this keeps rounding from driving the coordinates that no large residual determines. */
    private static final double LEAST_CURVATURE = 1e-10;
    private static final double LEAST_SMOOTHING = 1e-30;
    private static final int STEPS_PER_STAGE = 200;
    private static final int TRIALS = 100;

    private final Coordinates coordinates;
    private final Matrix design;
    private final double[] columnNorms;
    private final double[] b;
    private final double[] z;
    private final double[] derivatives;
    private final double[] curvatures;
    private double[] r = {};
    private double power;
    private double smoothing;
    private int steps;

    /** The smoothed norm somewhere along a line, and its slope there. */
    private record Point(double norm, double slope) {}

    private PowerNewton(Coordinates coordinates) {
        this.coordinates = coordinates;
        int rows = coordinates.rows();
        design = Matrix.ofRows(Matrices.transpose(coordinates.columns()), rows, coordinates.size());
        columnNorms = Arrays.stream(coordinates.columns()).mapToDouble(Scaling::norm).toArray();
        b = coordinates.leastSquares();
        z = new double[rows];
        derivatives = new double[rows];
        curvatures = new double[rows];
    }

    /** There must be a coordinate. */
    static Solution fit(Coordinates coordinates, double power) {
        PowerNewton search = new PowerNewton(coordinates);
        boolean converged = search.refresh() == 0 || (power < 2 ? search.sharpen(power) : search.raise(power));
        return new Solution(search.b, coordinates.residuals(search.b), search.steps, converged);
    }

    /** Recomputes the residuals, and returns the largest. */
    private double refresh() {
        r = coordinates.working(coordinates.residuals(b));
        return Order.largestMagnitude(r);
    }

    private boolean sharpen(double target) {
        power = target;
        double largest = Order.largestMagnitude(r);
        smoothing = largest;
        while (true) {
            double nearest = Arrays.stream(r).map(Math::abs).min().orElseThrow();
            double least = Math.max(Math.max(coordinates.roundingLevel(b), LEAST_SMOOTHING * largest),
                    CLOSELY * nearest);
            smoothing = Math.max(least, SMOOTHING_RATIO * smoothing);
            if (smoothing == least) {
                return solve(CLOSELY);
            }
            solve(ROUGHLY);
            refresh();
        }
    }

    private boolean raise(double target) {
        for (power = 2 * POWER_RATIO; power < target; power *= POWER_RATIO) {
            solve(ROUGHLY);
        }
        power = target;
        return solve(CLOSELY);
    }

    private boolean solve(double accuracy) {
        for (int step = 0; step < STEPS_PER_STAGE + 10 * coordinates.size(); step++) {
            double scale = Math.max(smoothing, Order.largestMagnitude(r));
            if (scale == 0) {
                return true;
            }
            double sum = differentiate(scale);
            double[] gradient = coordinates.transposedTimes(derivatives);
            double[] direction = newtonStep(gradient);
            double descent = Triangles.dot(gradient, direction);
            double reach = 0;
            for (int k = 0; k < direction.length; k++) {
                reach += Math.abs(direction[k]) * columnNorms[k];
            }
            if (descent <= 2 * EPSILON * power * Scaling.norm(derivatives) * reach) {
                return true;
            }
            coordinates.times(Matrices.scaled(scale, direction), z);
            boolean close = isSmall(accuracy, scale);
            double length = lineSearch(point(scale, sum, descent * scale));
            Matrices.addMultiple(-length, z, r);
            coordinates.advance(b, Matrices.scaled(length * scale, direction));
            steps++;
            if (close) {
                return true;
            }
        }
        return false;
    }

    /** Sets each term's first and second derivative, over p, in units of the scale; and returns the terms' sum. */
    private double differentiate(double scale) {
        double c = smoothing / scale;
        double sum = 0;
        for (int i = 0; i < r.length; i++) {
            double u = r[i] / scale;
            double square = u * u + c * c;
            double weight = FastMath.pow(square, power / 2 - 1);
            derivatives[i] = weight * u;
            curvatures[i] = power > 2 ? (power - 1) * Math.max(weight, LEAST_CURVATURE)
                    : weight * ((power - 1) * u * u + c * c) / square;
            sum += weight * square;
        }
        return sum;
    }

    private double[] newtonStep(double[] gradient) {
        double[][] root = TriangularFactor
                .of(new Observations(false, design, Matrix.empty(r.length), Matrix.column(curvatures)))
                .triangle()
                .plain();
        double[] step = gradient.clone();
        Triangles.solveTransposed(root, step);
        Triangles.solve(root, step);
        return step;
    }

    private boolean isSmall(double accuracy, double scale) {
        for (int i = 0; i < r.length; i++) {
            if (Math.abs(z[i]) > accuracy * (power > 2 ? scale / power : Math.abs(r[i]) + smoothing)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a multiple of z at which the norm is no higher and most of its slope has gone. */
    private double lineSearch(Point start) {
        double low = 0;
        double lowSlope = start.slope();
        double high = Double.POSITIVE_INFINITY;
        double length = 1;
        double highSlope = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Point at = pointAt(length);
            if (Math.abs(at.slope()) <= -0.1 * start.slope()
                    && (at.slope() <= 0 || at.norm() <= start.norm() * (1 + 16 * EPSILON))) {
                return length;
            }
            if (at.slope() < 0) {
                low = length;
                lowSlope = at.slope();
            } else {
                high = length;
                highSlope = at.slope();
            }
            // Secants alone would creep towards a kink.
            double share = trial % 2 == 0 ? lowSlope / (lowSlope - highSlope) : 0.5;
            length = Double.isInfinite(high) ? 2 * low : low + share * (high - low);
        }
        return low;
    }

    private Point pointAt(double length) {
        double scale = smoothing;
        for (int i = 0; i < r.length; i++) {
            scale = Math.max(scale, Math.abs(Math.fma(-length, z[i], r[i])));
        }
        if (scale == 0) {
            return new Point(0, 0);
        }
        double c = smoothing / scale;
        double sum = 0;
        double descent = 0;
        for (int i = 0; i < r.length; i++) {
            double u = Math.fma(-length, z[i], r[i]) / scale;
            double square = u * u + c * c;
            double weight = FastMath.pow(square, power / 2 - 1);
            sum += weight * square;
            descent += weight * u * z[i];
        }
        return point(scale, sum, descent);
    }

    private Point point(double scale, double sum, double descent) {
        double root = FastMath.pow(sum, 1 / power);
        return new Point(scale * root, -descent * root / sum);
    }
}
