package org.statport.engine.glm;

import java.util.stream.IntStream;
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

    /** The same responses with other regressors and prior weights. */
    GeneralizedModel with(Matrix regressors, @Nullable Matrix weights) {
        return new GeneralizedModel(family, link,
                new Observations(data.intercept(), regressors, data.responses(), weights), trials, offsets);
    }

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

    int rows() {
        return data.rows();
    }

    /** With the 1 of any intercept. */
    double[] regressorsOf(int row) {
        double[] x = new double[data.parameters()];
        data.design().copyRow(row, x);
        return x;
    }

    /** The rows that take part. */
    IntStream used() {
        return IntStream.range(0, rows()).filter(i -> weight(i) > 0);
    }

    Contribution contribution(int row, double eta) {
        return family.contribution(link, response(row), eta);
    }

    /** The power of the link; 0 also for a probability, whose tails are like those of the logarithm. */
    private double power() {
        return link instanceof PowerLink powerLink ? powerLink.power() : 0;
    }

    boolean isLinear() {
        return family == Family.NORMAL && power() == 1;
    }

    boolean needsPositivePredictor() {
        return power() != 0 && !(family == Family.NORMAL && Math.abs(power()) == 1);
    }

    /** The change in η that alters the mean by about its own size. */
    double unitAt(double eta) {
        return power() == 0 ? 1 : Math.abs(eta);
    }

    /** Tells whether the log-likelihood is concave in η, so that it has no maximum but the highest. */
    boolean isConcave() {
        return switch (family) {
            case NORMAL -> power() == 1;
            case BINOMIAL -> true;
            case POISSON -> power() >= 0 && power() <= 1;
            case GAMMA -> power() >= -1 && power() <= 0;
            case LOGARITHMIC -> false;
        };
    }

    /** Tells whether some η inside the range has this mean. */
    boolean attains(double mean) {
        return family.admits(mean)
                && (family != Family.NORMAL || isLinear() || mean > 0 || (power() == -1 && mean < 0));
    }

    /**
     * Tells whether the estimate exists exactly when the data are not {@linkplain Geometry#separatedRows separated}.
     */
    boolean failsOnlyBySeparation() {
        return family == Family.BINOMIAL || family == Family.LOGARITHMIC || (family == Family.POISSON && power() <= 0);
    }

    /** Tells whether the deviance of a row stays finite as η falls to 0, where its range ends. */
    boolean hasOpenEdge(int row) {
        return power() > 0 && (family == Family.NORMAL ? !isLinear() : family == Family.POISSON && response(row) == 0);
    }

    /** Predicts at a row, by the delta method. A positive scale adds the variance of a future observation. */
    public Prediction predict(int row, double[] coefficients, double[][] covariance, double futureScale) {
        double[] x = regressorsOf(row);
        double eta = offset(row) + Triangles.dot(coefficients, x);
        double error = Math.sqrt(Matrices.variance(covariance, x));
        double mean = link.mean(eta);
        double future = futureScale > 0
                ? family.contribution(link, mean, eta).deviation()
                        * Math.sqrt(futureScale * trials(row) / data.weight(row))
                : 0;
        double meanError = Scaling.norm(trials(row) * link.slope(eta) * error, future);
        boolean possible = family == Family.NORMAL || mean >= 0;
        return new Prediction(eta, error, trials(row) * mean, possible ? meanError : Double.NaN);
    }
}
