package org.statport.engine.polynomial;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.statport.engine.design.OrthogonalPolynomials;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Scaling;

/**
 * Polynomials of degree 0 and up, defined by the three-term recurrence of orthogonal ones. They need only be nearly
 * orthogonal, since the fit factors them anyway; what matters is that values and powers are of the same polynomials, so
 * both are computed to twice the working precision.
 */
final class Basis implements Serializable {
    private static final long serialVersionUID = 1;

    private static final DoubleDouble ZERO = DoubleDouble.of(0);

    private final double centre;
    private final int exponent;
    private final double[] shifts;
    private final double[] lengths;

    Basis(OrthogonalPolynomials polynomials, int degree) {
        centre = polynomials.centre();
        exponent = polynomials.exponent();
        shifts = IntStream.range(0, degree).mapToDouble(polynomials::shift).toArray();
        lengths = IntStream.range(0, degree).mapToDouble(polynomials::length).toArray();
    }

    int degree() {
        return shifts.length;
    }

    /** p[k + 1], from x times p[k] in the scaled variable, p[k] and p[k - 1]. */
    private DoubleDouble next(int k, DoubleDouble raised, DoubleDouble current, DoubleDouble previous) {
        DoubleDouble rest = raised.minus(current.times(DoubleDouble.of(shifts[k])));
        return rest.minus(previous.times(DoubleDouble.of(k == 0 ? 0 : lengths[k - 1])))
                .over(DoubleDouble.of(lengths[k]));
    }

    DoubleDouble[] valuesAt(double x) {
        DoubleDouble t = DoubleDouble.sum(x, -centre).scaled(-exponent);
        DoubleDouble[] values = new DoubleDouble[degree() + 1];
        values[0] = DoubleDouble.of(1);
        for (int k = 0; k < degree(); k++) {
            values[k + 1] = next(k, t.times(values[k]), values[k], k == 0 ? ZERO : values[k - 1]);
        }
        return values;
    }

    /** Returns the coefficients of the powers of x, constant first, in a combination of the polynomials. */
    double[] toPowers(DoubleDouble[] combination) {
        DoubleDouble offset = DoubleDouble.of(centre).scaled(-exponent);
        DoubleDouble[][] powers = new DoubleDouble[degree() + 1][degree() + 1];
        Arrays.setAll(powers[0], j -> DoubleDouble.of(j == 0 ? 1 : 0));
        for (int k = 0; k < degree(); k++) {
            for (int j = 0; j <= degree(); j++) {
                DoubleDouble raised = (j == 0 ? ZERO : powers[k][j - 1]).minus(offset.times(powers[k][j]));
                powers[k + 1][j] = next(k, raised, powers[k][j], k == 0 ? ZERO : powers[k - 1][j]);
            }
        }
        double[] coefficients = new double[degree() + 1];
        for (int j = 0; j <= degree(); j++) {
            int power = j;
            DoubleDouble[] column = Stream.of(powers).map(polynomial -> polynomial[power]).toArray(DoubleDouble[]::new);
            coefficients[j] = Scaling.times(DoubleDouble.dot(combination, column).high(), -exponent * j);
        }
        return coefficients;
    }
}
