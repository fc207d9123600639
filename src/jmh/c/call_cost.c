/* What the C library adds: the start of the JVM, and the crossing for a small and a large fit. */
#include <imsls.h>
#include <time.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static double *uniform(int count)
{
    double *values = malloc(count * sizeof *values);
    for (int i = 0; i < count; i++) {
        values[i] = drand48();
    }
    return values;
}

static double seconds_per_fit(int rows, int columns, int calls)
{
    double *x = uniform(rows * columns), *y = uniform(rows), anova[15];
    double start = now();
    for (int i = 0; i < calls; i++) {
        imsls_free(imsls_d_regression(rows, columns, x, y, IMSLS_ANOVA_TABLE_USER, anova, 0));
    }
    double elapsed = now() - start;
    free(x);
    free(y);
    return elapsed / calls;
}

static double once_compiled(int rows, int columns, int calls)
{
    seconds_per_fit(rows, columns, calls);
    return seconds_per_fit(rows, columns, calls);
}

int main(void)
{
    printf("first call    %8.2f s\n", seconds_per_fit(13, 4, 1));
    printf("13 x 4        %8.1f us\n", 1e6 * once_compiled(13, 4, 200000));
    printf("1000000 x 10  %8.1f ms\n", 1e3 * once_compiled(1000000, 10, 30));
    return 0;
}
