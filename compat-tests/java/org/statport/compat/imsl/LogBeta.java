package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Evaluates the logarithm of the beta function at 0.5 and 0.2.
 *
 * <p>Source: IMSL C Math 2023.1 manual, log_beta. The reference file has the published figures without the words around
 * them.
 */
public class LogBeta {
    public static void main(String[] args) {
        printf("%f\n", logBeta(0.5f, 0.2f));
    }
}
