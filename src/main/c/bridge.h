/* What the generated entry points call. Not installed. */
#ifndef STATPORT_BRIDGE_H
#define STATPORT_BRIDGE_H

#include <nag.h>
#include <stdarg.h>
#include <stdbool.h>

#pragma GCC visibility push(hidden)

/* Hands the addresses of a function's arguments to Java. */
void statport_call(int id, const void *arguments[], va_list *rest, void *result);

/* Tries a scalar routine, as ScalarRoutine.java describes. Returns false if statport_call must do it instead. */
bool statport_direct(int id, double a, double b, double c, double d, double e, double f, double *result);

/* Makes a NagError safe to use, even if it was never initialised. */
void statport_prepare(NagError *fail);

/* Records a clean call. */
void statport_succeed(NagError *fail, const char *message);

/* After an error, gives its code the value that the program knows, and calls the handler if there is one. */
void statport_handle(NagError *fail, char *name);

#pragma GCC visibility pop

#endif
