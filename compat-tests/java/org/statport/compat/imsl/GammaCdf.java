package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * For a gamma variable of shape 4, gives the probabilities below 0.5 and from 0.5 to 1.
 *
 * <p>Source: IDL Analyst manual, IMSL_GAMMACDF. The reference file has the published figures without the words around
 * them.
 */
public class GammaCdf {
    public static void main(String[] args) {
        printf("%.8f\n", gammaCdf(0.5f, 4f));
        printf("%.7f\n", gammaCdf(1f, 4f) - gammaCdf(0.5f, 4f));
    }
}
