package org.statport.engine.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.distribution.Normal;
import org.statport.engine.distribution.StudentT;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.Covariance;
import org.statport.engine.fit.LinearFit;

/**
 * The 95% limits of a regression quantile under independent, identically distributed errors, by Koenker's method: the
 * covariance is τ (1 - τ) s² (X'X)⁻¹, where the sparsity s is the slope of the ordered residuals nearest to 0.
 *
 * @param halfWidths how far each limit lies from its coefficient
 * @param converged whether the fit for the sparsity did
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record QuantileLimits(double[] halfWidths, boolean converged) {
    private static final double UPPER_LEVEL = 0.975;
    private static final double ZERO = Math.sqrt(Coordinates.EPSILON);

    /** Takes the least-squares fit of the same rows. Returns null if too few residuals are other than 0. */
    public static @Nullable QuantileLimits of(LinearFit fit, double tau, double[] residuals) {
        int n = residuals.length;
        double[] sizes = Arrays.stream(residuals).map(Math::abs).toArray();
        // Absolute, as is usual, but for data on so small a scale that real residuals would pass for 0.
        double zero = ZERO * Math.min(1, Arrays.stream(sizes).sum() / n);
        int zeros = (int) Arrays.stream(sizes).filter(size -> size <= zero).count();
        int count = 1 + Math.max(fit.rank() + 1, (int) Math.ceil(n * hallSheather(n, tau)));
        if (count > n - zeros) {
            return null;
        }
        double largest = Order.smallest(sizes, zeros + count - 1);
        double[] nearest = IntStream.range(0, n)
                .filter(i -> sizes[i] > zero && sizes[i] <= largest)
                .boxed()
                .sorted((i, j) -> Double.compare(sizes[i], sizes[j]))
                .limit(count)
                .mapToDouble(i -> residuals[i])
                .sorted()
                .toArray();
        Solution line = medianLine(nearest);
        double sparsity = Math.abs(line.coefficients()[1]) * fit.errorDf();
        double factor = StudentT.quantile(UPPER_LEVEL, fit.errorDf()) * Math.sqrt(tau * (1 - tau)) * sparsity;
        double[][] root = Triangles.inverse(fit.triangle().plain(), fit.parameters());
        return new QuantileLimits(Covariance.of(factor, root).standardErrors(), line.converged());
    }

    /** The bandwidth, as a share of the rows. */
    private static double hallSheather(int n, double tau) {
        double z = Normal.quantile(tau);
        double height = Normal.quantile(UPPER_LEVEL) * Normal.density(z);
        return StrictMath.cbrt(1.5 * height * height / (2 * z * z + 1) / n);
    }

    /** The median regression of values on their positions. */
    private static Solution medianLine(double[] values) {
        Matrix positions = Matrix.column(IntStream.range(0, values.length).asDoubleStream().toArray());
        Observations data = new Observations(true, positions, Matrix.column(values), null);
        LinearFit fit = new LinearFit(TriangularFactor.of(data), values.length, LinearFit.ROUNDING_TOLERANCE, null);
        return new QuantileSimplex(new Coordinates(data, fit, 1), 0.5).solution();
    }
}
