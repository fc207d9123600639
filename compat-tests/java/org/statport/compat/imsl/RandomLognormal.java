package org.statport.compat.imsl;

import static org.statport.imsl.ImslsRandom.*;
import static org.statport.port.Stdio.printf;

/**
 * Draws five lognormal deviates.
 *
 * <p>Source: IMSL Fortran Stat 2021.0 manual, which gives one more digit than the C manual. It is evidence for the
 * figures only: this program prints them one to a line.
 */
public class RandomLognormal {
    public static void main(String[] args) {
        int nRandom = 5;
        float mean = 0, std = 1;

        randomSeedSet(123457);
        float[] r = randomLognormal(nRandom, mean, std, 0);
        for (float deviate : r) {
            printf("%.4f\n", deviate);
        }
    }
}
