package org.statport.engine.distribution;

import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.IncompleteGamma;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Commons Numbers' special functions, for arguments in their domains. A result too large for a double is infinite. The
 * library calls {@code Math}, so the last bits may depend on the processor: nothing that a fit returns may come from
 * here.
 */
public final class SpecialFunctions {
    /** Beyond this shape the incomplete gamma function is in range only for x so near 1 that its series is short. */
    private static final double LARGE_SHAPE = 1000;
    /** Every binomial coefficient with more factors than this overflows. */
    private static final int MOST_FACTORS = 515;

    private SpecialFunctions() {}

    public static double gamma(double x) {
        return Gamma.value(x);
    }

    /** log |Γ(x)|. */
    public static double logGamma(double x) {
        return LogGamma.value(x);
    }

    /** The integral of t^(a - 1) e^-t from 0 to x. */
    public static double lowerGamma(double a, double x) {
        if (a > LARGE_SHAPE && x > 3) {
            return Double.POSITIVE_INFINITY;
        }
        return Double.isInfinite(x) ? gamma(a) : IncompleteGamma.Lower.value(a, x);
    }

    public static double beta(double a, double b) {
        return Beta.value(a, b);
    }

    public static double logBeta(double a, double b) {
        return LogBeta.value(a, b);
    }

    public static double binomialCoefficient(int n, int k) {
        return Math.min(k, n - k) > MOST_FACTORS ? Double.POSITIVE_INFINITY : BinomialCoefficientDouble.value(n, k);
    }

    public static double erf(double x) {
        return Erf.value(x);
    }

    public static double erfc(double x) {
        return Erfc.value(x);
    }

    public static double inverseErf(double x) {
        return InverseErf.value(x);
    }

    public static double inverseErfc(double x) {
        return InverseErfc.value(x);
    }
}
