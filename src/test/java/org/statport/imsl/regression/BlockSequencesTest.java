package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.statport.Ref;
import org.statport.imsl.RegressionAccumulator;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.Tag;
import org.statport.testing.OwnThread;
import org.statport.testing.RandomDesign;

/** After every block that comes or goes, in any order, the fit equals a fresh one, or there is a warning. */
@ExtendWith(OwnThread.class)
class BlockSequencesTest {
    private int compared;
    private int warned;

    private static void forSeeds(IntConsumer test) {
        printed(() -> assertAll(RandomDesign.seeds(60).<Executable>mapToObj(seed -> () -> test.accept(seed))));
    }

    private static double[] some(double[] values, int[] rows) {
        return IntStream.of(rows).mapToDouble(i -> values[i]).toArray();
    }

    private static double[] x(RandomDesign design, int[] rows) {
        return flat(IntStream.of(rows).mapToObj(design::row).toArray(double[][]::new));
    }

    private static int[] present(RandomDesign design) {
        return IntStream.range(0, design.n).filter(i -> design.present[i]).toArray();
    }

    private static Tag mean(RandomDesign design) {
        return design.intercept ? IMSLS_INTERCEPT : IMSLS_NO_INTERCEPT;
    }

    private static RegressionInfo block(RandomDesign design, int[] rows, int ido, Tag action) {
        Ref<RegressionInfo> info = new Ref<>();
        regression(rows.length, design.columns.size(), x(design, rows), some(design.y, rows), mean(design),
                IMSLS_WEIGHTS, some(design.weights, rows), IMSLS_IDO, ido, action, IMSLS_REGRESSION_INFO, info);
        return info.get();
    }

    private static RegressionInfo fresh(RandomDesign design) {
        return block(design, present(design), 0, IMSLS_ROWS_ADD);
    }

    private static double rss(RegressionInfo info) {
        double[] table = new double[15];
        regressionSummary(info, IMSLS_ANOVA_TABLE_USER, table);
        return table[4];
    }

    private void assertSame(RandomDesign design, RegressionInfo fresh, RegressionInfo info, String story) {
        compared++;
        assertEquals(fresh.rank(), info.rank(), story + " rank");
        assertEquals(fresh.dfError(), info.dfError(), story + " df");
        design.assertSameFit(fresh.coefficients(), rss(fresh), info.coefficients(), rss(info), story);
    }

    @Test
    void blocksComeAndGo() {
        forSeeds(this::addAndDelete);
        System.out.println("IDO: " + compared + " steps compared, " + warned + " warned");
        assertTrue(warned * 50 < compared, "a warning is no answer to ordinary data");
    }

    /** The fresh fits come last, since a thread has one open analysis. */
    private void addAndDelete(int seed) {
        RandomDesign design = new RandomDesign(seed);
        List<Runnable> checks = new ArrayList<>();
        block(design, present(design), 1, IMSLS_ROWS_ADD);
        try {
            for (int step = 0; step < 16; step++) {
                boolean deleting = design.random.nextInt(5) < 3;
                int[] rows = design.pick(deleting);
                RegressionInfo info = block(design, rows, 2, deleting ? IMSLS_ROWS_DELETE : IMSLS_ROWS_ADD);
                IntStream.of(rows).forEach(i -> design.present[i] = !deleting);
                boolean[] present = design.present.clone();
                String story = "seed " + seed + ", step " + step + ":";
                checks.add(errorCode() == IMSLS_DELETION_INACCURATE ? () -> warned++ : () -> {
                    System.arraycopy(present, 0, design.present, 0, design.n);
                    assertSame(design, fresh(design), info, story);
                });
            }
        } finally {
            block(design, new int[0], 3, IMSLS_ROWS_ADD);
        }
        checks.forEach(Runnable::run);
    }

    @Test
    void aLowerRankDoesNotHideThatTheDigitsAreGone() {
        printed(() -> {
            regression(4, 1, of(1, 0, 0, 0), of(1e8, 5, 0, 4), IMSLS_IDO, 1);
            regression(1, 1, of(1), of(1e8), IMSLS_IDO, 3, IMSLS_ROWS_DELETE);
        });
        assertEquals(IMSLS_DELETION_INACCURATE, errorCode());
    }

    @Test
    void accumulatorsTakeRowsInAnyOrder() {
        forSeeds(seed -> {
            RandomDesign design = new RandomDesign(seed);
            Arrays.fill(design.present, false);
            List<Integer> order = new ArrayList<>(IntStream.range(0, design.n).boxed().toList());
            Collections.shuffle(order, new Random(seed));
            RegressionAccumulator all = new RegressionAccumulator(design.columns.size(), 1, mean(design));
            for (int from = 0; from < design.n;) {
                int to = Math.min(design.n, from + 1 + design.random.nextInt(design.n / 2));
                int[] rows = order.subList(from, to).stream().mapToInt(i -> i).toArray();
                RegressionAccumulator part = new RegressionAccumulator(design.columns.size(), 1, mean(design));
                if (IntStream.of(rows).allMatch(i -> design.weights[i] == 1)) {
                    IntStream.of(rows).forEach(i -> part.addRow(design.row(i), design.y[i]));
                } else {
                    part.addRows(rows.length, x(design, rows), some(design.y, rows), IMSLS_WEIGHTS,
                            some(design.weights, rows));
                }
                all = design.random.nextBoolean() ? all.merge(part) : part.merge(all);
                IntStream.of(rows).forEach(i -> design.present[i] = true);
                if (design.count() > 0) {
                    assertSame(design, fresh(design), all.finish(), "seed " + seed + ", row " + to + ":");
                }
                from = to;
            }
        });
    }
}
