package org.statport.bench;

import static org.statport.nag.G02.*;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.Link.*;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.statport.Ref;
import org.statport.nag.Distributions;
import org.statport.nag.UpdateObserv;

/** The arrays that G02's linear models hand from routine to routine, and the calls on them. */
final class NagModel {
    private final int n;
    private final int m;
    private final int ip;
    /** The stride of q and of v. */
    private final int stride;

    private final double[] x, y, counts, trials, b, se, cov, residuals, leverages, q, p, comAr, variable, function;
    private final int[] sx;
    private final Ref<Double> rss = new Ref<>(), df = new Ref<>();
    private final Ref<Integer> rank = new Ref<>();
    private final Ref<Boolean> svd = new Ref<>();

    /** A deficient model has its last column equal to its first. */
    NagModel(int rows, int columns, boolean deficient) {
        n = rows;
        m = columns;
        ip = m + 1;
        stride = ip + 6;
        Problem problem = Problem.of(n, m);
        x = problem.x();
        y = problem.y();
        for (int i = 0; deficient && i < n; i++) {
            x[i * m + m - 1] = x[i * m];
        }
        variable = Problem.noise(n);
        counts = DoubleStream.of(variable).map(z -> Math.max(1, Math.rint(10 + 2 * z))).toArray();
        trials = DoubleStream.of(counts).map(count -> 25).toArray();
        sx = Problem.filled(m, 1);
        b = new double[ip];
        se = new double[ip];
        cov = new double[ip * ip];
        residuals = new double[n];
        leverages = new double[n];
        q = new double[n * stride];
        p = new double[ip * (ip + 2)];
        comAr = new double[ip * (ip + 5)];
        function = new double[ip];
        Arrays.fill(function, 1);
    }

    void fit() {
        g02dac(Nag_MeanInclude, n, x, m, m, sx, ip, y, null, rss, df, b, se, cov, residuals, leverages, q, stride, svd,
                rank, p, 1e-6, comAr, null);
    }

    void addObservation() {
        g02dcc(UpdateObserv.Nag_ObservAdd, Nag_MeanInclude, m, sx, q, stride, ip, x, n, m, 1, 0, null, rss, null);
    }

    void solve() {
        g02ddc(n, ip, q, stride, rss, df, b, se, cov, svd, rank, p, 1e-6, null);
    }

    void addVariable() {
        g02dec(n, ip, q, stride, p, null, variable, rss, 1e-6, null);
    }

    void dropVariable() {
        g02dfc(ip, Arrays.copyOf(q, ip * stride), stride, 2, Ref.of(rss.get()), null);
    }

    void newResponse() {
        g02dgc(n, null, rss, ip, rank.get(), cov, q, stride, svd.get(), p, variable, b, se, residuals, comAr, null);
    }

    void constrainAndEstimate() {
        g02dnc(ip, rank.get(), b, cov, p, function, new Ref<>(), new Ref<>(), new Ref<>(), new Ref<>(), 0, null);
        g02dkc(ip, 1, p, constraint(), 1, b.clone(), rss.get(), df.get(), se, cov.clone(), null);
    }

    private double[] constraint() {
        double[] last = new double[ip];
        last[m] = 1;
        return last;
    }

    void normal() {
        g02gac(Nag_Log, Nag_MeanInclude, n, x, m, m, sx, ip, counts, null, null, Ref.of(0.0), 0, rss, df, b, rank, se,
                cov, q, stride, 1e-8, 50, 0, null, 1e-6, null);
    }

    void binomial() {
        g02gbc(Nag_Logistic, Nag_MeanInclude, n, x, m, m, sx, ip, counts, trials, null, null, rss, df, b, rank, se, cov,
                q, stride, 1e-8, 50, 0, null, 1e-6, null);
    }

    void poisson() {
        g02gcc(Nag_Log, Nag_MeanInclude, n, x, m, m, sx, ip, counts, null, null, 0, rss, df, b, rank, se, cov, q,
                stride, 1e-8, 50, 0, null, 1e-6, null);
    }

    void gamma() {
        g02gdc(Nag_Log, Nag_MeanInclude, n, x, m, m, sx, ip, counts, null, null, Ref.of(0.0), 0, rss, df, b, rank, se,
                cov, q, stride, 1e-8, 50, 0, null, 1e-6, null);
    }

    void constrainAndEstimateGeneralized() {
        g02gnc(ip, rank.get(), b, cov, q, stride, function, new Ref<>(), new Ref<>(), new Ref<>(), new Ref<>(), 0,
                null);
        g02gkc(ip, 1, q, stride, constraint(), 1, b.clone(), 1, se, cov.clone(), null);
    }

    void predict() {
        g02gpc(Distributions.Nag_Poisson, Nag_Log, Nag_MeanInclude, n, x, m, m, sx, ip, null, null, null, 1, 0, b, cov,
                false, residuals, leverages, new double[n], new double[n], null);
    }
}
