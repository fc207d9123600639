package org.statport.nag;

/** {@code Nag_RegType}: how an M-estimate bounds the influence of a row's position. */
public enum RegType {
    /** No choice; an error where one is needed. */
    Nag_RegNotSet,
    /** Huber's type: not at all. */
    Nag_HuberReg,
    /** Mallows's type, with Maronna's weights. */
    Nag_MallowsReg,
    /** Schweppe's type, with Krasker and Welsch's weights. */
    Nag_SchweppeReg
}
