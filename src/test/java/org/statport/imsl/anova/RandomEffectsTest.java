package org.statport.imsl.anova;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.Ref;
import org.statport.testing.Expected;
import org.statport.testing.OwnThread;

/** The expected values are from R, or the vendor's examples as recalled and recomputed. */
@ExtendWith(OwnThread.class)
class RandomEffectsTest {
    private static final Expected R = new Expected("designs");
    private static final double[] TURNIPS = {3.28, 3.09, 3.52, 3.48, 2.88, 2.80, 2.46, 2.44, 1.87, 1.92, 2.19, 2.19,
        2.77, 2.66, 3.74, 3.44, 2.55, 2.55, 3.78, 3.87, 4.07, 4.12, 3.31, 3.31};
    private static final double[] KIRK = {3, 6, 3, 1, 2, 2, 3, 2, 4, 5, 4, 2, 3, 4, 3, 3, 7, 8, 7, 5, 6, 5, 6, 6, 7, 8,
        9, 10, 10, 9, 8, 11};

    private final Ref<double[]> components = new Ref<>(), ems = new Ref<>(), means = new Ref<>();
    private final Object[] outputs = {IMSLS_VARIANCE_COMPONENTS, components, IMSLS_EMS, ems, IMSLS_Y_MEANS, means};

    static IntStream sets() {
        return IntStream.rangeClosed(1, (int) R.scalar("sets"));
    }

    private void assertAgrees(String name) {
        assertClose(R.get(name + "components"), components.get(), 1e-8);
        assertClose(R.get(name + "ems"), ems.get(), 1e-11);
    }

