package org.statport.compat.imsl;

import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.port.Stdio.printf;

/**
 * For a normal variable with mean 100 and standard deviation 15, gives the probabilities below 90 and from 105 to 110.
 *
 * <p>Source: IMSL C Stat 2020.0 manual, normal_cdf. The reference file has the published figures without the words
 * around them.
 */
public class NormalCdf {
    public static void main(String[] args) {
        printf("%6.4f\n", normalCdf((90f - 100f) / 15f));
        printf("%6.4f\n", normalCdf((110f - 100f) / 15f) - normalCdf((105f - 100f) / 15f));
    }
}
