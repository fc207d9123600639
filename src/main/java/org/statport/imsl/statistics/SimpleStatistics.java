package org.statport.imsl.statistics;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.imsl.call.ImslCall.fatal;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.distribution.Normal;
import org.statport.engine.summary.MeanEstimate;
import org.statport.engine.summary.Sample;
import org.statport.engine.summary.Summary;
import org.statport.engine.summary.VarianceEstimate;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.call.Library;

/** {@code imsls_f_simple_statistics}. */
public final class SimpleStatistics {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "simple_statistics", "int n_observations, int n_variables, float x[]", SimpleStatistics::run)
            .tag(IMSLS_CONFIDENCE_MEANS, "float confidence_means")
            .tag(IMSLS_CONFIDENCE_VARIANCES, "float confidence_variances")
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .tag(IMSLS_STAT_COL_DIM, "int stat_col_dim")
            .exclusive(IMSLS_MEDIAN, IMSLS_MEDIAN_AND_SCALE)
            .with(Variables::weightTags)
            .tag(IMSLS_IDO, "int ido")
            .exclusive(IMSLS_MISSING_LISTWISE, IMSLS_MISSING_ELEMENTWISE)
            .checkedBy(FIGURES, R)
            .assuming("Weights", "Blocks", "Simple statistics");

    private static final int ONLY_BLOCK = 0;
    private static final int FIRST_BLOCK = 1;
    private static final int LAST_BLOCK = 3;
    /** The first row after the usual ones. */
    private static final int MEDIAN = 14;

    /** C Stat's alone: C Math has no blocks. */
    private static final ThreadLocal<@Nullable List<Summary>> OPEN_ANALYSIS = new ThreadLocal<>();

    private SimpleStatistics() {}

    private static void run(ImslCall call) {
        int ido = call.within("ido", ONLY_BLOCK, LAST_BLOCK, ONLY_BLOCK);
        int robustRows = call.has(IMSLS_MEDIAN_AND_SCALE) ? 3 : call.has(IMSLS_MEDIAN) ? 1 : 0;
        if (ido != ONLY_BLOCK && robustRows > 0) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, "a median needs all rows at once: ido must be 0.");
        }
        Observations data = Variables.read(call, "n_observations", ido == ONLY_BLOCK ? 1 : 0);
        Matrix x = data.regressors();
        int stride = call.atLeast("stat_col_dim", x.columns(), "n_variables");
        double meanMiss = Variables.miss(call, "confidence_means");
        double varianceMiss = Variables.miss(call, "confidence_variances");
        List<Summary> earlier = call.library() == Library.C_STAT ? earlierBlocks(ido, x.columns()) : null;

        boolean elementwise = call.has(IMSLS_MISSING_ELEMENTWISE);
        boolean[] kept = new boolean[x.rows()];
        int incomplete = 0;
        for (int i = 0; i < kept.length; i++) {
            boolean weighable = !Double.isNaN(data.weight(i));
            boolean complete = weighable && !x.hasNaN(i);
            kept[i] = data.frequency(i) > 0 && (elementwise ? weighable : complete);
            incomplete += complete || data.frequency(i) == 0 ? 0 : 1;
        }
        double[][] table = new double[MEDIAN + robustRows][x.columns()];
        List<Summary> summaries = new ArrayList<>();
        for (int j = 0; j < x.columns(); j++) {
            Matrix column = x.select(j);
            Sample sample = Sample.of(column, data.weights(), data.frequencies(),
                    i -> kept[i] && !Double.isNaN(column.get(i, 0)));
            Summary summary = earlier == null ? Summary.of(sample) : earlier.get(j).plus(Summary.of(sample));
            summaries.add(summary);
            double[] statistics = statistics(summary, meanMiss, varianceMiss);
            double[] robust = robust(sample, robustRows);
            for (int row = 0; row < table.length; row++) {
                table[row][j] = row < MEDIAN ? statistics[row] : robust[row - MEDIAN];
            }
            if (ido == ONLY_BLOCK || ido == LAST_BLOCK) {
                judge(call, j, summary);
            }
        }
        if (incomplete > 0) {
            call.warn(elementwise ? IMSLS_VAR_IN_X_CONTAINED_NAN : IMSLS_ROW_OF_X_CONTAINED_NAN, "NaN is in "
                    + incomplete + " of the rows; " + (elementwise ? "those values" : "those rows") + " are left out.");
        }
        call.returnsRows(table, stride);
        if (ido != ONLY_BLOCK) {
            call.onSuccess(() -> OPEN_ANALYSIS.set(ido == LAST_BLOCK ? null : summaries));
        }
    }

    private static @Nullable List<Summary> earlierBlocks(int ido, int variables) {
        List<Summary> open = OPEN_ANALYSIS.get();
        if (ido > FIRST_BLOCK && open == null) {
            throw fatal(IMSLS_BAD_IDO_6, "ido is " + ido + "; a call with ido 1 must come first, on the same thread.");
        }
        if (ido <= FIRST_BLOCK && open != null) {
            throw fatal(IMSLS_BAD_IDO_7, "ido is " + ido
                    + "; this thread's open analysis must first end with ido 3 (n_observations may be 0).");
        }
        if (open != null && open.size() != variables) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, BadArgument.message("n_variables", variables,
                    "be that of the earlier blocks, which is " + open.size()));
        }
        return open;
    }

    private static double[] statistics(Summary summary, double meanMiss, double varianceMiss) {
        double n = summary.count();
        VarianceEstimate spread = VarianceEstimate.of(summary);
        double[] meanLimits = MeanEstimate.of(summary).limits(meanMiss);
        double[] varianceLimits = spread.limits(varianceMiss);
        double minimum = n > 0 ? summary.minimum() : Double.NaN;
        double maximum = n > 0 ? summary.maximum() : Double.NaN;
        double variation = spread.deviation() / summary.mean();
        return new double[]{summary.mean(), spread.variance(), spread.deviation(), summary.skewness(n),
            summary.excessKurtosis(n), minimum, maximum, maximum - minimum, Double.isFinite(variation) ? variation : 0,
            n, meanLimits[0], meanLimits[1], varianceLimits[0], varianceLimits[1]};
    }

    private static double[] robust(Sample sample, int rows) {
        double median = rows > 0 ? sample.median() : Double.NaN;
        double distance = rows > 1 ? sample.medianDistance(median) : Double.NaN;
        return new double[]{median, distance, distance / Normal.quantile(0.75)};
    }

    private static void judge(ImslCall call, int j, Summary summary) {
        String variable = "column " + j + " of x";
        if (summary.count() <= 1 || summary.weight() == 0) {
            call.warn(IMSLS_LESS_THAN_TWO_VALID_OBS,
                    variable + " has fewer than two values, or none with weight, so its variance is NaN.");
        } else if (summary.isConstant()) {
            call.warn(IMSLS_CONSTANT_OBSERVATIONS, variable + " is constant, so its skewness and kurtosis are NaN.");
        } else if (call.precision().round(VarianceEstimate.of(summary).variance()) == 0) {
            call.warn(IMSLS_VARIANCE_UNDERFLOW, "the variance of " + variable + " underflows, and is given as 0.");
        }
    }
}
