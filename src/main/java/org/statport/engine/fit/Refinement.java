package org.statport.engine.fit;

import static org.statport.engine.factor.DoubleDouble.addProduct;

import org.statport.engine.data.Observations;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.Chunks;

/**
 * Iterative refinement. Each pass over the data forms X'W(y - Xb) in twice the working precision and solves R'R for a
 * correction. The error shrinks by the condition number times the unit roundoff, however large the residuals.
 */
final class Refinement {
    private static final int MAX_PASSES = 8;
    /** Once a relative correction times the condition is this small, the next would not reach the last place. */
    private static final double SETTLED = 1e-7;

    private final Observations data;
    private final Frame frame;
    private final double[][] r;
    private final int parameters;
    private final double condition;

    Refinement(Observations data, Frame frame, double[][] r, double condition) {
        this.data = data;
        this.frame = frame;
        this.r = r;
        this.condition = condition;
        parameters = data.parameters();
    }

    Estimate improve(Estimate start, int response) {
        Estimate earlier = start;
        Estimate current = start;
        double previousGain = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            Coefficients b = current.coefficients();
            Sums sums = Chunks.reduce(data.rows(), data.width(), (from, to) -> sum(b, response, from, to), Sums::add);
            double[] correction = sums.centredGradient(frame);
            Triangles.solveTransposed(r, correction);
            double gain = Triangles.dot(correction, correction);
            if (!(gain < previousGain)) {
                // Either the limit of the precision is reached or the columns are too close to dependent.
                return earlier;
            }
            Triangles.solve(r, correction);
            double squares = sums.squares();
            earlier = current;
            current = new Estimate(b.corrected(correction),
                    squares - gain > Coefficients.CANCELLED * squares ? squares - gain : 0, true);
            if (relativeChange(b, current.coefficients()) * condition <= SETTLED) {
                break;
            }
            previousGain = gain;
        }
        return current;
    }

    private static double relativeChange(Coefficients before, Coefficients after) {
        double largest = 0;
        for (int j = 0; j < after.size(); j++) {
            if (after.get(j) != 0) {
                largest = Math.max(largest, Math.abs((after.get(j) - before.get(j)) / after.get(j)));
            }
        }
        return Math.max(largest, Math.ulp(1.0));
    }

    private Sums sum(Coefficients b, int response, int from, int to) {
        Sums sums = new Sums(parameters);
        double[] values = new double[data.width()];
        double[] residual = new double[2];
        int y = parameters + response;
        for (int i = from; i < to; i++) {
            double weight = frame.weight(data.weight(i));
            data.copyRow(i, values);
            b.residual(values[y] * frame.scale(y), values, 0, residual);
            boolean missing = Double.isNaN(residual[0]) || (values.length > parameters + 1 && data.isMissing(i));
            if (weight > 0 && !missing) {
                sums.addRow(values, frame, weight, residual[0], residual[1]);
            }
        }
        return sums;
    }

    /** X'Wr, and after it r'Wr, in high and low parts. */
    private static final class Sums {
        final double[] high;
        final double[] low;

        Sums(int parameters) {
            high = new double[parameters + 1];
            low = new double[parameters + 1];
        }

        void addRow(double[] x, Frame frame, double weight, double residual, double residualLow) {
            double weighted = weight * residual;
            double rest = Math.fma(weight, residualLow, DoubleDouble.productError(weight, residual, weighted));
            int parameters = high.length - 1;
            for (int j = 0; j < parameters; j++) {
                addProduct(high, low, j, x[j] * frame.scale(j), weighted, rest);
            }
            addProduct(high, low, parameters, residual, weighted, Math.fma(weight, residualLow, rest));
        }

        void add(Sums other) {
            for (int j = 0; j < high.length; j++) {
                addProduct(high, low, j, 1, other.high[j], other.low[j]);
            }
        }

        double squares() {
            return high[high.length - 1] + low[high.length - 1];
        }

        double[] centredGradient(Frame frame) {
            double[] gradient = new double[high.length - 1];
            for (int j = gradient.length - 1; j >= 0; j--) {
                addProduct(high, low, j, -frame.origin(j), high[0], low[0]);
                gradient[j] = high[j] + low[j];
            }
            return gradient;
        }
    }
}
