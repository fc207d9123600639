package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Evaluates the incomplete gamma function at a = 1 and x = 3.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, gamma_incomplete. The reference file has the published figures without the
 * words around them.
 */
public class GammaIncomplete {
    public static void main(String[] args) {
        printf("%f\n", gammaIncomplete(1f, 3f));
    }
}
