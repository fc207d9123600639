package org.statport.nag;

/** The values of {@link NagError#code}. Each routine says which it gives, and when. */
public enum NagCode {
    // The C library numbers these by position, so new codes go at the end.
    NE_NOERROR,
    NE_BAD_PARAM,
    NE_ALLOC_FAIL,
    NE_INT_ARG_LT,
    NE_2_INT_ARG_LT,
    NE_REAL_ARG_LT,
    NE_REAL_ARRAY_CONS,
    NE_INT_ARRAY_CONS,
    NE_ARRAY_CONS,
    NE_G04EA_LEVELS,
    NE_G04EA_ORTHO_POLY,
    NE_BAD_SX_OR_IP,
    NE_ZERO_DOF_RESID,
    /** Never given; a port may test for it. */
    NE_SVD_NOT_CONV,
    /** Given by the C library alone, for a fault in Statport itself. */
    NE_INTERNAL_ERROR
}
