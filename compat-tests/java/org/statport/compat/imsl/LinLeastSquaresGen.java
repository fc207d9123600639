package org.statport.compat.imsl;

import static org.statport.imsl.math.Imsl.*;
import static org.statport.imsl.math.MathTag.*;
import static org.statport.port.Stdio.printf;

/**
 * Factors the design of a quadratic, and prints Q and the first two rows of R.
 *
 * <p>Source: IDL Advanced Math and Stats, IMSL_QRFAC. It is evidence for the figures only: this program supplies the
 * spacing.
 */
public class LinLeastSquaresGen {
    public static void main(String[] args) {
        int m = 4, n = 3;
        float[] a = {1, 2, 4, 1, 4, 16, 1, 6, 36, 1, 8, 64};
        float[] q = new float[m * m], qraux = new float[n], qr = new float[m * n];

        linLeastSquaresGen(m, n, a, null, IMSL_FACTOR_ONLY, IMSL_FACTOR_USER, qraux, qr, IMSL_Q_USER, q, 0);
        for (int i = 0; i < m; i++) {
            printf("%9.6f %9.6f %9.6f %9.6f\n", q[i * m], q[i * m + 1], q[i * m + 2], q[i * m + 3]);
        }
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < n; j++) {
                printf("%11.6f", j < i ? 0 : qr[i * n + j]);
            }
            printf("\n");
        }
    }
}
