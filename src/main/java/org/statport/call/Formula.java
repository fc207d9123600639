package org.statport.call;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * What a {@link ScalarRoutine} computes. An integer arrives as a double, an enum as its ordinal, and unused arguments
 * as 0. It throws its vendor's exception for a bad argument, before it has any effect: it is then called once more.
 */
@FunctionalInterface
public interface Formula {
    int ARGUMENTS = 6;

    double at(double a, double b, double c, double d, double e, double f);

    /** A function of three arguments. */
    @FunctionalInterface
    interface OfThree {
        double at(double a, double b, double c);
    }

    /** A function of four arguments. */
    @FunctionalInterface
    interface OfFour {
        double at(double a, double b, double c, double d);
    }

    static Formula of(DoubleUnaryOperator function) {
        return (a, b, c, d, e, f) -> function.applyAsDouble(a);
    }

    static Formula of(DoubleBinaryOperator function) {
        return (a, b, c, d, e, f) -> function.applyAsDouble(a, b);
    }

    static Formula of(OfThree function) {
        return (a, b, c, d, e, f) -> function.at(a, b, c);
    }

    static Formula of(OfFour function) {
        return (a, b, c, d, e, f) -> function.at(a, b, c, d);
    }

    /** For a routine with several outputs. The last argument tells which is wanted, counting from 0. */
    static Formula ofOutputs(Formula... outputs) {
        return (a, b, c, d, e, output) -> outputs[(int) output].at(a, b, c, d, e, 0);
    }
}
