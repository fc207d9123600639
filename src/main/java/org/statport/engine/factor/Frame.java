package org.statport.engine.factor;

import java.io.Serializable;
import java.util.Arrays;
import org.statport.engine.kernel.Kernel;

/**
 * The units and the origin in which the engine sees each column: {@code (value - origin) / 2^exponent}, and each weight
 * divided by an even power of two. The origin keeps a large mean from swamping the variation; the powers of two keep
 * squares from overflowing or underflowing, and change no digit. Ordinary data have exponent 0. Immutable. Stored
 * accumulators hold its name and fields.
 */
public final class Frame implements Serializable {
    private static final long serialVersionUID = 1;

    /** Marks a column that has been zero so far, and so fits any units. */
    private static final int UNSET = Integer.MIN_VALUE;

    private static final int ORDINARY_EXPONENT = 100;
    private static final int EXTREME_EXPONENT = 1000;

    /** One for each column, then one for the weights. */
    private final int[] exponents;

    final double[] origin;
    /** Padded to whole tiles for the kernels, as is the origin in the frame's units. */
    final double[] scale;

    final double[] scaledOrigin;

    private Frame(int[] exponents, double[] origin) {
        this.exponents = exponents;
        this.origin = origin;
        scale = new double[Kernel.tilesFor(origin.length) * Kernel.TILE];
        scaledOrigin = new double[scale.length];
        for (int j = 0; j < origin.length; j++) {
            scale[j] = Scaling.times(1, -exponent(j));
            scaledOrigin[j] = origin[j] * scale[j];
        }
    }

    /** Returns the frame for a block whose first column is all ones. Its origin is the weighted mean. */
    static Frame of(RowReader block, int columns) {
        int[] exponents = exponentsFor(block, columns);
        double weightScale = Scaling.times(1, -2 * actual(exponents[columns]));
        double[] values = block.values();
        int heaviest = block.heaviestRow() * block.stride();
        double[] means = new double[columns];
        for (int j = 1; j < columns; j++) {
            // About the heaviest row: a constant column becomes exactly zero, and no light row swamps the sum.
            double scale = Scaling.times(1, -actual(exponents[j]));
            double base = values[heaviest + j] * scale;
            double sum = 0;
            double total = 0;
            for (int i = 0; i < block.rows(); i++) {
                double weight = block.weight(i) * weightScale;
                sum += weight * (values[i * block.stride() + j] * scale - base);
                total += weight;
            }
            means[j] = Scaling.times(base + sum / total, actual(exponents[j]));
        }
        return new Frame(exponents, means);
    }

    /** The frame that changes nothing. */
    public static Frame identity(int columns) {
        int[] exponents = new int[columns + 1];
        Arrays.fill(exponents, UNSET);
        return new Frame(exponents, new double[columns]);
    }

    /** Returns a frame that also suits another block; this one, if it does. */
    Frame covering(RowReader block) {
        return covering(exponentsFor(block, origin.length));
    }

    /** Returns a frame with this origin and units that suit the data of both. */
    Frame covering(Frame other) {
        return covering(other.exponents.clone());
    }

    private Frame covering(int[] needed) {
        for (int j = 0; j < needed.length; j++) {
            needed[j] = Math.max(needed[j], exponents[j]);
        }
        return Arrays.equals(needed, exponents) ? this : new Frame(needed, origin);
    }

    Frame withOrigin(double[] newOrigin) {
        return new Frame(exponents, newOrigin);
    }

    Frame withoutFirstColumn() {
        return new Frame(Arrays.copyOfRange(exponents, 1, exponents.length),
                Arrays.copyOfRange(origin, 1, origin.length));
    }

    private static int[] exponentsFor(RowReader block, int columns) {
        int[] needed = new int[columns + 1];
        for (int j = 0; j < columns; j++) {
            needed[j] = exponentFor(block.magnitudes()[j]);
        }
        // Halved in range, so that the square of the scale is a double too.
        needed[columns] = Math.max(-EXTREME_EXPONENT / 2,
                Math.min(EXTREME_EXPONENT / 2, exponentFor(Math.sqrt(block.weight(block.heaviestRow())))));
        return needed;
    }

    private static int actual(int exponent) {
        return exponent == UNSET ? 0 : exponent;
    }

    private static int exponentFor(double magnitude) {
        if (magnitude == 0) {
            return UNSET;
        }
        int exponent = Math.max(-EXTREME_EXPONENT, Math.min(EXTREME_EXPONENT, Math.getExponent(magnitude)));
        return Math.abs(exponent) <= ORDINARY_EXPONENT ? 0 : exponent;
    }

    public int exponent(int column) {
        return actual(exponents[column]);
    }

    /** The exponent of the square roots of the weights. */
    public int rootWeightExponent() {
        return exponent(origin.length);
    }

    /** The exponent of a column of the triangular factor, which carries the roots of the weights too. */
    public int factorExponent(int column) {
        return exponent(column) + rootWeightExponent();
    }

    /** The factor that takes a value of the column into the frame's units. */
    public double scale(int column) {
        return scale[column];
    }

    /** The column's origin, in the frame's units. */
    public double origin(int column) {
        return scaledOrigin[column];
    }

    /** Takes a weight into the frame's units. */
    public double weight(double weight) {
        return Scaling.times(weight, -2 * rootWeightExponent());
    }

    /** Takes a row into the frame. With an intercept, its first element says how many times the origin is in it. */
    public double[] centred(double[] row, int length) {
        double[] centred = new double[length];
        Arrays.setAll(centred, j -> row[j] * scale[j] - row[0] * scaledOrigin[j]);
        return centred;
    }

    /** Returns the inner product of a row, taken into the frame, with coefficients. Four sums hide their latency. */
    public double centredDot(double[] row, int at, double[] coefficients) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int j = 0;
        for (; j + 3 < coefficients.length; j += 4) {
            s0 = Math.fma(row[at + j] * scale[j] - scaledOrigin[j], coefficients[j], s0);
            s1 = Math.fma(row[at + j + 1] * scale[j + 1] - scaledOrigin[j + 1], coefficients[j + 1], s1);
            s2 = Math.fma(row[at + j + 2] * scale[j + 2] - scaledOrigin[j + 2], coefficients[j + 2], s2);
            s3 = Math.fma(row[at + j + 3] * scale[j + 3] - scaledOrigin[j + 3], coefficients[j + 3], s3);
        }
        for (; j < coefficients.length; j++) {
            s0 = Math.fma(row[at + j] * scale[j] - scaledOrigin[j], coefficients[j], s0);
        }
        return (s0 + s1) + (s2 + s3);
    }
}
