package org.statport.engine.summary;

import java.util.Arrays;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.inference.Moments;
import org.statport.engine.summary.Ranking.Ties;

/** Spearman's and Kendall's correlations of some variables. Those of a constant are 0. */
public final class RankCorrelations {
    private final int rows;
    private final Ranking[] rankings;
    private final int[][] levels;

    /** Takes the values of each variable, none of them NaN. */
    public RankCorrelations(double[][] variables) {
        rows = variables[0].length;
        rankings = Arrays.stream(variables).map(values -> new Ranking(values, 0)).toArray(Ranking[]::new);
        levels = Arrays.stream(rankings).map(Ranking::runOfEach).toArray(int[][]::new);
    }

    public boolean isConstant(int variable) {
        return rankings[variable].runs() == 1;
    }

    /** The correlations of the ranks, tied values sharing their mean rank. */
    public double[][] spearman() {
        int m = rankings.length;
        double[] ranks = new double[rows * m];
        for (int j = 0; j < m; j++) {
            System.arraycopy(rankings[j].assign(Scores.ranks(rows), Ties.AVERAGE), 0, ranks, j * rows, rows);
        }
        Matrix byRows = Matrix.flat(ranks, m, rows, rows).transposed();
        return Moments.of(TriangularFactor.of(new Observations(true, byRows, Matrix.empty(rows), null))).correlations();
    }

    /**
     * Tau-b, in n log n steps. The rows enter in the order of the first variable, a run of ties at a time, and a
     * Fenwick tree counts the earlier rows that lie below and above each in the second.
     */
    public double kendall(int first, int second) {
        if (isConstant(first) || isConstant(second)) {
            return 0;
        }
        Ranking order = rankings[first];
        int[] tree = new int[rankings[second].runs() + 1];
        int[] atLevel = new int[rankings[second].runs()];
        long excess = 0;
        for (int run = 0; run < order.runs(); run++) {
            int entered = order.start(run);
            for (int place = entered; place < order.start(run + 1); place++) {
                int level = levels[second][order.indexAt(place)];
                int below = 0;
                for (int node = level; node > 0; node -= Integer.lowestOneBit(node)) {
                    below += tree[node];
                }
                excess += below - (entered - below - atLevel[level]);
            }
            for (int place = entered; place < order.start(run + 1); place++) {
                int level = levels[second][order.indexAt(place)];
                atLevel[level]++;
                for (long node = level + 1L; node < tree.length; node += Long.lowestOneBit(node)) {
                    tree[(int) node]++;
                }
            }
        }
        double tau = excess / Math.sqrt(untiedPairs(order) * untiedPairs(rankings[second]));
        return Math.max(-1, Math.min(1, tau));
    }

    private static double untiedPairs(Ranking ranking) {
        long pairs = 0;
        for (int run = 0; run < ranking.runs(); run++) {
            pairs += (long) ranking.start(run) * (ranking.start(run + 1) - ranking.start(run));
        }
        return (double) pairs;
    }
}
