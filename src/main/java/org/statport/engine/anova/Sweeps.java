package org.statport.engine.anova;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.inference.AnovaTable;

/**
 * The analysis of a design whose terms are orthogonal: each term in turn takes its group means out of the residuals. It
 * starts from the deviations about the grand mean.
 */
public final class Sweeps {
    /** A residual sum of squares this small beside the total is rounding error. */
    private static final double EXACT_FIT = 1e-30;

    private final double[] y;
    private final double totalDf;
    private final double grandMean;
    private final int exponent;
    private final double total;
    private final double[] residuals;
    private double modelDf;
    private double modelSquares;

    /** One source of variation. Its sum of squares is in the units of the tables that {@link #test} makes. */
    public record Source(double df, double scaledSquares) {}

    public Sweeps(double[] y, double totalDf) {
        this.y = y;
        this.totalDf = totalDf;
        Groups all = new Groups(y, new int[y.length], 1);
        grandMean = all.grandMean();
        residuals = all.residuals();
        exponent = Scaling.exponentOf(residuals);
        total = scaledSquares(residuals);
    }

    private double scaledSquares(double[] values) {
        return DoubleStream.of(values).map(value -> Scaling.times(value, -exponent)).map(value -> value * value).sum();
    }

    /** Takes out a term with the given level for each observation. */
    public Source sweep(int[] levelOf, int levels, double df) {
        Groups groups = new Groups(residuals, levelOf, levels);
        double[] effects = groups.means();
        return remove(IntStream.of(levelOf).mapToDouble(level -> effects[level]).toArray(), df);
    }

    /** Takes out fitted values that are a projection of the residuals. */
    Source remove(double[] fitted, double df) {
        Matrices.addMultiple(-1, fitted, residuals);
        Source source = new Source(df, df > 0 ? scaledSquares(fitted) : 0);
        count(source);
        return source;
    }

    /** Takes out sources that leave these residuals, in units of 2^{@link #exponent}. */
    void leave(double[] scaledResiduals, List<Source> sources) {
        Arrays.setAll(residuals, i -> Scaling.times(scaledResiduals[i], exponent));
        sources.forEach(this::count);
    }

    private void count(Source source) {
        modelDf += source.df();
        modelSquares += source.scaledSquares();
    }

    /** The power of two that values are divided by before they are squared. */
    int exponent() {
        return exponent;
    }

    public double grandMean() {
        return grandMean;
    }

    /** The means of the responses themselves at each level. */
    public double[] means(int[] levelOf, int levels) {
        return new Groups(y, levelOf, levels).means();
    }

    public double[] residuals() {
        return residuals.clone();
    }

    /** All the terms so far against what is left. */
    public AnovaTable anova() {
        double error = scaledSquares(residuals);
        return new AnovaTable(modelDf, totalDf - modelDf, modelSquares, error > EXACT_FIT * total ? error : 0,
                exponent);
    }

    /** One source against the error of a table that {@link #anova} gave. */
    public static AnovaTable test(Source source, AnovaTable all) {
        return all.withModel(source.df(), source.scaledSquares());
    }
}
