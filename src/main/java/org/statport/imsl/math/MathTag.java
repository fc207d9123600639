package org.statport.imsl.math;

import org.statport.imsl.ImslsCode;
import org.statport.imsl.Severity;

/**
 * The constants of {@code imsl.h}. The members are the tags that introduce optional arguments, and the options of
 * {@link Imsl#page page} and {@link Imsl#writeOptions writeOptions}. What follows a tag depends on the routine, so each
 * method of {@link Imsl} documents its own.
 *
 * <p>The fields are C Math's names for the severities and the error codes, which the two libraries share in Java:
 * {@code IMSL_FATAL} is {@link Severity#IMSLS_FATAL}. A {@code case} label needs the name with {@code IMSLS_}.
 */
public enum MathTag {
    IMSL_ANOVA_TABLE,
    IMSL_ANOVA_TABLE_USER,
    IMSL_AVERAGE_TIE,
    IMSL_A_COL_DIM,
    IMSL_A_MATRIX,
    IMSL_BASIS,
    IMSL_BLOM_SCORES,
    IMSL_B_COL_DIM,
    IMSL_B_MATRIX,
    IMSL_COEF_COVARIANCES,
    IMSL_COEF_COVARIANCES_USER,
    IMSL_COL_LABELS,
    IMSL_COL_NUMBER,
    IMSL_COL_NUMBER_ZERO,
    IMSL_CONDITION,
    IMSL_CONFIDENCE_MEANS,
    IMSL_CONFIDENCE_VARIANCES,
    IMSL_CORRECTED_SSCP_MATRIX,
    IMSL_CORRELATION_MATRIX,
    IMSL_COVARIANCE_COL_DIM,
    IMSL_COV_COL_DIM,
    IMSL_DF_PURE_ERROR,
    IMSL_ERROR_MSG_NAME,
    IMSL_ERROR_MSG_PATH,
    IMSL_ERROR_PRINT_PROC,
    IMSL_EVECU_COL_DIM,
    IMSL_EXPECTED_NORMAL_SCORES,
    IMSL_EXTREME_VALUES,
    IMSL_FACTOR,
    IMSL_FACTOR_ONLY,
    IMSL_FACTOR_USER,
    IMSL_FAC_COL_DIM,
    IMSL_FULL_TRACEBACK,
    IMSL_FUZZ,
    IMSL_GET_ERROR_FILE,
    IMSL_GET_OUTPUT_FILE,
    IMSL_GET_PRINT,
    IMSL_GET_STOP,
    IMSL_GET_TRACEBACK,
    IMSL_HIGHEST,
    IMSL_INVERSE,
    IMSL_INVERSE_ONLY,
    IMSL_INVERSE_USER,
    IMSL_INV_COL_DIM,
    IMSL_LOWEST,
    IMSL_MEANS,
    IMSL_MEANS_USER,
    IMSL_MEDIAN,
    IMSL_MEDIAN_AND_SCALE,
    IMSL_ABS_FCN_TOL,
    IMSL_FCN_W_DATA,
    IMSL_FJAC,
    IMSL_FJAC_COL_DIM,
    IMSL_FJAC_USER,
    IMSL_FSCALE,
    IMSL_FVEC,
    IMSL_FVEC_USER,
    IMSL_GOOD_DIGIT,
    IMSL_GRAD_TOL,
    IMSL_INIT_TRUST_REGION,
    IMSL_INTERN_SCALE,
    IMSL_JACOBIAN,
    IMSL_JACOBIAN_W_DATA,
    IMSL_JTJ_INVERSE,
    IMSL_JTJ_INVERSE_USER,
    IMSL_JTJ_INV_COL_DIM,
    IMSL_MAX_FCN,
    IMSL_MAX_ITN,
    IMSL_MAX_JACOBIAN,
    IMSL_MAX_STEP,
    IMSL_REL_FCN_TOL,
    IMSL_STEP_TOL,
    IMSL_XGUESS,
    IMSL_XSCALE,
    IMSL_NO_COL_LABELS,
    IMSL_NO_INTERCEPT,
    IMSL_NO_ROW_LABELS,
    IMSL_PIVOT,
    IMSL_PRINT_ALL,
    IMSL_PRINT_LOWER,
    IMSL_PRINT_LOWER_NO_DIAG,
    IMSL_PRINT_UPPER,
    IMSL_PRINT_UPPER_NO_DIAG,
    IMSL_Q,
    IMSL_Q_COL_DIM,
    IMSL_Q_USER,
    IMSL_RANDOM_SPLIT,
    IMSL_RANGE,
    IMSL_RANK,
    IMSL_RANKS,
    IMSL_RESIDUAL,
    IMSL_RESIDUAL_USER,
    IMSL_RETURN_COL_DIM,
    IMSL_RETURN_NUMBER,
    IMSL_RETURN_STRING,
    IMSL_RETURN_USER,
    IMSL_ROW_LABELS,
    IMSL_ROW_NUMBER,
    IMSL_ROW_NUMBER_ZERO,
    IMSL_SAVAGE_SCORES,
    IMSL_SET_ERROR_FILE,
    IMSL_SET_OUTPUT_FILE,
    IMSL_SET_PRINT,
    IMSL_SET_SIGNAL_TRAPPING,
    IMSL_SET_STOP,
    IMSL_SET_TRACEBACK,
    IMSL_SOLVE_ONLY,
    IMSL_SSQ_LOF,
    IMSL_SSQ_LOF_COL_DIM,
    IMSL_SSQ_LOF_USER,
    IMSL_SSQ_POLY,
    IMSL_SSQ_POLY_COL_DIM,
    IMSL_SSQ_POLY_USER,
    IMSL_SSQ_PURE_ERROR,
    IMSL_STAT_COL_DIM,
    IMSL_STDEV_CORRELATION_MATRIX,
    IMSL_TOLERANCE,
    IMSL_TRANSPOSE,
    IMSL_TUKEY_SCORES,
    IMSL_U,
    IMSL_U_COL_DIM,
    IMSL_U_USER,
    IMSL_V,
    IMSL_VAN_DER_WAERDEN_SCORES,
    IMSL_VARIANCE_COVARIANCE_MATRIX,
    IMSL_VECTORS,
    IMSL_VECTORS_USER,
    IMSL_V_COL_DIM,
    IMSL_V_USER,
    IMSL_WEIGHTS,
    IMSL_WRITE_FORMAT,
    IMSL_WRITE_TO_CONSOLE,
    IMSL_X_COL_DIM,
    IMSL_X_MEAN,
    IMSL_X_MEAN_USER,
    IMSL_X_VARIANCE,
    IMSL_X_VECTOR,
    IMSL_Y_VECTOR,

