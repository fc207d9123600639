package org.statport.nag;

/** {@code Nag_LARSTargetType}: how a point on a path is named. */
public enum LARSTargetType {
    /** By a step number, which may have a fraction. */
    Nag_LARS_StepNumber,
    /** By the sum of the magnitudes of the coefficients of the normalized variables. */
    Nag_LARS_ScaledNorm,
    /** By that as a fraction of its largest value. */
    Nag_LARS_ProportionScaledNorm,
    /** By the sum of the magnitudes of the coefficients as they were returned. */
    Nag_LARS_UnscaledNorm,
    /** By that as a fraction of its largest value. */
    Nag_LARS_ProportionUnscaledNorm
}
