#include "base/memory.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/error.h"
#include "base/system.h"

/* More than it takes to load a library or start a thread. */
#define MARGIN (16 << 20)
#define STACK_SIZE (512 << 10)

/* Made beforehand, since by then there is no memory to translate it with. */
static const char *last_words = "error: There is not enough memory.\n";
static void (*tidy_up)(void);

void hom_memory_run_out(void)
{
    if (tidy_up != NULL)
        tidy_up();
    G_GNUC_UNUSED gssize written = write(STDERR_FILENO, last_words, strlen(last_words));
    _Exit(EXIT_FAILURE);
}

void hom_memory_rule_out(void)
{
    if (!hom_system_has_room(MARGIN))
        hom_memory_run_out();
}

/* GLib aborts where it is refused the stack of a thread, such as those that Pango starts, or any memory. */
static void on_fatal_error(const char *domain, GLogLevelFlags level, const char *message, gpointer unused)
{
    if (strstr(message, " allocat") != NULL ||
        (strstr(message, "creating thread") != NULL && hom_system_memory_limit() > 0))
        hom_memory_run_out();
    hom_memory_rule_out();
    g_log_default_handler(domain, level, message, NULL);
}

/* A stack that cannot grow later is a segmentation fault. It never shrinks. */
G_NO_INLINE static void grow_stack(void)
{
    G_GNUC_UNUSED volatile char room[STACK_SIZE];
    room[0] = 0;
}

static char *advise(void)
{
    guint64 limit = hom_system_memory_limit();
    if (limit == 0)
        return g_strdup(_("There is not enough memory. Close other programs, use a part of the network, or "
                          "use a computer with more memory."));

    g_autofree char *size = g_format_size(limit);
    return g_strdup_printf(_("There is not enough memory: the program is allowed only %s. Raise that limit "
                             "(ulimit, or the memory that the job asks for), use fewer cores (--threads), or "
                             "use a part of the network."),
                           size);
}

void hom_memory_watch(void (*tidy)(void))
{
    g_autofree char *advice = advise();

    /* On a terminal, it takes the place of a progress bar. */
    last_words = g_strdup_printf("%s%s: %s\n", isatty(STDERR_FILENO) ? "\r\033[K" : "", _("error"), advice);
    tidy_up = tidy;
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL, on_fatal_error, NULL);
    hom_system_fit_memory_limit();
    if (!hom_system_has_room((gsize) 2 * STACK_SIZE))
        hom_memory_run_out();
    grow_stack();
}

gpointer hom_memory_try(gsize count, gsize size, const char *remedy, const char *option, GError **error)
{
    /* The remedy would not help where so little is lacking. */
    if (count <= MARGIN / size)
        return g_malloc0_n(MAX(count, 1), size);

    hom_system_let_allocations_fail(TRUE);
    gpointer block = g_try_malloc0_n(count, size);
    hom_system_let_allocations_fail(FALSE);

    /* A block that takes the very last of the memory would only put off the end. */
    if (block != NULL && hom_system_has_room(MARGIN))
        return block;
    g_free(block);

    g_autofree char *needed = g_format_size((guint64) count * size);
    hom_error_suggest(error, HOM_ERROR_MEMORY, NULL, 0, option,
                      _("There is not enough memory for another %s. %s"), needed, remedy);
    return NULL;
}
