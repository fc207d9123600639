package org.statport.engine.distribution;

/**
 * The noncentral F distribution, and chi-squared, which is df times F with an infinite denominator. The noncentrality λ
 * is the sum of the squared means. Degrees of freedom are positive, but that of chi-squared's tails may be 0.
 */
public final class Noncentral {
    /** The largest λ. A tail there takes about a million terms. */
    public static final double MOST_NONCENTRALITY = 1e10;

    private static final double NO_DENOMINATOR = Double.POSITIVE_INFINITY;

    private Noncentral() {}

    public static double chiSquaredTail(double x, double df, double lambda, boolean upper) {
        return tail(x / 2, df / 2, NO_DENOMINATOR, lambda / 2, upper);
    }

    public static double chiSquaredDensity(double x, double df, double lambda) {
        return x < 0 ? 0 : PoissonMixture.density(x / 2, df / 2, NO_DENOMINATOR, lambda / 2) / 2;
    }

    /** Returns the value with this probability below it. */
    public static double chiSquaredQuantile(double probability, double df, double lambda) {
        return 2 * quantile(probability, df / 2, NO_DENOMINATOR, lambda / 2);
    }

    public static double fTail(double f, double numeratorDf, double denominatorDf, double lambda, boolean upper) {
        double a = shape(numeratorDf);
        return tail(a * f, a, shape(denominatorDf), lambda / 2, upper);
    }

    public static double fDensity(double f, double numeratorDf, double denominatorDf, double lambda) {
        double a = shape(numeratorDf);
        return f < 0 ? 0 : a * PoissonMixture.density(a * f, a, shape(denominatorDf), lambda / 2);
    }

    /** Returns the value with this probability below it. */
    public static double fQuantile(double probability, double numeratorDf, double denominatorDf, double lambda) {
        double a = shape(numeratorDf);
        return quantile(probability, a, shape(denominatorDf), lambda / 2) / a;
    }

    private static double shape(double df) {
        return Math.min(df, FDistribution.MOST_DF) / 2;
    }

    private static double tail(double z, double a, double b, double mean, boolean upper) {
        if (z == 0 && a == 0) {
            return upper ? -StrictMath.expm1(-mean) : StrictMath.exp(-mean);
        }
        if (z <= 0 || Double.isInfinite(z)) {
            return upper == z <= 0 ? 1 : 0;
        }
        // The tail on the far side of the mean is summed itself only if it is the smaller after all.
        boolean aboveMean = z > a + mean;
        double outer = Math.min(1, PoissonMixture.tail(z, a, b, mean, 0, aboveMean));
        return upper == aboveMean ? outer : outer < 0.9 ? 1 - outer : PoissonMixture.tail(z, a, b, mean, 0, upper);
    }

    private static double quantile(double probability, double a, double b, double mean) {
        double expected = a + mean;
        return Quantiles.of(Noncentral::tail, a, b, mean, probability, 1 - probability, expected,
                Math.sqrt((a + 2 * mean) / expected / expected + 1 / b));
    }
}
