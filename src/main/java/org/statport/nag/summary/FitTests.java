package org.statport.nag.summary;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.Distributions.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.List;
import java.util.stream.LongStream;
import org.statport.engine.distribution.GammaDistribution;
import org.statport.engine.summary.Classes;
import org.statport.engine.summary.KolmogorovSmirnov;
import org.statport.engine.summary.SortedValues;
import org.statport.engine.summary.Summary;
import org.statport.nag.Distributions;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.ParaEstimates;
import org.statport.nag.TestStatistics;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g08cbc} and {@code g08cgc}. */
public final class FitTests {
    public static final NagRoutine G08CBC = new NagRoutine("g08cbc nag_nonpar_test_ks_1sample nag_1_sample_ks_test", """
            Integer n, const double x[], Nag_Distributions dist, double par[], Nag_ParaEstimates estima,
            Nag_TestStatistics ntype, double *d, double *z, double *p""", FitTests::kolmogorovSmirnov)
            .checkedBy(TEXT, R)
            .assuming("g08cbc");
    public static final NagRoutine G08CGC = new NagRoutine(
            "g08cgc nag_nonpar_test_chisq nag_chi_sq_goodness_of_fit_test", """
                    Integer nclass, const Integer ifreq[], const double cint[], Nag_Distributions dist,
                    const double par[], Integer npest, const double prob[], double *chisq, double *p, Integer *ndf,
                    double eval[], double chisqi[]""", FitTests::chiSquared).checkedBy(TEXT, R).assuming("g08cgc");

    private static final List<Distributions> FOR_VALUES = List.of(Nag_Uniform, Nag_Normal, Nag_Gamma, Nag_Beta,
            Nag_Binomial, Nag_Exponential, Nag_Poisson, Nag_NegBinomial, Nag_GenPareto);
    private static final List<Distributions> FOR_CLASSES = List.of(Nag_Normal, Nag_Uniform, Nag_Exponential,
            Nag_ChiSquare, Nag_Gamma, Nag_UserProb);
    private static final int LARGEST_EXACT_SAMPLE = 100;
    private static final double SUM_TOLERANCE = Math.sqrt(Math.ulp(1.0));

    private FitTests() {}

    private static Distributions distribution(NagCall call, List<Distributions> offered) {
        Distributions dist = call.value("dist", Distributions.class);
        if (!offered.contains(dist)) {
            throw error(NE_BAD_PARAM, 2, "dist", dist, "be one of " + offered);
        }
        return dist;
    }

    private static NullDistribution supplied(NagCall call, Distributions dist, NagCode code) {
        return NullDistribution.of(dist, call.column("par", NullDistribution.parameters(dist)).toArray(), code);
    }

