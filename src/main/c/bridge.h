/* What the generated entry points call. Not installed. */
#ifndef STATPORT_BRIDGE_H
#define STATPORT_BRIDGE_H

#include <nag.h>
#include <stdarg.h>

#pragma GCC visibility push(hidden)

/* Hands the addresses of a function's arguments to Java. */
void statport_call(int id, const void *arguments[], va_list *rest, void *result);

/* Calls a NAG error handler, if there is one and an error. */
void statport_handle(NagError *fail, char *name);

#pragma GCC visibility pop

#endif
