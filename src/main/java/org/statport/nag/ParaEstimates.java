package org.statport.nag;

/** {@code Nag_ParaEstimates}: where a distribution's parameters come from. */
public enum ParaEstimates {
    /** The caller. */
    Nag_ParaSupplied,
    /** The sample. */
    Nag_ParaEstimated
}
