package org.statport.engine.spectral;

import org.statport.engine.factor.Scaling;

/** The plane rotation that takes (x, y) to (length, 0). */
record Rotation(double cos, double sin, double length) {
    private static final double LEAST_SAFE_SQUARE = 0x1p-900;
    private static final double LARGEST_SAFE_SQUARE = 0x1p900;

    static Rotation of(double x, double y) {
        double square = Math.fma(x, x, y * y);
        int exponent = 0;
        if (square < LEAST_SAFE_SQUARE || square > LARGEST_SAFE_SQUARE) {
            exponent = Scaling.exponentOf(x, y);
            x = Scaling.times(x, -exponent);
            y = Scaling.times(y, -exponent);
            square = Math.fma(x, x, y * y);
        }
        double length = Math.sqrt(square);
        return new Rotation(length == 0 ? 1 : x / length, length == 0 ? 0 : y / length,
                Scaling.times(length, exponent));
    }
}
