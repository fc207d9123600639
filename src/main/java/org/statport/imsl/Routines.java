package org.statport.imsl;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.statport.call.Catalog;
import org.statport.call.Precision;
import org.statport.call.Routine;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.polynomial.PolynomialFit;

/** The routines that the C library offers. */
final class Routines implements Catalog {
    @Override
    public List<Routine> routines() {
        return List.of(RegressorsForGlm.ROUTINE, Regression.ROUTINE, RegressionPrediction.ROUTINE,
                RegressionSummary.ROUTINE, Hypotheses.PARTIAL, Hypotheses.SCPH, Hypotheses.TEST,
                RegressionSelection.ROUTINE, RegressionStepwise.ROUTINE, Polynomials.REGRESSION, Polynomials.PREDICTION,
                AnovaOneway.ROUTINE, AnovaFactorial.ROUTINE, MultipleComparisons.ROUTINE, WriteMatrix.REALS,
                WriteMatrix.INTEGERS, PrintSettings.WRITE_OPTIONS, PrintSettings.PAGE, ErrorHandling.OUTPUT_FILE,
                ErrorHandling.OPTIONS, Machine.REALS, Machine.INTEGERS);
    }

    @Override
    public Map<String, Class<?>> types() {
        return ImslRoutine.TYPES;
    }

    @Override
    public Serializable contentsOf(Object handle) {
        return handle instanceof PolyRegressionInfo polynomial ? polynomial.fit : ((RegressionInfo) handle).fit;
    }

    @Override
    public Object handleOf(Object contents, Precision precision) {
        return contents instanceof PolynomialFit polynomial ? new PolyRegressionInfo(polynomial)
                : new RegressionInfo((LinearFit) contents, precision);
    }
}
