package org.statport.imsl.anova;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.statport.call.Inputs;
import org.statport.engine.anova.Groups;
import org.statport.engine.anova.ParallelSlopes;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;
import org.statport.imsl.call.AnovaLayout;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.regression.Regression;

/** {@code imsls_f_ancovar}. */
public final class Ancovar {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "ancovar", "int ngroup, int ncov, int ni[], float y[], float x[]", Ancovar::run)
            .tag(IMSLS_N_MISSING, "int *n_missing")
            .output(IMSLS_ADJ_ANOVA, "float **adj_anova")
            .output(IMSLS_PARALLEL_TESTS, "float **parallel_tests")
            .output(IMSLS_XYMEAN, "float **xymean")
            .output(IMSLS_COEF, "float **coef")
            .output(IMSLS_COEF_TABLES, "float **coef_tables")
            .output(IMSLS_REG_ANOVA, "float **reg_anova")
            .output(IMSLS_R_MATRIX, "float **r_matrix")
            .output(IMSLS_COV_MEANS, "float **cov_means")
            .output(IMSLS_COV_COEF, "float **cov_coef")
            .checkedBy(FIGURES, R)
            .assuming("ANOVA table", "Rank", "Analysis of covariance");

    private Ancovar() {}

    private static void run(ImslCall call) {
        ParallelSlopes model = fit(call);
        int groups = model.responses().counts().length;
        int covariates = model.covariateMeans().length;
        int[] dropped = IntStream.range(0, covariates).filter(model::isDropped).limit(20).toArray();
        if (dropped.length > 0) {
            call.warn(IMSLS_RANK_DEFICIENT, "some covariates depend on the groups and the earlier covariates. Their "
                    + "slopes are set to 0, first in the columns " + Arrays.toString(dropped) + ".");
        }
        call.returnsArray(AnovaLayout.of(model.anova(), model.responses().grandMean()));
        call.put("adj_anova", () -> {
            AnovaTable first = model.groupsAfterCovariates();
            AnovaTable second = model.covariatesAfterGroups();
            return new double[]{first.modelDf(), second.modelDf(), first.modelSquares(), second.modelSquares(),
                first.f(), second.f(), first.pValue(), second.pValue()};
        });
        call.put("xymean", () -> means(model));
        call.put("coef", () -> tTests(model.coefficients(), model.standardErrors(), model.anova().errorDf()));
        if (isSquareWanted(call, "r_matrix", groups + covariates)) {
            call.put("r_matrix", model.triangle());
        }
        if (isSquareWanted(call, "cov_means", groups)) {
            call.put("cov_means", model.adjustedMeanCovariances());
        }
        if (isSquareWanted(call, "cov_coef", groups + covariates)) {
            call.put("cov_coef", model.coefficientCovariances());
        }
        if (Stream.of("parallel_tests", "coef_tables", "reg_anova").anyMatch(call::has)) {
            putSeparateFits(call, model);
        }
    }

    /** Refuses a size that is too large before the matrix is formed. */
    private static boolean isSquareWanted(ImslCall call, String name, long order) {
        return call.has(name) && Inputs.length("the size of " + call.label(name), order * order) > 0;
    }

    private static ParallelSlopes fit(ImslCall call) {
        int[] sizes = call.counts("ni", call.rows("ngroup", "ni", 1), 1);
        Matrix y = call.responses("ngroup", "the sum of ni", IntStream.of(sizes).asLongStream().sum());
        call.requireSameLength("ngroup", "y", "x");
        int covariates = call.within("ncov", 1, Integer.MAX_VALUE, call.has("ncov") ? 0 : call.columnsOf("x"));
        Regression.requireFactorFits(covariates, 1);
        double[][] x = call.matrix("x", y.rows(), covariates, covariates).toRows();
        int[] present = IntStream.range(0, x.length).filter(i -> isComplete(x[i], y.get(i, 0), i)).toArray();
        int[] groupOf = Groups.ofRuns(sizes);
        int[] counts = new int[sizes.length];
        IntStream.of(present).forEach(i -> counts[groupOf[i]]++);
        for (int g = 0; g < counts.length; g++) {
            if (counts[g] == 0) {
                throw ImslCall.fatal(IMSLS_ALL_OBSERVATIONS_MISSING,
                        "every case of group " + (g + 1) + " holds NaN; one at least must be usable.");
            }
        }
        call.putValue("n_missing", x.length - present.length);
        return new ParallelSlopes(IntStream.of(present).mapToObj(i -> x[i]).toArray(double[][]::new),
                IntStream.of(present).mapToDouble(i -> y.get(i, 0)).toArray(), counts, call.defaultTolerance());
    }

    private static boolean isComplete(double[] covariates, double response, int row) {
        if (Double.isInfinite(response) || DoubleStream.of(covariates).anyMatch(Double::isInfinite)) {
            throw new InfiniteValueException(row);
        }
        return !Double.isNaN(response) && DoubleStream.of(covariates).noneMatch(Double::isNaN);
    }

    private static double[] means(ParallelSlopes model) {
        int[] counts = model.responses().counts();
        double[] means = model.responses().means();
        double[] adjusted = model.adjustedMeans();
        double grandMean = model.responses().grandMean();
        return IntStream.rangeClosed(0, counts.length)
                .mapToObj(g -> g < counts.length ? meansRow(counts[g], model.covariateMeans(g), means[g], adjusted[g])
                        : meansRow(IntStream.of(counts).sum(), model.covariateMeans(), grandMean, grandMean))
                .flatMapToDouble(row -> row)
                .toArray();
    }

    private static DoubleStream meansRow(int count, double[] covariates, double mean, double adjusted) {
        return Stream.of(new double[]{count}, covariates, new double[]{mean, adjusted})
                .flatMapToDouble(DoubleStream::of);
    }

    private static double[] tTests(double[] estimates, double[] errors, double df) {
        return IntStream.range(0, estimates.length)
                .mapToObj(j -> AnovaLayout.tTest(estimates[j], errors[j], df))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    private static void putSeparateFits(ImslCall call, ParallelSlopes model) {
        List<LinearFit> fits = model.separateFits();
        IntStream.range(0, fits.size())
                .filter(g -> fits.get(g).rank() < fits.get(g).parameters())
                .findFirst()
                .ifPresent(g -> call.warn(IMSLS_RANK_DEFICIENT, "the covariates are dependent within group " + (g + 1)
                        + ", so some slopes of its own regression are set to 0."));
        AnovaTable test = model.parallelism(fits);
        call.put("parallel_tests",
                new double[]{test.modelDf(), test.errorDf(), model.anova().errorDf(), test.modelSquares(),
                    test.errorSquares(), model.anova().errorSquares(), test.modelMeanSquare(), test.errorMeanSquare(),
                    test.f(), test.pValue()});
        call.put("coef_tables",
                () -> fits.stream()
                        .map(fit -> tTests(fit.coefficients(0), fit.covariance(0).standardErrors(), fit.errorDf()))
                        .flatMapToDouble(DoubleStream::of)
                        .toArray());
        call.put("reg_anova",
                () -> fits.stream().map(fit -> AnovaLayout.of(fit, 0)).flatMapToDouble(DoubleStream::of).toArray());
    }
}
