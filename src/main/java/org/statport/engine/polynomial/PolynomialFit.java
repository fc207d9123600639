package org.statport.engine.polynomial;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.statport.engine.anova.Groups;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.design.Factor;
import org.statport.engine.design.NewtonBasis;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;

/**
 * A polynomial regression: the engine's linear fit on a {@link NewtonBasis}, which keeps the digits that powers of x
 * would lose, with the test of lack of fit against the pure error among equal x. Immutable.
 */
public final class PolynomialFit implements Serializable {
    private static final long serialVersionUID = 1;

    private final NewtonBasis basis;
    private final LinearFit fit;
    private final double[] coefficients;
    private final int levels;
    /** The residuals between the distinct x, and within them, in the units of the fit's tables. */
    private final double lackOfFit;

    private final double pureError;

    private PolynomialFit(NewtonBasis basis, double[] x, double[] y, double[] weights, double count, int[] levelOf,
            int levels) {
        this.basis = basis;
        this.levels = levels;
        Observations data = new Observations(true, design(Matrix.column(x)), Matrix.column(y), Matrix.column(weights));
        fit = new LinearFit(TriangularFactor.of(data), count, LinearFit.ROUNDING_TOLERANCE, data);
        DoubleDouble[] combination = DoubleStream.of(fit.coefficients(0))
                .mapToObj(DoubleDouble::of)
                .toArray(DoubleDouble[]::new);
        double[] residuals = new double[y.length];
        refine(combination, x, y, weights, residuals);
        refine(combination, x, y, weights, residuals);
        coefficients = basis.toPowers(combination);

        int units = fit.anova(0).exponent();
        AnovaTable split = new Groups(residuals, levelOf, levels, i -> weights[i]).anova();
        lackOfFit = levels > degree() + 1 ? Scaling.times(split.scaledModel(), 2 * (split.exponent() - units)) : 0;
        AnovaTable within = new Groups(y, levelOf, levels, i -> weights[i]).anova();
        pureError = Scaling.times(within.scaledError(), 2 * (within.exponent() - units));
    }

    /**
     * The linear fit saw the polynomials rounded to double, and the conversion to powers would magnify that. This step
     * corrects the combination against their full values, and leaves the residuals that it started from.
     */
    private void refine(DoubleDouble[] combination, double[] x, double[] y, double[] weights, double[] residuals) {
        DoubleDouble[] gradient = new DoubleDouble[combination.length];
        Arrays.fill(gradient, DoubleDouble.of(0));
        for (int i = 0; i < y.length; i++) {
            DoubleDouble[] values = basis.valuesAt(x[i]);
            DoubleDouble residual = DoubleDouble.of(y[i]).minus(DoubleDouble.dot(combination, values));
            DoubleDouble weighted = residual.times(DoubleDouble.of(weights[i]));
            Arrays.setAll(gradient, k -> gradient[k].plus(weighted.times(values[k])));
            residuals[i] = residual.high();
        }
        double[][] r = fit.triangle().plain();
        double[] correction = Stream.of(gradient).mapToDouble(DoubleDouble::high).toArray();
        Triangles.solveTransposed(r, correction);
        Triangles.solve(r, correction);
        Arrays.setAll(combination, k -> combination[k].plus(DoubleDouble.of(correction[k])));
    }

    /**
     * Fits finite data with positive weights. The degree is lower than asked if the x cannot bear more, or if a lower
     * one leaves nothing but the rounding of y.
     *
     * @param count the number of observations for the degrees of freedom
     * @param epsilon the relative spacing of the numbers that y came in
     */
    public static PolynomialFit of(double[] x, double[] y, double[] weights, double count, int degree, double epsilon) {
        Factor distinct = Factor.ofColumn(Matrix.column(x), 0);
        int[] levelOf = DoubleStream.of(x).mapToInt(distinct::levelOf).toArray();
        double[] levelWeights = new Groups(x, levelOf, distinct.size(), i -> weights[i]).weights();
        IntFunction<PolynomialFit> ofDegree = k -> new PolynomialFit(
                new NewtonBasis(distinct.levels(), levelWeights, k), x, y, weights, count, levelOf, distinct.size());
        PolynomialFit full = ofDegree.apply(degree);
        while (full.degree() > 0 && full.fit.rank() <= full.degree()) {
            full = ofDegree.apply(Math.max(0, full.fit.rank() - 1));
        }
        AnovaTable table = full.fit.anova(0);
        double size = Scaling
                .norm(IntStream.range(0, y.length).mapToDouble(i -> Math.sqrt(weights[i]) * y[i]).toArray());
        double rounding = Scaling.times(epsilon / 2 * size, -table.exponent());
        int needed = full.degree();
        double left = table.scaledError();
        while (needed > 0 && (left += full.term(needed).scaledModel()) <= rounding * rounding) {
            needed--;
        }
        return needed == full.degree() ? full : ofDegree.apply(needed);
    }

    public int degree() {
        return basis.degree();
    }

    /** The number of distinct x. */
    public int levels() {
        return levels;
    }

    /** Of the powers of x, constant first. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** The fit to the columns that {@link #design} gives. */
    public LinearFit linear() {
        return fit;
    }

    /**
     * Returns the regressors for a column of x.
     *
     * @throws InfiniteValueException if one is infinite
     */
    public Matrix design(Matrix x) {
        double[][] rows = new double[x.rows()][degree()];
        for (int i = 0; i < rows.length; i++) {
            if (Double.isInfinite(x.get(i, 0))) {
                throw new InfiniteValueException(i);
            }
            DoubleDouble[] values = basis.valuesAt(x.get(i, 0));
            Arrays.setAll(rows[i], k -> values[k + 1].high());
        }
        return Matrix.ofRows(rows, rows.length, degree());
    }

    /** What one more degree adds, against the error of the whole fit. */
    public AnovaTable term(int degree) {
        return degree <= degree() ? fit.sequential(0, degree) : fit.anova(0).withModel(0, 0);
    }

    /** What a polynomial of this degree misses, against the pure error. */
    public AnovaTable lackOfFit(int degree) {
        int fitted = Math.min(degree, degree());
        double missed = lackOfFit
                + IntStream.rangeClosed(fitted + 1, degree()).mapToDouble(k -> term(k).scaledModel()).sum();
        return new AnovaTable(levels - fitted - 1.0, fit.count() - levels, missed, pureError, fit.anova(0).exponent());
    }
}
