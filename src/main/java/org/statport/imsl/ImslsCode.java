package org.statport.imsl;

/**
 * The errors that {@link Imsls#errorCode} reports, and C Math's {@code errorCode} too. The names of the terminal errors
 * are Statport's own.
 */
public enum ImslsCode {
    /** The last call was clean. */
    IMSLS_NO_ERROR,
    /** Terminal: an argument is null. */
    IMSLS_NULL_ARGUMENT,
    /** Terminal: a tag is followed by too few values or by one of the wrong type. */
    IMSLS_WRONG_TYPE,
    /** Terminal: an array is too short, or its rows differ in length. */
    IMSLS_ARRAY_TOO_SHORT,
    /** Terminal: a size does not fit in an int. */
    IMSLS_SIZE_OVERFLOW,
    /** Terminal: the heap is too small for the sizes given. */
    IMSLS_OUT_OF_MEMORY,
    /** Terminal: a value is outside its range. */
    IMSLS_OUT_OF_RANGE,
    /** Terminal: a value is infinite, or NaN where none may be missing. */
    IMSLS_NOT_FINITE,
    /** Terminal: an option is not a tag of this routine. */
    IMSLS_UNKNOWN_OPTION,
    /** Terminal: a tag is repeated, excludes another, or lacks one that it needs. */
    IMSLS_CONFLICTING_OPTIONS,
    /** Terminal: a print format is malformed. */
    IMSLS_BAD_FORMAT,
    /** Fatal: the output file cannot be written. */
    IMSLS_WRITE_FAILED,
    /** Warning: some columns depend on earlier ones. In a linear fit their coefficients are 0. */
    IMSLS_RANK_DEFICIENT,
    /** Note: other coefficients have the same least sum of absolute errors. */
    IMSLS_SOLUTION_NOT_UNIQUE,
    /** Warning: the search for the least norm ended before it was sure of the minimum. */
    IMSLS_NORM_NOT_CONVERGED,
    /** Fatal: a later block came without a first one. */
    IMSLS_BAD_IDO_6,
    /** Fatal: a new analysis began before the last block of the one before. */
    IMSLS_BAD_IDO_7,
    /** Fatal: the rows to delete cannot have been in the fit. */
    IMSLS_ROWS_NOT_IN_FIT,
    /** Fatal: every row is missing or has no weight. */
    IMSLS_ALL_OBSERVATIONS_MISSING,
    /** Fatal: a weight is negative. */
    IMSLS_NONNEG_WEIGHT_REQUEST_2,
    /** Fatal: a frequency is negative. */
    IMSLS_NONNEG_FREQUENCY_REQUEST_2,
    /** Warning: a row lies outside the row space of the fitted data. */
    IMSLS_NONESTIMABLE,
    /** Warning: a leverage above 1 was set to 1. */
    IMSLS_LEVERAGE_GT_1,
    /** Warning: a negative deleted mean square was set to 0. */
    IMSLS_DEL_MSE_LT_0,
    /** Note: the point of a chi-squared or gamma distribution function is negative. */
    IMSLS_ARG_LESS_THAN_ZERO,
    /** Note: a count is negative, so its distribution function is 0. */
    IMSLS_LESS_THAN_ZERO,
    /** Note: the successes exceed the trials, so the distribution function is 1. */
    IMSLS_GREATER_THAN_N,
    /** Note: the marked items exceed the sample, so the distribution function is 1. */
    IMSLS_K_GREATER_THAN_N,
    /** Fatal: a lot is smaller than its sample or its marked items. */
    IMSLS_LOT_SIZE_TOO_SMALL,
    /** Warning: a result is too large for its type, and is infinite. */
    IMSLS_OVERFLOW,
    /** Never given; it is here so that a port that tests for it compiles. */
    IMSLS_NO_CONV_200_TS_TERMS,
    /** Never given; it is here so that a port that tests for it compiles. */
    IMSLS_NO_CONV_200_CF_TERMS,
    /** Never given; it is here so that a port that tests for it compiles. */
    IMSLS_X_IS_TOO_CLOSE_TO_NEG_1,
    /** Warning: a row of the hypothesis lies outside the row space of the fitted data. */
    IMSLS_HYP_NOT_TESTABLE,
    /** Warning: the rows of the hypothesis contradict each other. */
    IMSLS_HYP_NOT_CONSISTENT,
    /** Warning: the error cross-products are singular, so only Pillai's trace exists. */
    IMSLS_SINGULAR_1,
    /** Warning: rows that hold NaN were left out. */
    IMSLS_ROW_OF_X_CONTAINED_NAN,
    /** Warning: values that are NaN were left out. */
    IMSLS_VAR_IN_X_CONTAINED_NAN,
    /** Warning: a sample is constant, so what divides by its variance is undefined. */
    IMSLS_CONSTANT_OBSERVATIONS,
    /** Warning: a sample is too small to have a variance. */
    IMSLS_LESS_THAN_TWO_VALID_OBS,
    /** Warning: a variance is too small for its type. */
    IMSLS_VARIANCE_UNDERFLOW,
    /** Warning: a variable does not vary, so it has no correlations. */
    IMSLS_CONSTANT_VARIABLE,
    /** Warning: there are too few values for a covariance or a test. */
    IMSLS_INSUFFICIENT_DATA,
    /** Warning: the values of a variable have no weight. */
    IMSLS_ZERO_SUM_OF_WEIGHTS_2,
    /** Warning: the rows that have a pair of variables have no weight. */
    IMSLS_ZERO_SUM_OF_WEIGHTS_3,
    /** Warning: fewer than two rows have a pair of variables. */
    IMSLS_TOO_FEW_VALID_OBS_CORREL,
    /** Fatal: a test needs degrees of freedom for error. */
    IMSLS_NO_STAT_1,
    /** Fatal: the hypothesis and error cross-products together are singular. */
    IMSLS_NO_STAT_2,
    /** Warning: a matrix is so near to singular that the solution may have no correct digit. */
    IMSLS_ILL_CONDITIONED,
    /** Fatal: a matrix is singular. */
    IMSLS_SINGULAR_MATRIX,
    /** Fatal: a matrix is not positive definite. */
    IMSLS_NONPOSITIVE_MATRIX,
    /** Fatal: a triangle that the caller gave has a zero on the diagonal of its basis. */
    IMSLS_SINGULAR_TRI_MATRIX,
    /** Never given; it is here so that a port that tests for it compiles. */
    IMSLS_SLOWCONVERGENT_MATRIX,
    /** Never given; it is here so that a port that tests for it compiles. */
    IMSLS_SLOW_CONVERGENCE_SYM,
    /** Never given; it is here so that a port that tests for it compiles. */
    IMSLS_LOST_ORTHOGONALITY,
    /** Warning: no shorter step raises the likelihood, though it is not level. */
    IMSLS_TOO_MANY_HALVINGS,
    /** Warning: a fit has not converged in the iterations allowed. */
    IMSLS_TOO_MANY_ITERATIONS,
    /** Fatal: there are fewer initial estimates than coefficients. */
    IMSLS_TOO_FEW_COEF,
    /** Fatal: the class variables have more values than {@code MAX_CLASS}. */
    IMSLS_MAX_CLASS_TOO_SMALL,
    /** Fatal: a class variable has one value. */
    IMSLS_INVALID_DATA_8,
    /** Fatal: every row has an infinite linear predictor. */
    IMSLS_NMAX_EXCEEDED,
    /** Warning: dependent candidates were left out of the selection. */
    IMSLS_VARIABLES_DELETED,
    /** Fatal: no candidate varies. */
    IMSLS_NO_VARIABLES,
    /** Warning: dependent variables did not enter the starting model. */
    IMSLS_LINEAR_DEPENDENCE_1,
    /** Fatal: a stepwise regression ended and no variable had ever entered. */
    IMSLS_NO_VARIABLES_ENTERED,
    /** Note: a nonlinear fit ended because its step was within the tolerance. */
    IMSLS_STEP_TOLERANCE,
    /** Warning: the sum of squares has all but stopped falling, at a point that may or may not be a minimum. */
    IMSLS_LITTLE_FCN_CHANGE,
    /** Warning: the limit on iterations was reached. */
    IMSLS_TOO_MANY_ITN,
    /** Fatal in C Stat, a warning in C Math: the limit on evaluations of the sum of squares was reached. */
    IMSLS_TOO_MANY_FCN_EVAL,
    /** Warning: the limit on evaluations of the Jacobian was reached. */
    IMSLS_TOO_MANY_JACOBIAN_EVAL,
    /** Warning: the parameters of a nonlinear fit keep growing. */
    IMSLS_UNBOUNDED,
    /** Warning: no step lowers the sum of squares, at a point that is no minimum. */
    IMSLS_FALSE_CONVERGENCE,
    /** Fatal: the same in C Math. */
    IMSLS_FALSE_CONVERGE,
    /** Warning: y is constant, so the polynomial is too. */
    IMSLS_CONSTANT_YVALUES,
    /** Warning: x has too few distinct values for the degree. */
    IMSLS_FEW_DISTINCT_XVALUES,
    /** Warning: a lower degree fits exactly. */
    IMSLS_PERFECT_FIT,
    /** Fatal: x is constant. */
    IMSLS_CONSTANT_XVALUES,
    /** Fatal: a weight for a polynomial prediction is negative. */
    IMSLS_NEG_WEIGHT,
    /** Warning: the deleted rows held nearly all of a variable's variation, so few digits are left. */
    IMSLS_DELETION_INACCURATE,
    /** Fatal: the search for the best subsets needs more work than {@code statport.searchLimit} allows. */
    IMSLS_SEARCH_TOO_LONG
}
