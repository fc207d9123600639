package org.statport.engine.distribution;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/**
 * The range of k normal values over an independent estimate of their standard deviation, which Commons Math lacks.
 * Both integrals have smooth integrands that vanish quickly, so the trapezoidal rule converges geometrically.
 */
public final class StudentizedRange {
    private static final double INNER_STEP = 1.0 / 16;
    private static final double INNER_REACH = 9;
    private static final double NEGLIGIBLE = 1e-18;
    /** No range of normal values is wider than this with a probability that a double can hold. */
    private static final double WIDEST = 60;

    private final int means;
    private final double df;
    private final double step;
    /** The tails of the plain range on a fixed grid of its logarithm, which every quantile search revisits. */
    private final Map<Long, Double> rangeTails = new HashMap<>();

    public StudentizedRange(int means, double df) {
        this.means = means;
        this.df = Math.min(df, 1e14);
        step = Math.min(0.04, 0.4 / Math.sqrt(this.df));
    }

    /** Returns the value that is exceeded with the given probability. */
    public double criticalValue(double upperTail) {
        if (!(df > 0) || means < 2) {
            return Double.NaN;
        }
        return upperTail >= 1 ? 0 : Roots.ofIncreasing(q -> 1 - upperTail(q) / upperTail);
    }

    /** Averages the tail of the range at q s over the distribution of u = log s, outwards from its mode. */
    double upperTail(double q) {
        double logQ = FastMath.log(q);
        double sum = 0;
        double total = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double density = 1;
            long node = Math.round(logQ / step) + Math.max(0, direction);
            for (; density > NEGLIGIBLE * (direction < 0 ? sum : total); node += direction) {
                double u = node * step - logQ;
                density = FastMath.exp(df * (u - FastMath.expm1(2 * u) / 2));
                total += density;
                sum += density * rangeTails.computeIfAbsent(node, at -> rangeTail(FastMath.exp(at * step)));
            }
        }
        return sum / total;
    }

    /** k ∫ φ(z) (Φ(z)^(k-1) - (Φ(z) - Φ(z - w))^(k-1)) dz, in a form that does not cancel. */
    private double rangeTail(double w) {
        double sum = 0;
        for (double z = -INNER_REACH; w < WIDEST && z <= INNER_REACH + w / 2; z += INNER_STEP) {
            double below = Normal.lowerTail(z);
            double share = Math.min(1, Normal.lowerTail(z - w) / below);
            sum -= Normal.density(z) * FastMath.pow(below, means - 1)
                    * FastMath.expm1((means - 1) * FastMath.log1p(-share));
        }
        return means * sum * INNER_STEP;
    }
}
