package org.statport.engine.glm;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.ShortestSolution;

/**
 * A generalized linear model fitted by maximum likelihood. Fisher's scoring, or iteratively reweighted least squares,
 * starts from the responses themselves and stops when the deviance changes by less than the tolerance times 1 +
 * |deviance|, or by no more than its rounding. The weights are then formed once more, for the covariance and the
 * leverages, while the coefficients stay.
 *
 * <p>If a step leaves the range or raises the deviance, or scoring is slow, a {@link NewtonSearch} takes that
 * iteration's place and ends the fit. It also checks a stop that may be on the way to a boundary.
 */
public final class GeneralizedFit {
    /** Scoring that has not converged after this many iterations is slow. */
    private static final int SCORING_ITERATIONS = 10;

    /** Scoring has stopped too soon if the deviance can fall by this many times what counts as no change. */
    private static final int PREMATURE = 100;

    /** When to stop, and the tolerance on singular values for the rank. A tolerance of 0 goes on to the rounding. */
    public record Control(double tolerance, int maxIterations, double rankTolerance) {}

    /** Hears of each iteration. */
    @FunctionalInterface
    public interface Monitor {
        void iterated(int iteration, double deviance, double[] coefficients);
    }

    /**
     * The fit at one row.
     *
     * @param fitted for the binomial, a count
     * @param deviation the standard deviation of the response, for scale and weight 1
     */
    public record Case(double predictor, double fitted, double deviation, double workingWeight, double residual,
            double leverage) {}

    private final GeneralizedModel model;
    private final Control control;
    private final Monitor monitor;
    private final Design design;
    private final Outlook result;
    private int iterations;
    private boolean converged;
    private boolean rankChanged;
    private boolean searched;

    /**
     * Fits finite data.
     *
     * @throws BoundaryException if the likelihood has no maximum inside the range, as when the data are separated
     */
    public GeneralizedFit(GeneralizedModel model, Control control, Monitor monitor) {
        this(model, control, null, monitor);
    }

    /** The same where given coefficients, unless null, take the place of the first iteration. */
    GeneralizedFit(GeneralizedModel model, Control control, double @Nullable [] start, Monitor monitor) {
        this.model = model;
        this.control = control;
        this.monitor = monitor;
        design = new Design(model, control.rankTolerance());
        Outlook stop = score(start);
        // A wild start can lead so far out that rounding hides the slope.
        boolean stranded = start != null && converged && !searched && !isNoWorseThanLevel(stop.iterate);
        result = stranded ? adopt(search(null)) : stop;
    }

    private boolean isNoWorseThanLevel(Iterate iterate) {
        Iterate level = Starts.level(model, design);
        return !level.isInRange() || iterate.isNoWorseThan(level);
    }

    private Outlook score(double @Nullable [] start) {
        Starts.FirstStep first = Starts.atResponses(model, design);
        if (first == null) {
            return adopt(search(null));
        }
        Design.Weighted problem = first.problem();
        Iterate current = null;
        Iterate next = new Iterate(model, start == null ? problem.solution().coefficients() : start);
        while (true) {
            double change = next.deviance() - (current == null ? first.deviance() : current.deviance());
            if (!next.isInRange() || (current != null && change >= negligible(current))) {
                return adopt(search(current));
            }
            current = next;
            converged = Math.abs(change) < negligible(current);
            monitor.iterated(++iterations, current.deviance(), current.coefficients.clone());
            int rank = problem.rank();
            problem = design.weighted(current.information);
            rankChanged |= problem.rank() != rank;
            if (converged || iterations >= control.maxIterations()) {
                return checked(new Outlook(model, design, current, problem));
            }
            if (iterations == SCORING_ITERATIONS) {
                return adopt(search(current));
            }
            double[] coefficients = problem.step(current.gradient());
            Matrices.addMultiple(1, problem.shortest(current.coefficients), coefficients);
            next = new Iterate(model, coefficients);
        }
    }

    /** The change in deviance that counts as none. */
    private double negligible(Iterate at) {
        return Math.max(control.tolerance() * (1 + Math.abs(at.deviance())), at.noise());
    }

