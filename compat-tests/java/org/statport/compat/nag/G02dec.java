package org.statport.compat.nag;

import static org.statport.nag.G02.g02ddc;
import static org.statport.nag.G02.g02dec;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Starts from the mean, and adds four variables one at a time.
 *
 * <p>Source: NAG's unversioned C manual, g02dece.r.
 */
public class G02dec {
    public static void main(String[] args) {
        int n = 12, m = 4, maxip = m + 1, tdq = maxip + 1;
        double tol = 1e-5;
        // @formatter:off
        double[] x = {
            1.0, 1.4, 0,   0,
            1.5, 2.2, 0,   0,
            2.0, 4.5, 0,   0,
            2.5, 6.1, 0,   0,
            3.0, 7.1, 0,   0,
            3.5, 7.7, 0,   0,
            4.0, 8.3, 1, 4.0,
            4.5, 8.6, 1, 4.5,
            5.0, 8.8, 1, 5.0,
            5.5, 9.0, 1, 5.5,
            6.0, 9.3, 1, 6.0,
            6.5, 9.2, 1, 6.5};
        // @formatter:on
        double[] y = {4.32, 5.21, 6.49, 7.10, 7.94, 8.53, 8.84, 9.02, 9.27, 9.43, 9.68, 9.83};
        int[] added = {1, 3, 4, 2};
        double[] b = new double[maxip], se = new double[maxip], cov = new double[maxip * (maxip + 1) / 2];
        double[] xe = new double[n], q = new double[n * tdq], p = new double[2 * maxip + maxip * maxip];
        Ref<Double> rss = new Ref<>(), df = new Ref<>();
        Ref<Boolean> svd = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_regsn_mult_linear_add_var (g02dec) Example Program Results\n");
        // The empty model has only the responses, in column 0 of q. The mean is a variable of ones.
        int ip = 0;
        for (int i = 0; i < n; i++) {
            q[i * tdq] = y[i];
            xe[i] = 1;
        }
        g02dec(n, ip, q, tdq, p, null, xe, rss, 1e-6, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        ip++;

        for (int k = 0; k < m; k++) {
            int indx = added[k];
            for (int i = 0; i < n; i++) {
                xe[i] = x[i * m + indx - 1];
            }
            g02dec(n, ip, q, tdq, p, null, xe, rss, 1e-6, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            ip++;
            g02ddc(n, ip, q, tdq, rss, df, b, se, cov, svd, rank, p, tol, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            if (k > 0) {
                printf("\n");
            }
            printf("Variable %4ld added\n", indx);
            printf("Residual sum of squares = %13.4e\n", rss.get());
            printf("Degrees of freedom = %3.1f\n\n", df.get());
            printf("Variable    Parameter estimate   Standard error\n\n");
            for (int j = 0; j < ip; j++) {
                printf("%6ld%20.4e%20.4e\n", j + 1, b[j], se[j]);
            }
        }
    }
}
