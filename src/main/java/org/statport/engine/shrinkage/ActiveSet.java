package org.statport.engine.shrinkage;

import java.util.Arrays;
import org.statport.engine.factor.Reflector;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.RowLoops;

/**
 * Columns and a residual, kept rotated so that the active columns form a triangle. The rows beside the triangle, the
 * head, then hold what the active columns explain of each vector, and the other rows, the tail, what they do not. No
 * cross-product matrix is formed, so the condition number is not squared.
 */
final class ActiveSet {
    private final double[][] rows;
    /** The place of the residual in a row, which is also the number of columns. */
    private final int residual;
    private final int[] members;
    private final boolean[] active;
    private int size;

    /** Takes over the rows, whose last column is the residual. */
    ActiveSet(double[][] rows) {
        this.rows = rows;
        residual = rows[0].length - 1;
        members = new int[Math.min(rows.length, residual)];
        active = new boolean[residual];
    }

    int size() {
        return size;
    }

    int member(int place) {
        return members[place];
    }

    boolean contains(int column) {
        return active[column];
    }

    /** Adds a column whose tail is not 0. */
    void add(int column) {
        Reflector reflector = new Reflector(Triangles.column(rows, column, rows.length), size);
        double[] products = new double[residual + 1];
        RowLoops.addCombination(reflector.v, rows, size, rows.length, products, 0, products.length);
        for (int i = size; i < rows.length; i++) {
            RowLoops.add(-reflector.tau * reflector.v[i], products, rows[i], 0, products.length);
            rows[i][column] = i == size ? reflector.image : 0;
        }
        members[size++] = column;
        active[column] = true;
    }

    void remove(int place) {
        active[members[place]] = false;
        size--;
        for (int i = place; i < size; i++) {
            int column = members[i + 1];
            members[i] = column;
            double length = Scaling.norm(rows[i][column], rows[i + 1][column]);
            RowLoops.rotate(rows[i][column] / length, rows[i + 1][column] / length, rows[i], rows[i + 1], 0,
                    residual + 1);
            rows[i + 1][column] = 0;
        }
    }

    /** The least-squares coefficients of a column on the active ones, by place. */
    double[] coefficientsOf(int column) {
        double[] solution = Triangles.column(rows, column, size);
        for (int i = size - 1; i >= 0; i--) {
            for (int later = i + 1; later < size; later++) {
                solution[i] = Math.fma(-rows[i][members[later]], solution[later], solution[i]);
            }
            solution[i] /= rows[i][members[i]];
        }
        return solution;
    }

    /** Those of the residual, by column, with 0 for the others. */
    double[] direction() {
        double[] byPlace = coefficientsOf(residual);
        double[] direction = new double[residual];
        for (int place = 0; place < size; place++) {
            direction[members[place]] = byPlace[place];
        }
        return direction;
    }

    /** Each column's inner product with the head of the residual. */
    double[] headProducts() {
        return products(0, size);
    }

    double[] tailProducts() {
        return products(size, rows.length);
    }

    private double[] products(int from, int to) {
        double[] products = new double[residual];
        RowLoops.addCombination(Triangles.column(rows, residual, to), rows, from, to, products, 0, residual);
        return products;
    }

    double headOfResidual() {
        return Scaling.norm(Triangles.column(rows, residual, size));
    }

    double tailOfResidual() {
        return tailOf(residual);
    }

    /** The length of what the active columns leave of a column. */
    double tailOf(int column) {
        return Scaling.norm(Arrays.copyOfRange(Triangles.column(rows, column, rows.length), size, rows.length));
    }

    /** Moves along the direction, until this share of the head of the residual is left. */
    void advance(double remaining) {
        for (int i = 0; i < size; i++) {
            rows[i][residual] *= remaining;
        }
    }
}
