/* Passes calls to Java, and gives it what only C can do: walk a va_list and write to a FILE. */
#include "bridge.h"

#include <errno.h>
#include <imsls.h>
#include <stddef.h>

_Static_assert(offsetof(NagError, handler) == 520 && sizeof(NagError) == 544, "the layout in NagErrorStruct.java");
_Static_assert(offsetof(Imsls_f_regression, beta_hat) == 32 && sizeof(Imsls_d_regression) == 40,
               "the layout in Handles.java");

enum promoted { PROMOTED_INT, PROMOTED_DOUBLE, PROMOTED_POINTER };

static void *next_argument(va_list *rest, enum promoted type)
{
    static _Thread_local union { int integer; double real; void *pointer; } copy;
    switch (type) {
    case PROMOTED_INT: copy.integer = va_arg(*rest, int); break;
    case PROMOTED_DOUBLE: copy.real = va_arg(*rest, double); break;
    case PROMOTED_POINTER: copy.pointer = va_arg(*rest, void *); break;
    }
    return &copy;
}

static int write_file(FILE *file, const char *bytes, size_t count)
{
    /* Where both streams go to one pipe, a message must not overtake what was printed before it. */
    if (file == stderr) {
        fflush(stdout);
    }
    return fwrite(bytes, 1, count, file) == count;
}

/* CRuntime.java reads these in order. */
static struct {
    void *(*next_argument)(va_list *, enum promoted);
    int (*write_file)(FILE *, const char *, size_t);
    FILE *standard_output;
    FILE *standard_error;
} services = {next_argument, write_file, NULL, NULL};

__attribute__((constructor(101))) static void note_streams(void)
{
    services.standard_output = stdout;
    services.standard_error = stderr;
}

void statport_call(int id, const void *arguments[], va_list *rest, void *result)
{
    int saved_errno = errno;
    if (statport_enter(&services)(id, arguments, rest, result)) {
        exit(EXIT_FAILURE);
    }
    errno = saved_errno;
}

void statport_handle(NagError *fail, char *name)
{
    if (fail && fail->code != NE_NOERROR && fail->handler) {
        fail->handler(fail->message, fail->code, name);
    }
}

void imsls_free(void *data)
{
    free(data);
}

void g04czc(double **table, double **tmean, double **e, Integer **imean, double **semean, double **bmean)
{
    NAG_FREE(*table);
    NAG_FREE(*tmean);
    NAG_FREE(*e);
    NAG_FREE(*imean);
    NAG_FREE(*semean);
    NAG_FREE(*bmean);
}
