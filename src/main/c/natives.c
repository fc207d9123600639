/* What only C can do for Java: the methods of the class Native, which describes them. */
#include "host.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_WORDS 12
#define MAX_REALS 8
#define NATIVE(...) (JNIEnv *env __attribute__((unused)), jclass native __attribute__((unused)), __VA_ARGS__)

static jint get_int NATIVE(jlong address)
{
    jint value;
    memcpy(&value, (void *) address, sizeof value);
    return value;
}

static jlong get_long NATIVE(jlong address)
{
    jlong value;
    memcpy(&value, (void *) address, sizeof value);
    return value;
}

static void set_int NATIVE(jlong address, jint value)
{
    memcpy((void *) address, &value, sizeof value);
}

static void set_long NATIVE(jlong address, jlong value)
{
    memcpy((void *) address, &value, sizeof value);
}

static void read_array NATIVE(jlong address, jarray array, jlong bytes)
{
    void *elements = (*env)->GetPrimitiveArrayCritical(env, array, NULL);
    if (elements) {
        memcpy(elements, (void *) address, bytes);
        (*env)->ReleasePrimitiveArrayCritical(env, array, elements, 0);
    }
}

static void write_array NATIVE(jlong address, jarray array, jlong bytes)
{
    void *elements = (*env)->GetPrimitiveArrayCritical(env, array, NULL);
    if (elements) {
        memcpy((void *) address, elements, bytes);
        (*env)->ReleasePrimitiveArrayCritical(env, array, elements, JNI_ABORT);
    }
}

static inline void copy_changes(char *to, const char *before, const char *after, size_t count, size_t width)
{
    for (size_t at = 0; at < count * width; at += width) {
        if (memcmp(before + at, after + at, width) != 0) {
            memcpy(to + at, after + at, width);
        }
    }
}

static void write_changes NATIVE(jlong address, jarray before, jarray after, jint width)
{
    jsize count = (*env)->GetArrayLength(env, after);
    char *old = (*env)->GetPrimitiveArrayCritical(env, before, NULL);
    char *new = old ? (*env)->GetPrimitiveArrayCritical(env, after, NULL) : NULL;
    if (new) {
        /* With a constant width, the comparison and the copy are single instructions. */
        if (width == sizeof(double)) {
            copy_changes((char *) address, old, new, count, sizeof(double));
        } else {
            copy_changes((char *) address, old, new, count, sizeof(float));
        }
        (*env)->ReleasePrimitiveArrayCritical(env, after, new, JNI_ABORT);
    }
    if (old) {
        (*env)->ReleasePrimitiveArrayCritical(env, before, old, JNI_ABORT);
    }
}

static jlong string_length NATIVE(jlong address)
{
    return strlen((char *) address);
}

static jlong allocate NATIVE(jlong bytes)
{
    return (jlong) malloc(bytes);
}

static void release NATIVE(jlong address)
{
    free((void *) address);
}

static jint next_int NATIVE(jlong list)
{
    return va_arg(*(va_list *) list, int);
}

static jdouble next_double NATIVE(jlong list)
{
    return va_arg(*(va_list *) list, double);
}

static jlong next_pointer NATIVE(jlong list)
{
    return (jlong) va_arg(*(va_list *) list, void *);
}

static jlong standard_file NATIVE(jboolean errors)
{
    return (jlong) (errors ? stderr : stdout);
}

static void run_in_program(JNIEnv *env, jclass native, task work, void *data)
{
    if (!run_on_caller(work, data)) {
        jmethodID abandon = (*env)->GetStaticMethodID(env, native, "abandon", "()V");
        if (abandon) {
            (*env)->CallStaticVoidMethod(env, native, abandon);
        }
    }
}

struct text {
    FILE *file;
    jbyte *bytes;
    size_t count;
    bool written;
};

static void write_text(void *data)
{
    struct text *text = data;
    /* Where both streams go to one pipe, a message must not overtake what was printed before it. */
    if (text->file == stderr) {
        fflush(stdout);
    }
    text->written = fwrite(text->bytes, 1, text->count, text->file) == text->count;
}

