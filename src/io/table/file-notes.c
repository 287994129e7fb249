#include "table/file-notes.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "table/row.h"

void hom_file_note_suggest(HomNotes *notes, HomNoteLevel level, const char *path, const char *option,
                           const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *name = g_filename_display_basename(path);
    hom_notes_suggest(notes, level, option, "%s: %s", name, text);
}

void hom_tally_note(const HomTally *tally, HomNotes *notes, HomNoteLevel level, const char *path,
                    const char *sentences)
{
    g_autofree char *name = g_filename_display_basename(path);
    gsize line = tally->first_line, others = tally->count - 1;

    if (tally->count == 1)
        hom_notes_add(notes, level, _("%s, line %zu: %s"), name, line, sentences);
    else if (tally->count > 1)
        hom_notes_add(notes, level,
                      ngettext("%s, line %zu and %zu more: %s", "%s, line %zu and %zu more: %s", others),
                      name, line, others, sentences);
}

gboolean hom_file_count_idle_line(gsize *count, const char *path, guint64 line, GError **error)
{
    return ++*count <= HOM_MAX_IDLE_LINES ||
           hom_error_at(error, HOM_ERROR_LIMIT, path, line,
                        _("The file passes the limit of %d lines that hold no data. Take them out."),
                        HOM_MAX_IDLE_LINES);
}

gboolean hom_file_check_row_count(gsize count, guint32 limit, const char *path, guint64 line, GError **error)
{
    return count <= limit ||
           hom_error_at(error, HOM_ERROR_LIMIT, path, line,
                        _("The file passes the limit of %u entries. Export a part of it."), limit);
}

const char *hom_format_count(char buffer[HOM_COUNT_SIZE], gsize count)
{
    char digits[HOM_COUNT_SIZE];
    int n_digits = g_snprintf(digits, sizeof digits, "%zu", count);
    /* Translators: a space, unless it is a comma. Decimals follow a point in every language. */
    const char *separator = C_("between thousands", ",");

    *buffer = '\0';
    for (int i = 0; i < n_digits; i++) {
        if (i > 0 && (n_digits - i) % 3 == 0)
            g_strlcat(buffer, separator, HOM_COUNT_SIZE);
        g_strlcat(buffer, (char[]){digits[i], '\0'}, HOM_COUNT_SIZE);
    }
    return buffer;
}
