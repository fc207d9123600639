/* Statport's stand-in for the header through which NAG's programs reach C's string functions. */
#include "nag.h"

#include <string.h>
