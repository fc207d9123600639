/* A call leaves the program as it found it. */
#define _GNU_SOURCE
#include "scenes.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <fenv.h>
#include <locale.h>
#include <nag.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static sigjmp_buf escape;
static volatile sig_atomic_t caught;
static int *volatile nowhere;
static pthread_t caller;

static void note(int number)
{
    caught = number;
}

static void jump(int number)
{
    siglongjmp(escape, number);
}

static void on_thread(void *(*body)(void *), size_t stack_bytes)
{
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    assert(pthread_create(&thread, &attributes, body, NULL) == 0 && pthread_join(thread, NULL) == 0);
}

static void memory(void)
{
    /* r and v side by side. */
    double data[] = {1, 2, 2, 4, 3, 6}, table[8] = {0}, sw, means[2], deviations[2], wanted[] = {1, 1, 1, 2, 1, 1, 2, 4};
    g02bxc(3, 2, data, 2, NULL, NULL, &sw, means, deviations, table, 4, table + 2, 4, NAGERR_DEFAULT);
    for (int k = 0; k < 8; k++) {
        assert(fabs(table[k] - wanted[k]) < 1e-14);
    }

    /* b and se between the rows of q, and res in the part of com_ar that a fit of full rank leaves alone. */
    double q[4 * 5] = {0}, p[8], com_ar[40] = {0}, cov[3], h[4], rss, df, noisy[] = {3, 5, 7, 10};
    Integer chosen = 1, rank;
    Nag_Boolean svd;
    g02dac(Nag_MeanInclude, 4, x, 1, 1, &chosen, 2, noisy, NULL, &rss, &df, q + 3, q + 8, cov, com_ar + 5, h, q, 5, &svd,
        &rank, p, 1e-6, com_ar, NAGERR_DEFAULT);
    assert(fabs(q[4] - 2.3) < 1e-14 && fabs(q[9] - sqrt(0.03)) < 1e-14 && fabs(com_ar[8] - 0.3) < 1e-14);

    /* Rows a page apart, with pages between them that may not be written. */
    int page = getpagesize();
    char *pages = mmap(NULL, 3 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    float classes[] = {1, 2}, xs[] = {1, 2, 3, 4}, ys[] = {3, 5, 7, 10}, *rows = (float *) pages;
    int stride = 2 * page / sizeof(float);
    mprotect(pages + page, page, PROT_READ);
    imsls_f_regressors_for_glm(2, classes, 1, 0, IMSLS_REGRESSORS_USER, rows, IMSLS_REGRESSORS_COL_DIM, stride, 0);
    assert(rows[0] == 1 && rows[stride + 1] == 1);
    imsls_f_regression(4, 1, xs, ys, IMSLS_COEF_COVARIANCES_USER, rows, IMSLS_COV_COL_DIM, stride, 0);
    assert(fabs(rows[stride + 1] - 0.03) < 1e-7);
}

struct state {
    sighandler_t handlers[NSIG];
    char blocked[NSIG], open[1024], name[16];
    struct rlimit limits[RLIM_NLIMITS];
    int rounding, traps, flags;
};

static void observe(struct state *state)
{
    sigset_t mask;
    memset(state, 0, sizeof *state);
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    for (int number = 1; number < NSIG; number++) {
        struct sigaction action = {0};
        sigaction(number, NULL, &action);
        state->handlers[number] = action.sa_handler;
        state->blocked[number] = sigismember(&mask, number);
    }
    for (int descriptor = 0; descriptor < 1024; descriptor++) {
        state->open[descriptor] = fcntl(descriptor, F_GETFD) >= 0;
    }
    for (int resource = 0; resource < RLIM_NLIMITS; resource++) {
        getrlimit(resource, &state->limits[resource]);
    }
    prctl(PR_GET_NAME, state->name);
    state->rounding = fegetround();
    state->traps = fegetexcept();
    state->flags = fetestexcept(FE_ALL_EXCEPT);
}

static void settings(void)
{
    struct state before, after;
    struct rlimit files;
    sigset_t all;
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = 200;
    setrlimit(RLIMIT_NOFILE, &files);
    signal(SIGUSR2, note);
    signal(SIGRTMAX - 2, note);
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    fesetround(FE_UPWARD);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    observe(&before);
    errno = EDOM;
    fit_line();
    assert(errno == EDOM);
    fit_many_rows();
    observe(&after);
    assert(!memcmp(&before, &after, sizeof before));
}

static void signals(void)
{
    sigset_t awaited;
    signal(SIGUSR2, note);
    fit_many_rows();
    kill(getpid(), SIGUSR2);
    assert(caught == SIGUSR2);
    for (int number = 1, received; number < NSIG; number++) {
        int fault = number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL;
        sigemptyset(&awaited);
        if (!fault && number != SIGKILL && number != SIGSTOP && sigaddset(&awaited, number) == 0) {
            pthread_sigmask(SIG_BLOCK, &awaited, NULL);
            kill(getpid(), number);
            usleep(1000);
            assert(sigwait(&awaited, &received) == 0 && received == number);
        }
    }
}

static void file_size(void)
{
    FILE *file = tmpfile();
    fit_line();
    setrlimit(RLIMIT_FSIZE, &(struct rlimit) {0, 0});
    fputs("too long", file);
    fflush(file);
}

static void crash(void)
{
    fit_line();
    *nowhere = 1;
}

static void bad_pointer(void)
{
    imsls_d_regression(4, 1, (double *) (nowhere + 2), y, 0);
}

static int descend(int depth)
{
    volatile char frame[4096];
    frame[0] = 1;
    return depth < 0 ? 0 : descend(depth + 1) + frame[0];
}

static void own_faults(void)
{
    static char spare[1 << 16];
    sigaltstack(&(stack_t) {.ss_sp = spare, .ss_size = sizeof spare}, NULL);
    sigaction(SIGSEGV, &(struct sigaction) {.sa_handler = jump, .sa_flags = SA_ONSTACK}, NULL);
    fit_line();
    if (!sigsetjmp(escape, 1)) {
        descend(0);
        assert(0);
    }
    /* Handlers set after the first call get none of the JVM's faults, even when set by code that is loaded later. */
    assert(signal(SIGSEGV, note) == jump && signal(SIGFPE, note) == SIG_DFL);
    fit_many_rows();
    ((sighandler_t (*)(int, sighandler_t)) dlsym(RTLD_DEFAULT, "signal"))(SIGSEGV, jump);
    if (sigsetjmp(escape, 1)) {
        assert(caught == SIGFPE);
        return;
    }
    fit_many_rows();
    assert(!caught);
    raise(SIGFPE);
    *nowhere = 1;
    assert(0);
}

static struct sigaction displaced;

static void report_and_chain(int number, siginfo_t *info, void *context)
{
    assert(write(STDOUT_FILENO, "reported\n", 9) == 9);
    displaced.sa_sigaction(number, info, context);
}

/* As a crash reporter does that is loaded after the first call. */
static void chained_crash(void)
{
    int (*install)(int, const struct sigaction *, struct sigaction *) = dlsym(RTLD_DEFAULT, "sigaction");
    fit_line();
    install(SIGSEGV, &(struct sigaction) {.sa_sigaction = report_and_chain, .sa_flags = SA_SIGINFO}, &displaced);
    fit_many_rows();
    *nowhere = 1;
}

static void say_goodbye(void)
{
    fit_line();
    printf("exit handler\n");
}

static void *outlive_main(void *unused)
{
    usleep(100000);
    printf("last thread\n");
    return unused;
}

static void main_ends_first(void)
{
    pthread_t thread;
    atexit(say_goodbye);
    fit_many_rows();
    pthread_create(&thread, NULL, outlive_main, NULL);
    pthread_exit(NULL);
}

static void *call_after_main(void *unused)
{
    pthread_join(caller, NULL);
    fit_line();
    return outlive_main(unused);
}

static void main_never_calls(void)
{
    pthread_t thread;
    caller = pthread_self();
    atexit(say_goodbye);
    pthread_create(&thread, NULL, call_after_main, NULL);
    pthread_exit(NULL);
}

static atomic_int finished;

static void *print_numbers(void *unused)
{
    while (!finished) {
        char text[8];
        snprintf(text, sizeof text, "%.1f", 0.5);
        assert(!strcmp(text, "0.5") && !strcmp(setlocale(LC_CTYPE, NULL), "C"));
        usleep(50);
    }
    return unused;
}

static void locale(void)
{
    pthread_t thread;
    pthread_create(&thread, NULL, print_numbers, NULL);
    fit_line();
    finished = 1;
    pthread_join(thread, NULL);
    assert(setlocale(LC_ALL, "") && strcmp(setlocale(LC_ALL, NULL), "C"));
}

static void jump_out(Imsls_error type, long code, char *function, char *message)
{
    assert(type == IMSLS_WARNING && code == IMSLS_RANK_DEFICIENT && *function && *message);
    assert(pthread_equal(caller, pthread_self()));
    fit_line();
    siglongjmp(escape, 1);
}

static void leave_monitor(Nag_FullStepwise flag, Integer variable, double value, Nag_Comm *comm)
{
    (void) flag, (void) variable, (void) value, (void) comm;
    if (pthread_equal(caller, pthread_self())) {
        siglongjmp(escape, 1);
    }
    pthread_exit(NULL);
}

static void *select_variables(void *unused)
{
    double means[] = {0, 0, 0}, products[] = {1, 0, 1, 0.9, 0.1, 1}, b[3], se[3], rsq, rms;
    Integer status[] = {1, 1}, df;
    g02efc(2, 10, means, products, 10, status, 4, 2, 1e-6, b, se, &rsq, &rms, &df, leave_monitor, NULL, NAGERR_DEFAULT);
    assert(0);
    return unused;
}

/* So many that Java's stack would overflow if the calls that were left stayed on it. */
static void jumps(void)
{
    caller = pthread_self();
    imsls_error_options(IMSLS_ERROR_PRINT_PROC, jump_out, 0);
    for (volatile int round = 0; round < 2000; round++) {
        if (!sigsetjmp(escape, 0)) {
            round % 8 ? (void) select_variables(NULL) : warn();
            assert(0);
        }
    }
    on_thread(select_variables, 1 << 20);
    fit_many_rows();
}

static void descriptors(void)
{
    assert(imsls_i_machine(6) == 2);
    for (int descriptor = 3; descriptor < 4096; descriptor++) {
        close(descriptor);
    }
    assert(open("/dev/null", O_RDONLY) == 3 && open("/dev/null", O_RDONLY) == 4);
    memory();
    fit_many_rows();
}

static void *fit_on_thread(void *unused)
{
    fit_line();
    imsls_d_write_matrix("", 1, 1, x, IMSLS_NO_COL_LABELS, IMSLS_WRITE_FORMAT, "%.1f", 0);
    return unused;
}

static void small_stack(void)
{
    on_thread(fit_on_thread, PTHREAD_STACK_MIN);
}

/* The program keeps a fair share of a limited address space. */
static void room(void)
{
    fit_many_rows();
    assert(malloc(500 << 20));
}

static void line(void)
{
    fit_line();
}

PLAY(SCENE(memory), SCENE(settings), SCENE(signals), SCENE(file_size), SCENE(crash), SCENE(bad_pointer),
    SCENE(own_faults), SCENE(main_ends_first), SCENE(main_never_calls), SCENE(locale), SCENE(jumps), SCENE(descriptors),
    SCENE(small_stack), SCENE(room), SCENE(line), SCENE(chained_crash))
