package org.statport.nag;

/** {@code Nag_MatrixType}: the part of a matrix to print. */
public enum MatrixType {
    /** All of it. */
    Nag_GeneralMatrix,
    /** The lower triangle, or trapezium. */
    Nag_LowerMatrix,
    /** The upper triangle, or trapezium. */
    Nag_UpperMatrix
}
