package org.statport.engine.robust;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.kernel.RowLoops;

/**
 * A model's independent columns, weighted and made orthonormal: Q = W X R⁻¹. Searches move in these coordinates, where
 * units, origins and collinearity do not matter. Coefficients and residuals always come from the caller's own numbers,
 * in twice the precision. A row that is missing or has no weight is a row of zeros.
 */
public final class Coordinates {
    static final double EPSILON = Math.ulp(1.0);

    /** Working residuals are about 2 to this power, which leaves room below them for the breaking of ties. */
    private static final int WORKING_EXPONENT = 300;
    /** If forming Q cancels more than this, it is done in twice the precision, so that dependent rows stay so. */
    private static final double TOLERABLE_CANCELLATION = 32;
    /** Refinement cannot tell a term this far below the largest from 0. */
    private static final double UNRESOLVED = 1e-28;
    private static final int REFINEMENTS = 10;
    private static final int SUMMED_BLOCK = 64;
    private static final int CACHED_BLOCK = 2048;

    private final Observations data;
    private final double[] leastSquares;
    private final int[] kept;
    /** The lengths of the kept columns of W X. */
    private final double[] lengths;
    private final double[][] inverse;
    private final double[] rowScales;
    private final double[] rowNorms;
    private final double[][] columns;
    private final double unit;

