package org.statport.compat.imsl;

import static org.statport.imsl.ImslsRandom.*;
import static org.statport.port.Stdio.printf;

/**
 * Throws a die five times.
 *
 * <p>Source: IMSL C Stat 7.0 manual, random_uniform_discrete. It is evidence for the figures only: this program prints
 * them one to a line.
 */
public class RandomUniformDiscrete {
    public static void main(String[] args) {
        int nRandom = 5, k = 6;

        randomSeedSet(123457);
        int[] r = floatRandomUniformDiscrete(nRandom, k, 0);
        for (int deviate : r) {
            printf("%d\n", deviate);
        }
    }
}
