package org.statport.nag;

/** {@code Nag_LabelType}: the labels of the rows or the columns of a printed matrix. */
public enum LabelType {
    /** None. */
    Nag_NoLabels,
    /** Their numbers, from 1. */
    Nag_IntegerLabels,
    /** The caller's strings. */
    Nag_CharacterLabels
}
