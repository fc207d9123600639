package org.statport.engine.glm;

/**
 * What one response of weight 1 adds to the likelihood at some η, for scale 1.
 *
 * @param deviation the standard deviation of the response
 * @param deviance its part of the measure of fit
 * @param score the derivative of its log-likelihood by η
 * @param information the expected value of the curvature
 * @param curvature minus the derivative of the score: the observed information, which may be negative
 */
record Contribution(double mean, double deviation, double deviance, double score, double information,
        double curvature) {}
