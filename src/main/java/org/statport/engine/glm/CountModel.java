package org.statport.engine.glm;

import static org.statport.engine.distribution.Counts.logPoissonAtMean;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;

/**
 * A model for counts, as a {@link GeneralizedModel}. Each count has a size: the exposure, the successes awaited, or the
 * trials. Failures before so many successes have the likelihood of those successes among all the trials, but for a
 * constant, so the negative binomial is fitted as a binomial.
 */
public enum CountModel {
    POISSON(Family.POISSON, PowerLink.LOG),
    NEGATIVE_BINOMIAL(Family.BINOMIAL, ProbabilityLink.LOGIT),
    LOGARITHMIC(Family.LOGARITHMIC, LogarithmicLink.LOGIT),
    LOGIT(Family.BINOMIAL, ProbabilityLink.LOGIT),
    PROBIT(Family.BINOMIAL, ProbabilityLink.PROBIT),
    COMPLEMENTARY_LOG_LOG(Family.BINOMIAL, ProbabilityLink.COMPLEMENTARY_LOG_LOG);

    private final Family family;
    @SuppressWarnings("ImmutableEnumChecker") // Every link is an enum or a record of a number.
    private final LinkFunction link;

    CountModel(Family family, LinkFunction link) {
        this.family = family;
        this.link = link;
    }

    public boolean isBinomial() {
        return family == Family.BINOMIAL && this != NEGATIVE_BINOMIAL;
    }

    /** A row of frequency 0 may hold NaN. */
    public GeneralizedModel of(boolean intercept, Matrix regressors, double[] counts, double[] sizes, double[] offsets,
            double[] frequencies) {
        IntStream rows = IntStream.range(0, counts.length);
        Observations data = new Observations(intercept, regressors,
                Matrix.column(this == NEGATIVE_BINOMIAL ? sizes : counts), Matrix.column(frequencies));
        double[] trials = this == NEGATIVE_BINOMIAL ? rows.mapToDouble(i -> sizes[i] + counts[i]).toArray() : sizes;
        double[] shifts = this == POISSON ? rows.mapToDouble(i -> offsets[i] + FastMath.log(sizes[i])).toArray()
                : offsets;
        return new GeneralizedModel(family, link, data, family == Family.BINOMIAL ? Matrix.column(trials) : null,
                Matrix.column(shifts));
    }

    /** What the log-likelihood of a count has beside minus half its deviance. */
    public double constant(double count, double size) {
        return switch (this) {
            case POISSON -> logPoissonAtMean(count);
            case NEGATIVE_BINOMIAL -> saturatedBinomial(count, size) - FastMath.log1p(count / size);
            case LOGARITHMIC -> -FastMath.log(count);
            case LOGIT, PROBIT, COMPLEMENTARY_LOG_LOG -> saturatedBinomial(count, size - count);
        };
    }

    private static double saturatedBinomial(double successes, double failures) {
        return logPoissonAtMean(successes) + logPoissonAtMean(failures) - logPoissonAtMean(successes + failures);
    }

    /** The probability of success for a binomial, else the mean count. The predictor includes any exposure. */
    public double fitted(double predictor, double size) {
        return this == NEGATIVE_BINOMIAL ? size * FastMath.exp(-predictor) : link.mean(predictor);
    }
}
