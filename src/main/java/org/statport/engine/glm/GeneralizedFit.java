package org.statport.engine.glm;

import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.ShortestSolution;
import org.statport.engine.kernel.Chunks;

/**
 * A generalized linear model fitted by iteratively reweighted least squares. It starts from the responses themselves
 * and stops when the deviance changes by less than the tolerance times 1 + |deviance|. The weights are then formed once
 * more, for the covariance and the leverages, while the coefficients stay.
 */
public final class GeneralizedFit {
    /** A step in η this large, when the deviance has settled, may be an estimate on its way to infinity. */
    private static final double RUNAWAY_STEP = 0.05;

    private static final double RUNAWAY_SLACK = 0.01;

    /** When to stop, and the tolerance on singular values for the rank. */
    public record Control(double tolerance, int maxIterations, double rankTolerance) {}

    /** Hears of each iteration. */
    @FunctionalInterface
    public interface Monitor {
        void iterated(int iteration, double deviance, double[] coefficients);
    }

    private final GeneralizedModel model;
    private final int rows;
    private final double[] predictors;
    private final double[] means;
    private final double[] workingResponses;
    private final double[] workingWeights;
    private final double[] leverages;
    private final Observations working;
    private double[] coefficients = new double[0];
    private double deviance;
    private boolean converged;
    private boolean rankChanged;
    private double[][] triangle = new double[0][];
    private ShortestSolution solution;

    /**
     * Fits finite data.
     *
     * @throws BoundaryException if a fitted value reaches a boundary, or the data are separated so that it would
     */
    public GeneralizedFit(GeneralizedModel model, Control control, Monitor monitor) {
        this.model = model;
        rows = model.data().rows();
        predictors = new double[rows];
        means = new double[rows];
        workingResponses = new double[rows];
        workingWeights = new double[rows];
        leverages = new double[rows];
        working = new Observations(model.data().intercept(), model.data().regressors(), Matrix.column(workingResponses),
                Matrix.column(workingWeights));
        start();
        deviance = reweight();
        solution = solve(control);
        for (int iteration = 1; iteration <= control.maxIterations() && !converged; iteration++) {
            coefficients = solution.coefficients();
            solution.predictor().forEach(working, false, (row, fitted, residual, spread, estimable) -> {
                predictors[row] = fitted + model.offset(row);
                means[row] = model.link().mean().applyAsDouble(predictors[row]);
            });
            double previous = deviance;
            deviance = reweight();
            converged = Math.abs(deviance - previous) < control.tolerance() * (1 + Math.abs(deviance));
            monitor.iterated(iteration, deviance, coefficients);
            int rank = solution.rank();
            solution = solve(control);
            rankChanged |= solution.rank() != rank;
        }
        finish();
    }

    /** A response on the boundary, or outside the link's domain, starts a little inside. */
    private void start() {
        double smallest = IntStream.range(0, rows)
                .filter(i -> model.weight(i) > 0)
                .mapToDouble(i -> Math.abs(model.response(i)))
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        Chunks.forEach(rows, 1, (from, to) -> {
            for (int i = from; i < to; i++) {
                double y = model.response(i);
                double trials = model.trials(i);
                if (!startAt(i, y)) {
                    startAt(i, model.family() == Family.BINOMIAL ? (trials * y + 0.5) / (trials + 1) : smallest / 2);
                }
            }
        });
    }

    private boolean startAt(int row, double mean) {
        if (!model.family().admits(mean)) {
            return false;
        }
        means[row] = mean;
        predictors[row] = model.link().predictor().applyAsDouble(mean);
        double slope = model.link().slope().applyAsDouble(predictors[row], mean);
        return Double.isFinite(predictors[row]) && Double.isFinite(slope) && slope != 0;
    }

