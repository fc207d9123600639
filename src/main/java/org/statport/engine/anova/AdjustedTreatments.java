package org.statport.engine.anova;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.engine.factor.Triangles;

/**
 * Treatments adjusted for blocking factors that are orthogonal to each other, but need not be to the treatments. The
 * effects are τ = A⁺q, for the information matrix A = X'(I - P)X and the adjusted totals q. A has the order of the
 * treatments, and its eigenvalues are results in their own right.
 */
public final class AdjustedTreatments {
    private final Sweeps.Source source;
    private final int[] replications;
    private final Information information;
    private final double[] means;

    /**
     * A blocking factor: the level of each observation, and the number of levels, which are of one size.
     *
     * @param sign with which the projection on its levels enters P: -1 for replicates, which both their rows and their
     *     columns contain, and otherwise 1
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Blocking(int[] levelOf, int levels, int sign) {}

    /**
     * Takes the treatments out of an analysis from which the blocking factors are already swept.
     *
     * @param tolerance efficiency factors up to this count as zero
     */
    public AdjustedTreatments(Sweeps analysis, List<Blocking> blockings, int[] treatmentOf, int treatments,
            double tolerance) {
        Groups adjusted = new Groups(analysis.residuals(), treatmentOf, treatments);
        replications = adjusted.counts();
        information = new Information(blockings, treatmentOf, replications, tolerance);
        double[] effects = information.solve(totals(analysis.residuals(), treatmentOf));
        source = analysis.remove(withoutBlocks(i -> effects[treatmentOf[i]], treatmentOf.length, blockings),
                information.rank());
        double level = analysis.grandMean() - Triangles.dot(adjusted.weights(), effects) / treatmentOf.length;
        means = DoubleStream.of(effects).map(effect -> level + effect).toArray();
    }

    private static double[] withoutBlocks(IntToDoubleFunction value, int observations, List<Blocking> blockings) {
        double[] rest = IntStream.range(0, observations).mapToDouble(value).toArray();
        for (Blocking blocking : blockings) {
            rest = new Groups(rest, blocking.levelOf(), blocking.levels()).residuals();
        }
        return rest;
    }

    private double[] totals(double[] values, int[] treatmentOf) {
        double[] totals = new double[replications.length];
        for (int i = 0; i < values.length; i++) {
            totals[treatmentOf[i]] += values[i];
        }
        return totals;
    }

    public Sweeps.Source source() {
        return source;
    }

    public int[] replications() {
        return replications.clone();
    }

    /** The eigenvalues of A over the mean replication, in ascending order. */
    public double[] efficiencies() {
        return information.efficiencies();
    }

    public double[] means() {
        return means.clone();
    }

    /** An element of sigma² A⁺. */
    public double covariance(double sigma, int treatment, int other) {
        return sigma * (sigma * information.inverse(treatment, other));
    }

    public double standardErrorOfDifference(double sigma, int treatment, int other) {
        double variance = information.inverse(treatment, treatment) + information.inverse(other, other)
                - 2 * information.inverse(treatment, other);
        return sigma * Math.sqrt(Math.max(0, variance));
    }
}
