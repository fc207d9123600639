package org.statport.engine.factor;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rounding error that a triangular factor carries: the engine's one measure of what counts as zero.
 *
 * <p>Orthogonal steps leave the exact factor of columns that are each off by a <em>unit</em> times the greatest length
 * that the column has had. The unit grows with the root of the number of rows. So a combination t of the columns, such
 * as what a column's regression on the earlier ones leaves, has its length wrong by a <em>level</em>, the unit times
 * |t ∘ lengths|. Deleting rows takes their squares away but leaves their errors behind: the square of that length is
 * then wrong by the level times twice the <em>reach</em>, which is the length of t with those rows still in.
 */
public final class Rounding {
    /** The unit for a few rows. */
    public static final double LEAST_UNIT = 100 * Math.ulp(1.0);

    private final double unit;
    private final double[] lengths;
    private final @Nullable ToDoubleFunction<double[]> reach;

    private Rounding(double unit, double[] lengths, @Nullable ToDoubleFunction<double[]> reach) {
        this.unit = unit;
        this.lengths = lengths;
        this.reach = reach;
    }

    /** The relative error of a column that so many rows, or steps, have gone into. */
    public static double unit(long rows) {
        return Math.max(LEAST_UNIT, 4 * Math.ulp(1.0) * Math.sqrt((double) rows));
    }

    /** For a factor that only ever gained rows. The lengths are shared, not copied. */
    public static Rounding of(double unit, double[] lengths) {
        return new Rounding(unit, lengths, null);
    }

    /** For the factor of given cross-products, where it is the squares that are off by the unit. */
    public static Rounding ofCrossProducts(double unit, double[] lengths) {
        Rounding plain = of(unit, lengths);
        return plain.afterDeletions(combination -> plain.size(combination) / 2);
    }

    /** The same once rows have been deleted. The reach of a combination must not exceed the sum of its terms. */
    public Rounding afterDeletions(ToDoubleFunction<double[]> newReach) {
        return new Rounding(unit, lengths, newReach);
    }

    boolean hasDeletions() {
        return reach != null;
    }

    /** The length that a combination of the leading columns would have if nothing in it cancelled. */
    public double size(double[] combination) {
        double[] terms = new double[combination.length];
        for (int j = 0; j < terms.length; j++) {
            terms[j] = combination[j] * lengths[j];
        }
        return Scaling.norm(terms);
    }

    /** The error in the length of a combination, were no row deleted. */
    public double level(double[] combination) {
        return unit * size(combination);
    }

    /** The same for one column. */
    public double level(int column) {
        return unit * lengths[column];
    }

    /** The error in the squared length of a combination. */
    public double noise(double[] combination) {
        double level = level(combination);
        return level * (level + (reach == null ? 0 : 2 * reach.applyAsDouble(combination)));
    }

    /** The error that deletions have left in the inner product of two combinations. */
    double noise(double[] left, double[] right) {
        return reach == null ? 0 : level(left) * reach.applyAsDouble(right) + level(right) * reach.applyAsDouble(left);
    }

    /** Starts a pass over the pivots of a triangle, which may change from the current row on as the pass proceeds. */
    public Scan scan(double[][] r) {
        return new Scan(r);
    }

    /** Bounds each pivot's noise in linear time, so that only a doubtful one costs a triangular solve. */
    public final class Scan {
        private final double[][] r;
        private final double[] sizes;

        private Scan(double[][] r) {
            this.r = r;
            sizes = new double[r.length];
        }

        /** Returns a bound on the noise in the square of pivot k. The columns must be taken in order. */
        public double noiseBound(int k) {
            double size = lengths[k];
            for (int i = 0; i < k; i++) {
                size += r[i][k] == 0 ? 0 : Math.abs(r[i][k]) * magnification(i);
            }
            sizes[k] = size;
            return unit * size * size * (unit + (reach == null ? 0 : 2));
        }

        /** Returns the combination whose length is pivot k, and tightens the later bounds with it. */
        public double[] combination(int k) {
            double[] combination = Triangles.residualCombination(r, k, k);
            sizes[k] = 0;
            for (int i = 0; i <= k; i++) {
                sizes[k] += Math.abs(combination[i]) * lengths[i];
            }
            return combination;
        }

        /** The factor by which a row that has been passed magnifies a later column's level; 0 for an empty row. */
        double magnification(int row) {
            return r[row][row] == 0 ? 0 : sizes[row] / Math.abs(r[row][row]);
        }
    }
}
