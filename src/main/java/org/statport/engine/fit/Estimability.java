package org.statport.engine.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * Which linear functions of the coefficients the data determine: those that obey every dependence among the columns, up
 * to the error in the dependence and in the function. Immutable.
 */
final class Estimability implements Serializable {
    private static final long serialVersionUID = 1;

    /** A function may have been typed or computed to half the digits. */
    private static final double LEAST_SLACK = Math.sqrt(Math.ulp(1.0));

    /**
     * A combination of the leading columns that is zero.
     *
     * @param size its length if nothing cancelled
     * @param plainSize the sum of its multiples of the caller's columns
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Dependence(double[] multiples, double size, double plainSize, double level,
            double remainder) implements Serializable {}

    private final Frame frame;
    private final double tolerance;
    private final Dependence[] dependences;
    /** For each kept column, 1 over its length; 0 for a dropped one. */
    private final double[] inverseNorms;
    /** For each kept column, the factor by which an error in the data reaches its multiple in a dependence. */
    private final double[] sensitivities;

    Estimability(Frame frame, double[][] r, int parameters, Rank rank, Rounding rounding, double tolerance) {
        this.frame = frame;
        this.tolerance = tolerance;
        dependences = new Dependence[rank.deficiency()];
        int order = dependences.length == 0 ? 0 : parameters;
        sensitivities = sensitivities(r, order);
        inverseNorms = new double[order];
        double shortest = Double.MAX_VALUE;
        for (int j = 0; j < order; j++) {
            if (r[j][j] != 0) {
                inverseNorms[j] = 1 / rank.norm(j);
                shortest = Math.min(shortest, Scaling.times(rank.norm(j), frame.exponent(j)));
            }
        }
        for (int d = 0; d < dependences.length; d++) {
            int j = rank.dropped(d);
            double[] multiples = Triangles.residualCombination(r, j, j);
            double size = 0;
            double plainSize = 0;
            for (int i = 0; i <= j; i++) {
                size = multiples[i] == 0 ? size : Scaling.norm(size, multiples[i] * rank.norm(i));
                plainSize += Math.abs(multiples[i]) * frame.scale(i);
            }
            // A column that does not vary has no scale of its own.
            size = rank.norm(j) > rounding.level(j) ? size : shortest * frame.scale(j);
            dependences[d] = new Dependence(multiples, size, plainSize, rounding.level(multiples), rank.remainder(j));
        }
    }

    /** The lengths of the rows of the inverse, which is formed for the kept columns alone. */
    private static double[] sensitivities(double[][] r, int order) {
        double[] lengths = new double[order];
        if (order > 0) {
            int[] kept = IntStream.range(0, order).filter(j -> r[j][j] != 0).toArray();
            double[][] triangle = new double[kept.length][];
            Arrays.setAll(triangle, i -> IntStream.of(kept).mapToDouble(j -> r[kept[i]][j]).toArray());
            double[][] inverse = Triangles.inverse(triangle, kept.length);
            for (int i = 0; i < kept.length; i++) {
                lengths[kept[i]] = Scaling.norm(inverse[i]);
            }
        }
        return lengths;
    }

    int dependences() {
        return dependences.length;
    }

    /** Takes a function, known to the given precision, whose coefficients start at {@code values[at]}. */
    Function function(double[] values, int at, double precision) {
        return new Function(values, at, Math.max(LEAST_SLACK, Math.max(tolerance, precision)));
    }

    /** A linear function. With an intercept, its first coefficient says how many times the origin is in it. */
    final class Function {
        private final double[] scaled = new double[inverseNorms.length];
        private final double[] centred = new double[inverseNorms.length];
        private final double slack;
        /** Its largest coefficient beside the length of that column, and as the caller gave it. */
        private final double size;

        private final double plainSize;

        private Function(double[] values, int at, double slack) {
            this.slack = slack;
            double aboutZero = 0;
            double aboutOrigin = 0;
            double largest = 0;
            for (int i = 0; i < scaled.length; i++) {
                scaled[i] = values[at + i] * frame.scale(i);
                centred[i] = scaled[i] - values[at] * frame.origin(i);
                aboutZero = Math.max(aboutZero, Math.abs(scaled[i]) * inverseNorms[i]);
                aboutOrigin = Math.max(aboutOrigin, Math.abs(centred[i]) * inverseNorms[i]);
                largest = Math.max(largest, Math.abs(values[at + i]));
            }
            size = Math.min(aboutZero, aboutOrigin);
            plainSize = largest;
        }

        /** By how much it breaks a dependence. This is linear in the function. */
        double excess(int dependence) {
            return Triangles.dot(dependences[dependence].multiples(), centred);
        }

        /** The largest excess that errors explain. */
        double allowance(int dependence) {
            Dependence zero = dependences[dependence];
            double aboutZero = 0;
            double aboutOrigin = 0;
            double sensitivity = 0;
            for (int i = 0; i < zero.multiples().length; i++) {
                aboutZero += Math.abs(zero.multiples()[i] * scaled[i]);
                aboutOrigin += Math.abs(zero.multiples()[i] * centred[i]);
                sensitivity += Math.abs(centred[i]) * sensitivities[i];
            }
            // A coefficient is a stray only if it is tiny beside the others both in the data's units and as given.
            double strays = Math.min(size * zero.size(), plainSize * zero.plainSize());
            return slack * (Math.min(aboutZero, aboutOrigin) + strays) + Rounding.LEAST_UNIT * (aboutZero + aboutOrigin)
                    + zero.level() * sensitivity;
        }

        /** Tells whether it is estimable. A positive root of a weight says that it may be a row of the data. */
        boolean isEstimable(double rootWeight) {
            for (int d = 0; d < dependences.length; d++) {
                double remainder = rootWeight > 0 ? dependences[d].remainder() / rootWeight : 0;
                if (Math.abs(excess(d)) > allowance(d) + remainder) {
                    return false;
                }
            }
            return true;
        }
    }
}
