package org.statport.engine.shrinkage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.kernel.RowLoops;

/**
 * A centred and scaled copy of finite data. It is held divided by a power of two that brings the longest column to a
 * length near 1, so that the methods which work on it cannot overflow.
 */
public final class Standardised {
    /** Chooses a column's divisor, from its length after any centring. */
    @FunctionalInterface
    public interface Divisor {
        Divisor NONE = (column, length, rows) -> 1;
        Divisor LENGTH = (column, length, rows) -> length;
        Divisor STANDARD_DEVIATION = (column, length, rows) -> length / Math.sqrt(Math.max(1, rows - 1));

        double of(int column, double length, int rows);
    }

    /** The standardised data, times 2^-exponent. */
    final double[][] rows;
    final int exponent;
    /** The length of each column of the rows. */
    final double[] lengths;
    /** For each column, the length that rounding alone can account for: its own, and that of the data as given. */
    final double[] noise;
    private final Units units;

    /** Takes over rows that have lost their means, and whose column j is in units of 2^exponents[j]. */
    private Standardised(double[][] rows, int[] exponents, double[] means, int observations, Divisor divisor) {
        this.rows = rows;
        int columns = means.length;
        double[] held = lengthsOf(rows);
        double[] divisors = new double[columns];
        lengths = new double[columns];
        noise = new double[columns];
        for (int j = 0; j < columns; j++) {
            double length = Scaling.times(held[j], exponents[j]);
            divisors[j] = divisor.of(j, length, observations);
            if (length > 0 && divisors[j] > 0) {
                lengths[j] = length / divisors[j];
                noise[j] = Rounding.unit(observations) + Math.ulp(means[j]) / length * Math.sqrt(observations);
            }
            if (!Double.isFinite(lengths[j])) {
                throw InfiniteValueException.overflowOf("A variable's spread");
            }
        }
        exponent = Scaling.exponentOf(lengths);
        for (int j = 0; j < columns; j++) {
            lengths[j] = Scaling.times(lengths[j], -exponent);
            noise[j] *= lengths[j];
            held[j] = lengths[j] == 0 ? 0 : lengths[j] / held[j];
        }
        for (double[] row : rows) {
            for (int j = 0; j < columns; j++) {
                row[j] *= held[j];
            }
        }
        units = new Units(means, divisors);
    }

    /**
     * Copies data of at least one row.
     *
     * @throws InfiniteValueException if the length of a column is too large for a double
     */
    public static Standardised of(Matrix data, boolean centred, Divisor divisor) {
        double[][] rows = data.toRows();
        int[] exponents = balance(rows);
        double[] means = new double[data.columns()];
        if (centred) {
            // The first row goes first, so that a constant column becomes exactly 0.
            shift(rows, rows[0].clone(), means);
            shift(rows, meansOf(rows), means);
            shift(rows, meansOf(rows), means);
        }
        Arrays.setAll(means, j -> Scaling.times(means[j], exponents[j]));
        return new Standardised(rows, exponents, means, data.rows(), divisor);
    }

    /** From a few rows, which it spends, that have the cross-products of so many observations about their means. */
    static Standardised ofEquivalent(double[][] rows, double[] means, int observations, Divisor divisor) {
        return new Standardised(rows, balance(rows), means, observations, divisor);
    }

    /** Scales each column exactly to a largest element near 1, and returns the exponents that undo it. */
    private static int[] balance(double[][] rows) {
        double[] largest = new double[rows[0].length];
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                largest[j] = Math.max(largest[j], Math.abs(row[j]));
            }
        }
        int[] exponents = Arrays.stream(largest).mapToInt(Scaling::exponentOf).toArray();
        double[] factors = IntStream.of(exponents).mapToDouble(each -> Scaling.times(1, -each)).toArray();
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                row[j] *= factors[j];
            }
        }
        return exponents;
    }

    private static void shift(double[][] rows, double[] by, double[] total) {
        for (double[] row : rows) {
            RowLoops.add(-1, by, row, 0, by.length);
        }
        RowLoops.add(1, by, total, 0, by.length);
    }

    private static double[] meansOf(double[][] rows) {
        double[] sums = new double[rows[0].length];
        for (double[] row : rows) {
            RowLoops.add(1, row, sums, 0, sums.length);
        }
        Arrays.setAll(sums, j -> sums[j] / rows.length);
        return sums;
    }

    static double[] lengthsOf(double[][] rows) {
        double[] squares = new double[rows[0].length];
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                squares[j] = Math.fma(row[j], row[j], squares[j]);
            }
        }
        Arrays.setAll(squares, j -> Math.sqrt(squares[j]));
        return squares;
    }

    public Units units() {
        return units;
    }

    int columns() {
        return lengths.length;
    }

    /** Returns new rows with the cross-products of these columns and then those of y, and no more than are needed. */
    double[][] reducedWith(Standardised y) {
        int width = columns() + y.columns();
        if (rows.length > width) {
            Observations data = new Observations(false, Matrix.ofRows(rows, rows.length, columns()),
                    Matrix.ofRows(y.rows, rows.length, y.columns()), null);
            return Triangles.copy(TriangularFactor.of(data).triangle().plain(), width);
        }
        return beside(y);
    }

    /** Returns new rows: these columns, then those of y. */
    double[][] beside(Standardised y) {
        double[][] joined = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            joined[i] = Arrays.copyOf(rows[i], columns() + y.columns());
            System.arraycopy(y.rows[i], 0, joined[i], columns(), y.columns());
        }
        return joined;
    }
}
