package org.statport.compat.nag;

import static org.statport.nag.G02.g02buc;
import static org.statport.nag.G02.g02efc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.SumSquare.Nag_AboutMean;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.G02;
import org.statport.nag.NagError;

/**
 * Selects stepwise among the four ingredients of cement, for the heat given off, and reports each event.
 *
 * <p>Source: NAG's unversioned C manual, g02efce.r.
 */
public class G02efc {
    public static void main(String[] args) {
        int n = 13, m = 4, pdx = m + 1;
        double fin = 4.0, fout = 2.0, tau = 1e-6;
        // @formatter:off
        double[] x = {
             7, 26,  6, 60,  78.5,
             1, 29, 15, 52,  74.3,
            11, 56,  8, 20, 104.3,
            11, 31,  8, 47,  87.6,
             7, 52,  6, 33,  95.9,
            11, 55,  9, 22, 109.2,
             3, 71, 17,  6, 102.7,
             1, 31, 22, 44,  72.5,
             2, 54, 18, 22,  93.1,
            21, 47,  4, 26, 115.9,
             1, 40, 23, 34,  83.8,
            11, 66,  9, 12, 113.3,
            10, 68,  8, 12, 109.4};
        // @formatter:on
        int[] isx = {1, 1, 1, 1};
        double[] wmean = new double[m + 1], c = new double[(m + 1) * (m + 2) / 2];
        double[] b = new double[m + 1], se = new double[m + 1];
        Ref<Double> sw = new Ref<>(), rsq = new Ref<>(), rms = new Ref<>();
        Ref<Integer> df = new Ref<>();
        NagError fail = new NagError();

        printf("nag_full_step_regsn (g02efc) Example Program Results\n");
        g02buc(Nag_RowMajor, Nag_AboutMean, n, m + 1, x, pdx, null, sw, wmean, c, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        g02efc(m, n, wmean, c, sw.get(), isx, fin, fout, tau, b, se, rsq, rms, df, G02::g02ewc, null, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\nFitted Model Summary\n");
        printf("Term          Estimate      Standard Error\n");
        printf("Intercept:  %12.3e%17.3e\n", b[0], se[0]);
        for (int j = 1; j <= m; j++) {
            if (isx[j - 1] == 1) {
                printf("Variable: %3ld%11.3e%17.3e\n", j, b[j], se[j]);
            }
        }
        printf("\nRMS: %.3e\n", rms.get());
    }
}
