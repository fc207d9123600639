package org.statport.imsl;

import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;

/** IMSL's layouts of an analysis of variance. */
final class AnovaLayout {
    private AnovaLayout() {}

    /** The 15 elements for one response. Without an intercept there is no mean to report. */
    static double[] of(LinearFit fit, int response) {
        return of(fit.anova(response), fit.hasIntercept() ? fit.mean(fit.regressors() + response) : Double.NaN);
    }

    static double[] of(AnovaTable table, double mean) {
        return new double[] {
            table.modelDf(),
            table.errorDf(),
            table.totalDf(),
            table.modelSquares(),
            table.errorSquares(),
            table.totalSquares(),
            table.modelMeanSquare(),
            table.errorMeanSquare(),
            table.f(),
            table.pValue(),
            100 * table.rSquared(),
            100 * Math.max(0, table.adjustedRSquared()),
            table.sigma(),
            mean,
            100 * (table.sigma() / mean)
        };
    }
}
