/* What the generated entry points and the two halves of the bridge share. Not installed. */
#ifndef STATPORT_BRIDGE_H
#define STATPORT_BRIDGE_H

#include <nag.h>
#include <stdarg.h>

#pragma GCC visibility push(hidden)

/* Returns nonzero if the program must stop. */
typedef int (*statport_dispatcher)(int id, const void *arguments[], va_list *rest, void *result);

/* Starts the JVM if need be and attaches this thread to it. Ends the program, with a message, if it cannot. */
statport_dispatcher statport_enter(const void *services);

/* Hands the addresses of a function's arguments to Java. */
void statport_call(int id, const void *arguments[], va_list *rest, void *result);

/* Calls a NAG error handler, if there is one and an error. */
void statport_handle(NagError *fail, char *name);

#pragma GCC visibility pop

#endif
