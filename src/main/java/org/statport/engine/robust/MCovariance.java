package org.statport.engine.robust;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.Covariance;
import org.statport.engine.fit.LinearFit;

/** The asymptotic covariance of an M-estimate whose σ is above 0 and whose design has full rank. */
public final class MCovariance {
    /** The least pivot of a matrix whose eigenvalues lie between -1 and 1. */
    private static final double SINGULAR = 1e-12;

    private final MEstimate.Model model;
    private final MEstimate estimate;
    private final int rows;
    private final int columns;
    /** r / (σ s). */
    private final double[] t;

    public MCovariance(MEstimate.Model model, MEstimate estimate) {
        this.model = model;
        this.estimate = estimate;
        rows = model.x().rows();
        columns = model.x().columns();
        t = each(i -> estimate.residuals()[i] / model.influence().spreads()[i] / estimate.sigma());
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    /** Huber's multiple of (X'X)⁻¹, with his correction for the sample's size; null if ψ or the mean of ψ' is 0. */
    public @Nullable Covariance huber() {
        double[] slopes = each(i -> model.psi().slope(t[i]));
        double mean = Arrays.stream(slopes).sum() / rows;
        double variance = Arrays.stream(slopes).map(slope -> (slope - mean) * (slope - mean)).sum() / rows;
        double spread = Scaling.norm(each(i -> model.psi().magnitude(t[i]))) / Math.sqrt(rows - columns);
        if (mean == 0 || spread == 0) {
            return null;
        }
        double correction = 1 + variance / (mean * mean) * columns / rows;
        return Covariance.of(correction * estimate.sigma() * spread / Math.abs(mean),
                Triangles.inverse(triangle(fit(i -> 1)), columns));
    }

    /** The sandwich with ψ' and ψ² at each row's own residual; null if X'DX is singular. */
    public @Nullable Covariance observed() {
        return sandwich(each(i -> model.psi().slope(t[i])), each(i -> model.psi().magnitude(t[i])));
    }

    /** The same with their means over all residuals, at each row's own scale. */
    public @Nullable Covariance averaged() {
        double[] sizes = Arrays.stream(estimate.residuals())
                .map(r -> Math.abs(r) / estimate.sigma())
                .sorted()
                .toArray();
        double[] spreads = model.influence().spreads();
        double[] scales = Arrays.stream(spreads).sorted().distinct().toArray();
        double[] slopes = model.psi().meanSlopes(sizes, scales);
        double[] squares = model.psi().meanSquares(sizes, scales);
        return sandwich(each(i -> slopes[Arrays.binarySearch(scales, spreads[i])]),
                each(i -> Math.sqrt(squares[Arrays.binarySearch(scales, spreads[i])])));
    }

    /**
     * Returns σ² (X'DX)⁻¹ X'PX (X'DX)⁻¹, with D = ψ' m and P = (ψ s m)². D has both signs, so X'DX is taken as R'GR,
     * with R from X'|D|X and G the identity less twice the negative part. No cross-product of X is formed.
     */
    private @Nullable Covariance sandwich(double[] slopes, double[] magnitudes) {
        double[] s = model.influence().spreads();
        double[] m = model.influence().multipliers();
        LinearFit whole = fit(i -> Math.abs(slopes[i]) * m[i]);
        if (whole.rank() < columns) {
            return null;
        }
        double[][] inverse = Triangles.inverse(triangle(whole), columns);
        double[][] g = Matrices.identity(columns);
        double[][] negative = Matrices.gram(Matrices.times(triangle(fit(i -> Math.max(0, -slopes[i]) * m[i])), inverse),
                columns);
        for (int j = 0; j < columns; j++) {
            Matrices.addMultiple(-2, negative[j], g[j]);
        }
        DecompositionSolver middle = new LUDecomposition(new Array2DRowRealMatrix(g, false), SINGULAR).getSolver();
        if (!middle.isNonSingular()) {
            return null;
        }
        // Only a row of zeros has an infinite spread, and it adds nothing.
        double[] roots = each(i -> Double.isInfinite(s[i]) ? 0 : magnitudes[i] * s[i] * m[i]);
        double unit = Math.scalb(1.0, Scaling.exponentOf(roots));
        double[][] filling = Matrices.times(triangle(fit(i -> (roots[i] / unit) * (roots[i] / unit))), inverse);
        return Covariance.of(estimate.sigma() * unit,
                Matrices.timesTransposed(Matrices.times(inverse, middle.getInverse().getData()), filling));
    }

    private LinearFit fit(IntToDoubleFunction weight) {
        return MEstimate.weightedFit(model.x(), estimate.residuals(), each(weight));
    }

    private double[][] triangle(LinearFit fit) {
        return Triangles.copy(fit.triangle().plain(), columns);
    }
}
