package org.statport.nag.design;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.statport.engine.anova.Contrast;
import org.statport.engine.data.Matrix;
import org.statport.engine.distribution.FDistribution;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g04dac}: the Fortran library's {@code g04daf}, in the manner of the chapter's C routines. */
public final class Contrasts {
    public static final NagRoutine G04DAC = new NagRoutine("g04dac nag_anova_contrasts", """
            Integer nt, const double tmean[], const Integer irep[], double rms, double rdf, Integer nc,
            const double ct[], Integer tdct, double est[], double table[], Integer tdtable, double tol,
            Nag_Boolean usetx, const double tx[]""", Contrasts::run).checkedBy(FIGURES, R).assuming("g04dac");

    private static final int TABLE_COLUMNS = 5;

    private Contrasts() {}

    private static void run(NagCall call) {
        int treatments = call.atLeast("nt", 2);
        int count = call.atLeast("nc", 1);
        int tableStride = call.atLeast("tdtable", TABLE_COLUMNS);
        double meanSquare = call.positive("rms");
        double df = call.finiteReal("rdf");
        if (df < 1) {
            throw error(NE_REAL_ARG_LT, 1, "rdf", df, "be at least 1");
        }
        double tolerance = call.finiteReal("tol");
        double[] means = call.finiteVector("tmean", treatments);
        double[] otherMeans = call.value("usetx", Boolean.class) ? call.finiteVector("tx", treatments) : means;
        List<Contrast> contrasts = contrasts(call, treatments, count);

        warnUnlessOrthogonal(call, contrasts, tolerance);
        call.put("est", contrasts.stream().mapToDouble(contrast -> contrast.estimate(means)).toArray());
        call.put("table", contrasts.stream().map(contrast -> {
            double squares = contrast.sumOfSquares(means, otherMeans);
            double f = squares / meanSquare;
            return new double[]{1, squares, squares, f, new FDistribution(1, df).upperTail(Math.max(0, f))};
        }).toArray(double[][]::new), tableStride);
    }

    private static List<Contrast> contrasts(NagCall call, int treatments, int count) {
        int[] replications = call.integersWithin("irep", treatments, 1, Integer.MAX_VALUE, NE_INT_ARRAY_CONS, 1);
        Matrix columns = call.finite("ct", call.matrix("ct", treatments, count, call.atLeast("tdct", count, "nc")));
        List<Contrast> contrasts = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            double[] coefficients = columns.select(j).toArray();
            if (DoubleStream.of(coefficients).allMatch(value -> value == 0)) {
                throw new NagException(NE_2D_REAL_ARRAY_CONS, 1,
                        "column " + j + " of ct is all 0; a contrast must have a coefficient that is not.");
            }
            contrasts.add(new Contrast(coefficients, replications));
        }
        return contrasts;
    }

    private static void warnUnlessOrthogonal(NagCall call, List<Contrast> contrasts, double tolerance) {
        for (int j = 0; j < contrasts.size() && call.warning() == null; j++) {
            if (!contrasts.get(j).isOrthogonalToMean(tolerance)) {
                call.warn(NE_G04DA_ORTHO, 2, "column " + j + " of ct does not sum to 0, so it is no contrast.");
            }
            for (int k = 0; k < j && call.warning() == null; k++) {
                if (!contrasts.get(j).isOrthogonalTo(contrasts.get(k), tolerance)) {
                    call.warn(NE_G04DA_ORTHO, 2, "the contrasts in columns " + k + " and " + j
                            + " of ct are not orthogonal, so their sums of squares do not add.");
                }
            }
        }
    }
}
