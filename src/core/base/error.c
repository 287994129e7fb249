#include "base/error.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(homologue_error, hom_error)

gboolean hom_error_at(GError **error, HomError code, const char *file, guint64 line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *name = g_filename_display_name(file);
    g_autofree char *valid_cause = g_utf8_make_valid(cause, -1);
    if (line > 0)
        g_set_error(error, HOM_ERROR, code, _("%s, line %llu: %s"), name, (unsigned long long) line,
                    valid_cause);
    else
        g_set_error(error, HOM_ERROR, code, "%s: %s", name, valid_cause);
    return FALSE;
}
