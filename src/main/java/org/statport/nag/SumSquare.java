package org.statport.nag;

/** {@code Nag_SumSquare}: what sums of squares are taken about. */
public enum SumSquare {
    /** The mean; a line has a constant. */
    Nag_AboutMean,
    /** Zero; a line passes through the origin. */
    Nag_AboutZero
}
