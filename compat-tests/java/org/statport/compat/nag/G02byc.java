package org.statport.compat.nag;

import static org.statport.nag.G02.g02bxc;
import static org.statport.nag.G02.g02byc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Correlates two variables with a third held fixed. One array serves as r and as p.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g02byce.r.
 */
public class G02byc {
    public static void main(String[] args) {
        int n = 15, m = 3, ny = 2, nx = 1;
        // @formatter:off
        double[] x = {
            112, 0.30, 0.09,
            140, 0.49, 0.16,
            143, 0.61, 0.22,
            120, 0.49, 0.14,
            196, 2.64, 0.75,
            294, 3.45, 0.86,
            513, 4.46, 1.34,
            518, 4.46, 1.34,
            430, 1.22, 0.47,
            274, 1.22, 0.47,
            255, 0.32, 0.22,
            236, 0.29, 0.23,
            256, 0.50, 0.26,
            222, 0.32, 0.16,
            213, 0.32, 0.16};
        // @formatter:on
        int[] sz = {-1, -1, 1};
        double[] xbar = new double[m], std = new double[m], r = new double[m * m], v = new double[m * m];
        Ref<Double> sw = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_corrmat_partial (g02byc) Example Program Results\n");
        g02bxc(n, m, x, m, null, null, sw, xbar, std, r, m, v, m, null);
        printf("\nCorrelation Matrix\n\n");
        for (int i = 0; i < m; i++) {
            printf("%*s", 11 * i, "");
            for (int j = i; j < m; j++) {
                printf("%7.4f%s", r[i * m + j], j < m - 1 ? "    " : "\n");
            }
        }
        g02byc(m, ny, nx, sz, r, m, r, m, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n\nPartial Correlation Matrix\n\n");
        for (int i = 0; i < ny; i++) {
            printf("%*s", 11 * i, "");
            for (int j = i; j < ny; j++) {
                printf("%7.4f%s", i == j ? 1 : r[i * m + j], j < ny - 1 ? "    " : "\n");
            }
        }
    }
}
