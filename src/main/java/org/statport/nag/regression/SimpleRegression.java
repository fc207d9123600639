package org.statport.nag.regression;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;
import org.statport.engine.inference.PredictionBands;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g02cac} and {@code g02cbc}. Their weights are frequencies. */
public final class SimpleRegression {
    private static final String DATA = "Nag_SumSquare mean, Integer n, const double x[], const double y[], "
            + "const double wt[], ";

    public static final NagRoutine G02CAC = new NagRoutine(
            "g02cac nag_correg_linregs_const nag_simple_linear_regression",
            DATA + "double *a, double *b, double *a_serr, double *b_serr, double *rsq, double *rss, double *df",
            SimpleRegression::estimate).checkedBy(TEXT, R).assuming("Weights as frequencies");
    public static final NagRoutine G02CBC = new NagRoutine(
            "g02cbc nag_correg_linregs_noconst nag_regress_confid_interval", DATA + """
                    double clm, double clp, double yhat[], double yml[], double ymu[], double yl[], double yu[],
                    double h[], double res[], double *rms""", SimpleRegression::intervals).checkedBy(TEXT, R)
            .assuming("Weights as frequencies");

    private SimpleRegression() {}

    private static Observations observations(NagCall call) {
        boolean constant = call.isAboutMean();
        int n = call.atLeast("n", constant ? 2 : 1);
        return new Observations(constant, call.column("x", n), call.column("y", n), null,
                call.weights(n, NE_NEG_WEIGHT, 1));
    }

    private static LinearFit fit(NagCall call, Observations data, boolean needsDf) {
        TriangularFactor factor = call.factor(data);
        int parameters = data.parameters();
        if (factor.usedRows() < parameters) {
            throw error(NE_WT_LOW, 1, "the number of positive weights", factor.usedRows(), "be at least " + parameters);
        }
        if (needsDf && factor.count() <= parameters) {
            throw error(NE_SW_LOW, 1, "the sum of the weights", factor.count(), "exceed " + parameters);
        }
        int[] used = IntStream.range(0, data.rows()).filter(i -> data.weight(i) > 0).toArray();
        for (Matrix column : List.of(data.regressors(), data.responses())) {
            boolean identical = IntStream.of(used).allMatch(i -> column.get(i, 0) == column.get(used[0], 0));
            if (identical && (used.length > 1 || data.regressors().get(used[0], 0) == 0)) {
                throw new NagException(NE_X_OR_Y_IDEN, 2, "all x or all y are equal; each must vary.");
            }
        }
        LinearFit fit = new LinearFit(factor, factor.count(), 0, data);
        if (fit.errorDf() == 0) {
            call.warn(NE_ZERO_DOF_RESID, 1, "the residual degrees of freedom are 0, so the standard errors are NaN.");
        } else if (fit.anova(0).scaledError() == 0) {
            call.warn(NW_RSS_EQ_ZERO, 1, "the residual sum of squares is 0: the fit is perfect.");
        }
        return fit;
    }

    private static void estimate(NagCall call) {
        Observations data = observations(call);
        LinearFit fit = fit(call, data, data.isWeighted());
        double[] estimates = fit.coefficients(0);
        double[] errors = fit.covariance(0).standardErrors();
        call.putReal("a", data.intercept() ? estimates[0] : 0);
        call.putReal("a_serr", data.intercept() ? errors[0] : 0);
        call.putReal("b", estimates[estimates.length - 1]);
        call.putReal("b_serr", errors[errors.length - 1]);
        call.putReal("rsq", fit.anova(0).rSquared());
        call.putReal("rss", fit.anova(0).errorSquares());
        call.putReal("df", fit.errorDf());
    }

    private static void intervals(NagCall call) {
        Observations data = observations(call);
        double forMean = call.probability("clm", NE_REAL_ARG_LE, NE_REAL_ARG_GE);
        double forPrediction = call.probability("clp", NE_REAL_ARG_LE, NE_REAL_ARG_GE);
        LinearFit fit = fit(call, data, true);
        AnovaTable table = fit.anova(0);
        PredictionBands ofMean = PredictionBands.of(table.sigma(), fit.errorDf(), fit.rank(), forMean, 1 - forMean);
        PredictionBands ofNew = PredictionBands.of(table.sigma(), fit.errorDf(), fit.rank(), forPrediction,
                1 - forPrediction);
        double[][] outputs = Stream.of("yhat", "yml", "ymu", "yl", "yu", "h", "res")
                .map(name -> call.scratchFor(name, data.rows()))
                .toArray(double[][]::new);
        fit.predictor(0).forEach(data, true, (row, fitted, residual, spread, estimable) -> {
            double mean = ofMean.ofMean(spread);
            double next = ofNew.ofNewObservation(spread, 1);
            double[] values = {fitted, fitted - mean, fitted + mean, fitted - next, fitted + next,
                data.weight(row) * spread * spread, residual};
            for (int k = 0; k < values.length; k++) {
                outputs[k][row] = values[k];
            }
        });
        call.putReal("rms", table.errorMeanSquare());
    }
}
