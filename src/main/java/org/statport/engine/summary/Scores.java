package org.statport.engine.summary;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.Normal;

/** The scores of the ranks 1 to n, in that order. */
public final class Scores {
    public static final double BLOM = 0.375;
    public static final double TUKEY = 1.0 / 3;
    public static final double VAN_DER_WAERDEN = 0;

    private Scores() {}

    public static double[] ranks(int n) {
        return IntStream.rangeClosed(1, n).asDoubleStream().toArray();
    }

    /** Φ⁻¹((r - offset)/(n + 1 - 2 offset)). */
    public static double[] normalQuantiles(int n, double offset) {
        return antisymmetric(n, rank -> Normal.quantile(position(rank, n, offset)));
    }

    /** The expected order statistics of the standard normal distribution. */
    public static double[] expectedNormal(int n) {
        return antisymmetric(n, rank -> expectedNormal(rank, n));
    }

    /** Savage's: the expected order statistics of the standard exponential distribution. */
    public static double[] expectedExponential(int n) {
        double[] scores = new double[n];
        Sum sum = new Sum();
        for (int i = 0; i < n; i++) {
            sum.add(1.0 / (n - i));
            scores[i] = sum.value();
        }
        return scores;
    }

    private static double position(int rank, int n, double offset) {
        return (rank - offset) / (n + 1 - 2 * offset);
    }

    /** The lower half is computed, since its probabilities keep their digits. */
    private static double[] antisymmetric(int n, IntToDoubleFunction score) {
        double[] scores = new double[n];
        for (int rank = 1; rank <= n / 2; rank++) {
            scores[rank - 1] = score.applyAsDouble(rank);
            scores[n - rank] = -scores[rank - 1];
        }
        return scores;
    }

    /**
     * By the trapezoidal rule, which converges geometrically for a smooth density. The steps start at Blom's
     * approximation, and are a fraction of the standard deviation: a smaller one for the skewed densities of low ranks.
     */
    private static double expectedNormal(int rank, int n) {
        double p = position(rank, n, BLOM);
        double centre = Normal.quantile(p);
        double step = Math.sqrt(p * (1 - p) / (n + 2.0)) / Normal.density(centre) / (1.5 + 4 / Math.sqrt(rank));
        double atCentre = logDensity(centre, rank, n);
        double mass = 1;
        double moment = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double density = 1;
            for (int k = direction; density > 1e-18; k += direction) {
                density = FastMath.exp(logDensity(centre + k * step, rank, n) - atCentre);
                mass += density;
                moment += k * density;
            }
        }
        return centre + step * moment / mass;
    }

    /** But for a constant. */
    private static double logDensity(double z, int rank, int n) {
        double tail = Normal.lowerTail(-Math.abs(z));
        double near = FastMath.log(tail);
        double far = FastMath.log1p(-tail);
        return (rank - 1) * (z < 0 ? near : far) + (n - rank) * (z < 0 ? far : near) - z * z / 2;
    }
}
