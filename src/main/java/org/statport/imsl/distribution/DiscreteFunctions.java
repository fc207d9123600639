package org.statport.imsl.distribution;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.MPMATH;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.call.ImslScalarRoutine.note;
import static org.statport.imsl.distribution.Domains.*;

import org.statport.call.BadArgument;
import org.statport.call.Formula;
import org.statport.engine.distribution.Counts;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslScalarRoutine;

/** The binomial, Poisson and hypergeometric distributions. */
public final class DiscreteFunctions {
    public static final ImslScalarRoutine BINOMIAL_CDF = declare("binomial_cdf", "int k, int n, float p",
            Formula.of(DiscreteFunctions::binomialCdf)).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine BINOMIAL_PDF = declare("binomial_pdf", "int k, int n, float p",
            Formula.of((k, n, p) -> Counts.binomial((int) k, count("n", n, 0), chance(p))));
    public static final ImslScalarRoutine POISSON_CDF = declare("poisson_cdf", "int k, float theta",
            Formula.of(DiscreteFunctions::poissonCdf)).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine POISSON_PDF = declare("poisson_pdf", "int k, float theta",
            Formula.of((k, theta) -> Counts.poisson((int) k, positive("theta", theta))));
    public static final ImslScalarRoutine HYPERGEOMETRIC_CDF = declare("hypergeometric_cdf",
            "int k, int n, int m, int l", Formula.of(DiscreteFunctions::hypergeometricCdf)).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine HYPERGEOMETRIC_PDF = declare("hypergeometric_pdf",
            "int k, int n, int m, int l",
            Formula.of((k, n, m, l) -> Counts.hypergeometric((int) k, (int) n, (int) m, lot(n, m, l))));

    private DiscreteFunctions() {}

    private static double binomialCdf(double k, double n, double p) {
        int trials = count("n", n, 0);
        chance(p);
        return Counts.binomialTail(upTo(k, trials, IMSLS_GREATER_THAN_N), trials, p, false);
    }

    private static double poissonCdf(double k, double theta) {
        positive("theta", theta);
        return Counts.poissonTail(notNegative(k), theta, false);
    }

    private static double hypergeometricCdf(double k, double n, double m, double l) {
        int lot = lot(n, m, l);
        return Counts.hypergeometricTail(upTo(k, (int) n, IMSLS_K_GREATER_THAN_N), (int) n, (int) m, lot, false);
    }

    private static double chance(double p) {
        return require(p >= 0 && p <= 1, "p", p, "be from 0 to 1");
    }

    private static int lot(double n, double m, double l) {
        int least = Math.max(count("n", n, 0), count("m", m, 0));
        if (l < least) {
            throw ImslCall.fatal(IMSLS_LOT_SIZE_TOO_SMALL,
                    BadArgument.message("l", (int) l, "be at least the larger of n and m, which is " + least));
        }
        return (int) l;
    }

    private static int notNegative(double k) {
        if (k < 0) {
            throw note(0, IMSLS_LESS_THAN_ZERO, "k is " + (int) k + ", and no count lies below 0.");
        }
        return (int) k;
    }

    private static int upTo(double k, int n, ImslsCode ifAbove) {
        if (k > n) {
            throw note(1, ifAbove, "k is " + (int) k + ", and no count lies above n, which is " + n + ".");
        }
        return notNegative(k);
    }
}
