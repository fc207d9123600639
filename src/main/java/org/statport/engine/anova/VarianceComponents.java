package org.statport.engine.anova;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.engine.anova.Sweeps.Source;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.distribution.GammaDistribution;
import org.statport.engine.factor.Scaling;
import org.statport.engine.inference.AnovaTable;

/**
 * The variances of random effects, estimated by equating mean squares to their expectations. An estimate can be
 * negative. What is undefined, or belongs to a fixed effect, is NaN.
 */
public final class VarianceComponents {
    /** Coefficients that agree to this share of their size are equal but for rounding. */
    private static final double SAME = 1e-13;

    private final Model model;
    private final List<Source> sources;
    private final int error;
    private final int exponent;
    /** For each source, the one whose expectation is its own without its own component; or -1. */
    private final int[] denominators;
    private final double[] scaledEstimates;
    private final double scaledTotal;

    /** An analysis whose sources are its effects, none after one that contains it, and last the error. */
    public interface Model {
        /** All the effects against the error. */
        AnovaTable anova();

        double grandMean();

        /** In the units of {@link #anova}. */
        List<Source> sources();

        boolean isRandom(int source);

        /** The multiple of a component, its own or a later one, in the expected mean square of a source. */
        double coefficient(int source, int component);

        /** The source to test another against, given the one that makes the test exact; -1 stands for none. */
        default int testedAgainst(int source, int exact) {
            return exact;
        }
    }

    public VarianceComponents(Model model) {
        this.model = model;
        sources = model.sources();
        error = sources.size() - 1;
        exponent = model.anova().exponent();
        denominators = IntStream.rangeClosed(0, error).map(this::denominator).toArray();
        scaledEstimates = new double[sources.size()];
        for (int source = error; source >= 0; source--) {
            scaledEstimates[source] = model.isRandom(source)
                    ? (meanSquare(source) - background(source)) / model.coefficient(source, source)
                    : Double.NaN;
        }
        scaledTotal = IntStream.rangeClosed(0, error)
                .filter(model::isRandom)
                .mapToDouble(source -> Math.max(0, scaledEstimates[source]))
                .sum();
    }

    private IntStream laterComponents(int source) {
        return IntStream.rangeClosed(source + 1, error).filter(later -> model.coefficient(source, later) != 0);
    }

    /** The expectations form a triangle, so only the first of the later components can serve. */
    private int denominator(int source) {
        int first = laterComponents(source).findFirst().orElse(-1);
        boolean matches = first >= 0 && IntStream.rangeClosed(first, error).allMatch(component -> {
            double wanted = model.coefficient(source, component);
            return Math.abs(model.coefficient(first, component) - wanted) <= SAME * wanted;
        });
        return matches ? first : -1;
    }

    /** Estimates what the later components add to a mean square. */
    private double background(int source) {
        return denominators[source] >= 0 ? meanSquare(denominators[source])
                : laterComponents(source)
                        .mapToDouble(later -> model.coefficient(source, later) * scaledEstimates[later])
                        .sum();
    }

    private double meanSquare(int source) {
        Source own = sources.get(source);
        return own.df() > 0 ? own.scaledSquares() / own.df() : Double.NaN;
    }

    /** A source against the one that tests it. */
    public AnovaTable test(int source) {
        int against = source == error ? -1 : model.testedAgainst(source, denominators[source]);
        Source own = sources.get(source);
        Source other = against < 0 ? new Source(0, 0) : sources.get(against);
        return new AnovaTable(own.df(), other.df(), own.scaledSquares(), other.scaledSquares(), exponent);
    }

    public double estimate(int source) {
        return Scaling.times(scaledEstimates[source], 2 * exponent);
    }

    /** The share of the total variance, in which a negative estimate counts as 0. */
    public double share(int source) {
        return Math.max(0, scaledEstimates[source]) / scaledTotal;
    }

    /**
     * The lower and upper limit, neither below 0, with so much probability beyond each. They are chi-squared limits for
     * the error, and those of Williams (1962) for an estimate that is a difference of two mean squares.
     */
    public double[] limits(int source, double tail) {
        double[] limits = new double[2];
        boolean defined = !Double.isNaN(scaledEstimates[source]) && (source == error || denominators[source] >= 0);
        Arrays.setAll(limits,
                k -> !defined ? Double.NaN : k == 0 ? limit(source, 1 - tail, tail) : limit(source, tail, 1 - tail));
        return limits;
    }

    private double limit(int source, double below, double above) {
        double df = sources.get(source).df();
        double excess = meanSquare(source);
        if (source != error) {
            int other = denominators[source];
            excess -= FDistribution.quantile(below, above, df, sources.get(other).df()) * meanSquare(other);
        }
        double divisor = model.coefficient(source, source) * GammaDistribution.chiSquaredQuantile(below, above, df);
        return Scaling.times(Math.max(0, excess) * df / divisor, 2 * exponent);
    }
}
