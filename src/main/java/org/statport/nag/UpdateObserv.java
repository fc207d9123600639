package org.statport.nag;

/** {@code Nag_UpdateObserv}: what happens to an observation. */
public enum UpdateObserv {
    /** It enters the fit. */
    Nag_ObservAdd,
    /** It leaves the fit. */
    Nag_ObservDel
}
