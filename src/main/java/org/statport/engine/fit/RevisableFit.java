package org.statport.engine.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Revision;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * A fit held as its triangle [R c] and residual sum of squares, which takes a change of one row or column in quadratic
 * time. Each change is a {@link Revision}, so the sum of squares is right at any rank.
 */
public final class RevisableFit {
    /** A triangle does not tell how many rows made it. Its first rank allows for many. */
    private static final long MANY_ROWS = 1 << 20;
    /** Its error counts as that of so many changes. */
    private static final long FIRST_STEPS = 1000;
    /** The bound on shrinkage grows without end in a sliding window. Unless more is seen, accuracy assumes this. */
    private static final double USUAL_SHRINKAGE = 256;
    /** The rounding level is kept this far above an error that has been seen. */
    private static final double MARGIN = 8;

    /**
     * What the changes so far have done to the rounding error.
     *
     * @param steps how many there were
     * @param shrinkage a bound on the factor by which deletions have shortened any combination of the columns
     * @param steepest the largest factor by which one deletion has shortened a pivot
     * @param peaks for each column of [R c], by how many powers of two its greatest length exceeds its largest element
     * @param lossy see {@link Revision#isLossy}
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record History(long steps, double shrinkage, double steepest, int[] peaks, boolean lossy) {}

    private double[][] r;
    /** The columns are scaled by powers of two, so that their squares are in range. */
    private int[] exponents;
    /** The greatest length that each column has had. */
    private double[] lengths;

    private final double hiddenNorm;
    private long steps;
    private double shrinkage = 1;
    private double steepest = 1;
    private boolean lossy;

    /** Takes the triangle of so many rows in the caller's units, and the root of the true residual sum of squares. */
    public RevisableFit(double[][] triangle, double residualNorm, long rows) {
        int last = triangle.length - 1;
        r = Triangles.copy(triangle, last + 1);
        r[last][last] = residualNorm;
        exponents = new int[last + 1];
        lengths = new double[last + 1];
        for (int j = 0; j <= last; j++) {
            r[j] = r[j][j] < 0 ? Matrices.scaled(-1, r[j]) : r[j];
            r[j][j] = r[j][j] > 2 * Double.MIN_NORMAL ? r[j][j] : 0;
            scaleColumn(j, exponentOf(j));
        }
        noteLengths();
        double scaledResidual = r[last][last];
        r[last][last] = 0;
        new Revision(r, last, Rounding.of(Rounding.unit(rows), lengths), j -> 0).settle(new double[last + 1]);
        hiddenNorm = residualNorm();
        r[last][last] = scaledResidual;
    }

    /** The same where the number of rows is not known. */
    public RevisableFit(double[][] triangle, double residualNorm) {
        this(triangle, residualNorm, MANY_ROWS);
    }

    /** Resumes from what {@link #triangle} and {@link #history} gave. */
    public RevisableFit(double[][] triangle, double residualNorm, History history) {
        this(triangle, residualNorm, 0);
        steps = history.steps();
        shrinkage = history.shrinkage();
        steepest = history.steepest();
        lossy = history.lossy();
        for (int j = 0; j < lengths.length; j++) {
            lengths[j] = lengths[j] == 0 ? 0 : Math.max(lengths[j], Math.scalb(Math.sqrt(2), history.peaks()[j]));
        }
    }

    /**
     * Returns how far the last column of a triangle of so many rows lies from the span of the others, which may be
     * dependent; 0 if that is rounding error.
     */
    public static double distance(double[][] triangle, long rows) {
        int last = triangle.length - 1;
        RevisableFit fit = new RevisableFit(triangle, Math.abs(triangle[last][last]), rows);
        double level = Rounding.of(Rounding.unit(rows), fit.lengths)
                .level(Triangles.residualCombination(fit.r, last, last));
        double distance = Scaling.norm(fit.hiddenNorm, fit.residualNorm());
        return distance > Scaling.times(level, fit.exponents[last]) ? distance : 0;
    }

    private int exponentOf(int column) {
        return Scaling.exponentOf(Triangles.column(r, column, column + 1));
    }

    private void scaleColumn(int column, int exponent) {
        for (int i = 0; i <= column; i++) {
            r[i][column] = Scaling.times(r[i][column], exponents[column] - exponent);
        }
        lengths[column] = Scaling.times(lengths[column], exponents[column] - exponent);
        exponents[column] = exponent;
    }

    /** A column that is exactly empty has no error left, and so no past. */
    private void noteLengths() {
        double[] now = Triangles.columnNorms(r, 0, r.length);
        Arrays.setAll(lengths, j -> now[j] == 0 ? 0 : Math.max(lengths[j], now[j]));
    }

    private double unit() {
        return Rounding.unit(FIRST_STEPS + steps);
    }

