package org.statport.compat.nag;

import static org.statport.nag.DiagType.Nag_NonUnitDiag;
import static org.statport.nag.MatrixType.Nag_GeneralMatrix;
import static org.statport.nag.OrderType.Nag_ColMajor;
import static org.statport.nag.X04.x04cac;
import static org.statport.port.Stdio.printf;

/**
 * Prints the first three rows of a matrix.
 *
 * <p>Source: the first part of x04cafe.r, of NAG's Mark 17 Fortran library. It is evidence for the figures only.
 */
public class X04cac {
    public static void main(String[] args) {
        int size = 5;
        double[] a = new double[size * size];
        for (int i = 1; i <= size; i++) {
            for (int j = 1; j <= size; j++) {
                a[(j - 1) * size + i - 1] = 10 * i + j;
            }
        }

        printf(" X04CAF Example Program Results\n\n");
        x04cac(Nag_ColMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 3, size, a, size, "Example 1:", null, null);
    }
}
