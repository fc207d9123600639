/* Statport's stand-in for the header of NAG's chapter G02: each routine under its short and its long names. */
#ifndef STATPORT_NAGG02_H
#define STATPORT_NAGG02_H

#include "nag.h"

#ifdef __cplusplus
extern "C" {
#endif

@g02-functions@

#ifdef __cplusplus
}
#endif

#endif
