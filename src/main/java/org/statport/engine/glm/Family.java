package org.statport.engine.glm;

import org.apache.commons.math3.util.FastMath;

/** The distribution of a response. A binomial response is a proportion, whose weight includes its trials. */
public enum Family {
    NORMAL,
    BINOMIAL,
    POISSON,
    GAMMA;

    /** The variance at a mean, for scale and weight 1. */
    public double variance(double mean) {
        return switch (this) {
            case NORMAL -> 1;
            case BINOMIAL -> mean * (1 - mean);
            case POISSON -> mean;
            case GAMMA -> mean * mean;
        };
    }

    /** Tells whether a mean lies inside the range, off its boundary. */
    public boolean admits(double mean) {
        return switch (this) {
            case NORMAL -> Double.isFinite(mean);
            case BINOMIAL -> mean > 0 && mean < 1;
            case POISSON, GAMMA -> mean > 0 && Double.isFinite(mean);
        };
    }

    /** One observation's part of the measure of fit. For the gamma it is 2 (log μ + y/μ), which allows y = 0. */
    double deviance(double y, double mean) {
        return switch (this) {
            case NORMAL -> (y - mean) * (y - mean);
            case BINOMIAL -> 2 * (timesLog(y, mean) + timesLog(1 - y, 1 - mean));
            case POISSON -> 2 * (timesLog(y, mean) - (y - mean));
            case GAMMA -> 2 * (FastMath.log(mean) + y / mean);
        };
    }

    private static double timesLog(double y, double mean) {
        return y == 0 ? 0 : y * FastMath.log(y / mean);
    }

    /** The plain residual for the normal, Anscombe's for the gamma, and otherwise the weighted deviance residual. */
    double residual(double y, double mean, double weight) {
        return switch (this) {
            case NORMAL -> y - mean;
            case GAMMA -> 3 * (FastMath.cbrt(y / mean) - 1);
            case BINOMIAL, POISSON -> Math.copySign(Math.sqrt(weight * Math.max(0, deviance(y, mean))), y - mean);
        };
    }
}
