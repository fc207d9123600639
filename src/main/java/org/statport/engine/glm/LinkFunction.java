package org.statport.engine.glm;

/**
 * The link between a mean and the linear predictor η. For a binomial response the mean is the probability. Outside its
 * domain a function is NaN or infinite.
 */
public sealed interface LinkFunction permits LogarithmicLink, PowerLink, ProbabilityLink {
    double predictor(double mean);

    double mean(double eta);

    /** The derivative of the mean. */
    double slope(double eta);
}
