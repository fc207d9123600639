package org.statport.nag;

/** {@code Nag_Link}: the linear predictor η as a function of the mean μ, or of the binomial probability π. */
public enum Link {
    /** μ to a given power. */
    Nag_Expo,
    /** μ. */
    Nag_Iden,
    /** log μ. */
    Nag_Log,
    /** The square root of μ. */
    Nag_Sqrt,
    /** 1/μ. */
    Nag_Reci,
    /** log(π/(1 - π)). */
    Nag_Logistic,
    /** The normal quantile of π. */
    Nag_Probit,
    /** log(-log(1 - π)). */
    Nag_Compl
}
