package org.statport.compat.imsl;

import static org.statport.imsl.ImslsRandom.*;
import static org.statport.port.Stdio.printf;

/**
 * Draws five exponential deviates.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, random_exponential. It is evidence for the figures only: this program prints
 * them one to a line.
 */
public class RandomExponential {
    public static void main(String[] args) {
        int nRandom = 5;

        randomSeedSet(123457);
        float[] r = floatRandomExponential(nRandom, 0);
        for (float deviate : r) {
            printf("%.4f\n", deviate);
        }
    }
}
