package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the probability that F on 1 and 1 degrees of freedom exceeds 648.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, F_cdf. The reference file has the published figures without the words around
 * them.
 */
public class FCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", 1 - fCdf(648f, 1f, 1f));
    }
}
