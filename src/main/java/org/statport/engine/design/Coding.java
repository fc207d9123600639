package org.statport.engine.design;

import java.util.Arrays;

/** The dummy variables that stand for a factor. Levels count from 0. */
public final class Coding {
    private final int columns;
    private final RowWriter writer;

    @FunctionalInterface
    private interface RowWriter {
        /** Sets the elements that are not zero. */
        void write(int level, double[] into, int at);
    }

    private Coding(int columns, RowWriter writer) {
        this.columns = Math.max(0, columns);
        this.writer = writer;
    }

    /** An indicator for each level. */
    public static Coding indicators(int levels) {
        return indicators(0, levels);
    }

    /** An indicator for each level but the first. */
    public static Coding againstFirst(int levels) {
        return indicators(1, levels);
    }

    /** An indicator for each level but the last. */
    public static Coding againstLast(int levels) {
        return indicators(0, levels - 1);
    }

    private static Coding indicators(int from, int to) {
        return new Coding(to - from, (level, into, at) -> {
            if (level >= from && level < to) {
                into[at + level - from] = 1;
            }
        });
    }

    /** Each indicator but the last, less the last. */
    public static Coding sumToZero(int levels) {
        return new Coding(levels - 1, (level, into, at) -> {
            if (level < levels - 1) {
                into[at + level] = 1;
            } else {
                Arrays.fill(into, at, at + levels - 1, -1);
            }
        });
    }

    /** Each level against all before it, weighted so that every column sums to zero over the observations. */
    public static Coding helmert(double[] counts) {
        double[] positive = new double[counts.length];
        double earlier = 0;
        for (int level = 0; level < counts.length; level++) {
            positive[level] = earlier / counts[level];
            earlier += counts[level];
        }
        return new Coding(counts.length - 1, (level, into, at) -> {
            if (level > 0) {
                into[at + level - 1] = positive[level];
            }
            Arrays.fill(into, at + level, at + positive.length - 1, -1);
        });
    }

    /** The polynomials of degree 1 and up. Those that rounding has left no room for are zero. */
    public static Coding polynomial(OrthogonalPolynomials polynomials, int levels) {
        return new Coding(levels - 1, (level, into, at) -> {
            for (int degree = 1; degree <= polynomials.degree(); degree++) {
                into[at + degree - 1] = polynomials.value(degree, level);
            }
        });
    }

    public int columns() {
        return columns;
    }

    /** Writes the dummy variables of a level, starting at {@code at}; NaN for a negative, missing, level. */
    public void write(int level, double[] into, int at) {
        Arrays.fill(into, at, at + columns, level < 0 ? Double.NaN : 0);
        if (level >= 0) {
            writer.write(level, into, at);
        }
    }
}
