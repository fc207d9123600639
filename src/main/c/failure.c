/* Says why the library cannot go on. */
#include "host.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

void give_up(const char *format, ...)
{
    static atomic_bool exiting;
    /* An exit handler may call the library, and fail in its turn. */
    if (atomic_exchange(&exiting, true)) {
        fflush(NULL);
        _exit(EXIT_FAILURE);
    }
    /* Not fprintf, which takes kilobytes of what may be a small stack when the stream is unbuffered. */
    static char message[8192];
    va_list values;
    va_start(values, format);
    vsnprintf(message, sizeof message, format, values);
    va_end(values);
    fflush(stdout);
    fputs("statport: ", stderr);
    fputs(message, stderr);
    fputs("\n", stderr);
    exit(EXIT_FAILURE);
}

char *formatted(const char *format, ...)
{
    char *text;
    va_list values;
    va_start(values, format);
    int length = vasprintf(&text, format, values);
    va_end(values);
    if (length < 0) {
        give_up("there is no memory left to start the JVM.%s", limits_in_force());
    }
    return text;
}

const char *limits_in_force(void)
{
    static const struct {
        int resource;
        const char *name, *unit;
        rlim_t scale, ample;
    } limits[] = {
        {RLIMIT_AS, "The address space (ulimit -v)", " MiB", MIB, RLIM_INFINITY},
        {RLIMIT_DATA, "The data segment (ulimit -d)", " MiB", MIB, RLIM_INFINITY},
        {RLIMIT_NPROC, "The number of threads and processes (ulimit -u)", "", 1, 4097},
        {RLIMIT_NOFILE, "The number of open files (ulimit -n)", "", 1, 256},
    };
    static char text[512];
    int length = 0;
    for (size_t k = 0; k < COUNT(limits); k++) {
        struct rlimit limit;
        if (getrlimit(limits[k].resource, &limit) == 0 && limit.rlim_cur < limits[k].ample) {
            length += snprintf(text + length, sizeof text - length, " %s is limited to %lu%s.", limits[k].name,
                               (unsigned long) (limit.rlim_cur / limits[k].scale), limits[k].unit);
        }
    }
    return text;
}
