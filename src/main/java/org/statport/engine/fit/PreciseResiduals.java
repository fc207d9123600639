package org.statport.engine.fit;

import static org.statport.engine.factor.DoubleDouble.productError;
import static org.statport.engine.factor.DoubleDouble.sumError;

import java.util.Arrays;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Frame;

/**
 * y - Xb to twice the working precision for a block of rows, in the units of a frame. The block is held by columns, so
 * that the JIT compiler vectorises the loops down them; each row's bits are those of {@link Coefficients#residual}.
 */
final class PreciseResiduals {
    /** The elements in a block, unless that would leave the columns too short for vectors. */
    private static final int ELEMENTS = 16_384;

    /** Minus X. */
    final double[][] columns;
    /** The caller puts y here. */
    final double[] high;

    final double[] low;
    private final Frame frame;
    private final Coefficients b;

    /** Takes room for a block, with an array for each coefficient. */
    PreciseResiduals(Frame frame, Coefficients b, double[][] columns) {
        this.frame = frame;
        this.b = b;
        this.columns = columns;
        high = new double[columns[0].length];
        low = new double[high.length];
    }

    /** The best number of rows in a block. */
    static int capacity(int parameters) {
        return Math.max(64, Math.min(256, ELEMENTS / parameters));
    }

    /** Takes the fitted values of so many rows from {@link #high}. */
    void subtract(Observations data, int first, int rows) {
        int ones = data.intercept() ? 1 : 0;
        if (data.intercept()) {
            Arrays.fill(columns[0], -frame.scale(0));
        }
        for (int j = ones; j < columns.length; j++) {
            data.regressors().copyColumn(j - ones, first, rows, -frame.scale(j), columns[j]);
        }
        Arrays.fill(low, 0);
        for (int j = 0; j < columns.length; j++) {
            addColumn(columns[j], b.get(j), b.low(j), high, low, rows);
        }
        for (int i = 0; i < rows; i++) {
            double sum = high[i] + low[i];
            low[i] = sumError(high[i], low[i], sum);
            high[i] = sum;
        }
    }

    void clear(int row) {
        high[row] = 0;
        low[row] = 0;
        for (double[] column : columns) {
            column[row] = 0;
        }
    }

    private static void addColumn(double[] x, double factor, double factorLow, double[] sums, double[] errors,
            int rows) {
        for (int i = 0; i < rows; i++) {
            double value = x[i];
            double sum = sums[i];
            double product = value * factor;
            double next = sum + product;
            errors[i] += sumError(sum, product, next)
                    + Math.fma(value, factorLow, productError(value, factor, product));
            sums[i] = next;
        }
    }
}
