/* Starts a JVM, or joins the one that the process has, and attaches each calling thread's side to it. */
#include "host.h"

#include <ctype.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <locale.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The JVM opens a few files at once as it starts. */
#define SPARE_DESCRIPTORS 3

typedef jint (*jvm_creator)(JavaVM **, void **, void *);
typedef jint (*jvm_lister)(JavaVM **, jsize, jsize *);

THREAD_LOCAL JNIEnv *java;
jclass bridge_class;

static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t attachment;
static char *jar, *archive;
static void *library;
static jvm_lister list_jvms;
static JavaVM *jvm;
static enum side_kind side_kind;
/* Whether the JVM is the program's own. */
static bool guest;
static atomic_bool begun, forked;

static void note_fork(void)
{
    forked = begun;
}

__attribute__((constructor(101))) static void follow_forks(void)
{
    pthread_atfork(NULL, NULL, note_fork);
}

static bool jvm_exists(JavaVM **found)
{
    jsize count = 0;
    return list_jvms(found, 1, &count) == JNI_OK && count > 0;
}

/* The JVM would take the lack of them for a missing file. */
static void require_jar_and_descriptors(void)
{
    int descriptors[SPARE_DESCRIPTORS];
    for (int k = 0; k < SPARE_DESCRIPTORS; k++) {
        descriptors[k] = open(jar, O_RDONLY | O_CLOEXEC);
        if (descriptors[k] < 0) {
            char *reason = formatted("%m");
            give_up("cannot read %s: %s.%s", jar, reason,
                    access(jar, F_OK) == 0 ? limits_in_force() : " statport-all.jar must lie beside libstatport.so.");
        }
    }
    for (int k = 0; k < SPARE_DESCRIPTORS; k++) {
        close(descriptors[k]);
    }
}

/* A colon would split the class path. */
static bool jar_is_on_class_path(void)
{
    return !guest && !strchr(jar, ':');
}

static void prepare(void *unused)
{
    (void) unused;
    jar = formatted("%s/statport-all.jar", library_folder);
    require_jar_and_descriptors();
    library = loaded_jvm();
    library = library ? library : load_jvm();
    list_jvms = (jvm_lister) dlsym(library, "JNI_GetCreatedJavaVMs");
    if (!list_jvms) {
        give_up("the libjvm.so that was found is not a JVM.");
    }
    guest = jvm_exists(&jvm);
    bool isolated = !guest && isolate_jvm(library, jar);
    side_kind = isolated ? quickest_side : SIDE_THREAD;
    archive = isolated && jar_is_on_class_path() ? class_archive(library, jar) : NULL;
}

static void explain_failed_start(void)
{
    if (!bridge_class) {
        give_up("the JVM %s did not start, for the reason above.%s%s", jvm_path(library), options_in_force(),
                limits_in_force());
    }
}

static void create_jvm(void)
{
    JavaVMOption last[] = {
        {formatted("-Djava.class.path=%s", jar_is_on_class_path() ? jar : "/dev/null"), NULL},
        {"abort", explain_failed_start},
    };
    JavaVMInitArgs arguments = jvm_arguments(archive, last, COUNT(last));
    if (((jvm_creator) dlsym(library, "JNI_CreateJavaVM"))(&jvm, (void **) &java, &arguments) != JNI_OK) {
        explain_failed_start();
    }
}

static void attach(void *unused)
{
    (void) unused;
    if ((*jvm)->AttachCurrentThreadAsDaemon(jvm, (void **) &java, NULL) != JNI_OK) {
        give_up("this thread cannot join the JVM, which has no memory left for it.%s", limits_in_force());
    }
}

static void require_no_exception(void)
{
    if ((*java)->ExceptionCheck(java)) {
        (*java)->ExceptionDescribe(java);
        give_up("%s did not load in %s, for the reason above. It needs Java 17 or later, and must be of the same "
                "build as libstatport.so.%s%s", jar, jvm_path(library), options_in_force(), limits_in_force());
    }
}

static void *checked(void *result)
{
    require_no_exception();
    return result;
}

static jclass find_class(const char *name)
{
    return checked((*java)->FindClass(java, name));
}

static jmethodID method(jclass type, const char *name, const char *signature)
{
    return checked((*java)->GetMethodID(java, type, name, signature));
}

