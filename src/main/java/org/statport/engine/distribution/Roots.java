package org.statport.engine.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts distribution functions to full relative accuracy. */
public final class Roots {
    private static final double RELATIVE_ACCURACY = 1e-15;
    private static final int MAX_EVALUATIONS = 10_000;

    private Roots() {}

    /** Returns the zero of a function that increases over the positive numbers: 0 or infinity if it is out of range. */
    public static double ofIncreasing(DoubleUnaryOperator function) {
        double low = 1;
        double high = 2;
        while (function.applyAsDouble(high) < 0) {
            low = high;
            high *= 2;
            if (Double.isInfinite(high)) {
                return high;
            }
        }
        while (function.applyAsDouble(low) > 0) {
            high = low;
            low /= 2;
            if (low < Double.MIN_NORMAL) {
                return 0;
            }
        }
        return new BrentSolver(RELATIVE_ACCURACY, 0, 0).solve(MAX_EVALUATIONS, function::applyAsDouble, low, high);
    }
}
