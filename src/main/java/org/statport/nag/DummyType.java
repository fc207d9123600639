package org.statport.nag;

/** {@code Nag_DummyType}: how a factor with k levels is coded. All but the last give k - 1 columns. */
public enum DummyType {
    /** 'P': polynomials of degree 1 and up, orthonormal over the observations, with positive leading coefficients. */
    Nag_Poly,
    /** 'H': column j is -1 up to level j, 0 beyond level j + 1, and at that level what makes it sum to zero. */
    Nag_Helmert,
    /** 'F': the indicators of all levels but the first. */
    Nag_FirstLevel,
    /** 'L': the indicators of all levels but the last. */
    Nag_LastLevel,
    /** 'C': the indicators of all levels. */
    Nag_AllLevels
}
