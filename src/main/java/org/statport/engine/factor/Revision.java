package org.statport.engine.factor;

import java.util.function.IntUnaryOperator;

/**
 * Brings a triangle of regressors and responses up to date, and leaves no {@link Rounding rounding error} in it as a
 * pivot, where a later rotation would hide part of the residual in a direction that means nothing. Rows leave by
 * hyperbolic rotations, in the stable mixed form.
 *
 * <p>A pivot that sinks into the noise may be a true zero, or a true value that the deleted rows have drowned. Inner
 * products keep twice the digits that squares do, so they tell the two apart.
 */
public final class Revision {
    /** A square that falls below zero by this share of its column's is not rounding, even in single-precision data. */
    private static final double IMPOSSIBLE = 1e-9;
    /** The noise is a bound, about this many times the usual error. */
    private static final double NOISE_OVER_ERROR = 100;
    /** The share of a square that its noise may reach. */
    private static final double ACCURATE = 1e-6 * NOISE_OVER_ERROR;
    /** A regressor counts as dependent, and a response as fitted exactly, if known to this share of its variation. */
    private static final double DEPENDENT = 1e-2;

    private static final double FITTED = 1e-4;
    /** Nothing shows what an emptied column held below its level; above this, in the caller's units, that matters. */
    private static final double ORDINARY_VALUE = 1e-6;

    private final double[][] r;
    private final int order;
    private final int parameters;
    private final Rounding rounding;
    private final Rounding.Scan scan;
    private final IntUnaryOperator exponents;
    private boolean lossy;
    private double shrinkage = 1;
    private double largestShrinkage = 1;

    /**
     * Prepares one change to a triangle with no negative pivot.
     *
     * @param exponents the power of two that takes each column to the caller's units
     */
    public Revision(double[][] r, int parameters, Rounding rounding, IntUnaryOperator exponents) {
        this.r = r;
        this.parameters = parameters;
        this.rounding = rounding;
        this.exponents = exponents;
        order = r.length;
        scan = rounding.scan(r);
    }

    /**
     * Drops the pivots that are rounding error, after an orthogonal step from a triangle that had these pivots. Returns
     * how far that moved each column.
     */
    public double[] settle(double[] before) {
        double[] moved = new double[order];
        double[] nothing = new double[order];
        for (int k = 0; k < order; k++) {
            boolean grown = k >= parameters && before[k] > 0;
            if (!grown && !keeps(k, nothing, before[k], 0)) {
                moved[k] = r[k][k];
                Triangles.dropPivot(r, k, order);
            }
        }
        return moved;
    }

    /**
     * Replaces R with the triangle whose cross-product is R'R - D'D. D is spent. The cost is quadratic if D has one
     * row, cubic otherwise. Returns how far the square of each column moved when its pivot was taken for zero.
     *
     * @throws DowndateException if the difference is not positive semidefinite
     */
    public double[] remove(double[][] removed) {
        double[] moved = new double[order];
        double[] before = Triangles.diagonal(r);
        double[] variation = Triangles.columnNorms(r, 1, order);
        variation[0] = before[0];
        for (int k = 0; k < order; k++) {
            if (keeps(k, removed[k], before[k], variation[k])) {
                rotate(r[k], removed[k], k);
                shrinkage *= Math.max(1, before[k] / r[k][k]);
                largestShrinkage = Math.max(largestShrinkage, before[k] / r[k][k]);
            } else {
                moved[k] = Math.abs((r[k][k] - removed[k][k]) * (r[k][k] + removed[k][k]));
                Triangles.dropPivot(r, k, order);
            }
            Triangles.dropPivot(removed, k, order);
        }
        return moved;
    }

    private void rotate(double[] kept, double[] gone, int k) {
        double sine = gone[k] / kept[k];
        double cosine = Math.sqrt((1 - sine) * (1 + sine));
        kept[k] *= cosine;
        for (int j = k + 1; j < order; j++) {
            kept[j] = Math.fma(-sine, gone[j], kept[j]) / cosine;
            gone[j] = Math.fma(cosine, gone[j], -sine * kept[j]);
        }
    }

