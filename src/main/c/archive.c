/*
 * An archive of parsed and verified classes shortens the start (class-data sharing). The JVM would accept it only with
 * the jar at the same path and date, which no copy of the folder has. So we vouch for the jar ourselves: the archive's
 * name holds a digest of its contents, and the JVM is told that the jar has not moved or aged.
 */
#include "host.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *jar_path;

static int get_status(const char *path, struct stat *status)
{
    if (strcmp(basename(path), basename(jar_path)) != 0) {
        return stat(path, status);
    }
    int result = stat(jar_path, status);
    status->st_mtime = 1;
    return result;
}

/* The form of stat in a JVM that was built for a glibc before 2.33. */
static int get_versioned_status(int version, const char *path, struct stat *status)
{
    (void) version;
    return get_status(path, status);
}

/* The JVM would crash on an archive that was cut short, but copes with one that cannot be mapped. */
static void *map_within_file(void *address, size_t length, int protection, int flags, int descriptor, off_t offset)
{
    struct stat file;
    if (!(flags & MAP_ANONYMOUS) && fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode)
        && offset + (off_t) length >= file.st_size + getpagesize()) {
        errno = EINVAL;
        return MAP_FAILED;
    }
    return mmap(address, length, protection, flags, descriptor, offset);
}

/* FNV-1a by words, folded so that high bits reach low ones. */
static uint64_t digest_of(const char *path)
{
    uint64_t digest = 0xcbf29ce484222325, words[4096] = {0};
    FILE *file = fopen(path, "re");
    if (file) {
        for (size_t bytes; (bytes = fread(words, 1, sizeof words, file)) > 0;) {
            for (size_t k = 0; k * sizeof *words < bytes; k++) {
                digest = (digest ^ words[k]) * 0x100000001b3;
                digest ^= digest >> 32;
            }
        }
        fclose(file);
    }
    return digest;
}

char *class_archive(void *library, const char *jar)
{
    static const struct import imports[] = {
        {"stat", get_status}, {"stat64", get_status}, {"__xstat64", get_versioned_status},
        {"mmap", map_within_file}, {"mmap64", map_within_file},
    };
    jar_path = jar;
    redirect_imports("libjvm.so", imports, COUNT(imports));
    /* A JVM checks that an archive is its own, but if not, it goes without even that of its JDK. Its size tells. */
    struct stat jvm = {0};
    stat(jvm_path(library), &jvm);
    return formatted("%s/classes-%016lx-%lx.jsa", library_folder, digest_of(jar), jvm.st_size);
}
