/* Statport's stand-in for the main header of the NAG Library. The Javadoc of its chapter describes each routine. */
#ifndef STATPORT_NAG_H
#define STATPORT_NAG_H

#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef long Integer;
#define NAG_IFMT "ld"
#define NAG_UFMT "lu"
#define NAG_CALL

typedef Integer Nag_FileID;
#define NAG_FILE_LEN 512

typedef int Nag_Boolean;
enum { Nag_FALSE = 0, Nag_TRUE = 1 };

@nag-enums@

/* The caller's own data, handed on to a callback. */
typedef void *Pointer;
typedef void *Nag_Pointer;
typedef struct {
    double *user;
    Integer *iuser;
    Pointer p;
    Integer flag;
} Nag_Comm;
#define NAGCOMM_NULL ((Nag_Comm *) 0)

typedef struct {
    Pointer p;
} Nag_User;
#define NAGUSER_DEFAULT ((Nag_User *) 0)

typedef Integer (*Nag_Compare)(const Pointer a, const Pointer b);
typedef void (*Nag_StepwiseMonitor)(Nag_FullStepwise flag, Integer var, double val, Nag_Comm *comm);
#define NULLFN 0
#define NULLDFN 0

#define NAG_ERROR_BUF_LEN 512

typedef struct {
    int code;
    Nag_Boolean print;
    char message[NAG_ERROR_BUF_LEN];
    void (*handler)(char *message, int code, char *name);
    Integer errnum;
    long statport_mark; /* tells that it was initialised, and with which values of the codes */
} NagError;

#define NAGERR_DEFAULT ((NagError *) 0)
#define INIT_FAIL(fail) \
    ((fail).code = NE_NOERROR, (fail).print = Nag_FALSE, (fail).handler = 0, (fail).errnum = 0, \
     (void) ((fail).statport_mark = 0x4e61674661696c32L))
#define SET_FAIL(fail) (INIT_FAIL(fail), (void) ((fail).print = Nag_TRUE))

/* Shows the library that the program has this header's values of the codes, where a structure has no mark. */
#if defined __GNUC__ && !defined STATPORT_LIBRARY
extern int statport_has_nag_codes;
__attribute__((__weak__, __visibility__("default"))) int statport_has_nag_codes = 1;
#endif

#ifdef __cplusplus
}
#endif

/* The spellings of older programs. */
typedef Nag_Boolean Boolean;
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#define Vprintf (void) printf
#define Vfprintf (void) fprintf
#define Vsprintf (void) sprintf
#define Vscanf (void) scanf
#define Vfscanf (void) fscanf
#define Vstrcpy (void) strcpy
#ifndef MAX
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#endif
#ifndef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#endif
#ifndef ABS
#define ABS(x) ((x) < 0 ? -(x) : (x))
#endif
#ifndef SIGN
#define SIGN(x, y) ((y) > 0 ? ABS(x) : -ABS(x))
#endif
/* Built-in functions, since math.h would take names such as y1 and gamma from the program. */
#ifndef FABS
#define FABS(x) __builtin_fabs(x)
#endif
#ifndef DROUND
#define DROUND(x) __builtin_floor((x) + 0.5)
#endif
#ifndef ROUND
#define ROUND(x) ((Integer) __builtin_floor((x) + 0.5))
#endif

/* Recent programs include this header alone. */
#include "nag_stdlib.h"
#include "nagx01.h"
#include "nagx02.h"
@nag-chapters@

#endif
