#include "pipeline/sources.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"

gboolean hom_sources_are_same(const char *a, const char *b)
{
    GStatBuf first, second;
    return g_stat(a, &first) == 0 && g_stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static gboolean is_source(const char *source, const char *project, const char *path)
{
    if (project == NULL || g_file_test(source, G_FILE_TEST_EXISTS))
        return hom_sources_are_same(source, path);

    g_autofree char *folder = g_path_get_dirname(project);
    for (const char *tail = source; (tail = strchr(tail, G_DIR_SEPARATOR)) != NULL; tail++) {
        g_autofree char *moved = g_build_filename(folder, tail, NULL);
        if (hom_sources_are_same(moved, path))
            return TRUE;
    }
    return FALSE;
}

gboolean hom_sources_include(const HomSettings *settings, const char *project, const char *path)
{
    for (gsize i = 0; hom_option_groups[i] != NULL; i++)
        for (const HomOption *option = hom_option_groups[i]->options; option->name != NULL; option++)
            for (const char *const *source = hom_settings_get_list(settings, option->id);
                 option->type == HOM_VALUE_FILE && *source != NULL; source++)
                if (is_source(*source, project, path))
                    return TRUE;
    return hom_settings_get_path(settings) != NULL &&
           is_source(hom_settings_get_path(settings), project, path);
}

gboolean hom_sources_allow_export(const HomSettings *settings, const char *project, const char *path,
                                  GError **error)
{
    return !hom_sources_include(settings, project, path) ||
           hom_error_at(error, HOM_ERROR_INPUT, path, 0, "%s",
                        _("Nothing was exported, because this is one of the files that the data came from. "
                          "Choose another name."));
}
