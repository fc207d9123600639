package org.statport.engine.factor;

/**
 * A number to twice the working precision, as a rounded value and its error. Hot loops use the static methods on bare
 * doubles instead.
 */
public record DoubleDouble(double high, double low) {

    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    /** The exact sum. */
    public static DoubleDouble sum(double a, double b) {
        return new DoubleDouble(a + b, sumError(a, b, a + b));
    }

    public static DoubleDouble dot(DoubleDouble[] a, DoubleDouble[] b) {
        DoubleDouble sum = of(0);
        for (int i = 0; i < a.length; i++) {
            sum = sum.plus(a[i].times(b[i]));
        }
        return sum;
    }

    public DoubleDouble plus(DoubleDouble other) {
        return sum(high + other.high, sumError(high, other.high, high + other.high) + (low + other.low));
    }

    public DoubleDouble minus(DoubleDouble other) {
        return plus(new DoubleDouble(-other.high, -other.low));
    }

    public DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        return sum(product, productError(high, other.high, product) + Math.fma(high, other.low, low * other.high));
    }

    public DoubleDouble over(DoubleDouble divisor) {
        double quotient = high / divisor.high;
        return sum(quotient, minus(divisor.times(of(quotient))).high / divisor.high);
    }

    /** Returns this times 2^exponent. */
    public DoubleDouble scaled(int exponent) {
        return new DoubleDouble(Scaling.times(high, exponent), Scaling.times(low, exponent));
    }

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
