package org.statport.nag;

/** {@code Nag_Blocks}: how the plots of a block design are ordered. */
public enum Blocks {
    /** There are no blocks. */
    Nag_NoBlocks,
    /** Block after block. */
    Nag_SerialBlocks,
    /** The first plot of every block, then the second, and so on. */
    Nag_ParallelBlocks
}
