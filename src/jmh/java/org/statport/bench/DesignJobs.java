package org.statport.bench;

import static org.statport.bench.Job.powers;
import static org.statport.bench.Problem.filled;
import static org.statport.bench.Problem.noise;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.nag.G04.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.nag.Blocks;
import org.statport.nag.DummyType;
import org.statport.nag.IntervalType;

/** Both vendors' analyses of variance, for {@link Growth}. */
final class DesignJobs {
    private DesignJobs() {}

    static List<Job> sweep() {
        return List.of(
                Job.of("`anovaOneway`, Tukey", "groups=100 replicates=100", s -> (double) s[0] * (s[0] + s[1]),
                        DesignJobs::oneWay),
                Job.of("`anovaFactorial`, with means", "levels=10 replicates=4", powers(2, 1),
                        s -> imslFactorial(new int[]{s[0], s[0], 3, s[1]}, true)),
                Job.of("`anovaFactorial`, two-level factors", "cells=1024", s -> s[0] * Math.log(s[0]),
                        s -> imslFactorial(twoLevels(s[0]), false)),
                Job.of("`multipleComparisons`", "means=500", powers(1), s -> comparisons(s[0])),
                Job.of("`g04bbc`, complete blocks", "treatments=100 blocks=10", powers(2, 1),
                        s -> blocks(s[0], s[1], s[0])),
                Job.of("`g04bbc`, blocks of 10", "treatments=100 replicates=4",
                        s -> s[0] * (Math.pow(s[0], 2) + 10 * s[1]), s -> blocks(s[0], s[1], 10)),
                Job.of("`g04bcc`, Latin squares", "treatments=30 squares=2", powers(2, 1), DesignJobs::latinSquares),
                Job.of("`g04cac`", "levels=10 blocks=4", powers(2, 1),
                        s -> nagFactorial(new int[]{s[0], s[0], 3}, s[1], 3)),
                Job.of("`g04dbc`, Tukey", "means=200", powers(2), s -> intervals(s[0])),
                Job.of("`g04eac`, polynomial", "rows=2000 levels=5", powers(1, 1), DesignJobs::dummies));
    }

    static List<Job> large() {
        return List.of(
                Job.of("`anovaFactorial`, all interactions", "factors=15", powers(),
                        s -> imslFactorial(filled(s[0] + 1, 2), false)),
                Job.of("`anovaFactorial`, with all the means", "factors=15", powers(),
                        s -> imslFactorial(filled(s[0] + 1, 2), true)),
                Job.of("`g04cac`, all interactions", "factors=15", powers(),
                        s -> nagFactorial(filled(s[0], 2), 2, s[0])),
                Job.of("`multipleComparisons`", "means=500", powers(), s -> comparisons(s[0])),
                Job.of("`g04bbc`, complete blocks", "treatments=3000 blocks=3", powers(),
                        s -> blocks(s[0], s[1], s[0])),
                Job.of("`g04bbc`, blocks of 10", "treatments=3000 replicates=3", powers(), s -> blocks(s[0], s[1], 10)),
                Job.of("`g04dbc`, Tukey", "means=3000", powers(), s -> intervals(s[0])));
    }

    private static Runnable oneWay(int[] s) {
        double[] y = noise(s[0] * s[1]);
        return () -> anovaOneway(s[0], filled(s[0], s[1]), y, IMSLS_TUKEY, new Ref<>());
    }

    /** Factors of two levels and a last one that makes up the cells, then two replicates. */
    private static int[] twoLevels(int cells) {
        int factors = Integer.numberOfTrailingZeros(cells);
        return IntStream.concat(IntStream.of(filled(factors, 2)), IntStream.of(cells >> factors, 2))
                .filter(levels -> levels > 1)
                .toArray();
    }

    private static int product(int[] levels) {
        return IntStream.of(levels).reduce(1, Math::multiplyExact);
    }

    private static Runnable imslFactorial(int[] levels, boolean withMeans) {
        double[] y = noise(product(levels));
        return () -> anovaFactorial(levels.length, levels, y, withMeans ? IMSLS_MEANS : IMSLS_TEST_EFFECTS,
                new Ref<>());
    }

    private static Runnable nagFactorial(int[] levels, int blocks, int order) {
        double[] y = noise(product(levels) * blocks);
        return () -> g04cac(y.length, y, levels.length, levels, blocks, order, 0, new Ref<>(), new Ref<>(), new Ref<>(),
                new Ref<>(), new Ref<>(), new Ref<>(), new Ref<>(), new Ref<>(), new double[y.length], null);
    }

    /** The means spread over a few critical ranges, so that there are many long runs. */
    private static Runnable comparisons(int count) {
        double[] means = noise(count);
        return () -> multipleComparisons(count, means, 30, 0.3);
    }

    /** Each replicate is in its own random order. */
    private static Runnable blocks(int treatments, int replicates, int blockSize) {
        Random random = new Random(4);
        List<Integer> plan = new ArrayList<>();
        for (int k = 0; k < replicates; k++) {
            IntStream.rangeClosed(1, treatments).forEach(plan::add);
            Collections.shuffle(plan.subList(k * treatments, plan.size()), random);
        }
        int n = plan.size();
        int[] it = plan.stream().mapToInt(t -> t).toArray();
        double[] y = noise(n);
        double[] c = new double[treatments * treatments];
        return () -> g04bbc(n, y, Blocks.Nag_SerialBlocks, n / blockSize, treatments, it, new Ref<>(), new double[n],
                new double[treatments], new double[20], c, treatments, new int[treatments], new double[n],
                new double[treatments], 1e-5, 0, null);
    }

    private static Runnable latinSquares(int[] s) {
        int t = s[0];
        int n = t * t * s[1];
        int[] it = IntStream.range(0, n).map(i -> (i / t + i) % t + 1).toArray();
        double[] y = noise(n);
        return () -> g04bcc(s[1], t, t, y, t, it, new Ref<>(), new double[t], new double[30], new double[t * t], t,
                new int[t], new double[s[1]], new double[t * s[1]], new double[t * s[1]], new double[n], new double[t],
                1e-5, 0, null);
    }

    private static Runnable intervals(int count) {
        double[] means = noise(count);
        double[] c = new double[count * count];
        Arrays.fill(c, 0.3);
        double[] lower = new double[c.length / 2], upper = new double[lower.length];
        int[] significant = new int[lower.length];
        return () -> g04dbc(IntervalType.Nag_TukeyInterval, count, means, 30, c, count, 0.95, lower, upper, significant,
                null);
    }

    private static Runnable dummies(int[] s) {
        int[] factor = IntStream.range(0, s[0]).map(i -> i % s[1] + 1).toArray();
        double[] values = IntStream.range(0, s[1]).asDoubleStream().toArray();
        double[] x = new double[s[0] * s[1]];
        return () -> g04eac(DummyType.Nag_Poly, s[0], s[1], factor, x, s[1], values, new double[s[1]], null);
    }
}
