package org.statport.imsl.distribution;

import static org.statport.call.Evidence.MPMATH;
import static org.statport.imsl.ImslsCode.IMSLS_NOT_FINITE;
import static org.statport.imsl.ImslsCode.IMSLS_OUT_OF_RANGE;

import org.statport.call.BadArgument;
import org.statport.call.Formula;
import org.statport.engine.distribution.FDistribution;
import org.statport.imsl.ImslsException;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslScalarRoutine;

/** What the functions share. A check returns its argument, or throws a terminal error. */
final class Domains {
    private Domains() {}

    static ImslScalarRoutine declare(String stem, String arguments, Formula formula) {
        return ImslScalarRoutine.of(stem, arguments, formula).checkedBy(MPMATH).assuming("Domains");
    }

    /** Infinity is a point like any other. */
    static double point(String name, double value) {
        return require(!Double.isNaN(value), name, value, "be a number");
    }

    static double positive(String name, double value) {
        return require(value > 0 && value <= Double.MAX_VALUE, name, value, "be finite and above 0");
    }

    /** A shape, or finite degrees of freedom. Two must have a finite sum. */
    static double shape(String name, double value) {
        return require(value >= FDistribution.LEAST_DF && value <= 1e300, name, value, "be from 1e-50 to 1e300");
    }

    static double fDf(String name, double value) {
        return require(value >= FDistribution.LEAST_DF, name, value, "be at least 1e-50");
    }

    static double probability(double p) {
        return require(p > 0 && p < 1, "p", p, "lie strictly between 0 and 1");
    }

    static int count(String name, double value, int least) {
        if (value < least) {
            throw error(name, (int) value, "be at least " + least);
        }
        return (int) value;
    }

    static double require(boolean holds, String name, double value, String rule) {
        if (!holds) {
            throw error(name, value, rule);
        }
        return value;
    }

    static ImslsException error(String name, Number value, String rule) {
        return ImslCall.terminal(Double.isFinite(value.doubleValue()) ? IMSLS_OUT_OF_RANGE : IMSLS_NOT_FINITE,
                BadArgument.message(name, value, rule));
    }
}
