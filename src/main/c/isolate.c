/*
 * A JVM takes the process for its own. Undoing its changes afterwards would be too late for the program's other
 * threads, so the calls by which it makes them are redirected before it starts.
 */
#include "host.h"

#include <dlfcn.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *keep_locale(int category, const char *locale)
{
    (void) category, (void) locale;
    return "C";
}

/* One character a byte, so that Java can name any file. */
static char *describe_locale(nl_item item)
{
    return item == CODESET ? "ISO-8859-1" : nl_langinfo(item);
}

static int keep_limit(int resource, const void *limit)
{
    (void) resource, (void) limit;
    return 0;
}

/* A lookup would overwrite the program's last result, and may wait for a directory server. */
static void *find_no_user(uid_t user)
{
    (void) user;
    return NULL;
}

/* A JVM does not start in a folder that has been removed. */
static char *any_working_folder(char *path, size_t size)
{
    char *found = getcwd(path, size);
    return found || !path ? found : strcpy(path, "/");
}

/* These are among the arguments already. The JVM would announce them on the standard error. */
static char *hide_options(const char *name)
{
    return strcmp(name, "JAVA_TOOL_OPTIONS") == 0 || strcmp(name, "_JAVA_OPTIONS") == 0 ? NULL : getenv(name);
}

/* A plugin may call from a constructor, within dlopen. The JVM's threads would then wait for the loader for ever. */
static void *find_native_method(void *library, const char *name)
{
    void *found = library && strncmp(name, "Java_", strlen("Java_")) == 0 ? find_export(library, name) : NULL;
    return found ? found : dlsym(library, name);
}

/* Java 17's libnet.so takes a signal as it is loaded, before its calls can be redirected. */
static void preload(const char *folder, const char *file)
{
    const int taken = SIGRTMAX - 2;
    struct sigaction action;
    sigset_t mask;
    char *path = formatted("%s/%s", folder, file);
    sigaction(taken, NULL, &action);
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    if (!dlopen(path, RTLD_LAZY)) {
        give_up("the Java in %s cannot be loaded: %s.%s", folder, dlerror(), limits_in_force());
    }
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    sigaction(taken, &action, NULL);
    free(path);
}

bool isolate_jvm(void *library, const char *jar)
{
    static const char *const files[] = {"libjvm.so", "libjava.so", "libjimage.so", "libnet.so", "libnio.so"};
    static const struct import imports[] = {
        {"setlocale", keep_locale}, {"nl_langinfo", describe_locale}, {"setrlimit", keep_limit},
        {"setrlimit64", keep_limit}, {"getpwuid", find_no_user}, {"getcwd", any_working_folder},
        {"getenv", hide_options}, {"pthread_create", start_background_thread}, {"pthread_getattr_np", describe_stack},
    };
    fault_handler handler = (fault_handler) dlsym(library, "JVM_handle_linux_signal");
    if (!handler || !has_import("libjvm.so", "pthread_getattr_np")) {
        return false;
    }
    share_faults(handler);
    char *folder = jvm_library_folder(library);
    for (size_t k = 0; k < COUNT(files); k++) {
        if (k > 0) {
            preload(folder, files[k]);
        }
        redirect_imports(files[k], imports, COUNT(imports));
        hide_signals_from(files[k]);
    }
    free(folder);
    redirect_imports("libjvm.so", &(struct import) {"dlsym", find_native_method}, 1);
    map_jvm_files(jar);
    exit_with_last_thread();
    return true;
}
