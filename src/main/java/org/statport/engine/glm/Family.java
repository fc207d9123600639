package org.statport.engine.glm;

import org.apache.commons.math3.util.FastMath;

/**
 * The distribution of a response. A binomial response is a proportion, whose weight includes its trials, and has a
 * {@link ProbabilityLink}. The logarithmic series has a link of its own, and the others a {@link PowerLink}.
 */
public enum Family {
    NORMAL,
    BINOMIAL,
    POISSON,
    GAMMA,
    LOGARITHMIC;

    /** Tells whether a mean lies inside the range, off its boundary. */
    boolean admits(double mean) {
        return switch (this) {
            case NORMAL -> Double.isFinite(mean);
            case BINOMIAL -> mean > 0 && mean < 1;
            case POISSON, GAMMA -> mean > 0 && Double.isFinite(mean);
            case LOGARITHMIC -> mean > 1 && Double.isFinite(mean);
        };
    }

    Contribution contribution(LinkFunction link, double y, double eta) {
        return switch (this) {
            case NORMAL -> normal((PowerLink) link, y, eta);
            case BINOMIAL -> binomial(((ProbabilityLink) link).tails(eta), y);
            case POISSON -> poisson((PowerLink) link, y, eta);
            case GAMMA -> gamma((PowerLink) link, y, eta);
            case LOGARITHMIC -> ((LogarithmicLink) link).contribution(y, eta);
        };
    }

    private static Contribution normal(PowerLink link, double y, double eta) {
        double mean = link.mean(eta);
        double slope = link.slope(eta, mean);
        double score = (y - mean) * slope;
        return new Contribution(mean, 1, (y - mean) * (y - mean), score, slope * slope,
                slope * slope - surprise(link, 0, score, eta));
    }

    private static Contribution poisson(PowerLink link, double y, double eta) {
        double mean = link.mean(eta);
        double rate = link.relativeSlope(eta);
        double score = (y - mean) * rate;
        double information = mean * rate * rate;
        return new Contribution(mean, Math.sqrt(mean), 2 * divergence(y, mean, link.logMean(eta)), score, information,
                information - surprise(link, 1, score, eta));
    }

    /** The measure of fit is 2 (log μ + y/μ), which allows y = 0. */
    private static Contribution gamma(PowerLink link, double y, double eta) {
        double mean = link.mean(eta);
        double rate = link.relativeSlope(eta);
        double ratio = y == 0 ? 0 : y / mean;
        double score = (ratio - 1) * rate;
        return new Contribution(mean, mean, 2 * (link.logMean(eta) + ratio), score, rate * rate,
                rate * rate - surprise(link, 2, score, eta));
    }

    /** The expected less the observed information, where the variance is a power of the mean. */
    private static double surprise(PowerLink link, int variancePower, double score, double eta) {
        double fromCanonical = 1 - variancePower - link.power();
        return fromCanonical == 0 ? 0 : fromCanonical * score * link.relativeSlope(eta);
    }

    private static Contribution binomial(ProbabilityLink.Tails tails, double y) {
        double up = y * tails.rateP();
        double down = (1 - y) * tails.rateQ();
        double half = y == 0 ? -tails.logQ()
                : y == 1 ? -tails.logP()
                        : divergence(y, tails.p(), tails.logP()) + divergence(1 - y, tails.q(), tails.logQ());
        return new Contribution(tails.p(), Math.sqrt(tails.p() * tails.q()), 2 * half, up - down,
                tails.rateP() * tails.rateQ(),
                up * (tails.rateP() - tails.bend()) + down * (tails.rateQ() + tails.bend()));
    }

    /** y log(y/μ) - (y - μ), with an error in proportion to y - μ and not to y. */
    private static double divergence(double y, double mean, double logMean) {
        if (y == 0) {
            return mean;
        }
        double excess = (mean - y) / y;
        return Math.abs(excess) < 0.5 ? y * (excess - FastMath.log1p(excess))
                : y * (FastMath.log(y) - logMean) - (y - mean);
    }

    /** The weighted deviance residual for binomial and Poisson, Anscombe's for the gamma, otherwise the plain one. */
    double residual(double y, Contribution part, double weight) {
        return switch (this) {
            case NORMAL, LOGARITHMIC -> y - part.mean();
            case GAMMA -> 3 * (FastMath.cbrt(y / part.mean()) - 1);
            case BINOMIAL, POISSON -> Math.copySign(Math.sqrt(weight * Math.max(0, part.deviance())), y - part.mean());
        };
    }
}
