package org.statport.engine.anova;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.engine.anova.Sweeps.Source;
import org.statport.engine.inference.AnovaTable;

/**
 * Fixed and random effects, crossed or nested, in a balanced complete design. An effect takes every factorial term made
 * of its factors that no earlier effect has taken, so that A followed by AB nests B in A. What is left is error.
 */
public final class MixedModel implements VarianceComponents.Model {
    private final int observations;
    private final Factorial design;
    private final List<Effect> effects;
    /** For each effect, the terms that it has taken. */
    private final int[][] terms;
    /** For each effect, the factors over whose levels it sums to zero. */
    private final int[] zeroSums;
    private final double grandMean;
    private final AnovaTable anova;
    private final List<Source> sources = new ArrayList<>();

    /** An effect, with a bit for each of its factors. */
    public record Effect(int factors, boolean random) {}

    /**
     * Analyses finite responses, laid out as for {@link Factorial}.
     *
     * @param effects none of them {@linkplain #firstEmptyEffect empty}
     * @param restricted a bit for each factor over whose levels a random effect that is crossed with it sums to zero
     */
    public MixedModel(double[] y, int[] levels, List<Effect> effects, int restricted) {
        this.effects = effects;
        observations = y.length;
        design = new Factorial(y.length, 1, levels, 0);
        terms = termsOf(effects);
        // An effect is nested in any factor that one of its terms lacks.
        zeroSums = IntStream.range(0, terms.length)
                .map(effect -> IntStream.of(terms[effect]).reduce(restricted, (a, b) -> a & b))
                .toArray();
        Sweeps sweeps = new Sweeps(y, y.length - 1.0);
        sources.addAll(design.sweep(sweeps, terms));
        grandMean = sweeps.grandMean();
        anova = sweeps.anova();
        sources.add(new Source(anova.errorDf(), anova.scaledError()));
    }

    /** The first effect that an earlier one contains, and so leaves no term to; or -1. */
    public static int firstEmptyEffect(List<Effect> effects) {
        int[][] terms = termsOf(effects);
        return IntStream.range(0, terms.length).filter(effect -> terms[effect].length == 0).findFirst().orElse(-1);
    }

    private static int[][] termsOf(List<Effect> effects) {
        BitSet taken = new BitSet();
        int[][] terms = new int[effects.size()][];
        for (int effect = 0; effect < terms.length; effect++) {
            IntStream.Builder own = IntStream.builder();
            take(effects.get(effect).factors(), taken, own);
            terms[effect] = own.build().toArray();
        }
        return terms;
    }

    private static void take(int term, BitSet taken, IntStream.Builder own) {
        if (term != 0 && !taken.get(term)) {
            taken.set(term);
            own.add(term);
            for (int rest = term; rest != 0; rest &= rest - 1) {
                take(term ^ Integer.lowestOneBit(rest), taken, own);
            }
        }
    }

    @Override
    public AnovaTable anova() {
        return anova;
    }

    @Override
    public double grandMean() {
        return grandMean;
    }

    @Override
    public List<Source> sources() {
        return List.copyOf(sources);
    }

    @Override
    public boolean isRandom(int source) {
        return source == effects.size() || effects.get(source).random();
    }

    /**
     * A random effect adds its replication to the expectation of each term that it contains and that its sums to zero
     * do not cancel. In the usual models that is all the terms of a source, or none.
     */
    @Override
    public double coefficient(int source, int component) {
        if (component == effects.size()) {
            return 1;
        }
        if (component != source && !isRandom(component)) {
            return 0;
        }
        int factors = effects.get(component).factors();
        double df = 0;
        for (int term : terms[source]) {
            df += (term & ~factors) == 0 && (zeroSums[component] & ~term) == 0 ? design.df(term) : 0;
        }
        return df == 0 ? 0 : df / sources.get(source).df() * ((double) observations / design.levels(factors));
    }
}
