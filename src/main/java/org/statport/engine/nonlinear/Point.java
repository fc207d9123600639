package org.statport.engine.nonlinear;

import java.util.Arrays;
import org.statport.engine.factor.Scaling;

/**
 * The model at some parameters.
 *
 * @param residuals the observed values less the model's
 * @param norm their length, which stands for the sum of squares because it cannot overflow so soon
 */
@SuppressWarnings("ArrayRecordComponent")
public record Point(double[] parameters, double[] values, double[] residuals, double norm) {
    static Point of(Problem problem, double[] parameters) {
        double[] rounded = Arrays.stream(parameters).map(problem.rounding()).toArray();
        double[] residuals = new double[problem.observed().length];
        if (!Arrays.stream(rounded).allMatch(Double::isFinite)) {
            Arrays.fill(residuals, Double.NaN);
            return new Point(rounded, residuals, residuals, Double.NaN);
        }
        double[] values = problem.model().apply(rounded);
        Arrays.setAll(residuals, i -> problem.observed()[i] - values[i]);
        return new Point(rounded, values, residuals, Scaling.norm(residuals));
    }

    /** The share of the sum of squares that is gone at the other point; -∞ if the model has no value there. */
    double fallTo(Point other) {
        double ratio = other.norm / norm;
        return Double.isNaN(ratio) ? Double.NEGATIVE_INFINITY : (1 - ratio) * (1 + ratio);
    }
}
