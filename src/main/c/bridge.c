/* Passes calls to Java. The few functions that need no Java are here too. */
#include "bridge.h"
#include "host.h"

#include <errno.h>
#include <imsl.h>
#include <imsls.h>
#include <math.h>
#include <stddef.h>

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

struct direct_call {
    jvalue arguments[7];
    double result;
};

static void evaluate(void *data)
{
    static _Atomic(jmethodID) method;
    struct direct_call *call = data;
    if (!method) {
        method = (*java)->GetStaticMethodID(java, bridge_class, "direct", "(IDDDDDD)D");
    }
    call->result = (*java)->CallStaticDoubleMethodA(java, bridge_class, method, call->arguments);
    if ((*java)->ExceptionCheck(java)) {
        (*java)->ExceptionClear(java);
        call->result = NAN;
    }
}

bool statport_direct(int id, double a, double b, double c, double d, double e, double f, double *result)
{
    int saved_errno = errno;
    struct direct_call call = {{{.i = id}, {.d = a}, {.d = b}, {.d = c}, {.d = d}, {.d = e}, {.d = f}}, 0};
    faults_known_open = faults_were_just_ready();
    run_in_java(evaluate, &call);
    faults_known_open = false;
    errno = saved_errno;
    *result = call.result;
    return !isnan(call.result);
}

void imsl_free(void *data)
{
    free(data);
}

void imsls_free(void *data)
{
    free(data);
}

Pointer x04bbc(size_t size)
{
    return malloc(MAX(size, 1));
}

Pointer x04bcc(Pointer block, size_t size)
{
    return realloc(block, MAX(size, 1));
}

void x04bdc(Pointer *block)
{
    if (block) {
        NAG_FREE(*block);
    }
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
