package org.statport.imsl.anova;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.statport.Ref;
import org.statport.imsl.Tag;
import org.statport.testing.Expected;
import org.statport.testing.Nist;
import org.statport.testing.OwnThread;

/** The expected values are from R or NIST. */
@ExtendWith(OwnThread.class)
class AnovaTest {
    private static final Expected R = new Expected("imsl");
    private static final double TOLERANCE = 1e-10;

    private final int[] sizes = {3, 8, 5, 7};
    private final double[] y = column(R.get("y"), 3, 0);
    private final double[] anova = new double[15];
    private final Ref<double[]> out = new Ref<>();

    @Test
    void analysesUnequalGroupsAndSkipsNaN() {
        Ref<double[]> deviations = new Ref<>();
        Ref<int[]> counts = new Ref<>();
        double[] gappy = flat(new double[][]{y, {Double.NaN, Double.NaN}});
        double p = anovaOneway(5, ints(3, 8, 5, 8, 1), gappy, IMSLS_ANOVA_TABLE_USER, anova, IMSLS_GROUP_MEANS, out,
                IMSLS_GROUP_STD_DEVS, deviations, IMSLS_GROUP_COUNTS, counts);
        assertClose(R.get("oneway"), of(anova[0], anova[3], anova[8], p), TOLERANCE);
        assertClose(padded(R.get("groupMeans"), 4, 5), out.get(), TOLERANCE);
        assertClose(padded(R.get("groupDeviations"), 4, 5), deviations.get(), TOLERANCE);
        assertArrayEquals(ints(3, 8, 5, 7, 0), counts.get());
        assertClose(p, anovaOneway(sizes, floats(y)), 1e-5);
        assertEquals(p, anovaOneway(sizes, times(0x1p600, y)));
    }

    @ParameterizedTest
    @EnumSource(names = {"IMSLS_TUKEY", "IMSLS_BONFERRONI", "IMSLS_DUNN_SIDAK", "IMSLS_SCHEFFE", "IMSLS_ONE_AT_A_TIME"})
    void givesIntervalsForAllPairs(Tag method) {
        anovaOneway(sizes, y, IMSLS_CONFIDENCE, 92, method, out);
        assertClose(R.get(method.name()), out.get(), TOLERANCE);
    }

    /** The limits are those of exact arithmetic on the same doubles, or the top of the range that is known for them. */
    @ParameterizedTest
    @CsvSource({"SmLs01, 15", "SmLs02, 15", "SmLs03, 15", "SiRstv, 13.1", "AtmWtAg, 10.4", "SmLs04, 10.4",
        "SmLs05, 10.4", "SmLs06, 10.4", "SmLs07, 4.4", "SmLs08, 4.4", "SmLs09, 4.4"})
    void reachesTheLimitOnNistsSets(String name, double limit) {
        Nist set = Nist.anova(name);
        double[] groups = set.column(0);
        int[] counts = DoubleStream.of(groups)
                .distinct()
                .mapToInt(g -> (int) DoubleStream.of(groups).filter(h -> h == g).count())
                .toArray();
        anovaOneway(counts, set.column(1), IMSLS_ANOVA_TABLE_USER, anova);
        double digits = Nist.digits(set.certified("Between \\w+", 3), anova[8]);
        printf("| %s | %.1f |\n", name, digits);
        assertEquals(1, set.certified("Between \\w+", 3).length);
        assertTrue(digits >= limit - 0.5);
    }

    @Test
    void analysesAFactorial() {
        Ref<double[]> means = new Ref<>();
        double p = anovaFactorial(4, ints(2, 3, 4, 2), R.get("factorial"), IMSLS_TEST_EFFECTS, out, IMSLS_MEANS, means,
                IMSLS_ANOVA_TABLE_USER, anova);
        assertClose(R.get("fullEffects"), out.get(), TOLERANCE);
        assertClose(R.get("factorialMeans"), means.get(), TOLERANCE);
        double[] cells = new double[15];
        assertClose(anovaOneway(IntStream.range(0, 24).map(i -> 2).toArray(), R.get("factorial"),
                IMSLS_ANOVA_TABLE_USER, cells), p, TOLERANCE);
        assertClose(cells, anova, TOLERANCE);
        assertClose(p, anovaFactorial(ints(2, 3, 4, 2), floats(R.get("factorial"))), 1e-4);
        anovaFactorial(ints(2, 3, 4, 2), R.get("factorial"), IMSLS_POOL_INTERACTIONS, IMSLS_MODEL_ORDER, 2,
                IMSLS_TEST_EFFECTS, out);
        assertClose(R.get("pooledEffects"), out.get(), TOLERANCE);
    }

