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

/* Releases anything that a routine allocated, as free does. */
void imsl_free(void *data);

@math-functions@

#ifdef __cplusplus
}
#endif

#endif
