package org.statport.imsl.anova;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.Ref;
import org.statport.imsl.Tag;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/** The expected values are from R or algebra. */
@ExtendWith(OwnThread.class)
class AncovarTest {
    private static final Expected R = new Expected("designs");

    private final int[] ni = {4, 4};
    private final double[] x = {0.1, 0.2, 0.4, 0.7, 0.3, 0.9, 0.5, 0.6}, y = {2, 3, 5, 4, 7, 8, 6, 9};
    private final Ref<double[]> out = new Ref<>();

    static IntStream sets() {
        return IntStream.rangeClosed(1, (int) R.scalar("sets"));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void agreesWithR(int set) {
        String name = "ancovar" + set;
        int[] sizes = R.integers(name + "ni");
        double[] responses = R.get(name + "y"), flat = R.get(name + "x");
        int covariates = flat.length / responses.length;
        for (Tag tag : List.of(IMSLS_ADJ_ANOVA, IMSLS_PARALLEL_TESTS, IMSLS_XYMEAN, IMSLS_COEF, IMSLS_COV_COEF,
                IMSLS_COV_MEANS, IMSLS_R_MATRIX, IMSLS_COEF_TABLES)) {
            ancovar(sizes, responses, rows(flat, covariates), tag, out);
            assertClose(R.get(name + tag), out.get(), 1e-9);
        }
        assertClose(R.scalar(name + "F"), ancovar(sizes, responses, rows(flat, covariates), IMSLS_REG_ANOVA, out)[8],
                1e-10);
        assertClose(R.get(name + "ownF"), column(out.get(), 15, 8), 1e-9);
        assertClose(R.scalar(name + "F"), ancovar(sizes.length, covariates, sizes, floats(responses), floats(flat))[8],
                1e-3);
    }

    @Test
    void skipsMissingCasesAndIsFreeOfScale() {
        double[] table = ancovar(2, 1, ni, y, x, IMSLS_ADJ_ANOVA, out);
        double f = out.get()[4];
        Ref<Integer> missing = new Ref<>();
        assertArrayEquals(table, ancovar(2, 1, ints(5, 5), flat(new double[][]{{NaN}, y, {1}}),
                flat(new double[][]{{1}, x, {NaN}}), IMSLS_N_MISSING, missing));
        assertEquals(2, missing.get());
        assertClose(table[8], ancovar(2, 1, ni, times(0x1p600, y), times(0x1p-300, x), IMSLS_ADJ_ANOVA, out)[8], 1e-13);
        assertClose(f, out.get()[4], 1e-13);
    }

    @Test
    void dropsACovariateThatOnlyRoundingSetsApart() {
        double[] shifted = IntStream.range(0, 8).mapToDouble(i -> x[i] + (i < 4 ? 1e6 : -1e6)).toArray();
        double[] table = ancovar(2, 1, ni, y, x, IMSLS_COEF, out);
        double[] coefficients = out.get();
        assertClose(table, ancovar(2, 2, ni, y, beside(x, shifted), IMSLS_COEF, out), 1e-12);
        assertEquals(IMSLS_RANK_DEFICIENT, errorCode());
        assertClose(flat(new double[][]{coefficients, {0, 0, NaN, NaN}}), out.get(), 1e-12);
        ancovar(2, 1, ni, y, of(0.1, 0.1, 0.1, 0.1, 0.7, 0.7, 0.7, 0.7), IMSLS_ADJ_ANOVA, out);
        assertArrayEquals(of(0, 0, 0, 0, NaN, NaN, NaN, NaN), out.get());
    }

    @Test
    void countsTheDegreesOfFreedomOfSmallGroups() {
        ancovar(3, 1, ints(1, 3, 4), y, x, IMSLS_PARALLEL_TESTS, out);
        assertEquals(IMSLS_RANK_DEFICIENT, errorCode());
        assertArrayEquals(of(1, 3, 4), Arrays.copyOf(out.get(), 3));
        double[] table = ancovar(2, 2, ints(1, 2), y, x);
        assertArrayEquals(of(2, 0, 0, NaN), of(table[0], table[1], table[4], table[8]));
    }

    @Test
    void formsNoIndicators() {
        int[] sizes = IntStream.range(0, 50_000).map(g -> 2).toArray();
        double[] values = normal(new Random(1), 100_000);
        ancovar(sizes.length, 1, sizes, times(2, values), values, IMSLS_COEF, out);
        assertClose(2, out.get()[4 * sizes.length], 1e-14);
    }

    @Test
    void refusesBadInput() {
        assertStops(IMSLS_OUT_OF_RANGE, "ni", () -> ancovar(2, 1, ints(8, 0), y, x));
        assertStops(IMSLS_OUT_OF_RANGE, "ncov", () -> ancovar(2, 0, ni, y, x));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "x", () -> ancovar(2, 2, ni, y, x));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "x", () -> ancovar(ni, y, rows(x, 2)));
        x[0] = NaN;
        assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "group 1", () -> ancovar(2, 1, ints(1, 7), y, x));
        x[3] = Double.POSITIVE_INFINITY;
        assertStops(IMSLS_NOT_FINITE, "x[3]", () -> ancovar(2, 1, ni, y, x));
    }
}
