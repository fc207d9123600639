/* Statport's stand-in for the header of the IMSL C Math Library. The Javadoc of Imsl describes each routine. */
#ifndef STATPORT_IMSL_H
#define STATPORT_IMSL_H

#include <stdio.h>
#include <stdlib.h>

#ifdef __cplusplus
extern "C" {
#endif

@math-enums@

/* The vendor's names for two of those codes. */
#define IMSL_INTEGER_OUT_OF_RANGE IMSL_OUT_OF_RANGE
#define IMSL_UNEXPECTED_NULL_POINTER IMSL_NULL_ARGUMENT

/* Never given; they are here so that a program that tests for them compiles. */
#define IMSL_OPTIONAL_ARG_NULL_1 104
#define IMSL_OUT_OF_MEMORY_2 202
#define IMSL_NEGATIVE_ORDER 1010

typedef void (*Imsl_error_print_proc)(Imsl_error type, long code, char *function_name, char *message);

/*
 * The functions of nonlin_least_squares, and their Jacobian. After a _W_DATA tag come such a function with one more
 * argument, void *data, and then the data.
 */
typedef void (*Imsl_f_least_squares_fcn)(int m, int n, float x[], float f[]);
typedef void (*Imsl_d_least_squares_fcn)(int m, int n, double x[], double f[]);
typedef void (*Imsl_f_least_squares_jacobian)(int m, int n, float x[], float fjac[], int fjac_col_dim);
typedef void (*Imsl_d_least_squares_jacobian)(int m, int n, double x[], double fjac[], int fjac_col_dim);

/* Releases anything that a routine allocated, as free does. */
void imsl_free(void *data);

@math-functions@

#ifdef __cplusplus
}
#endif

#endif
