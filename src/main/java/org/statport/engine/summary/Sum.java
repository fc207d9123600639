package org.statport.engine.summary;

import org.statport.engine.factor.DoubleDouble;

/** A running sum that carries its rounding errors, so that its accuracy does not fall with the number of terms. */
final class Sum {
    private double high;
    private double low;

    void add(double term) {
        double sum = high + term;
        low += DoubleDouble.sumError(high, term, sum);
        high = sum;
    }

    /** Adds {@code factor * (value + error)}. */
    void addProduct(double factor, double value, double error) {
        double product = factor * value;
        add(product);
        low += DoubleDouble.productError(factor, value, product) + factor * error;
    }

    double value() {
        return Double.isFinite(high) ? high + low : high;
    }

    DoubleDouble exact() {
        return DoubleDouble.sum(high, low);
    }
}
