package org.statport.engine.anova;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.Covariance;

/**
 * Treatments adjusted for blocking factors that are orthogonal to each other, but need not be to the treatments. The
 * effects are τ = A⁺q, for the information matrix A = X'(I - P)X and the adjusted totals q. A has the order of the
 * treatments, and its eigenvalues are results in their own right.
 */
public final class AdjustedTreatments {
    private static final double ROUNDING = 1e-12;

    private final Sweeps.Source source;
    private final int[] replications;
    private final double[] efficiencies;
    private final double[] means;
    /** M with M M' = A⁺. */
    private final double[][] root;

    /** A blocking factor: the level of each observation, and the number of levels. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Blocking(int[] levelOf, int levels) {}

    /**
     * Takes the treatments out of an analysis from which the blocking factors are already swept.
     *
     * @param tolerance efficiency factors up to this count as zero
     */
    public AdjustedTreatments(Sweeps analysis, List<Blocking> blockings, int[] treatmentOf, int treatments,
            double tolerance) {
        Groups adjusted = new Groups(analysis.residuals(), treatmentOf, treatments);
        replications = adjusted.counts();
        double[][] information = new double[treatments][];
        Arrays.setAll(information,
                t -> totals(withoutBlocks(i -> treatmentOf[i] == t ? 1 : 0, treatmentOf.length, blockings),
                        treatmentOf));
        EigenDecomposition eigen = new EigenDecomposition(
                new Array2DRowRealMatrix(Triangles.symmetric(information), false));
        double meanReplication = (double) treatmentOf.length / treatments;
        double[] values = eigen.getRealEigenvalues();
        int rank = (int) DoubleStream.of(values)
                .filter(value -> value / meanReplication > Math.max(tolerance, ROUNDING))
                .count();
        efficiencies = IntStream.range(0, treatments)
                .mapToDouble(k -> k < rank ? values[k] / meanReplication : 0)
                .sorted()
                .toArray();
        root = new double[treatments][rank];
        for (int t = 0; t < treatments; t++) {
            for (int k = 0; k < rank; k++) {
                root[t][k] = eigen.getV().getEntry(t, k) / Math.sqrt(values[k]);
            }
        }

        double[] effects = Matrices.times(root,
                Matrices.times(Matrices.transpose(root), totals(analysis.residuals(), treatmentOf)));
        source = analysis.remove(withoutBlocks(i -> effects[treatmentOf[i]], treatmentOf.length, blockings), rank);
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
        return efficiencies.clone();
    }

    public double[] means() {
        return means.clone();
    }

    /** Returns sigma² A⁺. */
    public double[][] covariance(double sigma) {
        return Covariance.of(sigma, root).matrix();
    }

    public double standardErrorOfDifference(double sigma, int treatment, int other) {
        double[] difference = root[treatment].clone();
        Matrices.addMultiple(-1, root[other], difference);
        return sigma * Scaling.norm(difference);
    }
}
