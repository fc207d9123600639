package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the two-sided 5% point of t on 6 degrees of freedom.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, t_inverse_cdf. The reference file has the published figures without the words
 * around them.
 */
public class TInverseCdf {
    public static void main(String[] args) {
        printf("%5.3f\n", tInverseCdf(0.975f, 6f));
    }
}
