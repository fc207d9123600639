/* The scalar routines, by the direct path and, where they have something to report, by the ordinary one. */
#define _GNU_SOURCE
#include "scenes.h"

#include <errno.h>
#include <fenv.h>
#include <nagg01.h>
#include <nags.h>
#include <nagx01.h>
#include <nagx02.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>

static int near(double ours, double expected)
{
    return fabs(ours - expected) <= 1e-12 * fabs(expected);
}

/* The expected values are libm's, or exact. */
static void imsl(void)
{
    for (double z = -30; z < 8; z += 0.37) {
        assert(near(imsls_d_normal_cdf(z), erfc(-z / sqrt(2)) / 2));
    }
    assert(imsls_f_gamma(0.5f) == (float) sqrt(M_PI) && near(imsls_d_log_gamma(-2.5), lgamma(-2.5)));
    assert(near(imsls_d_F_cdf(3, 2, 4), 0.84) && near(imsls_d_hypergeometric_pdf(1, 2, 5, 10), 5.0 / 9));
    assert(imsls_f_binomial_coefficient(9, 5) == 126 && near(imsls_d_non_central_t_cdf(1, 1, 0), 0.75));

    assert(imsls_d_binomial_cdf(6, 5, 0.5) == 1 && imsls_error_code() == IMSLS_GREATER_THAN_N);
    assert(imsls_error_type() == IMSLS_NOTE);
    assert(imsls_d_erf(0) == 0 && imsls_error_code() == IMSLS_NO_ERROR);
    imsls_error_options(IMSLS_SET_PRINT, IMSLS_TERMINAL, 0, IMSLS_SET_STOP, IMSLS_TERMINAL, 0, IMSLS_SET_PRINT,
                        IMSLS_WARNING, 0, 0);
    assert(isnan(imsls_f_t_cdf(1, 0.5f)) && imsls_error_code() == IMSLS_OUT_OF_RANGE);
    assert(isinf(imsls_f_gamma(40)) && imsls_error_code() == IMSLS_OVERFLOW);
}

static int handled;

static void handle(char *message, int code, char *name)
{
    handled = code == NE_REAL_ARG_LT && !strcmp(name, "g01ebc") && strstr(message, "df is 0.5");
}

static void nag(void)
{
    double below = -1, above = -1, at = -1;
    NagError fail;
    memset(&fail, 0x5a, sizeof fail);
    assert(near(g01ebc(Nag_UpperTail, 1, 1, &fail), 0.25) && fail.code == NE_NOERROR && !fail.handler);
    fail.handler = handle;
    assert(nag_prob_students_t(Nag_LowerTail, 1, 0.5, &fail) == 0 && handled);
    assert(near(nag_stat_prob_students_t(Nag_TwoTailConfid, 1, 1, &fail), 0.5) && fail.code == NE_NOERROR);
    assert(!strcmp(fail.message, "NE_NOERROR:\n  No error") && fail.errnum == 0);

    INIT_FAIL(fail);
    assert(g01eac(Nag_Central, 1, &fail) == 0 && fail.code == NE_BAD_PARAM);
    assert(g01eac((Nag_TailProbability) 7, 1, &fail) == 0 && fail.code == NE_BAD_PARAM);
    g01bjc(4, 0.5, 5, &below, &above, &at, &fail);
    assert(fail.code == NE_2_INT_ARG_GT && below == -1);
    g01bjc((1L << 32) + 4, 1e-9, 2, &below, &above, &at, &fail);
    assert(fail.code == NE_BAD_PARAM);
    g01bjc(4, 0.5, 2, &below, NULL, &at, &fail);
    assert(fail.code == NE_BAD_PARAM && below == -1);
    nag_binomial_dist(4, 0.5, 2, &below, &above, &at, &fail);
    assert(fail.code == NE_NOERROR && near(below, 11.0 / 16) && near(above, 5.0 / 16) && near(at, 6.0 / 16));
    assert(near(g01gdc(3, 2, 4, 0, 5e-6, 50, NAGERR_DEFAULT), 0.84));
    g01epc(10, 2, 0.9238, &below, &above, NAGERR_DEFAULT);
    assert(fabs(below - 0.0610) < 5e-5 && fabs(above - 0.0060) < 5e-5);
    assert(near(s15adc(3), erfc(3)) && isnan(nag_erf(NAN)) && s14aac(5, NAGERR_DEFAULT) == 24);

    assert(nag_pi == M_PI && nag_machine_precision == DBL_EPSILON / 2 && x02ajc() == X02AJC);
    assert(nag_real_safe_small_number == nextafter(DBL_MIN, 1) && X02BKC == DBL_MIN_EXP);
}

static void settings(void)
{
    double nearest = imsls_d_normal_cdf(1.1);
    float single = imsls_f_normal_cdf(1.1f);
    for (int k = 0; k < 2; k++) {
        fesetround(k ? FE_UPWARD : FE_DOWNWARD);
        feclearexcept(FE_ALL_EXCEPT);
        feenableexcept(FE_ALL_EXCEPT);
        errno = EDOM;
        assert(imsls_d_normal_cdf(1.1) == nearest && imsls_f_normal_cdf(1.1f) == single);
        assert(errno == EDOM && !fetestexcept(FE_ALL_EXCEPT) && fegetround() != FE_TONEAREST);
    }
}

static atomic_int finished;

static void *make_garbage(void *unused)
{
    for (int round = 0; round < 6; round++) {
        fit_many_rows();
    }
    finished = 1;
    return unused;
}

/* A collection stops compiled loops by a fault, which would be fatal if a change of the mask went unnoticed. */
static void masks(void)
{
    pthread_t collector;
    sigset_t all, now;
    sigfillset(&all);
    double expected = imsls_d_non_central_chi_sq(1e5, 3, 1e5);
    pthread_create(&collector, NULL, make_garbage, NULL);
    for (int round = 0; !finished; round++) {
        int blocking = round % 8 != 0;
        (round % 16 < 8 ? sigprocmask : pthread_sigmask)(blocking ? SIG_BLOCK : SIG_UNBLOCK, &all, NULL);
        assert(imsls_d_non_central_chi_sq(1e5, 3, 1e5) == expected);
        pthread_sigmask(SIG_BLOCK, NULL, &now);
        assert(sigismember(&now, SIGSEGV) == blocking);
    }
    pthread_join(collector, NULL);
}

static void stop(void)
{
    imsls_d_normal_cdf(0);
    imsls_d_normal_inverse_cdf(1);
    assert(0);
}

PLAY(SCENE(imsl), SCENE(nag), SCENE(settings), SCENE(masks), SCENE(stop))
