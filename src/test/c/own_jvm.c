/* A program that has started a JVM of its own, which goes on printing where it did. */
#include "scenes.h"

#include <jni.h>
#include <pthread.h>
#include <setjmp.h>

static jmp_buf escape;
static pthread_t caller;

static void jump_out(Imsls_error type, long code, char *function, char *message)
{
    assert(type == IMSLS_WARNING && code == IMSLS_RANK_DEFICIENT && *function && *message);
    assert(pthread_equal(caller, pthread_self()));
    longjmp(escape, 1);
}

static void *fit_on_thread(void *unused)
{
    fit_line();
    return unused;
}

static void print_in_java(JNIEnv *env, const char *text)
{
    jclass system = (*env)->FindClass(env, "java/lang/System");
    jobject out = (*env)->GetStaticObjectField(env, system,
        (*env)->GetStaticFieldID(env, system, "out", "Ljava/io/PrintStream;"));
    jmethodID println = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, out), "println", "(Ljava/lang/Object;)V");
    (*env)->CallVoidMethod(env, out, println, (*env)->NewStringUTF(env, text));
}

int main(void)
{
    JavaVM *jvm;
    JNIEnv *env;
    pthread_t thread;
    assert(JNI_CreateJavaVM(&jvm, (void **) &env, &(JavaVMInitArgs) {.version = JNI_VERSION_10}) == JNI_OK);
    /* C's output waits in its buffer until the end, and Java's does not. */
    printf("C");
    imsls_d_write_matrix("", 1, 1, x, IMSLS_NO_COL_LABELS, IMSLS_WRITE_FORMAT, "%.1f", 0);
    print_in_java(env, "Java");
    caller = pthread_self();
    imsls_error_options(IMSLS_ERROR_PRINT_PROC, jump_out, 0);
    if (!setjmp(escape)) {
        warn();
        assert(0);
    }
    assert(imsls_error_code() == IMSLS_RANK_DEFICIENT);
    pthread_create(&thread, NULL, fit_on_thread, NULL);
    pthread_join(thread, NULL);
    return (*jvm)->DestroyJavaVM(jvm);
}
