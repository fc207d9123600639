/* How a C program must find the library to behave. */
#include "scenes.h"

#include <locale.h>
#include <malloc.h>
#include <nag.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static void order(void)
{
    int counts[] = {7, 8};
    printf("before ");
    imsls_i_write_matrix("caf\xc3\xa9", 1, 2, counts, IMSLS_NO_COL_LABELS, IMSLS_WRITE_FORMAT, "%d", 0);
    printf("between");
    free(imsls_d_regression(4, 1, same, y, 0));
    printf("after\n");
}

static void stop(void)
{
    printf("before\n");
    imsls_d_regression(4, 1, x, y, 4242, 1, 0);
    printf("after\n");
}

static void print_error(Imsls_error type, long code, char *function, char *message)
{
    assert(type == IMSLS_WARNING && code == IMSLS_RANK_DEFICIENT && strstr(message, "rank 1"));
    printf("%s\n", function);
}

static void errors(void)
{
    int setting = -1, width = 40;
    char *text;
    FILE *file = tmpfile(), *found;
    imsls_error_options(IMSLS_SET_STOP, IMSLS_TERMINAL, 0, IMSLS_GET_STOP, IMSLS_FATAL, &setting,
        IMSLS_SET_ERROR_FILE, file, 0);
    assert(setting == 1 && !imsls_error_code() && !imsls_error_type() && !imsls_error_message());
    assert(!imsls_d_regression(4, 1, NULL, y, 0) && imsls_error_code() == IMSLS_NULL_ARGUMENT && ftell(file) > 0);
    assert(imsls_error_type() == IMSLS_TERMINAL && strstr(imsls_error_message(), "x is null"));
    assert(!imsls_d_regressors_for_glm(4, x, 1, 0, IMSLS_DUMMY, 77, 0) && imsls_error_code() == IMSLS_WRONG_TYPE);
    assert(!imsls_d_regression_prediction(calloc(1, 100), 4, x, 0) && imsls_error_code() == IMSLS_WRONG_TYPE);
    imsls_output_file(IMSLS_GET_OUTPUT_FILE, &found, 0);
    assert(found == stdout);
    imsls_output_file(IMSLS_SET_OUTPUT_FILE, file, IMSLS_GET_OUTPUT_FILE, &found, 0);
    assert(found == file);
    imsls_page(IMSLS_SET_PAGE_WIDTH, &width);
    imsls_page(IMSLS_GET_PAGE_WIDTH, &setting);
    imsls_write_options(IMSLS_SET_DEFAULTS, NULL);
    imsls_d_write_matrix("T", 1, 1, x, IMSLS_RETURN_STRING, &text, 0);
    assert(setting == 40 && !strcmp(text, " \n     T\n          1\n"));
    assert(isnan(imsls_f_machine(6)) && imsls_d_machine(4) == 0x1p-52 && imsls_i_machine(7) == 24);
    imsls_error_options(IMSLS_ERROR_PRINT_PROC, print_error, 0);
    imsls_d_regression(4, 1, same, y, 0);
}

static void handles(void)
{
    float xs[] = {1, 2, 3, 4}, ys[] = {3, 5, 7, 9}, at = 10, strided[] = {-1, -1, -1, -1, -1};
    int rank;
    Imsls_f_regression *line, *identity;
    imsls_f_regression(4, 1, xs, ys, IMSLS_REGRESSION_INFO, &line, IMSLS_RANK, &rank, IMSLS_TOLERANCE, 1e-4f,
        IMSLS_COEF_COVARIANCES_USER, strided, IMSLS_COV_COL_DIM, 3, 0);
    imsls_f_regression(4, 1, xs, xs, IMSLS_REGRESSION_INFO, &identity, 0);
    assert(rank == 2 && strided[1] == 0 && strided[2] == -1 && strided[4] == 0);
    assert(line->n_observations == 4 && line->n_parameters == 2 && line->df_error == 2 && line->beta_hat[1] == 2);
    assert(*imsls_f_regression_prediction(line, 1, &at, 0) == 21);
    assert(*imsls_f_regression_prediction(identity, 1, &at, 0) == 10);
}

