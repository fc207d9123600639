package org.statport.nag;

/** {@code Nag_ParaOption}: which coefficients are wanted. */
public enum ParaOption {
    /** None. */
    Nag_NoPara,
    /** Those for the original data. */
    Nag_OrigPara,
    /** Those for the centred and scaled data. */
    Nag_StandPara
}
