package org.statport.engine.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.LinearFit;

/**
 * An M-estimate of regression and scale.
 *
 * @param sigma 0 if the fit is exact for so many rows that the scale vanishes, which ends the iteration
 * @param rank that of the last weighted least-squares problem
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MEstimate(double[] coefficients, double sigma, double[] residuals, int iterations, int rank,
        boolean converged) {

    /** The equations to solve. The columns of x include any constant. */
    public record Model(Matrix x, double[] y, Psi psi, Influence influence, ScaleRule scale) {}

    /** Sees the estimates after each iteration, and the step to them. */
    @FunctionalInterface
    public interface Monitor {
        void see(int iteration, double sigma, double[] coefficients, double[] step);
    }

    /**
     * Updates σ, then the coefficients by weighted least squares, until neither changes. A coefficient that the rows
     * with weight do not determine stays as it is.
     */
    public static MEstimate of(Model model, double[] start, double startSigma, Convergence convergence,
            Monitor monitor) {
        Matrix x = model.x();
        double[] lengths = IntStream.range(0, x.columns())
                .mapToDouble(j -> Scaling.norm(x.select(j).toArray()))
                .toArray();
        double rounding = 4 * Coordinates.EPSILON * Order.medianDistance(model.y(), 0);
        double[] b = start.clone();
        double[] r = residuals(model, b);
        double sigma = startSigma;
        int rank = x.columns();
        int iterations = 0;
        boolean converged = false;
        while (!converged && iterations < convergence.maxIterations()) {
            double next = model.scale().next().applyAsDouble(r, sigma);
            if (next < sigma && next <= rounding) {
                return new MEstimate(b, 0, r, iterations, rank, false);
            }
            converged = Math.abs(next - sigma) <= Math.max(convergence.tolerance() * next, rounding);
            // A scale that is still growing from a tiny start has not settled, however small its steps.
            converged &= next == sigma || next > rounding;
            sigma = next;
            LinearFit fit = weightedFit(x, r, weights(model, r, sigma));
            double[] step = fit.coefficients(0);
            Matrices.addMultiple(1, step, b);
            for (int j = 0; j < b.length; j++) {
                // No relative change is small for a coefficient of 0; σ over the length is below its standard error.
                converged &= step[j] == 0
                        || Math.abs(step[j]) < convergence.tolerance() * Math.max(Math.abs(b[j]), sigma / lengths[j]);
            }
            r = residuals(model, b);
            rank = fit.rank();
            monitor.see(++iterations, sigma, b, step);
        }
        return new MEstimate(b, sigma, r, iterations, rank, converged);
    }

    private static double[] weights(Model model, double[] r, double sigma) {
        Influence influence = model.influence();
        double[] weights = new double[r.length];
        Arrays.setAll(weights,
                i -> influence.multipliers()[i] * model.psi().weight(r[i] / influence.spreads()[i] / sigma));
        return weights;
    }

    static LinearFit weightedFit(Matrix x, double[] y, double[] weights) {
        Observations data = new Observations(false, x, Matrix.column(y), Matrix.column(weights));
        return new LinearFit(TriangularFactor.of(data), y.length, LinearFit.ROUNDING_TOLERANCE, null);
    }

    private static double[] residuals(Model model, double[] b) {
        double[] residuals = new double[model.y().length];
        double[] row = new double[b.length];
        for (int i = 0; i < residuals.length; i++) {
            model.x().copyRow(i, row, 0);
            residuals[i] = model.y()[i] - Triangles.dot(row, b);
            if (!Double.isFinite(residuals[i])) {
                throw InfiniteValueException.overflowAt(i);
            }
        }
        return residuals;
    }
}
