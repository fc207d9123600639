/* The threads that we and the JVM add to the process. The program must not notice them. */
#include "host.h"

#include <errno.h>
#include <fenv.h>
#include <link.h>
#include <semaphore.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Exit handlers may run on the watcher. */
#define WATCHER_STACK_BYTES (8 * MIB)
#define POLL_MICROSECONDS 20000

struct start {
    void *(*body)(void *);
    void *data;
};

static pthread_mutex_t counting = PTHREAD_MUTEX_INITIALIZER;
/* Each counts itself, so this never exceeds the truth. */
static unsigned long background_threads;
static pthread_key_t main_thread;
static bool main_will_tell;
static sem_t main_ended;

static void count(int change)
{
    pthread_mutex_lock(&counting);
    background_threads += change;
    pthread_mutex_unlock(&counting);
}

static void *run_in_background(void *data)
{
    struct start start = *(struct start *) data;
    free(data);
    in_java = true;
    fesetenv(FE_DFL_ENV);
    count(1);
    void *result = start.body(start.data);
    count(-1);
    return result;
}

static int add_thread_locals(struct dl_phdr_info *info, size_t size, void *bytes)
{
    (void) size;
    for (int k = 0; k < info->dlpi_phnum; k++) {
        *(size_t *) bytes += info->dlpi_phdr[k].p_type == PT_TLS ? info->dlpi_phdr[k].p_memsz : 0;
    }
    return 0;
}

/* glibc takes the program's thread-local variables out of each stack, and they may be large arrays. */
static void make_room_for_thread_locals(pthread_attr_t *attributes)
{
    size_t bytes, page = getpagesize();
    pthread_attr_getstacksize(attributes, &bytes);
    dl_iterate_phdr(add_thread_locals, &bytes);
    pthread_attr_setstacksize(attributes, (bytes + page - 1) / page * page);
}

int start_background_thread(pthread_t *thread, pthread_attr_t *attributes, void *(*body)(void *), void *data)
{
    struct start *start = malloc(sizeof *start);
    if (!start) {
        return ENOMEM;
    }
    *start = (struct start) {body, data};
    if (attributes) {
        make_room_for_thread_locals(attributes);
    }
    sigset_t blocked, before;
    sigfillset(&blocked);
    for (int number = 1; number < NSIG; number++) {
        if (sigismember(fault_signals(), number) == 1) {
            sigdelset(&blocked, number);
        }
    }
    pthread_sigmask(SIG_SETMASK, &blocked, &before);
    int error = pthread_create(thread, attributes, run_in_background, start);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (error) {
        free(start);
    }
    return error;
}

pthread_t start_own_thread(size_t stack_bytes, void *(*body)(void *), void *data)
{
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    int error = start_background_thread(&thread, &attributes, body, data);
    pthread_attr_destroy(&attributes);
    if (error) {
        give_up("cannot start a thread for the JVM: %s.%s", strerror(error), limits_in_force());
    }
    return thread;
}

static void tell_of_end(void *unused)
{
    (void) unused;
    sem_post(&main_ended);
}

static void mark_if_main(void)
{
    main_will_tell = syscall(SYS_gettid) == getpid() && pthread_setspecific(main_thread, &main_thread) == 0;
}

__attribute__((constructor(101))) static void follow_main_thread(void)
{
    sem_init(&main_ended, 0, 0);
    if (pthread_key_create(&main_thread, tell_of_end) == 0) {
        mark_if_main();
        pthread_atfork(NULL, NULL, mark_if_main);
    }
}

/* A main thread that has ended stays in the list of tasks, but loses its link to the executable. */
static bool only_background_threads_remain(void)
{
    const unsigned long dots = 2, ended_main = 1;
    char first;
    struct stat tasks;
    pthread_mutex_lock(&counting);
    bool alone = readlink("/proc/self/exe", &first, 1) < 0 && stat("/proc/self/task", &tasks) == 0
                 && tasks.st_nlink == dots + ended_main + background_threads;
    pthread_mutex_unlock(&counting);
    return alone;
}

static void *watch(void *unused)
{
    (void) unused;
    in_java = false;
    while (main_will_tell && sem_wait(&main_ended) != 0) {
    }
    while (!only_background_threads_remain()) {
        usleep(POLL_MICROSECONDS);
    }
    exit(EXIT_SUCCESS);
}

void exit_with_last_thread(void)
{
    pthread_detach(start_own_thread(WATCHER_STACK_BYTES, watch, NULL));
}
