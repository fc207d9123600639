/* Statport's stand-in for the header of NAG's chapter G04: each routine under its short and its long names. */
#ifndef STATPORT_NAGG04_H
#define STATPORT_NAGG04_H

#include "nag.h"

#ifdef __cplusplus
extern "C" {
#endif

@g04-functions@

/* Releases the arrays that g04cac allocated, and sets the pointers to NULL. */
void g04czc(double **table, double **tmean, double **e, Integer **imean, double **semean, double **bmean);
#define nag_anova_factorial_free g04czc

#ifdef __cplusplus
}
#endif

#endif
