package org.statport.engine.summary;

import org.statport.engine.distribution.FDistribution;
import org.statport.engine.factor.Scaling;

/** A mean of normal data, or a difference of two, with what Student's t says of it. What is undefined is NaN. */
public record MeanEstimate(double value, double standardError, double df) {
    /** A weight divides the variance of its value, as in a regression. */
    public static MeanEstimate of(Summary sample) {
        double df = sample.count() - 1;
        return new MeanEstimate(sample.mean(), sample.deviation(df) / Math.sqrt(sample.weight()), df);
    }

    /** The first mean less the second, where the variances are equal. */
    public static MeanEstimate pooledDifference(Summary first, Summary second) {
        VarianceEstimate pooled = VarianceEstimate.pooled(first, second);
        return new MeanEstimate(first.meanLess(second),
                pooled.deviation() * Math.sqrt(1 / first.weight() + 1 / second.weight()), pooled.df());
    }

    /** The same where they need not be, with Satterthwaite's degrees of freedom. */
    public static MeanEstimate unpooledDifference(Summary first, Summary second) {
        MeanEstimate a = of(first);
        MeanEstimate b = of(second);
        double error = Scaling.norm(a.standardError, b.standardError);
        double shareA = a.standardError / error * (a.standardError / error);
        double shareB = b.standardError / error * (b.standardError / error);
        return new MeanEstimate(first.meanLess(second), error, 1 / (shareA * shareA / a.df + shareB * shareB / b.df));
    }

    public double t(double nullValue) {
        return (value - nullValue) / standardError;
    }

    /** Two-sided. */
    public double pValue(double nullValue) {
        return FDistribution.twoSidedT(t(nullValue), df);
    }

    /** Returns the lower and upper limits that miss the mean with this probability. */
    public double[] limits(double miss) {
        double half = FDistribution.criticalT(miss, df) * standardError;
        return new double[]{value - half, value + half};
    }
}
