package org.statport.nag;

/** {@code Nag_CovMatrixEst}: what stands for the means of ψ' and ψ² in the covariance of an M-estimate. */
public enum CovMatrixEst {
    /** No choice; an error where one is needed. */
    Nag_CovNotSet,
    /** Their averages over all residuals. */
    Nag_CovMatAve,
    /** Their values at each row's own residual. */
    Nag_CovMatObs
}
