package org.statport.engine.inference;

import org.statport.engine.distribution.FDistribution;

/**
 * The half-widths of two-sided intervals about a fitted value. The spread of a row x is the root of x'(X'WX)⁻x.
 *
 * @param pointwise sigma times the t quantile
 * @param simultaneous sigma times Scheffé's multiplier
 */
public record PredictionBands(double pointwise, double simultaneous) {

    /** The bands that cover with probability {@code inside} and miss with probability {@code outside}. */
    public static PredictionBands of(double sigma, double errorDf, int rank, double inside, double outside) {
        return new PredictionBands(sigma * Math.sqrt(new FDistribution(1, errorDf).quantile(inside, outside)),
                sigma * Math.sqrt(rank * new FDistribution(rank, errorDf).quantile(inside, outside)));
    }

    public double ofMean(double spread) {
        return pointwise * spread;
    }

    public double ofNewObservation(double spread, double weight) {
        return pointwise * Math.sqrt(spread * spread + 1 / weight);
    }

    /** For the mean at every row at once. */
    public double ofAllMeans(double spread) {
        return simultaneous * spread;
    }
}
