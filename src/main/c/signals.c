/*
 * Leaves the signals to the program. The JVM only believes that it has installed its handlers. It does need the faults
 * that compiled Java causes on purpose, so one handler of ours sorts those, and the program sees and sets its own
 * actions for them as if that handler were not there.
 */
#include "host.h"

#include <errno.h>
#include <time.h>

static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static sigset_t fault_set;
static fault_handler offer_to_jvm;
/* When this thread last looked at its mask, or 0 if that may have changed since; and what it found. */
static THREAD_LOCAL long looked_at;
static THREAD_LOCAL bool found_open;

/*
 * Code that is loaded after the JVM does see our handler, and may chain to it or put it back. So when we cover that
 * code's handler in turn, we do it with another of ours, and the first still stands for the action that it covered.
 */
static void on_fault(size_t layer, int number, siginfo_t *info, void *context);
#define LAYER(k) static void layer_##k(int number, siginfo_t *info, void *context) { on_fault(k, number, info, context); }
LAYER(0) LAYER(1) LAYER(2) LAYER(3)
static void (*const layers[])(int, siginfo_t *, void *) = {layer_0, layer_1, layer_2, layer_3};
static struct sigaction program_actions[COUNT(layers)][NSIG], jvm_actions[NSIG];
static size_t top_layer[NSIG];

__attribute__((constructor(101))) static void fill_fault_set(void)
{
    sigemptyset(&fault_set);
    for (size_t k = 0; k < COUNT(faults); k++) {
        sigaddset(&fault_set, faults[k]);
    }
}

const sigset_t *fault_signals(void)
{
    return &fault_set;
}

/* Ours takes the program's mask and flags, so that the kernel prepares for the program's handler as it would have. */
static void adopt(size_t layer, int number, struct sigaction action)
{
    top_layer[number] = layer;
    program_actions[layer][number] = action;
    action.sa_sigaction = layers[layer];
    action.sa_flags = (action.sa_flags | SA_SIGINFO) & ~SA_RESETHAND;
    sigaction(number, &action, NULL);
}

static void pass_to_program(size_t layer, int number, siginfo_t *info, void *context)
{
    struct sigaction action = program_actions[layer][number];
    bool sent = info->si_code <= 0;
    if (action.sa_handler == SIG_IGN && sent) {
        return;
    }
    if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) {
        /* On our return the instruction faults again, so a core file shows the true place. */
        sigaction(number, &(struct sigaction) {.sa_handler = SIG_DFL}, NULL);
        if (sent) {
            raise(number);
        }
        return;
    }
    if (action.sa_flags & SA_RESETHAND) {
        adopt(layer, number, (struct sigaction) {.sa_handler = SIG_DFL});
    }
    looked_at = 0;
    if (action.sa_flags & SA_SIGINFO) {
        action.sa_sigaction(number, info, context);
    } else {
        action.sa_handler(number);
    }
}

static void on_fault(size_t layer, int number, siginfo_t *info, void *context)
{
    int saved_errno = errno;
    bool handled = in_java && info->si_code > 0 && offer_to_jvm(number, info, context, false);
    errno = saved_errno;
    if (!handled) {
        pass_to_program(layer, number, info, context);
    }
}

/* Sees to it that one of our handlers is installed, and returns which. */
static size_t reclaim(int number)
{
    size_t next = (top_layer[number] + 1) % COUNT(layers);
    struct sigaction installed;
    sigaction(number, NULL, &installed);
    for (size_t layer = 0; layer < COUNT(layers); layer++) {
        if (installed.sa_sigaction == layers[layer]) {
            return layer;
        }
    }
    adopt(next, number, installed);
    return next;
}

void reclaim_faults(void)
{
    if (offer_to_jvm) {
        reclaim(SIGSEGV);
    }
}

