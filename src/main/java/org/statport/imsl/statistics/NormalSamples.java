package org.statport.imsl.statistics;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import org.statport.call.BadArgument;
import org.statport.engine.data.Matrix;
import org.statport.engine.summary.MeanEstimate;
import org.statport.engine.summary.Sample;
import org.statport.engine.summary.Summary;
import org.statport.engine.summary.VarianceEstimate;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_normal_one_sample} and {@code imsls_f_normal_two_sample}. */
public final class NormalSamples {
    public static final ImslRoutine ONE = ImslRoutine
            .of("float", "normal_one_sample", "int n_observations, float x[]", NormalSamples::one)
            .with(NormalSamples::sharedTags)
            .tag(IMSLS_CI_MEAN, "float *lower_limit, float *upper_limit")
            .tag(IMSLS_CI_VARIANCE, "float *lower_variance, float *upper_variance")
            .tag(IMSLS_STD_DEV, "float *std_dev")
            .tag(IMSLS_T_TEST, "int *df, float *t, float *p_value")
            .checkedBy(FIGURES, R)
            .assuming("Normal samples");
    public static final ImslRoutine TWO = ImslRoutine
            .of("float", "normal_two_sample", "int n1_observations, float x1[], int n2_observations, float x2[]",
                    NormalSamples::two)
            .with(NormalSamples::sharedTags)
            .tag(IMSLS_MEANS, "float *x1_mean, float *x2_mean")
            .tag(IMSLS_STD_DEVS, "float *x1_std_dev, float *x2_std_dev")
            .tag(IMSLS_CI_DIFF_FOR_EQUAL_VARS, "float *lower_limit, float *upper_limit")
            .tag(IMSLS_CI_DIFF_FOR_UNEQUAL_VARS, "float *lower_unequal, float *upper_unequal")
            .tag(IMSLS_T_TEST_FOR_EQUAL_VARS, "int *df, float *t, float *p_value")
            .tag(IMSLS_T_TEST_FOR_UNEQUAL_VARS, "float *df_unequal, float *t_unequal, float *p_unequal")
            .tag(IMSLS_POOLED_VARIANCE, "float *pooled_variance")
            .tag(IMSLS_CI_COMMON_VARIANCE, "float *lower_variance, float *upper_variance")
            .tag(IMSLS_CI_RATIO_VARIANCES, "float *lower_ratio, float *upper_ratio")
            .tag(IMSLS_F_TEST, "int *df_numerator, int *df_denominator, float *F, float *p_F")
            .tag(IMSLS_INTERMEDIATE_RESULTS, "float stats[]")
            .tag(IMSLS_FINAL_RESULTS, "float final_stats[]")
            .tag(IMSLS_UNION, "float stats1[], float stats2[]")
            .checkedBy(R)
            .assuming("Normal samples");

    /** The length of an array of results, and where its pairs start: one element for each sample. */
    private static final int RESULTS = 25;
    private static final int MEANS = 0;
    private static final int VARIANCES = 2;
    private static final int COUNTS = 4;
    private static final int MISSING = 23;

    /** One sample, perhaps gathered over several calls. */
    private record Part(Summary summary, double missing) {
        Part plus(Part other) {
            return new Part(summary.plus(other.summary), missing + other.missing);
        }
    }

    private NormalSamples() {}

    private static ImslRoutine sharedTags(ImslRoutine routine) {
        return routine.tag(IMSLS_CONFIDENCE_MEAN, "float confidence_mean")
                .tag(IMSLS_CONFIDENCE_VARIANCE, "float confidence_variance")
                .tag(IMSLS_T_TEST_NULL, "float mean_hypothesis_value")
                .tag(IMSLS_CHI_SQUARED_TEST, "int *df_chi_squared, float *chi_squared, float *p_chi_squared")
                .tag(IMSLS_CHI_SQUARED_TEST_NULL, "float variance_hypothesis_value");
    }

    private static void one(ImslCall call) {
        Summary sample = part(call, "n_observations", "x", 1).summary;
        requireValues(sample, "x");
        VarianceEstimate variance = VarianceEstimate.of(sample);
        MeanEstimate mean = MeanEstimate.of(sample);
        putInference(call, mean, variance, sample.meanLess(nullMean(call)));
        call.putReal("std_dev", variance.deviation());
        if (sample.count() < 2 && (call.has("std_dev") || call.has("t") || call.has("lower_limit")
                || call.has("lower_variance") || call.has("chi_squared"))) {
            call.warn(IMSLS_LESS_THAN_TWO_VALID_OBS, "x has one value, so all but its mean is NaN.");
        } else if (sample.isConstant() && call.has("t")) {
            call.warn(IMSLS_CONSTANT_OBSERVATIONS, "x is constant, so t is infinite or NaN.");
        }
        call.returns(call.precision().box(mean.value()));
    }

