package org.statport.nag.design;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.DummyType.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Faults.assertIfail;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.nag.DummyType;
import org.statport.nag.G04;
import org.statport.nag.NagCode;
import org.statport.testing.Expected;

/** The expected codings follow from the definitions, or are from R. */
class DummyVariablesTest {
    private final int[] factor = {1, 2, 2, 3, 3, 3, 3};
    private final double[] x = new double[21];
    private final double[] replications = new double[3];

    /** The rows for levels 1, 2 and 3. */
    private double[] coded(char type) {
        var result = G04.dummyvars(type, 3, factor, of(0, 1, 2));
        assertArrayEquals(of(1, 2, 4), result.rep());
        assertEquals(0, result.ifail());
        return flat(new double[][]{result.x()[0], result.x()[1], result.x()[3]});
    }

    @Test
    void codesUnequalReplication() {
        assertArrayEquals(of(1, 0, 0, 0, 1, 0, 0, 0, 1), coded('C'));
        assertArrayEquals(of(0, 0, 1, 0, 0, 1), coded('F'));
        assertArrayEquals(of(1, 0, 0, 1, 0, 0), coded('l'));
        assertArrayEquals(of(-1, -1, 0.5, -1, 0, 0.75), coded('H'));
        assertClose(times(1 / Math.sqrt(182), of(-10, -3, 4)), column(coded('P'), 2, 0), 1e-15);
        assertClose(times(1 / Math.sqrt(52), of(4, -4, 1)), column(coded('P'), 2, 1), 1e-15);
    }

    /** R's Helmert contrasts take no account of replication, so they cannot serve. */
    @ParameterizedTest
    @ValueSource(chars = {'P', 'F', 'L', 'C'})
    void agreesWithR(char type) {
        Expected r = new Expected("nag");
        int[] levels = Arrays.stream(r.get("treatments")).mapToInt(level -> (int) level).toArray();
        assertArrayEquals(r.get("coding" + type), flat(G04.g04ea(type, 5, levels, r.get("spacing")).x()), 1e-12);
    }

    @Test
    void theStrideLeavesTheGapsAlone() {
        Arrays.fill(x, 9);
        G04.g04eac(Nag_LastLevel, 7, 3, factor, x, 3, null, replications, null);
        assertArrayEquals(of(1, 0, 9, 0, 1, 9), Arrays.copyOf(x, 6));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 1", "2, 0, 1", "1.3, 1e9, 1", "1.5, 0, 1e200", "1.5, 0, 1e-200"})
    void polynomialsStayOrthonormalAtThirtyLevels(double ratio, double origin, double scale) {
        double[] v = IntStream.range(0, 30)
                .mapToDouble(k -> origin + scale * (ratio == 1 ? k : Math.pow(ratio, k)))
                .toArray();
        var result = G04.g04ea('P', 30, IntStream.range(0, 100).map(i -> 1 + i % 30).toArray(), v);
        assertEquals(0, result.ifail());
        for (int j = 0; j < 29; j++) {
            double[] a = column(flat(result.x()), 29, j);
            assertEquals(0, Arrays.stream(a).sum(), 1e-12);
            for (int k = 0; k <= j; k++) {
                double[] b = column(flat(result.x()), 29, k);
                assertEquals(j == k ? 1 : 0, IntStream.range(0, 100).mapToDouble(i -> a[i] * b[i]).sum(), 1e-12);
            }
        }
    }

    /** As one value moves away, the higher polynomials become those of the others. */
    @Test
    void aFarValueLeavesTheOthersTheirPolynomials() {
        var result = G04.g04ea('P', 5, ints(1, 2, 3, 4, 5), of(1, 2, 3, 4, -1e18));
        assertEquals(0, result.ifail());
        assertArrayEquals(of(0.5, -0.5, -0.5, 0.5, 0), column(flat(result.x()), 4, 2), 1e-14);
        assertArrayEquals(times(1 / Math.sqrt(20), of(-1, 3, -3, 1, 0)), column(flat(result.x()), 4, 3), 1e-14);
    }

    @Test
    void valuesTooCloseTogetherAreAWarning() {
        double[] v = {1, Math.nextUp(1.0), 2};
        assertFails(NE_G04EA_ORTHO_POLY, "degree 2",
                fail -> G04.g04eac(Nag_Poly, 7, 3, factor, x, 2, v, replications, fail));
        var result = G04.g04ea('P', 3, factor, v);
        assertEquals(3, result.ifail());
        assertArrayEquals(new double[7], column(flat(result.x()), 2, 1));
        assertArrayEquals(Arrays.copyOf(x, 14), flat(result.x()));
    }

    @Test
    void rejectsBadArguments() {
        rejects(NE_INT_ARG_LT, "levels is 1", Nag_Poly, 7, 1, 3, null);
        rejects(NE_2_INT_ARG_LT, "n is 2", Nag_Poly, 2, 3, 3, null);
        rejects(NE_2_INT_ARG_LT, "tdx is 2", Nag_AllLevels, 7, 3, 2, null);
        rejects(NE_BAD_PARAM, "type", null, 7, 3, 3, null);
        rejects(NE_BAD_PARAM, "length of factor", Nag_Helmert, 8, 3, 2, null);
        rejects(NE_BAD_PARAM, "length of x", Nag_Helmert, 7, 3, 4, null);
        rejects(NE_BAD_PARAM, "v is null", Nag_Poly, 7, 3, 3, null);
        rejects(NE_INT_ARRAY_CONS, "factor[3] is 3", Nag_Helmert, 7, 2, 3, null);
        rejects(NE_G04EA_LEVELS, "level 4", Nag_Helmert, 7, 4, 3, null);
        rejects(NE_ARRAY_CONS, "v[2]", Nag_Poly, 7, 3, 3, of(0, 1, -0.0));
        rejects(NE_REAL_ARRAY_CONS, "v[1]", Nag_Poly, 7, 3, 3, of(0, Double.NaN, 2));
        assertIfail(1, "typ is 'X'", () -> G04.g04ea('X', 3, factor, null));
        assertIfail(1, "ifact is null", () -> G04.g04ea('C', 3, null, null));
        assertIfail(2, "ifact[3]", () -> G04.g04ea('C', 2, factor, null));
        assertIfail(2, "level 3", () -> G04.g04ea('C', 3, factor, null, "n", 3));
        assertIfail(-999, "size of x", () -> G04.g04ea('C', 50_000, IntStream.rangeClosed(1, 50_000).toArray(), null));
    }

    private void rejects(NagCode code, String text, DummyType type, int n, int levels, int tdx, double[] v) {
        assertFails(code, text, fail -> G04.g04eac(type, n, levels, factor, x, tdx, v, replications, fail));
        assertArrayEquals(new double[21], x);
        assertArrayEquals(new double[3], replications);
    }
}