    @ParameterizedTest
    @MethodSource("sets")
    void unequalNestingAgreesWithR(int set) {
        String name = "nested" + set;
        anovaNested((int) R.scalar(name + "factors"), 0, R.integers(name + "levels"), R.get(name + "y"),
                IMSLS_CONFIDENCE, 90, IMSLS_VARIANCE_COMPONENTS, components, IMSLS_EMS, ems, IMSLS_Y_MEANS, means);
        assertAgrees(name);
        assertClose(R.get(name + "means"), means.get(), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("sets")
    void mixedModelsAgreeWithR(int set) {
        for (int model = 0; model < 2; model++) {
            String name = "balanced" + (2 * set - model);
            int[] random = R.integers(name + "random");
            anovaBalanced(R.integers(name + "levels"), R.get(name + "y"), random.length, random,
                    R.integers(name + "sizes"), R.integers(name + "factors"), IMSLS_MODEL, model, IMSLS_CONFIDENCE, 90,
                    IMSLS_VARIANCE_COMPONENTS, components, IMSLS_EMS, ems);
            assertAgrees(name);
        }
    }

    @Test
    void givesTheRecalledTurnipsInEveryWay() {
        double p = anovaNested(3, 1, ints(4, 3, 2), TURNIPS, outputs);
        double[] table = components.get();
        assertClose(6.767e-11, p, 1e-4);
        assertArrayEquals(of(3, 7.56035, 2.52012, 7.66517, 0.00973, 0.36522, 68.53019, 0.03955, 5.78674, 8, 2.63020,
                0.32878, 49.40889, 0, 0.16106, 30.22123, 0.06967, 0.60042, 12, 0.07985, 0.00665, NaN, NaN, 0.00665,
                1.24858, 0.00342, 0.01813), table, 6e-6);
        assertArrayEquals(of(1, 2, 6, 1, 2, 1), ems.get());
        anovaNested(3, 0, ints(4, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2), TURNIPS, outputs);
        assertArrayEquals(table, components.get());
        anovaBalanced(ints(4, 3, 2), TURNIPS, -2, ints(1, 2), ints(1, 2), ints(1, 2, 1), outputs);
        assertClose(table, components.get(), 1e-12);
        anovaNested(3, 1, ints(4, 3, 2), times(0x1p600, TURNIPS), outputs);
        assertArrayEquals(column(table, 9, 6), column(components.get(), 9, 6));
        assertClose(p, anovaNested(3, 1, ints(4, 3, 2), floats(TURNIPS)), 1e-4);
    }

    @Test
    void givesKirksRecalledBlocks() {
        double[] anova = new double[15];
        anovaBalanced(3, ints(4, 4, 2), KIRK, 2, ints(2, 3), 3, ints(1, 1, 2), ints(1, 2, 1, 2), IMSLS_MODEL, 1,
                IMSLS_ANOVA_TABLE_USER, anova, IMSLS_VARIANCE_COMPONENTS, components, IMSLS_EMS, ems, IMSLS_Y_MEANS,
                means, 0);
        assertClose(of(15, 16, 31, 216.5, 19, 235.5), Arrays.copyOf(anova, 6), 1e-14);
        assertArrayEquals(of(32.87324, 1.19298, 1.66082, NaN), column(components.get(), 9, 3), 6e-6);
        assertArrayEquals(of(NaN, 2.31682, 2.75803, 2.75057), column(components.get(), 9, 8), 6e-6);
        assertArrayEquals(of(1, 2, 0, 8, 1, 0, 8, 1, 2, 1), ems.get());
        assertArrayEquals(of(5.375, 2.75, 3.5, 6.25, 9, 6, 5.125, 5.125, 5.25, 4.5, 2, 2, 2.5, 4.5, 3, 3.5, 3, 7.5, 6,
                5.5, 6, 7.5, 9.5, 9.5, 9.5), means.get());
    }

    @Test
    void takesDesignsWithoutReplicatesOrVariation() {
        double p = anovaFactorial(ints(4, 8), KIRK, IMSLS_POOL_INTERACTIONS);
        assertEquals(p, anovaBalanced(ints(4, 8), KIRK, 0, null, ints(1, 1), ints(1, 2)));
        assertEquals(p, anovaBalanced(ints(4, 8, 1), KIRK, 1, ints(3), ints(1, 1), ints(1, 2)));
        anovaNested(2, 1, ints(4, 8), KIRK, outputs);
        double between = components.get()[5];
        assertEquals(NaN, anovaNested(3, 1, ints(4, 8, 1), KIRK, outputs));
        assertClose(of(between, NaN, NaN), column(components.get(), 9, 5), 1e-13);
        assertEquals(NaN, anovaNested(2, 1, ints(2, 2), of(0.1, 0.1, 0.1, 0.1), outputs));
        assertArrayEquals(of(1, 0, 0, NaN, NaN, 0, NaN, 0, 0), Arrays.copyOf(components.get(), 9));
    }

    @Test
    void refusesBadInput() {
        int[] levels = {4, 4, 2};
        assertStops(IMSLS_OUT_OF_RANGE, "equal_option", () -> anovaNested(3, 2, levels, KIRK));
        assertStops(IMSLS_OUT_OF_RANGE, "n_levels", () -> anovaNested(2, 1, ints(1, 4), KIRK));
        assertStops(IMSLS_OUT_OF_RANGE, "factor 2", () -> anovaNested(3, 0, ints(2, 1, 1, 3, 3), KIRK));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "n_levels", () -> anovaNested(3, 0, levels, KIRK));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "y", () -> anovaNested(2, 0, ints(2, 30, 30), KIRK));
        assertStops(IMSLS_SIZE_OVERFLOW, "n_levels", () -> anovaNested(2, 1, ints(1 << 20, 1 << 20), KIRK));
        assertStops(IMSLS_NOT_FINITE, "y[1]", () -> anovaNested(2, 1, ints(2, 1), of(1, NaN)));
        assertStops(IMSLS_OUT_OF_RANGE, "confidence", () -> anovaNested(3, 1, levels, KIRK, IMSLS_CONFIDENCE, 100));
        assertStops(IMSLS_OUT_OF_RANGE, "before any",
                () -> anovaBalanced(levels, KIRK, 0, null, ints(2, 1), ints(1, 2, 1)));
        assertStops(IMSLS_OUT_OF_RANGE, "twice", () -> anovaBalanced(levels, KIRK, 0, null, ints(2), ints(1, 1)));
        assertStops(IMSLS_OUT_OF_RANGE, "from 1 to 3", () -> anovaBalanced(levels, KIRK, 0, null, ints(1), ints(0)));
        assertStops(IMSLS_OUT_OF_RANGE, "an effect", () -> anovaBalanced(levels, KIRK, -1, ints(2), ints(1), ints(1)));
        assertStops(IMSLS_NULL_ARGUMENT, "index_random", () -> anovaBalanced(levels, KIRK, 1, null, ints(1), ints(1)));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "IMSLS_MODEL 1",
                () -> anovaBalanced(levels, KIRK, -1, ints(1), ints(1), ints(1), IMSLS_MODEL, 1));
    }
}
