#include "report/inputs.h"

#include "pipeline/rereading.h"
#include "report/checksum.h"

static void clear_file(gpointer data)
{
    g_free(((HomInputFile *) data)->path);
    g_free(((HomInputFile *) data)->checksum);
}

/* The options that name files. Free only the array. */
static GPtrArray *list_file_options(void)
{
    GPtrArray *names = g_ptr_array_new();

    for (gsize i = 0; hom_option_groups[i] != NULL; i++)
        for (const HomOption *option = hom_option_groups[i]->options; option->name != NULL; option++)
            if (option->type == HOM_VALUE_FILE)
                g_ptr_array_add(names, (gpointer) option->name);
    return names;
}

HomSettings *hom_inputs_pin_settings(const HomProject *project)
{
    HomSettings *settings = hom_settings_copy(project->settings);
    g_autoptr(GPtrArray) names = list_file_options();
    g_autofree char *network = g_canonicalize_filename(hom_settings_get_path(settings), NULL);

    hom_settings_set_path(settings, network);
    for (guint i = 0; i < names->len; i++) {
        hom_settings_set(settings, names->pdata[i], NULL, NULL);
        for (const char *const *path = hom_settings_get_list(project->settings, names->pdata[i]);
             *path != NULL; path++) {
            g_autofree char *absolute = g_canonicalize_filename(*path, NULL);
            hom_settings_add(settings, names->pdata[i], absolute, NULL);
        }
    }
    if (project->analysis->labels != NULL)
        hom_settings_set(settings, HOM_OPTION_LABELS, project->analysis->labels, NULL);
    if (project->analysis->weight != NULL)
        hom_settings_set(settings, HOM_OPTION_WEIGHT, project->analysis->weight, NULL);
    return settings;
}

static gboolean same_data(const HomAnalysis *a, const HomAnalysis *b)
{
    return hom_rereading_agree(a->loaded, b->loaded) &&
           hom_sparse_equal(a->vectors->rows->members, b->vectors->rows->members);
}

static void add_file(GArray *files, const char *path, const HomWork *work)
{
    HomInputFile file = {g_strdup(path), hom_checksum_file(path, work)};
    g_array_append_val(files, file);
}

GArray *hom_inputs_list(const HomProject *project, const HomWork *work)
{
    g_autoptr(HomSettings) settings = hom_inputs_pin_settings(project);
    g_autoptr(GPtrArray) names = list_file_options();
    GArray *files = g_array_new(FALSE, FALSE, sizeof(HomInputFile));
    gboolean are_there = TRUE;

    g_array_set_clear_func(files, clear_file);
    add_file(files, hom_settings_get_path(settings), work);
    for (guint i = 0; i < names->len; i++)
        for (const char *const *path = hom_settings_get_list(settings, names->pdata[i]); *path != NULL;
             path++)
            add_file(files, *path, work);
    for (guint i = 0; i < files->len; i++)
        are_there &= g_array_index(files, HomInputFile, i).checksum != NULL;

    g_autoptr(HomAnalysis) again =
        are_there ? hom_analysis_run(settings, project->edits, NULL, HOM_STAGE_VECTORS, work, NULL) : NULL;
    if (again == NULL || !same_data(again, project->analysis))
        for (guint i = 0; i < files->len; i++)
            g_clear_pointer(&g_array_index(files, HomInputFile, i).checksum, g_free);
    return files;
}
