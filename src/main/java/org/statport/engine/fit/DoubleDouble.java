package org.statport.engine.fit;

/** The error-free transformations from which sums of twice the working precision are built. */
public final class DoubleDouble {
    private DoubleDouble() {}

    /** Returns {@code a + b - sum} exactly, where {@code sum} is the rounded {@code a + b}. */
    public static double sumError(double a, double b, double sum) {
        double bPart = sum - a;
        return (a - (sum - bPart)) + (b - bPart);
    }

    /** Returns {@code a * b - product} exactly, where {@code product} is the rounded {@code a * b}. */
    public static double productError(double a, double b, double product) {
        return Math.fma(a, b, -product);
    }

    /** Adds {@code factor * (high + low)} to element {@code at} of a vector held as high and low parts. */
    public static void addProduct(double[] highs, double[] lows, int at, double factor, double high, double low) {
        double product = factor * high;
        double sum = highs[at] + product;
        lows[at] += sumError(highs[at], product, sum) + Math.fma(factor, low, productError(factor, high, product));
        highs[at] = sum;
    }
}
