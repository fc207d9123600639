package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the 95% point of t on 6 degrees of freedom with noncentrality 6.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, non_central_t_inv_cdf. Its format asks for four decimals, but its output has
 * three. The reference file has the published figures without the words around them.
 */
public class NonCentralTInvCdf {
    public static void main(String[] args) {
        printf("%6.3f\n", nonCentralTInvCdf(0.95f, 6, 6f));
    }
}
