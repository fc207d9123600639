package org.statport.nag.selection;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.FullStepwise.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.SumSquare.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.statport.Ref;
import org.statport.nag.FullStepwise;
import org.statport.nag.G02;
import org.statport.nag.IncludeMean;
import org.statport.nag.NagError;
import org.statport.testing.Expected;

/** On weighted data whose first three columns are the dummies of one factor. The expected values are from R. */
class SelectionTest {
    private static final Expected R = new Expected("nag");
    private static final String[] NAMES = {"1", "2", "3", "4", "5"};
    private static final double TOLERANCE = 1e-10;

    private final double[] x = R.get("x"), w = R.get("w");
    private final Ref<Integer> count = new Ref<>(), step = Ref.of(0), terms = new Ref<>(), df = new Ref<>(),
            free = new Ref<>();
    private final Ref<Double> change = new Ref<>(), f = new Ref<>(), residual = new Ref<>();
    private final Ref<Boolean> added = new Ref<>();
    private final String[] model = new String[40], freeNames = new String[6];
    private final double[] rss = new double[8], q = new double[30 * 9], p = new double[35], b = new double[6],
            se = new double[6];
    private final int[] sizes = new int[8], ranks = new int[8];
    private double[] y = R.get("y");

    private Consumer<NagError> subsets(IncludeMean mean, int n, int... sx) {
        return fail -> G02.g02eac(Nag_RowMajor, mean, n, 5, x, 5, NAMES, sx, y, w, count, model, rss, sizes, ranks,
                fail);
    }

    @Test
    void allSubsetsKeepTheForcedVariable() {
        subsets(Nag_MeanZero, 30, 2, 1, 0, 1, 1).accept(null);
        assertClose(R.get("subsetsWithoutMean"), rss, TOLERANCE);
        subsets(Nag_MeanInclude, 30, 2, 1, 0, 1, 1).accept(null);
        assertClose(R.get("subsets"), rss, TOLERANCE);
        assertArrayEquals(ints(1, 2, 2, 2, 3, 3, 3, 4), sizes);
        assertEquals(List.of(8, 8, 1), List.of(count.get(), ranks[0], ranks[7]));
        assertEquals(List.of("1", "2", "4", "5"), Arrays.asList(model).subList(16, 20));
        assertFails(NE_FULL_RANK, "3 depends", subsets(Nag_MeanInclude, 30, 1, 1, 1, 0, 0));
        assertFails(NE_FREE_VARS, "free", subsets(Nag_MeanInclude, 30, 2, 0, 0, 0, 0));
        assertFails(NE_INT_ARRAY_ELEM_CONS, "sx[0]", subsets(Nag_MeanInclude, 30, -1, 1, 0, 0, 0));
        assertFails(NE_INDEP_VARS_OBS, "observations", subsets(Nag_MeanInclude, 2, 0, 0, 0, 1, 1));
        assertFails(NE_INT, "n is 1", subsets(Nag_MeanInclude, 1, 0, 0, 0, 1, 1));
        assertFails(NE_BAD_PARAM, "length of rss", subsets(Nag_MeanInclude, 30, 1, 1, 0, 1, 1));
    }

    @Test
    void criteriaAgreeWithLeaps() {
        subsets(Nag_MeanInclude, 30, 2, 1, 0, 1, 1).accept(null);
        double[] rSquared = new double[8], cp = new double[8];
        G02.g02ecc(Nag_MeanInclude, 29, rss[7] / 24, R.scalar("total"), 8, sizes, rss, rSquared, cp, null);
        assertClose(sorted(R.get("rSquared")), sorted(rSquared), TOLERANCE);
        assertClose(sorted(R.get("cp")), sorted(cp), TOLERANCE);
    }

    private static double[] sorted(double[] values) {
        return Arrays.stream(values).sorted().toArray();
    }

    private Consumer<NagError> criteria(int n, double variance, double total) {
        return fail -> G02.g02ecc(Nag_MeanZero, n, variance, total, 1, ints(2), of(30), b, se, fail);
    }

    @Test
    void criteriaFollowTheirDefinitions() {
        criteria(10, 3, 40).accept(null);
        assertArrayEquals(of(0.25, 4), of(b[0], se[0]));
        assertFails(NE_REAL, "sigsq", criteria(10, 0, 40));
        assertFails(NE_MODEL_PARAMETERS, "nterms[0]", criteria(2, 3, 40));
        assertFails(NE_REAL_ARRAY_ELEM_CONS, "tss", criteria(10, 3, 20));
        assertFails(NE_REAL_ARRAY_ELEM_CONS, "Cp", criteria(10, 30, 40));
    }

