package org.statport.engine.robust;

import static org.statport.engine.robust.Coordinates.EPSILON;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.glm.Cone;

/**
 * Minimises Σ r (τ - [r &lt; 0]) exactly, by the simplex method with Barrodale and Roberts's long steps: the fit passes
 * through as many rows as it has coordinates, frees one along the steepest edge, and follows that to its lowest point.
 *
 * <p>Ties cannot make it cycle, because it never sees one. Residuals are updated, not recomputed, and one outside the
 * basis that cancels becomes a pseudo-random number within its own rounding error. So every step has a length and
 * lowers the criterion. The last basis is then checked against the caller's own numbers, and the search resumes if a
 * residual has another sign there, as it may after starting from a fit that a gross outlier has spoilt.
 */
public final class QuantileSimplex {
    /** At a smaller cosine than this to an edge, a row is taken to depend on those that stay in the basis. */
    private static final double RIGHT_ANGLE = 256 * EPSILON;
    /** Stands for a residual of 0: far below any other, and far above underflow. */
    private static final double TINY = 1e-200;
    /** The next step is first sought within this multiple of the last. */
    private static final double REACH = 4;
    /** Hard problems take about ten. */
    private static final int STEPS_PER_COORDINATE = 2000;
    private static final int NO_ROW = -1;

    private final Coordinates coordinates;
    private final double tau;
    private final Basis basis;
    private final int[] basic;
    private final Crossings crossings;
    private final Random tieBreaker = new Random(1);
    /** 0 for the rows of the basis, and for no others. */
    private final double[] r;
    private final double[] z;
    /** The sum of the other rows, each times the criterion's derivative at its residual. */
    private double[] pull = {};
    private double lastMove = Double.POSITIVE_INFINITY;
    private int steps;
    private final Solution solution;

    public QuantileSimplex(Coordinates coordinates, double tau) {
        this.coordinates = coordinates;
        this.tau = tau;
        basis = new Basis(coordinates.size());
        basic = new int[coordinates.size()];
        Arrays.fill(basic, NO_ROW);
        crossings = new Crossings(coordinates.rows());
        z = new double[coordinates.rows()];
        r = coordinates.working(coordinates.residuals(coordinates.leastSquares()));
        Arrays.setAll(r, i -> r[i] == 0 ? jittered(TINY) : r[i]);
        solution = search();
    }

    public Solution solution() {
        return solution;
    }

    private Solution search() {
        double discrepancy = Double.POSITIVE_INFINITY;
        while (true) {
            boolean converged = descend();
            double[] b = Arrays.stream(basic).anyMatch(row -> row == NO_ROW) ? coordinates.leastSquares()
                    : coordinates.determinedBy(basic,
                            misses -> basis.solve(Arrays.stream(misses).mapToDouble(DoubleDouble::high).toArray()));
            double[] residuals = coordinates.residuals(b);
            double before = discrepancy;
            discrepancy = adopt(coordinates.working(residuals));
            // A discrepancy that no longer shrinks is the rounding error of the check itself.
            if (!converged || discrepancy == 0 || discrepancy > before / 2) {
                return new Solution(b, residuals, steps, converged);
            }
        }
    }

    /** Takes over the true residuals, and returns the largest whose sign was wrong. A 0 suits either sign. */
    private double adopt(double[] truth) {
        double largest = 0;
        for (int i = 0; i < r.length; i++) {
            if (r[i] != 0 && truth[i] == 0) {
                r[i] = jittered(Math.copySign(TINY, r[i]));
            } else if (r[i] != 0) {
                largest = (r[i] > 0) == (truth[i] > 0) ? largest : Math.max(largest, Math.abs(truth[i]));
                r[i] = truth[i];
            }
        }
        return largest;
    }

    private double jittered(double value) {
        return value * (1 + tieBreaker.nextDouble());
    }

    private double derivative(double residual) {
        return residual == 0 ? 0 : tau - 0.5 + Math.copySign(0.5, residual);
    }

    private void recomputePull() {
        Arrays.setAll(z, i -> derivative(r[i]));
        pull = coordinates.transposedTimes(z);
    }

    /** Steps until no edge leads down, and tells whether it got there. */
    private boolean descend() {
        recomputePull();
        boolean fresh = true;
        while (steps < STEPS_PER_COORDINATE * (basic.length + 1L)) {
            double[] multipliers = basis.solveTransposed(pull);
            int k = steepestEdge(multipliers);
            if (k < 0 && fresh) {
                return true;
            }
            if (k >= 0 && !follow(k, multipliers[k])) {
                return false;
            }
            fresh = k < 0 || steps % (basic.length + 16) == 0;
            if (fresh) {
                recomputePull();
            }
        }
        return false;
    }

    /** 1 or -1: the better way along edge k. */
    private double way(int k, double multiplier) {
        return multiplier > (basic[k] == NO_ROW ? 0 : 0.5 - tau) ? 1 : -1;
    }

