package org.statport.compat.nag;

import static org.statport.nag.M01.m01dsc;
import static org.statport.nag.M01.m01zac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.SortOrder.Nag_Ascending;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Prints the rows of a matrix in the order of their first elements.
 *
 * <p>Source: NAG's Mark 26.2 C manual, m01zace.r.
 */
public class M01zac {
    public static void main(String[] args) {
        int m = 12, n = 3;
        // @formatter:off
        double[] a = {
            6.0, 5.0, 4.0,
            5.0, 2.0, 1.0,
            2.0, 4.0, 9.0,
            4.0, 9.0, 6.0,
            4.0, 9.0, 5.0,
            4.0, 1.0, 2.0,
            3.0, 4.0, 1.0,
            2.0, 4.0, 6.0,
            1.0, 6.0, 4.0,
            9.0, 3.0, 2.0,
            6.0, 2.0, 5.0,
            4.0, 9.0, 6.0};
        // @formatter:on
        int[] indices = new int[m];
        NagError fail = new NagError();

        printf("nag_make_indices (m01zac) Example Program Results\n");
        m01dsc(a, m, n, Double::compare, Nag_Ascending, indices, null);
        m01zac(indices, m, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("Matrix with rows sorted according to column 1\n");
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                printf("%8.1f%s", a[indices[i] * n + j], j < n - 1 ? " " : "\n");
            }
        }
    }
}