    private Consumer<NagError> forward(int n, int maxip, double fin, int... sx) {
        return fail -> G02.g02eec(Nag_RowMajor, step, Nag_MeanInclude, n, 5, x, 5, NAMES, sx, maxip, y, w, fin, added,
                new String[1], change, f, model, terms, residual, df, free, freeNames, new double[6], q, 9, p, fail);
    }

    @Test
    void forwardSelectionLeavesAFitForG02ddc() {
        for (int k = 0; k < 3; k++) {
            forward(30, 6, 1e-9, 1, 1, 1, 1, 2).accept(null);
            assertClose(rows(R.get("forward"), 2)[k], of(change.get(), f.get()), TOLERANCE);
        }
        assertEquals(IntStream.of(R.integers("forwardModel")).limit(3).mapToObj(String::valueOf).toList(),
                Arrays.asList(model).subList(0, 3));
        forward(30, 6, 1e-9, 1, 1, 1, 1, 2).accept(null);
        assertEquals(List.of(false, 0.0, 4, 4, 1, 24),
                List.of(added.get(), f.get(), step.get(), terms.get(), free.get(), df.get()),
                "the last dummy is dependent");
        G02.g02ddc(29, 5, q, 9, residual, new Ref<>(), b, se, new double[15], new Ref<>(), new Ref<>(), p, 1e-6, null);
        assertClose(R.scalar("rss"), residual.get(), TOLERANCE);
        assertClose(R.get("forwardFit")[1], b[1], TOLERANCE);
    }

    @Test
    void forwardSelectionsErrors() {
        assertFails(NE_REAL, "fin", forward(30, 6, -1, 1, 1, 1, 1, 1));
        assertFails(NE_INT_ARRAY_ELEM_CONS, "maxip", forward(30, 5, 1, 1, 1, 1, 1, 1));
        assertFails(NE_ZERO_VARS, "sx", forward(30, 6, 1, 0, 0, 0, 0, 0));
        assertFails(NE_FREE_VARS, "free", forward(30, 6, 1, 0, 0, 0, 0, 2));
        assertFails(NE_FULL_RANK, "forced", forward(30, 6, 1, 2, 2, 2, 1, 1));
        assertFails(NE_ZERO_DF, "degrees", forward(3, 6, 1, 0, 0, 0, 1, 2));
        y = column(x, 5, 1);
        assertFails(NE_DENOM_ZERO, "F has no value", forward(30, 6, 1, 1, 1, 0, 1, 1));
        assertEquals(0, step.get());
        assertArrayEquals(new double[q.length], q);
    }

    private Consumer<NagError> stepwise(Consumer<double[]> damage, double fout, int[] isx, List<FullStepwise> events) {
        double[] means = new double[6], c = new double[21];
        Ref<Double> sw = new Ref<>();
        double[] data = IntStream.range(0, 180).mapToDouble(k -> k % 6 < 5 ? x[k / 6 * 5 + k % 6] : y[k / 6]).toArray();
        G02.g02buc(Nag_RowMajor, Nag_AboutMean, 30, 6, data, 6, w, sw, means, c, null);
        damage.accept(c);
        return fail -> G02.g02efc(5, 29, means, c, sw.get(), isx, 4, fout, 1e-6, b, se, f, residual, df,
                (flag, variable, value, seen) -> seen.add(flag), events, fail);
    }

    @Test
    void stepwiseSelectionGivesTheLeastSquaresFit() {
        int[] isx = {-1, 1, -1, 1, 0};
        List<FullStepwise> events = new ArrayList<>();
        stepwise(c -> {}, 2, isx, events).accept(null);
        assertArrayEquals(ints(1, 0, 1, 1, 0), isx);
        assertClose(R.get("selected"), of(b[0], se[0], b[1], se[1], b[3], se[3], b[4], se[4]), TOLERANCE);
        assertEquals(List.of(Nag_BeginStepwise, Nag_BeginForward, Nag_ColinearVar, Nag_VarianceRatio, Nag_AddVar),
                events.subList(0, 5));
        assertFails(NE_REAL_2, "fout", stepwise(c -> {}, 5, ones(5), events));
        assertFails(NE_INT_ARRAY_ELEM_CONS, "isx[0]", stepwise(c -> {}, 2, ints(2, 1, 1, 1, 1), events));
        assertFails(NE_FREE_VARS, "candidate", stepwise(c -> {}, 2, new int[5], events));
        assertFails(NE_ZERO_DIAG, "element 2", stepwise(c -> c[2] = 0, 2, ones(5), events));
        assertFails(NE_NOT_POS_DEF, "indefinite", stepwise(c -> c[1] = 999, 2, ones(5), events));
        assertFails(NE_MODEL_INFEASIBLE, "variable 3", stepwise(c -> {}, 2, ints(-1, -1, -1, 1, 1), events));
    }
}
