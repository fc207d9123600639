package org.statport.nag;

/** {@code Nag_IntervalType}: the multiple of a standard error for K pairs among k means, at error rate α. */
public enum IntervalType {
    /** Tukey-Kramer: the studentized range over sqrt(2). */
    Nag_TukeyInterval,
    /** Two-sided t at α/K. */
    Nag_BonferroniInterval,
    /** Dunn-Šidák: two-sided t at 1 - (1 - α)<sup>1/K</sup>. */
    Nag_DunnInterval,
    /** The least significant difference: two-sided t at α. */
    Nag_FisherInterval,
    /** sqrt((k - 1) F). */
    Nag_ScheffeInterval
}
