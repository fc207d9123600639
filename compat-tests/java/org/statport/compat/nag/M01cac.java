package org.statport.compat.nag;

import static org.statport.nag.M01.m01cac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.SortOrder.Nag_Ascending;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Sorts 16 numbers.
 *
 * <p>Source: NAG's Mark 30.3 C manual, m01cace.r.
 */
public class M01cac {
    public static void main(String[] args) {
        double[] vec = {1.3, 5.9, 4.1, 2.3, 0.5, 5.8, 1.3, 6.5, 2.3, 0.5, 6.5, 9.9, 2.1, 1.1, 1.2, 8.6};
        int n = vec.length;
        NagError fail = new NagError();

        printf("nag_sort_realvec_sort (m01cac) Example Program Results\n");
        m01cac(vec, n, Nag_Ascending, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("Sorted numbers\n\n");
        for (int i = 0; i < n; i++) {
            printf("%10.6g%s", vec[i], i % 7 == 6 || i == n - 1 ? "\n" : " ");
        }
    }
}
