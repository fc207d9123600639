package org.statport.bench;

import static org.statport.bench.Job.powers;
import static org.statport.bench.Problem.filled;
import static org.statport.bench.Problem.noise;
import static org.statport.nag.G02.*;
import static org.statport.nag.IncludeMean.Nag_MeanInclude;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.SumSquare.Nag_AboutMean;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.nag.StepwiseMonitor;

/** The routines of G02, for {@link Growth}. */
final class NagJobs {
    private static final String TALL = "rows=2000 columns=20";
    private static final String SQUARE = "columns=40";

    private NagJobs() {}

    static List<Job> sweep() {
        return List.of(Job.of("`g02buc`", "rows=20 columns=200", powers(1, 2), NagJobs::sums),
                Job.of("`g02bxc`", TALL, powers(1, 2), NagJobs::correlations),
                Job.of("`g02cac`, `g02cbc`", "rows=2000", powers(1), s -> line(s[0])),
                Job.of("`g02dac`", TALL, powers(1, 2), after(NagModel::fit, NagModel::fit, false)),
                Job.of("`g02dac`, deficient", TALL, powers(1, 2), after(NagModel::fit, NagModel::fit, true)),
                Job.of("`g02dcc`", TALL, powers(0, 2), after(NagModel::fit, NagModel::addObservation, false)),
                Job.of("`g02ddc`", SQUARE, powers(3), after(NagModel::fit, NagModel::solve, false)),
                Job.of("`g02dec`", TALL, powers(1, 1), after(NagModel::fit, NagModel::addVariable, false)),
                Job.of("`g02dfc`", SQUARE, powers(2), after(NagModel::fit, NagModel::dropVariable, false)),
                Job.of("`g02dgc`", TALL, powers(1, 1), after(NagModel::fit, NagModel::newResponse, false)),
                Job.of("`g02dkc`, `g02dnc`", SQUARE, powers(3),
                        after(NagModel::fit, NagModel::constrainAndEstimate, true)),
                Job.of("`g02eac`, `g02ecc`", "rows=500 models=1000 forced=3", powers(1, 1, 1),
                        s -> subsets(s[0], (int) Math.round(Math.log(s[1]) / Math.log(2)), s[2])),
                Job.of("`g02eec`, with half in", TALL, powers(1, 1), NagJobs::forwardStep),
                Job.of("`g02efc`", "columns=50", powers(3), s -> stepwise(s[0], null)),
                Job.of("`g02efc`, monitored", "columns=30", powers(3),
                        s -> stepwise(s[0], (event, variable, value, comm) -> {})),
                Job.of("`g02fac`, `g02fcc`", "rows=2000 columns=5", powers(1), NagJobs::residuals),
                Job.of("`g02gac`", TALL, powers(1, 2), after(NagModel::normal, NagModel::normal, false)),
                Job.of("`g02gbc`", TALL, powers(1, 2), after(NagModel::binomial, NagModel::binomial, false)),
                Job.of("`g02gcc`", TALL, powers(1, 2), after(NagModel::poisson, NagModel::poisson, false)),
                Job.of("`g02gdc`", TALL, powers(1, 2), after(NagModel::gamma, NagModel::gamma, false)),
                Job.of("`g02gkc`, `g02gnc`", SQUARE, powers(3),
                        after(NagModel::poisson, NagModel::constrainAndEstimateGeneralized, true)),
                Job.of("`g02gpc`", TALL, powers(1, 2), after(NagModel::poisson, NagModel::predict, false)));
    }

    static List<Job> large() {
        return List.of(Job.of("`g02buc`", "rows=20 columns=2000", powers(), NagJobs::sums),
                Job.of("`g02bxc`", "rows=20 columns=2000", powers(), NagJobs::correlations),
                Job.of("`g02eac`, `g02ecc`", "variables=20", powers(), s -> subsets(100, s[0], 0)));
    }

    /** Times a call on a fitted model. Where only the columns are given, the rows are three times as many. */
    private static Function<int[], Runnable> after(Consumer<NagModel> fit, Consumer<NagModel> call, boolean deficient) {
        return s -> {
            NagModel model = new NagModel(s.length == 1 ? 3 * s[0] : s[0], s[s.length - 1], deficient);
            fit.accept(model);
            return () -> call.accept(model);
        };
    }

    private static Runnable sums(int[] s) {
        double[] x = noise(s[0] * s[1]);
        double[] c = new double[s[1] * s[1]];
        return () -> g02buc(Nag_RowMajor, Nag_AboutMean, s[0], s[1], x, s[1], null, new Ref<>(), new double[s[1]], c,
                null);
    }

