/* Statport's stand-in for the header of NAG's chapter G04: each routine under its short and its long names. */
#ifndef STATPORT_NAGG04_H
#define STATPORT_NAGG04_H

#include "nag.h"

#ifdef __cplusplus
extern "C" {
#endif

@g04-functions@

#ifdef __cplusplus
}
#endif

#endif
