package org.statport.compat.nag;

import static org.statport.nag.DummyType.Nag_AllLevels;
import static org.statport.nag.G02.g02dac;
import static org.statport.nag.G04.g04eac;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Codes a factor of four levels as indicators, and fits them with a mean.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g04eace.r.
 */
public class G04eac {
    public static void main(String[] args) {
        int n = 12, levels = 4, m = levels, ip = 5, tdx = m, tdq = ip + 1;
        double tol = 1e-5;
        int[] factor = {1, 4, 2, 3, 4, 2, 4, 1, 3, 1, 3, 2};
        double[] y = {33.63, 39.62, 38.18, 41.46, 38.02, 35.83, 35.99, 36.58, 42.92, 37.80, 40.43, 37.89};
        double[] x = new double[n * tdx], numReps = new double[levels];
        int[] sx = {1, 1, 1, 1};
        double[] b = new double[ip], se = new double[ip], cov = new double[ip * (ip + 1) / 2];
        double[] res = new double[n], h = new double[n], q = new double[n * tdq];
        double[] p = new double[2 * ip + ip * ip], comAr = new double[5 * (ip - 1) + ip * ip];
        Ref<Double> rss = new Ref<>(), df = new Ref<>();
        Ref<Boolean> svd = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        NagError fail = new NagError();

        printf("nag_anova_dummyvars (g04eac) Example Program Results\n");
        g04eac(Nag_AllLevels, n, levels, factor, x, tdx, null, numReps, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        g02dac(Nag_MeanInclude, n, x, tdx, m, sx, ip, y, null, rss, df, b, se, cov, res, h, q, tdq, svd, rank, p, tol,
                comAr, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\n");
        if (svd.get()) {
            printf(" Model not of full rank, rank = %4ld\n\n", rank.get());
        }
        printf(" Residual sum of squares = %14.4e\n", rss.get());
        printf(" Degrees of freedom = %4.0f\n\n", df.get());
        printf("Variable       Parameter estimate    Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf(" %6ld %20.4e %20.4e\n", j + 1, b[j], se[j]);
        }
    }
}
