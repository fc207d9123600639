package org.statport.engine.shrinkage;

import java.util.Arrays;
import java.util.List;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.shrinkage.PartialLeastSquares.Factor;
import org.statport.engine.shrinkage.Standardised.Divisor;
import org.statport.engine.spectral.Svd;

/** SIMPLS on all the rows, and on parts of them, each of which is centred and scaled anew. */
public final class Resampling {
    /** Above this leverage a row is deleted by a new fit, since the short way would cancel digits. */
    private static final double HIGH_LEVERAGE = 0.5;

    private final double[][] x;
    private final double[][] y;
    private final Divisor divisor;

    /** The rows, two at least, are shared and not changed. */
    public Resampling(double[][] x, double[][] y, Divisor divisor) {
        this.x = x;
        this.y = y;
        this.divisor = divisor;
    }

    public PartialLeastSquares fit(int factors) {
        return fitWithout(0, 0, factors);
    }

    private PartialLeastSquares fitWithout(int from, int to, int factors) {
        return simpls(Standardised.of(without(x, from, to), true, divisor),
                Standardised.of(without(y, from, to), true, divisor), factors);
    }

    private static PartialLeastSquares simpls(Standardised x, Standardised y, int factors) {
        return new PartialLeastSquares(x, y, factors, new WeightRule.Simpls());
    }

    private static Matrix without(double[][] rows, int from, int to) {
        double[][] rest = Arrays.copyOf(rows, rows.length - (to - from));
        System.arraycopy(rows, to, rest, from, rows.length - to);
        return Matrix.ofRows(rest, rest.length, rows[0].length);
    }

    /**
     * Cross-validates on consecutive blocks of ⌈n/folds⌉ rows. Returns the root of the predicted residual sum of
     * squares, with a row for each number of factors from 1 and a column for each response.
     */
    public double[][] predictionErrors(int folds, int maxFactors) {
        int block = (x.length - 1) / folds + 1;
        double[][] errors = Triangles.zeros(maxFactors, y[0].length);
        for (int from = 0; from < x.length; from += block) {
            int to = Math.min(x.length, from + block);
            PartialLeastSquares fit = fitWithout(from, to, maxFactors);
            double[][] held = Arrays.stream(x, from, to).map(fit.xUnits()::standardise).toArray(double[][]::new);
            double[][] residuals = Matrices.transpose(Arrays.copyOfRange(y, from, to));
            for (int k = 0; k < residuals.length; k++) {
                double mean = fit.yUnits().means()[k];
                residuals[k] = Arrays.stream(residuals[k]).map(value -> value - mean).toArray();
            }
            List<Factor> factors = fit.factors();
            for (int a = 0; a < maxFactors; a++) {
                if (a < factors.size()) {
                    double[] scores = Matrices.times(held, factors.get(a).directWeights());
                    for (int k = 0; k < residuals.length; k++) {
                        double loading = factors.get(a).yLoadings()[k] * fit.yUnits().divisors()[k];
                        Matrices.addMultiple(-loading, scores, residuals[k]);
                    }
                }
                for (int k = 0; k < residuals.length; k++) {
                    errors[a][k] = Scaling.norm(errors[a][k], Scaling.norm(residuals[k]));
                }
            }
        }
        return errors;
    }

    /** The jackknife's √((n - 1)/n Σ (b₍ᵢ₎ - b)²) for the slopes in the original units: a row for each response. */
    public double[][] standardErrors(int factors) {
        int n = x.length;
        double[][] whole = fit(factors).slopes(factors);
        double[][] errors = Triangles.zeros(whole.length, whole[0].length);
        Deletions deletions = n > 2L * (x[0].length + y[0].length) ? new Deletions() : null;
        for (int i = 0; i < n; i++) {
            PartialLeastSquares fit = deletions != null && deletions.leverage(i) <= HIGH_LEVERAGE
                    ? deletions.fitWithout(i, factors)
                    : fitWithout(i, i + 1, factors);
            double[][] slopes = fit.slopes(factors);
            for (int k = 0; k < errors.length; k++) {
                for (int j = 0; j < errors[k].length; j++) {
                    errors[k][j] = Scaling.norm(errors[k][j], slopes[k][j] - whole[k][j]);
                }
            }
        }
        Arrays.setAll(errors, k -> Matrices.scaled(Math.sqrt((n - 1.0) / n), errors[k]));
        return errors;
    }

    /**
     * Deletes a row in a time that does not grow with n. The slopes depend only on the cross-products of the centred
     * Z = [X Y] = Q R. Deleting its row z = R'q takes n/(n - 1) z z' from them, which leaves those of R - α q z'.
     */
    private final class Deletions {
        private final Standardised unitX = Standardised.of(without(x, 0, 0), true, Divisor.LENGTH);
        private final Standardised unitY = Standardised.of(without(y, 0, 0), true, Divisor.LENGTH);
        private final double[][] basis = Svd.of(unitX.beside(unitY)).left();
        private final double[][] reducedX = Matrices.times(basis, unitX.rows);
        private final double[][] reducedY = Matrices.times(basis, unitY.rows);
        private final double inflation = x.length / (x.length - 1.0);

        double leverage(int row) {
            double[] q = Triangles.column(basis, row, basis.length);
            return inflation * Triangles.dot(q, q);
        }

        PartialLeastSquares fitWithout(int row, int factors) {
            double alpha = inflation / (1 + Math.sqrt(1 - leverage(row)));
            return simpls(delete(unitX, reducedX, row, alpha), delete(unitY, reducedY, row, alpha), factors);
        }

        private Standardised delete(Standardised data, double[][] reduced, int row, double alpha) {
            double[] lengths = data.units().divisors();
            double[][] rows = new double[reduced.length][lengths.length];
            for (int a = 0; a < rows.length; a++) {
                for (int j = 0; j < lengths.length; j++) {
                    rows[a][j] = lengths[j] * Math.fma(-alpha * basis[a][row], data.rows[row][j], reduced[a][j]);
                }
            }
            // The means of all the rows serve, for only their size matters to the slopes: it sets the rounding.
            return Standardised.ofEquivalent(rows, data.units().means(), x.length - 1, divisor);
        }
    }
}
