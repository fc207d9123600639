package org.statport.nag.distribution;

import static org.statport.nag.NagCode.*;
import static org.statport.nag.distribution.Domains.*;

import org.statport.call.Formula;
import org.statport.engine.distribution.Counts;
import org.statport.nag.call.NagScalarRoutine;

/** Both tails, and the probability of one count, for the binomial, Poisson and hypergeometric distributions. */
public final class DiscreteProbabilities {
    public static final NagScalarRoutine G01BJC = declare("g01bjc nag_stat_prob_binomial nag_binomial_dist",
            "Integer n, double p, Integer k, double *plek, double *pgtk, double *peqk",
            Formula.ofOutputs(binomial(Part.AT_MOST), binomial(Part.ABOVE), binomial(Part.EXACTLY)));
    public static final NagScalarRoutine G01BKC = declare("g01bkc nag_stat_prob_poisson nag_poisson_dist",
            "double rlamda, Integer k, double *plek, double *pgtk, double *peqk",
            Formula.ofOutputs(poisson(Part.AT_MOST), poisson(Part.ABOVE), poisson(Part.EXACTLY)));
    public static final NagScalarRoutine G01BLC = declare("g01blc nag_stat_prob_hypergeom nag_hypergeom_dist",
            "Integer n, Integer l, Integer m, Integer k, double *plek, double *pgtk, double *peqk",
            Formula.ofOutputs(hypergeometric(Part.AT_MOST), hypergeometric(Part.ABOVE), hypergeometric(Part.EXACTLY)));

    private DiscreteProbabilities() {}

    private enum Part {
        AT_MOST,
        ABOVE,
        EXACTLY
    }

    private static Formula binomial(Part part) {
        return Formula.of((n, p, k) -> {
            int trials = count(NE_INT_ARG_LT, "n", n, 0);
            int successes = upTo("k", k, "n", trials);
            requireModest(n * probability(p) * (1 - p));
            return part == Part.EXACTLY ? Counts.binomial(successes, trials, p)
                    : Counts.binomialTail(successes, trials, p, part == Part.ABOVE);
        });
    }

    private static Formula poisson(Part part) {
        return Formula.of((mean, k) -> {
            upToMillion("rlamda", mean);
            int events = count(NE_INT_ARG_LT, "k", k, 0);
            return part == Part.EXACTLY ? Counts.poisson(events, mean)
                    : Counts.poissonTail(events, mean, part == Part.ABOVE);
        });
    }

    private static Formula hypergeometric(Part part) {
        return Formula.of((n, l, m, k) -> {
            int lot = count(NE_INT_ARG_LT, "n", n, 0);
            int sample = upTo("l", l, "n", lot);
            int marked = upTo("m", m, "n", lot);
            int found = upTo("k", upTo("k", k, "l", sample), "m", marked);
            int fewest = Counts.fewestMarked(sample, marked, lot);
            if (found < fewest) {
                throw error(NE_4_INT_ARG_CONS, "k", found, "be at least l + m - n, which is " + fewest);
            }
            requireModest(lot < 2 ? 0 : l * m / n * (n - l) / n * (n - m) / (n - 1));
            return part == Part.EXACTLY ? Counts.hypergeometric(found, sample, marked, lot)
                    : Counts.hypergeometricTail(found, sample, marked, lot, part == Part.ABOVE);
        });
    }

    private static int upTo(String name, double value, String source, int limit) {
        if (value > limit) {
            throw error(NE_2_INT_ARG_GT, name, (int) value, "not exceed " + source + ", which is " + limit);
        }
        return count(NE_INT_ARG_LT, name, value, 0);
    }

    private static void requireModest(double variance) {
        require(variance <= MILLION, NE_VARIANCE_TOO_LARGE, "the variance", variance, "be at most 1e6");
    }
}
