package org.statport.nag.support;

/** Enumerations of routines that are not offered. C's headers have them, so that code which names them compiles. */
final class SpareTypes {
    private SpareTypes() {}

    enum TransType {
        Nag_NoTrans,
        Nag_Trans,
        Nag_ConjTrans
    }

    enum ICCModelType {
        Nag_ICC_1,
        Nag_ICC_2,
        Nag_ICC_3
    }

    enum ICCReliabilityType {
        Nag_Inter,
        Nag_Intra
    }

    enum MissingType {
        Nag_NoMissing,
        Nag_DropMissing
    }
}
