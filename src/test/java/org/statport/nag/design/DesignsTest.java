package org.statport.nag.design;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.Blocks.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.Ref;
import org.statport.nag.Blocks;
import org.statport.nag.G04;
import org.statport.nag.IntervalType;
import org.statport.nag.NagError;
import org.statport.testing.Expected;

/** The expected values are from R. */
class DesignsTest {
    private static final Expected R = new Expected("nag");
    private static final double TOLERANCE = 1e-10;

    private final double[] y = R.get("plots");
    private final int[] it = R.integers("treatments");
    private final double[] table = new double[30], means = new double[5], c = new double[30], r = new double[24],
            ef = new double[5], blockMeans = new double[8];
    private final int[] replications = new int[5];
    private final Ref<double[]> factorialTable = new Ref<>(), effects = new Ref<>(), errors = new Ref<>();
    private final Ref<int[]> ends = new Ref<>();

    private Consumer<NagError> blocks(double[] plots, Blocks layout, int blocks, int treatments, int... levels) {
        return fail -> G04.g04bbc(plots.length, plots, layout, blocks, treatments, levels, new Ref<>(), blockMeans,
                means, table, c, 6, replications, r, ef, 1e-5, 0, fail);
    }

    private Consumer<NagError> rowsAndColumns(int replicates, int rows, int columns, int treatments, int... levels) {
        return fail -> G04.g04bcc(replicates, rows, columns, y, treatments, levels, new Ref<>(), means, table, c, 6,
                replications, new double[2], new double[6], blockMeans, r, ef, 1e-5, 0, fail);
    }

    private void assertDesign(String name) {
        double[] expected = R.get(name + "Table");
        assertClose(expected, Arrays.copyOf(table, expected.length), TOLERANCE);
        assertClose(R.get(name + "Means"), means, TOLERANCE);
        assertClose(R.get(name + "Errors"), Arrays.copyOfRange(c, 24, 28), TOLERANCE);
        assertClose(c[24] * c[24], c[0] + c[28] - 2 * c[4], TOLERANCE);
    }

    @Test
    void anUnbalancedBlockDesignInEitherOrder() {
        blocks(y, Nag_SerialBlocks, 8, 5, it).accept(null);
        assertDesign("block");
        assertClose(R.get("blockResiduals"), r, TOLERANCE);
        assertClose(flat(new double[][]{{0}, R.get("efficiencies")}), ef, TOLERANCE);
        assertArrayEquals(ints(7, 5, 4, 4, 4), replications);
        int[] across = IntStream.range(0, 24).map(k -> k % 8 * 3 + k / 8).toArray();
        blocks(IntStream.of(across).mapToDouble(k -> y[k]).toArray(), Nag_ParallelBlocks, 8, 5,
                IntStream.of(across).map(k -> it[k]).toArray()).accept(null);
        assertDesign("block");
        assertClose((y[3] + y[4] + y[5]) / 3, blockMeans[1], 1e-15);
    }

    @Test
    void treatmentsAreAdjustedForRowsAndColumns() {
        rowsAndColumns(2, 3, 4, 5, it).accept(null);
        assertDesign("rowColumn");
        assertClose(R.get("rowColumnResiduals"), r, TOLERANCE);
        assertClose((y[13] + y[17] + y[21]) / 3, blockMeans[5], 1e-15);
    }

    @Test
    void withoutTreatmentsOrWithLostDf() {
        G04.g04bbc(24, y, Nag_SerialBlocks, 8, 1, null, new Ref<>(), blockMeans, means, table, c, 1, replications, r,
                ef, 1e-5, 3, null);
        assertArrayEquals(of(7, 0, 14, 21), Arrays.copyOf(column(table, 5, 0), 4));
    }

    @Test
    void deficientDesignsAreWarnings() {
        double[] eight = Arrays.copyOf(y, 8);
        assertFails(NE_G04BB_DESIGN, "disconnected", blocks(eight, Nag_SerialBlocks, 4, 4, 1, 2, 1, 2, 3, 4, 3, 4));
        assertArrayEquals(of(3, 2, 2, 7), Arrays.copyOf(column(table, 5, 0), 4));
        assertFails(NE_G04BB_TREAT, "confounded", blocks(eight, Nag_SerialBlocks, 2, 2, 1, 1, 1, 1, 2, 2, 2, 2));
        assertFails(NE_G04BB_RES_DF, "is 0", blocks(of(1, 1, 4, 4), Nag_NoBlocks, 0, 2, 1, 1, 2, 2));
        assertClose(of(1, 9, 0, 0, 0), rows(table, 5)[1], 1e-14);
        assertFails(NE_G04BC_TREAT, "confounded", rowsAndColumns(1, 2, 2, 2, 1, 1, 2, 2));
        assertFails(NE_G04BC_RESD, "is 0", rowsAndColumns(1, 2, 2, 2, 1, 2, 2, 1));
        assertFails(NE_G04BC_DISCON, "disconnected", rowsAndColumns(1, 3, 3, 3, 1, 2, 1, 2, 1, 2, 3, 3, 3));
    }

