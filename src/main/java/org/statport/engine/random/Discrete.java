package org.statport.engine.random;

import java.util.function.IntToDoubleFunction;

/**
 * Deviates of discrete distributions. Small ones are found by inversion, from one uniform each. Large ones are cut down
 * to small ones by exact relations, in time that grows with the logarithm of the mean at most. A count too large for a
 * long is {@code Long.MAX_VALUE}.
 */
public final class Discrete {
    private static final double POISSON_INVERTED_BELOW = 15;
    private static final float BINOMIAL_INVERTED_UP_TO = 10;
    private static final int HYPERGEOMETRIC_INVERTED_BELOW = 10;
    private static final double NEGATIVE_BINOMIAL_INVERTED_BELOW = 100;
    /** Nearer to 1 the tail is so long that a search through it could take seconds, however small the mean. */
    private static final float NEGATIVE_BINOMIAL_LARGEST_INVERTED_P = 0.999f;
    private static final double LOGARITHMIC_INVERTED_BELOW = 0.95;

    private Discrete() {}

    /** Returns low + floor((high - low + 1) u). */
    public static int uniform(Uniforms uniforms, int low, int high) {
        return (int) wideUniform(uniforms, low, high);
    }

    /** The same for longs. One uniform cannot reach every value of a range beyond 2⁵³. */
    public static long wideUniform(Uniforms uniforms, long low, long high) {
        long range = high - low;
        if (range < 0) {
            return (long) Continuous.uniform(uniforms, (double) low, (double) high);
        }
        return low + Math.min((long) (((double) range + 1) * uniforms.next()), range);
    }

    /** Exchanges each element with one at or before it, from the last element down. */
    public static void shuffleDownwards(Uniforms uniforms, int[] values) {
        for (int i = values.length - 1; i > 0; i--) {
            exchange(values, i, uniform(uniforms, 0, i));
        }
    }

    /** The same from the second element up. */
    public static void shuffleUpwards(Uniforms uniforms, int[] values) {
        for (int i = 1; i < values.length; i++) {
            exchange(values, i, uniform(uniforms, 0, i));
        }
    }

    private static void exchange(int[] values, int i, int j) {
        int held = values[i];
        values[i] = values[j];
        values[j] = held;
    }

    /** The number of trials up to and including the first success. */
    public static long geometric(Uniforms uniforms, double p) {
        return Math.max(1, (long) Math.ceil(StrictMath.log(uniforms.next()) / StrictMath.log1p(-p)));
    }

    /** A large mean is spent in waits for many events at once, which are gamma deviates (Ahrens and Dieter, 1974). */
    public static long poisson(Uniforms uniforms, double mean) {
        if (mean < POISSON_INVERTED_BELOW) {
            return inverted(uniforms, 0, StrictMath.exp(-mean), j -> mean / (j + 1));
        }
        if (mean > 0x1p62) {
            return Long.MAX_VALUE;
        }
        long events = (long) mean;
        double wait = Continuous.gamma(uniforms, (double) events);
        return wait < mean ? events + poisson(uniforms, mean - wait) : binomial(uniforms, events - 1, mean / wait);
    }

    /** Many trials are split at the order statistic that is expected at p, which is a beta deviate. */
    public static long binomial(Uniforms uniforms, long trials, double p) {
        if (p >= 1) {
            return trials;
        }
        double mean = (double) trials * p;
        // As a float, so that 100 trials at 0.1f are small too.
        if ((float) mean <= BINOMIAL_INVERTED_UP_TO) {
            double none = StrictMath.exp((double) trials * StrictMath.log1p(-p));
            return inverted(uniforms, 0, none, j -> (double) (trials - j) / (j + 1) * (p / (1 - p)));
        }
        if (p > 0.5) {
            return trials - binomial(uniforms, trials, 1 - p);
        }
        long rank = (long) mean;
        double x = Continuous.beta(uniforms, (double) rank, (double) (trials + 1 - rank));
        return x <= p ? rank + binomial(uniforms, trials - rank, (p - x) / (1 - x))
                : binomial(uniforms, rank - 1, p / x);
    }

    /** The number of marked items in a sample drawn from a lot without replacement. */
    public static int hypergeometric(Uniforms uniforms, int sample, int marked, int lot) {
        int unmarked = lot - marked;
        int least = Math.max(0, sample - unmarked);
        long mode = (sample + 1L) * (marked + 1L) / (lot + 2L);
        if (mode - least < HYPERGEOMETRIC_INVERTED_BELOW) {
            IntToDoubleFunction ratio = j -> (double) (marked - j) * (sample - j)
                    / ((j + 1.0) * (unmarked - sample + j + 1.0));
            return (int) inverted(uniforms, least, 1 / totalOverFirst(least, ratio), ratio);
        }
        // Take each item by itself with the sample's share, then put back or add the difference.
        double share = (double) sample / lot;
        int markedTaken = (int) binomial(uniforms, marked, share);
        int taken = markedTaken + (int) binomial(uniforms, unmarked, share);
        return taken >= sample ? markedTaken - hypergeometric(uniforms, taken - sample, markedTaken, taken)
                : markedTaken + hypergeometric(uniforms, sample - taken, marked - markedTaken, lot - taken);
    }

    /** P(j) is C(r + j - 1, j) (1 - p)^r p^j. A large one is a Poisson deviate with a gamma deviate for its mean. */
    public static long negativeBinomial(Uniforms uniforms, double r, double p) {
        double odds = p / (1 - p);
        if (r * odds < NEGATIVE_BINOMIAL_INVERTED_BELOW && p <= NEGATIVE_BINOMIAL_LARGEST_INVERTED_P) {
            return inverted(uniforms, 0, StrictMath.exp(r * StrictMath.log1p(-p)), j -> p * (r + j) / (j + 1.0));
        }
        return poisson(uniforms, odds * Continuous.gamma(uniforms, r));
    }

    /** P(j) is proportional to a^j / j, from 1 up. A long tail is a mixture of geometric deviates (Kemp, 1981). */
    public static long logarithmic(Uniforms uniforms, double a) {
        double logRest = StrictMath.log1p(-a);
        if (a < LOGARITHMIC_INVERTED_BELOW) {
            return inverted(uniforms, 1, -a / logRest, j -> a * j / (j + 1));
        }
        return geometric(uniforms, StrictMath.exp(logRest * uniforms.next()));
    }

    /**
     * Returns the least j whose cdf reaches a uniform, given P(least) and P(j + 1) / P(j). Should rounding keep the sum
     * below the uniform, the search ends where the terms no longer count.
     */
    private static long inverted(Uniforms uniforms, int least, double first, IntToDoubleFunction ratio) {
        double u = uniforms.next();
        double term = first;
        double cdf = first;
        for (int j = least; j < Integer.MAX_VALUE; j++) {
            if (cdf >= u) {
                return j;
            }
            term *= ratio.applyAsDouble(j);
            if (cdf + term == cdf) {
                return j;
            }
            cdf += term;
        }
        return cdf >= u ? Integer.MAX_VALUE : Long.MAX_VALUE;
    }

    private static double totalOverFirst(int least, IntToDoubleFunction ratio) {
        double total = 0;
        double term = 1;
        for (int j = least; total + term > total; j++) {
            total += term;
            term *= ratio.applyAsDouble(j);
        }
        return total;
    }
}
