package org.statport.compat.imsl;

import static org.statport.imsl.Imsls.*;
import static org.statport.port.Stdio.printf;

/**
 * Counts the indicators of two factors.
 *
 * <p>Source: IMSL C Stat Library manual, regressors_for_glm, example 1 (single precision). The copy had an empty line
 * after every line, and U+00A0 for some blanks.
 */
public class RegressorsForGlm1 {
    public static void main(String[] args) {
        int nObservations = 6, nClass = 2, nContinuous = 0;
        // @formatter:off
        float[] x = {
            10,  5,
            20, 15,
            20, 10,
            10, 10,
            10, 15,
            20,  5};
        // @formatter:on

        int nRegressors = regressorsForGlm(nObservations, x, nClass, nContinuous, 0);
        printf("Number of regressors = %3d\n", nRegressors);
    }
}
