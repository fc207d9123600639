package org.statport.compat.imsl;

import static org.statport.imsl.math.Imsl.*;
import static org.statport.port.Stdio.printf;

/**
 * Solves three linear equations.
 *
 * <p>Source: the documentation of the LU class in IMSL's Python package, imsl.linalg. It is evidence for the figures
 * only: this program supplies the spacing.
 */
public class LinSolGen {
    public static void main(String[] args) {
        int n = 3;
        float[] a = {1, 3, 3, 1, 3, 4, 1, 4, 3};
        float[] b = {1, 4, -1};

        float[] x = linSolGen(n, a, b, 0);
        printf("%g %g %g\n", x[0], x[1], x[2]);
    }
}
