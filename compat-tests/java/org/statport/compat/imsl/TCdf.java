package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the probability that t on 6 degrees of freedom exceeds 2.447 in size.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, t_cdf. The reference file has the published figures without the words around
 * them.
 */
public class TCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", 2 * tCdf(-2.447f, 6f));
    }
}
