package org.statport.engine.shrinkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.RowLoops;
import org.statport.engine.spectral.Svd;

/**
 * Partial least squares with orthonormal scores. Each factor takes weights w from X'Y, forms the scores t = X w/|X w|
 * and the loadings p = X't and c = Y't, and leaves X - t p' and Y - t c' to the next. The factors end early when X'Y is
 * no more than rounding, for the fit is then that of least squares.
 */
public final class PartialLeastSquares {
    /**
     * One factor, in the units of the standardised data.
     *
     * @param weights w, of length 1, which acts on what the earlier factors leave of X
     * @param directWeights r, which gives the same scores from X itself
     * @param xExplained the share of the sum of squares of X that the factors so far explain
     * @param yExplained the same for each response; 0 for a constant one
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Factor(double[] weights, double[] directWeights, double[] scores, double[] xLoadings,
            double[] yLoadings, double xExplained, double[] yExplained) {}

    private final Standardised x;
    private final Standardised y;
    private final List<Factor> factors = new ArrayList<>();

    /** Spends x and y, whose rows become the residuals. */
    public PartialLeastSquares(Standardised x, Standardised y, int maxFactors, WeightRule rule) {
        this.x = x;
        this.y = y;
        double[] xLeft = x.lengths;
        double[] yLeft = y.lengths;
        while (factors.size() < maxFactors) {
            double[][] products = products();
            if (!isSignificant(products, xLeft, yLeft)) {
                break;
            }
            double[] weights = rule.weights(products);
            double[] scores = Matrices.times(x.rows, weights);
            double length = Scaling.norm(scores);
            if (length == 0) {
                break;
            }
            Arrays.setAll(scores, i -> scores[i] / length);
            double[] xLoadings = deflate(x.rows, scores);
            double[] yLoadings = deflate(y.rows, scores);
            rule.extracted(xLoadings);
            xLeft = clearSpentColumns(x);
            yLeft = clearSpentColumns(y);
            double[] yExplained = new double[y.columns()];
            for (int k = 0; k < yExplained.length; k++) {
                // Rounding must not make a gain negative.
                double before = factors.isEmpty() ? 0 : factors.get(factors.size() - 1).yExplained()[k];
                yExplained[k] = Math.max(before, explained(yLeft[k], y.lengths[k]));
            }
            factors.add(new Factor(weights, direct(weights, Scaling.times(length, x.exponent)), scores,
                    times(xLoadings, x.exponent), times(yLoadings, y.exponent),
                    explained(Scaling.norm(xLeft), Scaling.norm(x.lengths)), yExplained));
        }
    }

    /** Y'X. */
    private double[][] products() {
        double[][] products = new double[y.columns()][];
        Arrays.setAll(products, k -> combination(x.rows, Triangles.column(y.rows, k, y.rows.length)));
        return products;
    }

    private static double[] combination(double[][] rows, double[] weights) {
        double[] sum = new double[rows[0].length];
        RowLoops.addCombination(weights, rows, 0, rows.length, sum, 0, sum.length);
        return sum;
    }

