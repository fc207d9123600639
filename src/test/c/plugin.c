/* As a library, calls while it is being loaded. As a program, loads that library on a thread, with large thread-locals. */
#ifdef LIBRARY
#include "scenes.h"

__attribute__((constructor)) static void on_load(void)
{
    fit_line();
}
#else
#include <assert.h>
#include <dlfcn.h>
#include <pthread.h>

__thread double workspace[1 << 19];

static void *load(void *path)
{
    void *plugin = dlopen(path, RTLD_NOW);
    assert(plugin && dlclose(plugin) == 0);
    return NULL;
}

int main(int argc, char **argv)
{
    pthread_t thread;
    assert(pthread_create(&thread, NULL, load, argv[argc - 1]) == 0);
    pthread_exit(NULL);
}
#endif
