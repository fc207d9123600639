/* Passes calls to Java. The few functions that need no Java are here too. */
#include "bridge.h"
#include "host.h"

#include <errno.h>
#include <imsls.h>
#include <stddef.h>

_Static_assert(offsetof(NagError, handler) == 520 && sizeof(NagError) == 544, "the layout in NagErrorStruct.java");
_Static_assert(offsetof(Imsls_f_regression, beta_hat) == 32 && sizeof(Imsls_d_regression) == 40,
               "the layout in Handles.java");

struct call {
    int id;
    const void **arguments;
    va_list *rest;
    void *result;
    bool stop;
};

static void dispatch(void *data)
{
    static _Atomic(jmethodID) method;
    struct call *call = data;
    if (!method) {
        method = (*java)->GetStaticMethodID(java, bridge_class, "dispatch", "(IJJJ)Z");
    }
    call->stop = (*java)->CallStaticBooleanMethod(java, bridge_class, method, call->id, (jlong) call->arguments,
                                                  (jlong) call->rest, (jlong) call->result);
    if ((*java)->ExceptionCheck(java)) {
        (*java)->ExceptionDescribe(java);
        call->stop = true;
    }
}

void statport_call(int id, const void *arguments[], va_list *rest, void *result)
{
    int saved_errno = errno;
    struct call call = {id, arguments, rest, result, false};
    reclaim_faults();
    run_in_java(dispatch, &call);
    if (call.stop) {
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
