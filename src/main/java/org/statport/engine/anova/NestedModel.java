package org.statport.engine.anova;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.engine.anova.Sweeps.Source;
import org.statport.engine.inference.AnovaTable;

/** Random factors, each nested in the one before, with any numbers in the subgroups. The error is innermost. */
public final class NestedModel implements VarianceComponents.Model {
    /** At each depth, the number of responses in each subgroup. Depth 0 is the whole sample. */
    private final int[][] sizes;
    private final Sweeps sweeps;
    private final AnovaTable anova;
    private final List<Source> sources = new ArrayList<>();

    /**
     * Analyses finite responses, which come subgroup after subgroup.
     *
     * @param branches for each factor and last for the error, its levels within each subgroup of the factor before
     */
    public NestedModel(double[] y, List<int[]> branches) {
        sizes = new int[branches.size()][];
        sizes[sizes.length - 1] = branches.get(sizes.length - 1);
        for (int depth = sizes.length - 2; depth >= 0; depth--) {
            int[] parents = Groups.ofRuns(branches.get(depth));
            sizes[depth] = new int[branches.get(depth).length];
            for (int child = 0; child < parents.length; child++) {
                sizes[depth][parents[child]] += sizes[depth + 1][child];
            }
        }
        sweeps = new Sweeps(y, y.length - 1.0);
        for (int depth = 1; depth < sizes.length; depth++) {
            int subgroups = sizes[depth].length;
            sources.add(sweeps.sweep(Groups.ofRuns(sizes[depth]), subgroups, subgroups - sizes[depth - 1].length));
        }
        anova = sweeps.anova();
        sources.add(new Source(anova.errorDf(), anova.scaledError()));
    }

    @Override
    public AnovaTable anova() {
        return anova;
    }

    @Override
    public double grandMean() {
        return sweeps.grandMean();
    }

    @Override
    public List<Source> sources() {
        return List.copyOf(sources);
    }

    @Override
    public boolean isRandom(int source) {
        return true;
    }

    @Override
    public double coefficient(int source, int component) {
        return component == sources.size() - 1 ? 1
                : (typicalSizes(source + 1, component + 1) - typicalSizes(source, component + 1))
                        / sources.get(source).df();
    }

    /** Sums, over the subgroups at one depth, the squared sizes of those inside at another, over their own size. */
    private double typicalSizes(int outer, int inner) {
        double[] terms = new double[sizes[outer].length];
        int at = 0;
        for (int group = 0; group < terms.length; group++) {
            long squares = 0;
            for (int left = sizes[outer][group]; left > 0; left -= sizes[inner][at++]) {
                squares += (long) sizes[inner][at] * sizes[inner][at];
            }
            terms[group] = (double) squares / sizes[outer][group];
        }
        return DoubleStream.of(terms).sum();
    }

    /** Always the next factor in, though with unequal numbers only the innermost test is exact. */
    @Override
    public int testedAgainst(int source, int exact) {
        return source + 1;
    }

    /** The grand mean, then the means of the subgroups of each factor. */
    public double[] means() {
        return IntStream.range(0, sizes.length)
                .mapToObj(depth -> sweeps.means(Groups.ofRuns(sizes[depth]), sizes[depth].length))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }
}
