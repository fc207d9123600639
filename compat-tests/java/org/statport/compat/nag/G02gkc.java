package org.statport.compat.nag;

import static org.statport.nag.G02.g02gcc;
import static org.statport.nag.G02.g02gkc;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.Link.Nag_Log;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits a log-linear model to a 3 by 5 table, then constrains the row effects and the column effects to sum to zero.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02gkce.r.
 */
public class G02gkc {
    public static void main(String[] args) {
        int n = 15, m = 8, ip = m + 1, tdx = m, tdv = ip + 6, maxIter = 10, printIter = 0;
        double exPower = 0, tol = 5e-5, eps = 1e-6;
        // An indicator for each of the three rows, and for each of the five columns.
        // @formatter:off
        double[] x = {
            1, 0, 0, 1, 0, 0, 0, 0,
            1, 0, 0, 0, 1, 0, 0, 0,
            1, 0, 0, 0, 0, 1, 0, 0,
            1, 0, 0, 0, 0, 0, 1, 0,
            1, 0, 0, 0, 0, 0, 0, 1,
            0, 1, 0, 1, 0, 0, 0, 0,
            0, 1, 0, 0, 1, 0, 0, 0,
            0, 1, 0, 0, 0, 1, 0, 0,
            0, 1, 0, 0, 0, 0, 1, 0,
            0, 1, 0, 0, 0, 0, 0, 1,
            0, 0, 1, 1, 0, 0, 0, 0,
            0, 0, 1, 0, 1, 0, 0, 0,
            0, 0, 1, 0, 0, 1, 0, 0,
            0, 0, 1, 0, 0, 0, 1, 0,
            0, 0, 1, 0, 0, 0, 0, 1};
        // @formatter:on
        double[] y = {141, 67, 114, 79, 39, 131, 66, 143, 72, 35, 36, 14, 38, 28, 16};
        // A row for each parameter, and a column for each constraint.
        // @formatter:off
        double[] c = {
            0, 0,
            1, 0,
            1, 0,
            1, 0,
            0, 1,
            0, 1,
            0, 1,
            0, 1,
            0, 1};
        // @formatter:on
        int[] sx = {1, 1, 1, 1, 1, 1, 1, 1};
        double[] b = new double[ip], se = new double[ip], cov = new double[ip * (ip + 1) / 2], v = new double[n * tdv];
        Ref<Double> dev = new Ref<>(), df = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_glm_tran_model (g02gkc) Example Program Results\n");
        g02gcc(Nag_Log, Nag_MeanInclude, n, x, tdx, m, sx, ip, y, null, null, exPower, dev, df, b, rank, se, cov, v,
                tdv, tol, maxIter, printIter, null, eps, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        int nclin = ip - rank.get(), tdc = nclin;
        g02gkc(ip, nclin, v, tdv, c, tdc, b, 1.0, se, cov, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\n\nDeviance = %13.4e\n", dev.get());
        printf("Degrees of freedom = %3.1f\n", df.get());
        printf("\n       Estimate     Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%15.4f%14.4f\n", b[j], se[j]);
        }
    }
}
