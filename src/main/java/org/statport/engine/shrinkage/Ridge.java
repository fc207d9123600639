package org.statport.engine.shrinkage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.shrinkage.Standardised.Divisor;
import org.statport.engine.spectral.Svd;

/**
 * Ridge regression: the b that minimises |y - Z b|² + h |b|², where y is centred and the columns of Z are centred and
 * of length 1. One decomposition Z = U D V' serves every penalty h. Immutable.
 */
public final class Ridge {
    /** Estimates of the error of prediction, from the residual sum of squares and the effective parameters. */
    public enum Criterion {
        GENERALIZED_CROSS_VALIDATION,
        UNBIASED_VARIANCE,
        FINAL_PREDICTION_ERROR,
        BAYESIAN_INFORMATION
    }

    /** How a search for the best penalty ended. */
    public enum Ending {
        CONVERGED,
        OUT_OF_ITERATIONS,
        /** The criterion still fell where the penalty left nothing of the slopes. */
        UNBOUNDED
    }

    /** The penalty that a search ended at, and the passes that it made. */
    public record Search(double penalty, int iterations, Ending ending) {}

    private final Standardised x;
    /** Of length 1, like the columns. */
    private final Standardised y;
    private final int observations;
    /** For the singular values that count: each value, its column of V, and its element of U'y. */
    private final double[] values;
    private final double[][] directions;
    private final double[] coordinates;
    /** The residual sum of squares at no penalty. */
    private final double unexplained;

    /** Singular values below the cutoff count as 0, as do those that rounding accounts for. */
    public Ridge(Matrix regressors, Matrix response, double cutoff) {
        x = Standardised.of(regressors, true, Divisor.LENGTH);
        y = Standardised.of(response, true, Divisor.LENGTH);
        observations = regressors.rows();
        int columns = x.columns();
        double[][] reduced = x.reducedWith(y);
        double[] residual = Triangles.column(reduced, columns, reduced.length);
        Svd svd = Svd.of(Arrays.stream(reduced).map(row -> Arrays.copyOf(row, columns)).toArray(double[][]::new));
        int[] kept = IntStream.range(0, Math.min(observations - 1, svd.values().length))
                .filter(k -> svd.values()[k] >= cutoff && svd.values()[k] > noise(svd, k))
                .toArray();
        values = IntStream.of(kept).mapToDouble(k -> svd.values()[k]).toArray();
        directions = IntStream.of(kept).mapToObj(k -> svd.right()[k]).toArray(double[][]::new);
        coordinates = new double[kept.length];
        for (int k = 0; k < kept.length; k++) {
            coordinates[k] = Triangles.dot(svd.left()[kept[k]], residual);
            Matrices.addMultiple(-coordinates[k], svd.left()[kept[k]], residual);
        }
        unexplained = kept.length == observations - 1 ? 0 : Triangles.dot(residual, residual);
    }

    private double noise(Svd svd, int k) {
        double[] parts = new double[x.columns()];
        Arrays.setAll(parts, j -> svd.right()[k][j] * x.noise[j]);
        return Math.max(Scaling.norm(parts), Rounding.LEAST_UNIT * svd.values()[0]);
    }

    public int rank() {
        return values.length;
    }

    public Units units() {
        return x.units();
    }

    public double meanResponse() {
        return y.units().means()[0];
    }

    private double responseLength() {
        return y.units().divisors()[0];
    }

    private double inflated(int k, double penalty) {
        return Math.fma(values[k], values[k], penalty);
    }

    /** The slopes on Z, in the units of y. */
    public double[] slopes(double penalty) {
        return Matrices.scaled(responseLength(), unitSlopes(penalty));
    }

    private double[] unitSlopes(double penalty) {
        double[] slopes = new double[x.columns()];
        for (int k = 0; k < rank(); k++) {
            Matrices.addMultiple(values[k] * coordinates[k] / inflated(k, penalty), directions[k], slopes);
        }
        Arrays.setAll(slopes, j -> x.lengths[j] == 0 ? 0 : slopes[j]);
        return slopes;
    }

    /** The trace of the hat matrix, in which the intercept counts 1. */
    public double effectiveParameters(double penalty) {
        double sum = 1;
        for (int k = 0; k < rank(); k++) {
            sum += values[k] * values[k] / inflated(k, penalty);
        }
        return sum;
    }

    /** The observations less that, without the cancellation. */
    private double residualDegrees(double penalty) {
        double sum = observations - 1 - rank();
        for (int k = 0; k < rank(); k++) {
            sum += penalty / inflated(k, penalty);
        }
        return sum;
    }

    public double[] varianceInflations(double penalty) {
        double[] inflations = new double[x.columns()];
        for (int k = 0; k < rank(); k++) {
            double gain = values[k] / inflated(k, penalty);
            for (int j = 0; j < inflations.length; j++) {
                double part = x.lengths[j] == 0 ? 0 : gain * directions[k][j];
                inflations[j] = Math.fma(part, part, inflations[j]);
            }
        }
        return inflations;
    }

    public double[] residuals(double penalty) {
        double[] slopes = unitSlopes(penalty);
        double[] residuals = new double[observations];
        Arrays.setAll(residuals, i -> responseLength() * (y.rows[i][0] - Triangles.dot(slopes, x.rows[i])));
        return residuals;
    }