/* The program writes, since it may hold the stream's lock, and a SIGPIPE is its own. */
static jboolean print NATIVE(jlong file, jbyteArray bytes, jint from, jint count)
{
    jbyte *all = (*env)->GetByteArrayElements(env, bytes, NULL);
    if (!all) {
        return false;
    }
    struct text text = {(FILE *) file, all + from, count, false};
    run_in_program(env, native, write_text, &text);
    (*env)->ReleaseByteArrayElements(env, bytes, all, JNI_ABORT);
    return text.written;
}

struct callback {
    jlong function, words[MAX_WORDS];
    jdouble reals[MAX_REALS];
    bool returns_real;
    union { jlong word; jdouble real; } result;
};

/*
 * The calling conventions of x86-64 and AArch64 pass integers and reals in separate registers, each kind in order, and
 * let a function ignore those that it does not declare. So one prototype serves every callback.
 */
static void call_function(void *data)
{
#define PROTOTYPE (jlong, jlong, jlong, jlong, jlong, jlong, jlong, jlong, jlong, jlong, jlong, jlong, \
                   double, double, double, double, double, double, double, double)
#define ARGUMENTS (w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10], w[11], \
                   r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7])
    struct callback *call = data;
    const jlong *w = call->words;
    const jdouble *r = call->reals;
    if (call->returns_real) {
        call->result.real = ((double (*) PROTOTYPE) call->function) ARGUMENTS;
    } else {
        call->result.word = ((jlong (*) PROTOTYPE) call->function) ARGUMENTS;
    }
}

static jlong call_back NATIVE(jlong function, jlongArray words, jdoubleArray reals, jboolean returns_real)
{
    struct callback call = {.function = function, .returns_real = returns_real};
    jsize word_count = (*env)->GetArrayLength(env, words), real_count = (*env)->GetArrayLength(env, reals);
    if (word_count > MAX_WORDS || real_count > MAX_REALS) {
        give_up("a callback has more than %d integers and pointers, or more than %d reals.", MAX_WORDS, MAX_REALS);
    }
    (*env)->GetLongArrayRegion(env, words, 0, word_count, call.words);
    (*env)->GetDoubleArrayRegion(env, reals, 0, real_count, call.reals);
    run_in_program(env, native, call_function, &call);
    return call.result.word;
}

/* The JDK's own way to add a module late, which only JNI can reach without a flag. */
static jboolean load_module NATIVE(jstring name)
{
    jclass modules = (*env)->FindClass(env, "jdk/internal/module/Modules");
    jmethodID load = modules
        ? (*env)->GetStaticMethodID(env, modules, "loadModule", "(Ljava/lang/String;)Ljava/lang/Module;") : NULL;
    if (load) {
        (*env)->CallStaticObjectMethod(env, modules, load, name);
    }
    bool loaded = !(*env)->ExceptionCheck(env);
    (*env)->ExceptionClear(env);
    return loaded;
}

void register_natives(jclass native)
{
    static const JNINativeMethod methods[] = {
        {"getInt", "(J)I", get_int},
        {"getLong", "(J)J", get_long},
        {"setInt", "(JI)V", set_int},
        {"setLong", "(JJ)V", set_long},
        {"read", "(JLjava/lang/Object;J)V", read_array},
        {"write", "(JLjava/lang/Object;J)V", write_array},
        {"writeChanges", "(JLjava/lang/Object;Ljava/lang/Object;I)V", write_changes},
        {"stringLength", "(J)J", string_length},
        {"allocate", "(J)J", allocate},
        {"free", "(J)V", release},
        {"nextInt", "(J)I", next_int},
        {"nextDouble", "(J)D", next_double},
        {"nextPointer", "(J)J", next_pointer},
        {"loadModule", "(Ljava/lang/String;)Z", load_module},
        {"standardFile", "(Z)J", standard_file},
        {"print", "(J[BII)Z", print},
        {"callBack", "(J[J[DZ)J", call_back},
    };
    (*java)->RegisterNatives(java, native, methods, COUNT(methods));
}
