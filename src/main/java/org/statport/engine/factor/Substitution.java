package org.statport.engine.factor;

import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.RowLoops;

/** {@link Triangles#solveTransposed} for many vectors, to the same bits, in blocks that stay in the cache. */
public final class Substitution {
    /** So many rows of the triangle act in one pass over a vector. */
    private static final int STEP = 8;
    /** So many vectors take those rows in turn. */
    private static final int GROUP = 16;

    private Substitution() {}

    /** Overwrites each x with the solution of R'z = x. All have the same length. */
    public static void solveTransposed(double[][] r, double[][] vectors) {
        if (vectors.length > 0) {
            eliminate(r, 0, vectors[0].length, vectors, 0);
        }
    }

    /** Takes only the steps {@code from} to {@code to} of that, on the vectors from {@code first} on. */
    static void eliminate(double[][] r, int from, int to, double[][] vectors, int first) {
        int count = vectors.length - first;
        int length = vectors[0].length;
        Chunks.forGroups(count, GROUP, (long) count * (to - from) * (length - from) / 2, (start, end) -> {
            double[] weights = new double[to];
            for (int k = from; k < to; k += STEP) {
                for (int v = first + start; v < first + end; v++) {
                    step(r, k, Math.min(to, k + STEP), vectors[v], weights);
                }
            }
        });
    }

    private static void step(double[][] r, int from, int to, double[] x, double[] weights) {
        boolean any = false;
        for (int i = from; i < to; i++) {
            double[] row = r[i];
            x[i] = row[i] == 0 || x[i] == 0 ? 0 : x[i] / row[i];
            weights[i] = -x[i];
            any |= x[i] != 0;
            for (int j = i + 1; j < to && any; j++) {
                x[j] = Math.fma(weights[i], row[j], x[j]);
            }
        }
        if (any) {
            RowLoops.addCombination(weights, r, from, to, x, to, x.length);
        }
    }
}
