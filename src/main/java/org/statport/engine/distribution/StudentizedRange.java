package org.statport.engine.distribution;

import static org.statport.engine.distribution.NormalRange.NEGLIGIBLE;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * The range of k normal values over an independent estimate s of their standard deviation, which Commons Math lacks.
 * Each tail is that of the {@link NormalRange} at q s, averaged over log s by the trapezoidal rule, and keeps its
 * relative accuracy however small it is. Everything is NaN unless k is at least 2 and df, which may be infinite, is
 * positive. The time grows as 1 / df below 1. Not safe for several threads.
 */
public final class StudentizedRange {
    /** Beyond this the degrees of freedom change no digit that is computed. */
    private static final double LARGEST_DF = 1e16;

    private final int means;
    private final double df;
    private final Tail lower;
    private final Tail upper;

    public StudentizedRange(int means, double df) {
        this.means = means;
        this.df = Math.min(df, LARGEST_DF);
        NormalRange range = new NormalRange(Math.max(2, means));
        // A small lower tail goes as s^(k-1), which narrows the integrand as more degrees of freedom would.
        lower = new Tail(range::lowerTail, 1, this.df + Math.min(means, NormalRange.MOST_NARROWING));
        upper = new Tail(range::upperTail, -1, this.df);
    }

    public double lowerTail(double q) {
        return lower.at(q);
    }

    public double upperTail(double q) {
        return upper.at(q);
    }

    /** Returns the value that is exceeded with the given probability. */
    public double criticalValue(double upperTail) {
        return quantile(1 - upperTail, upperTail);
    }

    /** Returns the value with these probabilities below and above; the smaller of the two decides. */
    public double quantile(double below, double above) {
        if (!isDefined() || Double.isNaN(below + above)) {
            return Double.NaN;
        }
        if (below <= 0 || above <= 0) {
            return below <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return below < above ? lower.inverse(below) : upper.inverse(above);
    }

    private boolean isDefined() {
        return means >= 2 && df > 0;
    }

    private final class Tail {
        private final DoubleUnaryOperator ofRange;
        /** 1 if the tail grows with q, and -1 if it falls. */
        private final int growth;
        private final double step;
        /** The tail of the range on a fixed grid of its logarithm, which the search for a quantile revisits. */
        private final Map<Long, Double> known = new HashMap<>();

        Tail(DoubleUnaryOperator ofRange, int growth, double narrowing) {
            this.ofRange = ofRange;
            this.growth = growth;
            // The step resolves both the density of log s and the logarithm of the range, whose spread is 1 / log k.
            double ofValues = Math.max(20, 7 * FastMath.log(means));
            step = 1 / Math.sqrt(4.5 * narrowing + ofValues * ofValues);
        }

        /** Sums outwards from the mode of u = log s, first towards the larger tails. */
        double at(double q) {
            if (!isDefined() || Double.isNaN(q)) {
                return Double.NaN;
            }
            if (q <= 0 || Double.isInfinite(q)) {
                return (q > 0) == (growth > 0) ? 1 : 0;
            }
            double logQ = FastMath.log(q);
            long mode = Math.round(logQ / step);
            double sum = 0;
            double total = 0;
            double density = 1;
            for (long node = mode; density > NEGLIGIBLE * sum; node += growth) {
                density = density(node * step - logQ);
                total += density;
                sum += density * atNode(node);
            }
            density = 1;
            double term = sum;
            for (long node = mode - growth; density > NEGLIGIBLE * total; node -= growth) {
                density = density(node * step - logQ);
                total += density;
                term = term > NEGLIGIBLE * sum ? density * atNode(node) : 0;
                sum += term;
            }
            return sum / total;
        }

        /** Up to a constant factor. */
        private double density(double u) {
            return FastMath.exp(df * (u - FastMath.expm1(2 * u) / 2));
        }

        private double atNode(long node) {
            return known.computeIfAbsent(node, at -> ofRange.applyAsDouble(FastMath.exp(at * step)));
        }

        /** Starts from the quantile of the range, and moves by about the spread of s, so as to need few nodes. */
        double inverse(double probability) {
            double start = Roots.ofIncreasing(w -> excess(ofRange.applyAsDouble(w), probability));
            double spread = Math.min(1, 4 / Math.sqrt(df));
            DoubleUnaryOperator q = t -> start * FastMath.pow(t, spread);
            return start == 0 ? 0
                    : q.applyAsDouble(Roots.ofIncreasing(t -> excess(at(q.applyAsDouble(t)), probability)));
        }

        /** Increases with q, and more nearly in a line than the tail does. */
        private double excess(double tail, double probability) {
            double ratio = Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE, tail / probability));
            return growth * FastMath.log(ratio);
        }
    }
}