/* One character a byte, as our JVM spells the names of files. */
static jstring string(const char *text)
{
    jchar characters[strlen(text) + 1];
    jsize length = 0;
    for (; text[length]; length++) {
        characters[length] = (unsigned char) text[length];
    }
    return checked((*java)->NewString(java, characters, length));
}

static bool is_ascii(const char *text)
{
    return !*text || (isascii(*text) && is_ascii(text + 1));
}

static jobject jar_url(void)
{
    /* The program's JVM may be unable to spell the jar's name, but can always spell that of a descriptor. */
    char *path = guest && !is_ascii(jar) ? formatted("/proc/self/fd/%d", open(jar, O_RDONLY | O_CLOEXEC)) : jar;
    jclass type = find_class("java/io/File");
    jobject file = checked((*java)->NewObject(java, type, method(type, "<init>", "(Ljava/lang/String;)V"), string(path)));
    jobject uri = checked((*java)->CallObjectMethod(java, file, method(type, "toURI", "()Ljava/net/URI;")));
    return checked((*java)->CallObjectMethod(java, uri, method(find_class("java/net/URI"), "toURL", "()Ljava/net/URL;")));
}

/* It has no parent, so the program's own classes, even another Statport, stay apart from ours. */
static jobject new_loader(void)
{
    jobject urls = checked((*java)->NewObjectArray(java, 1, find_class("java/net/URL"), jar_url()));
    jclass type = find_class("java/net/URLClassLoader");
    jmethodID constructor = method(type, "<init>", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V");
    return checked((*java)->NewObject(java, type, constructor, urls, NULL));
}

static jclass load_class(jobject loader, const char *name)
{
    if (!loader) {
        return find_class(formatted("org/statport/cabi/%s", name));
    }
    jmethodID load = method(find_class("java/lang/ClassLoader"), "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;");
    return checked((*java)->CallObjectMethod(java, loader, load, string(formatted("org.statport.cabi.%s", name))));
}

static void start(void *unused)
{
    /* The JVM reads numbers with the C library, which would follow the program's locale. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL), before = uselocale(plain);
    if (guest) {
        attach(unused);
    } else {
        create_jvm();
    }
    uselocale(before);
    freelocale(plain);

    jobject loader = jar_is_on_class_path() ? NULL : new_loader();
    register_natives(load_class(loader, "Native"));
    require_no_exception();
    jclass bridge = load_class(loader, "Bridge");
    (*java)->CallStaticVoidMethod(java, bridge, checked((*java)->GetStaticMethodID(java, bridge, "start", "(Z)V")),
                                  (jboolean) guest);
    require_no_exception();
    bridge_class = (*java)->NewGlobalRef(java, bridge);
}

static void detach(void *unused)
{
    (void) unused;
    (*jvm)->DetachCurrentThread(jvm);
}

static bool jvm_has_ended(void)
{
    JavaVM *found;
    return guest && !jvm_exists(&found);
}

static void leave(void *unused)
{
    if (!forked && !jvm_has_ended() && !side_is_running()) {
        unwind_side();
        run_on_side(detach, unused);
        close_side();
    }
}

/* A side stays attached until its thread ends, because the error state and settings live in its Java thread. */
static void join(void)
{
    pthread_mutex_lock(&starting);
    bool first = !atomic_exchange(&begun, true);
    if (first) {
        if (pthread_key_create(&attachment, leave) != 0) {
            give_up("the process has no key for thread-specific data left.");
        }
        /* Even the search for a JVM needs more stack than the caller may have. */
        open_side(quickest_side);
        run_on_side(prepare, NULL);
        close_side();
    }
    open_side(side_kind);
    run_on_side(first ? start : attach, NULL);
    pthread_setspecific(attachment, &attachment);
    pthread_mutex_unlock(&starting);
}

void run_in_java(task work, void *data)
{
    if (forked) {
        give_up("a JVM does not survive fork. Fork before the first call, or call from the parent only.");
    }
    if (!has_side()) {
        int cancellation;
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
        join();
        pthread_setcancelstate(cancellation, NULL);
    }
    if (jvm_has_ended()) {
        give_up("the program has destroyed its JVM, and a process cannot start another.");
    }
    run_on_side(work, data);
}