    /** Tells whether row k still has a pivot once the row {@code gone} has left it. */
    private boolean keeps(int k, double[] gone, double before, double variation) {
        double square = (r[k][k] - gone[k]) * (r[k][k] + gone[k]);
        if (square > scan.noiseBound(k)) {
            return true;
        }
        double[] combination = scan.combination(k);
        double noise = rounding.noise(combination);
        if (square > noise || !rounding.hasDeletions()) {
            return square > noise;
        }
        if (-square > Math.max(16 * noise, IMPOSSIBLE * variation * variation)) {
            throw new DowndateException(k);
        }
        boolean hadPivot = before > rounding.level(combination);
        boolean real = k < parameters && explainsResponse(k, gone, combination);
        if (square > 0 && (real || (hadPivot && square > before * before / 4))) {
            return true;
        }
        shrinkage = hadPivot ? Double.POSITIVE_INFINITY : shrinkage;
        double unseen = !hadPivot ? 0 : k < parameters ? noise : noise / NOISE_OVER_ERROR;
        lossy |= !clearColumn(k, noise, Math.sqrt(Math.max(unseen, Math.abs(square)))) || real;
        return false;
    }

    /** Tells whether what is left of a regressor has an inner product with the first response that is not noise. */
    private boolean explainsResponse(int k, double[] gone, double[] combination) {
        double product = r[k][k] * r[k][parameters] - gone[k] * gone[parameters];
        return Math.abs(product) > rounding.noise(combination, Triangles.residualCombination(r, parameters, k));
    }

    /**
     * Clears the noise from a column that loses its pivot, so that a constant or empty one is exactly so. Tells whether
     * the pivot, which may truly be as large as {@code doubt}, is negligible beside what remains.
     */
    private boolean clearColumn(int k, double noise, double doubt) {
        if (squares(r, k, parameters, k) > noise) {
            // A response that only depends on the earlier responses keeps its residual.
            return true;
        }
        int first = Math.min(k, parameters);
        while (first > 0 && Math.abs(r[first - 1][k]) <= 2 * rounding.level(k) * scan.magnification(first - 1)) {
            first--;
        }
        for (int i = first > 1 ? parameters : first; i < k; i++) {
            r[i][k] = 0;
        }
        if (first == 0) {
            return Scaling.times(rounding.level(k), exponents.applyAsInt(k)) <= ORDINARY_VALUE;
        }
        return doubt <= (k < parameters ? DEPENDENT : FITTED) * Math.sqrt(squares(r, k, first == 1 ? 0 : 1, k));
    }

    private static double squares(double[][] r, int column, int fromRow, int toRow) {
        double sum = 0;
        for (int i = fromRow; i < toRow; i++) {
            sum = Math.fma(r[i][column], r[i][column], sum);
        }
        return sum;
    }

    /** Tells whether something was taken for zero that may not be. No later row brings it back. */
    public boolean isLossy() {
        return lossy;
    }

    /** A bound on the factor by which the removal shortened any combination of the columns. */
    public double shrinkage() {
        return shrinkage;
    }

    /** The largest factor by which the removal shortened a pivot that it kept. */
    public double largestShrinkage() {
        return largestShrinkage;
    }

    /** Tells whether deletions have left some six digits in every pivot and residual sum of squares that is not 0. */
    public static boolean isAccurate(double[][] r, int parameters, Rounding rounding) {
        Rounding.Scan scan = rounding.scan(r);
        for (int k = 0; k < parameters && rounding.hasDeletions(); k++) {
            double allowed = ACCURATE * r[k][k] * r[k][k];
            if (allowed > 0 && scan.noiseBound(k) > allowed && rounding.noise(scan.combination(k)) > allowed) {
                return false;
            }
        }
        for (int k = parameters; k < r.length && rounding.hasDeletions(); k++) {
            double error = squares(r, k, parameters, k + 1);
            double length = Math.sqrt(squares(r, k, 0, k + 1));
            double[] residual = Triangles.residualCombination(r, k, parameters);
            boolean exact = Math.sqrt(error) <= Math.min(rounding.level(residual), FITTED * FITTED * length);
            if (exact ? length > 0 && rounding.level(k) > ACCURATE * length
                    : rounding.noise(residual) > ACCURATE * error) {
                return false;
            }
        }
        return true;
    }
}
