package org.statport.engine.glm;

import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.Normal;

/** A link whose mean is a distribution function of η. Each tail comes from η itself, never as 1 less the other. */
public enum ProbabilityLink implements LinkFunction {
    LOGIT,
    PROBIT,
    COMPLEMENTARY_LOG_LOG;

    /** From here on the normal tail is near underflow, and a few terms of Laplace's continued fraction are exact. */
    private static final double FAR_NORMAL_TAIL = 25;

    private static final int FRACTION_TERMS = 10;
    /** The exponential of this is still finite. */
    private static final double LARGEST_EXPONENT = 700;

    /**
     * The probability p and its complement q. Their logarithms and rates stay finite where they underflow.
     *
     * @param rateP p'/p
     * @param rateQ p'/q
     * @param bend p''/p'
     */
    record Tails(double p, double q, double logP, double logQ, double rateP, double rateQ, double bend) {}

    @Override
    public double predictor(double mean) {
        return switch (this) {
            case LOGIT -> FastMath.log(mean / (1 - mean));
            case PROBIT -> Normal.quantile(mean);
            case COMPLEMENTARY_LOG_LOG -> FastMath.log(-FastMath.log1p(-mean));
        };
    }

    @Override
    public double mean(double eta) {
        return tails(eta).p();
    }

    @Override
    public double slope(double eta) {
        Tails tails = tails(eta);
        return tails.p() < tails.q() ? tails.q() * tails.rateQ() : tails.p() * tails.rateP();
    }

    Tails tails(double eta) {
        return switch (this) {
            case LOGIT -> logistic(eta);
            case PROBIT -> normal(eta);
            case COMPLEMENTARY_LOG_LOG -> extremeValue(eta);
        };
    }

    private static Tails logistic(double eta) {
        double odds = FastMath.exp(-Math.abs(eta));
        double sum = 1 + odds;
        double large = 1 / sum;
        // The second term makes up for the rounding of the sum, at much less than the cost of log1p.
        double logLarge = -FastMath.log(sum) - (odds - (sum - 1)) * large;
        double p = eta < 0 ? odds * large : large;
        double q = eta < 0 ? large : odds * large;
        return new Tails(p, q, logLarge + Math.min(eta, 0), logLarge - Math.max(eta, 0), q, p, q - p);
    }

    private static Tails normal(double eta) {
        double z = Math.abs(eta);
        double density = Normal.density(z);
        boolean far = !(z < FAR_NORMAL_TAIL);
        double small = far ? density / farHazard(z) : Normal.lowerTail(-z);
        double hazard = far ? farHazard(z) : density / small;
        double logSmall = far ? FastMath.log(Normal.density(0) / hazard) - z * z / 2 : FastMath.log(small);
        double logLarge = FastMath.log1p(-small);
        double large = 1 - small;
        return eta < 0 ? new Tails(small, large, logSmall, logLarge, hazard, density / large, -eta)
                : new Tails(large, small, logLarge, logSmall, density / large, hazard, -eta);
    }

    private static double farHazard(double z) {
        double fraction = z;
        for (int k = FRACTION_TERMS; k > 0; k--) {
            fraction = z + k / fraction;
        }
        return fraction;
    }

    private static Tails extremeValue(double eta) {
        double hazard = FastMath.exp(Math.min(eta, LARGEST_EXPONENT));
        double p = -FastMath.expm1(-hazard);
        double q = FastMath.exp(-hazard);
        boolean far = eta < -LARGEST_EXPONENT;
        double logP = far ? eta : p < q ? FastMath.log(p) : FastMath.log1p(-q);
        return new Tails(p, q, logP, -hazard, far ? 1 : hazard * q / p, hazard, 1 - hazard);
    }
}
