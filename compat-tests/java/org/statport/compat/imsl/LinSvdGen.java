package org.statport.compat.imsl;

import static org.statport.imsl.math.Imsl.*;
import static org.statport.port.Stdio.printf;

/**
 * Finds the singular values of a 6 by 4 matrix.
 *
 * <p>Source: IDL Advanced Math and Stats, IMSL_SVDCOMP. It is evidence for the figures only: this program supplies the
 * spacing.
 */
public class LinSvdGen {
    public static void main(String[] args) {
        float[] a = {1, 2, 1, 4, 3, 2, 1, 3, 4, 3, 1, 4, 2, 1, 3, 1, 1, 5, 2, 2, 1, 2, 2, 3};

        float[] s = linSvdGen(6, 4, a, 0);
        printf("%#.6g %#.6g %#.6g %#.6g\n", s[0], s[1], s[2], s[3]);
    }
}
