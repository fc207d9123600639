package org.statport.nag;

/** {@code Nag_PredictError}: an estimate of prediction error, from n rows, a sum of squares s and g parameters. */
public enum PredictError {
    /** The Bayesian information criterion, (s + log(n) g s/(n - g))/n. */
    Nag_BIC,
    /** The future prediction error, (s + 2 g s/(n - g))/n. */
    Nag_FPE,
    /** Leave-one-out cross-validation: the mean square of the deleted residuals. */
    Nag_LOOCV,
    /** Another spelling of {@link #Nag_UEV}. */
    Nag_EUV,
    /** Generalized cross-validation, n s/(n - g)². */
    Nag_GCV,
    /** The unbiased estimate of variance, s/(n - g). */
    Nag_UEV
}