    // The options of page, then those of writeOptions. The C headers rely on this order.
    IMSL_SET_PAGE_WIDTH,
    IMSL_GET_PAGE_WIDTH,
    IMSL_SET_PAGE_LENGTH,
    IMSL_GET_PAGE_LENGTH,
    IMSL_SET_DEFAULTS,
    IMSL_SET_CENTERING,
    IMSL_GET_CENTERING,
    IMSL_SET_ROW_WRAP,
    IMSL_GET_ROW_WRAP,
    IMSL_SET_PAGING,
    IMSL_GET_PAGING,
    IMSL_SET_NAN_CHAR,
    IMSL_GET_NAN_CHAR,
    IMSL_SET_TITLE_PAGE,
    IMSL_GET_TITLE_PAGE,
    IMSL_SET_FORMAT,
    IMSL_GET_FORMAT;

    public static final Severity IMSL_NOTE = Severity.IMSLS_NOTE;
    public static final Severity IMSL_ALERT = Severity.IMSLS_ALERT;
    public static final Severity IMSL_WARNING = Severity.IMSLS_WARNING;
    public static final Severity IMSL_FATAL = Severity.IMSLS_FATAL;
    public static final Severity IMSL_TERMINAL = Severity.IMSLS_TERMINAL;
    public static final Severity IMSL_WARNING_IMMEDIATE = Severity.IMSLS_WARNING_IMMEDIATE;
    public static final Severity IMSL_FATAL_IMMEDIATE = Severity.IMSLS_FATAL_IMMEDIATE;

