package org.statport.compat.nag;

import static org.statport.nag.G02.g02dac;
import static org.statport.nag.G02.g02dkc;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits a mean and four treatments, then constrains the treatment effects to sum to zero.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02dkce.r.
 */
public class G02dkc {
    public static void main(String[] args) {
        int n = 12, m = 4, ip = 5, tdx = m, tdq = ip + 1;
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
        double[] c = {0, 1, 1, 1, 1};
        int[] sx = {1, 1, 1, 1};
        double[] b = new double[ip], se = new double[ip], cov = new double[ip * (ip + 1) / 2];
        double[] res = new double[n], h = new double[n], q = new double[n * tdq];
        double[] p = new double[2 * ip + ip * ip], comAr = new double[5 * (ip - 1) + ip * ip];
        Ref<Double> rss = new Ref<>(), df = new Ref<>();
        Ref<Boolean> svd = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_regsn_mult_linear_tran_model (g02dkc) Example Program Results\n");
        g02dac(Nag_MeanInclude, n, x, tdx, m, sx, ip, y, null, rss, df, b, se, cov, res, h, q, tdq, svd, rank, p, tol,
                comAr, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("Estimates from g02dac\n\n");
        printf("Residual sum of squares = %13.4e\n", rss.get());
        printf("Degrees of freedom = %3.1f\n\n", df.get());
        printf("Variable   Parameter estimate   Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%6ld%20.4e%20.4e\n", j + 1, b[j], se[j]);
        }

        int iconst = ip - rank.get(), tdc = iconst;
        g02dkc(ip, iconst, p, c, tdc, b, rss.get(), df.get(), se, cov, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\n\nEstimates from nag_regsn_mult_linear_tran_model (g02dkc) using constraints\n\n");
        printf("Variable    Parameter estimate   Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%6ld%20.4e%20.4e\n", j + 1, b[j], se[j]);
        }
    }
}
