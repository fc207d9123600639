package org.statport.engine.anova;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.statport.engine.anova.AdjustedTreatments.Blocking;

/**
 * The quick analyses against the slow definitions: a sweep for each term, and Commons Math's SVD of the whole design.
 */
class DesignsByDefinitionTest {
    private final Random random = new Random(7);

    @Test
    void aFactorialIsOneSweepForEachTerm() {
        for (int trial = 0; trial < 100; trial++) {
            int[] levels = random.ints(1 + random.nextInt(4), 2, 5).toArray();
            int blocks = 1 + random.nextInt(3);
            int plots = IntStream.of(levels).reduce(1 + random.nextInt(3), (a, b) -> a * b);
            checkFactorial(normal(random, blocks * plots), blocks, levels, 1 + random.nextInt(levels.length));
        }
    }

    private static void checkFactorial(double[] y, int blocks, int[] levels, int order) {
        int n = y.length;
        Sweeps quick = new Sweeps(y, n - 1), slow = new Sweeps(y, n - 1);
        int[] blockOf = IntStream.range(0, n).map(i -> i / (n / blocks)).toArray();
        List.of(quick, slow).forEach(each -> each.sweep(blockOf, blocks, blocks - 1));
        Factorial design = new Factorial(n, blocks, levels, order);
        List<Sweeps.Source> sources = design.sweep(quick);
        double[] means = new double[(int) design.totalSize()], effects = means.clone();
        design.means(y, means, 0);
        design.effects(y, effects, 0);

        // With the first factor for the highest bit, the terms of one order descend.
        List<Integer> terms = IntStream.range(1, 1 << levels.length)
                .filter(term -> Integer.bitCount(term) <= order)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount).thenComparing(Comparator.reverseOrder()))
                .toList();
        int at = 0;
        for (int k = 0; k < terms.size(); k++) {
            int[] levelOf = new int[n];
            int size = 1, df = 1, run = n / blocks;
            for (int factor = 0; factor < levels.length; factor++) {
                run /= levels[factor];
                if ((terms.get(k) >> (levels.length - 1 - factor) & 1) == 1) {
                    for (int i = 0; i < n; i++) {
                        levelOf[i] = levelOf[i] * levels[factor] + i / run % levels[factor];
                    }
                    size *= levels[factor];
                    df *= levels[factor] - 1;
                }
            }
            assertArrayEquals(slow.means(levelOf, size), Arrays.copyOfRange(means, at, at + size));
            assertArrayEquals(new Groups(slow.residuals(), levelOf, size).means(),
                    Arrays.copyOfRange(effects, at, at + size), 1e-14);
            assertEquals(slow.sweep(levelOf, size, df).scaledSquares(), sources.get(k).scaledSquares(), 1e-13);
            assertEquals(df, sources.get(k).df());
            at += size;
        }
        assertEquals(means.length, at);
        assertArrayEquals(slow.residuals(), quick.residuals(), 1e-14);
    }

    @Test
    void familiesOfTreatmentsChangeNothing() {
        for (int trial = 0; trial < 200; trial++) {
            // Few blocks and few plots for each treatment make families, and disconnected designs too.
            int blocks = 1 + random.nextInt(4);
            int n = blocks * (2 + random.nextInt(6));
            int treatments = 2 + random.nextInt(n - 1);
            int[] treatmentOf = IntStream.range(0, n)
                    .map(i -> i < treatments ? i : random.nextInt(treatments))
                    .toArray();
            checkBlocks(IntStream.range(0, n).map(i -> i % blocks).toArray(), blocks, treatmentOf, treatments,
                    trial % 5 == 0 ? 0.7071 : 0);
        }
    }

    private void checkBlocks(int[] blockOf, int blocks, int[] treatmentOf, int treatments, double tolerance) {
        int n = blockOf.length;
        RealMatrix x = MatrixUtils.createRealMatrix(n, treatments);
        for (int t = 0; t < treatments; t++) {
            int treatment = t;
            x.setColumn(t, new Groups(IntStream.of(treatmentOf).mapToDouble(own -> own == treatment ? 1 : 0).toArray(),
                    blockOf, blocks).residuals());
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(x);
        double[] efficiencies = DoubleStream.of(svd.getSingularValues())
                .map(s -> s * s * treatments / n)
                .map(e -> e > tolerance + 1e-12 ? e : 0)
                .toArray();
        double[] inverted = DoubleStream.of(efficiencies).map(e -> e == 0 ? 0 : treatments / (e * n)).toArray();
        RealMatrix inverse = svd.getV().multiply(MatrixUtils.createRealDiagonalMatrix(inverted)).multiply(svd.getVT());

        double[] y = normal(random, n);
        Sweeps analysis = new Sweeps(y, n - 1);
        analysis.sweep(blockOf, blocks, blocks - 1);
        AdjustedTreatments adjusted = new AdjustedTreatments(analysis, List.of(new Blocking(blockOf, blocks, 1)),
                treatmentOf, treatments, tolerance);
        assertArrayEquals(DoubleStream.of(efficiencies).sorted().toArray(), adjusted.efficiencies(), 1e-12);
        double[] effects = inverse.operate(x.preMultiply(y));
        for (int i = 0; i < treatments; i++) {
            assertEquals(effects[i] - effects[0], adjusted.means()[i] - adjusted.means()[0], 1e-11);
            for (int j = 0; j < treatments; j++) {
                assertEquals(inverse.getEntry(i, j), adjusted.covariance(1, i, j), 1e-11);
            }
        }
    }

    @Test
    void threeThousandTreatmentsInCompleteBlocksHaveTheirPlainMeans() {
        int t = 3000;
        double[] y = normal(random, 3 * t);
        int[] blockOf = IntStream.range(0, 3 * t).map(i -> i / t).toArray();
        Sweeps analysis = new Sweeps(y, y.length - 1);
        analysis.sweep(blockOf, 3, 2);
        AdjustedTreatments adjusted = new AdjustedTreatments(analysis, List.of(new Blocking(blockOf, 3, 1)),
                IntStream.range(0, 3 * t).map(i -> i % t).toArray(), t, 0);
        assertArrayEquals(IntStream.range(0, t).mapToDouble(k -> (y[k] + y[t + k] + y[2 * t + k]) / 3).toArray(),
                adjusted.means(), 1e-14);
        assertArrayEquals(IntStream.range(0, t).mapToDouble(k -> Math.min(k, 1)).toArray(), adjusted.efficiencies());
        assertClose(Math.sqrt(2.0 / 3), adjusted.standardErrorOfDifference(1, 2999, 17), 1e-15);
    }
}