    /** Where scoring stopped stands, unless there is no maximum, or it claims one that is far off. */
    private Outlook checked(Outlook stop) {
        double margin = PREMATURE * negligible(stop.iterate);
        if (!converged) {
            if (stop.isInDoubt()) {
                requireOverlap();
            }
        } else if (stop.isInDoubt() || stop.gain() > margin) {
            Maximum maximum = search(stop.iterate);
            if (maximum.deviance() < stop.iterate.deviance() - margin || design.hasLostRank(stop.problem)) {
                return adopt(maximum);
            }
        }
        return stop;
    }

    private void requireOverlap() {
        if (model.failsOnlyBySeparation() && !model.used().allMatch(i -> model.attains(model.response(i)))) {
            int[] rows = new Geometry(model, design).separatedRows();
            if (rows.length > 0) {
                throw new BoundaryException(rows[0], rows);
            }
        }
    }

    private record Maximum(Outlook outlook, boolean reached) {
        double deviance() {
            return outlook.iterate.deviance();
        }
    }

    /** Searches from the last iterate and from fresh starts; from the best alone if there is one maximum. */
    private Maximum search(@Nullable Iterate last) {
        requireOverlap();
        Iterate level = Starts.level(model, design);
        List<Iterate> starts = Stream
                .of(Stream.of(level), Stream.ofNullable(last), Starts.atExtremes(model, design, level).stream())
                .flatMap(some -> some)
                .filter(Iterate::isInRange)
                .sorted(Comparator.comparingDouble(Iterate::deviance))
                .toList();
        Maximum best = null;
        int boundaryRow = level.strayRow();
        for (Iterate start : starts) {
            NewtonSearch.End end = NewtonSearch.from(start, model, design);
            Outlook outlook = new Outlook(model, design, end.iterate(), design.weighted(end.iterate().information));
            boundaryRow = end.restlessRow() >= 0 ? end.restlessRow() : outlook.fadedRow();
            if ((boundaryRow < 0 || model.failsOnlyBySeparation())
                    && (best == null || end.iterate().deviance() < best.deviance())) {
                best = new Maximum(outlook, end.level());
            }
            if (boundaryRow < 0 && model.isConcave()) {
                break;
            }
        }
        if (best == null) {
            throw new BoundaryException(boundaryRow);
        }
        return best;
    }

    private Outlook adopt(Maximum maximum) {
        converged = maximum.reached();
        searched = true;
        rankChanged = design.hasLostRank(maximum.outlook().problem);
        monitor.iterated(++iterations, maximum.deviance(), maximum.outlook().iterate.coefficients.clone());
        return maximum.outlook();
    }

    public double[] coefficients() {
        return result.iterate.coefficients.clone();
    }

    public double deviance() {
        return result.iterate.deviance();
    }

    public boolean hasConverged() {
        return converged;
    }

    /** Tells whether the last iteration was a {@link NewtonSearch}. */
    boolean hasSearched() {
        return searched;
    }

    public boolean hasRankChanged() {
        return rankChanged;
    }

    /** The least-squares problem at the final weights, which gives the rank and the covariance. */
    public ShortestSolution solution() {
        return result.problem.solution();
    }

    /** The triangle of that problem. */
    public double[][] triangle() {
        return Triangles.copy(result.problem.triangle(), model.data().parameters());
    }

    /** Pearson's chi-squared, from which a scale is estimated. */
    public double pearson() {
        return model.used().mapToDouble(i -> {
            Contribution unit = model.contribution(i, result.iterate.predictors[i]);
            double error = model.response(i) - unit.mean();
            double standardised = error == 0 ? 0 : error / unit.deviation();
            return model.weight(i) * standardised * standardised;
        }).sum();
    }

    public Case caseAt(int row) {
        double eta = result.iterate.predictors[row];
        double weight = model.weight(row);
        double trials = model.trials(row);
        Contribution unit = model.contribution(row, eta);
        return new Case(eta, trials * unit.mean(), Math.sqrt(trials) * Math.abs(unit.deviation()),
                result.iterate.information[row],
                weight > 0 ? model.family().residual(model.response(row), unit, weight) : 0, result.leverages[row]);
    }
}