    @ParameterizedTest
    @EnumSource(names = {"IMSLS_SNK", "IMSLS_TUKEY", "IMSLS_LSD", "IMSLS_BONFERRONI"})
    void groupsMeansAsRDoes(Tag method) {
        int[] runs = multipleComparisons(R.get("ranked"), 20, 1, method, IMSLS_ALPHA, 0.05);
        assertArrayEquals(R.get(method + "Runs"), IntStream.of(runs).asDoubleStream().toArray());
    }

    /** By R, the critical ranges on 45 df are 3.80, 4.34, 4.66 and 4.89 for 2 to 5 means; Bonferroni's is 4.98. */
    @Test
    void groupsEqualMeans() {
        double[] means = {8.1, 0, 4.0, 8.95, 4.5};
        assertArrayEquals(ints(0, 3, 0, 2), multipleComparisons(5, means, 45, 1));
        assertArrayEquals(ints(0, 2, 2, 2), multipleComparisons(means, 45, 1, IMSLS_LSD));
        assertArrayEquals(ints(3, 3, 3, 0), multipleComparisons(floats(means), 45, 1, IMSLS_TUKEY, IMSLS_ALPHA, 0.01f));
        int[] runs = new int[4];
        assertSame(runs, multipleComparisons(means, 45, 1, IMSLS_BONFERRONI, IMSLS_RETURN_USER, runs));
        assertArrayEquals(ints(3, 4, 0, 0), runs);
        assertEquals(8.1, means[0]);
    }

    @Test
    void rejectsBadArguments() {
        assertStops(IMSLS_OUT_OF_RANGE, "n_groups", () -> anovaOneway(1, sizes, y));
        assertStops(IMSLS_OUT_OF_RANGE, "element 1 of n", () -> anovaOneway(2, ints(3, -1), y));
        assertStops(IMSLS_SIZE_OVERFLOW, "sum of n", () -> anovaOneway(2, ints(Integer.MAX_VALUE, 9), y));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of y", () -> anovaOneway(ints(3, 4), y));
        assertStops(IMSLS_NOT_FINITE, "y[1]", () -> anovaOneway(ints(1, 1), of(1, 1 / 0.0)));
        assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "NaN", () -> anovaOneway(sizes, times(Double.NaN, y)));
        assertStops(IMSLS_OUT_OF_RANGE, "confidence",
                () -> anovaOneway(sizes, y, IMSLS_CONFIDENCE, 80, IMSLS_TUKEY, out));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "exclude",
                () -> anovaOneway(sizes, y, IMSLS_SCHEFFE, out, IMSLS_TUKEY, out));
        assertStops(IMSLS_OUT_OF_RANGE, "n_subscripts", () -> anovaFactorial(1, sizes, y));
        assertStops(IMSLS_OUT_OF_RANGE, "n_levels", () -> anovaFactorial(2, ints(1, 2), y));
        assertStops(IMSLS_OUT_OF_RANGE, "model_order", () -> anovaFactorial(2, ints(2, 2), y, IMSLS_MODEL_ORDER, 2));
        assertStops(IMSLS_SIZE_OVERFLOW, "product of n_levels",
                () -> anovaFactorial(ints(1 << 30, 1 << 30, 1 << 30), y));
        assertStops(IMSLS_NOT_FINITE, "y[0]", () -> anovaFactorial(2, ints(2, 2), times(Double.NaN, y)));
        assertStops(IMSLS_OUT_OF_RANGE, "df", () -> multipleComparisons(y, 0, 1));
        assertStops(IMSLS_OUT_OF_RANGE, "std_error", () -> multipleComparisons(y, 5, 0));
        assertStops(IMSLS_OUT_OF_RANGE, "alpha", () -> multipleComparisons(y, 5, 1, IMSLS_ALPHA, 0.2));
        assertStops(IMSLS_NOT_FINITE, "means[1]", () -> multipleComparisons(of(1, Double.NaN), 5, 1));
    }
}