    /** The criterion's slope that way. */
    private double slope(int k, double multiplier) {
        double way = way(k, multiplier);
        return -way * (multiplier + (basic[k] == NO_ROW ? 0 : derivative(-way)));
    }

    /** The rounding error of a slope along an edge of this length. */
    private double flat(double length) {
        return 16 * EPSILON * Math.sqrt(r.length) * length;
    }

    /** Returns a place that has no row yet, if there is one; else the steepest edge down, or -1. */
    private int steepestEdge(double[] multipliers) {
        boolean filling = Arrays.stream(basic).anyMatch(row -> row == NO_ROW);
        int best = -1;
        double steepest = filling ? Double.POSITIVE_INFINITY : -flat(1);
        for (int k = 0; k < basic.length; k++) {
            double slope = slope(k, multipliers[k]) / basis.edgeLength(k);
            if (slope < steepest && (!filling || basic[k] == NO_ROW)) {
                steepest = slope;
                best = k;
            }
        }
        return best;
    }

    /** Goes to the lowest point of edge k, and tells whether there is one. */
    private boolean follow(int k, double multiplier) {
        double way = way(k, multiplier);
        double length = setDirection(Matrices.scaled(way, basis.edge(k)));
        double need = Math.max(Double.MIN_NORMAL, -slope(k, multiplier) - flat(length) / 2);
        if (crossings.collect(r, z, REACH * lastMove / length) < need) {
            crossings.collect(r, z, Double.POSITIVE_INFINITY);
        }
        int entering = crossings.rowThatMeets(need);
        if (entering < 0) {
            return false;
        }
        double distance = Math.max(Double.MIN_NORMAL, r[entering] / z[entering]);
        lastMove = distance * length;
        set(entering, 0);
        move(distance);
        if (basic[k] != NO_ROW) {
            set(basic[k], -way * distance);
        }
        basic[k] = entering;
        basis.exchange(k, coordinates.row(entering));
        steps++;
        return true;
    }

    /** Sets z to the rates at which the residuals fall along a direction, and returns its length. */
    private double setDirection(double[] direction) {
        double length = Scaling.norm(direction);
        double[] rowNorms = coordinates.rowNorms();
        coordinates.times(direction, z);
        for (int i = 0; i < z.length; i++) {
            if (Math.abs(z[i]) <= RIGHT_ANGLE * length * rowNorms[i]) {
                z[i] = 0;
            }
        }
        return length;
    }

    private void move(double distance) {
        // Past this many changes of sign, a new sum is quicker than updates, and more accurate.
        int updates = r.length / 32;
        for (int i = 0; i < r.length; i++) {
            double old = r[i];
            if (old == 0) {
                continue;
            }
            double next = Math.fma(-distance, z[i], old);
            if (Math.abs(next) <= 4 * EPSILON * Math.abs(old)) {
                r[i] = jittered(Math.copySign(Math.max(EPSILON * Math.abs(old), Double.MIN_NORMAL), old));
            } else if (updates >= 0 && Math.copySign(next, old) != next) {
                updates--;
                set(i, next);
            } else {
                r[i] = next;
            }
        }
        if (updates < 0) {
            recomputePull();
        }
    }

    private void set(int row, double residual) {
        Matrices.addMultiple(derivative(residual) - derivative(r[row]), coordinates.row(row), pull);
        r[row] = residual;
    }

    /**
     * Tells whether no other coefficients are as good. Others lie along a mixture of the level edges, if there is one
     * that takes no residual of 0 to the side that its multiplier forbids.
     */
    public boolean isUnique() {
        double[] multipliers = basis.solveTransposed(pull);
        List<double[]> level = new ArrayList<>();
        for (int k = 0; k < basic.length; k++) {
            if (slope(k, multipliers[k]) <= flat(basis.edgeLength(k))) {
                level.add(Matrices.scaled(way(k, multipliers[k]) / basis.edgeLength(k), basis.edge(k)));
            }
        }
        if (level.isEmpty()) {
            return true;
        }
        double[][] edges = level.toArray(double[][]::new);
        List<double[]> forbidden = new ArrayList<>();
        for (double[] unit : Matrices.identity(edges.length)) {
            forbidden.add(Matrices.scaled(-1, unit));
        }
        for (int i = 0; i < r.length; i++) {
            if (r[i] != 0 && solution.residuals()[i] == 0) {
                double[] rates = Matrices.times(edges, coordinates.row(i));
                double norm = Scaling.norm(rates);
                if (norm > RIGHT_ANGLE * edges.length * coordinates.rowNorms()[i]) {
                    forbidden.add(Matrices.scaled(Math.signum(r[i]) / norm, rates));
                }
            }
        }
        double[] ones = new double[edges.length];
        Arrays.fill(ones, 1);
        // A mixture, if there is one, leaves a residual of length 1 at least.
        return Scaling.norm(Cone.residual(forbidden, ones, 0.5)) <= 0.5;
    }
}
