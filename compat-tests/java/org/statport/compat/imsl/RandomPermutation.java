package org.statport.compat.imsl;

import static org.statport.imsl.ImslsRandom.*;
import static org.statport.port.Stdio.printf;

/**
 * Puts the integers from 1 to 10 in random order.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, random_permutation. It is evidence for the figures only: this program prints
 * them one to a line.
 */
public class RandomPermutation {
    public static void main(String[] args) {
        int k = 10;

        randomSeedSet(123457);
        int[] r = randomPermutation(k, 0);
        for (int deviate : r) {
            printf("%d\n", deviate);
        }
    }
}
