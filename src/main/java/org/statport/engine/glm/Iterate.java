package org.statport.engine.glm;

import org.apache.commons.math3.util.FastMath;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Matrices;
import org.statport.engine.kernel.Chunks;

/** The likelihood at one set of coefficients, from one pass over the rows. The arrays are shared, not copied. */
final class Iterate {
    private static final double EPSILON = Math.ulp(1.0);
    /** A predictor within this many of its rounding errors of 0 cannot be called positive. */
    private static final int EDGE_ROUNDINGS = 16;

    private static final int BLOCK_ROWS = 64;

    final double[] coefficients;
    final double[] predictors;
    /** Of each row, times its weight, as is the information. */
    final double[] scores;

    final double[] information;

    private final GeneralizedModel model;
    private final double barrier;
    private final Sums sums;

    Iterate(GeneralizedModel model, double[] coefficients) {
        this(model, coefficients, 0);
    }

    /** A positive barrier adds that multiple of log η to the log-likelihood of each row that has an open edge. */
    Iterate(GeneralizedModel model, double[] coefficients, double barrier) {
        this.model = model;
        this.coefficients = coefficients;
        this.barrier = barrier;
        predictors = new double[model.rows()];
        scores = new double[model.rows()];
        information = new double[model.rows()];
        sums = Chunks.reduce(model.rows(), coefficients.length, this::evaluate, Sums::add);
    }

    private Sums evaluate(int from, int to) {
        int width = coefficients.length;
        Observations design = model.data().design();
        Sums part = new Sums(width);
        double[] block = new double[Math.min(BLOCK_ROWS, to - from) * width];
        for (int row = from; row < to; row++) {
            int at = (row - from) % BLOCK_ROWS * width;
            if (at == 0) {
                design.copyRows(row, Math.min(BLOCK_ROWS, to - row), block, width);
            }
            double eta = model.offset(row);
            double size = Math.abs(eta);
            for (int j = 0; j < width; j++) {
                double term = block[at + j] * coefficients[j];
                eta += term;
                size += Math.abs(term);
            }
            predictors[row] = eta;
            if (model.weight(row) > 0) {
                evaluate(row, EPSILON * (size + model.unitAt(eta)), part);
                double score = scores[row];
                for (int j = 0; j < width; j++) {
                    part.gradient[j] += score * block[at + j];
                }
            }
        }
        return part;
    }

    private void evaluate(int row, double rounding, Sums part) {
        double eta = predictors[row];
        double weight = model.weight(row);
        Contribution unit = model.contribution(row, eta);
        double height = barrierAt(row);
        double deviance = weight * (height > 0 ? unit.deviance() - 2 * height * FastMath.log(eta) : unit.deviance());
        scores[row] = weight * (height > 0 ? unit.score() + height / eta : unit.score());
        information[row] = weight * unit.information();
        boolean inRange = Double.isFinite(deviance + scores[row] + information[row])
                && (!model.needsPositivePredictor() || eta > EDGE_ROUNDINGS * rounding);
        if (!inRange && part.strayRow < 0) {
            part.strayRow = row;
        }
        part.addDeviance(deviance);
        part.noise += (2 * Math.abs(scores[row]) + information[row] * rounding) * rounding
                + EPSILON * Math.abs(deviance);
        part.scoreSizes += Math.abs(scores[row]);
    }

    private double barrierAt(int row) {
        return barrier > 0 && model.hasOpenEdge(row) ? barrier : 0;
    }

    /** The iterate a multiple of a step away. */
    Iterate moved(double multiple, double[] step) {
        double[] moved = coefficients.clone();
        Matrices.addMultiple(multiple, step, moved);
        return new Iterate(model, moved, barrier);
    }

    boolean isInRange() {
        return sums.strayRow < 0;
    }

    /** The first row that is out of range. */
    int strayRow() {
        return sums.strayRow;
    }

    double deviance() {
        return sums.deviance + sums.devianceError;
    }

    /** By how much rounding alone can change the deviance. */
    double noise() {
        return 2 * sums.noise;
    }

    /** Tells whether this is in range, with a deviance no higher than another's, rounding apart. */
    boolean isNoWorseThan(Iterate other) {
        return isInRange() && deviance() <= other.deviance() + other.noise();
    }

    /** Of the log-likelihood, by the coefficients. */
    double[] gradient() {
        return sums.gradient;
    }

    /** The sum of the magnitudes of the scores. */
    double scoreSizes() {
        return sums.scoreSizes;
    }

    /** The observed information of a row, times its weight. */
    double curvature(int row) {
        double eta = predictors[row];
        double height = barrierAt(row);
        return model.weight(row) * (model.contribution(row, eta).curvature() + (height > 0 ? height / eta / eta : 0));
    }

    private static final class Sums {
        final double[] gradient;
        double deviance;
        double devianceError;
        double noise;
        double scoreSizes;
        int strayRow = -1;

        Sums(int width) {
            gradient = new double[width];
        }

        void addDeviance(double term) {
            double next = deviance + term;
            devianceError += DoubleDouble.sumError(deviance, term, next);
            deviance = next;
        }

        void add(Sums later) {
            Matrices.addMultiple(1, later.gradient, gradient);
            addDeviance(later.deviance);
            devianceError += later.devianceError;
            noise += later.noise;
            scoreSizes += later.scoreSizes;
            strayRow = strayRow < 0 ? later.strayRow : strayRow;
        }
    }
}
