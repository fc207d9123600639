package org.statport.nag;

/** {@code Nag_LARSPreProcess}: what is done to a variable before a path is traced. */
public enum LARSPreProcess {
    /** Nothing. */
    Nag_LARS_None,
    /** It loses its mean. */
    Nag_LARS_Centered,
    /** It is scaled to a sum of squares of 1. */
    Nag_LARS_Normalized,
    /** Both, in that order. */
    Nag_LARS_CenteredNormalized
}
