package org.statport.compat.imsl;

import static org.statport.imsl.math.Imsl.*;
import static org.statport.imsl.math.MathTag.*;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;

/**
 * Finds the eigenvalues of a symmetric matrix, and prints the first two rows of its eigenvectors.
 *
 * <p>Source: PyIMSL manual, eigSym. It is evidence for the figures only: this program supplies the spacing.
 */
public class EigSym {
    public static void main(String[] args) {
        int n = 3;
        float[] a = {7, -8, -8, -8, -16, -18, -8, -18, 13};
        Ref<float[]> evec = new Ref<>();

        float[] eval = eigSym(n, a, IMSL_VECTORS, evec, 0);
        printf("%.2f %.2f %.2f\n", eval[0], eval[1], eval[2]);
        for (int i = 0; i < 2; i++) {
            printf("%.4f %.4f %.4f\n", evec.get()[i * n], evec.get()[i * n + 1], evec.get()[i * n + 2]);
        }
    }
}
