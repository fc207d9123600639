package org.statport.nag;

/** {@code Nag_Distributions}: the errors of a generalized linear model, with their variance V(μ). */
public enum Distributions {
    /** 1. */
    Nag_Normal,
    /** μ². */
    Nag_Gamma,
    /** μ (t - μ)/t, for t trials. */
    Nag_Binomial,
    /** μ. */
    Nag_Poisson
}
