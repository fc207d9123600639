/* Statport's stand-in for the header of NAG's chapter @CHAPTER@: each routine under its short and its long names. */
#ifndef STATPORT_NAG@CHAPTER@_H
#define STATPORT_NAG@CHAPTER@_H

#include "nag.h"

#ifdef __cplusplus
extern "C" {
#endif

@functions@

#ifdef __cplusplus
}
#endif

#endif
