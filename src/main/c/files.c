/*
 * The JVM keeps two files open and reads classes from them at any time: our jar and its own image. A program may close
 * every descriptor, or count on their numbers. So these files are mapped, and the JVM gets numbers that no real
 * descriptor can have.
 */
#include "host.h"

#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_FILES 16
#define FIRST_NUMBER (INT_MAX - MAX_FILES)

static struct file {
    atomic_bool open;
    char *bytes;
    off_t position;
    struct stat status;
} files[MAX_FILES];

static const char *jar_path;

static struct file *file_of(int number)
{
    return number >= FIRST_NUMBER ? &files[number - FIRST_NUMBER] : NULL;
}

/* Failing that, returns the descriptor itself. */
static int exchange_for_mapping(int descriptor)
{
    for (int k = 0; descriptor >= 0 && k < MAX_FILES; k++) {
        struct file *file = &files[k];
        if (!atomic_exchange(&file->open, true)) {
            fstat(descriptor, &file->status);
            file->position = 0;
            file->bytes = mmap(NULL, file->status.st_size, PROT_READ, MAP_SHARED, descriptor, 0);
            if (file->bytes == MAP_FAILED) {
                file->open = false;
                break;
            }
            close(descriptor);
            return FIRST_NUMBER + k;
        }
    }
    return descriptor;
}

static int open_image(const char *path, int flags, ...)
{
    return exchange_for_mapping(open(path, flags | O_CLOEXEC, 0));
}

static int open_any(const char *path, int flags, ...)
{
    va_list rest;
    va_start(rest, flags);
    int descriptor = open(path, flags | O_CLOEXEC, flags & O_CREAT ? va_arg(rest, int) : 0);
    va_end(rest);
    return strcmp(path, jar_path) == 0 ? exchange_for_mapping(descriptor) : descriptor;
}

static int close_file(int number)
{
    struct file *file = file_of(number);
    if (!file) {
        return close(number);
    }
    munmap(file->bytes, file->status.st_size);
    file->open = false;
    return 0;
}

static ssize_t read_at(int number, void *into, size_t count, off_t position)
{
    struct file *file = file_of(number);
    if (!file) {
        return pread(number, into, count, position);
    }
    size_t left = position >= 0 && position < file->status.st_size ? file->status.st_size - position : 0;
    count = count < left ? count : left;
    memcpy(into, file->bytes + position, count);
    return count;
}

static ssize_t read_on(int number, void *into, size_t count)
{
    struct file *file = file_of(number);
    if (!file) {
        return read(number, into, count);
    }
    ssize_t done = read_at(number, into, count, file->position);
    file->position += done;
    return done;
}

static off_t seek(int number, off_t offset, int whence)
{
    struct file *file = file_of(number);
    if (!file) {
        return lseek(number, offset, whence);
    }
    off_t origin = whence == SEEK_END ? file->status.st_size : whence == SEEK_CUR ? file->position : 0;
    return file->position = origin + offset;
}

static int get_status(int number, struct stat *status)
{
    struct file *file = file_of(number);
    if (!file) {
        return fstat(number, status);
    }
    *status = file->status;
    return 0;
}

/* The form of fstat in a JVM that was built for a glibc before 2.33. */
static int get_versioned_status(int version, int number, struct stat *status)
{
    (void) version;
    return get_status(number, status);
}

static void *map(void *address, size_t length, int protection, int flags, int number, off_t offset)
{
    struct file *file = file_of(number);
    return file ? file->bytes + offset : mmap(address, length, protection, flags, number, offset);
}

static bool imports_either(const char *file, const char *name, const char *other)
{
    return has_import(file, name) || has_import(file, other);
}

void map_jvm_files(const char *jar)
{
    static const struct import access[] = {
        {"close", close_file}, {"read", read_on}, {"pread", read_at}, {"pread64", read_at}, {"lseek64", seek},
        {"fstat64", get_status}, {"__fxstat64", get_versioned_status}, {"mmap", map}, {"mmap64", map},
    };
    jar_path = jar;
    /* A JVM that reads by other means keeps its real descriptors. */
    if (has_import("libjava.so", "read") && has_import("libjava.so", "lseek64")
        && imports_either("libjava.so", "fstat64", "__fxstat64")) {
        redirect_imports("libjava.so", access, COUNT(access));
        redirect_imports("libjava.so", &(struct import) {"open64", open_any}, 1);
    }
    if (imports_either("libjimage.so", "pread", "pread64") && imports_either("libjimage.so", "mmap", "mmap64")) {
        redirect_imports("libjimage.so", access, COUNT(access));
        redirect_imports("libjimage.so", (struct import[]) {{"open", open_image}, {"open64", open_image}}, 2);
    }
}
