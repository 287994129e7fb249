#include "pages/statistics/offers.h"

#include "figures/statistics-figures.h"
#include "results/enrichment/enriching.h"
#include "results/fingerprint.h"
#include "results/test/test-tables.h"

typedef struct {
    HomAnalysis *analysis;
    HomCut *cut;
    HomEnrichment *enrichment; /* or NULL */
    GPtrArray *tests;          /* all for the histograms, and else the chosen one */
    HomTestPicture picture;
} Offered;

static Offered *new_offered(HomDocument *document, const HomEnrichment *enrichment)
{
    Offered *offered = g_new0(Offered, 1);
    offered->analysis = hom_analysis_ref(hom_document_get_analysis(document));
    offered->cut = hom_cut_ref(hom_document_get_cut(document));
    offered->enrichment = enrichment != NULL ? hom_enrichment_ref(enrichment) : NULL;
    offered->tests = g_ptr_array_new_with_free_func((GDestroyNotify) hom_test_result_unref);
    return offered;
}

static void free_offered(gpointer data)
{
    Offered *offered = data;
    hom_analysis_unref(offered->analysis);
    hom_cut_unref(offered->cut);
    g_clear_pointer(&offered->enrichment, hom_enrichment_unref);
    g_ptr_array_unref(offered->tests);
    g_free(offered);
}

static Offered *offer_tests(HomTestView *view, HomDocument *document)
{
    const GPtrArray *results = hom_test_view_get_results(view);
    HomTestPicture picture = hom_test_view_get_picture(view);
    if (results->len == 0)
        return NULL;

    Offered *offered = new_offered(document, NULL);
    offered->picture = picture;
    for (guint i = 0; i < results->len; i++)
        if ((picture == HOM_TEST_PICTURE_NULLS || results->pdata[i] == hom_test_view_get_chosen(view)) &&
            !hom_test_view_is_untrue(view, results->pdata[i]))
            g_ptr_array_add(offered->tests, hom_test_result_ref(results->pdata[i]));
    if (offered->tests->len == 0)
        g_clear_pointer(&offered, free_offered);
    return offered;
}

static HomScene *build_tests(gpointer data, const HomSettings *settings, const HomSelection *only,
                             const HomWork *work, GError **error)
{
    const Offered *offered = data;
    HomTestResult *const *tests = (HomTestResult *const *) offered->tests->pdata;
    if (offered->picture == HOM_TEST_PICTURE_NULLS) {
        guint64 current = hom_fingerprint_of_vectors(offered->analysis->vectors);
        g_autofree gboolean *are_old = g_new(gboolean, offered->tests->len);
        for (guint i = 0; i < offered->tests->len; i++)
            are_old[i] = tests[i]->vectors_digest != current;
        return hom_statistics_draw_nulls(tests, offered->tests->len, are_old, HOM_NONE);
    }

    HomSilhouetteScene *scene = hom_statistics_draw_silhouettes(tests[0], offered->analysis, settings,
                                                                offered->picture == HOM_TEST_PICTURE_NODES);
    if (only != NULL)
        hom_silhouette_scene_set_selection(scene, hom_test_view_mark_selection(tests[0]->observed, only));
    return HOM_SCENE(scene);
}

static gboolean write_tests(gpointer data, const char *path, const HomWork *work, GError **error)
{
    const Offered *offered = data;
    HomTestResult *const *tests = (HomTestResult *const *) offered->tests->pdata;

    return offered->picture == HOM_TEST_PICTURE_NULLS
               ? hom_test_tables_write_summary(tests, offered->tests->len, path, error)
               : hom_test_tables_write_silhouettes(tests[0], path, error);
}

HomFigureOffer *hom_offer_test_figure(HomTestView *view, HomDocument *document)
{
    Offered *offered = offer_tests(view, document);
    if (offered == NULL)
        return NULL;

    return hom_figure_offer_new(offered->picture == HOM_TEST_PICTURE_NULLS ? "null" : "silhouette",
                                hom_test_view_get_viewport(view), build_tests, offered, free_offered);
}

HomTableOffer *hom_offer_test_table(HomTestView *view, HomDocument *document)
{
    Offered *offered = offer_tests(view, document);
    if (offered == NULL)
        return NULL;

    return hom_table_offer_new(offered->picture == HOM_TEST_PICTURE_NULLS ? "tests" : "silhouettes",
                               write_tests, offered, free_offered);
}

static HomScene *build_enrichment(gpointer data, const HomSettings *settings, const HomSelection *only,
                                  const HomWork *work, GError **error)
{
    const Offered *offered = data;
    g_autoptr(HomSettings) chosen = hom_settings_copy(settings);
    HomFigureInput input = {offered->analysis, chosen, offered->cut, .work = work};
    gboolean is_branch = only != NULL && only->branch != HOM_NONE && only->n_rows > 1;

    hom_settings_set(chosen, HOM_OPTION_BRANCH, NULL, NULL);
    hom_settings_set(chosen, HOM_OPTION_ORIENTATION, NULL, NULL);
    if (is_branch)
        hom_settings_set_number(chosen, HOM_OPTION_BRANCH, only->branch);
    HomScene *scene = hom_statistics_draw_enrichment(&input, offered->enrichment, error);
    if (scene != NULL && only != NULL && !is_branch)
        hom_tree_scene_set_call_outs(HOM_TREE_SCENE(scene), only->rows, only->n_rows);
    return scene;
}

static gboolean write_enrichment(gpointer data, const char *path, const HomWork *work, GError **error)
{
    const Offered *offered = data;
    return hom_enriching_write_table(offered->enrichment, offered->analysis->vectors->rows, path, error);
}

HomFigureOffer *hom_offer_enrichment_figure(const HomEnrichment *enrichment, HomViewport viewport,
                                            HomDocument *document)
{
    return hom_figure_offer_new("enrichment", viewport, build_enrichment, new_offered(document, enrichment),
                                free_offered);
}

HomTableOffer *hom_offer_enrichment_table(const HomEnrichment *enrichment, HomDocument *document)
{
    return hom_table_offer_new("enrichment", write_enrichment, new_offered(document, enrichment),
                               free_offered);
}