    private static void two(ImslCall call) {
        Part first = gathered(call, 0, "n1_observations", "x1");
        Part second = gathered(call, 1, "n2_observations", "x2");
        Summary a = first.summary;
        Summary b = second.summary;
        if (!call.has("stats")) {
            requireValues(a, "x1");
            requireValues(b, "x2");
            judge(call, a, b);
        }
        VarianceEstimate pooled = VarianceEstimate.pooled(a, b);
        MeanEstimate equal = MeanEstimate.pooledDifference(a, b);
        putInference(call, equal, pooled, equal.value() - nullMean(call));
        call.putReal("pooled_variance", pooled.variance());
        putPair(call, "x1_mean", "x2_mean", a.mean(), b.mean());
        putPair(call, "x1_std_dev", "x2_std_dev", a.deviation(a.count() - 1), b.deviation(b.count() - 1));
        if (call.has("stats") || call.has("final_stats") || call.has("t_unequal") || call.has("lower_unequal")
                || call.has("F") || call.has("lower_ratio")) {
            putComparisons(call, first, second, equal, pooled);
        }
        call.returns(call.precision().box(equal.value()));
    }

    /** What does not take the variances to be equal, and the arrays of all results. */
    private static void putComparisons(ImslCall call, Part first, Part second, MeanEstimate equal,
            VarianceEstimate pooled) {
        Summary a = first.summary;
        Summary b = second.summary;
        double meanMiss = Variables.miss(call, "confidence_mean");
        double varianceMiss = Variables.miss(call, "confidence_variance");
        double mu = nullMean(call);
        MeanEstimate unequal = MeanEstimate.unpooledDifference(a, b);
        double[] unequalLimits = unequal.limits(meanMiss);
        putPair(call, "lower_unequal", "upper_unequal", unequalLimits);
        call.putReal("df_unequal", unequal.df());
        putPair(call, "t_unequal", "p_unequal", unequal.t(mu), unequal.pValue(mu));

        VarianceEstimate ofA = VarianceEstimate.of(a);
        VarianceEstimate ofB = VarianceEstimate.of(b);
        double[] ratioLimits = ofA.ratioLimits(ofB, varianceMiss);
        putPair(call, "lower_ratio", "upper_ratio", ratioLimits);
        boolean swapped = ofB.deviation() > ofA.deviation();
        VarianceEstimate larger = swapped ? ofB : ofA;
        VarianceEstimate smaller = swapped ? ofA : ofB;
        putDf(call, "df_numerator", larger.df());
        putDf(call, "df_denominator", smaller.df());
        putPair(call, "F", "p_F", larger.ratioTo(smaller), larger.ratioPValue(smaller));

        if (call.has("stats") || call.has("final_stats")) {
            double[] equalLimits = equal.limits(meanMiss);
            double[] pooledLimits = pooled.limits(varianceMiss);
            double[] results = {a.mean(), b.mean(), ofA.variance(), ofB.variance(), a.count(), b.count(),
                pooled.variance(), equal.t(mu), equal.pValue(mu), equal.df(), equalLimits[0], equalLimits[1],
                pooledLimits[0], pooledLimits[1], unequal.t(mu), unequal.pValue(mu), unequal.df(), unequalLimits[0],
                unequalLimits[1], larger.ratioTo(smaller), larger.ratioPValue(smaller), ratioLimits[0], ratioLimits[1],
                first.missing, second.missing};
            call.put("stats", results);
            call.put("final_stats", results);
        }
    }

    private static void judge(ImslCall call, Summary a, Summary b) {
        boolean separate = call.has("t_unequal") || call.has("lower_unequal") || call.has("F")
                || call.has("lower_ratio") || call.has("x1_std_dev") || call.has("final_stats");
        boolean pooled = call.has("t") || call.has("lower_limit") || call.has("pooled_variance")
                || call.has("lower_variance") || call.has("chi_squared");
        if ((separate && Math.min(a.count(), b.count()) < 2) || (pooled && a.count() + b.count() < 3)) {
            call.warn(IMSLS_LESS_THAN_TWO_VALID_OBS,
                    (a.count() < 2 ? "x1" : "x2") + " has one value, so what needs its variance is NaN.");
        }
        boolean ratio = call.has("F") || call.has("lower_ratio") || call.has("final_stats");
        boolean t = call.has("t") || call.has("t_unequal") || call.has("lower_unequal");
        if (ratio ? a.isConstant() || b.isConstant() : t && a.isConstant() && b.isConstant()) {
            call.warn(IMSLS_CONSTANT_OBSERVATIONS, (a.isConstant() ? "x1" : "x2")
                    + " is constant, so what divides by its variance is infinite or NaN.");
        }
    }

