package org.statport.engine.nonlinear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * The linear least-squares problem that stands for the model near a point: J = QR, and Q' times the residuals. A column
 * that differs from a combination of earlier ones by no more than their errors has its pivot dropped.
 */
public final class Linearisation {
    private final Point point;
    private final double[][] columns;
    private final double[] lengths;
    /** R, with Q' times the residuals as one more column. */
    private final double[][] triangle;
    private final int order;
    private final double magnitude;
    private final double noise;

    /** The Jacobian must be finite. */
    Linearisation(Point point, Jacobian jacobian, double noise) {
        this.point = point;
        this.noise = noise;
        columns = jacobian.columns();
        order = columns.length;
        lengths = Arrays.stream(columns).mapToDouble(Scaling::norm).toArray();
        triangle = Triangles.zeros(order + 1, order + 1);
        double[] row = new double[order + 1];
        for (int i = 0; i < point.residuals().length; i++) {
            for (int j = 0; j < order; j++) {
                row[j] = columns[j][i];
            }
            row[order] = point.residuals()[i];
            Triangles.absorb(triangle, row, 0, order + 1);
        }
        double unit = Math.ulp(1.0) * Math.sqrt(point.residuals().length);
        double largest = Scaling.norm(point.values());
        for (int j = 0; j < order; j++) {
            double[] combination = Triangles.residualCombination(triangle, j, j);
            double error = 0;
            for (int k = 0; k <= j; k++) {
                error += Math.abs(combination[k]) * (jacobian.errors()[k] + unit * lengths[k]);
            }
            if (!(triangle[j][j] > error)) {
                Triangles.dropPivot(triangle, j, order + 1);
            }
            largest = Math.max(largest, lengths[j] * Math.abs(point.parameters()[j]));
        }
        magnitude = largest;
    }

    public Point point() {
        return point;
    }

    /** The columns of the Jacobian. */
    public double[][] columns() {
        return columns;
    }

    /** Returns R, with a row of zeros too for each column whose sqrt(1 - R²) on those before is within tolerance. */
    public double[][] triangle(double tolerance) {
        double[][] r = Triangles.copy(triangle, order);
        for (int j = 0; j < order; j++) {
            if (r[j][j] <= tolerance * lengths[j]) {
                Triangles.dropPivot(r, j, order);
            }
        }
        return r;
    }

    double length(int column) {
        return lengths[column];
    }

    /** The size of the terms that make up the values, and so of their rounding errors, where they cancel. */
    double magnitude() {
        return magnitude;
    }

    /** The share of the sum of squares that the errors of the values may hide. */
    double hiddenFall() {
        return 2 * noise * Math.max(1, magnitude / point.norm());
    }

    /** Q' times the residuals, over their length. */
    double[] projection() {
        return IntStream.range(0, order).mapToDouble(i -> triangle[i][order] / point.norm()).toArray();
    }

    /** The share of the sum of squares that the Gauss-Newton step promises to remove. */
    double promisedFall() {
        double[] projection = projection();
        return Triangles.dot(projection, projection);
    }

    double[] gaussNewtonStep() {
        double[] step = Triangles.column(triangle, order, order);
        Triangles.solve(triangle, step);
        return step;
    }

    /** The share that any step promises to remove. */
    double promisedFall(double[] step) {
        double fall = 0;
        for (int i = 0; i < order; i++) {
            double change = Triangles.dot(step, triangle[i]) / point.norm();
            fall += change * (2 * triangle[i][order] / point.norm() - change);
        }
        return fall;
    }

    /** The cosine of the angle between a column and the residuals, without its sign. */
    double cosine(int column) {
        double product = Triangles.dot(Triangles.column(triangle, column, column + 1), projection());
        return lengths[column] == 0 ? 0 : Math.abs(product) / lengths[column];
    }

    /** Returns J' times what the linear model missed of the residuals at another point, over the length of ours. */
    double[] missedGradient(Point other) {
        double[] missed = other.residuals().clone();
        Matrices.addMultiple(-1, point.residuals(), missed);
        for (int j = 0; j < order; j++) {
            Matrices.addMultiple(other.parameters()[j] - point.parameters()[j], columns[j], missed);
        }
        return Matrices.times(columns, Matrices.scaled(1 / point.norm(), missed));
    }
}
