package org.statport.imsl.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.statport.Ref;
import org.statport.imsl.RegressionInfo;
import org.statport.testing.OwnThread;
import org.statport.testing.RandomDesign;

/** The testable part of "these coefficients are 0" has the df and sum of squares that leaving them out costs. */
@ExtendWith(OwnThread.class)
class HypothesisLayoutsTest {
    private record Model(RegressionInfo info, double rss) {}

    private static Model fit(List<double[]> columns, double[] y, double[] weights) {
        Ref<RegressionInfo> info = new Ref<>();
        double[] table = new double[15];
        regression(y.length, columns.size(), columns.isEmpty() ? of() : beside(columns.toArray(double[][]::new)), y,
                IMSLS_WEIGHTS, weights, IMSLS_REGRESSION_INFO, info, IMSLS_ANOVA_TABLE_USER, table);
        return new Model(info.get(), table[4]);
    }

    private static double[] dummy(int n, IntPredicate isOne) {
        return IntStream.range(0, n).mapToDouble(i -> isOne.test(i) ? 1 : 0).toArray();
    }

    /** All the dummies of two factors and of their interaction. */
    private static List<double[]> layout(int[] cell, int rows, int columns) {
        List<double[]> x = new ArrayList<>();
        IntStream.range(0, rows).forEach(a -> x.add(dummy(cell.length, i -> cell[i] / columns == a)));
        IntStream.range(0, columns).forEach(b -> x.add(dummy(cell.length, i -> cell[i] % columns == b)));
        IntStream.range(0, rows * columns).forEach(k -> x.add(dummy(cell.length, i -> cell[i] == k)));
        return x;
    }

    private static double[] unitRows(int parameters, int[] which) {
        return flat(IntStream.of(which).mapToObj(j -> dummy(parameters, i -> i == j + 1)).toArray(double[][]::new));
    }

    /** Returns the rows of the testable part, its df and its sum of squares. */
    private static double[] test(RegressionInfo info, double[] hp, String story) {
        Ref<double[]> h = new Ref<>();
        int rows = hypothesisPartial(info, hp.length / info.nParameters(), hp, IMSLS_H_MATRIX, h);
        if (rows == 0) {
            return new double[3];
        }
        Ref<Double> df = new Ref<>();
        double squares = hypothesisScph(info, rows, h.get(), df)[0];
        assertEquals(IMSLS_NO_ERROR, errorCode(), story);
        return of(rows, df.get(), squares);
    }

    /** The values are those of R's anova on the cell means. */
    @Test
    void allButTheInterceptOfABalancedLayout() {
        printed(() -> {
            double[] y = IntStream.range(0, 12).mapToDouble(i -> 7 * i % 11).toArray();
            RegressionInfo info = fit(layout(IntStream.range(0, 12).map(i -> i / 2).toArray(), 2, 3), y,
                    dummy(12, i -> true)).info();
            double[] result = test(info, unitRows(12, IntStream.range(0, 11).toArray()), "");
            assertClose(of(5, 5, 425 / 12.0), result, 1e-12);
            assertEquals(0.80986, hypothesisTest(info, 5, of(result[2])), 5e-6);
            for (int j = 0; j < 12; j++) {
                double[] contrast = of(0, 0, 0, 0, 0, 0, 1, -1, 0, -1, 1, 0);
                contrast[j] += 1e-17;
                assertEquals(1, test(info, contrast, "stray at " + j)[0]);
                contrast[j] += 1e-5;
                assertEquals(0, test(info, contrast, "error at " + j)[0]);
            }
        });
    }

    @Test
    void randomLayouts() {
        printed(() -> assertAll(RandomDesign.seeds(150).<Executable>mapToObj(seed -> () -> randomLayout(seed))));
    }

    /** Balanced or with empty cells; weighted or not; with covariates of any scale; the columns in any order. */
    private static void randomLayout(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(2, 5), columns = random.nextInt(2, 5), cells = rows * columns;
        int n = cells * (seed % 25 == 24 ? 300 : random.nextInt(2, 5));
        int[] cell = IntStream.range(0, n).map(i -> seed % 2 == 0 ? i * cells / n : random.nextInt(cells)).toArray();
        List<double[]> x = layout(cell, rows, columns);
        x.subList(seed % 3 == 0 ? rows + columns : x.size(), x.size()).clear();
        for (int k = random.nextInt(3); k > 0; k--) {
            double scale = Math.pow(10, random.nextInt(-6, 7)), mean = 1000 * random.nextInt(2);
            double[] ofCell = normal(random, cells);
            boolean between = random.nextBoolean();
            x.add(random.nextInt(x.size() + 1),
                    IntStream.of(cell)
                            .mapToDouble(c -> scale * (mean + (between ? ofCell[c] : random.nextGaussian())))
                            .toArray());
        }
        double[] y = normal(random, n);
        double[] weights = seed % 5 == 0 ? random.doubles(n, 0.01, 10).toArray() : dummy(n, i -> true);
        Model full = fit(x, y, weights);
        for (int trial = 0; trial < 3; trial++) {
            int first = trial == 0 ? 0 : random.nextInt(x.size());
            boolean scattered = trial == 2;
            int[] zero = IntStream.range(0, x.size())
                    .filter(j -> j == first || (scattered ? random.nextInt(4) > 0 : j > first))
                    .toArray();
            Model reduced = fit(IntStream.range(0, x.size())
                    .filter(j -> Arrays.binarySearch(zero, j) < 0)
                    .mapToObj(x::get)
                    .toList(), y, weights);
            String story = "seed " + seed + ", trial " + trial;
            int df = full.info().rank() - reduced.info().rank();
            assertArrayEquals(of(df, df, reduced.rss() - full.rss()),
                    test(full.info(), unitRows(x.size() + 1, zero), story), 1e-6, story);
        }
    }
}
