package org.statport.nag;

/**
 * {@code Nag_Distributions}: the distribution in a test of fit, with the elements of its {@code par}. The first four
 * also name the errors of a generalized linear model, whose variance is V(μ).
 */
public enum Distributions {
    /** The mean and the variance. V(μ) is 1. */
    Nag_Normal,
    /** The shape and the scale. V(μ) is μ². */
    Nag_Gamma,
    /** The number of trials t, and the chance of a success. V(μ) is μ (t - μ)/t. */
    Nag_Binomial,
    /** The mean. V(μ) is μ. */
    Nag_Poisson,
    /** The lower and the upper end. */
    Nag_Uniform,
    /** The two shapes. */
    Nag_Beta,
    /** The degrees of freedom. */
    Nag_ChiSquare,
    /** The rate, which is the reciprocal of the mean. */
    Nag_Exponential,
    /** None: the caller gives the probability of each class. */
    Nag_UserProb,
    /** No routine here takes it. */
    Nag_LogNormal,
    /** No routine here takes it. */
    Nag_StudentT,
    /** r and p, where P(j) is C(r + j - 1, j) (1 - p)<sup>r</sup> p<sup>j</sup>. */
    Nag_NegBinomial,
    /** The shape ξ and the scale β, where P(X &gt; x) is (1 + ξx/β)<sup>-1/ξ</sup>. */
    Nag_GenPareto
}
