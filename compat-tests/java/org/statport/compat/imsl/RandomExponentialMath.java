package org.statport.compat.imsl;

import static org.statport.imsl.math.Imsl.*;
import static org.statport.port.Stdio.printf;

/**
 * Draws five exponential deviates from C Math's stream.
 *
 * <p>Source: IMSL C Math 2020.0 manual, random_exponential. It is evidence for the figures only: this program supplies
 * the spacing.
 */
public class RandomExponentialMath {
    public static void main(String[] args) {
        randomSeedSet(123457);
        float[] r = floatRandomExponential(5, 0);
        printf("%.4f %.4f %.4f %.4f %.4f\n", r[0], r[1], r[2], r[3], r[4]);
    }
}
