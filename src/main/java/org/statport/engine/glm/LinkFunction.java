package org.statport.engine.glm;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.statport.engine.distribution.Normal;

/**
 * The link between a mean and the linear predictor η. For a binomial response the mean is the probability. Outside its
 * domain a function is NaN or infinite.
 *
 * @param predictor η from the mean
 * @param mean the mean from η
 * @param slope the derivative of the mean, from η and the mean
 */
public record LinkFunction(DoubleUnaryOperator predictor, DoubleUnaryOperator mean, DoubleBinaryOperator slope) {
    public static final LinkFunction IDENTITY = new LinkFunction(mu -> mu, eta -> eta, (eta, mu) -> 1);
    public static final LinkFunction LOG = new LinkFunction(FastMath::log, FastMath::exp, (eta, mu) -> mu);
    public static final LinkFunction SQUARE_ROOT = new LinkFunction(Math::sqrt,
            eta -> eta >= 0 ? eta * eta : Double.NaN, (eta, mu) -> 2 * eta);
    public static final LinkFunction RECIPROCAL = new LinkFunction(mu -> 1 / mu, eta -> 1 / eta, (eta, mu) -> -mu * mu);
    public static final LinkFunction LOGIT = new LinkFunction(mu -> FastMath.log(mu / (1 - mu)),
            eta -> 1 / (1 + FastMath.exp(-eta)), (eta, mu) -> mu * (1 - mu));
    public static final LinkFunction PROBIT = new LinkFunction(Normal::quantile, Normal::lowerTail,
            (eta, mu) -> Normal.density(eta));
    public static final LinkFunction COMPLEMENTARY_LOG_LOG = new LinkFunction(mu -> FastMath.log(-FastMath.log1p(-mu)),
            eta -> -FastMath.expm1(-FastMath.exp(eta)), (eta, mu) -> FastMath.exp(eta - FastMath.exp(eta)));

    /** η is the mean to this power, which is not 0. */
    public static LinkFunction power(double exponent) {
        return new LinkFunction(mu -> mu >= 0 || Math.abs(exponent) == 1 ? FastMath.pow(mu, exponent) : Double.NaN,
                eta -> eta >= 0 || Math.abs(exponent) == 1 ? FastMath.pow(eta, 1 / exponent) : Double.NaN,
                (eta, mu) -> exponent == 1 ? 1 : mu / (exponent * eta));
    }
}