bool faults_were_just_ready(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &time);
    long now = time.tv_sec * 1000000000 + time.tv_nsec;
    if (now != looked_at) {
        sigset_t blocked;
        sigemptyset(&blocked);
        reclaim_faults();
        pthread_sigmask(SIG_BLOCK, NULL, &blocked);
        sigandset(&blocked, &blocked, &fault_set);
        found_open = sigisemptyset(&blocked);
        looked_at = now;
    }
    return found_open;
}

static int program_sigmask(int how, const sigset_t *set, sigset_t *old)
{
    looked_at = 0;
    return pthread_sigmask(how, set, old);
}

static int program_sigprocmask(int how, const sigset_t *set, sigset_t *old)
{
    looked_at = 0;
    return sigprocmask(how, set, old);
}

static bool is_fault(int number)
{
    return number > 0 && number < NSIG && sigismember(&fault_set, number) == 1;
}

static int program_sigaction(int number, const struct sigaction *action, struct sigaction *old)
{
    if (!is_fault(number)) {
        return sigaction(number, action, old);
    }
    size_t layer = reclaim(number);
    struct sigaction before = program_actions[layer][number];
    if (action) {
        adopt(layer, number, *action);
    }
    if (old) {
        *old = before;
    }
    return 0;
}

static sighandler_t set_fault_handler(int number, sighandler_t handler, int flags)
{
    struct sigaction old;
    program_sigaction(number, &(struct sigaction) {.sa_handler = handler, .sa_flags = flags}, &old);
    return old.sa_handler;
}

static sighandler_t program_signal(int number, sighandler_t handler)
{
    return is_fault(number) ? set_fault_handler(number, handler, SA_RESTART) : signal(number, handler);
}

/* What signal means to a program compiled as strict ISO C. */
static sighandler_t program_sysv_signal(int number, sighandler_t handler)
{
    return is_fault(number) ? set_fault_handler(number, handler, SA_RESETHAND | SA_NODEFER)
                            : sysv_signal(number, handler);
}

void share_faults(fault_handler jvm_handler)
{
    static const struct import imports[] = {
        {"sigaction", program_sigaction}, {"signal", program_signal}, {"bsd_signal", program_signal},
        {"sysv_signal", program_sysv_signal}, {"__sysv_signal", program_sysv_signal},
        {"pthread_sigmask", program_sigmask}, {"sigprocmask", program_sigprocmask},
    };
    offer_to_jvm = jvm_handler;
    for (size_t k = 0; k < COUNT(faults); k++) {
        reclaim(faults[k]);
    }
    redirect_imports(NULL, imports, COUNT(imports));
}

static int jvm_sigaction(int number, const struct sigaction *action, struct sigaction *old)
{
    if (number <= 0 || number >= NSIG) {
        errno = EINVAL;
        return -1;
    }
    struct sigaction before = jvm_actions[number];
    if (action) {
        jvm_actions[number] = *action;
    }
    if (old) {
        *old = before;
    }
    return 0;
}

static sighandler_t jvm_signal(int number, sighandler_t handler)
{
    struct sigaction old;
    return jvm_sigaction(number, &(struct sigaction) {.sa_handler = handler}, &old) == 0 ? old.sa_handler : SIG_ERR;
}

/* The JVM may open the faults, as its handler does in order to probe memory, and no more. */
static int jvm_sigmask(int how, const sigset_t *set, sigset_t *old)
{
    sigset_t opened;
    bool opens = set && how == SIG_UNBLOCK && sigandset(&opened, set, &fault_set) == 0;
    return pthread_sigmask(SIG_UNBLOCK, opens ? &opened : NULL, old);
}

/* A profiler would signal threads, and so reach the program's handler or none. */
static int jvm_kill(pthread_t thread, int number)
{
    (void) thread, (void) number;
    return 0;
}

void hide_signals_from(const char *file)
{
    static const struct import imports[] = {
        {"sigaction", jvm_sigaction}, {"signal", jvm_signal}, {"pthread_sigmask", jvm_sigmask},
        {"sigprocmask", jvm_sigmask}, {"pthread_kill", jvm_kill},
    };
    redirect_imports(file, imports, COUNT(imports));
}
