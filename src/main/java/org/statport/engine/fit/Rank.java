package org.statport.engine.fit;

import java.io.Serializable;
import java.util.Arrays;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * Which columns depend on those before them. Column j does when sqrt(1 - R²), for its regression on the earlier ones,
 * is at most the tolerance. That ratio has no units and, with an intercept, no origin.
 */
final class Rank implements Serializable {
    private static final long serialVersionUID = 1;

    private static final double ROUNDING = LinearFit.ROUNDING_TOLERANCE;
    /** A ratio above this is not rounding error, so the dearer test is skipped. */
    private static final double SUSPICIOUS = 1e-9;

    private static final double ESTIMABLE = Math.sqrt(Math.ulp(1.0));

    private final double tolerance;
    private final double[] norms;
    private final int[] dropped;
    /** What was left of each dropped column: no row of the data lies further than this from the row space. */
    private final double[] remainders;

    private final double[][] nullVectors;
    private final double largestRatio;

    /** Decides the rank, and drops the pivots of the dependent columns from {@code r}. */
    Rank(double[][] r, int parameters, boolean intercept, long rows, double tolerance) {
        this.tolerance = tolerance;
        norms = Triangles.columnNorms(r, intercept ? 1 : 0, r.length);
        if (intercept) {
            norms[0] = r[0][0];
        }
        remainders = new double[parameters];
        int[] dependent = new int[parameters];
        int count = 0;
        double largest = 1;
        for (int j = 0; j < parameters; j++) {
            if (j - count >= rows || isDependent(r, j, intercept)) {
                remainders[count] = r[j][j];
                dependent[count++] = j;
                Triangles.dropPivot(r, j, r.length);
            } else {
                largest = Math.max(largest, norms[j] / r[j][j]);
            }
        }
        largestRatio = largest;
        dropped = Arrays.copyOf(dependent, count);
        nullVectors = new double[count][];
        for (int d = 0; d < count; d++) {
            nullVectors[d] = combination(r, dropped[d]);
        }
    }

    private boolean isDependent(double[][] r, int j, boolean intercept) {
        if (r[j][j] == 0 || (!(intercept && j == 0) && r[j][j] <= tolerance * norms[j])) {
            return true;
        }
        if (r[j][j] > SUSPICIOUS * norms[j]) {
            return false;
        }
        // A sum of many or large columns carries their rounding errors, which can exceed the tolerance on its own size.
        double[] terms = combination(r, j);
        for (int i = 0; i < j; i++) {
            terms[i] *= norms[i];
        }
        return r[j][j] <= Math.min(tolerance, ROUNDING) * Scaling.norm(terms);
    }

    /** The multiples of the earlier columns that come closest to column j. */
    private static double[] combination(double[][] r, int j) {
        double[] multiples = Triangles.column(r, j, j);
        Triangles.solve(r, multiples);
        return multiples;
    }

    int deficiency() {
        return dropped.length;
    }

    /** The length of a column: about its mean if there is an intercept. */
    double norm(int column) {
        return norms[column];
    }

    /** The largest 1 / sqrt(1 - R²): a lower bound on the condition of the kept columns that costs nothing. */
    double largestRatio() {
        return largestRatio;
    }

    /** Returns by how much a function of the coefficients breaks each dependence among the columns. */
    double[] excesses(Frame frame, double[] function) {
        double[] centred = frame.centred(function, function.length);
        double[] excesses = new double[dropped.length];
        Arrays.setAll(excesses, d -> centred[dropped[d]] - Triangles.dot(nullVectors[d], centred));
        return excesses;
    }

    /**
     * Tells whether the function with the coefficients at {@code values[at]} obeys every dependence among the columns.
     * With an intercept, its first coefficient says how many times the origin is in it.
     */
    boolean isEstimable(Frame frame, double[] values, int at, double rootWeight) {
        for (int d = 0; d < dropped.length; d++) {
            int j = dropped[d];
            double excess = 0;
            double size = 0;
            double uncentredSize = 0;
            for (int i = 0; i <= j; i++) {
                double multiple = i < j ? -nullVectors[d][i] : 1;
                double value = values[at + i] * frame.scale(i);
                double centred = value - values[at] * frame.origin(i);
                excess += multiple * centred;
                size += Math.abs(multiple * centred) + (norms[i] == 0 ? 0 : Math.abs(centred) * norms[j] / norms[i]);
                uncentredSize += Math.abs(multiple * value);
            }
            double allowed = Math.max(tolerance, ESTIMABLE) * size + ROUNDING * uncentredSize;
            if (Math.abs(excess) > allowed + (rootWeight > 0 ? remainders[d] / rootWeight : 0)) {
                return false;
            }
        }
        return true;
    }
}
