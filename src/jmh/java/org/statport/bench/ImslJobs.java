package org.statport.bench;

import static org.statport.bench.Job.powers;
import static org.statport.bench.Problem.noise;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsException;
import org.statport.imsl.PolyRegressionInfo;
import org.statport.imsl.RegressionAccumulator;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.Tag;

/** IMSL's regression routines, for {@link Growth}. */
final class ImslJobs {
    private static final String TALL = "rows=2000 columns=20";

    private ImslJobs() {}

    static List<Job> sweep() {
        return List.of(
                Job.of("`regression`", TALL + " responses=2", s -> s[0] * Math.pow(s[1] + s[2], 2),
                        s -> fit(s[0], s[1], s[2])),
                Job.of("`regression`, wide", "rows=10 columns=200", powers(2, 1), s -> fit(s[0], s[1], 1)),
                Job.of("`RegressionAccumulator`, by rows", TALL, powers(1, 2), ImslJobs::accumulate),
                Job.of("`regressionSummary`", "columns=40", powers(3), ImslJobs::summary),
                Job.of("`regressionPrediction`", TALL, powers(1, 2), ImslJobs::prediction),
                Job.of("`hypothesisPartial`, `Scph`, `Test`", "columns=40 responses=4", s -> Math.pow(s[0] + s[1], 3),
                        ImslJobs::hypothesis),
                Job.of("`regressionSelection`, up to 2", "rows=2000 candidates=30", powers(1, 2),
                        s -> select(s[0], s[1], 2)),
                Job.of("`regressionSelection`, 12 candidates", "saved=10 best=2", powers(1, 1), ImslJobs::selectMany),
                Job.of("`regressionStepwise`, forward", "rows=1000 candidates=50", ImslJobs::stepwiseNeed,
                        s -> stepwise(s, IMSLS_STEPWISE)),
                Job.of("`regressionStepwise`, backward", "rows=1000 candidates=50", ImslJobs::stepwiseNeed,
                        s -> stepwise(s, IMSLS_BACKWARD)),
                Job.of("`polyRegression`", "rows=2000 degrees=3", powers(1, 2), ImslJobs::polynomial),
                Job.of("`polyPrediction`", "rows=2000 degrees=3", powers(1, 2), ImslJobs::polynomialPrediction),
                Job.of("`regressorsForGlm`", "rows=2000 factors=3 levels=5", powers(1, 1, 1), ImslJobs::regressors));
    }

    static List<Job> large() {
        return List.of(Job.of("`regression`", "rows=50 columns=3000", powers(), s -> fit(s[0], s[1], 1)),
                Job.of("`regressionSelection`, noise", "rows=500 candidates=40", powers(),
                        s -> select(s[0], s[1], s[1])),
                Job.of("`regressionSelection`, noise, up to 3", "rows=500 candidates=200", powers(),
                        s -> select(s[0], s[1], 3)),
                Job.of("`regressionSelection`, noise: refused", "rows=500 candidates=60", powers(), ImslJobs::refusal),
                Job.of("`regressionSelection`, noise: refused", "rows=500 candidates=200", powers(),
                        ImslJobs::refusal));
    }

    private static Runnable fit(int rows, int columns, int responses) {
        double[] x = Problem.of(rows, columns).x();
        double[] y = noise(rows * responses);
        return () -> regression(rows, columns, x, y, IMSLS_N_DEPENDENT, responses, IMSLS_ANOVA_TABLE, new Ref<>(),
                IMSLS_RESIDUAL, new Ref<>());
    }

    private static RegressionInfo info(int columns, int responses) {
        int rows = 2 * (columns + responses);
        Ref<RegressionInfo> info = new Ref<>();
        regression(rows, columns, Problem.of(rows, columns).x(), noise(rows * responses), IMSLS_N_DEPENDENT, responses,
                IMSLS_REGRESSION_INFO, info);
        return info.get();
    }

    private static Runnable accumulate(int[] s) {
        Problem problem = Problem.of(s[0], s[1]);
        double[][] rows = problem.regressorRows();
        return () -> {
            RegressionAccumulator sums = new RegressionAccumulator(s[1], 1);
            IntStream.range(0, s[0]).forEach(i -> sums.addRow(rows[i], problem.y()[i]));
            sums.finish();
        };
    }

