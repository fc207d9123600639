package org.statport.engine.fit;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Triangles;

/**
 * Which columns depend on those before them. Column j does when sqrt(1 - R²), for its regression on the earlier ones,
 * is at most the tolerance, or when what that regression leaves is rounding error. The ratio has no units and, with an
 * intercept, no origin.
 */
final class Rank implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] norms;
    private final int[] dropped;
    private final double[] remainders;
    private final double largestRatio;

    /**
     * Decides the rank, and drops the pivots of the dependent columns from {@code r}. A tolerance below the least
     * rounding error lowers the rounding level with it, so that 0 drops exact zeros only.
     */
    Rank(double[][] r, int parameters, boolean intercept, long rows, double tolerance, Rounding rounding) {
        norms = Triangles.columnNorms(r, intercept ? 1 : 0, r.length);
        if (intercept) {
            norms[0] = r[0][0];
        }
        remainders = new double[parameters];
        Rounding.Scan scan = rounding.scan(r);
        double strictness = Math.min(1, tolerance / Rounding.LEAST_UNIT);
        int kept = 0;
        double largest = 1;
        for (int j = 0; j < parameters; j++) {
            double pivot = r[j][j];
            boolean noise = pivot * pivot <= scan.noiseBound(j)
                    && pivot <= strictness * rounding.level(scan.combination(j));
            if (kept >= rows || pivot == 0 || noise || (!(intercept && j == 0) && pivot <= tolerance * norms[j])) {
                remainders[j] = pivot;
                Triangles.dropPivot(r, j, r.length);
            } else {
                kept++;
                largest = Math.max(largest, norms[j] / pivot);
            }
        }
        largestRatio = largest;
        dropped = IntStream.range(0, parameters).filter(j -> r[j][j] == 0).toArray();
    }

    int deficiency() {
        return dropped.length;
    }

    /** The dependent columns, in order. */
    int dropped(int index) {
        return dropped[index];
    }

    /** What was left of a dropped column: no row of the data lies further than this from the row space. */
    double remainder(int column) {
        return remainders[column];
    }

    /** The length of a column: about its mean if there is an intercept. */
    double norm(int column) {
        return norms[column];
    }

    /** The largest 1 / sqrt(1 - R²): a lower bound on the condition of the kept columns that costs nothing. */
    double largestRatio() {
        return largestRatio;
    }
}
