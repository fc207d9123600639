package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the 95% point of chi-squared on 2 degrees of freedom with noncentrality 1.
 *
 * <p>Source: IMSL C Stat 8.0 manual, non_central_chi_sq_inv. The reference file has the published figures without the
 * words around them.
 */
public class NonCentralChiSqInv {
    public static void main(String[] args) {
        printf("%6.4f\n", nonCentralChiSqInv(0.95f, 2f, 1f));
    }
}
