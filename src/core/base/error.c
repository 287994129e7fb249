#include "base/error.h"

#include <glib/gi18n.h>

typedef struct {
    const char *option;
} HomErrorPrivate;

static void hom_error_private_init(HomErrorPrivate *fields)
{
    fields->option = NULL;
}

static void hom_error_private_copy(const HomErrorPrivate *from, HomErrorPrivate *to)
{
    *to = *from;
}

static void hom_error_private_clear(HomErrorPrivate *fields)
{
}

G_DEFINE_EXTENDED_ERROR(HomError, hom_error)

const char *hom_error_get_option(const GError *error)
{
    return error != NULL && error->domain == HOM_ERROR ? hom_error_get_private(error)->option : NULL;
}

gboolean hom_error_suggest(GError **error, HomError code, const char *file, guint64 line, const char *option,
                           const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *name = file != NULL ? g_filename_display_name(file) : NULL;
    g_autofree char *valid_cause = g_utf8_make_valid(cause, -1);
    if (file == NULL)
        g_set_error_literal(error, HOM_ERROR, code, valid_cause);
    else if (line > 0)
        g_set_error(error, HOM_ERROR, code, _("%s, line %llu: %s"), name, (unsigned long long) line,
                    valid_cause);
    else
        g_set_error(error, HOM_ERROR, code, "%s: %s", name, valid_cause);
    if (error != NULL)
        hom_error_get_private(*error)->option = option;
    return FALSE;
}
