package org.statport.engine.anova;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.inference.AnovaTable;

/**
 * Values sorted into groups: the one-way analysis of variance, and the sweep from which balanced designs are built.
 * Sums are kept to twice the working precision, so that a large common mean costs no digits. Immutable.
 */
public final class Groups {
    private final double[] values;
    private final int[] groupOf;
    private final int exponent;
    private final int[] counts;
    private final double[] weights;
    private final DoubleDouble[] means;
    private final DoubleDouble grandMean;
    private final double[] withinSquares;

    /** Groups finite values of weight 1. */
    public Groups(double[] values, int[] groupOf, int groups) {
        this(values, groupOf, groups, i -> 1);
    }

    /** Groups finite values with positive weights. Groups count from 0, and may be empty. */
    public Groups(double[] values, int[] groupOf, int groups, IntToDoubleFunction weightOf) {
        this.values = values;
        this.groupOf = groupOf;
        exponent = Scaling.exponentOf(values);
        counts = new int[groups];
        // For each group and then for all: the weights, and the weighted values.
        double[][] high = new double[2][groups + 1];
        double[][] low = new double[2][groups + 1];
        for (int i = 0; i < values.length; i++) {
            counts[groupOf[i]]++;
            for (int at : new int[]{groupOf[i], groups}) {
                DoubleDouble.addProduct(high[0], low[0], at, weightOf.applyAsDouble(i), 1, 0);
                DoubleDouble.addProduct(high[1], low[1], at, weightOf.applyAsDouble(i),
                        Scaling.times(values[i], -exponent), 0);
            }
        }
        weights = IntStream.range(0, groups).mapToDouble(g -> high[0][g] + low[0][g]).toArray();
        means = new DoubleDouble[groups + 1];
        Arrays.setAll(means,
                g -> DoubleDouble.sum(high[1][g], low[1][g]).over(DoubleDouble.sum(high[0][g], low[0][g])));
        grandMean = means[groups];
        withinSquares = new double[groups];
        double[] withinLow = new double[groups];
        for (int i = 0; i < values.length; i++) {
            double residual = scaledResidual(i);
            DoubleDouble.addProduct(withinSquares, withinLow, groupOf[i], weightOf.applyAsDouble(i) * residual,
                    residual, 0);
        }
        Matrices.addMultiple(1, withinLow, withinSquares);
    }

    /** The group of each value, where they come group after group in runs of these lengths. */
    public static int[] ofRuns(int[] lengths) {
        int[] groupOf = new int[IntStream.of(lengths).sum()];
        for (int group = 0, at = 0; group < lengths.length; at += lengths[group++]) {
            Arrays.fill(groupOf, at, at + lengths[group], group);
        }
        return groupOf;
    }

    private double scaledResidual(int i) {
        DoubleDouble mean = means[groupOf[i]];
        return (Scaling.times(values[i], -exponent) - mean.high()) - mean.low();
    }

    public int[] counts() {
        return counts.clone();
    }

    /** The total weight of each group. */
    public double[] weights() {
        return weights.clone();
    }

    /** NaN for an empty group. */
    public double[] means() {
        return IntStream.range(0, counts.length).mapToDouble(g -> Scaling.times(means[g].high(), exponent)).toArray();
    }

    public double grandMean() {
        return Scaling.times(grandMean.high(), exponent);
    }

    /** The mean of each group less the grand mean. */
    public double[] effects() {
        return IntStream.range(0, counts.length).mapToDouble(g -> difference(g, counts.length)).toArray();
    }

    public double difference(int group, int other) {
        return Scaling.times(means[group].minus(means[other]).high(), exponent);
    }

    /** NaN for a group of fewer than two. */
    public double standardDeviation(int group) {
        return counts[group] < 2 ? Double.NaN
                : Scaling.times(Math.sqrt(withinSquares[group] / (counts[group] - 1)), exponent);
    }

    /** Each value less the mean of its group. */
    public double[] residuals() {
        return IntStream.range(0, values.length).mapToDouble(i -> Scaling.times(scaledResidual(i), exponent)).toArray();
    }

    /** Between the groups that are not empty, against within them. */
    public AnovaTable anova() {
        int[] occupied = IntStream.range(0, counts.length).filter(g -> counts[g] > 0).toArray();
        double between = IntStream.of(occupied).mapToDouble(g -> {
            double effect = means[g].minus(grandMean).high();
            return weights[g] * effect * effect;
        }).sum();
        return new AnovaTable(occupied.length - 1.0, (double) values.length - occupied.length, between,
                DoubleStream.of(withinSquares).sum(), exponent);
    }
}