    private static void requireWithin(double lowest, double highest, String name, double[] values, NagCode code) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] < lowest || values[i] > highest) {
                throw error(code, 6, name + "[" + i + "]", values[i],
                        "lie within the distribution's support, from " + lowest + " to " + highest);
            }
        }
    }

    private static void kolmogorovSmirnov(NagCall call) {
        int n = call.atLeast("n", 3);
        double[] x = call.finiteVector("x", n);
        Distributions dist = distribution(call, FOR_VALUES);
        TestStatistics side = call.value("ntype", TestStatistics.class);
        NullDistribution hypothesis;
        if (call.value("estima", ParaEstimates.class) == ParaEstimates.Nag_ParaSupplied) {
            hypothesis = supplied(call, dist, NE_G08CB_PARAM);
            requireWithin(hypothesis.lowest(), hypothesis.highest(), "x", x, NE_G08CB_SAMPLE);
        } else {
            hypothesis = estimated(call, dist, x);
        }
        KolmogorovSmirnov gaps = KolmogorovSmirnov.of(SortedValues.of(x),
                value -> hypothesis.tails().beyond(value, false));
        double d = switch (side) {
            case Nag_TestStatisticsDAbs -> Math.max(gaps.above(), gaps.below());
            case Nag_TestStatisticsDPos -> gaps.above();
            case Nag_TestStatisticsDNeg -> gaps.below();
        };
        boolean both = side == TestStatistics.Nag_TestStatisticsDAbs;
        double z = d * Math.sqrt(n);
        call.putReal("d", d);
        call.putReal("z", z);
        if (n <= LARGEST_EXACT_SAMPLE) {
            call.putReal("p", Math.min(1, (both ? 2 : 1) * KolmogorovSmirnov.oneSidedTail(d, n)));
        } else {
            call.putReal("p", both ? KolmogorovSmirnov.twoSidedLimit(z) : KolmogorovSmirnov.oneSidedLimit(z));
        }
    }

    /** By the method of moments, except for the uniform distribution. Puts the estimates in par. */
    private static NullDistribution estimated(NagCall call, Distributions dist, double[] x) {
        double trials = dist == Nag_Binomial || dist == Nag_NegBinomial ? call.column("par", 1).get(0, 0) : 0;
        if (dist != Nag_Uniform && dist != Nag_Normal) {
            // The support is that of any member of the family with these trials.
            double[] member = {dist == Nag_Binomial || dist == Nag_NegBinomial ? trials : 1, 0.5};
            NullDistribution family = NullDistribution.of(dist, member, NE_G08CB_PARAM);
            requireWithin(family.lowest(), family.highest(), "x", x, NE_G08CB_SAMPLE);
        }
        Summary summary = Summary.of(x);
        double mean = summary.mean();
        double deviation = summary.deviation(x.length - 1);
        double ratio = mean / deviation * (mean / deviation);
        double size = mean / deviation * ((1 - mean) / deviation) - 1;
        double[] par = switch (dist) {
            case Nag_Uniform -> new double[]{summary.minimum(), summary.maximum()};
            case Nag_Normal -> new double[]{mean, summary.variance(x.length - 1)};
            case Nag_Gamma -> new double[]{ratio, mean / ratio};
            case Nag_Beta -> new double[]{mean * size, (1 - mean) * size};
            case Nag_Binomial -> new double[]{trials, mean / trials};
            case Nag_NegBinomial -> new double[]{trials, mean / (mean + trials)};
            case Nag_GenPareto -> new double[]{(1 - ratio) / 2, mean * (1 + ratio) / 2};
            case Nag_Exponential -> new double[]{1 / mean};
            default -> new double[]{mean};
        };
        call.put("par", par);
        try {
            return NullDistribution.of(dist, par, NE_G08CB_VARIANCE);
        } catch (NagException e) {
            throw new NagException(e.code(), 7, "x has mean " + mean + " and standard deviation " + deviation
                    + ", which give no estimates: " + e.getMessage());
        }
    }

    private static void chiSquared(NagCall call) {
        int classes = call.atLeast("nclass", 2);
        int estimated = call.integer("npest");
        if (estimated < 0 || estimated >= classes - 1) {
            throw error(NE_INT_2, 3, "npest", estimated, "be from 0 to nclass - 2, which is " + (classes - 2));
        }
        long[] counts = call.wideIntegers("ifreq", classes);
        for (int i = 0; i < classes; i++) {
            if (counts[i] < 0) {
                throw error(NE_INT_ARRAY_CONS, 4, "ifreq[" + i + "]", counts[i], "be at least 0");
            }
        }
        double total = LongStream.of(counts).asDoubleStream().reduce(0, Double::sum);
        double[] expected = probabilities(call, classes);
        double[] terms = new double[classes];
        double statistic = 0;
        for (int i = 0; i < classes; i++) {
            expected[i] *= total;
            if (expected[i] == 0 && counts[i] > 0) {
                throw error(NE_G08CG_FREQ, 9, "ifreq[" + i + "]", counts[i], "be 0, as its expected frequency is");
            }
            if (expected[i] < 1) {
                call.warn(NE_G08CG_CLASS_VAL, 10,
                        "eval[" + i + "] is " + expected[i] + "; below 1, the chi-squared approximation may be poor.");
            }
            double excess = (double) counts[i] - expected[i];
            terms[i] = excess == 0 ? 0 : excess * excess / expected[i];
            statistic += terms[i];
        }
        int df = classes - 1 - estimated;
        call.putReal("chisq", statistic);
        call.putReal("p", GammaDistribution.chiSquaredTail(statistic, df, true));
        call.putValue("ndf", df);
        call.put("eval", expected);
        call.put("chisqi", terms);
    }

    private static double[] probabilities(NagCall call, int classes) {
        Distributions dist = distribution(call, FOR_CLASSES);
        if (dist != Nag_UserProb) {
            double[] boundaries = OrderStatistics.boundaries(call, classes - 1);
            NullDistribution hypothesis = supplied(call, dist, NE_ARRAY_CONS);
            requireWithin(hypothesis.lowest(), hypothesis.highest(), "cint", boundaries, NE_REAL_ARRAY_CONS);
            return Classes.probabilities(hypothesis.tails(), boundaries);
        }
        double[] probabilities = call.finiteVector("prob", classes);
        double sum = 0;
        for (int i = 0; i < classes; i++) {
            if (probabilities[i] <= 0) {
                throw error(NE_ARRAY_INPUT, 8, "prob[" + i + "]", probabilities[i], "be above 0");
            }
            sum += probabilities[i];
        }
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw error(NE_G08CG_SUM, 8, "the sum of prob", sum, "be 1");
        }
        return probabilities;
    }
}
