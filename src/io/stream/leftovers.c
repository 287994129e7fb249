#include "stream/leftovers.h"

#include <glib/gstdio.h>
#include <stdatomic.h>

#include "base/memory.h"
#include "base/system.h"

#define PAUSE_MICROSECONDS 200

/* A signal handler can neither wait nor take a mutex. If the list is in use, it leaves the signal for the
 * thread that uses it. Whoever ends the program keeps the lock, so that no more files are made. */
static atomic_flag lock = ATOMIC_FLAG_INIT;
static atomic_int pending_signal;
static _Thread_local guint depth;
static GSList *paths; /* newest first */

static void remove_path(const char *path)
{
    if (g_unlink(path) != 0)
        g_rmdir(path);
}

static void remove_all(void)
{
    for (const GSList *path = paths; path != NULL; path = path->next)
        remove_path(path->data);
}

static void stop_if_asked(void)
{
    if (pending_signal != 0 && !atomic_flag_test_and_set(&lock)) {
        remove_all();
        hom_system_stop(pending_signal);
    }
}

static void on_signal(int number)
{
    pending_signal = number;
    stop_if_asked();
}

static void on_no_memory(void)
{
    hom_leftovers_hold();
    remove_all();
}

void hom_leftovers_watch(void)
{
    hom_system_catch_stops(on_signal);
    hom_memory_watch(on_no_memory);
}

void hom_leftovers_hold(void)
{
    if (depth++ == 0)
        while (atomic_flag_test_and_set(&lock))
            g_usleep(PAUSE_MICROSECONDS);
}

void hom_leftovers_release(void)
{
    if (--depth > 0)
        return;
    atomic_flag_clear(&lock);
    stop_if_asked();
}

void hom_leftovers_add(const char *path)
{
    hom_leftovers_hold();
    paths = g_slist_prepend(paths, (gpointer) path);
    hom_leftovers_release();
}

void hom_leftovers_forget(const char *path)
{
    hom_leftovers_hold();
    paths = g_slist_remove(paths, path);
    hom_leftovers_release();
}

void hom_leftovers_remove(const char *path)
{
    hom_leftovers_hold();
    if (g_slist_find(paths, path) != NULL)
        remove_path(path);
    hom_leftovers_forget(path);
    hom_leftovers_release();
}
