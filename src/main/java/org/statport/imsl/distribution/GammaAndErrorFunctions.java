package org.statport.imsl.distribution;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.MPMATH;
import static org.statport.imsl.distribution.Domains.*;

import org.statport.call.Formula;
import org.statport.engine.distribution.BetaDistribution;
import org.statport.engine.distribution.SpecialFunctions;
import org.statport.imsl.call.ImslScalarRoutine;

/** The gamma, beta and error functions, and their relatives. */
public final class GammaAndErrorFunctions {
    public static final ImslScalarRoutine GAMMA = declare("gamma", "float x",
            Formula.of(x -> SpecialFunctions.gamma(notPole(x))));
    public static final ImslScalarRoutine LOG_GAMMA = declare("log_gamma", "float x",
            Formula.of(x -> SpecialFunctions.logGamma(notPole(x)))).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine GAMMA_INCOMPLETE = declare("gamma_incomplete", "float a, float x",
            Formula.of(
                    (a, x) -> SpecialFunctions.lowerGamma(positive("a", a), require(x >= 0, "x", x, "be at least 0"))))
            .checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine BETA = declare("beta", "float a, float b",
            Formula.of((a, b) -> SpecialFunctions.beta(shape("a", a), shape("b", b))));
    public static final ImslScalarRoutine LOG_BETA = declare("log_beta", "float x, float y",
            Formula.of((x, y) -> SpecialFunctions.logBeta(shape("x", x), shape("y", y)))).checkedBy(FIGURES, MPMATH);
    public static final ImslScalarRoutine BETA_INCOMPLETE = declare("beta_incomplete", "float x, float a, float b",
            Formula.of((x, a, b) -> BetaDistribution.tail(point("x", x), shape("a", a), shape("b", b), false)));
    public static final ImslScalarRoutine BINOMIAL_COEFFICIENT = declare("binomial_coefficient", "int n, int m",
            Formula.of(GammaAndErrorFunctions::binomialCoefficient));
    public static final ImslScalarRoutine ERF = declare("erf", "float x",
            Formula.of(x -> SpecialFunctions.erf(point("x", x))));
    public static final ImslScalarRoutine ERFC = declare("erfc", "float x",
            Formula.of(x -> SpecialFunctions.erfc(point("x", x))));
    public static final ImslScalarRoutine ERF_INVERSE = declare("erf_inverse", "float x", Formula
            .of(x -> SpecialFunctions.inverseErf(require(Math.abs(x) < 1, "x", x, "lie strictly between -1 and 1"))));
    public static final ImslScalarRoutine ERFC_INVERSE = declare("erfc_inverse", "float x", Formula
            .of(x -> SpecialFunctions.inverseErfc(require(x > 0 && x < 2, "x", x, "lie strictly between 0 and 2"))));

    private GammaAndErrorFunctions() {}

    private static double binomialCoefficient(double n, double m) {
        int chosen = count("m", m, 0);
        if (n < chosen) {
            throw error("n", (int) n, "be at least m, which is " + chosen);
        }
        return SpecialFunctions.binomialCoefficient((int) n, chosen);
    }

    private static double notPole(double x) {
        return require(Double.isFinite(x) && (x > 0 || x != Math.rint(x)), "x", x,
                "be finite, and neither 0 nor a negative integer");
    }
}
