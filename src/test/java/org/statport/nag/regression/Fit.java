package org.statport.nag.regression;

import static org.statport.nag.IncludeMean.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import org.statport.Ref;
import org.statport.nag.G02;
import org.statport.nag.IncludeMean;
import org.statport.nag.NagError;

/** The arguments of g02dac, with strides larger than needed and room to add two variables. */
final class Fit {
    final int tdq;
    final Ref<Double> rss = new Ref<>(), df = new Ref<>();
    final Ref<Boolean> svd = new Ref<>();
    final Ref<Integer> rank = new Ref<>();
    IncludeMean mean = Nag_MeanInclude;
    int n, m, ip, tdx;
    int[] sx;
    double[] x, y, wt, b, se, cov, res, h, q, p, comAr;
    double tol = 1e-6;

    Fit(double[] x, double[] y) {
        n = y.length;
        m = x.length / n;
        ip = m + 1;
        tdx = m + 1;
        tdq = ip + 4;
        sx = ones(m);
        this.x = padded(x, m, tdx);
        this.y = y;
        int room = ip + 2;
        b = new double[room];
        se = new double[room];
        cov = new double[room * room];
        res = new double[n];
        h = new double[n];
        q = new double[n * tdq];
        p = new double[room * (room + 2)];
        comAr = new double[room * (room + 5)];
    }

    Fit run(NagError fail) {
        G02.g02dac(mean, n, x, tdx, m, sx, ip, y, wt, rss, df, b, se, cov, res, h, q, tdq, svd, rank, p, tol, comAr,
                fail);
        return this;
    }

    /** rss, df, rank, b, se and cov. */
    double[] results() {
        return flat(new double[][]{{rss.get(), df.get(), rank.get()}, Arrays.copyOf(b, ip), Arrays.copyOf(se, ip),
            Arrays.copyOf(cov, ip * (ip + 1) / 2)});
    }
}
