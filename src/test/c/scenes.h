/* A test program is a list of scenes. Its last argument names the one to play, and a broken assertion aborts. */
#include <assert.h>
#include <imsls.h>
#include <math.h>
#include <string.h>

#define SCENE(name) {#name, name}
#define PLAY(...) \
    int main(int argc, char **argv) \
    { \
        static const struct { const char *name; void (*play)(void); } scenes[] = {__VA_ARGS__}; \
        for (size_t k = 0; k < sizeof scenes / sizeof *scenes; k++) { \
            if (!strcmp(argv[argc - 1], scenes[k].name)) { \
                scenes[k].play(); \
                return 0; \
            } \
        } \
        return 2; \
    }

static double x[] = {1, 2, 3, 4}, y[] = {3, 5, 7, 9}, same[] = {1, 1, 1, 1};

static inline void fit_line(void)
{
    double *b = imsls_d_regression(4, 1, x, y, 0);
    assert(b[0] == 1 && b[1] == 2);
    free(b);
}

static inline void warn(void)
{
    free(imsls_d_regression(4, 1, same, y, 0));
}

/* Large enough for the JVM to start worker threads, compile, and collect garbage, which it does by faults. */
static inline void fit_many_rows(void)
{
    enum { ROWS = 200000 };
    double *rows = (double *) malloc(ROWS * sizeof *rows);
    for (int i = 0; i < ROWS; i++) {
        rows[i] = i % 101;
    }
    for (int round = 0; round < 8; round++) {
        double *b = imsls_d_regression(ROWS, 1, rows, rows, 0);
        assert(fabs(b[1] - 1) < 1e-12);
        free(b);
    }
    free(rows);
}
