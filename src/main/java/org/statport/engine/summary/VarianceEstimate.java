package org.statport.engine.summary;

import org.statport.engine.distribution.FDistribution;
import org.statport.engine.distribution.GammaDistribution;
import org.statport.engine.factor.Scaling;

/**
 * A variance of normal data, with what chi-squared and F say of it. What is undefined is NaN.
 *
 * @param deviation its root, which is in range where the variance may not be
 */
public record VarianceEstimate(double variance, double deviation, double df) {
    public static VarianceEstimate of(Summary sample) {
        double df = sample.count() - 1;
        return new VarianceEstimate(sample.variance(df), sample.deviation(df), df);
    }

    public static VarianceEstimate pooled(Summary first, Summary second) {
        double df = first.count() + second.count() - 2;
        return new VarianceEstimate(first.variance(df) + second.variance(df),
                Scaling.norm(first.deviation(df), second.deviation(df)), df);
    }

    public double chiSquared(double nullValue) {
        return variance / nullValue * df;
    }

    public double upperTail(double nullValue) {
        return Double.isNaN(variance) ? Double.NaN : GammaDistribution.chiSquaredTail(chiSquared(nullValue), df, true);
    }

    /** Returns the lower and upper limits that miss the variance with this probability, half on each side. */
    public double[] limits(double miss) {
        if (Double.isNaN(variance)) {
            return new double[]{Double.NaN, Double.NaN};
        }
        double tail = miss / 2;
        return new double[]{variance * (df / GammaDistribution.chiSquaredQuantile(1 - tail, tail, df)),
            variance * (df / GammaDistribution.chiSquaredQuantile(tail, 1 - tail, df))};
    }

    public double ratioTo(VarianceEstimate other) {
        double ratio = deviation / other.deviation;
        return ratio * ratio;
    }

    /** Twice the upper tail of that ratio, but at most 1. */
    public double ratioPValue(VarianceEstimate other) {
        return Math.min(1, 2 * new FDistribution(df, other.df).upperTail(ratioTo(other)));
    }

    public double[] ratioLimits(VarianceEstimate other, double miss) {
        return new double[]{ratioTo(other) / new FDistribution(df, other.df).criticalValue(miss / 2),
            ratioTo(other) * new FDistribution(other.df, df).criticalValue(miss / 2)};
    }
}
