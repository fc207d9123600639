package org.statport.compat.nag;

import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.G02;
import org.statport.nag.IncludeMean;

/** The variables that a C example declares around g02dac, for 12 observations and up to 5 parameters. */
final class Model {
    static final int N = 12;
    static final int TDQ = 7;
    static final double TOL = 1e-5;

    final int[] sx = {1, 1, 1, 1};
    final Ref<Double> rss = new Ref<>(), df = new Ref<>();
    final Ref<Boolean> svd = new Ref<>();
    final Ref<Integer> rank = new Ref<>();
    final double[] b = new double[5], se = new double[5], cov = new double[15];
    final double[] res = new double[N], h = new double[N], q = new double[N * TDQ];
    final double[] p = new double[35], comAr = new double[45];
    int ip;

    /** Fits all four columns of x. */
    static Model fit(IncludeMean mean, double[] x, double[] y) {
        Model m = new Model();
        m.ip = mean == IncludeMean.Nag_MeanInclude ? 5 : 4;
        G02.g02dac(mean, N, x, 4, 4, m.sx, m.ip, y, null, m.rss, m.df, m.b, m.se, m.cov, m.res, m.h, m.q, TDQ, m.svd,
                m.rank, m.p, TOL, m.comAr, null);
        return m;
    }

    /** A model with no variable yet. */
    static Model empty(double[] y) {
        Model model = new Model();
        for (int i = 0; i < N; i++) {
            model.q[i * TDQ] = y[i];
        }
        return model;
    }

    void add(double[] variable) {
        G02.g02dec(N, ip++, q, TDQ, p, null, variable, rss, 1e-6, null);
    }

    void solve(int n) {
        G02.g02ddc(n, ip, q, TDQ, rss, df, b, se, cov, svd, rank, p, TOL, null);
    }

    void printResidual() {
        printf("Residual sum of squares = %13.4e\n", rss.get());
        printf("Degrees of freedom = %3.1f\n\n", df.get());
    }

    void printEstimates(String heading) {
        printf("%s\n\n", heading);
        for (int j = 0; j < ip; j++) {
            printf("%6ld%20.4e%20.4e\n", j + 1, b[j], se[j]);
        }
    }
}
