package org.statport.engine.nonlinear;

import java.util.OptionalDouble;

/**
 * How a search is steered, and when it ends.
 *
 * @param scale the reciprocal of each parameter's typical size; a step's length is that of scale times it
 * @param ownMetric whether the trust region takes its shape from the Jacobian rather than from the scale
 * @param firstRadius by default, the length of the first Cauchy step
 * @param maxStep may be infinite
 */
@SuppressWarnings("ArrayRecordComponent")
public record Controls(double[] scale, boolean ownMetric, OptionalDouble firstRadius, double maxStep,
        Tolerances tolerances, Limits limits) {

    /**
     * What counts as small.
     *
     * @param gradient for the gradient, relative to the sum of squares and the parameters
     * @param step for a Gauss-Newton step, relative to the parameters
     * @param fall for the fall in the sum of squares, relative to it
     * @param sum for the sum of squares itself
     * @param sumShrinks whether that one is relative to the first sum of squares, if that is below 1
     * @param stall for a step that failed, relative to the parameters
     */
    public record Tolerances(double gradient, double step, double fall, double sum, boolean sumShrinks, double stall) {}

    /** What differences cost counts neither as evaluations nor as Jacobians. */
    public record Limits(int iterations, int evaluations, int jacobians) {}
}