    private boolean isSignificant(double[][] products, double[] xLeft, double[] yLeft) {
        for (int k = 0; k < yLeft.length; k++) {
            for (int j = 0; j < xLeft.length; j++) {
                if (Math.abs(products[k][j]) > x.noise[j] * yLeft[k] + xLeft[j] * y.noise[k]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes the scores out of every column, and returns the loadings. */
    private static double[] deflate(double[][] rows, double[] scores) {
        double[] loadings = combination(rows, scores);
        for (int i = 0; i < rows.length; i++) {
            Matrices.addMultiple(-scores[i], loadings, rows[i]);
        }
        return loadings;
    }

    /** Zeroes what is only rounding, lest a long column's outweigh a short column, and returns the lengths left. */
    private static double[] clearSpentColumns(Standardised data) {
        double[] left = Standardised.lengthsOf(data.rows);
        for (int j = 0; j < left.length; j++) {
            if (left[j] > 0 && left[j] <= data.noise[j]) {
                left[j] = 0;
                for (double[] row : data.rows) {
                    row[j] = 0;
                }
            }
        }
        return left;
    }

    private static double explained(double left, double whole) {
        return whole == 0 ? 0 : Math.max(0, 1 - left / whole * (left / whole));
    }

    private double[] direct(double[] weights, double scoreLength) {
        double[] direct = weights.clone();
        for (Factor earlier : factors) {
            Matrices.addMultiple(-Triangles.dot(earlier.xLoadings(), weights), earlier.directWeights(), direct);
        }
        Arrays.setAll(direct, j -> direct[j] / scoreLength);
        return direct;
    }

    private static double[] times(double[] values, int exponent) {
        return Arrays.stream(values).map(value -> Scaling.times(value, exponent)).toArray();
    }

    /** Those that were found, which may be fewer than were asked for. */
    public List<Factor> factors() {
        return List.copyOf(factors);
    }

    public Units xUnits() {
        return x.units();
    }

    public Units yUnits() {
        return y.units();
    }

    /** The rows of what all the factors leave of X. */
    public double[][] xResiduals() {
        return Arrays.stream(x.rows).map(row -> times(row, x.exponent)).toArray(double[][]::new);
    }

    public double[][] yResiduals() {
        return Arrays.stream(y.rows).map(row -> times(row, y.exponent)).toArray(double[][]::new);
    }

    /** Y c for a factor: with Y whole, or with what the earlier factors leave of it. */
    public double[] yScores(int factor, boolean whole) {
        double[] loadings = factors.get(factor).yLoadings();
        double[] scores = times(Matrices.times(y.rows, loadings), y.exponent);
        for (Factor taken : factors.subList(whole ? 0 : factor, factors.size())) {
            Matrices.addMultiple(Triangles.dot(taken.yLoadings(), loadings), taken.scores(), scores);
        }
        return scores;
    }

    /** Σ c r' over the first so many factors: a row for each response, for the standardised data. */
    public double[][] coefficients(int count) {
        double[][] coefficients = Triangles.zeros(y.columns(), x.columns());
        for (Factor factor : factors.subList(0, Math.min(count, factors.size()))) {
            for (int k = 0; k < coefficients.length; k++) {
                Matrices.addMultiple(factor.yLoadings()[k], factor.directWeights(), coefficients[k]);
            }
        }
        return coefficients;
    }

    /** The same in the original units. */
    public double[][] slopes(int count) {
        double[][] slopes = coefficients(count);
        Arrays.setAll(slopes, k -> xUnits().slopes(slopes[k], yUnits().divisors()[k]));
        return slopes;
    }

    /**
     * The same from weights and loadings alone, each with a row for each factor: C'(W P')⁺ W, where singular values
     * below the cutoff times the largest count as 0.
     */
    public static double[][] coefficients(double[][] weights, double[][] xLoadings, double[][] yLoadings,
            double cutoff) {
        double[][] overlaps = Matrices.timesTransposed(xLoadings, weights);
        if (!Double.isFinite(Scaling.norm(overlaps))) {
            throw InfiniteValueException.overflowOf("The product of the loadings and the weights");
        }
        Svd svd = Svd.of(overlaps);
        double[][] coefficients = Triangles.zeros(yLoadings[0].length, weights[0].length);
        for (int a = 0; a < weights.length; a++) {
            double value = svd.values()[a];
            if (value > 0 && value >= Math.max(cutoff, Math.ulp(1.0)) * svd.values()[0]) {
                double[] ofX = combination(weights, svd.right()[a]);
                double[] ofY = combination(yLoadings, svd.left()[a]);
                for (int k = 0; k < ofY.length; k++) {
                    Matrices.addMultiple(ofY[k] / value, ofX, coefficients[k]);
                }
            }
        }
        return coefficients;
    }

    /** Predicts each response, in its own units, from coefficients for the standardised data. */
    public static double[] predict(Units xUnits, Units yUnits, double[][] coefficients, double[] row) {
        double[] predictions = Matrices.times(coefficients, xUnits.standardise(row));
        Arrays.setAll(predictions, k -> yUnits.restore(k, predictions[k]));
        return predictions;
    }

    /** Wold's variable importance, √(p Σ g w² / Σ g) over factors that gain g; 0 if they gain nothing. */
    public static double[] importance(double[][] weights, double[] gains) {
        double[] sums = new double[weights[0].length];
        double total = 0;
        for (int a = 0; a < gains.length; a++) {
            total += gains[a];
            for (int j = 0; j < sums.length; j++) {
                sums[j] = Math.fma(gains[a] * weights[a][j], weights[a][j], sums[j]);
            }
        }
        double factor = total == 0 ? 0 : sums.length / total;
        return Arrays.stream(sums).map(sum -> Math.sqrt(factor * sum)).toArray();
    }
}
