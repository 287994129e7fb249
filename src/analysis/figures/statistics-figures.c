#include "figures/statistics-figures.h"

#include <glib/gi18n.h>

#include "charts/enrichment-brackets.h"
#include "charts/null-scene.h"
#include "charts/terms-scene.h"
#include "figures/tree/tree-figure.h"
#include "pipeline/wording.h"
#include "results/enrichment/enriching.h"
#include "results/test/sentences.h"
#include "results/test/testing.h"

HomScene *hom_statistics_draw_nulls(HomTestResult *const *results, guint count, const gboolean *are_old,
                                    guint32 chosen)
{
    g_autofree HomNullPanel *panels = g_new(HomNullPanel, count);
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < count; i++) {
        const HomTestResult *result = results[i];
        gboolean is_old = are_old != NULL && are_old[i];
        g_autofree char *title = hom_sentences_test_title(result);
        char *heading = is_old ? g_strdup_printf(_("%s (other settings)"), title) : g_steal_pointer(&title);
        char *subtitle = hom_sentences_test_subtitle(result);

        panels[i] =
            (HomNullPanel){heading,
                           subtitle,
                           result->observed->mean,
                           result->scores,
                           result->n_scores,
                           hom_test_result_is_description(result) ? hom_sentences_test_caveat(result) : NULL,
                           is_old};
        g_ptr_array_add(texts, heading);
        g_ptr_array_add(texts, subtitle);
    }
    return hom_null_scene_new(panels, count, chosen);
}

HomSilhouetteScene *hom_statistics_draw_silhouettes(const HomTestResult *result, const HomAnalysis *analysis,
                                                    const HomSettings *settings, gboolean by_node)
{
    const GPtrArray *ids = result->observed->ids;
    g_auto(GStrv) row_names = analysis != NULL ? hom_wording_row_names(analysis, settings, NULL) : NULL;
    GStrv names = g_new0(char *, ids->len + 1);

    for (guint place = 0; place < ids->len; place++) {
        guint32 row =
            row_names != NULL ? hom_rows_find(analysis->vectors->rows, ids->pdata[place]) : HOM_NONE;
        names[place] = g_strdup(row != HOM_NONE ? row_names[row] : ids->pdata[place]);
    }
    g_autofree char *title = hom_sentences_test_title(result);
    return hom_silhouette_scene_new(result->observed, names, title, by_node);
}

HomTreeScene *hom_statistics_draw_brackets(const HomFigureInput *input, const HomEnrichment *enrichment,
                                           GError **error)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(input->settings);
    HomFigureInput plain = *input;
    gboolean has_marks = hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT) || input->cut->marks->len > 0;
    const char *const hidden[] = {"heatmap", "cut", has_marks ? NULL : "clusters", NULL};

    hom_settings_set_list(settings, HOM_OPTION_HIDE, hidden, NULL);
    for (const char *const *part = hom_settings_get_list(input->settings, HOM_OPTION_HIDE); *part != NULL;
         part++)
        if (!g_str_equal(*part, "brackets"))
            hom_settings_add(settings, HOM_OPTION_HIDE, *part, NULL);
    plain.settings = settings;
    HomScene *scene = hom_tree_figure_new(&plain, error);
    if (scene != NULL)
        hom_enrichment_brackets_set(HOM_TREE_SCENE(scene), enrichment);
    return (HomTreeScene *) scene;
}

HomScene *hom_statistics_draw_enrichment(const HomFigureInput *input, const HomEnrichment *enrichment,
                                         GError **error)
{
    gboolean is_whole = !hom_settings_is_set(input->settings, HOM_OPTION_BRANCH);
    g_autoptr(HomTreeScene) tree = hom_statistics_draw_brackets(input, is_whole ? enrichment : NULL, error);

    if (tree == NULL || is_whole)
        return (HomScene *) g_steal_pointer(&tree);

    HomTreeLook look = hom_tree_scene_get_look(tree);
    look.across = FALSE;
    hom_tree_scene_set_look(tree, &look);
    return hom_terms_scene_new(HOM_SCENE(tree), enrichment,
                               hom_settings_get_integer(input->settings, HOM_OPTION_BRANCH));
}

