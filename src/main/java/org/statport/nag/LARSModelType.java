package org.statport.nag;

/** {@code Nag_LARSModelType}: which path of the least angle family is traced. */
public enum LARSModelType {
    /** Least angle regression: a variable that has joined stays. */
    Nag_LARS_LAR,
    /** Forward stagewise: a coefficient moves only with the sign of its correlation. */
    Nag_LARS_ForwardStagewise,
    /** The lasso: least squares for each bound on the sum of the magnitudes of the coefficients. */
    Nag_LARS_LASSO,
    /** The lasso with no negative coefficient. */
    Nag_LARS_PositiveLASSO
}
