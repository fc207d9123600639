package org.statport.nag;

/** {@code Nag_DiagType}: how the diagonal of a triangle is printed. */
public enum DiagType {
    /** Not at all. */
    Nag_NonRefDiag,
    /** As it is stored. */
    Nag_NonUnitDiag,
    /** As ones. */
    Nag_UnitDiag
}
