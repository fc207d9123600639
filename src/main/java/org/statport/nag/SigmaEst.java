package org.statport.nag;

/** {@code Nag_SigmaEst}: where the scale σ of an M-estimate comes from. */
public enum SigmaEst {
    /** No choice; an error where one is needed. */
    Nag_SigmaNotSet,
    /** The median absolute residual. */
    Nag_SigmaRes,
    /** The caller: it is held fixed. */
    Nag_SigmaConst,
    /** Huber's equation in χ(t) = min(t², d²) / 2. */
    Nag_SigmaChi
}
