package org.statport.nag.distribution;

import static org.statport.call.Evidence.MPMATH;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;

import org.statport.call.Formula;
import org.statport.call.ScalarRoutine;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.distribution.StudentizedRange;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.TailProbability;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagScalarRoutine;

/** What the functions share. A check returns its argument, or throws the code that names the broken relation. */
final class Domains {
    /** NAG's limit for a shape, a mean or a variance. */
    static final double MILLION = 1e6;

    private static final TailProbability[] TAILS = TailProbability.values();

    private Domains() {}

    static NagScalarRoutine declare(String names, String arguments, Formula formula) {
        return NagScalarRoutine.of(names, arguments, formula).checkedBy(TEXT, MPMATH).assuming("Distributions");
    }

    /** One of the four tails of a symmetric distribution. */
    static TailProbability tail(double ordinal) {
        return tailUpTo(TailProbability.Nag_TwoTailConfid, ordinal,
                "be Nag_LowerTail, Nag_UpperTail, Nag_TwoTailSignif or Nag_TwoTailConfid");
    }

    static boolean isUpper(double ordinal) {
        return tailUpTo(TailProbability.Nag_UpperTail, ordinal,
                "be Nag_LowerTail or Nag_UpperTail") == TailProbability.Nag_UpperTail;
    }

    private static TailProbability tailUpTo(TailProbability last, double ordinal, String rule) {
        if (ordinal < 0 || ordinal > ScalarRoutine.ordinal(last)) {
            throw error(NE_BAD_PARAM, "tail", ordinal < 0 ? "null" : TAILS[(int) ordinal], rule);
        }
        return TAILS[(int) ordinal];
    }

    /** Infinity is a point like any other. */
    static double point(String name, double value) {
        return require(!Double.isNaN(value), NE_REAL, name, value, "be a number");
    }

    static double finite(String name, double value) {
        return require(Double.isFinite(value), NE_REAL, name, value, "be finite");
    }

    static double notNegative(String name, double value) {
        return require(value >= 0, NE_REAL_ARG_LT, name, value, "be at least 0");
    }

    static double atLeastOne(String name, double value) {
        return require(value >= 1, NE_REAL_ARG_LT, name, value, "be at least 1");
    }

    static double aboveZero(String name, double value) {
        return require(value > 0, NE_REAL_ARG_LE, name, value, "be above 0");
    }

    static double positive(String name, double value) {
        return finite(name, aboveZero(name, value));
    }

    static double upToMillion(String name, double value) {
        return require(aboveZero(name, value) <= MILLION, NE_REAL_ARG_GT, name, value, "be at most 1e6");
    }

    /** Degrees of freedom of F, or a shape of the beta distribution. */
    static double notTiny(String name, double value) {
        return require(aboveZero(name, value) >= FDistribution.LEAST_DF, NE_REAL_ARG_LT, name, value,
                "be at least 1e-50");
    }

    static double betaShape(String name, double value) {
        return upToMillion(name, notTiny(name, value));
    }

    static double fraction(String name, double value) {
        return require(notNegative(name, value) <= 1, NE_REAL_ARG_GT, name, value, "be at most 1");
    }

    static double probability(double p) {
        return probabilityOrZero(aboveZero("p", p));
    }

    static double probabilityOrZero(double p) {
        return require(notNegative("p", p) < 1, NE_REAL_ARG_GE, "p", p, "be below 1");
    }

    static int count(NagCode code, String name, double value, int least) {
        if (value < least) {
            throw error(code, name, (int) value, "be at least " + least);
        }
        return (int) value;
    }

    static StudentizedRange studentizedRange(double v, double ir) {
        return new StudentizedRange(count(NE_INT, "ir", ir, 2), require(v >= 1, NE_REAL, "v", v, "be at least 1"));
    }

    /** NaN breaks no relation in particular. */
    static double require(boolean holds, NagCode code, String name, double value, String rule) {
        if (!holds) {
            throw error(Double.isNaN(value) ? NE_REAL : code, name, value, rule);
        }
        return value;
    }

    static NagException error(NagCode code, String name, Object value, String rule) {
        return NagCall.error(code, 1, name, value, rule);
    }
}
