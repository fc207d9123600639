/* Statport's stand-in for NAG's memory macros. */
#ifndef STATPORT_NAG_STDLIB_H
#define STATPORT_NAG_STDLIB_H

#include <stddef.h>
#include <stdlib.h>

#include "nagx04.h"

/* One spare byte, so that a count of 0 does not look like a failure. */
#define NAG_ALLOC(count, type) ((type *) malloc((size_t) (count) * sizeof(type) + 1))
#define NAG_REALLOC(pointer, count, type) ((type *) realloc(pointer, (size_t) (count) * sizeof(type) + 1))
#define NAG_FREE(pointer) (free((void *) (pointer)), (void) ((pointer) = 0))

#endif
