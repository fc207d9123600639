package org.statport.imsl;

/** How a classification variable with indicators I<sub>1</sub> to I<sub>n</sub> becomes regressors. */
public enum DummyMethod {
    /** All n indicators. */
    IMSLS_ALL,
    /** The first n - 1 indicators. */
    IMSLS_LEAVE_OUT_LAST,
    /** I<sub>k</sub> - I<sub>n</sub> for k up to n - 1. */
    IMSLS_SUM_TO_ZERO
}
