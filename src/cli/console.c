#include "console.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

#define BAR_WIDTH 24
#define BAR_INTERVAL (G_USEC_PER_SEC / 5)

static gboolean bar_is_shown;

void hom_console_progress(const char *stage, double fraction, gpointer unused)
{
    static gint64 next_update;
    gint64 now = g_get_monotonic_time();

    /* Work that ends within the first interval shows no bar at all. */
    if (next_update == 0)
        next_update = isatty(STDERR_FILENO) ? now + BAR_INTERVAL : G_MAXINT64;
    if (now < next_update)
        return;
    next_update = now + BAR_INTERVAL;

    g_autofree char *done = g_strnfill(fraction * BAR_WIDTH, '#');
    fprintf(stderr, "\r[%-*s] %3d%% %s\033[K", BAR_WIDTH, done, (int) (100 * fraction), stage);
    bar_is_shown = TRUE;
}

void hom_console_clear(void)
{
    if (bar_is_shown)
        fputs("\r\033[K", stderr);
    bar_is_shown = FALSE;
}

static void print_line(const char *prefix, const char *text, const char *option)
{
    g_autofree char *safe = hom_message_with_option(text, option);

    for (char *letter = safe; *letter != '\0'; letter++)
        if (g_ascii_iscntrl(*letter) && *letter != '\n')
            *letter = ' ';
    hom_console_clear();
    fprintf(stderr, "%s: %s\n", prefix, safe);
}

void hom_console_notes(const HomNotes *notes)
{
    for (guint i = 0; i < notes->len; i++) {
        const HomNote *note = notes->pdata[i];
        print_line(note->level == HOM_NOTE_WARNING ? _("warning") : _("note"), note->text, note->option);
    }
}

void hom_console_error(const char *message, const char *option)
{
    print_line(_("error"), message, option);
}
