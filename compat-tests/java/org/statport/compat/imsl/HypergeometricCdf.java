package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the probability of at most 7 marked items in a sample of 100, from a lot of 1,000 that has 70.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, hypergeometric_cdf. The reference file has the published figures without the
 * words around them.
 */
public class HypergeometricCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", floatHypergeometricCdf(7, 100, 70, 1000));
    }
}
