package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Evaluates the logarithm of the gamma function at 1.85.
 *
 * <p>Source: IMSL Fortran Special Functions manual, ALNGAM. The reference file has the published figures without the
 * words around them.
 */
public class LogGamma {
    public static void main(String[] args) {
        printf("%6.3f\n", logGamma(1.85f));
    }
}
