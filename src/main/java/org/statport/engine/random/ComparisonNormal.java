package org.statport.engine.random;

import java.util.stream.IntStream;
import org.statport.engine.distribution.Normal;

/**
 * Standard normal deviates by Forsythe's comparison method, in a variant of Brent's (1974): what is left of the last
 * uniform picks the next deviate's interval, and a fresh one picks the place in it.
 */
public final class ComparisonNormal {
    private static final int INTERVALS = 60;
    /** The points whose upper tails are 1/2, 1/4, 1/8, and so on. */
    private static final double[] EDGES = IntStream.rangeClosed(0, INTERVALS)
            .mapToDouble(i -> Math.abs(Normal.quantile(Math.scalb(0.5, -i))))
            .toArray();

    private double carry = 1;

    public double next(Uniforms uniforms) {
        int interval = 0;
        for (double bits = 2 * carry; bits < 1 && interval < INTERVALS - 1; bits *= 2) {
            interval++;
        }
        double edge = EDGES[interval];
        double place = uniforms.next();
        while (true) {
            double offset = (EDGES[interval + 1] - edge) * place;
            // The offset stands if the run of falling uniforms below this exponent has an even length.
            double previous = offset * (offset / 2 + edge);
            boolean even = true;
            double u = uniforms.next();
            while (u < previous) {
                previous = u;
                u = uniforms.next();
                even = !even;
            }
            place = (u - previous) / (1 - previous);
            if (even) {
                carry = place <= 0.5 ? 2 * place : 2 * place - 1;
                return place <= 0.5 ? edge + offset : -(edge + offset);
            }
        }
    }
}
