/* A stand-in for a vendor's library, with a handle and a seed of its own kind, and with planted faults. */
#include "imsls.h"
#include "nag.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

static long state = 1;

long imsls_error_code(void)
{
    return 0;
}

/* A straight line only. */
double *imsls_d_regression(int n, int k, double x[], double y[], ...)
{
    double sx = 0, sy = 0, sxx = 0, sxy = 0, *b = malloc(2 * sizeof *b);
    for (int i = 0; i < n; i++) {
        sx += x[i * k], sy += y[i], sxx += x[i * k] * x[i * k], sxy += x[i * k] * y[i];
    }
    b[1] = (n * sxy - sx * sy) / (n * sxx - sx * sx);
    b[0] = (sy - b[1] * sx) / n;
    va_list rest;
    va_start(rest, y);
    if (va_arg(rest, int) == IMSLS_REGRESSION_INFO) {
        *va_arg(rest, double **) = b;
    }
    va_end(rest);
    return b;
}

double *imsls_d_regression_prediction(double *fit, int n, double x[], ...)
{
    double *y = malloc(n * sizeof *y);
    for (int i = 0; i < n; i++) {
        y[i] = fit[0] + fit[1] * x[i];
    }
    return y;
}

/* A seed that was handed out means the same only if it comes back negative. */
int imsls_random_seed_get(void)
{
    return -(int) (state ^ 1);
}

void imsls_random_seed_set(int seed)
{
    state = seed < 0 ? -seed ^ 1 : seed == 123457 ? seed : 1;
}

double *imsls_d_random_uniform(int n, ...)
{
    double *u = malloc(n * sizeof *u);
    for (int i = 0; i < n; i++) {
        state = state * 16807 % 2147483647;
        u[i] = state / 2147483647.0;
    }
    return u;
}

/* A wrong digit, a crash, an exit and a hang. */
double imsls_d_normal_cdf(double x)
{
    if (x == 2) {
        *(volatile int *) 8 = 0;
    }
    if (x == 3) {
        exit(0);
    }
    while (x == 4) {
        pause();
    }
    return erfc(-x / sqrt(2)) / 2 + (x == 1 ? 1e-8 : 0);
}

/* Under its long name, and with another error code. */
void nag_anova_dummyvars(Nag_DummyType type, Integer n, Integer levels, const Integer factor[], double x[], Integer tdx,
                         const double v[], double num_reps[], NagError *fail)
{
    for (Integer i = 0; i < n; i++) {
        if (type != Nag_AllLevels || v || factor[i] < 1 || factor[i] > levels) {
            fail->code = NE_OF_THEIR_OWN;
            return;
        }
    }
    for (Integer j = 0; j < levels; j++) {
        num_reps[j] = 0;
        for (Integer i = 0; i < n; i++) {
            num_reps[j] += x[i * tdx + j] = factor[i] == j + 1;
        }
    }
}

/* NAG's basic generator, in the last places of a longer state than Statport's. */
static const unsigned long MULTIPLIER = 302875106592253, MODULUS = 1UL << 59;

static void keep(unsigned long z, Integer array[])
{
    array[19] = z % MODULUS >> 30;
    array[20] = z % (1 << 30);
}

void g05kfc(Nag_BaseRNG genid, Integer subid, const Integer seed[], Integer lseed, Integer array[], Integer *lstate,
            NagError *fail)
{
    if (*lstate < 21) {
        *lstate = 21;
    } else {
        keep((2UL * seed[0] + 1) * MULTIPLIER, array);
    }
}

void g05sac(Integer n, Integer array[], double x[], NagError *fail)
{
    for (Integer i = 0; i < n; i++) {
        unsigned long z = (((unsigned long) array[19] << 30) + array[20]) * MULTIPLIER % MODULUS;
        x[i] = 1 - (double) z / MODULUS;
        keep(z, array);
    }
}
