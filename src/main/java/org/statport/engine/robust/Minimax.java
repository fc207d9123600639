package org.statport.engine.robust;

import static org.statport.engine.robust.Coordinates.EPSILON;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Matrices;

/**
 * Minimises the largest residual exactly, by Stiefel's exchange, which is the simplex method on the dual problem. A
 * reference of one more row than there are coordinates has residuals of equal size; the worst row replaces the one
 * whose multiplier first falls to 0. A multiplier that cancels becomes a pseudo-random number within its rounding
 * error, so every exchange raises that size, and ties cannot make it cycle.
 */
final class Minimax {
    /** A smaller share of the largest element is no pivot. */
    private static final double LEAST_PIVOT = 1e-11;
    /** Hard problems take about ten. */
    private static final int STEPS_PER_COORDINATE = 2000;

    private final Coordinates coordinates;
    private final int size;
    /** Its rows are those of Q, times the signs of their residuals, and then 1. */
    private final Basis basis;
    private final int[] reference;
    private final double[] signs;
    private final double[] multipliers;
    private final Random tieBreaker = new Random(1);

    private Minimax(Coordinates coordinates) {
        this.coordinates = coordinates;
        size = coordinates.size();
        basis = new Basis(size + 1);
        reference = new int[size + 1];
        signs = new double[size + 1];
        multipliers = new double[size + 1];
    }

    static Solution fit(Coordinates coordinates) {
        double[] b = coordinates.leastSquares();
        double[] residuals = coordinates.residuals(b);
        return coordinates.size() == 0 ? new Solution(b, residuals, 0, true)
                : new Minimax(coordinates).search(coordinates.working(residuals));
    }

    private Solution search(double[] start) {
        double[] r = new double[start.length];
        chooseFirstReference(r);
        double scale = Order.largestMagnitude(start);
        int steps = 0;
        boolean converged = false;
        while (steps < STEPS_PER_COORDINATE * (size + 1L)) {
            double[] fit = level(k -> signs[k] * start[reference[k]]);
            coordinates.times(fit, r);
            Arrays.setAll(r, i -> start[i] - r[i]);
            int worst = Order.farthest(r);
            double sign = Math.copySign(1, r[worst]);
            double[] shares = basis.solveTransposed(signed(worst, sign));
            double noise = 8 * EPSILON * (scale + Math.abs(r[worst])) * Arrays.stream(shares).map(Math::abs).sum();
            converged = Math.abs(r[worst]) - fit[size] <= noise;
            if (converged) {
                break;
            }
            enter(makeRoom(shares), worst, sign);
            steps++;
        }
        double[] b = coordinates.determinedBy(reference, this::refine);
        return new Solution(b, coordinates.residuals(b), steps, converged);
    }

    /** Independent rows, and the first of them again with the other sign: a reference whose residuals are 0. */
    private void chooseFirstReference(double[] scratch) {
        for (int k = 0; k < size; k++) {
            coordinates.times(basis.edge(k), scratch);
            enter(k, Order.farthest(scratch), 1);
            multipliers[k] = jittered(EPSILON);
        }
        enter(size, reference[0], -1);
        multipliers[0] = 0.5;
        multipliers[size] = 0.5;
    }

    /** Returns the step that makes these values of the reference's rows equal, and then what they equal. */
    private double[] level(IntToDoubleFunction value) {
        return basis.solve(IntStream.rangeClosed(0, size).mapToDouble(value).toArray());
    }

    /** Levels the differences from the first row, which keeps the rounding of their common size out of the step. */
    private double[] refine(DoubleDouble[] residuals) {
        DoubleDouble first = residuals[0].times(DoubleDouble.of(signs[0]));
        return level(k -> residuals[k].times(DoubleDouble.of(signs[k])).minus(first).high());
    }

    /**
     * Shifts the multipliers towards a row with these shares, which add up to 1, and returns the place that it takes.
     */
    private int makeRoom(double[] shares) {
        double least = LEAST_PIVOT * Order.largestMagnitude(shares);
        int leaving = 0;
        double step = Double.POSITIVE_INFINITY;
        for (int k = 0; k <= size; k++) {
            if (shares[k] > least && multipliers[k] / shares[k] < step) {
                step = multipliers[k] / shares[k];
                leaving = k;
            }
        }
        for (int k = 0; k <= size; k++) {
            if (Math.abs(shares[k]) > least) {
                double rounding = Math.max(EPSILON * multipliers[k], Double.MIN_NORMAL);
                double next = Math.fma(-step, shares[k], multipliers[k]);
                multipliers[k] = next > 4 * rounding ? next : jittered(rounding);
            }
        }
        multipliers[leaving] = step;
        return leaving;
    }

    private double jittered(double value) {
        return value * (1 + tieBreaker.nextDouble());
    }

    private void enter(int place, int row, double sign) {
        reference[place] = row;
        signs[place] = sign;
        basis.exchange(place, signed(row, sign));
    }

    private double[] signed(int row, double sign) {
        double[] signed = Arrays.copyOf(Matrices.scaled(sign, coordinates.row(row)), size + 1);
        signed[size] = 1;
        return signed;
    }
}
