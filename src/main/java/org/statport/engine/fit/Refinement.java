package org.statport.engine.fit;

import static org.statport.engine.factor.DoubleDouble.addProduct;
import static org.statport.engine.factor.DoubleDouble.productError;
import static org.statport.engine.factor.DoubleDouble.sumError;

import org.statport.engine.data.Observations;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.RowLoops;
import org.statport.engine.kernel.Spare;

/**
 * Iterative refinement. Each pass over the data forms X'W(y - Xb) in twice the working precision and solves R'R for a
 * correction. The error shrinks by the condition number times the unit roundoff, however large the residuals.
 */
final class Refinement {
    private static final int MAX_PASSES = 8;
    /** Once a relative correction times the condition is this small, the next would not reach the last place. */
    private static final double SETTLED = 1e-7;

    private static final Spare<double[][]> COLUMNS = new Spare<>(Triangles::zeros);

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
            Sums sums = Chunks.reduceDense(data.rows(), data.width(), (from, to) -> sum(b, response, from, to),
                    Sums::add);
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
        int capacity = Math.min(to - from, PreciseResiduals.capacity(parameters));
        PreciseResiduals block = new PreciseResiduals(frame, b, COLUMNS.take(parameters, capacity));
        double[] weighted = data.isWeighted() ? new double[capacity] : block.high;
        double[] rest = data.isWeighted() ? new double[capacity] : block.low;
        // Each place in a block has sums of its own, since one long sum cannot be vectorised.
        int places = to - from > capacity ? parameters + 1 : 0;
        double[][] high = Triangles.zeros(places, capacity);
        double[][] low = Triangles.zeros(places, capacity);
        Sums sums = new Sums(parameters);
        for (int first = from; first < to; first += Math.min(capacity, to - first)) {
            int rows = Math.min(capacity, to - first);
            data.responses().copyColumn(response, first, rows, frame.scale(parameters + response), block.high);
            block.subtract(data, first, rows);
            weigh(block, first, rows, weighted, rest);
            for (int j = 0; j <= parameters; j++) {
                double[] x = j < parameters ? block.columns[j] : block.high;
                if (places > 0) {
                    addProducts(x, weighted, rest, high[j], low[j], rows);
                } else {
                    sums.addProducts(j, x, weighted, rest, rows);
                }
            }
            sums.low[parameters] += RowLoops.dot(block.low, weighted, 0, rows);
        }
        for (int j = 0; j < places; j++) {
            sums.addAll(j, high[j], low[j]);
        }
        return sums;
    }

    /** Sets the weighted residuals, in two parts, and empties the rows that are not in the fit. */
    private void weigh(PreciseResiduals block, int first, int rows, double[] weighted, double[] rest) {
        for (int i = 0; i < rows; i++) {
            if (Double.isNaN(block.high[i]) || (data.responses().columns() > 1 && data.isMissing(first + i))) {
                block.clear(i);
            }
        }
        for (int i = 0; data.isWeighted() && i < rows; i++) {
            double weight = frame.weight(data.weight(first + i));
            if (!(weight > 0)) {
                block.clear(i);
                weight = 0;
            }
            weighted[i] = weight * block.high[i];
            rest[i] = Math.fma(weight, block.low[i], productError(weight, block.high[i], weighted[i]));
        }
    }

    private static void addProducts(double[] x, double[] y, double[] yLow, double[] high, double[] low, int rows) {
        for (int i = 0; i < rows; i++) {
            double value = x[i];
            double other = y[i];
            double sum = high[i];
            double product = value * other;
            double next = sum + product;
            low[i] += sumError(sum, product, next) + Math.fma(value, yLow[i], productError(value, other, product));
            high[i] = next;
        }
    }

    /** Minus X'Wr, and after it r'Wr, in high and low parts. */
    private static final class Sums {
        final double[] high;
        final double[] low;

        Sums(int parameters) {
            high = new double[parameters + 1];
            low = new double[parameters + 1];
        }

        void addProducts(int j, double[] x, double[] y, double[] yLow, int rows) {
            double sum = high[j];
            double error = low[j];
            for (int i = 0; i < rows; i++) {
                double product = x[i] * y[i];
                double next = sum + product;
                error += sumError(sum, product, next) + Math.fma(x[i], yLow[i], productError(x[i], y[i], product));
                sum = next;
            }
            high[j] = sum;
            low[j] = error;
        }

        void addAll(int j, double[] highs, double[] lows) {
            double sum = high[j];
            double error = low[j];
            for (int i = 0; i < highs.length; i++) {
                double next = sum + highs[i];
                error += sumError(sum, highs[i], next) + lows[i];
                sum = next;
            }
            high[j] = sum;
            low[j] = error;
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
                gradient[j] = -(high[j] + low[j]);
            }
            return gradient;
        }
    }
}
