package org.statport.nag.summary;

import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.BetaDistribution;
import org.statport.engine.distribution.Counts;
import org.statport.engine.distribution.GammaDistribution;
import org.statport.engine.distribution.Normal;
import org.statport.engine.summary.Classes.Tails;
import org.statport.nag.Distributions;
import org.statport.nag.NagCode;

/** The distribution that {@code dist} and {@code par} name in a test of fit, with the ends of its support. */
record NullDistribution(double lowest, double highest, Tails tails) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** How many elements of {@code par} it has. */
    static int parameters(Distributions dist) {
        return switch (dist) {
            case Nag_Exponential, Nag_ChiSquare, Nag_Poisson -> 1;
            default -> 2;
        };
    }

    /** The code is that for a parameter out of range. */
    static NullDistribution of(Distributions dist, double[] par, NagCode code) {
        Rules rules = new Rules(dist, par, code);
        return switch (dist) {
            case Nag_Uniform -> uniform(rules.check(0, true, "be finite"),
                    rules.check(1, par[1] > par[0], "be finite and above par[0]"));
            case Nag_Normal -> normal(rules.check(0, true, "be finite"), Math.sqrt(rules.positive(1)));
            case Nag_Gamma -> gamma(rules.positive(0), rules.positive(1));
            case Nag_ChiSquare -> gamma(rules.positive(0) / 2, 2);
            case Nag_Exponential -> pareto(0, 1 / rules.positive(0));
            case Nag_GenPareto -> pareto(rules.check(0, true, "be finite"), rules.positive(1));
            case Nag_Beta -> beta(rules.positive(0), rules.positive(1));
            case Nag_Binomial -> binomial(rules.trials(), rules.chance());
            case Nag_NegBinomial -> negativeBinomial(rules.positive(0), rules.chance());
            case Nag_Poisson -> poisson(rules.positive(0));
            default -> throw new IllegalArgumentException("No routine offers " + dist);
        };
    }

    private static final class Rules {
        private final Distributions dist;
        private final double[] par;
        private final NagCode code;

        Rules(Distributions dist, double[] par, NagCode code) {
            this.dist = dist;
            this.par = par;
            this.code = code;
        }

        double check(int i, boolean holds, String rule) {
            if (!holds || !Double.isFinite(par[i])) {
                throw error(code, 5, "par[" + i + "]", par[i], rule + " for " + dist);
            }
            return par[i];
        }

        double positive(int i) {
            return check(i, par[i] > 0, "be finite and above 0");
        }

        int trials() {
            return (int) check(0, par[0] >= 1 && par[0] == (int) par[0], "be a whole number from 1 to 2147483647");
        }

        double chance() {
            return check(1, par[1] > 0 && par[1] < 1, "lie strictly between 0 and 1");
        }
    }

    private static NullDistribution uniform(double low, double high) {
        double unit = Double.isFinite(high - low) ? 1 : 0.5;
        return new NullDistribution(low, high,
                (x, upper) -> (upper ? high * unit - x * unit : x * unit - low * unit) / (high * unit - low * unit));
    }

    private static NullDistribution normal(double mean, double deviation) {
        return new NullDistribution(-INFINITY, INFINITY,
                (x, upper) -> Normal.lowerTail((upper ? mean - x : x - mean) / deviation));
    }

    private static NullDistribution gamma(double shape, double scale) {
        return new NullDistribution(0, INFINITY, (x, upper) -> GammaDistribution.tail(x / scale, shape, upper));
    }

    /** The generalized Pareto distribution; with a shape of 0, the exponential. */
    private static NullDistribution pareto(double shape, double scale) {
        return new NullDistribution(0, shape < 0 ? -scale / shape : INFINITY, (x, upper) -> {
            double logTail = shape == 0 ? -x / scale : -FastMath.log1p(Math.max(-1, shape * (x / scale))) / shape;
            return upper ? FastMath.exp(logTail) : -FastMath.expm1(logTail);
        });
    }

    private static NullDistribution beta(double a, double b) {
        return new NullDistribution(0, 1, (x, upper) -> BetaDistribution.tail(x, a, b, upper));
    }

    private static NullDistribution binomial(int trials, double chance) {
        return new NullDistribution(0, trials, (x, upper) -> Counts.binomialTail((int) x, trials, chance, upper));
    }

    /** P(j) is C(r + j - 1, j) (1 - p)^r p^j. */
    private static NullDistribution negativeBinomial(double r, double chance) {
        return new NullDistribution(0, INFINITY,
                (x, upper) -> BetaDistribution.tail(chance, Math.floor(x) + 1, r, !upper));
    }

    private static NullDistribution poisson(double mean) {
        return new NullDistribution(0, INFINITY, (x, upper) -> GammaDistribution.tail(mean, Math.floor(x) + 1, !upper));
    }
}