static jmp_buf escape;

static void handle(char *message, int code, char *name)
{
    assert(code == NE_INT_ARG_LT && strstr(message, "levels is 1") && !strcmp(name, "g04eac"));
    longjmp(escape, 1);
}

static void code_levels(Integer levels, NagError *fail)
{
    Integer factor[] = {1, 2};
    double dummies[4], reps[2];
    nag_dummy_vars(Nag_AllLevels, 2, levels, factor, dummies, 2, NULL, reps, fail);
}

static void nag(void)
{
    static NagError zeroed;
    NagError fail;
    memset(&fail, 0xab, sizeof fail);
    code_levels(2, &fail);
    assert(fail.code == NE_NOERROR);
    memset(&fail, 0xab, sizeof fail);
    code_levels(1, &fail);
    assert(fail.code == NE_INT_ARG_LT && !strncmp(fail.message, "NE_INT_ARG_LT:\n", 15));
    code_levels((1L << 32) + 2, &fail);
    assert(fail.code == NE_BAD_PARAM);
    zeroed.handler = handle;
    if (!setjmp(escape)) {
        code_levels(1, &zeroed);
        assert(0);
    }
    SET_FAIL(fail);
    code_levels(-5, &fail);
    code_levels(-6, NAGERR_DEFAULT);
    printf("after\n");
}

static void *stream(void *slope)
{
    double scaled[4], *b;
    for (int i = 0; i < 4; i++) {
        scaled[i] = x[i] * (long) slope;
    }
    for (int round = 0; round < 200; round++) {
        free(imsls_d_regression(2, 1, x, scaled, IMSLS_IDO, 1, 0));
        b = imsls_d_regression(2, 1, x + 2, scaled + 2, IMSLS_IDO, 3, 0);
        assert(fabs(b[1] - (long) slope) < 1e-12 && !imsls_error_code());
        free(b);
    }
    return NULL;
}

static void threads(void)
{
    pthread_t ids[8];
    for (long k = 0; k < 8; k++) {
        pthread_create(&ids[k], NULL, stream, (void *) k);
    }
    for (int k = 0; k < 8; k++) {
        pthread_join(ids[k], NULL);
    }
    stream((void *) 9);
}

/* Prints by how many bytes C's heap grew in 100,000 calls. */
static void leaks(void)
{
    size_t before = 0;
    for (int round = -5000; round < 50000; round++) {
        Imsls_d_regression *info;
        double *table;
        before = round == 0 ? mallinfo2().uordblks : before;
        free(imsls_d_regression(4, 1, x, y, IMSLS_REGRESSION_INFO, &info, IMSLS_ANOVA_TABLE, &table, 0));
        imsls_free(imsls_d_regression_prediction(info, 4, x, 0));
        free(info);
        imsls_free(table);
    }
    printf("%ld", (long) (mallinfo2().uordblks - before));
}

static void fill_stack(void)
{
    volatile char large[4 << 20];
    for (size_t at = sizeof large; at > 0; at -= 1024) {
        large[at - 1] = 1;
    }
    assert(imsls_i_machine(6) == 2);
}

static void process(void)
{
    struct sigaction on_pipe, on_interrupt;
    int status;
    signal(SIGPIPE, SIG_DFL);
    signal(SIGINT, SIG_DFL);
    assert(chdir("/") == 0 && imsls_i_machine(6) == 2);
    sigaction(SIGPIPE, NULL, &on_pipe);
    sigaction(SIGINT, NULL, &on_interrupt);
    assert(on_pipe.sa_handler == SIG_DFL && on_interrupt.sa_handler == SIG_DFL);
    assert(!strcmp(setlocale(LC_ALL, NULL), "C"));
    fill_stack();
    if (fork() == 0) {
        imsls_i_machine(6);
    }
    assert(wait(&status) > 0 && WEXITSTATUS(status) == 1);
}

PLAY(SCENE(order), SCENE(stop), SCENE(errors), SCENE(handles), SCENE(nag), SCENE(threads), SCENE(leaks), SCENE(process))
