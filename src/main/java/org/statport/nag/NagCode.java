package org.statport.nag;

/** The values of {@link NagError#code}. Each routine says which it gives, and when. */
public enum NagCode {
    NE_NOERROR,
    NE_2D_REAL_ARRAY_CONS,
    NE_2_INT_ARG_GE,
    NE_2_INT_ARG_GT,
    NE_2_INT_ARG_LE,
    NE_2_INT_ARG_LT,
    NE_2_REAL_ARG_GT,
    NE_ALLOC_FAIL,
    NE_ARRAY_CONS,
    NE_ARRAY_CONSTANT,
    NE_BAD_PARAM,
    NE_BAD_SX_OR_IP,
    NE_COL_WIDTH,
    NE_INVALID_FORMAT,
    NE_NOT_CLOSE_FILE,
    NE_NOT_CLOSE_FILEID,
    NE_NOT_READ_FILE,
    NE_NOT_WRITE_FILE,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_COMPLEX_ZERO,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_INCOMPAT_PARAM,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_INITIALIZATION,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_NOT_MONOTONIC,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_SINGULAR,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_TOO_MANY_ITER,
    NE_DENOM_ZERO,
    NE_DIAG_ELEM_ZERO,
    NE_DOF_LE_ZERO,
    NE_FREE_VARS,
    NE_FULL_RANK,
    NE_G04BB_DESIGN,
    NE_G04BB_RES_DF,
    NE_G04BB_TREAT,
    NE_G04BC_DISCON,
    NE_G04BC_RESD,
    NE_G04BC_TREAT,
    NE_G04CA_RES_DF,
    NE_G04DA_ORTHO,
    NE_G04EA_LEVELS,
    NE_G04EA_ORTHO_POLY,
    NE_INDEP_VARS_OBS,
    NE_INT,
    NE_INTARR,
    NE_INT_2,
    NE_INT_ARG_LE,
    NE_INT_ARG_LT,
    NE_INT_ARRAY,
    NE_INT_ARRAY_CONS,
    NE_INT_ARRAY_ELEM_CONS,
    NE_INVALID_PRED,
    NE_INVALID_STATE,
    NE_IP_GT_OBSERV,
    NE_IP_INCOMP_SX,
    NE_IP_INCOMP_WITH_SX,
    NE_IT_ARRAY,
    NE_LSQ_ITER_NOT_CONV,
    NE_MAT_NOT_FULL_RANK,
    NE_MAT_NOT_UPD,
    NE_MODEL_INFEASIBLE,
    NE_MODEL_PARAMETERS,
    NE_NEG_SX,
    NE_NEG_WEIGHT,
    NE_NOT_APPEND_FILE,
    NE_NOT_POS_DEF,
    NE_NVAR_NOT_IND,
    NE_PLOT_TREAT,
    NE_2_REAL_ARG_CONS,
    NE_4_INT_ARG_CONS,
    NE_PROBAB_CLOSE_TO_TAIL,
    NE_REAL_ARG_CONS,
    NE_REAL_ARG_GT,
    NE_REAL_ARG_NEG_INT,
    NE_REAL_ARG_TOO_SMALL,
    NE_UNDERFLOW,
    NE_VARIANCE_TOO_LARGE,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_ACCURACY,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_ALG_NOT_CONV,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_ARG_TOO_LARGE,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_CHI_PROB,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_CONV,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_GAM_NOT_CONV,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_INIT_ESTIMATE,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_OVERFLOW,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_POISSON_WEIGHT,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_PROBABILITY,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_PROB_F,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_PROB_F_INIT,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_RES_NOT_ACC,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_SERIES,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_SOL_NOT_CONV,
    NE_POS_SX,
    NE_RANK_CHANGED,
    NE_RANK_EQ_IP,
    NE_REAL,
    NE_REAL_2,
    NE_REAL_ARG_GE,
    NE_REAL_ARG_LE,
    NE_REAL_ARG_LT,
    NE_REAL_ARRAY_CONS,
    NE_REAL_ARRAY_ELEM_CONS,
    NE_REAL_ENUM_ARG_CONS,
    NE_BAD_HAMPEL_PSI_FUN,
    NE_COV_MAT_FACTOR_ZERO,
    NE_ESTIM_SIGMA_ZERO,
    NE_INVALID_DCHI_FUN,
    NE_INVALID_HUBER_FUN,
    NE_INVALID_MALLOWS_REG_C,
    NE_INVALID_SCHWEPPE_REG_C,
    NE_REAL_ARRAY,
    NE_REG_MAT_SINGULAR,
    NE_THETA_ITER_EXCEEDED,
    NE_VAR_THETA_LEQ_ZERO,
    NE_WT_ITER_EXCEEDED,
    NE_WT_LSQ_NOT_FULL_RANK,
    NW_POTENTIAL_PROBLEM,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_BETA1_ITER_EXCEEDED,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_ERR_DOF_LEQ_ZERO,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_LSQ_FAIL_CONV,
    NE_RESID_IDEN,
    NE_RESID_LARG,
    NE_RESID_MEAN,
    NE_RSS_NOT_UPD,
    NE_STDES_ZERO,
    NE_SVD_RANK_GT_IP,
    NE_SVD_RANK_NE_IP,
    NE_SW_LOW,
    NE_SW_LT_ONE,
    NE_VALUE_AT_BOUNDARY_A,
    NE_VALUE_AT_BOUNDARY_B,
    NE_VALUE_AT_BOUNDARY_C,
    NE_VALUE_AT_BOUNDARY_D,
    NE_VAR_EQ_ZERO,
    NE_WT_LOW,
    NE_X_OR_Y_IDEN,
    NE_ZERO_DF,
    NE_ZERO_DIAG,
    NE_ZERO_DOF_ERROR,
    NE_ZERO_DOF_RESID,
    NE_ZERO_VARS,
    /** Statport's own: deletions have cancelled most of a fit's digits. */
    NW_DELETION_INACCURATE,
    NW_RSS_EQ_ZERO,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_SVD_NOT_CONV,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_G04BB_STDERR,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_G04BB_CONV,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_STUDENTIZED_STAT,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_INTERNAL_ERROR,
    /** Never given; it is here so that a port that tests for it compiles. */
    NE_NO_LICENCE
}
