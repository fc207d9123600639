package org.statport.nag;

/** {@code Nag_EstimatesOption}: the data that coefficients apply to. */
public enum EstimatesOption {
    /** The original data. */
    Nag_EstimatesOrig,
    /** The centred and scaled data. */
    Nag_EstimatesStand
}
