#include "figures/test-figures.h"

#include <glib/gi18n.h>

#include "charts/null-scene.h"
#include "pipeline/wording.h"
#include "results/test/sentences.h"
#include "results/test/tests.h"

static const HomTests *find_tests(const HomFigureInput *input, gboolean without_runs, GError **error)
{
    HomResultRequest request =
        hom_snapshot_request(input->snapshot, HOM_RESULT_TESTS, input->notes, input->work);

    if (input->spec->use == HOM_FOR_COMMAND)
        hom_snapshot_put(input->snapshot, HOM_RESULT_TESTS, hom_tests_collect(&request, without_runs, error));
    return hom_snapshot_get_latest(input->snapshot, HOM_RESULT_TESTS);
}

HomScene *hom_null_figure_new(const HomFigureInput *input, GError **error)
{
    const HomTests *tests = find_tests(input, FALSE, error);
    if (tests == NULL)
        return NULL;

    gboolean is_on_screen = input->spec->use == HOM_FOR_SCREEN;
    g_autofree HomNullPanel *panels = g_new(HomNullPanel, tests->list->len);
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    guint count = 0;
    for (guint i = 0; i < tests->list->len; i++) {
        const HomTestResult *test = tests->list->pdata[i];
        if (!is_on_screen && hom_tests_is_untrue(tests, test))
            continue;

        gboolean is_old = hom_tests_find_objection(tests, test) != NULL;
        g_autofree char *title = hom_sentences_test_title(test);
        char *heading = is_old ? g_strdup_printf(_("%s (other settings)"), title) : g_steal_pointer(&title);
        char *subtitle = hom_sentences_test_subtitle(test);
        const char *caveat = hom_test_result_is_description(test) ? hom_sentences_test_caveat(test) : NULL;
        panels[count++] = (HomNullPanel){
            heading, subtitle, test->observed->mean, test->scores, test->n_scores, caveat, is_old};
        g_ptr_array_add(texts, heading);
        g_ptr_array_add(texts, subtitle);
    }
    hom_notes_add(input->notes, HOM_NOTE_INFO, "%s", hom_sentences_test_caveat(tests->list->pdata[0]));
    return hom_null_scene_new(panels, count, is_on_screen ? input->spec->test : HOM_NONE);
}

void hom_silhouette_figure_select(HomSilhouetteScene *scene, const HomGroupScores *scores,
                                  const HomSelection *selection)
{
    guint8 *selected = g_new0(guint8, scores->ids->len);

    for (guint32 place = 0; selection->n_rows > 0 && place < scores->ids->len; place++) {
        guint32 row = hom_rows_find(selection->analysis->vectors->rows, scores->ids->pdata[place]);
        selected[place] = row != HOM_NONE && selection->has_row[row];
    }
    hom_silhouette_scene_set_selection(scene, selected);
}

HomScene *hom_silhouette_figure_new(const HomFigureInput *input, GError **error)
{
    const HomTests *tests = find_tests(input, TRUE, error);
    if (tests == NULL)
        return NULL;

    const HomAnalysis *analysis = input->analysis;
    const HomTestResult *test = tests->list->pdata[input->spec->test];
    const GPtrArray *ids = test->observed->ids;
    g_auto(GStrv) row_names =
        analysis != NULL ? hom_wording_row_names(analysis, input->settings, NULL) : NULL;
    GStrv names = g_new0(char *, ids->len + 1);
    for (guint place = 0; place < ids->len; place++) {
        guint32 row =
            row_names != NULL ? hom_rows_find(analysis->vectors->rows, ids->pdata[place]) : HOM_NONE;
        names[place] = g_strdup(row != HOM_NONE ? row_names[row] : ids->pdata[place]);
    }

    g_autofree char *title = hom_sentences_test_title(test);
    HomSilhouetteScene *scene = hom_silhouette_scene_new(
        test->observed, names, title, hom_settings_get_flag(input->settings, HOM_OPTION_BY_NODE));
    if (input->only != NULL)
        hom_silhouette_figure_select(scene, test->observed, input->only);
    return HOM_SCENE(scene);
}
