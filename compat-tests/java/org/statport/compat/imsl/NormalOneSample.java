package org.statport.compat.imsl;

import static org.statport.imsl.ImslsStatistics.normalOneSample;
import static org.statport.port.Stdio.printf;

/**
 * Finds the mean of 15 values.
 *
 * <p>Source: IDL Analyst manual, IMSL_NORM1SAMP. It is evidence for the figures only: this program supplies the words
 * and the spacing.
 */
public class NormalOneSample {
    public static void main(String[] args) {
        float[] x = {26.7f, 25.8f, 24.0f, 24.9f, 26.4f, 25.9f, 24.4f, 21.7f, 24.1f, 25.9f, 27.3f, 26.9f, 27.3f, 24.8f,
            23.6f};

        printf("Sample mean = %.4f\n", normalOneSample(x.length, x, 0));
    }
}
