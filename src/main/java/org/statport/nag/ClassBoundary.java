package org.statport.nag;

/** {@code Nag_ClassBoundary}: who chooses the boundaries of a frequency table. */
public enum ClassBoundary {
    /** The caller. */
    Nag_ClassBoundaryUser,
    /** The routine. */
    Nag_ClassBoundaryComp
}
