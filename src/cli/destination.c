#include "destination.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "base/path.h"
#include "pipeline/sources.h"
#include "stream/output.h"

/* An extension that means nothing to us, as of a pipe or a scratch file, gets the command's usual format. */
static gboolean check_format(const HomCommand *command, const char *output, GError **error)
{
    if (command->formats == NULL ||
        !hom_path_has_suffix(output, ".csv", ".tsv", ".xlsx", ".xls", ".ods", ".json", ".nwk", ".graphml",
                             ".gexf", ".gml", ".pdf", ".svg", ".eps", ".png", ".tiff", ".html", ".gz", ".zip",
                             HOM_PROJECT_SUFFIX, NULL))
        return TRUE;

    g_auto(GStrv) formats = g_strsplit(command->formats, " ", -1);
    for (gsize i = 0; formats[i] != NULL; i++)
        if (hom_path_has_suffix(output, formats[i], NULL))
            return TRUE;
    g_autofree char *list = g_strjoinv(", ", formats);
    g_set_error(error, HOM_ERROR, HOM_ERROR_USAGE, _("“%s” cannot write %s files. It writes %s."),
                command->name, strrchr(output, '.'), list);
    return FALSE;
}

/* Begins the file as the command will, and drops it. A pipe is left alone, since its reader would take that
 * for the end. */
static gboolean try_writing(const char *path, GError **error)
{
    GStatBuf status;
    if (g_stat(path, &status) == 0 && S_ISFIFO(status.st_mode))
        return TRUE;

    g_autoptr(HomOutput) output = hom_output_open(path, error);
    return output != NULL;
}

gboolean hom_destination_check(const HomCommand *command, const char *output, GError **error)
{
    if (output == NULL ? command->needs_output : *output == '\0') {
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE, _("Say where to write, with -o."));
        return FALSE;
    }
    return output == NULL ||
           (check_format(command, output, error) && (command->writes_folder || try_writing(output, error)));
}

static gboolean refuse_if(gboolean is_input, GError **error)
{
    if (is_input)
        g_set_error_literal(error, HOM_ERROR, HOM_ERROR_USAGE,
                            _("The output would overwrite one of the inputs. Choose another name after -o."));
    return !is_input;
}

gboolean hom_destination_spares_files(const char *output, const char *const *files, GError **error)
{
    gboolean is_input = FALSE;
    for (gsize i = 0; output != NULL && files[i] != NULL; i++)
        is_input |= hom_sources_are_same(files[i], output);
    return refuse_if(is_input, error);
}

gboolean hom_destination_spares(const char *output, const HomSettings *settings, const char *project,
                                GError **error)
{
    return refuse_if(output != NULL && hom_sources_include(settings, project, output), error);
}
