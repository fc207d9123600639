/* Statport's stand-in for the header of the IMSL C Stat Library. The Javadoc of Imsls describes each routine. */
#ifndef STATPORT_IMSLS_H
#define STATPORT_IMSLS_H

#include <stdio.h>
#include <stdlib.h>

#ifdef __cplusplus
extern "C" {
#endif

@imsl-enums@

/* A fit. These fields are for reading, and only the pointer may be copied. One free releases all of it. */
typedef struct {
    int n_observations, n_cases_missing, n_dependent, n_parameters, intercept, rank;
    float df_error;
    float *beta_hat;
} Imsls_f_regression;

typedef struct {
    int n_observations, n_cases_missing, n_dependent, n_parameters, intercept, rank;
    double df_error;
    double *beta_hat;
} Imsls_d_regression;

/* A fitted polynomial. It has no public fields. */
typedef struct Imsls_f_poly_regression Imsls_f_poly_regression;
typedef struct Imsls_d_poly_regression Imsls_d_poly_regression;

typedef void (*Imsls_error_print_proc)(Imsls_error type, long code, char *function_name, char *message);

/*
 * The model of nonlinear_regression, and a row of its Jacobian. After a _W_DATA tag come such a function with one more
 * argument, void *data, and then the data.
 */
typedef float (*Imsls_f_nonlinear_fcn)(int n_independent, float xi[], int n_parameters, float theta[]);
typedef double (*Imsls_d_nonlinear_fcn)(int n_independent, double xi[], int n_parameters, double theta[]);
typedef void (*Imsls_f_nonlinear_jacobian)(int n_independent, float xi[], int n_parameters, float theta[],
                                           float fjac[]);
typedef void (*Imsls_d_nonlinear_jacobian)(int n_independent, double xi[], int n_parameters, double theta[],
                                           double fjac[]);

/* Releases anything that a routine allocated, as free does. */
void imsls_free(void *data);

@imsl-functions@

#ifdef __cplusplus
}
#endif

#endif
