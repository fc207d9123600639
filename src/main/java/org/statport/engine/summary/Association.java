package org.statport.engine.summary;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.inference.Moments;

/**
 * The means, cross-products and correlations of variables with missing values, by one of four rules. A covariance has
 * the divisor Σf - 1, over the rows behind it and whatever their weights. What is undefined is NaN.
 */
public final class Association {
    /** Which rows count. Under all but the first, a mean or variance comes from all the values of its variable. */
    public enum Rule {
        /** The complete rows. */
        LISTWISE,
        /** The raw products of the complete pairs, less their weight times the product of the variables' means. */
        RAW_PAIRS,
        /** The complete pairs, about their own means. */
        CENTRED_PAIRS,
        /** The same, and a correlation takes its variances from those pairs too. */
        WHOLE_PAIRS
    }

    private final double[] means;
    private final double[] deviations;
    private final double[][] counts;
    private final double[][] sums;
    private final double[][] covariances;
    private final double[][] correlations;

    /** Weights and frequencies are as in {@link Observations}. */
    public Association(Matrix x, @Nullable Matrix weights, @Nullable Matrix frequencies, Rule rule) {
        int m = x.columns();
        means = new double[m];
        deviations = new double[m];
        counts = new double[m][m];
        sums = new double[m][m];
        covariances = new double[m][m];
        correlations = new double[m][m];
        Observations data = new Observations(true, x, Matrix.empty(x.rows()), weights, frequencies);
        boolean[] gaps = new boolean[m];
        for (int i = 0; rule != Rule.LISTWISE && i < x.rows(); i++) {
            for (int j = 0; j < m; j++) {
                gaps[j] |= Double.isNaN(x.get(i, j));
            }
        }
        // The variables without gaps share their rows, so one factor serves for all their pairs.
        fill(data, IntStream.range(0, m).filter(j -> !gaps[j]).toArray());
        for (int j = 0; j < m; j++) {
            if (gaps[j]) {
                fill(data, j);
            }
        }
        for (int j = 0; j < m; j++) {
            for (int k = 0; k < j; k++) {
                if (gaps[j] || gaps[k]) {
                    fillPair(data, j, k, rule);
                }
            }
        }
    }

    private static Observations select(Observations data, int... columns) {
        return new Observations(true, data.regressors().select(columns), data.responses(), data.weights(),
                data.frequencies());
    }

    private void fill(Observations data, int... columns) {
        if (columns.length == 0) {
            return;
        }
        Block block = new Block(select(data, columns));
        for (int j = 0; j < columns.length; j++) {
            means[columns[j]] = block.means[j];
            deviations[columns[j]] = block.deviation(j);
            for (int k = 0; k <= j; k++) {
                set(columns[j], columns[k], block, block.sum(j, k), block.correlation(j, k));
            }
        }
    }

    private void fillPair(Observations data, int j, int k, Rule rule) {
        Observations pairs = select(data, j, k);
        Block pair = new Block(pairs);
        double sum = pair.sum(0, 1);
        double correlation = pair.correlation(0, 1);
        if (rule != Rule.WHOLE_PAIRS) {
            double own = pair.deviation(0) / deviations[j] * (pair.deviation(1) / deviations[k]);
            correlation = own == 0 ? 0 : correlation * own;
        }
        if (rule == Rule.RAW_PAIRS) {
            double shift = totalWeight(pairs, true)
                    * ((pair.means[0] - means[j]) * pair.means[1] + means[j] * (pair.means[1] - means[k]));
            sum += shift;
            correlation += shift / pair.df / deviations[j] / deviations[k];
        }
        set(j, k, pair, sum, correlation);
    }

    private void set(int j, int k, Block block, double sum, double correlation) {
        counts[j][k] = counts[k][j] = block.count;
        sums[j][k] = sums[k][j] = sum;
        covariances[j][k] = covariances[k][j] = sum / block.df;
        correlations[j][k] = correlations[k][j] = correlation;
    }

    /** Sums weight times frequency over the rows that have one: all of them, or those with no NaN among the values. */
    public static double totalWeight(Observations data, boolean completeOnly) {
        Sum total = new Sum();
        for (int i = 0; i < data.rows(); i++) {
            if (data.weight(i) > 0 && !(completeOnly && data.regressors().hasNaN(i))) {
                total.add(data.weight(i));
            }
        }
        return total.value();
    }

    /** Some variables, over the rows that have them all. */
    private static final class Block {
        final double count;
        final double df;
        final double[] means;
        private final boolean weightless;
        private final Moments moments;
        private final double[][] correlations;

        Block(Observations data) {
            TriangularFactor factor = TriangularFactor.of(data);
            weightless = factor.usedRows() == 0;
            count = factor.countWithZeroWeights();
            df = count > 1 ? count - 1 : Double.NaN;
            means = factor.means();
            moments = Moments.of(factor);
            correlations = moments.correlations();
        }

        private double norm(int j) {
            return weightless ? Double.NaN : moments.norm(j);
        }

        double deviation(int j) {
            return norm(j) / Math.sqrt(df);
        }

        double sum(int j, int k) {
            return correlations[j][k] * norm(j) * norm(k) + 0.0;
        }

        double correlation(int j, int k) {
            return deviation(j) > 0 && deviation(k) > 0 ? correlations[j][k] : Double.NaN;
        }
    }

    public double[] means() {
        return means.clone();
    }

    public double deviation(int j) {
        return deviations[j];
    }

    /** The sum of the frequencies of the rows behind an element. */
    public double count(int j, int k) {
        return counts[j][k];
    }

    public double crossProduct(int j, int k) {
        return sums[j][k];
    }

    public double covariance(int j, int k) {
        return covariances[j][k];
    }

    public double correlation(int j, int k) {
        return correlations[j][k];
    }
}
