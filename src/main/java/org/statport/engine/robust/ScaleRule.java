package org.statport.engine.robust;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.statport.engine.distribution.Normal;
import org.statport.engine.distribution.Roots;
import org.statport.engine.factor.Scaling;

/**
 * How an M-estimate's σ follows its residuals.
 *
 * @param constant β, which makes σ the standard deviation of normal errors; 0 if σ is fixed
 * @param next gives the next σ from the residuals and the last
 */
public record ScaleRule(double constant, ToDoubleBiFunction<double[], Double> next) {

    public static ScaleRule fixed() {
        return new ScaleRule(0, (residuals, sigma) -> sigma);
    }

    /** The median of √m |r|, over β. */
    public static ScaleRule median(Influence influence) {
        double[] roots = Arrays.stream(influence.multipliers()).map(Math::sqrt).toArray();
        double beta = influence.type() != Influence.Type.MALLOWS ? Influence.NORMAL_QUARTILE
                : Roots.ofIncreasing(t -> Arrays.stream(roots).map(root -> Normal.lowerTail(t / root) - 0.75).sum());
        return new ScaleRule(beta, (residuals, sigma) -> {
            double[] sizes = new double[roots.length];
            Arrays.setAll(sizes, i -> roots[i] * Math.abs(residuals[i]));
            return Order.median(sizes) / beta;
        });
    }

    /** A step towards Σ χ(r / (σ s)) s² m = df β, where χ(t) is min(t², cap²) / 2. The cap may be infinite. */
    public static ScaleRule chi(Influence influence, double cap, double df) {
        double[] s = influence.spreads();
        double[] m = influence.multipliers();
        double beta = IntStream.range(0, s.length).mapToDouble(i -> m[i] * Influence.cappedSquare(cap * s[i])).sum()
                / (2.0 * s.length);
        return new ScaleRule(beta, (residuals, sigma) -> {
            double[] capped = new double[s.length];
            Arrays.setAll(capped, i -> Math.sqrt(m[i]) * Math.min(Math.abs(residuals[i]), cap * s[i] * sigma));
            return Scaling.norm(capped) / Math.sqrt(2 * df * beta);
        });
    }
}
