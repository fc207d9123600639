package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the 90% point of the beta distribution with both shapes 12.
 *
 * <p>Source: IMSL C Math 2020.0 manual, beta_inverse_cdf. The reference file has the published figures without the
 * words around them.
 */
public class BetaInverseCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", betaInverseCdf(0.9f, 12f, 12f));
    }
}
