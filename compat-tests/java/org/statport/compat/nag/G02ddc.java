package org.statport.compat.nag;

import static org.statport.nag.G02.g02ddc;
import static org.statport.nag.G02.g02dec;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Builds a model of four treatments a variable at a time, then solves it.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g02ddce.r.
 */
public class G02ddc {
    public static void main(String[] args) {
        int n = 12, m = 4, maxip = m, tdq = maxip + 1;
        double tol = 1e-5;
        // @formatter:off
        double[] x = {
            1, 0, 0, 0,
            0, 0, 0, 1,
            0, 1, 0, 0,
            0, 0, 1, 0,
            0, 0, 0, 1,
            0, 1, 0, 0,
            0, 0, 0, 1,
            1, 0, 0, 0,
            0, 0, 1, 0,
            1, 0, 0, 0,
            0, 0, 1, 0,
            0, 1, 0, 0};
        // @formatter:on
        double[] y = {33.63, 39.62, 38.18, 41.46, 38.02, 35.83, 35.99, 36.58, 42.92, 37.80, 40.43, 37.89};
        double[] b = new double[maxip], se = new double[maxip], cov = new double[maxip * (maxip + 1) / 2];
        double[] xe = new double[n], q = new double[n * tdq], p = new double[2 * maxip + maxip * maxip];
        Ref<Double> rss = new Ref<>(), df = new Ref<>();
        Ref<Boolean> svd = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_linregm_update (g02ddc) Example Program Results\n");
        // The empty model has only the responses, in column 0 of q.
        int ip = 0;
        for (int i = 0; i < n; i++) {
            q[i * tdq] = y[i];
        }
        for (int j = 0; j < m; j++) {
            for (int i = 0; i < n; i++) {
                xe[i] = x[i * m + j];
            }
            g02dec(n, ip, q, tdq, p, null, xe, rss, 1e-6, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            ip++;
        }

        rss.set(0.0); // asks g02ddc to compute it
        g02ddc(n, ip, q, tdq, rss, df, b, se, cov, svd, rank, p, tol, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n");
        printf("Residual sum of squares = %13.4e\n", rss.get());
        printf("Degrees of freedom = %3.1f\n\n", df.get());
        printf("Variable    Parameter estimate   Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%6ld%20.4e%20.4e\n", j + 1, b[j], se[j]);
        }
    }
}
