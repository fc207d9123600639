package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the probability that a beta variable with both shapes 12 is at most 0.6.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, beta_cdf. The reference file has the published figures without the words around
 * them.
 */
public class BetaCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", betaCdf(0.6f, 12f, 12f));
    }
}
