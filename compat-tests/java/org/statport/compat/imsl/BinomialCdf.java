package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the probability of at most 3 successes in 5 trials with a chance of 0.95.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, binomial_cdf. The reference file has the published figures without the words
 * around them.
 */
public class BinomialCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", binomialCdf(3, 5, 0.95f));
    }
}
