package org.statport.engine.data;

import org.jspecify.annotations.Nullable;

/**
 * The data of a linear model. Its columns are, in order: a column of ones if there is an intercept, the regressors,
 * and the responses. Weights and frequencies are single columns, finite and not negative, or NaN for a missing row.
 */
public record Observations(boolean intercept, Matrix regressors, Matrix responses, @Nullable Matrix weights,
        @Nullable Matrix frequencies) {

    /** Rows without frequencies. */
    public Observations(boolean intercept, Matrix regressors, Matrix responses, @Nullable Matrix weights) {
        this(intercept, regressors, responses, weights, null);
    }

    /** The same rows with a column of ones in front, whether or not the model has an intercept. */
    public Observations withIntercept() {
        return intercept ? this : new Observations(true, regressors, responses, weights, frequencies);
    }

    /** The same rows without the responses and weights. */
    public Observations design() {
        return new Observations(intercept, regressors, Matrix.empty(rows()), null);
    }

    public int rows() {
        return regressors.rows();
    }

    /** The number of coefficients for one response. */
    public int parameters() {
        return (intercept ? 1 : 0) + regressors.columns();
    }

    public int width() {
        return parameters() + responses.columns();
    }

    public boolean isWeighted() {
        return weights != null || frequencies != null;
    }

    public double frequency(int row) {
        return frequencies == null ? 1 : frequencies.get(row, 0);
    }

    /** The factor on the row's squared residual: weight times frequency. */
    public double weight(int row) {
        return weights == null ? frequency(row) : weights.get(row, 0) * frequency(row);
    }

    /** Copies one row in the model's column order. */
    public void copyRow(int row, double[] into) {
        if (intercept) {
            into[0] = 1;
        }
        regressors.copyRow(row, into, intercept ? 1 : 0);
        responses.copyRow(row, into, parameters());
    }

    /** Copies rows in the model's column order, {@code step} apart. */
    public void copyRows(int firstRow, int count, double[] into, int step) {
        if (intercept) {
            for (int i = 0; i < count; i++) {
                into[i * step] = 1;
            }
        }
        regressors.copyRows(firstRow, count, into, intercept ? 1 : 0, step);
        responses.copyRows(firstRow, count, into, parameters(), step);
    }

    /** The same rows with one of the responses. */
    public Observations forResponse(int response) {
        return new Observations(intercept, regressors, responses.select(response), weights, frequencies);
    }

    /** Tells whether a weight, frequency or response of the row is NaN. */
    public boolean isMissing(int row) {
        boolean missing = Double.isNaN(weight(row));
        for (int k = 0; k < responses.columns(); k++) {
            missing |= Double.isNaN(responses.get(row, k));
        }
        return missing;
    }
}