    public double residualSumOfSquares(double penalty) {
        return inSquaredUnits(unitSumOfSquares(penalty));
    }

    private double inSquaredUnits(double square) {
        return square * responseLength() * responseLength();
    }

    private double unitSumOfSquares(double penalty) {
        double sum = unexplained;
        for (int k = 0; k < rank(); k++) {
            double left = coordinates[k] * (penalty / inflated(k, penalty));
            sum = Math.fma(left, left, sum);
        }
        return sum;
    }

    /** NaN if the fit leaves no degrees of freedom. */
    public double predictionError(Criterion criterion, double penalty) {
        double squares = unitSumOfSquares(penalty);
        double degrees = residualDegrees(penalty);
        double variance = squares / degrees;
        return inSquaredUnits(switch (criterion) {
            case GENERALIZED_CROSS_VALIDATION -> observations * variance / degrees;
            case UNBIASED_VARIANCE -> variance;
            case FINAL_PREDICTION_ERROR, BAYESIAN_INFORMATION ->
                    (squares + price(criterion) * effectiveParameters(penalty) * variance) / observations;
        });
    }

    /** What an information criterion charges for a parameter. */
    private double price(Criterion criterion) {
        return criterion == Criterion.BAYESIAN_INFORMATION ? StrictMath.log(observations) : 2;
    }

    /** For each penalty, the mean square of the deleted residuals; NaN if a row has a leverage of 1. */
    public double[] leaveOneOutErrors(double... penalties) {
        double[][] reciprocals = new double[penalties.length][rank()];
        for (int l = 0; l < penalties.length; l++) {
            for (int k = 0; k < rank(); k++) {
                reciprocals[l][k] = 1 / inflated(k, penalties[l]);
            }
        }
        double[] sums = Chunks.reduceDense(observations, x.columns(),
                (from, to) -> deletedSquares(reciprocals, from, to), (sum, part) -> Matrices.addMultiple(1, part, sum));
        return Arrays.stream(sums).map(sum -> inSquaredUnits(sum / observations)).toArray();
    }

    private double[] deletedSquares(double[][] reciprocals, int from, int to) {
        double[] sums = new double[reciprocals.length];
        double[] fits = new double[rank()];
        double[] squares = new double[rank()];
        for (int i = from; i < to; i++) {
            for (int k = 0; k < rank(); k++) {
                double along = Triangles.dot(directions[k], x.rows[i]);
                fits[k] = along * values[k] * coordinates[k];
                squares[k] = along * along;
            }
            for (int l = 0; l < sums.length; l++) {
                double slack = 1 - 1.0 / observations - Triangles.dot(squares, reciprocals[l]);
                double residual = y.rows[i][0] - Triangles.dot(fits, reciprocals[l]);
                double deleted = slack > Rounding.unit(observations) ? residual / slack : Double.NaN;
                sums[l] = Math.fma(deleted, deleted, sums[l]);
            }
        }
        return sums;
    }

    /**
     * Seeks a minimum of the criterion by a fixed-point iteration. It ends at the first penalty that the next pass
     * would change by less than the tolerance.
     */
    public Search search(Criterion criterion, double start, double tolerance, int maxIterations) {
        if (rank() == 0 || responseLength() == 0) {
            return new Search(start, 1, Ending.CONVERGED);
        }
        double overwhelming = values[0] * values[0] / Math.ulp(1.0);
        double penalty = start;
        for (int pass = 1;; pass++) {
            double next = improved(criterion, penalty);
            // A perfect fit takes the penalty to 0, and the pass that would get there may give 0/0.
            if (!(next > 0) || Math.abs(next - penalty) < Math.max(tolerance, Rounding.LEAST_UNIT * penalty)) {
                return new Search(penalty, pass, Ending.CONVERGED);
            }
            if (next > overwhelming && next > penalty) {
                return new Search(Math.max(penalty, overwhelming), pass, Ending.UNBOUNDED);
            }
            if (pass == maxIterations) {
                return new Search(next, pass, Ending.OUT_OF_ITERATIONS);
            }
            penalty = next;
        }
    }

    /** Solves "the derivative of the criterion is 0" for the h that stands outside its sums. */
    private double improved(Criterion criterion, double penalty) {
        // The sums are taken relative to the first term's denominator, lest a large penalty underflow them.
        double first = inflated(0, penalty);
        double ofParameters = 0;
        double ofSquares = 0;
        for (int k = 0; k < rank(); k++) {
            double ratio = first / inflated(k, penalty);
            double term = values[k] * ratio * values[k] * ratio;
            ofParameters += term;
            ofSquares += term * ratio * coordinates[k] * coordinates[k];
        }
        double weight = switch (criterion) {
            case GENERALIZED_CROSS_VALIDATION -> 1;
            case UNBIASED_VARIANCE -> 0.5;
            case FINAL_PREDICTION_ERROR, BAYESIAN_INFORMATION -> observations * price(criterion)
                    / (2 * (observations + (price(criterion) - 1) * effectiveParameters(penalty)));
        };
        return weight * unitSumOfSquares(penalty) / residualDegrees(penalty) * ofParameters / ofSquares * first;
    }
}