    /** Takes the least-squares fit of the data, and weights the rows so that Σ |r|^power is Σ f |√w e|^power. */
    public Coordinates(Observations data, LinearFit fit, double power) {
        this.data = data;
        leastSquares = fit.coefficients(0);
        kept = IntStream.range(0, fit.parameters()).filter(j -> !fit.isDropped(j)).toArray();
        double[][] whole = fit.triangle().plain();
        double[][] r = Arrays.stream(kept).mapToObj(i -> keptOf(whole[i])).toArray(double[][]::new);
        lengths = IntStream.range(0, size()).mapToDouble(j -> Scaling.norm(Triangles.column(r, j, j + 1))).toArray();
        inverse = Triangles.inverse(r, size());
        rowScales = rowScales(data, power);
        rowNorms = new double[rows()];
        columns = Triangles.zeros(size(), rows());
        double largestResponse = orthonormalise();
        unit = Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, WORKING_EXPONENT - Scaling.exponentOf(largestResponse)));
    }

    private double[] keptOf(double[] row) {
        return Arrays.stream(kept).mapToDouble(j -> row[j]).toArray();
    }

    private static double[] rowScales(Observations data, double power) {
        double[] scales = new double[data.rows()];
        double[] row = new double[data.width()];
        double commonest = 0;
        for (int i = 0; i < scales.length; i++) {
            data.copyRow(i, row);
            boolean usable = data.weight(i) > 0;
            for (double value : row) {
                usable &= !Double.isNaN(value);
            }
            if (usable) {
                scales[i] = Math.sqrt(data.weight(i));
                commonest = Math.max(commonest, data.frequency(i));
            }
        }
        for (int i = 0; data.frequencies() != null && i < scales.length; i++) {
            scales[i] *= scales[i] == 0 ? 0 : StrictMath.pow(data.frequency(i) / commonest, 1 / power - 0.5);
        }
        return scales;
    }

    /** Fills Q, and returns the largest weighted response. */
    private double orthonormalise() {
        int size = size();
        boolean cancels = IntStream.range(0, size)
                .anyMatch(j -> lengths[j] * Scaling.norm(inverse[j]) > TOLERABLE_CANCELLATION);
        double[] row = new double[data.width()];
        double[] high = new double[size];
        double[] low = new double[size];
        double largest = 0;
        for (int i = 0; i < rows(); i++) {
            if (rowScales[i] == 0) {
                continue;
            }
            data.copyRow(i, row);
            for (int j = 0; j < size; j++) {
                double x = row[kept[j]];
                if (cancels) {
                    for (int k = j; k < size; k++) {
                        DoubleDouble.addProduct(high, low, k, x, inverse[j][k], 0);
                    }
                } else {
                    RowLoops.add(x, inverse[j], high, j, size);
                }
            }
            double squares = 0;
            for (int k = 0; k < size; k++) {
                double q = rowScales[i] * (high[k] + low[k]);
                columns[k][i] = q;
                squares += q * q;
                high[k] = 0;
                low[k] = 0;
            }
            rowNorms[i] = Math.sqrt(finite(squares, i));
            largest = Math.max(largest, Math.abs(rowScales[i] * row[data.parameters()]));
        }
        return largest;
    }

    private static double finite(double value, int row) {
        if (!Double.isFinite(value)) {
            throw InfiniteValueException.overflowAt(row);
        }
        return value;
    }

    int rows() {
        return data.rows();
    }

    /** The number of coordinates, which is the rank. */
    int size() {
        return kept.length;
    }

    /** Tells whether a row is complete and has weight. */
    boolean isUsed(int row) {
        return rowScales[row] > 0;
    }

    double[] leastSquares() {
        return leastSquares.clone();
    }

    /** The columns of Q themselves, not a copy. */
    double[][] columns() {
        return columns;
    }

    /** The lengths of the rows of Q, not a copy. */
    double[] rowNorms() {
        return rowNorms;
    }

    double[] row(int i) {
        return Triangles.column(columns, i, size());
    }

    /** Sets the product to Q times the direction. */
    void times(double[] direction, double[] product) {
        for (int from = 0; from < product.length; from += CACHED_BLOCK) {
            int to = Math.min(product.length, from + CACHED_BLOCK);
            Arrays.fill(product, from, to, 0);
            RowLoops.addCombination(direction, columns, 0, size(), product, from, to);
        }
    }

    /** Returns Q'v, with an error that does not grow with the rows. */
    double[] transposedTimes(double[] v) {
        double[] product = new double[size()];
        for (int k = 0; k < product.length; k++) {
            double high = 0;
            double low = 0;
            for (int from = 0; from < v.length; from += SUMMED_BLOCK) {
                double part = RowLoops.dot(columns[k], v, from, Math.min(v.length, from + SUMMED_BLOCK));
                double sum = high + part;
                low += DoubleDouble.sumError(high, part, sum);
                high = sum;
            }
            product[k] = high + low;
        }
        return product;
    }

    /** Moves the coefficients so that the working residuals fall by Q times the step. */
    void advance(double[] coefficients, double[] step) {
        double[] plain = Arrays.stream(step, 0, size()).map(value -> value / unit).toArray();
        for (int j = 0; j < size(); j++) {
            coefficients[kept[j]] += Triangles.dot(inverse[j], plain);
        }
    }

    /**
     * Returns the coefficients that some rows determine, to the last bit if they are well conditioned.
     *
     * @param correction gives the step that the working residuals of those rows call for
     */
    double[] determinedBy(int[] rows, Function<DoubleDouble[], double[]> correction) {
        double[] coefficients = new double[data.parameters()];
        double[] row = new double[data.width()];
        double[] before = {};
        for (int pass = 0; pass < REFINEMENTS && !Arrays.equals(before, coefficients); pass++) {
            before = coefficients.clone();
            DoubleDouble[] residuals = new DoubleDouble[rows.length];
            Arrays.setAll(residuals,
                    k -> residual(rows[k], coefficients, row, 0).times(DoubleDouble.of(rowScales[rows[k]]))
                            .times(DoubleDouble.of(unit)));
            advance(coefficients, correction.apply(residuals));
            double negligible = UNRESOLVED * sizeOfTerms(coefficients);
            for (int j = 0; j < size(); j++) {
                if (Math.abs(coefficients[kept[j]]) * lengths[j] < negligible) {
                    coefficients[kept[j]] = 0;
                }
            }
        }
        return coefficients;
    }

    private double sizeOfTerms(double[] coefficients) {
        double sum = 0;
        for (int j = 0; j < size(); j++) {
            sum += Math.abs(coefficients[kept[j]]) * lengths[j];
        }
        return sum;
    }

    /** How far the rounding of the coefficients moves a typical working residual. */
    double roundingLevel(double[] coefficients) {
        return 2 * EPSILON * sizeOfTerms(coefficients) * unit / Math.sqrt(rows());
    }

    /** Returns y - X b for all rows: NaN for a missing one, and 0 where the rounding of b accounts for it. */
    double[] residuals(double[] coefficients) {
        double[] residuals = new double[rows()];
        double[] row = new double[data.width()];
        for (int i = 0; i < residuals.length; i++) {
            double residual = Double.isNaN(data.weight(i)) ? Double.NaN
                    : residual(i, coefficients, row, 2 * EPSILON).high();
            residuals[i] = isUsed(i) ? finite(residual, i) : residual;
        }
        return residuals;
    }

    /** Returns residuals weighted, and in the units of the searches. */
    double[] working(double[] residuals) {
        double[] working = new double[residuals.length];
        Arrays.setAll(working, i -> isUsed(i) ? finite(residuals[i] * rowScales[i] * unit, i) : 0);
        return working;
    }

    private DoubleDouble residual(int i, double[] coefficients, double[] row, double negligible) {
        data.copyRow(i, row);
        double high = row[coefficients.length];
        double low = 0;
        double terms = 0;
        for (int j = 0; j < coefficients.length; j++) {
            double term = -row[j] * coefficients[j];
            double sum = high + term;
            low += DoubleDouble.sumError(high, term, sum) + DoubleDouble.productError(-row[j], coefficients[j], term);
            high = sum;
            terms += negligible * Math.abs(term);
        }
        return Math.abs(high + low) <= terms ? DoubleDouble.of(0) : DoubleDouble.sum(high, low);
    }
}
