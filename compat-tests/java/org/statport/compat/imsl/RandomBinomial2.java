package org.statport.compat.imsl;

import static org.statport.imsl.ImslsRandom.*;
import static org.statport.port.Stdio.printf;

/**
 * Counts the values 0 to 5 among a thousand binomial deviates.
 *
 * <p>Source: IMSL Fortran Stat manual, CHIGF. It is evidence for the figures only: this program prints them one to a
 * line.
 */
public class RandomBinomial2 {
    public static void main(String[] args) {
        int nRandom = 1000, n = 5;
        float p = 0.3f;
        int[] counts = new int[n + 1];

        randomSeedSet(123457);
        for (int deviate : randomBinomial(nRandom, n, p, 0)) {
            counts[deviate]++;
        }
        for (int count : counts) {
            printf("%d\n", count);
        }
    }
}
