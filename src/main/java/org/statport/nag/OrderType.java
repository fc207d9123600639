package org.statport.nag;

/** {@code Nag_OrderType}: how a matrix with stride pd is stored. */
public enum OrderType {
    /** Element (i, j) is at {@code i * pd + j}. */
    Nag_RowMajor,
    /** Element (i, j) is at {@code j * pd + i}. */
    Nag_ColMajor
}
