package org.statport.engine.selection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.factor.Triangles;

/**
 * Running estimates of the variance inflation of a model's variables. A step updates them all for the price of
 * computing one. They shortlist, bound and report progress; no choice and no final figure is made of them.
 */
final class Inflations {
    /** An estimate that has fallen to this share of its peak has lost digits, and is computed again. */
    private static final double LARGEST_FALL = 1e-3;
    /** Beyond this inflation the updates are not trusted. */
    private static final double LARGEST_TRUSTED = 1e8;

    private static final double RELATIVE_MARGIN = 1e-6;
    private static final double ABSOLUTE_MARGIN = 1e-9;

    private final double[][] r;
    private final int[] order;
    private final double[] estimates;
    private final double[] peaks;

    /** Follows the model's own triangle and order of variables, which are not copied. */
    Inflations(double[][] r, int[] order, int size) {
        this.r = r;
        this.order = order;
        estimates = new double[order.length];
        peaks = new double[order.length];
        IntStream.range(0, size).forEach(place -> refresh(place, size));
    }

    /** A row of the inverse of the leading triangle. Its squared length is the inflation. */
    static double[] inverseRow(double[][] r, int place, int size) {
        double[] row = new double[size];
        row[place] = 1;
        Triangles.solveTransposed(r, row);
        return row;
    }

    private void refresh(int place, int size) {
        double[] row = inverseRow(r, place, size);
        estimates[order[place]] = Triangles.dot(row, row);
        peaks[order[place]] = estimates[order[place]];
    }

    /** The variable at this place, which is the last in the model, has entered. */
    void entered(int last) {
        estimates[order[last]] = 0;
        peaks[order[last]] = 0;
        addInverseColumn(last, 1);
    }

    /** The variable at this place, which was the last in the model, has left. */
    void left(int last) {
        addInverseColumn(last, -1);
        for (int place = 0; place < last; place++) {
            if (!(estimates[order[place]] > LARGEST_FALL * peaks[order[place]]) || !isTrusted(place)) {
                refresh(place, last);
            }
        }
    }

    private void addInverseColumn(int last, int sign) {
        double[] combination = Triangles.residualCombination(r, last, last);
        for (int place = 0; place <= last; place++) {
            double element = combination[place] / r[last][last];
            estimates[order[place]] += sign * element * element;
            peaks[order[place]] = Math.max(peaks[order[place]], estimates[order[place]]);
        }
    }

    private boolean isTrusted(int place) {
        return peaks[order[place]] < LARGEST_TRUSTED;
    }

    boolean areTrusted(int size) {
        return IntStream.range(0, size).allMatch(this::isTrusted);
    }

    /** Bounds the length of the multiples that make any column's residual on the model, with room for rounding. */
    double combinationBound(int size) {
        double sum = 1;
        for (int place = 0; place < size; place++) {
            sum += isTrusted(place) ? estimates[order[place]] : Double.POSITIVE_INFINITY;
        }
        return 2 * Math.sqrt(sum);
    }

    /** For each place in the model, the root of the share that its variable explains beyond the others. */
    double[] rootShares(int size) {
        double[] slopes = Triangles.column(r, r.length - 1, size);
        Triangles.solve(r, slopes);
        Arrays.setAll(slopes, place -> Math.abs(slopes[place]) / Math.sqrt(estimates[order[place]]));
        return slopes;
    }

    /** Returns those of the places that may explain least, where a share within the noise counts as none. */
    IntStream shortlist(int[] places, int size, double noise) {
        if (!areTrusted(size)) {
            return IntStream.of(places);
        }
        double[] roots = rootShares(size);
        double least = Math.max(IntStream.of(places).mapToDouble(place -> roots[place]).min().orElse(0),
                Math.sqrt(noise));
        return IntStream.of(places).filter(place -> roots[place] <= least * (1 + RELATIVE_MARGIN) + ABSOLUTE_MARGIN);
    }
}
