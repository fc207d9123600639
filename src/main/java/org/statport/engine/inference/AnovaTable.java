package org.statport.engine.inference;

import org.statport.engine.distribution.FDistribution;
import org.statport.engine.factor.Scaling;

/**
 * A total sum of squares split between a model and error. What is undefined is NaN.
 *
 * <p>The sums are given in units of 4^exponent, so that ratios and the standard deviation are right even where a sum
 * itself is beyond the range of double.
 */
public record AnovaTable(double modelDf, double errorDf, double scaledModel, double scaledError, int exponent) {

    /** A table of sums in ordinary units. */
    public AnovaTable(double modelDf, double errorDf, double modelSquares, double errorSquares) {
        this(modelDf, errorDf, modelSquares, errorSquares, 0);
    }

    /** The test of another sum of squares, in the same units, against the same error. */
    public AnovaTable withModel(double df, double scaledSquares) {
        return new AnovaTable(df, errorDf, scaledSquares, scaledError, exponent);
    }

    /** The same table with its sums in units of another power of 4. */
    public AnovaTable inUnits(int otherExponent) {
        int shift = 2 * (exponent - otherExponent);
        return new AnovaTable(modelDf, errorDf, Scaling.times(scaledModel, shift), Scaling.times(scaledError, shift),
                otherExponent);
    }

    public double totalDf() {
        return modelDf + errorDf;
    }

    public double modelSquares() {
        return unscaled(scaledModel);
    }

    public double errorSquares() {
        return unscaled(scaledError);
    }

    /** Their root, which is in range where they are not. */
    public double errorNorm() {
        return Scaling.times(Math.sqrt(scaledError), exponent);
    }

    public double totalSquares() {
        return unscaled(scaledModel + scaledError);
    }

    public double modelMeanSquare() {
        return unscaled(per(scaledModel, modelDf));
    }

    public double errorMeanSquare() {
        return unscaled(per(scaledError, errorDf));
    }

    /** The estimated standard deviation of the errors. */
    public double sigma() {
        return Scaling.times(Math.sqrt(per(scaledError, errorDf)), exponent);
    }

    public double f() {
        return per(scaledModel, modelDf) / per(scaledError, errorDf);
    }

    public double pValue() {
        return new FDistribution(modelDf, errorDf).upperTail(f());
    }

    public double rSquared() {
        return scaledModel / (scaledModel + scaledError);
    }

    public double adjustedRSquared() {
        return 1 - per(scaledError, errorDf) / per(scaledModel + scaledError, totalDf());
    }

    private double unscaled(double squares) {
        return Scaling.times(squares, 2 * exponent);
    }

    private static double per(double squares, double df) {
        return df > 0 ? squares / df : Double.NaN;
    }
}
