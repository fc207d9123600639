package org.statport.engine.nonlinear;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.nonlinear.TrustRegion.Step;

/**
 * The trust-region Levenberg-Marquardt search. A step that falls short of its promise is tried once more, corrected for
 * curvature. Near the minimum the sum of squares is too flat to judge a step, with half the digits still to find, so
 * there Gauss-Newton steps go on for as long as they shrink.
 */
public final class LevenbergMarquardt {
    /** The shares of its promise that a step must keep to be taken, to keep the radius, and to widen it. */
    private static final double ACCEPTABLE = 1e-4, FAIR = 0.25, GOOD = 0.75;
    private static final int LONGEST_STEPS_IN_A_ROW = 5;

    private final Problem problem;
    private final Controls controls;
    private final Convergence convergence;
    private final Differences differences;
    private final double[] greatestLengths;
    private Linearisation local;
    private double radius;
    private int evaluations = 1;
    private int jacobians;
    private int longestSteps;

    /** Where a search ended, and why. */
    public record Result(Linearisation solution, Ending ending) {}

    private LevenbergMarquardt(Problem problem, double[] start, Controls controls) {
        this.problem = problem;
        this.controls = controls;
        Point point = Point.of(problem, start);
        if (!Double.isFinite(point.norm())) {
            throw new UndefinedStartException(point.residuals(), -1);
        }
        convergence = new Convergence(controls, point, problem.noise());
        differences = new Differences(problem, start, Arrays.stream(controls.scale()).map(s -> 1 / s).toArray());
        greatestLengths = new double[start.length];
        Jacobian jacobian = jacobianAt(point);
        int undefined = undefinedColumn(jacobian);
        if (undefined >= 0) {
            throw new UndefinedStartException(jacobian.columns()[undefined], undefined);
        }
        local = new Linearisation(point, jacobian, problem.noise());
    }

    /** Whatever the problem's functions throw passes through. */
    public static Result minimise(Problem problem, double[] start, Controls controls) {
        LevenbergMarquardt search = new LevenbergMarquardt(problem, start, controls);
        Ending ending = null;
        for (int iteration = 0; ending == null && !search.convergence.isReached(search.local); iteration++) {
            ending = iteration == controls.limits().iterations() ? Ending.ITERATION_LIMIT : search.advance();
        }
        return new Result(search.local, search.convergence.verdict(search.local, ending));
    }

    /** Takes one step. Returns null if the search is to go on. */
    private @Nullable Ending advance() {
        double[] metric = metric();
        TrustRegion region = new TrustRegion(local, metric);
        boolean flat = local.promisedFall() <= local.hiddenFall();
        Step step = firstStep(region, flat);
        while (true) {
            if (evaluations >= controls.limits().evaluations()) {
                return Ending.EVALUATION_LIMIT;
            }
            if (problem.derivatives() != null && jacobians >= controls.limits().jacobians()) {
                return Ending.JACOBIAN_LIMIT;
            }
            double cut = Math.min(1, controls.maxStep() / length(controls.scale(), step.change()));
            double[] change = Matrices.scaled(cut, step.change());
            double promised = local.promisedFall(change);
            Point end = evaluate(local.point(), change);
            if (flat && step.full()) {
                return polish(end, change);
            }
            if (cut == 1 && local.point().fallTo(end) < GOOD * promised) {
                end = corrected(region, metric, step, end);
            }
            double fall = local.point().fallTo(end);
            Linearisation next = fall > 0 && fall >= ACCEPTABLE * promised ? linearise(end) : null;
            double kept = next == null ? 0 : fall / promised;
            resize(cut * step.length(), kept, fall);
            if (next != null) {
                local = next;
                longestSteps = cut < 1 ? longestSteps + 1 : 0;
                // A step that only the radius kept short says nothing of convergence.
                boolean whole = step.full() && cut == 1;
                return longestSteps == LONGEST_STEPS_IN_A_ROW ? Ending.UNBOUNDED
                        : whole && convergence.isSmallStep(local, change) ? Ending.SMALL_STEP
                                : (whole || kept < GOOD) && convergence.isSmallFall(Math.max(fall, promised))
                                        ? Ending.SMALL_FALL
                                        : null;
            }
            if (!(radius > 0) || promised < Math.ulp(1.0) / 4 || convergence.isStalled(local, change)) {
                return Ending.STALLED;
            }
            step = region.within(radius);
        }
    }

