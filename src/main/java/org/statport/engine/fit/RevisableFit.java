package org.statport.engine.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.factor.Downdate;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * A fit held as its triangle [R c] and residual sum of squares, which takes a change of one row or column in quadratic
 * time. Pivots that are rounding error are dropped at each step; a rotation through one would hide part of the residual
 * in a direction that means nothing. So the sum of squares is right at any rank.
 */
public final class RevisableFit {
    private double[][] r;
    /** The columns are scaled by powers of two, so that their squares are in range. */
    private int[] exponents;

    private int rank;
    private final double hiddenNorm;

    /** Takes the triangle in the caller's units, and the root of the true residual sum of squares. */
    public RevisableFit(double[][] triangle, double residualNorm) {
        int last = triangle.length - 1;
        r = Triangles.copy(triangle, last + 1);
        r[last][last] = residualNorm;
        exponents = new int[last + 1];
        for (int j = 0; j <= last; j++) {
            scaleColumn(j, Scaling.exponentOf(Triangles.column(r, j, j + 1)));
        }
        double scaledResidual = r[last][last];
        r[last][last] = 0;
        dropRoundingPivots();
        hiddenNorm = residualNorm();
        r[last][last] = scaledResidual;
    }

    private void scaleColumn(int column, int exponent) {
        for (int i = 0; i <= column; i++) {
            r[i][column] = Scaling.times(r[i][column], exponents[column] - exponent);
        }
        exponents[column] = exponent;
    }

    private void dropRoundingPivots() {
        for (int i = 0; i < r.length; i++) {
            r[i] = r[i][i] < 0 ? Matrices.scaled(-1, r[i]) : r[i];
        }
        rank = r.length - 1
                - new Rank(r, r.length - 1, false, Long.MAX_VALUE, LinearFit.ROUNDING_TOLERANCE).deficiency();
    }

    /** The rank to working precision. */
    public int rank() {
        return rank;
    }

    /** The length of the part of the given c that belongs to the residual, because R is of lower rank. */
    public double hiddenNorm() {
        return hiddenNorm;
    }

    public double residualNorm() {
        int last = r.length - 1;
        return Scaling.times(r[last][last], exponents[last]);
    }

    /** Adds a weighted row [x y]. */
    public void add(double[] row) {
        Triangles.absorb(r, scaled(row), 0, r.length);
        dropRoundingPivots();
    }

    /**
     * Removes a weighted row [x y].
     *
     * @throws DowndateException if it cannot have been in the fit
     */
    public void remove(double[] row) {
        double[][] removed = Triangles.zeros(r.length, r.length);
        removed[0] = scaled(row);
        Downdate.apply(r, removed, r.length);
        dropRoundingPivots();
    }

    private double[] scaled(double[] row) {
        double[] scaled = new double[row.length];
        for (int j = 0; j < row.length; j++) {
            if (row[j] != 0
                    && (Math.getExponent(row[j]) > exponents[j] || Scaling.norm(Triangles.column(r, j, j + 1)) == 0)) {
                scaleColumn(j, Math.getExponent(row[j]));
            }
            scaled[j] = Scaling.times(row[j], -exponents[j]);
        }
        return scaled;
    }

    public void removeColumn(int column) {
        r = Triangles.without(r, column);
        exponents = IntStream.range(0, exponents.length).filter(j -> j != column).map(j -> exponents[j]).toArray();
        dropRoundingPivots();
    }

    /** Returns [R c] in the caller's units. */
    public double[][] triangle() {
        double[][] triangle = Triangles.copy(r, r.length);
        for (double[] row : triangle) {
            Arrays.setAll(row, j -> Scaling.times(row[j], exponents[j]));
        }
        return triangle;
    }
}
