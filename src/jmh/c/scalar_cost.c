/* The direct path of the scalar routines, beside libm's erfc. Each time is the best of many short runs. */
#include <imsls.h>
#include <math.h>
#include <nag.h>
#include <time.h>

enum { RUNS = 200, CALLS = 20000 };

static NagError fail;

static double libm_erfc(double z)
{
    return erfc(-z * M_SQRT1_2) / 2;
}

static double nag_normal(double z)
{
    return g01eac(Nag_LowerTail, z, &fail);
}

static double t_cdf(double t)
{
    return imsls_d_t_cdf(t, 10);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * time.tv_sec + time.tv_nsec;
}

/* Over points from -4 to 4. */
static double nanoseconds(double (*volatile function)(double))
{
    double best = INFINITY;
    for (int run = 0; run < RUNS; run++) {
        double start = now();
        for (int i = 0; i < CALLS; i++) {
            function(8.0 * i / CALLS - 4);
        }
        best = fmin(best, (now() - start) / CALLS);
    }
    return best;
}

static void report(const char *name, double time, double peer)
{
    printf("%-20s %6.1f ns %6.1f times erfc\n", name, time, time / peer);
}

int main(void)
{
    INIT_FAIL(fail);
    double peer = nanoseconds(libm_erfc);
    report("erfc", peer, peer);
    report("imsls_d_normal_cdf", nanoseconds(imsls_d_normal_cdf), peer);
    report("g01eac", nanoseconds(nag_normal), peer);
    report("imsls_d_t_cdf", nanoseconds(t_cdf), peer);
    return 0;
}
