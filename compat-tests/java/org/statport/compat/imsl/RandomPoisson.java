package org.statport.compat.imsl;

import static org.statport.imsl.ImslsRandom.*;
import static org.statport.port.Stdio.printf;

/**
 * Draws five Poisson deviates.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, random_poisson. It is evidence for the figures only: this program prints them
 * one to a line.
 */
public class RandomPoisson {
    public static void main(String[] args) {
        int nRandom = 5;
        float theta = 0.5f;

        randomSeedSet(123457);
        int[] r = randomPoisson(nRandom, theta, 0);
        for (int deviate : r) {
            printf("%d\n", deviate);
        }
    }
}