    private Rounding rounding(double[][] triangle, boolean deletions, double shortened) {
        Rounding plain = Rounding.of(unit(), lengths);
        double factor = Math.min(shortened, Double.MAX_VALUE);
        return !deletions ? plain
                : plain.afterDeletions(combination -> Math.min(plain.size(combination),
                        factor * Math.max(Triangles.length(triangle, combination), plain.level(combination))));
    }

    private Revision revision(Rounding rounding) {
        return new Revision(r, r.length - 1, rounding, j -> exponents[j]);
    }

    private void settle(double[] before) {
        noteLengths();
        Revision revision = revision(rounding(r, shrinkage > 1, shrinkage));
        double[] moved = revision.settle(before);
        for (int j = 0; j < moved.length - 1; j++) {
            // A row that deletion's errors kept from obeying a dependence was made to; it will leave as it truly is.
            lengths[j] = Math.max(lengths[j], MARGIN * moved[j] / unit());
        }
        finish(revision);
    }

    private void finish(Revision revision) {
        lossy |= revision.isLossy();
        steps++;
        noteLengths();
    }

    /** The rank to working precision. */
    public int rank() {
        return (int) IntStream.range(0, r.length - 1).filter(j -> r[j][j] != 0).count();
    }

    /** The length of the part of the given c that belongs to the residual, because R is of lower rank. */
    public double hiddenNorm() {
        return hiddenNorm;
    }

    public double residualNorm() {
        int last = r.length - 1;
        return Scaling.times(r[last][last], exponents[last]);
    }

    /** Tells whether the deletions so far have left the fit some six digits. */
    public boolean isAccurate() {
        double seen = Math.scalb(1.0, IntStream.of(history().peaks()).max().orElse(0));
        double likely = Math.min(shrinkage, Math.max(USUAL_SHRINKAGE * steepest, seen));
        return !lossy && Revision.isAccurate(r, r.length - 1, rounding(r, shrinkage > 1, likely));
    }

    /** Adds a weighted row [x y]. */
    public void add(double[] row) {
        double[] scaled = scaled(row);
        double[] before = Triangles.diagonal(r);
        Triangles.absorb(r, scaled, 0, r.length);
        settle(before);
    }

    /**
     * Removes a weighted row [x y].
     *
     * @throws org.statport.engine.factor.DowndateException if it cannot have been in the fit
     */
    public void remove(double[] row) {
        double[][] removed = Triangles.zeros(r.length, r.length);
        removed[0] = scaled(row);
        Revision revision = revision(rounding(Triangles.copy(r, r.length), true, shrinkage));
        double[] moved = revision.remove(removed);
        // What was cleared stays an error, though the large combination that explained it may be gone.
        Arrays.setAll(lengths, j -> Math.max(lengths[j], Math.sqrt(MARGIN * moved[j] / unit())));
        shrinkage *= revision.shrinkage();
        steepest = Math.max(steepest, revision.largestShrinkage());
        finish(revision);
    }

    private double[] scaled(double[] row) {
        double[] scaled = new double[row.length];
        for (int j = 0; j < row.length; j++) {
            if (row[j] != 0 && (Math.getExponent(row[j]) > exponents[j] || lengths[j] == 0)) {
                scaleColumn(j, Math.getExponent(row[j]));
            }
            scaled[j] = Scaling.times(row[j], -exponents[j]);
        }
        return scaled;
    }

    /** Removes a regressor, and returns the length of what that adds to the residual. */
    public double removeColumn(int column) {
        int[] others = IntStream.range(0, r.length).filter(j -> j != column).toArray();
        double[] before = IntStream.of(others).mapToDouble(j -> r[j][j]).toArray();
        int last = others.length - 1;
        r[last + 1][last + 1] = 0;
        r = Triangles.without(r, column);
        exponents = IntStream.of(others).map(j -> exponents[j]).toArray();
        lengths = IntStream.of(others).mapToDouble(j -> lengths[j]).toArray();
        double gained = r[last][last];
        double joined = Scaling.norm(before[last], gained);
        r[last][last] = joined;
        settle(before);
        double settled = Math.max(0, (r[last][last] - joined) * (r[last][last] + joined));
        return Scaling.times(Math.sqrt(Math.fma(gained, gained, settled)), exponents[last]);
    }

    /** Returns [R c] in the caller's units. */
    public double[][] triangle() {
        double[][] triangle = Triangles.copy(r, r.length);
        for (double[] row : triangle) {
            Arrays.setAll(row, j -> Scaling.times(row[j], exponents[j]));
        }
        return triangle;
    }

    public History history() {
        int[] peaks = new int[lengths.length];
        Arrays.setAll(peaks, j -> Math.max(0, Scaling.exponentOf(lengths[j]) - exponentOf(j)));
        return new History(steps, shrinkage, steepest, peaks, lossy);
    }
}
