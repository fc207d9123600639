/* Finds and starts the JVM, and keeps it from changing how the C program behaves. */
#define _GNU_SOURCE
#include "bridge.h"

#include <dlfcn.h>
#include <jni.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define MAX_OPTIONS 64
#define MAX_STACK_BYTES (1L << 30)
#define ADVICE "Install Java 17 or later, and set JAVA_HOME to it or put its java on PATH."

typedef jint (*jvm_creator)(JavaVM **, void **, void *);

static char jar[PATH_MAX + 32];
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t attachment;
static JavaVM *jvm;
static pid_t owner;
static statport_dispatcher dispatcher;

__attribute__((format(printf, 1, 2))) static _Noreturn void give_up(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    fflush(stdout);
    fputs("statport: ", stderr);
    vfprintf(stderr, format, values);
    fputs("\n", stderr);
    va_end(values);
    exit(EXIT_FAILURE);
}

/* At load time, since the library's path may be relative and the program may change directory. */
__attribute__((constructor(101))) static void locate_jar(void)
{
    Dl_info library;
    if (dladdr(jar, &library) && realpath(library.dli_fname, jar)) {
        strcpy(strrchr(jar, '/'), "/statport-all.jar");
    }
}

static void *open_jvm_in(const char *home)
{
    char path[PATH_MAX + 32];
    snprintf(path, sizeof path, "%s/lib/server/libjvm.so", home);
    return dlopen(path, RTLD_NOW | RTLD_GLOBAL);
}

static void *open_jvm_on_path(void)
{
    for (const char *entry = getenv("PATH"); entry && *entry; entry += *entry == ':') {
        char candidate[PATH_MAX], java[PATH_MAX + 8];
        int length = (int) strcspn(entry, ":");
        snprintf(candidate, sizeof candidate, "%.*s/java", length, entry);
        if (access(candidate, X_OK) == 0 && realpath(candidate, java)) {
            strcpy(strrchr(java, '/'), "/..");
            void *library = open_jvm_in(java);
            if (library) {
                return library;
            }
        }
        entry += length;
    }
    return NULL;
}

static jvm_creator find_creator(void)
{
    const char *home = getenv("JAVA_HOME");
    void *library = home && *home ? open_jvm_in(home) : NULL;
    if (!library) {
        library = open_jvm_on_path();
    }
    if (!library) {
        give_up("no JVM was found in JAVA_HOME (%s) or on PATH. " ADVICE, home && *home ? home : "not set");
    }
    return (jvm_creator) dlsym(library, "JNI_CreateJavaVM");
}

/* The JVM would otherwise cut the main thread's stack to 1 MB, and old programs keep large arrays there. */
static long stack_bytes(void)
{
    struct rlimit limit;
    getrlimit(RLIMIT_STACK, &limit);
    return limit.rlim_cur > MAX_STACK_BYTES ? MAX_STACK_BYTES : (long) limit.rlim_cur;
}

static JNIEnv *create_jvm(void)
{
    static char class_path[sizeof jar + 32], stack[32];
    snprintf(class_path, sizeof class_path, "-Djava.class.path=%s", jar);
    snprintf(stack, sizeof stack, "-Xss%ld", stack_bytes());
    char *fixed[] = {
        class_path, stack, "-Xrs", "-XX:-UsePerfData", "-XX:+UseSerialGC", "-XX:MaxNewSize=16m", "-XX:MaxRAMPercentage=75",
        "--enable-native-access=ALL-UNNAMED", "-Djna.nosys=true",
    };
    JavaVMOption options[MAX_OPTIONS] = {{0}};
    int count = 0;
    for (; count < (int) (sizeof fixed / sizeof *fixed); count++) {
        options[count].optionString = fixed[count];
    }
    const char *wanted = getenv("STATPORT_JAVA_OPTIONS");
    char *extra = strdup(wanted ? wanted : ""), *rest = NULL;
    for (char *word = strtok_r(extra, " ", &rest); word && count < MAX_OPTIONS; word = strtok_r(NULL, " ", &rest)) {
        options[count++].optionString = word;
    }
    JavaVMInitArgs arguments = {.version = JNI_VERSION_10, .nOptions = count, .options = options};
    JNIEnv *env;
    if (find_creator()(&jvm, (void **) &env, &arguments) != JNI_OK) {
        give_up("the JVM did not start. Check STATPORT_JAVA_OPTIONS. " ADVICE);
    }
    free(extra);
    return env;
}

static void detach(void *unused)
{
    (void) unused;
    (*jvm)->DetachCurrentThread(jvm);
}

static void start(const void *services)
{
    if (access(jar, R_OK) != 0) {
        give_up("cannot read %s; statport-all.jar must lie beside libstatport.so.", jar);
    }
    /* The JVM adopts the environment's locale, which would change the program's printf, and ignores SIGPIPE. */
    char *locale = strdup(setlocale(LC_ALL, NULL));
    struct sigaction on_pipe;
    sigaction(SIGPIPE, NULL, &on_pipe);

    JNIEnv *env = create_jvm();
    jclass bridge = (*env)->FindClass(env, "org/statport/cabi/Bridge");
    jmethodID method = bridge ? (*env)->GetStaticMethodID(env, bridge, "start", "(J)J") : NULL;
    jlong address = method ? (*env)->CallStaticLongMethod(env, bridge, method, (jlong) (intptr_t) services) : 0;
    if ((*env)->ExceptionCheck(env)) {
        (*env)->ExceptionDescribe(env);
        give_up("%s did not load. " ADVICE, jar);
    }
    dispatcher = (statport_dispatcher) (intptr_t) address;
    owner = getpid();
    pthread_key_create(&attachment, detach);

    sigaction(SIGPIPE, &on_pipe, NULL);
    setlocale(LC_ALL, locale);
    free(locale);
}

statport_dispatcher statport_enter(const void *services)
{
    /* A thread stays attached until it ends, because its error state and settings live in its Java thread. */
    static _Thread_local int attached;
    if (!attached) {
        pthread_mutex_lock(&starting);
        if (!dispatcher) {
            start(services);
        }
        pthread_mutex_unlock(&starting);
    }
    if (getpid() != owner) {
        give_up("a JVM does not survive fork. Fork before the first call, or call from the parent only.");
    }
    if (!attached) {
        JNIEnv *env;
        if ((*jvm)->AttachCurrentThreadAsDaemon(jvm, (void **) &env, NULL) != JNI_OK) {
            give_up("this thread cannot join the JVM; its stack may be too small.");
        }
        pthread_setspecific(attachment, env);
        attached = 1;
    }
    return dispatcher;
}
