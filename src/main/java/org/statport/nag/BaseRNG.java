package org.statport.nag;

/**
 * {@code Nag_BaseRNG}: the generator behind a state array. {@link G05#g05kfc g05kfc} refuses those that are not
 * offered.
 */
public enum BaseRNG {
    /** The multiplicative generator z ← 13¹³ z mod 2⁵⁹. */
    Nag_Basic,
    /** Not offered. */
    Nag_WichmannHill_I,
    /** MT19937, with a stream of Statport's own. */
    Nag_MersenneTwister,
    /** Not offered. */
    Nag_WichmannHill_II,
    /** Not offered. */
    Nag_ACORN,
    /** Not offered. */
    Nag_MRG32k3a
}