    private static Runnable correlations(int[] s) {
        int m = s[1];
        double[] x = noise(s[0] * m);
        double[] r = new double[m * m], v = new double[m * m];
        return () -> g02bxc(s[0], m, x, m, null, null, new Ref<>(), new double[m], new double[m], r, m, v, m, null);
    }

    private static Runnable line(int n) {
        Problem problem = Problem.of(n, 1);
        double[][] out = new double[7][n];
        return () -> {
            g02cac(Nag_AboutMean, n, problem.x(), problem.y(), null, new Ref<>(), new Ref<>(), new Ref<>(), new Ref<>(),
                    new Ref<>(), new Ref<>(), new Ref<>(), null);
            g02cbc(Nag_AboutMean, n, problem.x(), problem.y(), null, 0.95, 0.95, out[0], out[1], out[2], out[3], out[4],
                    out[5], out[6], new Ref<>(), null);
        };
    }

    private static String[] names(int count) {
        return IntStream.range(0, count).mapToObj(j -> "x" + j).toArray(String[]::new);
    }

    /** The first columns are forced. */
    private static int[] flags(int columns, int forced) {
        return IntStream.range(0, columns).map(j -> j < forced ? 2 : 1).toArray();
    }

    private static Runnable subsets(int n, int free, int forced) {
        int m = free + forced;
        int models = 1 << free;
        Problem problem = Problem.of(n, m);
        String[] model = new String[models * m];
        double[] rss = new double[models], rsq = new double[models], cp = new double[models];
        int[] terms = new int[models], ranks = new int[models];
        return () -> {
            g02eac(Nag_RowMajor, Nag_MeanInclude, n, m, problem.x(), m, names(m), flags(m, forced), problem.y(), null,
                    new Ref<>(), model, rss, terms, ranks, null);
            g02ecc(Nag_MeanInclude, n, rss[models - 1] / (n - m - 1), rss[0], models, terms, rss, rsq, cp, null);
        };
    }

    /** No variable passes the threshold, so each call after the first weighs the same offers. */
    private static Runnable forwardStep(int[] s) {
        int n = s[0];
        int m = s[1];
        Problem problem = Problem.of(n, m);
        Ref<Integer> step = Ref.of(0), terms = new Ref<>(), df = new Ref<>(), free = new Ref<>();
        Ref<Double> rss = new Ref<>();
        String[] model = new String[m + 1], freeNames = new String[m + 1];
        double[] q = new double[n * (m + 3)], p = new double[m + 2];
        Runnable call = () -> g02eec(Nag_RowMajor, step, Nag_MeanInclude, n, m, problem.x(), m, names(m),
                flags(m, m / 2), m + 1, problem.y(), null, 1e9, new Ref<>(), new String[1], new Ref<>(), new Ref<>(),
                model, terms, rss, df, free, freeNames, new double[m + 1], q, m + 3, p, null);
        call.run();
        return call;
    }

    private static Runnable stepwise(int m, StepwiseMonitor<Object> monitor) {
        int n = 3 * m;
        Problem problem = Problem.of(n, m);
        double[] x = IntStream.range(0, n)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.concat(Arrays.stream(problem.x(), i * m, (i + 1) * m),
                        DoubleStream.of(problem.y()[i])))
                .toArray();
        double[] means = new double[m + 1], c = new double[(m + 1) * (m + 1)];
        g02buc(Nag_RowMajor, Nag_AboutMean, n, m + 1, x, m + 1, null, new Ref<>(), means, c, null);
        return () -> g02efc(m, n, means, c, n, filled(m, 1), 4, 2, 1e-6, new double[m + 1], new double[m + 1],
                new Ref<>(), new Ref<>(), new Ref<>(), monitor, null, null);
    }

    private static Runnable residuals(int[] s) {
        int n = s[0];
        double[] noise = noise(n);
        double mean = DoubleStream.of(noise).average().orElseThrow();
        double[] residuals = DoubleStream.of(noise).map(value -> value - mean).toArray();
        double[] leverages = DoubleStream.of(noise).map(value -> (double) s[1] / n).toArray();
        return () -> {
            g02fac(n, s[1], n, residuals, leverages, 1, new double[4 * n], null);
            g02fcc(n, s[1], residuals, new Ref<>(), new Ref<>(), new Ref<>(), null);
        };
    }
}
