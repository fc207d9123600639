package org.statport.compat.imsl;

import static org.statport.imsl.math.Imsl.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the probability of at most 7 marked items in a sample of 100, from a lot of 1,000 that has 70.
 *
 * <p>Source: IMSL C Math manual, hypergeometric_cdf. The reference file has the published figure without the words
 * around it.
 */
public class HypergeometricCdfMath {
    public static void main(String[] args) {
        printf("%.3f\n", floatHypergeometricCdf(7, 100, 70, 1000));
    }
}
