package org.statport.engine.nonlinear;

import java.util.Arrays;
import org.statport.engine.factor.Scaling;

/**
 * The Jacobian by central differences. No fixed step suits both a rate of 1e-9 and a peak's position of 1e9, so each
 * is adjusted until the truncation error, which the second difference shows, balances the rounding error. It is then
 * kept for the next Jacobian, which therefore seldom costs more than two evaluations a parameter.
 */
final class Differences {
    private static final int MAX_TRIES = 6;
    private static final double MAX_FACTOR = 1000;
    /** A quotient with this relative error is no evidence that its step is better than the first one. */
    private static final double UNTRUSTED = 0.1;
    /** What a one-sided quotient is taken to be off by, so that a good central one is preferred. */
    private static final double ONE_SIDED = 1e-3;

    private final Problem problem;
    private final double[] typical;
    /** The best relative step for a function whose derivatives are all of one size. */
    private final double usual;
    /** Each step, as a share of its parameter's size. */
    private final double[] shares;

    /**
     * Its errors are relative to the column's length, for values whose errors have the length {@code noise}.
     *
     * @param rise the length of the first difference; NaN if the model has no value on either side
     * @param bend that of the second
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Quotient(double step, double[] column, double rise, double bend, boolean central) {
        double truncation(double noise) {
            double ratio = (bend - 4 * noise) / rise;
            return !central ? ONE_SIDED : ratio > 0 ? Math.min(1, ratio * ratio) : 0;
        }

        double rounding(double noise) {
            return rise > noise ? noise / rise : 1;
        }

        double error(double noise) {
            return truncation(noise) + rounding(noise);
        }

        boolean isSound(double noise) {
            return central && error(noise) < UNTRUSTED;
        }
    }

    Differences(Problem problem, double[] start, double[] typical) {
        this.problem = problem;
        this.typical = typical;
        usual = StrictMath.cbrt(problem.noise());
        shares = new double[start.length];
        Arrays.setAll(shares, j -> start[j] == 0 ? usual : usual * Math.min(1, Math.abs(start[j]) / typical[j]));
    }

    Jacobian at(Point point) {
        Quotient[] quotients = new Quotient[shares.length];
        // Where terms cancel, their size and not that of the values decides the rounding errors.
        double terms = Scaling.norm(point.values());
        for (int j = 0; j < quotients.length; j++) {
            quotients[j] = quotient(point, j, shares[j] * size(point, j));
            if (quotients[j].isSound(0)) {
                terms = Math.max(terms, Math.abs(point.parameters()[j]) * Scaling.norm(quotients[j].column));
            }
        }
        double noise = problem.noise() * terms;
        double[][] columns = new double[shares.length][];
        double[] errors = new double[shares.length];
        for (int j = 0; j < columns.length; j++) {
            Quotient best = improved(quotients[j], point, j, terms);
            columns[j] = best.column;
            errors[j] = Scaling.norm(best.column)
                    * (Math.min(best.truncation(noise), UNTRUSTED) + best.rounding(noise));
        }
        return new Jacobian(columns, errors);
    }

    private double size(Point point, int j) {
        return Math.max(Math.abs(point.parameters()[j]), typical[j]);
    }

    private Quotient improved(Quotient first, Point point, int j, double terms) {
        double noise = problem.noise() * terms;
        double size = size(point, j);
        // An added constant may need a step as large as the values, however small it is itself.
        double longest = Math.max(size, terms / Math.sqrt(point.values().length)) / 2;
        Quotient last = first;
        Quotient best = first;
        for (int tries = 1; tries < MAX_TRIES && best.error(noise) > 4 * usual * usual; tries++) {
            double step = Math.min(longest, nextStep(last, size, noise));
            if (step > last.step / 2 && step < last.step * 2) {
                break;
            }
            last = quotient(point, j, step);
            if (last.error(noise) < Math.min(best.error(noise), UNTRUSTED) || !Double.isFinite(best.rise)) {
                best = last;
            } else if (best.isSound(noise)) {
                break;
            }
        }
        if (best.isSound(noise)) {
            shares[j] = best.step / size;
        }
        return best;
    }

    /** Truncation grows as the square of the step, and rounding as its reciprocal. */
    private double nextStep(Quotient last, double size, double noise) {
        double truncation = last.truncation(noise);
        double rounding = last.rounding(noise);
        if (truncation == 1 || !last.central) {
            return last.step / Math.min(MAX_FACTOR, 1 / usual);
        }
        if (truncation == 0 && rounding == 1) {
            return Math.max(last.step * MAX_FACTOR, usual * size);
        }
        double balanced = truncation == 0 ? MAX_FACTOR : StrictMath.cbrt(rounding / (2 * truncation));
        double sufficient = Math.max(1, rounding / (usual * usual));
        return last.step * Math.max(1 / MAX_FACTOR, Math.min(Math.min(balanced, sufficient), MAX_FACTOR));
    }

    private Quotient quotient(Point point, int j, double step) {
        Point above = moved(point, j, step);
        Point below = moved(point, j, -step);
        boolean central = Double.isFinite(above.norm()) && Double.isFinite(below.norm());
        above = Double.isFinite(above.norm()) ? above : point;
        below = Double.isFinite(below.norm()) ? below : point;
        double width = above.parameters()[j] - below.parameters()[j];
        double[] column = new double[point.values().length];
        if (width == 0 && central) {
            return new Quotient(step, column, 0, 0, true);
        }
        double[] bend = new double[column.length];
        // The two halves of the width can differ by a rounding of the parameter.
        double upperShare = (above.parameters()[j] - point.parameters()[j]) / width;
        for (int i = 0; i < column.length; i++) {
            double rise = above.values()[i] - below.values()[i];
            column[i] = rise / width;
            bend[i] = 2 * (above.values()[i] - point.values()[i] - upperShare * rise);
        }
        return new Quotient(step, column, Scaling.norm(column) * width, Scaling.norm(bend), central);
    }

    private Point moved(Point point, int j, double step) {
        double[] parameters = point.parameters().clone();
        parameters[j] += step;
        return Point.of(problem, parameters);
    }
}
