package org.statport.nag;

/** {@code Nag_UploType}: the triangle that a packed array holds. */
public enum UploType {
    /** The upper one. */
    Nag_Upper,
    /** The lower one. */
    Nag_Lower
}
