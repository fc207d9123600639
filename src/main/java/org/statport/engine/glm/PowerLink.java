package org.statport.engine.glm;

import org.apache.commons.math3.util.FastMath;

/** η is the mean to a power; the power 0 stands for the logarithm. */
public record PowerLink(double power) implements LinkFunction {
    public static final PowerLink IDENTITY = new PowerLink(1);
    public static final PowerLink SQUARE_ROOT = new PowerLink(0.5);
    public static final PowerLink LOG = new PowerLink(0);
    public static final PowerLink RECIPROCAL = new PowerLink(-1);

    @Override
    public double predictor(double mean) {
        return power == 0 ? FastMath.log(mean) : raised(mean, power);
    }

    @Override
    public double mean(double eta) {
        return power == 0 ? FastMath.exp(eta) : raised(eta, 1 / power);
    }

    @Override
    public double slope(double eta) {
        return slope(eta, mean(eta));
    }

    double slope(double eta, double mean) {
        return power == 1 ? 1 : eta == 0 && power != 0 ? raised(0, 1 / power - 1) : mean * relativeSlope(eta);
    }

    /** The derivative of the logarithm of the mean. */
    double relativeSlope(double eta) {
        return power == 0 ? 1 : 1 / (power * eta);
    }

    /** Finite even where the mean underflows. */
    double logMean(double eta) {
        return power == 0 ? eta : FastMath.log(eta) / power;
    }

    private static double raised(double base, double exponent) {
        if (Math.abs(exponent) == 1) {
            return exponent > 0 ? base : 1 / base;
        }
        if (base < 0) {
            return Double.NaN;
        }
        return exponent == 2 ? base * base : exponent == 0.5 ? Math.sqrt(base) : FastMath.pow(base, exponent);
    }
}
