package org.statport.compat.nag;

import static org.statport.nag.G02.g02dac;
import static org.statport.nag.G02.g02dcc;
import static org.statport.nag.G02.g02ddc;
import static org.statport.nag.IncludeMean.Nag_MeanZero;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.UpdateObserv.Nag_ObservDel;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits four treatments, then drops the last observation, whose row of indicators is wrong.
 *
 * <p>Source: NAG's unversioned C manual, g02dcce.r.
 */
public class G02dcc {
    public static void main(String[] args) {
        int n = 12, m = 4, ip = 4, tdx = m, tdq = ip + 1;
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
            1, 1, 1, 1};
        // @formatter:on
        double[] y = {33.63, 39.62, 38.18, 41.46, 38.02, 35.83, 35.99, 36.58, 42.92, 37.80, 40.43, 37.89};
        int[] sx = {1, 1, 1, 1};
        double[] b = new double[ip], se = new double[ip], cov = new double[ip * (ip + 1) / 2];
        double[] res = new double[n], h = new double[n], q = new double[n * tdq];
        double[] p = new double[2 * ip + ip * ip], comAr = new double[5 * (ip - 1) + ip * ip];
        Ref<Double> rss = new Ref<>(), df = new Ref<>();
        Ref<Boolean> svd = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_regsn_mult_linear_addrem_obs (g02dcc) Example Program Results\n");
        g02dac(Nag_MeanZero, n, x, tdx, m, sx, ip, y, null, rss, df, b, se, cov, res, h, q, tdq, svd, rank, p, tol,
                comAr, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("Results from g02dac\n\n");
        printf("Residual sum of squares = %13.4e\n", rss.get());
        printf("Degrees of freedom = %3.1f\n\n", df.get());
        printf("Variable    Parameter estimate   Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%6ld%20.4e%20.4e\n", j + 1, b[j], se[j]);
        }

        int ix = 12;
        g02dcc(Nag_ObservDel, Nag_MeanZero, m, sx, q, tdq, ip, x, n, tdx, ix, y[ix - 1], null, rss, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        n--;
        g02ddc(n, ip, q, tdq, rss, df, b, se, cov, svd, rank, p, tol, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nResults from dropping an observation using\n");
        printf("nag_regsn_mult_linear_addrem_obs (g02dcc)\n");
        printf("Residual sum of squares = %13.4e\n", rss.get());
        printf("Degrees of freedom = %3.1f\n\n", df.get());
        printf("Variable    Parameter estimate   Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%6ld%20.4e%20.4e\n", j + 1, b[j], se[j]);
        }
    }
}
