package org.statport.engine.anova;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.engine.anova.Layout.Axis;
import org.statport.engine.factor.Scaling;

/**
 * The terms of a complete factorial design, up to some order: the main effects, then the interactions of two factors,
 * and so on: A, B, C, AB, AC, BC, ABC. Within each block the first factor varies slowest, and the replicates of a
 * combination are adjacent. A term's levels are the combinations of its factors, the last varying fastest.
 *
 * <p>There may be as many terms as observations, so no term gets a pass over the data to itself.
 */
public final class Factorial {
    private final int observations;
    private final int highestOrder;
    private final Axis blocks;
    private final Axis[] factors;
    private final Axis replicates;
    /** Each has a bit for each of its factors. */
    private final int[] terms;

    /** Every factor has two levels at least. */
    public Factorial(int observations, int blocks, int[] levels, int highestOrder) {
        this.observations = observations;
        this.highestOrder = highestOrder;
        int run = observations / blocks;
        this.blocks = new Axis(blocks, run);
        factors = new Axis[levels.length];
        for (int factor = 0; factor < levels.length; factor++) {
            run /= levels[factor];
            factors[factor] = new Axis(levels[factor], run);
        }
        replicates = new Axis(run, 1);
        IntStream.Builder all = IntStream.builder();
        for (int order = 1; order <= highestOrder; order++) {
            extend(0, 0, order, all);
        }
        terms = all.build().toArray();
    }

    private void extend(int stem, int firstFactor, int missing, IntStream.Builder all) {
        if (missing == 0) {
            all.add(stem);
            return;
        }
        for (int factor = firstFactor; factor + missing <= factors.length; factor++) {
            extend(stem | 1 << factor, factor + 1, missing - 1, all);
        }
    }

    /** The number of levels of each term. */
    public int[] sizes() {
        return IntStream.of(terms).map(term -> size(term, 0)).toArray();
    }

    /** The number of levels of all the terms together, which must fit an array for their means or effects. */
    public long totalSize() {
        return IntStream.of(sizes()).asLongStream().sum();
    }

    /** The number of levels of a term, which has a bit for each of its factors. */
    int levels(int term) {
        return size(term, 0);
    }

    int df(int term) {
        return size(term, 1);
    }

    private int size(int term, int less) {
        int size = 1;
        for (int rest = term; rest != 0; rest &= rest - 1) {
            size *= factors[Integer.numberOfTrailingZeros(rest)].levels() - less;
        }
        return size;
    }

    /**
     * Takes all the terms out of an analysis from which the blocks are already swept, by Yates's method: contrasts
     * along each axis in turn leave single degrees of freedom, each of which belongs to one term or to the error.
     */
    public List<Sweeps.Source> sweep(Sweeps analysis) {
        return sweep(analysis, IntStream.of(terms).mapToObj(term -> new int[]{term}).toArray(int[][]::new));
    }

    /** The same for sources that each pool some terms, of any order. The other terms are error. */
    List<Sweeps.Source> sweep(Sweeps analysis, int[][] pools) {
        BitSet pooled = new BitSet();
        Arrays.stream(pools).flatMapToInt(IntStream::of).forEach(pooled::set);
        List<Axis> axes = new ArrayList<>(List.of(factors));
        axes.addAll(List.of(blocks, replicates));
        axes.removeIf(axis -> axis.levels() == 1);
        Layout contrasts = Layout.of(analysis.residuals(), analysis.exponent());
        for (Axis axis : axes) {
            contrasts = contrasts.contrasts(axis);
        }
        double[] squares = new double[1 << factors.length];
        double[] residuals = new double[observations];
        for (int at = 0; at < observations; at++) {
            int term = 0;
            double squaredLength = 1;
            for (int k = 0; k < axes.size(); k++) {
                Axis axis = axes.get(k);
                int level = at / axis.run() % axis.levels();
                term |= level == 0 ? 0 : 1 << k;
                squaredLength *= Layout.squaredLength(axis, level);
            }
            double contrast = contrasts.over(at, 1);
            if (pooled.get(term)) {
                squares[term] += contrast * contrast / squaredLength;
            } else {
                residuals[at] = contrast;
            }
        }
        axes.forEach(axis -> Layout.fromContrasts(residuals, axis));
        List<Sweeps.Source> sources = Arrays.stream(pools)
                .map(pool -> new Sweeps.Source(IntStream.of(pool).map(this::df).sum(),
                        IntStream.of(pool).mapToDouble(term -> squares[term]).sum()))
                .toList();
        analysis.leave(residuals, sources);
        return sources;
    }

    /** Writes the means of the responses at the levels of each term, term after term, from place {@code at}. */
    public void means(double[] y, double[] into, int at) {
        new Tables(y, false, into, at).fill();
    }

    /** The same for the effects: what is left of a term's means without those of the terms that it contains. */
    public void effects(double[] y, double[] into, int at) {
        new Tables(y, true, into, at).fill();
    }

    /** Keeps or sums out each factor in turn, so that every table comes from one that is little larger. */
    private final class Tables {
        private final double[] y;
        private final int exponent;
        private final boolean centred;
        private final double[] into;
        private final int[] starts = new int[1 << factors.length];

        Tables(double[] y, boolean centred, double[] into, int at) {
            this.y = y;
            this.centred = centred;
            this.into = into;
            exponent = Scaling.exponentOf(y);
            int start = at;
            for (int term : terms) {
                starts[term] = start;
                start += size(term, 0);
            }
        }

        void fill() {
            fill(Layout.of(y, exponent).totals(blocks).totals(replicates), 0, 0);
        }

        private void fill(Layout table, int term, int factor) {
            if (factor < factors.length) {
                Axis axis = new Axis(factors[factor].levels(), factors[factor].run() / replicates.levels());
                Layout totals = table.totals(axis);
                fill(totals, term, factor + 1);
                if (Integer.bitCount(term) < highestOrder) {
                    fill(centred ? table.deviations(axis, totals) : table, term | 1 << factor, factor + 1);
                }
            } else if (term != 0) {
                int divisor = centred ? observations : observations / table.size();
                for (int level = 0; level < table.size(); level++) {
                    into[starts[term] + level] = Scaling.times(table.over(level, divisor), exponent);
                }
            }
        }
    }
}
