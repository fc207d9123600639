package org.statport.nag;

/** {@code Nag_SortOrder}: the direction of a sort. */
public enum SortOrder {
    /** The smallest first. */
    Nag_Ascending,
    /** The largest first. */
    Nag_Descending,
    /** Neither; the sorting routines refuse it. */
    Nag_Unsorted
}