static gboolean add_test(const HomFigureInput *input, const HomSettings *settings, gboolean without_runs,
                         GPtrArray *results, GError **error)
{
    HomTestRequest request = {input->analysis, settings,     input->cut,
                              input->results,  without_runs, .notes = input->notes};
    HomTestResult *result = hom_testing_run(&request, input->work, error);

    if (result != NULL)
        g_ptr_array_add(results, result);
    return result != NULL && hom_work_check(input->work, error);
}

/* The project's tests of these vectors. One whose layers are untrue is run again. */
static gboolean add_stored_tests(const HomFigureInput *input, gboolean without_runs, GPtrArray *results,
                                 GError **error)
{
    g_autoptr(GPtrArray) stored =
        hom_test_results_from_json(json_object_get(input->results, HOM_TESTS_KEY), input->analysis->vectors);

    for (guint i = 0; i < stored->len; i++) {
        if (!hom_testing_has_untrue_layers(stored->pdata[i], input->analysis, input->settings, input->work)) {
            g_ptr_array_add(results, hom_test_result_ref(stored->pdata[i]));
            continue;
        }
        g_autoptr(HomSettings) settings = hom_settings_copy(input->settings);
        hom_test_result_apply(stored->pdata[i], settings);
        hom_settings_set(settings, HOM_OPTION_SHARD, NULL, NULL);
        hom_notes_add(
            input->notes, HOM_NOTE_INFO, "%s",
            _("The project's test by layer had nodes without an edge in layer 0, and is run again."));
        if (!add_test(input, settings, without_runs, results, error))
            return FALSE;
    }
    return TRUE;
}

/* At least one. */
static GPtrArray *collect_tests(const HomFigureInput *input, gboolean without_runs, GError **error)
{
    const char *const *groups = hom_settings_get_list(input->settings, HOM_OPTION_GROUPS);
    const char *const *models = hom_settings_get_list(input->settings, HOM_OPTION_NULL);
    g_autoptr(HomSettings) settings = hom_settings_copy(input->settings);
    g_autoptr(GPtrArray) results = g_ptr_array_new_with_free_func((GDestroyNotify) hom_test_result_unref);
    if (groups[0] == NULL && !add_stored_tests(input, without_runs, results, error))
        return NULL;
    if (results->len > 0)
        return g_steal_pointer(&results);

    hom_settings_set(settings, HOM_OPTION_SHARD, NULL, NULL);
    for (guint i = 0; i < MAX(g_strv_length((GStrv) groups), 1); i++) {
        for (guint j = 0; j < MAX(g_strv_length((GStrv) models), 1); j++) {
            hom_settings_set(settings, HOM_OPTION_GROUPS, groups[i], NULL);
            hom_settings_set(settings, HOM_OPTION_NULL, models[j], NULL);
            if (!add_test(input, settings, without_runs, results, error))
                return NULL;
        }
    }
    return g_steal_pointer(&results);
}

HomScene *hom_figure_null(const HomFigureInput *input, GError **error)
{
    g_autoptr(GPtrArray) results = collect_tests(input, FALSE, error);
    if (results == NULL)
        return NULL;

    hom_notes_add(input->notes, HOM_NOTE_INFO, "%s", hom_sentences_test_caveat(results->pdata[0]));
    return hom_statistics_draw_nulls((HomTestResult *const *) results->pdata, results->len, NULL, HOM_NONE);
}

HomScene *hom_figure_silhouette(const HomFigureInput *input, GError **error)
{
    g_autoptr(GPtrArray) results = collect_tests(input, TRUE, error);
    if (results == NULL)
        return NULL;
    return HOM_SCENE(
        hom_statistics_draw_silhouettes(results->pdata[0], input->analysis, input->settings,
                                        hom_settings_get_flag(input->settings, HOM_OPTION_BY_NODE)));
}

HomScene *hom_figure_enrichment(const HomFigureInput *input, GError **error)
{
    g_autoptr(HomEnrichment) enrichment = hom_enriching_run(
        input->analysis, input->settings, json_object_get(input->results, HOM_ENRICHMENT_KEY), input->notes,
        input->work, error);
    if (enrichment == NULL)
        return NULL;

    g_autofree char *verdict = hom_sentences_enrichment_verdict(enrichment);
    hom_notes_add(input->notes, HOM_NOTE_INFO, "%s %s", verdict, hom_sentences_enrichment_caveat(enrichment));
    return hom_statistics_draw_enrichment(input, enrichment, error);
}
