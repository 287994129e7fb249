#include "base/system.h"

#include <dlfcn.h>
#include <errno.h>
#include <malloc.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include "base/memory.h"

guint hom_system_count_cores(void)
{
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (guint) CPU_COUNT(&allowed)
                                                               : g_get_num_processors();
}

guint64 hom_system_memory_limit(void)
{
    struct rlimit all = {RLIM_INFINITY}, data = {RLIM_INFINITY};

    getrlimit(RLIMIT_AS, &all);
    getrlimit(RLIMIT_DATA, &data);
    rlim_t least = MIN(all.rlim_cur, data.rlim_cur);
    return least != RLIM_INFINITY ? least : 0;
}

void hom_system_fit_memory_limit(void)
{
#ifdef M_ARENA_MAX
    /* glibc sets 64 MB aside for each thread. Threads share, rather than take over an eighth of the limit. */
    guint64 limit = hom_system_memory_limit(), n_arenas = limit / 8 / (64 << 20) + 1;
    if (limit > 0 && n_arenas <= hom_system_count_cores() + 8)
        mallopt(M_ARENA_MAX, (int) n_arenas);
#endif
}

gboolean hom_system_has_room(gsize size)
{
    void *block = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return block != MAP_FAILED && munmap(block, size) == 0;
}

void hom_system_catch_stops(void (*handler)(int number))
{
    static const int stops[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};
    const struct sigaction ours = {.sa_handler = handler, .sa_flags = SA_RESTART | SA_NODEFER};

    for (gsize i = 0; i < G_N_ELEMENTS(stops); i++) {
        struct sigaction before;
        if (sigaction(stops[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(stops[i], &ours, NULL);
    }
    /* A write past a quota then fails with an error. */
    signal(SIGXFSZ, SIG_IGN);
}

void hom_system_stop(int number)
{
    signal(number, SIG_DFL);
    raise(number);
    /* The first process of a container outlives that. */
    _Exit(128 + number);
}

static _Thread_local gboolean may_fail;

void hom_system_let_allocations_fail(gboolean allowed)
{
    may_fail = allowed;
}

/* Libraries that are refused memory abort, crash, call a sound file damaged, or quietly draw less. So these
 * stand in front of the allocator, for all of them. A sanitizer needs that place for itself. */
#ifndef HOM_SANITIZED

static void *check(void *block, gboolean is_wanted)
{
    if (G_UNLIKELY(block == NULL) && is_wanted && !may_fail)
        hom_memory_run_out();
    return block;
}

/* The function of this name that we stand in front of. */
#define NEXT(name)                                                                                           \
    ({                                                                                                       \
        static void *_Atomic next;                                                                           \
        if (G_UNLIKELY(next == NULL))                                                                        \
            next = dlsym(RTLD_NEXT, #name);                                                                  \
        (__typeof__(&(name))) next;                                                                          \
    })

void *malloc(size_t size)
{
    return check(NEXT(malloc)(size), size > 0);
}

void *calloc(size_t nmemb, size_t size)
{
    /* Before glibc 2.34, dlsym() calls calloc(), and does without if that fails. */
    static _Thread_local volatile gboolean is_looking;
    if (G_UNLIKELY(is_looking))
        return NULL;
    is_looking = TRUE;
    __typeof__(&calloc) allocate = NEXT(calloc);
    is_looking = FALSE;
    return check(allocate(nmemb, size), nmemb > 0 && size > 0);
}

void *realloc(void *ptr, size_t size)
{
    return check(NEXT(realloc)(ptr, size), size > 0);
}

void *memalign(size_t alignment, size_t size)
{
    return check(NEXT(memalign)(alignment, size), size > 0);
}

void *aligned_alloc(size_t alignment, size_t size)
{
    return check(NEXT(aligned_alloc)(alignment, size), size > 0);
}

int posix_memalign(void **memptr, size_t alignment, size_t size)
{
    int failure = NEXT(posix_memalign)(memptr, alignment, size);
    check(NULL, failure == ENOMEM);
    return failure;
}

#endif
