package org.statport.engine.linear;

import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Scaling;
import org.statport.engine.kernel.RowLoops;

/**
 * The estimate of ‖A‖₁ ‖A⁻¹‖₁ by Cline, Moler, Stewart and Wilkinson, which LINPACK uses. It solves A'y = e, with the
 * signs of e chosen to make y grow, then A z = y, and takes ‖z‖₁ / ‖y‖₁ for ‖A⁻¹‖₁. So it is never too large.
 */
public final class Condition {
    private Condition() {}

    /** Returns infinity where it overflows. */
    public static double estimate(Matrix a, SquareFactor factor) {
        // In this unit neither the norm nor the solutions overflow, unless the condition number is vast.
        double unit = Scaling.times(1, Scaling.exponentOf(largest(a)) / 2);
        double norm = 0;
        for (double sum : columnSums(a, 1 / unit)) {
            norm = Math.max(norm, sum);
        }
        double[] y = growingSolution(factor.upper(), unit);
        factor.solveLeftTransposed(y);
        double length = sumOfMagnitudes(y);
        for (int i = 0; i < y.length; i++) {
            y[i] = y[i] / length * unit;
        }
        factor.solve(y);
        double estimate = norm * sumOfMagnitudes(y);
        return estimate > 0 ? estimate : Double.POSITIVE_INFINITY;
    }

    private static double largest(Matrix a) {
        double largest = 0;
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < a.columns(); j++) {
                largest = Math.max(largest, Math.abs(a.get(i, j)));
            }
        }
        return largest;
    }

    private static double[] columnSums(Matrix a, double scale) {
        double[] sums = new double[a.columns()];
        double[] row = new double[a.columns()];
        for (int i = 0; i < a.rows(); i++) {
            a.copyRow(i, row, 0);
            for (int j = 0; j < row.length; j++) {
                sums[j] += Math.abs(row[j]) * scale;
            }
        }
        return sums;
    }

    /** Solves U'w = e. Each element of e is ±unit, whichever makes it and the partial sums after it larger. */
    private static double[] growingSolution(double[][] u, double unit) {
        int order = u.length;
        double[] w = new double[order];
        double e = unit;
        for (int k = 0; k < order; k++) {
            double[] row = u[k];
            e = w[k] == 0 ? e : Math.copySign(unit, -w[k]);
            double first = (e - w[k]) / row[k];
            double other = (-e - w[k]) / row[k];
            double firstGrowth = Math.abs(e - w[k]);
            double otherGrowth = Math.abs(-e - w[k]);
            for (int j = k + 1; j < order; j++) {
                firstGrowth += Math.abs(Math.fma(first, row[j], w[j]));
                otherGrowth += Math.abs(Math.fma(other, row[j], w[j]));
            }
            w[k] = otherGrowth > firstGrowth ? other : first;
            RowLoops.add(w[k], row, w, k + 1, order);
        }
        return w;
    }

    public static double sumOfMagnitudes(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += Math.abs(value);
        }
        return sum;
    }
}
