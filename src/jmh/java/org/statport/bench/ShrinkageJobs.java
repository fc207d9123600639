package org.statport.bench;

import static org.statport.bench.Job.powers;
import static org.statport.imsl.Tag.*;
import static org.statport.nag.EstimatesOption.Nag_EstimatesOrig;
import static org.statport.nag.LARSModelType.Nag_LARS_LASSO;
import static org.statport.nag.LARSPreProcess.*;
import static org.statport.nag.OptionLOO.Nag_WantLOO;
import static org.statport.nag.OrderType.Nag_RowMajor;
import static org.statport.nag.PredictError.Nag_GCV;
import static org.statport.nag.ScalePredictor.Nag_PredStdScale;

import java.util.List;
import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.imsl.Imsls;
import org.statport.nag.G02;
import org.statport.nag.NagError;

/** Ridge, the lasso and partial least squares, for {@link Growth}. */
final class ShrinkageJobs {
    private static final String TALL = "rows=2000 columns=20";
    private static final int FACTORS = 3;

    private ShrinkageJobs() {}

    static List<Job> sweep() {
        return List.of(Job.of("`g02kac`, ridge", TALL, powers(1, 2), s -> ridge(s[0], s[1])),
                Job.of("`g02mac`, lasso", TALL, powers(1, 2), s -> lasso(s[0], s[1])),
                Job.of("`g02mac`, lasso, wide", "rows=20 columns=500", powers(2, 1), s -> lasso(s[0], s[1])),
                Job.of("`g02lac`, 3 factors", TALL, powers(1, 1), s -> factors(s[0], s[1])),
                Job.of("`plsRegression`, 3 components, jackknife", "rows=1000 columns=5", powers(1, 2),
                        s -> jackknife(s[0], s[1])));
    }

    private static int[] ones(int count) {
        return IntStream.range(0, count).map(j -> 1).toArray();
    }

    private static Runnable ridge(int n, int m) {
        Problem problem = Problem.of(n, m);
        return () -> G02.g02kac(Nag_RowMajor, n, m, problem.x(), m, ones(m), m, 0, problem.y(), Ref.of(0.5), Nag_GCV,
                Ref.of(50), 1e-6, new Ref<>(), Nag_EstimatesOrig, new double[m + 1], new double[m], new double[n],
                new Ref<>(), new Ref<>(), Nag_WantLOO, new double[5], new NagError());
    }

    private static Runnable lasso(int n, int m) {
        Problem problem = Problem.of(n, m);
        double[] byColumns = IntStream.range(0, n * m).mapToDouble(k -> problem.x()[k % n * m + k / n]).toArray();
        int steps = 5 * Math.min(n, m);
        double[] b = new double[m * (steps + 2)];
        return () -> G02.g02mac(Nag_LARS_LASSO, Nag_LARS_CenteredNormalized, Nag_LARS_Centered, n, m, byColumns, n,
                null, problem.y(), steps, new Ref<>(), new Ref<>(), b, m, new double[6 * (steps + 1)], null, 0,
                new NagError());
    }

    private static Runnable factors(int n, int m) {
        Problem problem = Problem.of(n, m);
        int k = FACTORS;
        double[] residuals = new double[n * m];
        return () -> G02.g02lac(Nag_RowMajor, n, m, problem.x(), m, ones(m), m, 1, problem.y(), 1, new double[m],
                new double[1], Nag_PredStdScale, new double[m], new double[1], k, residuals, m, new double[n], 1,
                new double[m * k], k, new double[m * k], k, new double[n * k], k, new double[k], k, new double[n * k],
                k, new double[k], new double[k], 1, null);
    }

    private static Runnable jackknife(int n, int m) {
        Problem problem = Problem.of(n, m);
        return () -> Imsls.plsRegression(n, 1, problem.y(), n, m, problem.x(), IMSLS_N_COMPONENTS, FACTORS,
                IMSLS_CROSS_VALIDATION, 0, IMSLS_STD_ERRORS, new Ref<>());
    }
}
