package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the probability that a Poisson count with mean 10 is at most 7.
 *
 * <p>Source: IDL Analyst manual, IMSL_POISSONCDF. The reference file has the published figures without the words around
 * them.
 */
public class PoissonCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", poissonCdf(7, 10f));
    }
}
