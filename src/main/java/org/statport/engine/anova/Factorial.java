package org.statport.engine.anova;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terms of a complete factorial design. Within each block the first factor varies slowest, and the replicates of a
 * combination are adjacent. A term is a list of factors; its levels are their combinations, the last varying fastest.
 */
public final class Factorial {
    private final int observations;
    private final int[] levels;
    /** How many adjacent observations share a level of each factor. */
    private final int[] runs;

    public Factorial(int observations, int blocks, int[] levels) {
        this.observations = observations;
        this.levels = levels.clone();
        runs = new int[levels.length];
        int run = observations / blocks;
        for (int factor = 0; factor < levels.length; factor++) {
            run /= levels[factor];
            runs[factor] = run;
        }
    }

    /** The main effects, then the interactions of two factors, and so on: A, B, C, AB, AC, BC, ABC. */
    public List<int[]> terms(int highestOrder) {
        List<int[]> terms = new ArrayList<>();
        List<int[]> previous = List.of(new int[0]);
        for (int order = 1; order <= highestOrder; order++) {
            List<int[]> longer = new ArrayList<>();
            for (int[] stem : previous) {
                for (int factor = order == 1 ? 0 : stem[order - 2] + 1; factor < levels.length; factor++) {
                    int[] term = Arrays.copyOf(stem, order);
                    term[order - 1] = factor;
                    longer.add(term);
                }
            }
            terms.addAll(longer);
            previous = longer;
        }
        return terms;
    }

    /** Takes a term out of the analysis, after those that it contains. */
    public Sweeps.Term sweep(Sweeps analysis, int[] term) {
        return analysis.sweep(levelOf(term), size(term, 0), size(term, 1));
    }

    public double[] means(Sweeps analysis, int[] term) {
        return analysis.means(levelOf(term), size(term, 0));
    }

    private int size(int[] term, int less) {
        return IntStream.of(term).map(factor -> levels[factor] - less).reduce(1, (a, b) -> a * b);
    }

    private int[] levelOf(int[] term) {
        int[] levelOf = new int[observations];
        for (int factor : term) {
            Arrays.setAll(levelOf, i -> levelOf[i] * levels[factor] + i / runs[factor] % levels[factor]);
        }
        return levelOf;
    }
}
