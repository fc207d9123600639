package org.statport.engine.robust;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * The odd function ψ of an M-estimate. Each is a polynomial on pieces of the positive axis, so that its mean over all
 * residuals, at each of as many scales, comes from running moments and not from a quadratic number of terms.
 */
public final class Psi {
    /** The sine's series to this degree is exact to rounding up to π. */
    private static final int SINE_DEGREE = 29;

    /** In order, each from where the last ends. Beyond them ψ is 0. */
    private final List<Piece> pieces;

    private record Piece(double end, PolynomialFunction value, PolynomialFunction slope) {
        static Piece of(double end, double... coefficients) {
            PolynomialFunction value = new PolynomialFunction(coefficients);
            return new Piece(end, value, value.polynomialDerivative());
        }
    }

    private Psi(Piece... pieces) {
        this.pieces = List.of(pieces);
    }

    public static Psi leastSquares() {
        return new Psi(Piece.of(Double.POSITIVE_INFINITY, 0, 1));
    }

    public static Psi huber(double corner) {
        return new Psi(Piece.of(corner, 0, 1), Piece.of(Double.POSITIVE_INFINITY, corner));
    }

    public static Psi hampel(double rises, double stays, double ends) {
        double fall = ends > stays ? rises / (ends - stays) : 0;
        return new Psi(Piece.of(rises, 0, 1), Piece.of(stays, rises), Piece.of(ends, fall * ends, -fall));
    }

    public static Psi andrews() {
        double[] series = new double[SINE_DEGREE + 1];
        series[1] = 1;
        for (int k = 3; k <= SINE_DEGREE; k += 2) {
            series[k] = -series[k - 2] / (k * (k - 1));
        }
        return new Psi(Piece.of(Math.PI, series));
    }

    public static Psi tukey() {
        return new Psi(Piece.of(1, 0, 1, 0, -2, 0, 1));
    }

    /** The size of ψ(t). */
    double magnitude(double t) {
        for (Piece piece : pieces) {
            if (Math.abs(t) <= piece.end()) {
                return Math.max(0, piece.value().value(Math.min(Math.abs(t), Double.MAX_VALUE)));
            }
        }
        return 0;
    }

    double slope(double t) {
        for (Piece piece : pieces) {
            if (Math.abs(t) <= piece.end()) {
                return piece.slope().value(Math.min(Math.abs(t), Double.MAX_VALUE));
            }
        }
        return 0;
    }

    /** ψ(t) / t. */
    double weight(double t) {
        return t == 0 ? slope(0) : magnitude(t) / Math.abs(t);
    }

    /** For each scale s, the mean of ψ'(size / s). Both arrays ascend. */
    double[] meanSlopes(double[] sizes, double[] scales) {
        return means(PolynomialFunction::polynomialDerivative, sizes, scales);
    }

    /** The same for ψ². */
    double[] meanSquares(double[] sizes, double[] scales) {
        return Arrays.stream(means(value -> value.multiply(value), sizes, scales)).map(m -> Math.max(0, m)).toArray();
    }

    private double[] means(UnaryOperator<PolynomialFunction> function, double[] sizes, double[] scales) {
        double[] means = new double[scales.length];
        double start = -1;
        for (Piece piece : pieces) {
            double[] coefficients = function.apply(piece.value()).getCoefficients();
            Moments below = new Moments(sizes, start, coefficients.length);
            Moments within = new Moments(sizes, piece.end(), coefficients.length);
            for (int i = 0; i < scales.length; i++) {
                below.widenTo(scales[i]);
                within.widenTo(scales[i]);
                for (int k = 0; within.count > below.count && k < coefficients.length; k++) {
                    means[i] += coefficients[k] * (within.sums[k] - below.sums[k]) / sizes.length;
                }
            }
            start = piece.end();
        }
        return means;
    }

    /** The sums of the powers of t = size / scale, over the t up to a bound, as the scale grows. */
    private static final class Moments {
        private final double[] sizes;
        private final double bound;
        private final double[] sums;
        private int count;
        private double scale;

        Moments(double[] sizes, double bound, int powers) {
            this.sizes = sizes;
            this.bound = bound;
            sums = new double[powers];
        }

        void widenTo(double wider) {
            double ratio = wider == scale ? 1 : scale / wider;
            double factor = 1;
            for (int k = 0; k < sums.length; k++, factor *= ratio) {
                sums[k] *= factor;
            }
            scale = wider;
            for (; count < sizes.length && sizes[count] / scale <= bound; count++) {
                double t = sizes[count] / scale;
                double term = 1;
                for (int k = 0; k < sums.length; k++, term *= t) {
                    sums[k] += term;
                }
            }
        }
    }
}
