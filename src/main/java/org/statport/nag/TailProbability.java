package org.statport.nag;

/** {@code Nag_TailProbability}: which probability goes with a value x. */
public enum TailProbability {
    /** P(X ≤ x). */
    Nag_LowerTail,
    /** P(X ≥ x). */
    Nag_UpperTail,
    /** P(|X| ≥ |x|), the significance level. A deviate is then positive. */
    Nag_TwoTailSignif,
    /** P(|X| ≤ |x|), the confidence level. A deviate is then positive. */
    Nag_TwoTailConfid,
    /** Both tails, of a test; the distribution functions refuse it. */
    Nag_TwoTail,
    /** A central region; the distribution functions refuse it. */
    Nag_Central
}
