package org.statport.engine.design;

import java.util.Arrays;

/** The dummy variables that stand for a factor. Levels count from 0. */
public final class Coding {
    private final int columns;
    private final RowWriter writer;
    /** By level + 1, so that a missing level needs no branch. */
    private final double[] loneValues;
    private final int[] lonePositions;

    @FunctionalInterface
    private interface RowWriter {
        /** Sets the elements that are not zero. */
        void write(int level, double[] into, int at);
    }

    private Coding(int levels, int columns, RowWriter writer) {
        this.columns = Math.max(0, columns);
        this.writer = writer;
        loneValues = new double[levels + 1];
        lonePositions = new int[levels + 1];
        Arrays.fill(loneValues, Double.NaN);
    }

    /** Notes that the levels {@code from} to just before {@code to} have an indicator each, in that order. */
    private Coding withIndicators(int from, int to) {
        for (int level = from; level < to; level++) {
            loneValues[level + 1] = 1;
            lonePositions[level + 1] = level - from;
        }
        return this;
    }

    /** An indicator for each level. */
    public static Coding indicators(int levels) {
        return indicators(levels, 0, levels);
    }

    /** An indicator for each level but the first. */
    public static Coding againstFirst(int levels) {
        return indicators(levels, 1, levels);
    }

    /** An indicator for each level but the last. */
    public static Coding againstLast(int levels) {
        return indicators(levels, 0, levels - 1);
    }

    private static Coding indicators(int levels, int from, int to) {
        Coding coding = new Coding(levels, to - from, (level, into, at) -> {
            if (level >= from && level < to) {
                into[at + level - from] = 1;
            }
        });
        Arrays.fill(coding.loneValues, 1, levels + 1, 0);
        return coding.withIndicators(from, to);
    }

    /** Each indicator but the last, less the last. */
    public static Coding sumToZero(int levels) {
        return new Coding(levels, levels - 1, (level, into, at) -> {
            if (level < levels - 1) {
                into[at + level] = 1;
            } else {
                Arrays.fill(into, at, at + levels - 1, -1);
            }
        }).withIndicators(0, levels - 1);
    }

    /** Each level against all before it, weighted so that every column sums to zero over the observations. */
    public static Coding helmert(double[] counts) {
        double[] positive = new double[counts.length];
        double earlier = 0;
        for (int level = 0; level < counts.length; level++) {
            positive[level] = earlier / counts[level];
            earlier += counts[level];
        }
        return new Coding(counts.length, counts.length - 1, (level, into, at) -> {
            if (level > 0) {
                into[at + level - 1] = positive[level];
            }
            Arrays.fill(into, at + level, at + positive.length - 1, -1);
        });
    }

    /** The polynomials of degree 1 and up. Those that rounding has left no room for are zero. */
    public static Coding polynomial(OrthogonalPolynomials polynomials, int levels) {
        return new Coding(levels, levels - 1, (level, into, at) -> {
            for (int degree = 1; degree <= polynomials.degree(); degree++) {
                into[at + degree - 1] = polynomials.value(degree, level);
            }
        });
    }

    public int columns() {
        return columns;
    }

    /** The level's one dummy variable that may be other than zero; NaN if it has several, or is -1 for missing. */
    double loneValue(int level) {
        return loneValues[level + 1];
    }

    int lonePosition(int level) {
        return lonePositions[level + 1];
    }

    /** Writes the dummy variables of a level, starting at {@code at}; NaN for a negative, missing, level. */
    public void write(int level, double[] into, int at) {
        Arrays.fill(into, at, at + columns, level < 0 ? Double.NaN : 0);
        if (level >= 0) {
            writer.write(level, into, at);
        }
    }
}
