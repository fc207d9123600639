package org.statport.nag;

/** {@code Nag_IncludeMean}: whether a model has an intercept. */
public enum IncludeMean {
    /** It has, and that is its first parameter. */
    Nag_MeanInclude,
    /** It passes through the origin. */
    Nag_MeanZero
}
