package org.statport.engine.random;

import org.statport.engine.distribution.Normal;

/**
 * Standard normal deviates by the method of Kinderman and Ramage (1976): a triangle, three wedges above it, and the
 * tail. It has the correction of Tirler and others (2004), without which too many deviates fall near 0.
 */
public final class KindermanRamage {
    private static final double HALF_BASE = 2.216035867166471;
    private static final double TRIANGLE_AREA = 0.884070402298758;
    private static final double TRIANGLE_SLOPE = 0.180025191068563;
    private static final double TAIL_FROM = 0.973310954173898;
    private static final double LOWER_TAIL_FROM = 0.986655477086949;

    private static final Wedge OUTER = new Wedge(0.958720824790463, HALF_BASE, -0.630834801921960, 0.755591531667601,
            0.034240503750111);
    private static final Wedge MIDDLE = new Wedge(0.911312780288703, 0.479727404222441, 1.105473661022070,
            0.872834976671790, 0.049264496373128);
    private static final Wedge INNER = new Wedge(TRIANGLE_AREA, 0.479727404222441, -0.595507138015940,
            0.805577924423817, 0.053377549506886);

    private KindermanRamage() {}

    public static double next(Uniforms uniforms) {
        double u = uniforms.next();
        if (u < TRIANGLE_AREA) {
            return HALF_BASE * (1.131131635444180 * u + uniforms.next() - 1);
        }
        if (u >= TAIL_FROM) {
            return u < LOWER_TAIL_FROM ? tail(uniforms) : -tail(uniforms);
        }
        return (u >= OUTER.from ? OUTER : u >= MIDDLE.from ? MIDDLE : INNER).next(uniforms);
    }

    private static double tail(Uniforms uniforms) {
        while (true) {
            double v = uniforms.next();
            double square = HALF_BASE * HALF_BASE - 2 * StrictMath.log(uniforms.next());
            if (v * v * square < HALF_BASE * HALF_BASE) {
                return Math.sqrt(square);
            }
        }
    }

    /** A piece between the triangle and the density, chosen by a first uniform of at least {@code from}. */
    private record Wedge(double from, double start, double extent, double squeeze, double height) {
        double next(Uniforms uniforms) {
            while (true) {
                double v = uniforms.next();
                double w = uniforms.next();
                double t = start + extent * Math.min(v, w);
                if (t >= 0 && (Math.max(v, w) <= squeeze || height * Math.abs(v - w) <= gap(t))) {
                    return v < w ? t : -t;
                }
            }
        }

        private static double gap(double t) {
            return Normal.density(t) - TRIANGLE_SLOPE * (HALF_BASE - t);
        }
    }
}
