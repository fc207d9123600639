package org.statport.compat.imsl;

import static org.statport.imsl.ImslsRandom.*;
import static org.statport.port.Stdio.printf;

/**
 * Draws five standard normal deviates.
 *
 * <p>Source: IMSL Fortran Stat manual, RNNOR. It is evidence for the figures only: this program prints them one to a
 * line.
 */
public class RandomNormal {
    public static void main(String[] args) {
        int nRandom = 5;

        randomSeedSet(123457);
        float[] r = floatRandomNormal(nRandom, 0);
        for (float deviate : r) {
            printf("%.4f\n", deviate);
        }
    }
}
