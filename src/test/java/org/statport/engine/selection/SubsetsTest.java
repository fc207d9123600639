package org.statport.engine.selection;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Numbers.*;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.inference.Moments;
import org.statport.engine.selection.BestSubsets.Subset;
import org.statport.engine.selection.SubsetModel.Term;

/** Each short cut against trying everything, one model at a time. */
class SubsetsTest {
    private static final int ROWS = 60;

    /** Every third column is the one before, but for a gap. The response is two of the columns and some error. */
    private static SubsetModel empty(int candidates, double gap, double error) {
        Random random = new Random(candidates);
        double[] x = normal(random, ROWS * candidates);
        for (int k = 0; k < x.length; k++) {
            x[k] = k % candidates % 3 == 2 ? x[k - 1] + gap * x[k] : x[k];
        }
        double[] y = IntStream.range(0, ROWS)
                .mapToDouble(i -> x[i * candidates] + x[i * candidates + 4] + error * random.nextGaussian())
                .toArray();
        Observations data = new Observations(true, Matrix.flat(x, ROWS, candidates, candidates), Matrix.column(y),
                null);
        return new SubsetModel(Moments.of(TriangularFactor.of(data)), ROWS - 1, 0);
    }

    private static SubsetModel full(int candidates) {
        return empty(candidates, 0.5, 3).with(IntStream.range(0, candidates).toArray());
    }

    private static double errorShare(SubsetModel model, IntStream variables) {
        return 1 - model.with(variables.toArray()).anova().rSquared();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 13, 14})
    void theBestAreTheBestOfAll(int largest) {
        SubsetModel full = full(14);
        EverySubset all = new EverySubset(full, 0);
        BestSubsets search = new BestSubsets(full, largest, 20, Long.MAX_VALUE);
        for (int size = 1; size <= largest; size++) {
            int wanted = size;
            int[] best = IntStream.iterate((1 << 14) - 1, k -> k >= 0, k -> k - 1)
                    .filter(k -> all.size(k) == wanted)
                    .limit(20)
                    .toArray();
            List<Subset> found = search.ofSize(size);
            assertEquals(IntStream.of(best)
                    .mapToObj(k -> IntStream.range(0, 14).filter(j -> all.has(k, j)).boxed().toList())
                    .toList(), found.stream().map(Subset::variables).toList());
            assertClose(IntStream.of(best).mapToDouble(all::errorShare).toArray(),
                    found.stream().mapToDouble(Subset::errorShare).toArray(), 1e-12);
        }
    }

    @Test
    void everySubsetHasTheErrorOfItsOwnFit() {
        SubsetModel full = full(10);
        EverySubset all = new EverySubset(full, 2);
        for (int k = 0; k < 256; k++) {
            int subset = k;
            double share = all.errorShare(k);
            assertClose(errorShare(full, IntStream.range(0, 10).filter(j -> j < 2 || all.has(subset, j - 2))), share,
                    1e-12);
            assertEquals(1 + IntStream.range(0, 256).filter(other -> all.errorShare(other) < share).count(),
                    all.ranks()[k]);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e-3, 1", "1e-7, 1", "0, 1", "1, 0", "1e-3, 0", "1e-3, 1e-12", "0, 0"})
    void stepsChooseWhatWeighingEveryTermChooses(double gap, double error) {
        SubsetModel model = empty(24, gap, error);
        // The twin takes the same steps, but never estimates an inflation.
        SubsetModel twin = model.with();
        Random random = new Random(5);
        Comparator<Term> byShare = Comparator.comparingDouble(Term::share);
        for (int step = 0; step < 400; step++) {
            List<Term> removals = twin.removals(j -> j != 7);
            assertEquals(removals.stream().min(byShare), model.weakestRemoval(j -> j != 7));
            Optional<Term> strongest = IntStream.range(0, 24)
                    .filter(j -> j != 7 && twin.canEnter(j))
                    .mapToObj(twin::term)
                    .max(byShare);
            assertEquals(strongest, model.strongestAddition(j -> j != 7));
            double[] ratios = model.removalRatios();
            // Rounding in a near-exact fit is relative to the largest F, which is huge.
            removals.forEach(term -> assertEquals(term.f(), ratios[term.variable()],
                    error == 1 ? 1e-8 * (1 + term.f()) : Double.isFinite(term.f()) ? 1e-2 * (1 + term.f()) : 0));
            int variable = random.nextInt(24);
            assertEquals(twin.canEnter(variable), model.canEnter(variable));
            if (model.has(variable)) {
                List.of(model, twin).forEach(each -> each.remove(variable));
            } else if (model.canEnter(variable)) {
                List.of(model, twin).forEach(each -> each.enter(variable));
            }
        }
    }
}
