package org.statport.imsl.regression;

import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Observations;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.CaseDiagnostics;
import org.statport.engine.inference.PredictionBands;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** The predictions, intervals and diagnostics for single rows, as the prediction routines lay them out. */
final class CaseStatistics {
    private static final List<String> INTERVALS = List.of("scheffe_lower", "mean_lower", "new_lower");
    private static final List<String> NEED_Y = List.of("residual", "standardized_residual", "deleted_residual",
            "cooksd", "dffits");
    private static final int NO_ROW = Integer.MAX_VALUE;

    private final ImslCall call;
    private final Observations cases;
    private final CaseDiagnostics diagnostics;
    private final PredictionBands bands;
    private final boolean wantsIntervals;
    private final boolean wantsLeverage;
    private final boolean wantsDeletion;

    private final double[] predictions;
    private final double @Nullable [] scheffeLower;
    private final double @Nullable [] scheffeUpper;
    private final double @Nullable [] meanLower;
    private final double @Nullable [] meanUpper;
    private final double @Nullable [] newLower;
    private final double @Nullable [] newUpper;
    private final double @Nullable [] leverages;
    private final double @Nullable [] residuals;
    private final double @Nullable [] standardizedResiduals;
    private final double @Nullable [] deletedResiduals;
    private final double @Nullable [] cooksDistances;
    private final double @Nullable [] dffits;

    private final AtomicInteger firstNonestimable = new AtomicInteger(NO_ROW);
    private final AtomicInteger firstLeverageAboveOne = new AtomicInteger(NO_ROW);
    private final AtomicInteger firstNegativeMeanSquare = new AtomicInteger(NO_ROW);

    static ImslRoutine tags(ImslRoutine routine) {
        return routine.tag(IMSLS_WEIGHTS, "float weights[]")
                .tag(IMSLS_CONFIDENCE, "float confidence")
                .tag(IMSLS_Y, "float y[]")
                .output(IMSLS_SCHEFFE_CI, "float **scheffe_lower, float **scheffe_upper")
                .output(IMSLS_POINTWISE_CI_POP_MEAN, "float **mean_lower, float **mean_upper")
                .output(IMSLS_POINTWISE_CI_NEW_SAMPLE, "float **new_lower, float **new_upper")
                .output(IMSLS_LEVERAGE, "float **leverage")
                .output(IMSLS_RESIDUAL, "float **residual")
                .output(IMSLS_STANDARDIZED_RESIDUAL, "float **standardized_residual")
                .output(IMSLS_DELETED_RESIDUAL, "float **deleted_residual")
                .output(IMSLS_COOKSD, "float **cooksd")
                .output(IMSLS_DFFITS, "float **dffits");
    }

    /** Puts the result and every output that the call asks for. */
    static void put(ImslCall call, LinearFit fit, int response, Observations cases) {
        for (String name : NEED_Y) {
            if (call.has(name) && cases.responses().columns() == 0) {
                throw ImslCall.terminal(IMSLS_CONFLICTING_OPTIONS,
                        call.label(name) + " needs the observed responses: give IMSLS_Y.");
            }
        }
        CaseStatistics statistics = new CaseStatistics(call, fit, response, cases);
        fit.predictor(response)
                .forEach(cases, statistics.wantsIntervals || statistics.wantsLeverage, statistics::visit);
        call.returnsArray(statistics.predictions);
        statistics.warn(statistics.firstNonestimable, IMSLS_NONESTIMABLE, "is not a combination of the fitted rows, so"
                + " its prediction depends on which regressors were dropped");
        statistics.warn(statistics.firstLeverageAboveOne, IMSLS_LEVERAGE_GT_1,
                "has a leverage above 1, so it was not" + " in the fit; the leverage is set to 1");
        statistics.warn(statistics.firstNegativeMeanSquare, IMSLS_DEL_MSE_LT_0,
                "has a negative deleted mean square, so" + " it was not in the fit; the mean square is set to 0");
    }

    private CaseStatistics(ImslCall call, LinearFit fit, int response, Observations cases) {
        this.call = call;
        this.cases = cases;
        wantsIntervals = INTERVALS.stream().anyMatch(call::has);
        wantsDeletion = call.has("deleted_residual") || call.has("dffits");
        wantsLeverage = wantsDeletion || call.has("leverage") || call.has("standardized_residual")
                || call.has("cooksd");
        double sigma = fit.anova(response).sigma();
        double confidence = call.confidence();
        diagnostics = new CaseDiagnostics(sigma, fit.errorDf(), fit.rank(), wantsLeverage ? fit.condition() : 1);
        bands = wantsIntervals
                ? PredictionBands.of(sigma, fit.errorDf(), fit.rank(), confidence / 100, (100 - confidence) / 100)
                : new PredictionBands(0, 0);
        predictions = new double[cases.rows()];
        scheffeLower = output("scheffe_lower");
        scheffeUpper = output("scheffe_upper");
        meanLower = output("mean_lower");
        meanUpper = output("mean_upper");
        newLower = output("new_lower");
        newUpper = output("new_upper");
        leverages = output("leverage");
        residuals = output("residual");
        standardizedResiduals = output("standardized_residual");
        deletedResiduals = output("deleted_residual");
        cooksDistances = output("cooksd");
        dffits = output("dffits");
    }

    private double @Nullable [] output(String name) {
        return call.has(name) ? call.scratchFor(name, cases.rows()) : null;
    }

    private void visit(int row, double fitted, double residual, double spread, boolean estimable) {
        double weight = cases.weight(row);
        predictions[row] = fitted;
        set(residuals, row, residual);
        note(firstNonestimable, row, !estimable);
        if (wantsIntervals) {
            setInterval(scheffeLower, scheffeUpper, row, fitted, bands.ofAllMeans(spread));
            setInterval(meanLower, meanUpper, row, fitted, bands.ofMean(spread));
            setInterval(newLower, newUpper, row, fitted, bands.ofNewObservation(spread, weight));
        }
        if (wantsLeverage) {
            double computed = weight * spread * spread;
            double leverage = diagnostics.limitLeverage(computed);
            double standardized = diagnostics.standardized(residual * Math.sqrt(weight), leverage);
            note(firstLeverageAboveOne, row, CaseDiagnostics.exceedsOne(computed));
            set(leverages, row, leverage);
            set(standardizedResiduals, row, standardized);
            set(cooksDistances, row, diagnostics.cooksDistance(standardized, leverage));
            if (wantsDeletion) {
                double deleted = diagnostics.deleted(standardized);
                note(firstNegativeMeanSquare, row, diagnostics.exceedsErrorSquares(standardized));
                set(deletedResiduals, row, deleted);
                set(dffits, row, CaseDiagnostics.dffits(deleted, leverage));
            }
        }
    }

    private static void set(double @Nullable [] output, int row, double value) {
        if (output != null) {
            output[row] = value;
        }
    }

    private static void setInterval(double @Nullable [] lower, double @Nullable [] upper, int row, double centre,
            double half) {
        set(lower, row, centre - half);
        set(upper, row, centre + half);
    }

    private static void note(AtomicInteger first, int row, boolean happened) {
        if (happened && row < first.get()) {
            first.accumulateAndGet(row, Math::min);
        }
    }

    private void warn(AtomicInteger first, ImslsCode code, String problem) {
        if (first.get() != NO_ROW) {
            call.warn(code, "row " + first.get() + " of x " + problem + ".");
        }
    }
}
