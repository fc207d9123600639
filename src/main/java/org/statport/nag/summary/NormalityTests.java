package org.statport.nag.summary;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import org.statport.engine.summary.AndersonDarling;
import org.statport.engine.summary.ShapiroWilk;
import org.statport.engine.summary.SortedValues;
import org.statport.engine.summary.Summary;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g01ddc} and {@code g08ckc}. */
public final class NormalityTests {
    public static final NagRoutine G01DDC = new NagRoutine("g01ddc nag_stat_test_shapiro_wilk nag_shapiro_wilk_test",
            "Integer n, const double x[], Nag_Boolean calc_wts, double a[], double *w, double *pw",
            NormalityTests::shapiroWilk).checkedBy(TEXT, R).assuming("Tests of normality");
    public static final NagRoutine G08CKC = new NagRoutine(
            "g08ckc nag_nonpar_gofstat_anddar_normal nag_anderson_darling_normal_prob", """
                    Integer n, Nag_Boolean issort, const double y[], double *ybar, double *yvar, double *a2,
                    double *aa2, double *p""", NormalityTests::andersonDarling).withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Tests of normality");

    private static final int LARGEST_SAMPLE = 5000;
    /** Lets weights from a printed table pass. */
    private static final double WEIGHT_TOLERANCE = 0.01;

    private NormalityTests() {}

    private static void shapiroWilk(NagCall call) {
        int n = call.atLeast("n", 3);
        if (n > LARGEST_SAMPLE) {
            throw error(NE_INT_ARG_GT, 2, "n", n, "not exceed " + LARGEST_SAMPLE);
        }
        double[] x = varying(call, "x", n);
        requireSorted("x", x, x[0] <= x[n - 1], NE_NON_MONOTONIC);
        double[] weights;
        if (call.value("calc_wts", Boolean.class)) {
            weights = ShapiroWilk.weights(n);
            call.put("a", weights);
        } else {
            weights = call.finiteVector("a", n);
            double squares = Summary.of(weights).variance(1);
            if (!(Math.abs(squares - 1) <= WEIGHT_TOLERANCE
                    && Math.abs(weights[0] + weights[n - 1]) <= WEIGHT_TOLERANCE)) {
                throw error(NE_REAL_ARRAY_CONS, 1, "a", "not a set of weights for " + n + " values",
                        "come from an earlier call with this n, or calc_wts must be true");
            }
        }
        ShapiroWilk test = ShapiroWilk.of(x, weights);
        call.putReal("w", test.statistic());
        call.putReal("pw", test.pValue());
    }

    private static void andersonDarling(NagCall call) {
        double[] y = varying(call, "y", call.atLeast("n", 2));
        if (call.value("issort", Boolean.class)) {
            requireSorted("y", y, true, NE_NOT_INCREASING);
        }
        Summary summary = Summary.of(y);
        AndersonDarling test = AndersonDarling.of(SortedValues.of(y), summary);
        call.putReal("ybar", summary.mean());
        call.putReal("yvar", summary.variance(y.length - 1));
        call.putReal("a2", test.statistic());
        call.putReal("aa2", test.adjusted());
        call.putReal("p", test.pValue());
    }

    private static double[] varying(NagCall call, String name, int n) {
        double[] values = call.finiteVector(name, n);
        if (NagCall.isConstant(values)) {
            throw new NagException(NE_ALL_ELEMENTS_EQUAL, 3, "all elements of " + name + " are equal; they must vary.");
        }
        return values;
    }

    private static void requireSorted(String name, double[] values, boolean ascending, NagCode code) {
        for (int i = 1; i < values.length; i++) {
            if (ascending ? values[i] < values[i - 1] : values[i] > values[i - 1]) {
                throw error(code, 3, name + "[" + i + "]", values[i], "be at " + (ascending ? "least" : "most")
                        + " the one before it, which is " + values[i - 1] + ", for " + name + " to be sorted");
            }
        }
    }
}
