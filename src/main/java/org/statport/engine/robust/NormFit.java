package org.statport.engine.robust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.data.Observations;
import org.statport.engine.distribution.Normal;
import org.statport.engine.fit.LinearFit;

/** The fit that minimises Σ f |√w e|^p, for p from 1 to infinity, which stands for the largest residual. */
public final class NormFit {
    /** Beyond this power the minimax fit has the least norm to some 11 digits, and Newton's method sees only noise. */
    private static final double AS_GOOD_AS_INFINITE = 1e12;

    private final LinearFit leastSquares;
    private final double power;
    private final Solution solution;
    private final boolean unique;
    /** √w e and f, for the rows that are complete and have weight. */
    private final double[] errors;
    private final double[] frequencies;
    private final double largest;

    /** Takes the least-squares fit of the data, which decides the rank. */
    public NormFit(Observations data, LinearFit leastSquares, double power) {
        this.leastSquares = leastSquares;
        this.power = power;
        Coordinates coordinates = new Coordinates(data, leastSquares, power);
        if (power == 1) {
            QuantileSimplex simplex = new QuantileSimplex(coordinates, 0.5);
            solution = simplex.solution();
            unique = simplex.isUnique();
        } else {
            double[] b = coordinates.leastSquares();
            solution = power == 2 || coordinates.size() == 0 ? new Solution(b, coordinates.residuals(b), 1, true)
                    : power > AS_GOOD_AS_INFINITE ? Minimax.fit(coordinates) : PowerNewton.fit(coordinates, power);
            unique = true;
        }
        int[] used = IntStream.range(0, data.rows()).filter(coordinates::isUsed).toArray();
        frequencies = Arrays.stream(used).mapToDouble(data::frequency).toArray();
        errors = Arrays.stream(used)
                .mapToDouble(i -> Math.sqrt(data.weight(i) / data.frequency(i)) * solution.residuals()[i])
                .toArray();
        largest = Order.largestMagnitude(errors);
    }

    public Solution solution() {
        return solution;
    }

    /** Tells whether p is 1 and other coefficients are as good. */
    public boolean hasEquals() {
        return !unique;
    }

    /** The p-th root of the criterion. */
    public double norm() {
        if (power == 1) {
            return IntStream.range(0, errors.length).mapToDouble(i -> frequencies[i] * Math.abs(errors[i])).sum();
        }
        return largest == 0 || Double.isInfinite(power) ? largest : largest * FastMath.pow(powerSum(power), 1 / power);
    }

    /** Σ f |√w e|^exponent, in units of the largest residual. */
    private double powerSum(double exponent) {
        return IntStream.range(0, errors.length)
                .mapToDouble(i -> frequencies[i] * FastMath.pow(Math.abs(errors[i]) / largest, exponent))
                .sum();
    }

    /** What multiplies (X'WX)⁻¹ in the asymptotic covariance of the coefficients; NaN without degrees of freedom. */
    public double squaredScale() {
        double count = Arrays.stream(frequencies).sum();
        double df = power == 2 ? leastSquares.errorDf() : count - leastSquares.rank();
        if (df <= 0 || largest == 0) {
            return df <= 0 ? Double.NaN : 0;
        }
        if (power == 1) {
            return mcKeanSchrader(df);
        }
        double scale = power == 2 ? norm() / Math.sqrt(df)
                : largest * Math.sqrt(count * powerSum(2 * power - 2)) / ((power - 1) * powerSum(power - 2));
        return scale * scale;
    }

    /** From the length of a 95% interval for the median of the residuals, less the zeros that the fit makes. */
    private double mcKeanSchrader(double df) {
        double[] counts = frequencies.clone();
        double spare = leastSquares.rank();
        for (int i : orderedBy(Comparator.comparingDouble(row -> Math.abs(errors[row])))) {
            double taken = Math.min(spare, counts[i]);
            counts[i] -= taken;
            spare -= taken;
        }
        double z = Normal.quantile(0.975);
        double k = Math.max(1, Math.floor((df + 1) / 2 - z * Math.sqrt(df / 4) + 0.5));
        Comparator<Integer> ascending = Comparator.comparingDouble(row -> errors[row]);
        double scale = (passing(k - 1, counts, ascending.reversed()) - passing(k - 1, counts, ascending)) / (2 * z);
        return df * scale * scale;
    }

    /** The residual at which the counts, taken in this order, first exceed a number. */
    private double passing(double number, double[] counts, Comparator<Integer> order) {
        double total = 0;
        for (int i : orderedBy(order)) {
            total += counts[i];
            if (total > number) {
                return errors[i];
            }
        }
        return 0;
    }

    private int[] orderedBy(Comparator<Integer> order) {
        return IntStream.range(0, errors.length).boxed().sorted(order).mapToInt(i -> i).toArray();
    }
}
