package org.statport.compat.nag;

import static org.statport.nag.G02.g02brc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.nag.NagError;

/**
 * Computes the rank correlations of three variables.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g02brce.r.
 */
public class G02brc {
    public static void main(String[] args) {
        int n = 7, m = 3;
        // @formatter:off
        double[] x = {
            1.0, 2.0, 4.0,
            7.0, 7.0, 3.0,
            2.0, 3.0, 4.0,
            4.0, 4.0, 5.0,
            5.0, 6.0, 7.0,
            3.0, 1.0, 3.0,
            6.0, 5.0, 5.0};
        // @formatter:on
        int[] svar = {1, 1, 1}, sobs = {1, 1, 1, 1, 1, 1, 1};
        double[] corr = new double[m * m];
        NagError fail = new NagError();

        printf("nag_correg_coeffs_kspearman_miss_case (g02brc) Example Program Results\n");
        g02brc(n, m, x, m, svar, sobs, corr, m, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nCorrelation coefficients:\n\n");
        for (int i = 0; i < m * m; i++) {
            printf("%8.5f%s", corr[i], i % m < m - 1 ? " " : "\n");
        }
    }
}