    /** Forms the working responses and weights at the current means, and returns the deviance there. */
    private double reweight() {
        Chunks.Mapper<double[]> mapper = (from, to) -> {
            double[] sum = new double[2];
            for (int i = from; i < to; i++) {
                double weight = model.weight(i);
                if (weight > 0) {
                    double term = weight * reweight(i, weight);
                    double next = sum[0] + term;
                    sum[1] += DoubleDouble.sumError(sum[0], term, next);
                    sum[0] = next;
                }
            }
            return sum;
        };
        double[] total = Chunks.reduce(rows, 1, mapper, (sum, part) -> Matrices.addMultiple(1, part, sum));
        return total[0] + total[1];
    }

    private double reweight(int row, double weight) {
        double mean = means[row];
        double y = model.response(row);
        double slope = model.link().slope().applyAsDouble(predictors[row], mean);
        workingResponses[row] = predictors[row] - model.offset(row) + (y - mean) / slope;
        workingWeights[row] = weight * (slope / model.family().variance(mean)) * slope;
        if (!model.family().admits(mean) || !Double.isFinite(workingResponses[row])
                || !Double.isFinite(workingWeights[row])) {
            throw new BoundaryException(row);
        }
        return model.family().deviance(y, mean);
    }

    private ShortestSolution solve(Control control) {
        triangle = TriangularFactor.of(working).triangle().plain();
        return ShortestSolution.of(triangle, control.rankTolerance());
    }

    /** Finds the leverages and, from the step that would come next, whether the convergence was real. */
    private void finish() {
        double[] steps = new double[rows];
        solution.predictor().forEach(working, true, (row, fitted, residual, spread, estimable) -> {
            boolean used = model.weight(row) > 0;
            leverages[row] = used ? Math.min(1, workingWeights[row] * spread * spread) : 0;
            steps[row] = used ? fitted + model.offset(row) - predictors[row] : 0;
        });
        int furthest = IntStream.range(0, rows)
                .reduce((a, b) -> Math.abs(steps[b]) > Math.abs(steps[a]) ? b : a)
                .orElseThrow();
        double size = Math.abs(steps[furthest]);
        if (converged && size > RUNAWAY_STEP && IntStream.range(0, rows)
                .allMatch(i -> Math.abs(steps[i]) <= RUNAWAY_SLACK * size || runsToBoundary(i, steps[i]))) {
            throw new BoundaryException(furthest);
        }
    }

    /** A step that moves only such rows raises the likelihood for ever: the data are separated. */
    private boolean runsToBoundary(int row, double step) {
        double y = model.response(row);
        double slope = model.link().slope().applyAsDouble(predictors[row], means[row]);
        return !model.family().admits(y) && step * slope * (y - means[row]) > 0;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    public double deviance() {
        return deviance;
    }

    public boolean hasConverged() {
        return converged;
    }

    public boolean hasRankChanged() {
        return rankChanged;
    }

    /** The least-squares problem at the final weights, which gives the rank and the covariance. */
    public ShortestSolution solution() {
        return solution;
    }

    /** The triangle of that problem. */
    public double[][] triangle() {
        return Triangles.copy(triangle, coefficients.length);
    }

    /** Pearson's chi-squared, from which a scale is estimated. */
    public double pearson() {
        return IntStream.range(0, rows)
                .filter(i -> model.weight(i) > 0)
                .mapToDouble(i -> model.weight(i) * Family.NORMAL.deviance(model.response(i), means[i])
                        / model.family().variance(means[i]))
                .sum();
    }

    public double predictor(int row) {
        return predictors[row];
    }

    /** For the binomial, a count. */
    public double fitted(int row) {
        return model.trials(row) * means[row];
    }

    /** The variance of the response, for scale and weight 1. */
    public double variance(int row) {
        return model.trials(row) * model.family().variance(means[row]);
    }

    public double workingWeight(int row) {
        return workingWeights[row];
    }

    public double residual(int row) {
        return model.weight(row) > 0 ? model.family().residual(model.response(row), means[row], model.weight(row)) : 0;
    }

    public double leverage(int row) {
        return leverages[row];
    }
}
