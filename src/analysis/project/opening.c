/* A project with the options that it is opened with. */
#include "project/project.h"

#include <glib/gi18n.h>

#include "pipeline/adding.h"

/* A list that is named is read, even if the project holds one from that path: it may have changed. Only if
 * the file is gone does the project's own serve. */
static gboolean choose_ids(const HomAnalysis *saved, const HomSettings *choices, GPtrArray **ids,
                           HomNotes *notes, GError **error)
{
    const char *path = hom_settings_get(choices, HOM_OPTION_ONLY_IDS);
    gboolean is_stored = saved->listed_ids != NULL &&
                         g_strcmp0(path, hom_settings_get(saved->settings, HOM_OPTION_ONLY_IDS)) == 0;

    if (path != NULL && (!is_stored || g_file_test(path, G_FILE_TEST_EXISTS))) {
        *ids = hom_reading_load_ids(path, error);
        return *ids != NULL;
    }
    if (path != NULL)
        hom_notes_add(
            notes, HOM_NOTE_WARNING,
            _("The file after --only-ids is gone, so the project's own copy of that list is used."));
    *ids = saved->listed_ids != NULL ? g_ptr_array_ref(saved->listed_ids) : NULL;
    return TRUE;
}

/* The saved tree serves again if the new data leave the vectors as they were. */
static HomSnapshot *with_data(const HomSnapshot *saved, const HomSettings *settings,
                              const HomAnalysis *loaded, const HomWork *work)
{
    g_autoptr(HomAnalysis) same =
        saved->analysis->tree != NULL && hom_analysis_is_current(loaded, settings, NULL)
            ? hom_analysis_borrow_tree(loaded, saved->edits, saved->analysis, work)
            : NULL;
    return hom_snapshot_new(same != NULL ? same : loaded, settings, saved->edits,
                            same != NULL ? saved->cut : NULL, saved->view, saved->stored);
}

HomSnapshot *hom_project_apply(const HomSnapshot *saved, const HomSettings *choices, HomNotes *notes,
                               const HomWork *work, GError **error)
{
    g_autoptr(GPtrArray) ids = NULL;
    if (!choose_ids(saved->analysis, choices, &ids, notes, error))
        return NULL;

    const HomAnalysis *analysis = saved->analysis;
    gboolean adds_files = hom_adding_is_asked_for(choices) &&
                          hom_settings_equal(saved->settings, analysis->settings, &hom_reading_options);
    g_autoptr(HomSettings) settings = hom_settings_copy(saved->settings);
    if (!adds_files)
        hom_settings_overlay(settings, choices);
    if (!adds_files && ids == analysis->listed_ids)
        return hom_snapshot_new(analysis, settings, saved->edits, saved->cut, saved->view, saved->stored);

    g_autoptr(HomNetwork) network = adds_files
                                        ? hom_adding_overlay(settings, analysis->loaded, choices, work, error)
                                        : hom_network_ref(analysis->loaded);
    if (network == NULL)
        return NULL;

    /* The network stays that of the saved reading options, which tells a later stage to read it again. */
    g_autoptr(HomSettings) read_with = hom_settings_copy(settings);
    for (const HomOption *option = hom_reading_options.options; !adds_files && option->name != NULL; option++)
        hom_settings_take(read_with, analysis->settings, option->id);
    if (ids == analysis->listed_ids && hom_settings_is_set(read_with, HOM_OPTION_ONLY_IDS))
        hom_settings_set(read_with, HOM_OPTION_ONLY_IDS,
                         hom_settings_get(analysis->settings, HOM_OPTION_ONLY_IDS), NULL);

    g_autoptr(HomAnalysis) loaded = hom_analysis_new_loaded(read_with, network, ids);
    return with_data(saved, settings, loaded, work);
}
