/* How the JVM lives inside a C program without changing it. Not installed. */
#ifndef STATPORT_HOST_H
#define STATPORT_HOST_H

#include <jni.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

#pragma GCC visibility push(hidden)

#define MIB (1L << 20)
#define COUNT(array) (sizeof(array) / sizeof *(array))
/* This model needs no allocation, so a signal handler may read the variable. */
#define THREAD_LOCAL _Thread_local __attribute__((tls_model("initial-exec")))

typedef void (*task)(void *data);

/* failure.c */

/* Prints the message and ends the program. */
__attribute__((format(printf, 1, 2))) _Noreturn void give_up(const char *format, ...);
/* Returns a new string. */
__attribute__((format(printf, 1, 2))) char *formatted(const char *format, ...);
/* Sentences that name the resource limits in force, to follow a message. */
const char *limits_in_force(void);

/* jvm.c */

/* Runs a task on this thread's side, where it may use JNI. Starts the JVM if need be. */
void run_in_java(task work, void *data);
/* Valid within such a task. */
extern THREAD_LOCAL JNIEnv *java;
/* The class Bridge. */
extern jclass bridge_class;

/* locate.c */

/* Where libstatport.so lies. */
extern char library_folder[];
/* Returns the libjvm.so that the process has loaded, if any. */
void *loaded_jvm(void);
/* Loads a libjvm.so, or gives up. */
void *load_jvm(void);
/* The path of a loaded libjvm.so, and the folder of its Java's other libraries. */
const char *jvm_path(void *library);
char *jvm_library_folder(void *library);

/* options.c */

/* Our defaults, the user's options, and then the given ones. The archive may be NULL. */
JavaVMInitArgs jvm_arguments(const char *archive, const JavaVMOption last[], size_t count);
/* Sentences that name the user's options, to follow a message. */
const char *options_in_force(void);

/* archive.c */

/* Returns the path that an archive of classes has if it is for this JVM and jar, and lets the JVM accept it. */
char *class_archive(void *library, const char *jar);

/* side.c: Java never runs on a stack of the program's. Each calling thread has a side, where it does. */

enum side_kind { SIDE_STACK, SIDE_THREAD };
/* The quickest kind on this processor. */
extern const enum side_kind quickest_side;
/* Whether this thread is now the JVM's, for good or for a call. */
extern THREAD_LOCAL bool in_java;
/* While this is set, a visit to the side leaves the mask of signals alone. */
extern THREAD_LOCAL bool faults_known_open;

void open_side(enum side_kind kind);
void close_side(void);
bool has_side(void);
/* True in the program only if a signal handler interrupted the side. */
bool side_is_running(void);
/* Ends the calls that wait for callbacks which will never return. */
void unwind_side(void);
void run_on_side(task work, void *data);
/* From a side, runs a task in the program. Returns false if the task jumped or threw: the side must then unwind. */
bool run_on_caller(task work, void *data);
/* Stands in for pthread_getattr_np, from which the JVM learns of a thread's stack. */
int describe_stack(pthread_t thread, pthread_attr_t *attributes);

/* imports.c */

/* A function of the C library, and what to call in its place. */
struct import {
    const char *name;
    void *replacement;
};

/* Redirects the calls of the loaded library with this file name; with NULL, those of all loaded code but ours. */
void redirect_imports(const char *file, const struct import imports[], size_t count);
bool has_import(const char *file, const char *name);
/* As dlsym for a plain function that the library itself defines, but without the loader's lock. */
void *find_export(void *library, const char *name);

/* isolate.c */

/* Keeps a JVM that is about to start from changing the process. Returns false if it is not of a kind that we know. */
bool isolate_jvm(void *library, const char *jar);

/* signals.c */

typedef int (*fault_handler)(int signal, siginfo_t *info, void *context, int abort_if_unrecognized);

/* From now on the JVM gets the faults that it causes on purpose, and the program all others. */
void share_faults(fault_handler jvm_handler);
/* Notices a handler that was installed behind our back, by code loaded after the JVM. */
void reclaim_faults(void);
/*
 * For calls that take less time than a system call. Within a tick of the coarse clock it reclaims the faults once, and
 * tells whether this thread has them open. It looks again at once if it has seen the mask change.
 */
bool faults_were_just_ready(void);
/* The signals that must be open while Java runs. */
const sigset_t *fault_signals(void);
void hide_signals_from(const char *file);

/* files.c */

/* Makes the JVM read its two long-lived files, the jar and its own classes, from memory. */
void map_jvm_files(const char *jar);

/* threads.c */

/* As pthread_create, for a thread that takes none of the program's signals and does not keep the process alive. */
int start_background_thread(pthread_t *thread, pthread_attr_t *attributes, void *(*body)(void *), void *data);
/* The same with a stack of this size. Gives up if it cannot. */
pthread_t start_own_thread(size_t stack_bytes, void *(*body)(void *), void *data);
/* Ends the process when the last of the program's own threads has ended. */
void exit_with_last_thread(void);

/* natives.c */

/* Gives the class Native its methods. */
void register_natives(jclass native);

#pragma GCC visibility pop

#endif
