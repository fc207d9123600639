package org.statport.engine.distribution;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * The binomial, Poisson and hypergeometric distributions, for valid parameters and any k. The lower tail includes k,
 * and the upper does not. Commons Statistics rounds n p, which leaves its binomial and hypergeometric probabilities ten
 * digits at a billion trials, so those come from the beta density.
 */
public final class Counts {
    private static final double NEGLIGIBLE = 1e-18;

    private Counts() {}

    public static double binomial(int k, int trials, double chance) {
        if (k < 0 || k > trials) {
            return 0;
        }
        return Math.min(1, BetaDistribution.density(chance, k + 1.0, trials - k + 1.0) / (trials + 1.0));
    }

    public static double binomialTail(int k, int trials, double chance, boolean upper) {
        if (k < 0 || k >= trials) {
            return upper == k < 0 ? 1 : 0;
        }
        return BetaDistribution.tail(chance, k + 1, trials - k, !upper);
    }

    public static double poisson(int k, double mean) {
        return PoissonDistribution.of(mean).probability(k);
    }

    /** log(y^y e^-y / y!), for any real y from 0, without the cancellation of its terms. */
    public static double logPoissonAtMean(double y) {
        return y == 0 ? 0 : FastMath.log(SaddlePoint.scale(y) / y) + SaddlePoint.exponent(y, y, 0);
    }

    public static double poissonTail(int k, double mean, boolean upper) {
        return GammaDistribution.tail(mean, Math.max(0, k + 1.0), !upper);
    }

    /** The probability of k marked items in a sample from a lot. */
    public static double hypergeometric(int k, int sample, int marked, int lot) {
        int least = fewestMarked(sample, marked, lot);
        if (k < least || least == Math.min(sample, marked)) {
            return k == least ? 1 : 0;
        }
        // The chance cancels. This one keeps the divisor at its largest.
        double chance = (double) sample / lot;
        return Math.min(1, binomial(k, marked, chance) / binomial(sample, lot, chance)
                * binomial(sample - k, lot - marked, chance));
    }

    /** Sums outwards from k, where the library sums over the whole support, which may hold a billion counts. */
    public static double hypergeometricTail(int k, int sample, int marked, int lot, boolean upper) {
        if (k < fewestMarked(sample, marked, lot) || k >= Math.min(sample, marked)) {
            return upper == k < Math.min(sample, marked) ? 1 : 0;
        }
        boolean upperIsSmaller = k + 0.5 > (double) sample * marked / lot;
        // More than k marked is fewer than sample - k unmarked.
        double smaller = upperIsSmaller ? atMost(sample - k - 1, sample, lot - marked, lot)
                : atMost(k, sample, marked, lot);
        return upper == upperIsSmaller ? smaller : 1 - smaller;
    }

    public static int fewestMarked(int sample, int marked, int lot) {
        return Math.max(0, sample - (lot - marked));
    }

    private static double atMost(int k, int sample, int marked, int lot) {
        double spare = (double) lot - marked - sample;
        double sum = 1;
        double term = 1;
        for (int j = k; term > NEGLIGIBLE * sum; j--) {
            term *= j * (spare + j) / ((marked - j + 1.0) * (sample - j + 1.0));
            sum += term;
        }
        return sum * hypergeometric(k, sample, marked, lot);
    }
}