    /** Widens the radius until the step's effect can be told from rounding. */
    private Step firstStep(TrustRegion region, boolean flat) {
        if (flat) {
            radius = Double.POSITIVE_INFINITY;
        } else if (evaluations == 1) {
            radius = controls.firstRadius().orElseGet(region::cauchyLength);
        }
        Step step = region.within(radius);
        while (!step.full() && !(local.promisedFall(step.change()) > 10 * local.hiddenFall())
                && radius < Double.POSITIVE_INFINITY) {
            radius = radius > 0 ? 4 * radius : Double.POSITIVE_INFINITY;
            step = region.within(radius);
        }
        return step;
    }

    private void resize(double length, double kept, double fall) {
        if (kept < FAIR) {
            radius = length * (fall > -1 ? 0.5 : 0.25);
        } else if (kept >= GOOD) {
            radius = Math.max(radius, length * (Math.abs(kept - 1) < 0.01 ? 4 : 2));
        }
    }

    /** Returns the better of a step's end and that of the step corrected for curvature. */
    private Point corrected(TrustRegion region, double[] metric, Step step, Point end) {
        if (!Double.isFinite(end.norm()) || evaluations >= controls.limits().evaluations()) {
            return end;
        }
        double[] correction = region.correction(step, end);
        double[] whole = step.change().clone();
        Matrices.addMultiple(1, correction, whole);
        if (!(length(metric, correction) <= step.length() / 2)
                || length(controls.scale(), whole) > controls.maxStep()) {
            return end;
        }
        Point other = evaluate(end, correction);
        return other.norm() < end.norm() ? other : end;
    }

    /** Takes a Gauss-Newton step whose fall cannot be seen, if the one after it would be shorter. */
    private @Nullable Ending polish(Point end, double[] change) {
        Linearisation next = local.point().fallTo(end) >= -local.hiddenFall() ? linearise(end) : null;
        if (next == null) {
            return Ending.CONVERGED;
        }
        double shrinkage = end.norm() / local.point().norm() * Math.sqrt(next.promisedFall() / local.promisedFall());
        if (shrinkage > 0.9) {
            return Ending.CONVERGED;
        }
        boolean small = convergence.isSmallFall(local.promisedFall()) || convergence.isSmallStep(next, change);
        radius = length(metric(), change);
        local = next;
        return small ? Ending.SMALL_FALL : null;
    }

    /**
     * MINPACK's metric is the greatest length that each column has had. That lets a parameter with next to no effect
     * leap far, mostly to where it has none, so a change of its own size never counts for less than the residuals.
     */
    private double[] metric() {
        if (!controls.ownMetric()) {
            return controls.scale();
        }
        double[] metric = new double[greatestLengths.length];
        for (int j = 0; j < metric.length; j++) {
            greatestLengths[j] = Math.max(greatestLengths[j], local.length(j));
            metric[j] = Math.max(greatestLengths[j], local.point().norm() / convergence.size(local, j));
        }
        return metric;
    }

    static double length(double[] metric, double[] change) {
        double[] scaled = new double[change.length];
        Arrays.setAll(scaled, j -> metric[j] * change[j]);
        return Scaling.norm(scaled);
    }

    private Point evaluate(Point from, double[] change) {
        evaluations++;
        double[] parameters = from.parameters().clone();
        Matrices.addMultiple(1, change, parameters);
        return Point.of(problem, parameters);
    }

    /** Returns null if a derivative is not finite. */
    private @Nullable Linearisation linearise(Point point) {
        Jacobian jacobian = jacobianAt(point);
        return undefinedColumn(jacobian) < 0 ? new Linearisation(point, jacobian, problem.noise()) : null;
    }

    private Jacobian jacobianAt(Point point) {
        jacobians++;
        Function<double[], double[][]> derivatives = problem.derivatives();
        return derivatives == null ? differences.at(point)
                : new Jacobian(derivatives.apply(point.parameters()), new double[greatestLengths.length]);
    }

    private static int undefinedColumn(Jacobian jacobian) {
        for (int j = 0; j < jacobian.columns().length; j++) {
            if (!Double.isFinite(Scaling.norm(jacobian.columns()[j]))) {
                return j;
            }
        }
        return -1;
    }
}
