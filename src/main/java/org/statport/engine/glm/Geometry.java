package org.statport.engine.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/** The two questions that turn on the directions of the rows alone: separation, and where every η is positive. */
final class Geometry {
    /** The rows are orthonormal before they are lengthened to 1, so separation leaves a residual of at least 1. */
    private static final double BALANCED = 0.5;

    /** A row whose move is below this share of the largest may be at right angles to the direction. */
    private static final double CLEAR_MOVE = 1e-6;

    private final GeneralizedModel model;
    private final int[] rows;
    /** Takes a row to coordinates in which the rows are spread evenly. */
    private final double[][] whitening;

    Geometry(GeneralizedModel model, Design design) {
        this.model = model;
        rows = model.used().toArray();
        whitening = Matrices.transpose(design.weighted(levellingWeights()).solution().inverseFactor());
    }

    /** Weights that bring the rows to one size, lest a far one make the others look alike. */
    private double[] levellingWeights() {
        double[] typicalExponents = new double[model.data().parameters()];
        int[] counts = new int[typicalExponents.length];
        for (int row : rows) {
            double[] x = model.regressorsOf(row);
            for (int j = 0; j < x.length; j++) {
                if (x[j] != 0) {
                    typicalExponents[j] += (Math.getExponent(x[j]) - typicalExponents[j]) / ++counts[j];
                }
            }
        }
        double[] weights = new double[model.rows()];
        for (int row : rows) {
            double[] x = model.regressorsOf(row);
            Arrays.setAll(x, j -> Math.scalb(x[j], -(int) typicalExponents[j]));
            weights[row] = Math.scalb(1.0, -2 * Math.max(0, Scaling.exponentOf(x)));
        }
        return weights;
    }

    private double[] whitened(int row) {
        return Matrices.times(whitening, model.regressorsOf(row));
    }

    private static double[] unit(double[] vector) {
        double length = Scaling.norm(vector);
        return length == 0 ? vector : Matrices.scaled(1 / length, vector);
    }

    /**
     * Looks for a direction that moves some responses of 0 or 1 towards their boundaries, none away, and no other row
     * at all. By Stiemke's theorem there is none exactly when positive multiples of those rows, signed, and any
     * multiples of the others sum to zero.
     *
     * @return the rows that such a direction clearly moves, from the one that it moves most; or none
     */
    int[] separatedRows() {
        List<double[]> generators = new ArrayList<>();
        List<double[]> opposites = new ArrayList<>();
        double[] target = new double[whitening.length];
        for (int row : rows) {
            double y = model.response(row);
            double[] generator = Matrices.scaled(y == 0 ? -1 : 1, unit(whitened(row)));
            generators.add(generator);
            if (model.attains(y)) {
                opposites.add(Matrices.scaled(-1, generator));
            } else {
                Matrices.addMultiple(-1, generator, target);
            }
        }
        generators.addAll(opposites);
        double[] residual = Cone.residual(generators, target, BALANCED);
        if (Scaling.norm(residual) <= BALANCED) {
            return new int[0];
        }
        double[] moves = generators.stream()
                .limit(rows.length)
                .mapToDouble(generator -> -Triangles.dot(generator, residual))
                .toArray();
        double largest = Arrays.stream(moves).max().orElseThrow();
        return IntStream.range(0, rows.length)
                .filter(i -> moves[i] == largest
                        || (moves[i] > CLEAR_MOVE * largest && !model.attains(model.response(rows[i]))))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -moves[i]))
                .mapToInt(i -> rows[i])
                .toArray();
    }

    /**
     * Returns coefficients that make every η positive by the widest margin, if any do. That is a problem of least
     * distance, in which the offsets have a coefficient of their own that must be positive too.
     *
     * @param size a typical η
     */
    double[] positiveCoefficients(double size) {
        int rank = whitening.length;
        double offsetUnit = Arrays.stream(rows).mapToDouble(i -> Math.abs(model.offset(i))).reduce(size, Math::max);
        double rowScale = Math.sqrt(rows.length);
        List<double[]> generators = new ArrayList<>();
        generators.add(constraint(new double[rank], 1));
        for (int row : rows) {
            generators.add(constraint(Matrices.scaled(rowScale, whitened(row)), model.offset(row) / offsetUnit));
        }
        double[] target = new double[rank + 2];
        target[rank + 1] = 1;
        double[] residual = Cone.residual(generators, target, Math.ulp(1.0));
        double[] coefficients = new double[model.data().parameters()];
        for (int k = 0; k < rank; k++) {
            Matrices.addMultiple(residual[k] / residual[rank] * rowScale * offsetUnit, whitening[k], coefficients);
        }
        return coefficients;
    }

    /** The generator for "the row and its offset, scaled to length 1, give at least 1". */
    private static double[] constraint(double[] row, double offset) {
        double[] extended = Arrays.copyOf(row, row.length + 1);
        extended[row.length] = offset;
        double[] generator = Arrays.copyOf(unit(extended), row.length + 2);
        generator[row.length + 1] = 1;
        return unit(generator);
    }
}
