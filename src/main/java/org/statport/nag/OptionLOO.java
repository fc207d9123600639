package org.statport.nag;

/** {@code Nag_OptionLOO}: whether the leave-one-out estimate of prediction error is wanted. */
public enum OptionLOO {
    /** It is. */
    Nag_WantLOO,
    /** It is not. */
    Nag_NoLOO
}
