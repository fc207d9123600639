package org.statport.engine.fit;

import java.io.Serializable;
import java.util.Arrays;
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

    /** This far below the rounding level lie only the errors of errors. */
    private static final double ECHO = 1e-8;

    private static final int[] NONE = {};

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
        if (rows < parameters) {
            clearEchoes(r, rounding);
        }
        Rounding.Scan scan = rounding.scan(r);
        double strictness = Math.min(1, tolerance / Rounding.LEAST_UNIT);
        int kept = 0;
        double largest = 1;
        for (int j = 0; j < parameters; j++) {
            double pivot = r[j][j];
            boolean noise = kept >= rows || pivot <= strictness * rounding.level(j)
                    || (pivot * pivot <= scan.noiseBound(j)
                            && pivot <= strictness * rounding.level(scan.combination(j)));
            if (noise || (!(intercept && j == 0) && pivot <= tolerance * norms[j])) {
                remainders[j] = pivot;
                Triangles.dropPivot(r, j, r.length);
            } else {
                kept++;
                largest = Math.max(largest, norms[j] / pivot);
            }
        }
        largestRatio = largest;
        dropped = kept == parameters ? NONE : IntStream.range(0, parameters).filter(j -> r[j][j] == 0).toArray();
    }

    /**
     * With more columns than rows, the factorisation goes on to factor its rounding errors, and then theirs. Handing
     * those rows on from one dropped pivot to the next would take cubic time.
     */
    private static void clearEchoes(double[][] r, Rounding rounding) {
        for (int i = 0; i < r.length; i++) {
            int j = i;
            while (j < r.length && Math.abs(r[i][j]) <= ECHO * rounding.level(j)) {
                j++;
            }
            if (j == r.length) {
                Arrays.fill(r[i], 0);
            }
        }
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