    private static Runnable summary(int[] s) {
        RegressionInfo info = info(s[0], 1);
        return () -> regressionSummary(info, IMSLS_COEF_T_TESTS, new Ref<>(), IMSLS_COEF_VIF, new Ref<>(),
                IMSLS_COEF_COVARIANCES, new Ref<>(), IMSLS_SQSS, new Ref<>());
    }

    private static Runnable prediction(int[] s) {
        Problem problem = Problem.of(s[0], s[1]);
        Ref<RegressionInfo> info = new Ref<>();
        regression(s[0], s[1], problem.x(), problem.y(), IMSLS_REGRESSION_INFO, info);
        return () -> regressionPrediction(info.get(), s[0], problem.x(), IMSLS_Y, problem.y(), IMSLS_SCHEFFE_CI,
                new Ref<>(), new Ref<>(), IMSLS_COOKSD, new Ref<>());
    }

    /** The hypothesis has a row for every second column. */
    private static Runnable hypothesis(int[] s) {
        RegressionInfo info = info(s[0], s[1]);
        int rows = s[0] / 2;
        double[] h = noise(rows * (s[0] + 1));
        return () -> {
            Ref<Double> df = new Ref<>();
            hypothesisPartial(info, rows, h, IMSLS_H_MATRIX, new Ref<>());
            double[] sums = hypothesisScph(info, rows, h, df);
            hypothesisTest(info, df.get(), sums, IMSLS_ROY_MAX_ROOT, new Ref<>(), new Ref<>());
        };
    }

    private static Runnable select(int rows, int candidates, int largest) {
        double[] x = Problem.of(rows, candidates).x();
        double[] y = noise(rows);
        return () -> regressionSelection(rows, candidates, x, y, IMSLS_NO_PRINT, IMSLS_R_SQUARED, largest);
    }

    private static Runnable selectMany(int[] s) {
        Problem problem = Problem.of(100, 12);
        return () -> regressionSelection(100, 12, problem.x(), problem.y(), IMSLS_NO_PRINT, IMSLS_MAX_N_GOOD_SAVED,
                s[0], IMSLS_MAX_N_BEST, s[1]);
    }

    private static Runnable refusal(int[] s) {
        Runnable search = select(s[0], s[1], s[1]);
        return () -> {
            try {
                search.run();
            } catch (ImslsException e) {
                if (e.code() == ImslsCode.IMSLS_SEARCH_TOO_LONG) {
                    return;
                }
                throw e;
            }
            throw new IllegalStateException("The search was not refused.");
        };
    }

    private static double stepwiseNeed(int[] s) {
        return (s[0] + s[1]) * Math.pow(s[1], 2);
    }

    /** Nearly every candidate takes a step: in, where they all matter, and out, where none does. */
    private static Runnable stepwise(int[] s, Tag direction) {
        Problem problem = Problem.of(s[0], s[1]);
        double[] y = direction == IMSLS_BACKWARD ? noise(s[0]) : problem.y();
        return () -> regressionStepwise(s[0], s[1], problem.x(), y, direction, IMSLS_COEF_T_TESTS, new Ref<>());
    }

    private static double[] uniform(int count) {
        return new SplittableRandom(3).doubles(count, -1, 1).toArray();
    }

    private static Runnable polynomial(int[] s) {
        double[] x = uniform(s[0]);
        double[] y = noise(s[0]);
        return () -> polyRegression(s[0], x, y, s[1], IMSLS_SSQ_LOF, new Ref<>(), IMSLS_RESIDUAL, new Ref<>());
    }

    private static Runnable polynomialPrediction(int[] s) {
        double[] x = uniform(s[0]);
        double[] y = noise(s[0]);
        Ref<PolyRegressionInfo> info = new Ref<>();
        polyRegression(s[0], x, y, s[1], IMSLS_POLY_REGRESSION_INFO, info);
        return () -> polyPrediction(info.get(), s[0], x, IMSLS_Y, y, IMSLS_COOKSD, new Ref<>());
    }

    private static Runnable regressors(int[] s) {
        double[] x = Arrays.stream(uniform(s[0] * s[1])).map(u -> Math.floor((u + 1) / 2 * s[2])).toArray();
        return () -> regressorsForGlm(s[0], x, s[1], 0, IMSLS_REGRESSORS, new Ref<>());
    }
}
