package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * Gives the probability that normal variables with correlation 0.9 are at most -2 and 0.
 *
 * <p>Source: IDL Analyst manual, IMSL_BINORMALCDF. The reference file has the published figures without the words
 * around them.
 */
public class BivariateNormalCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", bivariateNormalCdf(-2f, 0f, 0.9f));
    }
}
