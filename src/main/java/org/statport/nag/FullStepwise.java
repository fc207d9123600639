package org.statport.nag;

/** {@code Nag_FullStepwise}: the events of a stepwise regression. */
public enum FullStepwise {
    /** The variable enters. */
    Nag_AddVar,
    /** A backward step begins. */
    Nag_BeginBackward,
    /** The variable depends on the model, and is passed over. */
    Nag_ColinearVar,
    /** The variable leaves. */
    Nag_DropVar,
    /** A forward step begins. */
    Nag_BeginForward,
    /** The backward step removes nothing. */
    Nag_NoRemoveVar,
    /** The selection begins. */
    Nag_BeginStepwise,
    /** The value is the variable's variance ratio. */
    Nag_VarianceRatio,
    /** The selection has ended. */
    Nag_FinishStepwise
}