    @Test
    void blockDesignsRejectBadArguments() {
        assertFails(NE_INT_2, "multiple", blocks(y, Nag_SerialBlocks, 5, 5, it));
        assertFails(NE_INT_ARG_LT, "nt", blocks(y, Nag_SerialBlocks, 8, 0, it));
        assertFails(NE_2_INT_ARG_LT, "tdc", blocks(y, Nag_SerialBlocks, 8, 7, it));
        assertFails(NE_INTARR, "it[7]", blocks(y, Nag_SerialBlocks, 8, 4, it));
        assertFails(NE_IT_ARRAY, "level 6", blocks(y, Nag_SerialBlocks, 8, 6, it));
        assertFails(NE_ARRAY_CONSTANT, "equal", blocks(new double[24], Nag_SerialBlocks, 8, 5, it));
        assertFails(NE_BAD_PARAM, "length of bmean", blocks(y, Nag_SerialBlocks, 12, 5, it));
        assertFails(NE_INT_ARG_LT, "nrow", rowsAndColumns(1, 1, 4, 5, it));
        assertFails(NE_ALLOC_FAIL, "nrow * ncol", rowsAndColumns(1, 1 << 20, 1 << 20, 5, it));
        assertArrayEquals(new double[30], table);
    }

    private Consumer<NagError> factorial(double[] plots, int blocks, int order, int... levels) {
        return fail -> G04.g04cac(plots.length, plots, levels.length, levels, blocks, order, 0, new Ref<>(),
                factorialTable, new Ref<>(), new Ref<>(), effects, ends, errors, new Ref<>(), r, fail);
    }

    @Test
    void aBlockedFactorialWithReplicates() {
        factorial(y, 2, 2, 2, 3).accept(null);
        assertClose(R.get("factorialTable"), Arrays.copyOf(factorialTable.get(), 20), TOLERANCE);
        assertClose(R.get("factorialEffects"), effects.get(), TOLERANCE);
        assertArrayEquals(ints(2, 5, 11, 0, 0, 0), ends.get());
        assertClose(Math.sqrt(2 * factorialTable.get()[22] / 4), errors.get()[2], 1e-15);
        factorial(y, 0, 0, 2, 3).accept(null);
        assertArrayEquals(of(0, 1, 2, 20, 23), column(factorialTable.get(), 5, 0));
        assertFails(NE_G04CA_RES_DF, "is 0", factorial(y, 1, 2, 4, 6));
        assertFails(NE_2_INT_ARG_GT, "inter", factorial(y, 1, 3, 2, 3));
        assertFails(NE_INTARR, "lfac[0]", factorial(y, 1, 1, 1, 3));
        assertFails(NE_INT_2, "nblock", factorial(y, 5, 1, 2, 3));
        assertFails(NE_PLOT_TREAT, "product", factorial(y, 2, 1, 2, 4));
        assertFails(NE_ARRAY_CONSTANT, "equal", factorial(new double[24], 2, 1, 2, 3));
    }

    @ParameterizedTest
    @CsvSource({"Nag_TukeyInterval, IMSLS_TUKEY", "Nag_BonferroniInterval, IMSLS_BONFERRONI",
        "Nag_DunnInterval, IMSLS_DUNN_SIDAK", "Nag_FisherInterval, IMSLS_ONE_AT_A_TIME",
        "Nag_ScheffeInterval, IMSLS_SCHEFFE"})
    void intervalsForUnequalGroups(IntervalType type, String name) {
        Expected oneWay = new Expected("imsl");
        int[] groups = IntStream.range(0, 23).map(i -> i < 3 ? 1 : i < 11 ? 2 : i < 16 ? 3 : 4).toArray();
        blocks(column(oneWay.get("y"), 3, 0), Nag_NoBlocks, 0, 4, groups).accept(null);
        double[] lower = new double[6], upper = new double[6];
        int[] significant = new int[6];
        G04.g04dbc(type, 4, means, table[10], c, 6, 0.92, lower, upper, significant, null);
        // R's rows are for the first mean less the second, with the pairs in another order.
        double[][] expected = IntStream.of(0, 1, 3, 2, 4, 5)
                .mapToObj(k -> rows(oneWay.get(name), 5)[k])
                .toArray(double[][]::new);
        assertClose(column(flat(expected), 5, 4), times(-1, lower), TOLERANCE);
        assertClose(column(flat(expected), 5, 3), times(-1, upper), TOLERANCE);
        assertArrayEquals(Stream.of(expected).mapToInt(row -> row[3] * row[4] > 0 ? 1 : 0).toArray(), significant);
        assertFails(NE_REAL, "clevel", fail -> G04.g04dbc(type, 4, means, 9, c, 6, 1, lower, upper, significant, fail));
        assertFails(NE_REAL_ARG_LT, "rdf",
                fail -> G04.g04dbc(type, 4, means, 0.5, c, 6, 0.9, lower, upper, significant, fail));
        assertFails(NE_2D_REAL_ARRAY_CONS, "c[4][0]",
                fail -> G04.g04dbc(type, 5, means, 9, c, 6, 0.9, r, table, new int[10], fail));
    }
}