    /** The outputs that both routines have. The excess is that of the mean over its value under the hypothesis. */
    private static void putInference(ImslCall call, MeanEstimate mean, VarianceEstimate variance, double excess) {
        double meanMiss = Variables.miss(call, "confidence_mean");
        double varianceMiss = Variables.miss(call, "confidence_variance");
        double nullVariance = call.has("variance_hypothesis_value") ? call.positive("variance_hypothesis_value") : 1;
        if (call.has("lower_limit")) {
            putPair(call, "lower_limit", "upper_limit", mean.limits(meanMiss));
        }
        if (call.has("lower_variance")) {
            putPair(call, "lower_variance", "upper_variance", variance.limits(varianceMiss));
        }
        if (call.has("t")) {
            MeanEstimate shifted = new MeanEstimate(excess, mean.standardError(), mean.df());
            putDf(call, "df", mean.df());
            putPair(call, "t", "p_value", shifted.t(0), shifted.pValue(0));
        }
        if (call.has("chi_squared")) {
            putDf(call, "df_chi_squared", variance.df());
            putPair(call, "chi_squared", "p_chi_squared", variance.chiSquared(nullVariance),
                    variance.upperTail(nullVariance));
        }
    }

    private static double nullMean(ImslCall call) {
        double value = call.real("mean_hypothesis_value", 0);
        if (!Double.isFinite(value)) {
            throw call.outOfRange("mean_hypothesis_value", value, "be finite");
        }
        return value;
    }

    private static void putPair(ImslCall call, String first, String second, double... values) {
        call.putReal(first, values[0]);
        call.putReal(second, values[1]);
    }

    private static void putDf(ImslCall call, String name, double df) {
        if (call.has(name) && df > Integer.MAX_VALUE) {
            throw ImslCall.terminal(IMSLS_SIZE_OVERFLOW, BadArgument.message(call.label(name), df, "fit in an int"));
        }
        call.putValue(name, (int) Math.max(0, df));
    }

    private static void requireValues(Summary sample, String name) {
        if (sample.count() == 0) {
            throw ImslCall.fatal(IMSLS_ALL_OBSERVATIONS_MISSING, name + " has no value but NaN; it must have one.");
        }
    }

    private static Part part(ImslCall call, String count, String name, int fewest) {
        Matrix x = call.column(name, call.rows(count, name, fewest));
        Sample sample = Sample.of(x, null, null, i -> !Double.isNaN(x.get(i, 0)));
        return new Part(Summary.of(sample), x.rows() - sample.size());
    }

    /** A sample's values in this call, with those that earlier results stand for. */
    private static Part gathered(ImslCall call, int sample, String count, String name) {
        Part own = part(call, count, name, call.has("stats") || call.has("stats1") ? 0 : 1);
        if (call.has("stats1")) {
            return own.plus(earlier(call, "stats1", sample)).plus(earlier(call, "stats2", sample));
        }
        return call.has("stats") ? own.plus(earlier(call, "stats", sample)) : own;
    }

    private static Part earlier(ImslCall call, String name, int sample) {
        Matrix results = call.matrix(name, 1, RESULTS, RESULTS);
        double count = results.get(0, COUNTS + sample);
        double mean = count > 0 ? results.get(0, MEANS + sample) : 0;
        double variance = count > 1 ? results.get(0, VARIANCES + sample) : 0;
        double missing = results.get(0, MISSING + sample);
        if (!(count >= 0 && count == Math.rint(count) && variance >= 0 && missing >= 0
                && Double.isFinite(count + missing) && Double.isFinite(mean) && Double.isFinite(variance))) {
            throw call.outOfRange(name, "not a set of finite results",
                    "hold zeros, or what an earlier call left in it");
        }
        return new Part(
                count == 0 ? Summary.EMPTY : Summary.ofReported(count, mean, mean, mean, Math.sqrt(variance), 0, 0),
                missing);
    }
}
