package org.statport.engine.anova;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Scaling;

/** A linear combination of treatment means. No result but its estimate depends on the scale of its coefficients. */
public final class Contrast {
    /** A sum this small beside the sizes of its terms may be the rounding of the coefficients. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final int exponent;
    private final double[] scaled;
    private final int[] replications;

    /** The coefficients are finite and not all 0, and the replications positive. */
    public Contrast(double[] coefficients, int[] replications) {
        this.replications = replications;
        exponent = Scaling.exponentOf(coefficients);
        scaled = DoubleStream.of(coefficients).map(value -> Scaling.times(value, -exponent)).toArray();
    }

    public double estimate(double[] means) {
        return Scaling.times(scaledEstimate(means), exponent);
    }

    /** In twice the working precision, so that a large common mean costs no digits. */
    private double scaledEstimate(double[] means) {
        double[] high = new double[1];
        double[] low = new double[1];
        for (int i = 0; i < scaled.length; i++) {
            DoubleDouble.addProduct(high, low, 0, scaled[i], means[i], 0);
        }
        return high[0] + low[0];
    }

    /** The product of the estimates from two sets of means, which in an orthogonal design are one, over Σ λ²/n. */
    public double sumOfSquares(double[] means, double[] otherMeans) {
        return scaledEstimate(means) * (scaledEstimate(otherMeans) / DoubleStream.of(covarianceTerms(this)).sum());
    }

    /** Tells whether Σ λ is 0, within a share of the sizes of its terms. */
    public boolean isOrthogonalToMean(double tolerance) {
        return cancel(scaled, tolerance);
    }

    /** The same for Σ λ λ'/n. */
    public boolean isOrthogonalTo(Contrast other, double tolerance) {
        return cancel(covarianceTerms(other), tolerance);
    }

    private double[] covarianceTerms(Contrast other) {
        return IntStream.range(0, scaled.length)
                .mapToDouble(i -> scaled[i] * other.scaled[i] / replications[i])
                .toArray();
    }

    private static boolean cancel(double[] terms, double tolerance) {
        double size = Arrays.stream(terms).map(Math::abs).sum();
        return Math.abs(Arrays.stream(terms).sum()) <= Math.max(tolerance, ROUNDING) * size;
    }
}