    public static final ImslsCode IMSL_NO_ERROR = ImslsCode.IMSLS_NO_ERROR;
    public static final ImslsCode IMSL_UNKNOWN_OPTION = ImslsCode.IMSLS_UNKNOWN_OPTION;
    public static final ImslsCode IMSL_OUT_OF_RANGE = ImslsCode.IMSLS_OUT_OF_RANGE;
    public static final ImslsCode IMSL_NULL_ARGUMENT = ImslsCode.IMSLS_NULL_ARGUMENT;
    public static final ImslsCode IMSL_OUT_OF_MEMORY = ImslsCode.IMSLS_OUT_OF_MEMORY;
    public static final ImslsCode IMSL_ILL_CONDITIONED = ImslsCode.IMSLS_ILL_CONDITIONED;
    public static final ImslsCode IMSL_SINGULAR_MATRIX = ImslsCode.IMSLS_SINGULAR_MATRIX;
    public static final ImslsCode IMSL_WRONG_TYPE = ImslsCode.IMSLS_WRONG_TYPE;
    public static final ImslsCode IMSL_ARRAY_TOO_SHORT = ImslsCode.IMSLS_ARRAY_TOO_SHORT;
    public static final ImslsCode IMSL_SIZE_OVERFLOW = ImslsCode.IMSLS_SIZE_OVERFLOW;
    public static final ImslsCode IMSL_NOT_FINITE = ImslsCode.IMSLS_NOT_FINITE;
    public static final ImslsCode IMSL_CONFLICTING_OPTIONS = ImslsCode.IMSLS_CONFLICTING_OPTIONS;
    public static final ImslsCode IMSL_BAD_FORMAT = ImslsCode.IMSLS_BAD_FORMAT;
    public static final ImslsCode IMSL_WRITE_FAILED = ImslsCode.IMSLS_WRITE_FAILED;
    public static final ImslsCode IMSL_OVERFLOW = ImslsCode.IMSLS_OVERFLOW;
    public static final ImslsCode IMSL_RANK_DEFICIENT = ImslsCode.IMSLS_RANK_DEFICIENT;
    public static final ImslsCode IMSL_ALL_OBSERVATIONS_MISSING = ImslsCode.IMSLS_ALL_OBSERVATIONS_MISSING;
    public static final ImslsCode IMSL_NONNEG_WEIGHT_REQUEST_2 = ImslsCode.IMSLS_NONNEG_WEIGHT_REQUEST_2;
    public static final ImslsCode IMSL_STEP_TOLERANCE = ImslsCode.IMSLS_STEP_TOLERANCE;
    public static final ImslsCode IMSL_LITTLE_FCN_CHANGE = ImslsCode.IMSLS_LITTLE_FCN_CHANGE;
    public static final ImslsCode IMSL_TOO_MANY_ITN = ImslsCode.IMSLS_TOO_MANY_ITN;
    public static final ImslsCode IMSL_TOO_MANY_FCN_EVAL = ImslsCode.IMSLS_TOO_MANY_FCN_EVAL;
    public static final ImslsCode IMSL_TOO_MANY_JACOBIAN_EVAL = ImslsCode.IMSLS_TOO_MANY_JACOBIAN_EVAL;
    public static final ImslsCode IMSL_UNBOUNDED = ImslsCode.IMSLS_UNBOUNDED;
    public static final ImslsCode IMSL_FALSE_CONVERGE = ImslsCode.IMSLS_FALSE_CONVERGE;
    public static final ImslsCode IMSL_CONSTANT_XVALUES = ImslsCode.IMSLS_CONSTANT_XVALUES;
    public static final ImslsCode IMSL_CONSTANT_YVALUES = ImslsCode.IMSLS_CONSTANT_YVALUES;
    public static final ImslsCode IMSL_FEW_DISTINCT_XVALUES = ImslsCode.IMSLS_FEW_DISTINCT_XVALUES;
    public static final ImslsCode IMSL_PERFECT_FIT = ImslsCode.IMSLS_PERFECT_FIT;
    public static final ImslsCode IMSL_ARG_LESS_THAN_ZERO = ImslsCode.IMSLS_ARG_LESS_THAN_ZERO;
    public static final ImslsCode IMSL_LESS_THAN_ZERO = ImslsCode.IMSLS_LESS_THAN_ZERO;
    public static final ImslsCode IMSL_GREATER_THAN_N = ImslsCode.IMSLS_GREATER_THAN_N;
    public static final ImslsCode IMSL_K_GREATER_THAN_N = ImslsCode.IMSLS_K_GREATER_THAN_N;
    public static final ImslsCode IMSL_LOT_SIZE_TOO_SMALL = ImslsCode.IMSLS_LOT_SIZE_TOO_SMALL;
    public static final ImslsCode IMSL_NONPOSITIVE_MATRIX = ImslsCode.IMSLS_NONPOSITIVE_MATRIX;
    public static final ImslsCode IMSL_SINGULAR_TRI_MATRIX = ImslsCode.IMSLS_SINGULAR_TRI_MATRIX;
    public static final ImslsCode IMSL_SLOWCONVERGENT_MATRIX = ImslsCode.IMSLS_SLOWCONVERGENT_MATRIX;
    public static final ImslsCode IMSL_SLOW_CONVERGENCE_SYM = ImslsCode.IMSLS_SLOW_CONVERGENCE_SYM;
    public static final ImslsCode IMSL_LOST_ORTHOGONALITY = ImslsCode.IMSLS_LOST_ORTHOGONALITY;
    public static final ImslsCode IMSL_ROW_OF_X_CONTAINED_NAN = ImslsCode.IMSLS_ROW_OF_X_CONTAINED_NAN;
    public static final ImslsCode IMSL_LESS_THAN_TWO_VALID_OBS = ImslsCode.IMSLS_LESS_THAN_TWO_VALID_OBS;
    public static final ImslsCode IMSL_CONSTANT_OBSERVATIONS = ImslsCode.IMSLS_CONSTANT_OBSERVATIONS;
    public static final ImslsCode IMSL_VARIANCE_UNDERFLOW = ImslsCode.IMSLS_VARIANCE_UNDERFLOW;
    public static final ImslsCode IMSL_ZERO_SUM_OF_WEIGHTS_2 = ImslsCode.IMSLS_ZERO_SUM_OF_WEIGHTS_2;
    public static final ImslsCode IMSL_INSUFFICIENT_DATA = ImslsCode.IMSLS_INSUFFICIENT_DATA;
    public static final ImslsCode IMSL_CONSTANT_VARIABLE = ImslsCode.IMSLS_CONSTANT_VARIABLE;
    public static final ImslsCode IMSL_INTEGER_OUT_OF_RANGE = IMSL_OUT_OF_RANGE;
    public static final ImslsCode IMSL_UNEXPECTED_NULL_POINTER = IMSL_NULL_ARGUMENT;
}
