/*
 * A NagError before and after a call. Programs compiled against the first release hold other values for three codes,
 * and go on getting those. The structure's mark tells which headers initialised it.
 */
#include "bridge.h"

#include <stddef.h>
#include <string.h>

_Static_assert(offsetof(NagError, errnum) == 528 && sizeof(NagError) == 544, "the layout in NagErrorStruct.java");

#define FIRST_RELEASE_MARK 0x4e61674661696c31L

/* Its address is null unless a file of the program was compiled with today's nag.h. */
extern int statport_has_nag_codes __attribute__((weak));

static int value_in_first_release(int code)
{
    switch (code) {
    case NE_BAD_PARAM:
        return 10;
    case NE_VALUE_AT_BOUNDARY_A:
        return 70;
    case NE_NO_LICENCE:
        return 88;
    default:
        return code;
    }
}

/*
 * Programs often pass a structure that they never initialised, whose handler is then a wild pointer. So without a mark
 * the handler counts only if the rest is zero, as in a static structure.
 */
void statport_prepare(NagError *fail)
{
    static const char blank[NAG_ERROR_BUF_LEN];
    NagError model;
    INIT_FAIL(model);
    if (!fail || fail->statport_mark == model.statport_mark || fail->statport_mark == FIRST_RELEASE_MARK) {
        return;
    }
    if (fail->statport_mark != 0 || memcmp(fail->message, blank, sizeof blank) != 0) {
        fail->handler = NULL;
    }
    fail->print = fail->print == Nag_TRUE;
    fail->statport_mark = &statport_has_nag_codes ? model.statport_mark : FIRST_RELEASE_MARK;
}

void statport_succeed(NagError *fail, const char *message)
{
    if (fail) {
        fail->code = NE_NOERROR;
        strcpy(fail->message, message);
        fail->errnum = 0;
    }
}

/* The handler is called here, after Java has returned, so that it may exit, jump or throw. */
void statport_handle(NagError *fail, char *name)
{
    if (!fail || fail->code == NE_NOERROR) {
        return;
    }
    if (fail->statport_mark == FIRST_RELEASE_MARK) {
        fail->code = value_in_first_release(fail->code);
    }
    if (fail->handler) {
        fail->handler(fail->message, fail->code, name);
    }
}
