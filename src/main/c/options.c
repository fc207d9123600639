/* The JVM's options: our defaults, fitted to the limits of the process, and then the user's, which override them. */
#include "host.h"

#include <fnmatch.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define BLANKS " \t\r\n\v\f"
/* What a JVM needs beside its heap once it is told to be frugal: of address space, and of writable memory. */
#define ADDRESS_OVERHEAD (352 * MIB)
#define DATA_OVERHEAD (96 * MIB)
#define SMALLEST_HEAP (32 * MIB)
/* Below this much room, the 64 MiB that malloc reserves for each of the JVM's threads would crowd out the program. */
#define ROOM_FOR_ARENAS (4096 * MIB)

struct list {
    JavaVMOption *options;
    int count;
};

/* From the weakest to the strongest. */
static const char *const variables[] = {"JAVA_TOOL_OPTIONS", "STATPORT_JAVA_OPTIONS", "_JAVA_OPTIONS"};

static void add_option(struct list *list, JavaVMOption option)
{
    list->options = realloc(list->options, (list->count + 1) * sizeof option);
    if (!list->options) {
        give_up("there is no memory left to start the JVM.%s", limits_in_force());
    }
    list->options[list->count++] = option;
}

static void add(struct list *list, const char *option)
{
    add_option(list, (JavaVMOption) {(char *) option, NULL});
}

/* Cuts the next word out of the text. Quotes keep blanks in it. */
static char *next_word(char **text)
{
    char *word = *text + strspn(*text, BLANKS), *from = word, *to = word, quote = '\0';
    if (!*word) {
        return NULL;
    }
    for (; *from && (quote || !strchr(BLANKS, *from)); from++) {
        if (quote ? *from == quote : *from == '"' || *from == '\'') {
            quote = quote ? '\0' : *from;
        } else {
            *to++ = *from;
        }
    }
    *text = from + (*from != '\0');
    *to = '\0';
    return word;
}

static bool matches(const char *pattern, const char *option)
{
    return fnmatch(pattern, option, FNM_EXTMATCH) == 0;
}

/* The java command accepts spellings that the JVM itself does not. */
static void add_as_typed(struct list *list, char *text)
{
    const char *two_words = "@(-p|--add-@(modules|opens|exports|reads)|--@(limit-modules|module-path|patch-module"
                            "|upgrade-module-path|enable-native-access))";
    for (char *word; (word = next_word(&text));) {
        char *value = matches(two_words, word) ? next_word(&text) : NULL;
        if (value) {
            add(list, formatted("%s=%s", matches("-p", word) ? "--module-path" : word, value));
        } else if (!matches("-@(server|client)", word)) {
            add(list, word);
        }
    }
}

static bool has(const struct list *list, const char *pattern)
{
    for (int k = 0; k < list->count; k++) {
        if (matches(pattern, list->options[k].optionString)) {
            return true;
        }
    }
    return false;
}

/* Returns how many bytes a limit leaves the process, or -1 if there is none. */
static long room_under(int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || (long) limit.rlim_cur < 0) {
        return -1;
    }
    long all_pages = 0, data_pages = 0;
    FILE *sizes = fopen("/proc/self/statm", "re");
    if (sizes) {
        if (fscanf(sizes, "%ld %*d %*d %*d %*d %ld", &all_pages, &data_pages) != 2) {
            all_pages = data_pages = 0;
        }
        fclose(sizes);
    }
    long room = (long) limit.rlim_cur - (resource == RLIMIT_AS ? all_pages : data_pages) * getpagesize();
    return room > 0 ? room : 0;
}

/* The heap gets half of what the JVM's other needs leave, and the program keeps the other half. */
static long heap_within(long room, long overhead)
{
    if (room < overhead + SMALLEST_HEAP) {
        give_up("the JVM needs %ld MiB, and only %ld MiB are left.%s", (overhead + SMALLEST_HEAP) / MIB, room / MIB,
                limits_in_force());
    }
    long half = (room - overhead) / 2;
    return half > SMALLEST_HEAP ? half : SMALLEST_HEAP;
}

static void fit_limits(struct list *list)
{
    long addresses = room_under(RLIMIT_AS), data = room_under(RLIMIT_DATA);
    if (addresses < 0 && data < 0) {
        return;
    }
    long heap = addresses < 0 ? 0 : heap_within(addresses, ADDRESS_OVERHEAD);
    if (data >= 0 && (!heap || heap_within(data, DATA_OVERHEAD) < heap)) {
        heap = heap_within(data, DATA_OVERHEAD);
    }
    add(list, formatted("-XX:ErgoHeapSizeLimit=%ld", heap));
    add(list, "-XX:InitialRAMPercentage=0");
    add(list, "-XX:CompressedClassSpaceSize=32m");
    add(list, "-XX:ReservedCodeCacheSize=48m");
    add(list, "-XX:CICompilerCount=2");
    if (addresses >= 0 && addresses < ROOM_FOR_ARENAS) {
        mallopt(M_ARENA_MAX, 1);
    }
}

JavaVMInitArgs jvm_arguments(const char *archive, const JavaVMOption last[], size_t count)
{
    static const char *const defaults[] = {
        /* No signals, no files in the temporary folder, and nothing on the program's standard output. */
        "-Xrs", "-XX:-UsePerfData", "-XX:+DisableAttachMechanism", "-XX:+DisplayVMOutputToStderr", "-Xlog:disable",
        "-Xlog:all=warning,cds*=off,gc+ergo=off:stderr", "-XX:MaxRAMPercentage=75",
        /* A launcher promises to keep Java off the main stack, so the JVM does not go looking for that. */
        "-Dsun.java.launcher=statport",
        /* Otherwise the size of the machine's memory would decide this, and with it whether the archive fits. */
        "-XX:-UseCompressedOops",
    };
    struct list user = {0}, all = {0};
    for (size_t k = 0; k < COUNT(variables); k++) {
        if (getenv(variables[k])) {
            add_as_typed(&user, formatted("%s", getenv(variables[k])));
        }
    }
    for (size_t k = 0; k < COUNT(defaults); k++) {
        add(&all, defaults[k]);
    }
    /* Two collectors are an error, and a file of options may name one. */
    if (!has(&user, "-XX:@(+Use@(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC|+AggressiveHeap|Flags=*|VMOptionsFile=*)")) {
        add(&all, "-XX:+UseSerialGC");
        add(&all, "-XX:MaxNewSize=16m");
    }
    if (archive && !has(&user, "-XX:AOT*") && (access(archive, R_OK) == 0 || has(&user, "-Xshare:dump"))) {
        add(&all, formatted("-XX:SharedArchiveFile=%s", archive));
    }
    fit_limits(&all);
    for (int k = 0; k < user.count; k++) {
        add_option(&all, user.options[k]);
    }
    for (size_t k = 0; k < count; k++) {
        add_option(&all, last[k]);
    }
    free(user.options);
    return (JavaVMInitArgs) {.version = JNI_VERSION_10, .nOptions = all.count, .options = all.options};
}

const char *options_in_force(void)
{
    const char *text = "";
    for (size_t k = 0; k < COUNT(variables); k++) {
        const char *value = getenv(variables[k]);
        if (value && *value) {
            text = formatted("%s %s is \"%s\".", text, variables[k], value);
        }
    }
    return text;
}
