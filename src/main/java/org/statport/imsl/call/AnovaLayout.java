package org.statport.imsl.call;

import java.util.stream.Stream;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;

/** IMSL's layouts of an analysis of variance. */
public final class AnovaLayout {
    private AnovaLayout() {}

    /** The 15 elements for one response. Without an intercept there is no mean to report. */
    public static double[] of(LinearFit fit, int response) {
        return of(fit.anova(response), fit.hasIntercept() ? fit.mean(fit.regressors() + response) : Double.NaN);
    }

    public static double[] of(AnovaTable table, double mean) {
        return new double[]{table.modelDf(), table.errorDf(), table.totalDf(), table.modelSquares(),
            table.errorSquares(), table.totalSquares(), table.modelMeanSquare(), table.errorMeanSquare(), table.f(),
            table.pValue(), 100 * table.rSquared(), 100 * Math.max(0, table.adjustedRSquared()), table.sigma(), mean,
            100 * (table.sigma() / mean)};
    }

    /** A row for each table: df, sum of squares, F and p-value. */
    public static double[][] fTests(Stream<AnovaTable> tables) {
        return tables.map(table -> new double[]{table.modelDf(), table.modelSquares(), table.f(), table.pValue()})
                .toArray(double[][]::new);
    }

    /** Estimate, standard error, t and two-sided p-value. */
    public static double[] tTest(double estimate, double error, double df) {
        return new double[]{estimate, error, estimate / error, FDistribution.twoSidedT(estimate / error, df)};
    }
}
