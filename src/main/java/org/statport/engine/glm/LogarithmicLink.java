package org.statport.engine.glm;

import org.apache.commons.math3.util.FastMath;

/**
 * The logarithmic series, P(y) = q^y / (y L) for y from 1, where η is the logit of p = 1 - q, and L = -log p. The mean,
 * q / (p L), falls to 1 as η rises.
 */
enum LogarithmicLink implements LinkFunction {
    LOGIT;

    /** Below this q, L/q - 1 would cancel, and so many terms of its series are exact. */
    private static final double SMALL = 0.1;

    private static final int SERIES_TERMS = 17;
    private static final int MAX_STEPS = 100;

    /** L is the positive root of L - log(1 + mean L), which is convex, so Newton's method descends to it. */
    @Override
    public double predictor(double mean) {
        double root = 2 * FastMath.log(mean);
        for (int step = 0; step < MAX_STEPS; step++) {
            double next = root - (root - FastMath.log1p(mean * root)) / (1 - 1 / (1 / mean + root));
            if (!(next > 0 && next < root)) {
                break;
            }
            root = next;
        }
        return -FastMath.log(mean) - FastMath.log(root);
    }

    @Override
    public double mean(double eta) {
        return contribution(1, eta).mean();
    }

    @Override
    public double slope(double eta) {
        return -contribution(1, eta).information() / ProbabilityLink.LOGIT.mean(eta);
    }

    /** The measure of fit is -2 log(y P(y)). */
    Contribution contribution(double y, double eta) {
        ProbabilityLink.Tails tails = ProbabilityLink.LOGIT.tails(eta);
        double p = tails.p();
        double q = tails.q();
        double excess = q < SMALL ? series(q) : -tails.logP() / q - 1;
        double first = 1 / (1 + excess);
        double later = excess * first;
        // Each difference is taken between the pair of complements that is the smaller.
        double score = eta < 0 ? first - y * p : y * q - (y - 1) - later;
        double curvature = y * p * q + first * (eta < 0 ? p - first : later - q);
        return new Contribution(first / p, Math.sqrt(first * later) / p,
                2 * (FastMath.log1p(excess) - (y - 1) * tails.logQ()), score, first * later, curvature);
    }

    /** q/2 + q²/3 + ... */
    private static double series(double q) {
        double sum = 0;
        for (int k = SERIES_TERMS; k > 0; k--) {
            sum = q * (1.0 / (k + 1) + sum);
        }
        return sum;
    }
}
