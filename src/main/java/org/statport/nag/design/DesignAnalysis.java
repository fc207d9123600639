package org.statport.nag.design;

import static org.statport.nag.NagCode.*;

import java.util.ArrayList;
import java.util.List;
import org.statport.engine.anova.Sweeps;
import org.statport.engine.anova.Sweeps.Source;
import org.statport.engine.inference.AnovaTable;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;

/** What the G04 designs share: the responses, the residuals, and the table of df, SS, MS, F and probability. */
final class DesignAnalysis {
    final double[] y;
    final Sweeps sweeps;

    private final NagCall call;
    private final List<Source> sources = new ArrayList<>();

    DesignAnalysis(NagCall call, int n, int constantIfail) {
        this.call = call;
        int lost = call.atLeast("irdf", 0);
        y = call.finiteVector("y", n);
        if (NagCall.isConstant(y)) {
            throw new NagException(NE_ARRAY_CONSTANT, constantIfail, "all elements of y are equal; they must vary.");
        }
        sweeps = new Sweeps(y, (double) n - Math.max(1, lost));
    }

    /** Adds a row to the table. */
    void add(Source source) {
        sources.add(source);
    }

    /**
     * Puts the table and the residuals, and returns sigma: 0, after a warning, if there is no error to test against.
     */
    double finish(NagCode noError, int ifail) {
        AnovaTable all = sweeps.anova();
        boolean testable = all.sigma() > 0;
        if (!testable) {
            call.warn(noError, ifail,
                    "the residual df or sum of squares is 0, so there are no mean squares, F or standard errors.");
        }
        List<double[]> rows = new ArrayList<>();
        for (Source source : sources) {
            AnovaTable test = Sweeps.test(source, all);
            rows.add(testable && source.df() > 0
                    ? new double[]{source.df(), test.modelSquares(), test.modelMeanSquare(), test.f(), test.pValue()}
                    : new double[]{source.df(), test.modelSquares(), 0, 0, 0});
        }
        rows.add(new double[]{Math.max(0, all.errorDf()), all.errorSquares(), testable ? all.errorMeanSquare() : 0, 0,
            0});
        rows.add(new double[]{all.totalDf(), all.totalSquares(), 0, 0, 0});
        call.put("table", rows.toArray(double[][]::new));
        call.put("r", sweeps.residuals());
        return testable ? all.sigma() : 0;
    }
}
