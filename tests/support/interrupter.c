/* Loaded into a program that a test wants to stop at an exact step of writing a file. INTERRUPT_CALL is
 * write, fsync or rename; INTERRUPT_PATH is a pattern for the file; INTERRUPT_SIGNAL is a number. */
#include <dlfcn.h>
#include <fnmatch.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NEXT(name) ((__typeof__(&(name))) dlsym(RTLD_NEXT, #name))

static bool is_meant(const char *call, const char *path)
{
    const char *meant_call = getenv("INTERRUPT_CALL"), *pattern = getenv("INTERRUPT_PATH");
    return meant_call != NULL && pattern != NULL && strcmp(meant_call, call) == 0 &&
           fnmatch(pattern, path, FNM_PERIOD | FNM_PATHNAME) == 0;
}

static bool is_meant_descriptor(const char *call, int descriptor)
{
    char link[32], path[PATH_MAX] = "";

    snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
    return readlink(link, path, sizeof path - 1) > 0 && is_meant(call, path);
}

static void interrupt_if(bool is_due)
{
    const char *number = getenv("INTERRUPT_SIGNAL");
    if (is_due && number != NULL)
        raise((int) strtol(number, NULL, 10));
}

/* Stops halfway. */
ssize_t write(int fd, const void *buf, size_t n)
{
    bool is_due = is_meant_descriptor("write", fd);
    ssize_t written = NEXT(write)(fd, buf, is_due ? (n + 1) / 2 : n);

    interrupt_if(is_due);
    return written;
}

int fsync(int fd)
{
    interrupt_if(is_meant_descriptor("fsync", fd));
    return NEXT(fsync)(fd);
}

int rename(const char *old, const char *new)
{
    interrupt_if(is_meant("rename", old));
    return NEXT(rename)(old, new);
}
