package org.statport.nag;

/** {@code Nag_VIFOption}: whether variance inflation factors are wanted. */
public enum VIFOption {
    /** They are not. */
    Nag_NoVIF,
    /** They are. */
    Nag_WantVIF
}
