/* Finds our own folder and a JVM. */
#include "host.h"

#include <dlfcn.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define OLDEST_JAVA 17
#define DEFAULT_PATH "/usr/local/bin:/usr/bin:/bin"
#define SYSTEM_JAVAS "/usr/lib/jvm/*"

char library_folder[PATH_MAX];

/* What was wrong with each Java that was tried, a line each. */
static const char *rejections = "";
/* Whether one was there and new enough, so that installing another is not the cure. */
static bool found_suitable;

/* At load time, since the library's path may be relative and the program may change directory. */
__attribute__((constructor(101))) static void locate_library(void)
{
    Dl_info library;
    if (dladdr(library_folder, &library) && realpath(library.dli_fname, library_folder)) {
        *strrchr(library_folder, '/') = '\0';
    }
}

void *loaded_jvm(void)
{
    return dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
}

const char *jvm_path(void *library)
{
    Dl_info info;
    return dladdr(dlsym(library, "JNI_CreateJavaVM"), &info) ? info.dli_fname : "libjvm.so";
}

char *jvm_library_folder(void *library)
{
    char real[PATH_MAX];
    const char *path = realpath(jvm_path(library), real) ? real : jvm_path(library);
    return formatted("%.*s..", (int) (basename(path) - path), path);
}

/* Returns 0 if the Java does not say. */
static int version_in(const char *home)
{
    char line[PATH_MAX + 16];
    int version = 0, minor = 0;
    snprintf(line, sizeof line, "%s/release", home);
    FILE *release = fopen(line, "re");
    if (release) {
        while (fgets(line, sizeof line, release) && sscanf(line, "JAVA_VERSION=\"%d.%d", &version, &minor) < 1) {
        }
        fclose(release);
    }
    return version == 1 ? minor : version;
}

static void *reject(const char *home, const char *reason)
{
    rejections = formatted("%s\n  %s: %s", rejections, home, reason);
    return NULL;
}

static void *load_from(const char *home)
{
    static const char *const variants[] = {"server", "client"};
    int version = version_in(home);
    if (version > 0 && version < OLDEST_JAVA) {
        return reject(home, formatted("it is Java %d", version));
    }
    for (size_t k = 0; k < COUNT(variants); k++) {
        char path[PATH_MAX + 32];
        snprintf(path, sizeof path, "%s/lib/%s/libjvm.so", home, variants[k]);
        if (access(path, F_OK) == 0) {
            found_suitable = true;
            void *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
            return library ? library : reject(home, dlerror());
        }
    }
    return reject(home, formatted("lib/server/libjvm.so: %m"));
}

static void *load_from_path(const char *entry)
{
    void *library = NULL;
    while (*entry && !library) {
        char candidate[PATH_MAX], home[PATH_MAX];
        int length = (int) strcspn(entry, ":");
        snprintf(candidate, sizeof candidate, "%.*s/java", length, entry);
        if (access(candidate, X_OK) == 0 && realpath(candidate, home)) {
            for (int up = 0; up < 2 && strchr(home, '/'); up++) {
                *strrchr(home, '/') = '\0';
            }
            library = load_from(home);
        }
        entry += length + (entry[length] == ':');
    }
    return library;
}

static void *load_from_system(void)
{
    void *library = NULL;
    glob_t homes;
    if (glob(SYSTEM_JAVAS, 0, NULL, &homes) == 0) {
        for (size_t k = 0; k < homes.gl_pathc && !library; k++) {
            library = load_from(homes.gl_pathv[k]);
        }
        globfree(&homes);
    }
    return library;
}

void *load_jvm(void)
{
    const char *home = getenv("JAVA_HOME"), *path = getenv("PATH");
    bool named = home && *home;
    void *library = named ? load_from(home) : NULL;
    if (!library) {
        library = load_from_path(path ? path : DEFAULT_PATH);
    }
    if (!library && !named) {
        library = load_from_system();
    }
    if (!library && found_suitable) {
        give_up("the JVM cannot be loaded.%s%s", limits_in_force(), rejections);
    }
    if (!library) {
        give_up("no JVM was found in JAVA_HOME (%s) or on PATH. Install Java %d or later, and set JAVA_HOME to it or "
                "put its java on PATH.%s", named ? home : "not set", OLDEST_JAVA, rejections);
    }
    return library;
}
