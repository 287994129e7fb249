#include "report/inputs.h"

#include "pipeline/rereading.h"
#include "report/checksum.h"

static void clear_file(gpointer data)
{
    g_free(((HomInputFile *) data)->path);
    g_free(((HomInputFile *) data)->checksum);
}

HomSettings *hom_inputs_pin_settings(const HomSnapshot *project)
{
    HomSettings *settings = hom_settings_copy(project->settings);
    g_autofree char *network = g_canonicalize_filename(hom_settings_get_path(settings), NULL);

    hom_settings_set_path(settings, network);
    for (HomOptionId id = 1; id < HOM_N_OPTIONS; id++) {
        if (hom_option_get(id)->type != HOM_VALUE_FILE)
            continue;
        hom_settings_set(settings, id, NULL, NULL);
        for (const char *const *path = hom_settings_get_list(project->settings, id); *path != NULL; path++) {
            g_autofree char *absolute = g_canonicalize_filename(*path, NULL);
            hom_settings_add(settings, id, absolute, NULL);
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

GArray *hom_inputs_list(const HomSnapshot *project, const HomWork *work)
{
    g_autoptr(HomSettings) settings = hom_inputs_pin_settings(project);
    GArray *files = g_array_new(FALSE, FALSE, sizeof(HomInputFile));
    gboolean are_there = TRUE;

    g_array_set_clear_func(files, clear_file);
    add_file(files, hom_settings_get_path(settings), work);
    for (HomOptionId id = 1; id < HOM_N_OPTIONS; id++)
        for (const char *const *path = hom_settings_get_list(settings, id);
             *path != NULL && hom_option_get(id)->type == HOM_VALUE_FILE; path++)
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
