package org.statport.compat.nag;

import static org.statport.nag.M01.m01dsc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.SortOrder.Nag_Ascending;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Ranks 12 numbers, with two ties.
 *
 * <p>Source: NAG's Mark 26.2 C manual, m01dsce.r.
 */
public class M01dsc {
    public static void main(String[] args) {
        double[] vec = {5.3, 4.6, 7.8, 1.7, 5.3, 9.9, 3.2, 4.3, 7.8, 4.5, 1.2, 7.6};
        int n = vec.length;
        int[] ranks = new int[n];
        NagError fail = new NagError();

        printf("nag_rank_sort (m01dsc) Example Program Results\n");
        m01dsc(vec, n, 1, Double::compare, Nag_Ascending, ranks, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n    Data      Rank\n");
        for (int i = 0; i < n; i++) {
            printf("%10.4f %6lu\n", vec[i], ranks[i]);
        }
    }
}
