package org.statport.nag.design;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.statport.engine.design.Coding;
import org.statport.engine.design.OrthogonalPolynomials;
import org.statport.nag.DummyType;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g04eac}. */
public final class DummyVariables {
    public static final NagRoutine G04EAC = new NagRoutine("g04eac nag_anova_dummyvars nag_dummy_vars", """
            Nag_DummyType type, Integer n, Integer levels, const Integer factor[], double x[], Integer tdx,
            const double v[], double num_reps[]""", DummyVariables::run).checkedBy(TEXT, R)
            .assuming("Selecting and counting", "g04eac");

    private DummyVariables() {}

    private static void run(NagCall call) {
        int levels = call.atLeast("levels", 2);
        int n = call.atLeast("n", levels, "levels");
        DummyType type = call.value("type", DummyType.class);
        int columns = type == DummyType.Nag_AllLevels ? levels : levels - 1;
        int tdx = call.atLeast("tdx", columns, "the number of dummy variables");
        int[] levelOf = call.levels("factor", n, levels, NE_INT_ARRAY_CONS, NE_G04EA_LEVELS, 2);
        double[] counts = new double[levels];
        IntStream.of(levelOf).forEach(level -> counts[level]++);
        double[] x = call.workArray("x", n, columns, tdx);
        call.put("num_reps", counts);
        Coding coding = switch (type) {
            case Nag_Poly -> polynomial(call, counts);
            case Nag_Helmert -> Coding.helmert(counts);
            case Nag_FirstLevel -> Coding.againstFirst(levels);
            case Nag_LastLevel -> Coding.againstLast(levels);
            case Nag_AllLevels -> Coding.indicators(levels);
        };
        for (int i = 0; i < n; i++) {
            coding.write(levelOf[i], x, i * tdx);
        }
    }

    private static Coding polynomial(NagCall call, double[] counts) {
        int levels = counts.length;
        double[] v = call.finiteVector("v", levels);
        Map<Double, Integer> seen = new HashMap<>();
        for (int level = 0; level < levels; level++) {
            Integer twin = seen.put(v[level] + 0.0, level);
            if (twin != null) {
                throw error(NE_ARRAY_CONS, 2, "v[" + level + "]", v[level], "be distinct from v[" + twin + "]");
            }
        }
        OrthogonalPolynomials polynomials = new OrthogonalPolynomials(v, counts, levels - 1);
        if (polynomials.degree() < levels - 1) {
            call.warn(NE_G04EA_ORTHO_POLY, 3, "some values of v are too close together: the polynomials from degree "
                    + (polynomials.degree() + 1) + " up are all zero.");
        }
        return Coding.polynomial(polynomials, levels);
    }
}
