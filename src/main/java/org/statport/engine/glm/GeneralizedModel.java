package org.statport.engine.glm;

import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/**
 * What a generalized linear model is fitted to, or predicts at.
 *
 * @param data the responses are counts for the binomial; the weights are the prior ones
 * @param trials for the binomial; otherwise null
 */
public record GeneralizedModel(Family family, LinkFunction link, Observations data, @Nullable Matrix trials,
        @Nullable Matrix offsets) {

    /**
     * A row's linear predictor and mean, each with its standard error; the last two are not finite if it has no mean.
     */
    public record Prediction(double predictor, double predictorError, double mean, double meanError) {}

    public double trials(int row) {
        return trials == null ? 1 : trials.get(row, 0);
    }

    double offset(int row) {
        return offsets == null ? 0 : offsets.get(row, 0);
    }

    /** The prior weight of the response as a proportion. A row of weight 0 is left out. */
    public double weight(int row) {
        return data.weight(row) * trials(row);
    }

    double response(int row) {
        return data.responses().get(row, 0) / trials(row);
    }

    /** Predicts at a row, by the delta method. A positive scale adds the variance of a future observation. */
    public Prediction predict(int row, double[] coefficients, double[][] covariance, double futureScale) {
        double[] x = new double[data.width()];
        data.copyRow(row, x);
        double eta = offset(row) + Triangles.dot(coefficients, x);
        double error = Math.sqrt(Matrices.variance(covariance, x));
        double mean = link.mean().applyAsDouble(eta);
        double variance = family.variance(mean);
        double future = futureScale > 0 ? Math.sqrt(futureScale * variance * trials(row) / data.weight(row)) : 0;
        double meanError = Scaling.norm(trials(row) * link.slope().applyAsDouble(eta, mean) * error, future);
        boolean possible = family == Family.NORMAL || mean >= 0;
        return new Prediction(eta, error, trials(row) * mean, possible ? meanError : Double.NaN);
    }
}
