package org.statport.compat.nag;

import static org.statport.nag.G02.g02dac;
import static org.statport.nag.G02.g02ddc;
import static org.statport.nag.G02.g02dfc;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Fits a mean and four variables, then drops two of the variables in turn.
 *
 * <p>Source: NAG's Mark 27.3 C manual, g02dfce.r.
 */
public class G02dfc {
    public static void main(String[] args) {
        int n = 12, m = 4, ip = 5, tdx = m, tdq = ip + 1;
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
        int[] dropped = {2, 4};
        int[] sx = {1, 1, 1, 1};
        double[] b = new double[ip], se = new double[ip], cov = new double[ip * (ip + 1) / 2];
        double[] res = new double[n], h = new double[n], q = new double[n * tdq];
        double[] p = new double[2 * ip + ip * ip], comAr = new double[5 * (ip - 1) + ip * ip];
        Ref<Double> rss = new Ref<>(), df = new Ref<>();
        Ref<Boolean> svd = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_correg_linregm_var_del (g02dfc) Example Program Results\n");
        g02dac(Nag_MeanInclude, n, x, tdx, m, sx, ip, y, null, rss, df, b, se, cov, res, h, q, tdq, svd, rank, p, tol,
                comAr, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("Results from full model\n");
        printf("Residual sum of squares = %13.4e\n", rss.get());
        printf("Degrees of freedom = %3.1f\n\n", df.get());

        for (int indx : dropped) {
            g02dfc(ip, q, tdq, indx, rss, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            ip--;
            g02ddc(n, ip, q, tdq, rss, df, b, se, cov, svd, rank, p, tol, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
            printf("Variable %4ld dropped\n", indx);
            printf("Residual sum of squares = %13.4e\n", rss.get());
            printf("Degrees of freedom = %3.1f\n\n", df.get());
            printf("Parameter estimate   Standard error\n\n");
            for (int j = 0; j < ip; j++) {
                printf("%15.4e%15.4e\n", b[j], se[j]);
            }
        }
    }
}
