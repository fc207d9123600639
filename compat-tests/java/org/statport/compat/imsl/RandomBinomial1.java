package org.statport.compat.imsl;

import static org.statport.imsl.ImslsRandom.*;
import static org.statport.port.Stdio.printf;

/**
 * Draws five binomial deviates.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, random_binomial. It is evidence for the figures only: this program prints them
 * one to a line.
 */
public class RandomBinomial1 {
    public static void main(String[] args) {
        int nRandom = 5, n = 20;
        float p = 0.5f;

        randomSeedSet(123457);
        int[] r = randomBinomial(nRandom, n, p, 0);
        for (int deviate : r) {
            printf("%d\n", deviate);
        }
    }
}
