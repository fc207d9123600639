package org.statport.compat.imsl;

import static org.statport.imsl.math.Imsl.*;
import static org.statport.port.Stdio.printf;

/**
 * Solves a positive definite system.
 *
 * <p>Source: IDL Advanced Math and Stats, IMSL_CHSOL. It is evidence for the figures only: this program supplies the
 * spacing.
 */
public class LinSolPosdef {
    public static void main(String[] args) {
        int n = 3;
        float[] a = {1, -3, 2, -3, 10, -5, 2, -5, 6};
        float[] b = {27, -78, 64};

        float[] x = linSolPosdef(n, a, b, 0);
        printf("%.5f %.5f %.5f\n", x[0], x[1], x[2]);
    }
}
