package org.statport.compat.nag;

import static org.statport.nag.DiagType.Nag_NonUnitDiag;
import static org.statport.nag.LabelType.Nag_CharacterLabels;
import static org.statport.nag.LabelType.Nag_IntegerLabels;
import static org.statport.nag.MatrixType.Nag_GeneralMatrix;
import static org.statport.nag.MatrixType.Nag_UpperMatrix;
import static org.statport.nag.OrderType.Nag_ColMajor;
import static org.statport.nag.X04.x04cbc;
import static org.statport.port.Stdio.printf;

/**
 * Prints three rows of a matrix with numbers for labels, then its upper triangle with words.
 *
 * <p>Source: x04cbje.r, of NAG's Java wrappers for its Fortran library. It is evidence for the figures only.
 */
public class X04cbc {
    public static void main(String[] args) {
        int size = 5;
        double[] a = new double[size * size];
        for (int i = 1; i <= size; i++) {
            for (int j = 1; j <= size; j++) {
                a[(j - 1) * size + i - 1] = 10 * i + j;
            }
        }
        String[] rlabs = {"Uno", "Due", "Tre", "Quattro", "Cinque"};
        String[] clabs = {"Un", "Deux", "Trois", "Quatre", "Cinq"};

        printf("X04CBJ Example Program Results\n\n");
        x04cbc(Nag_ColMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 3, size, a, size, null, "Example 1", Nag_IntegerLabels,
                null, Nag_IntegerLabels, null, 80, 0, null, null);
        printf("\n");
        x04cbc(Nag_ColMajor, Nag_UpperMatrix, Nag_NonUnitDiag, size, size, a, size, "%8.2f", "Example 2:",
                Nag_CharacterLabels, rlabs, Nag_CharacterLabels, clabs, 80, 0, null, null);
    }
}
