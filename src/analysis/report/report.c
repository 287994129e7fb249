#include "report/report.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "figures/network/network-figure.h"
#include "report/draft.h"
#include "report/methods.h"
#include "results/enrichment/enriching.h"
#include "results/layers/layering.h"
#include "results/test/sentences.h"
#include "results/test/test-tables.h"
#include "results/test/testing.h"
#include "tables/tables.h"

/* A table of vectors has a cell for every row and column, zeros included. */
#define MOST_VECTOR_CELLS 2e7

#define MOST_BRANCH_FIGURES 2

/* Each list is ended by NULL. */
#define GROUPS(...) ((const HomOptionGroup *const[]){__VA_ARGS__, NULL})

/* The options of `groups` that are set in `settings`, alone. */
static HomSettings *pick_options(const HomSettings *settings, const HomOptionGroup *const *groups)
{
    HomSettings *picked = hom_settings_new();

    for (gsize i = 0; groups[i] != NULL; i++)
        for (const HomOption *option = groups[i]->options; option->name != NULL; option++)
            hom_settings_take(picked, settings, option->id);
    return picked;
}

/* `options` may be NULL. */
static gboolean add_figure(HomReportDraft *draft, const char *kind, const HomSettings *options,
                           const char *name, const char *title, const char *caption, GError **error)
{
    const HomOptionGroup *tree_look = g_str_equal(kind, "null") ? NULL : &hom_tree_look_options;
    const HomOptionGroup *network_look = g_str_equal(kind, "layers") ? &hom_network_look_options : NULL;
    g_autoptr(HomSettings) all = pick_options(
        draft->project->settings, GROUPS(&hom_figure_options, &hom_layer_options, tree_look, network_look));

    if (options != NULL)
        hom_settings_overlay(all, options);
    hom_settings_set(all, HOM_OPTION_KIND, kind, NULL);
    return hom_report_draft_add_figure(draft, name, title, caption, all, error);
}

/* A result that the settings no longer give, such as layers once every node has an incoming edge, should not
 * cost the whole report. Takes over `failure`, and returns TRUE if the report can go on. */
static gboolean leave_out(HomReportDraft *draft, const char *what, GError *failure, GError **error)
{
    if (failure->domain != HOM_ERROR || failure->code == HOM_ERROR_USAGE) {
        g_propagate_error(error, failure);
        return FALSE;
    }
    hom_notes_suggest(draft->notes, HOM_NOTE_WARNING, hom_error_get_option(failure), "%s %s", what,
                      failure->message);
    hom_notes_suggest(draft->contents.notes, HOM_NOTE_WARNING, hom_error_get_option(failure), "%s %s", what,
                      failure->message);
    g_error_free(failure);
    return TRUE;
}

/* The tree */

static gboolean add_clusters(HomReportDraft *draft, HomSettings *figure_options, GError **error)
{
    const HomProject *project = draft->project;
    g_autoptr(GError) failure = NULL;
    g_autoptr(HomCutStability) stability = hom_cut_stability_obtain(
        project->analysis, project->settings, project->cut, project->results, draft->work, &failure);
    g_autoptr(HomSettings) options = hom_settings_new();
    if (failure != NULL) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }

    if (stability != NULL) {
        g_autofree char *summary = hom_cut_stability_summarise(stability);
        g_autofree char *seed = g_strdup_printf("%" G_GUINT64_FORMAT, stability->seed);
        hom_text_add_sentence(draft->contents.methods,
                              _("The stability of each cluster is its mean Jaccard overlap with its best "
                                "match in %u trees built from resampled edges (seed %s). %s"),
                              stability->runs, seed, summary);
        json_object_set_new(project->results, HOM_STABILITY_KEY,
                            hom_cut_stability_to_json(stability, project->analysis));
        hom_settings_set_number(figure_options, HOM_OPTION_SUPPORT, stability->runs);
        hom_settings_set_number(options, HOM_OPTION_SUPPORT, stability->runs);
        hom_settings_set(options, HOM_OPTION_SEED, seed, NULL);
    }
    hom_settings_set_flag(options, HOM_OPTION_WITH_ATTRIBUTES, TRUE);
    HomClusterTableOptions layout = {.with_attributes = TRUE, .stability = stability};
    return hom_tables_write_clusters(
        project->analysis, project->cut, &layout,
        hom_report_draft_add_table(draft, "clusters.csv",
                                   _("Each node's cluster, its place in the tree, and its attributes."),
                                   "clusters", options),
        error);
}

static gboolean add_cluster_summaries(HomReportDraft *draft, GError **error)
{
    const HomAnalysis *analysis = draft->project->analysis;
    g_autoptr(HomSettings) means = hom_settings_new();
    g_autoptr(HomSettings) make_up = hom_settings_new();

    hom_settings_set_flag(means, HOM_OPTION_PROFILES, TRUE);
    if (!hom_tables_write_mean_vectors(analysis, draft->project->cut,
                                       hom_report_draft_add_table(draft, "profiles.csv",
                                                                  _("Each cluster's size and mean vector."),
                                                                  "clusters", means),
                                       error))
        return FALSE;
    if (analysis->labels == NULL)
        return TRUE;

    hom_settings_set(make_up, HOM_OPTION_MAKE_UP, analysis->labels, NULL);
    return hom_tables_write_make_up(
        analysis, draft->project->cut, analysis->labels,
        hom_report_draft_add_table(draft, "make-up.csv",
                                   _("How many members of each cluster carry each label themselves."),
                                   "clusters", make_up),
        error);
}

static gboolean add_vectors(HomReportDraft *draft, GError **error)
{
    const HomVectors *vectors = draft->project->analysis->vectors;
    double cells = 0;

    for (guint32 column = 0; column < vectors->shares->n_columns; column++)
        cells += vectors->column_counts[column] > 0 ? vectors->rows->count : 0;
    if (cells > MOST_VECTOR_CELLS) {
        hom_notes_add(draft->contents.notes, HOM_NOTE_INFO,
                      _("The table of vectors is left out, since it would have %.0f million cells. It can be "
                        "exported from the project."),
                      cells / 1e6);
        return TRUE;
    }
    return hom_tables_write_vectors(
        draft->project->analysis,
        hom_report_draft_add_table(draft, "vectors.csv",
                                   _("Each node's vector: the numbers behind the heatmap."), "vectors", NULL),
        draft->work, error);
}

static gboolean add_tree(HomReportDraft *draft, const char *branch, GError **error)
{
    const HomAnalysis *analysis = draft->project->analysis;
    g_autofree char *methods = hom_methods_describe_tree(draft->project);
    g_autofree char *caption = hom_methods_caption_tree(draft->project);
    g_autoptr(HomSettings) options = hom_settings_new();

    hom_text_add_sentence(draft->contents.methods, "%s", methods);
    if (!add_clusters(draft, options, error) || !add_cluster_summaries(draft, error) ||
        !add_vectors(draft, error) ||
        !hom_tables_write_tree(
            analysis,
            hom_report_draft_add_table(draft, "linkage.csv",
                                       _("The tree, as a linkage matrix over the rows of the vectors."),
                                       "tree", NULL),
            error) ||
        !hom_tables_write_tree(
            analysis,
            hom_report_draft_add_table(draft, "tree.nwk", _("The tree, in the Newick format."), "tree", NULL),
            error) ||
        !add_figure(draft, "tree", options, "tree", _("Homologous nodes"), caption, error))
        return FALSE;

    hom_settings_set(options, HOM_OPTION_BRANCH, branch, NULL);
    return branch == NULL || add_figure(draft, "tree", options, "branch", _("One branch"),
                                        _("A branch of the same tree, enlarged."), error);
}

/* Tests */

/* Runs the test that `options` ask for, unless the project has it, and adds it to `tests` if it is new. */
static gboolean obtain_test(HomReportDraft *draft, const HomSettings *options, GPtrArray *tests,
                            GError **error)
{
    const HomProject *project = draft->project;
    g_autoptr(HomSettings) settings = hom_report_draft_settings(draft, options);
    HomTestRequest request = {project->analysis, settings, project->cut, project->results,
                              .notes = draft->notes};
    g_autoptr(HomTestResult) result = hom_testing_run(&request, draft->work, error);

    if (result == NULL || !hom_work_check(draft->work, error))
        return FALSE;
    for (guint i = 0; i < tests->len; i++) {
        const HomTestResult *other = tests->pdata[i];
        if (hom_test_result_find_difference(other, result) == HOM_OPTION_NONE &&
            other->n_scores == result->n_scores)
            return TRUE;
    }
    g_ptr_array_add(tests, g_steal_pointer(&result));
    return TRUE;
}

static HomSettings *options_for_test(const HomReportDraft *draft, const HomTestResult *test)
{
    HomSettings *options =
        pick_options(draft->project->settings, GROUPS(&hom_run_options, &hom_layer_options));

    hom_test_result_apply(test, options);
    return options;
}

/* The project's tests, and then one for each --groups with each --null. */
static GPtrArray *collect_tests(HomReportDraft *draft, const HomSettings *asked, GError **error)
{
    json_t *results = draft->project->results;
    g_autoptr(GPtrArray) stored = hom_test_results_from_json(json_object_get(results, HOM_TESTS_KEY),
                                                             draft->project->analysis->vectors);
    g_autoptr(GPtrArray) tests = g_ptr_array_new_with_free_func((GDestroyNotify) hom_test_result_unref);
    const char *const *models = hom_settings_get_list(asked, HOM_OPTION_NULL);

    for (guint i = 0; i < stored->len; i++) {
        g_autoptr(HomSettings) options = options_for_test(draft, stored->pdata[i]);
        if (!obtain_test(draft, options, tests, error))
            return NULL;
    }
    for (const char *const *groups = hom_settings_get_list(asked, HOM_OPTION_GROUPS); *groups != NULL;
         groups++)
        for (guint i = 0; i < MAX(g_strv_length((GStrv) models), 1); i++) {
            g_autoptr(HomSettings) options =
                pick_options(asked, GROUPS(&hom_test_options, &hom_repeat_options));
            hom_settings_set(options, HOM_OPTION_GROUPS, *groups, NULL);
            hom_settings_set(options, HOM_OPTION_NULL, models[i], NULL);
            hom_settings_set(options, HOM_OPTION_SHARD, NULL, NULL);
            if (!obtain_test(draft, options, tests, error))
                return NULL;
        }

    json_t *kept = json_array();
    for (guint i = 0; i < tests->len; i++)
        json_array_append_new(kept, hom_test_result_to_json(tests->pdata[i]));
    json_object_set_new(results, HOM_TESTS_KEY, kept);
    return g_steal_pointer(&tests);
}

static gboolean add_test(HomReportDraft *draft, HomTestResult *test, guint number, GError **error)
{
    g_autoptr(HomSettings) options = options_for_test(draft, test);
    g_autofree char *title = hom_sentences_test_title(test);
    g_autofree char *verdict = hom_sentences_test_verdict(test);
    g_autofree char *name = g_strdup_printf("test-%u", number);
    g_autofree char *table = g_strconcat(name, ".csv", NULL);
    g_autofree char *caption = hom_sentences_null_caption(&test, 1);

    return hom_test_tables_write_summary(
               &test, 1, hom_report_draft_add_table(draft, table, verdict, "test", options), error) &&
           (hom_test_result_is_description(test) ||
            add_figure(draft, "null", options, name, title, caption, error));
}

static gboolean add_silhouettes(HomReportDraft *draft, HomTestResult *test, guint number, GError **error)
{
    g_autoptr(HomSettings) options = options_for_test(draft, test);
    g_autofree char *title = g_strdup_printf(_("Silhouettes by %s"), hom_sentences_name_groups(test->groups));
    g_autofree char *caption = hom_sentences_silhouette_caption(test);
    g_autofree char *description =
        g_strdup_printf(_("Each node's silhouette by %s."), hom_sentences_name_groups(test->groups));
    g_autofree char *name = g_strdup_printf("silhouettes-%u", number);
    g_autofree char *table = g_strconcat(name, ".csv", NULL);

    if (!add_figure(draft, "silhouette", options, name, title, caption, error))
        return FALSE;
    hom_settings_set_flag(options, HOM_OPTION_BY_NODE, TRUE);
    return hom_test_tables_write_silhouettes(
        test, hom_report_draft_add_table(draft, table, description, "test", options), error);
}

static gboolean add_tests(HomReportDraft *draft, const GPtrArray *tests, GError **error)
{
    HomTestResult *const *results = (HomTestResult *const *) tests->pdata;
    if (tests->len == 0)
        return TRUE;

    g_autofree char *methods = hom_sentences_test_methods(results, tests->len);
    hom_text_add_sentence(draft->contents.methods, "%s", methods);
    for (guint i = 0; i < tests->len; i++) {
        guint first = 0;
        while (results[first]->groups_digest != results[i]->groups_digest)
            first++;
        if (!add_test(draft, results[i], i + 1, error) ||
            (first == i && !add_silhouettes(draft, results[i], i + 1, error)))
            return FALSE;
    }
    return TRUE;
}

/* Layers */

static gboolean uses_layers(const HomSettings *settings, const GPtrArray *tests)
{
    for (guint i = 0; i < tests->len; i++)
        if (g_str_equal(((HomTestResult *) tests->pdata[i])->groups, HOM_LAYER_ATTRIBUTE))
            return TRUE;
    return hom_settings_is_set(settings, HOM_OPTION_FROM) ||
           hom_settings_lists(settings, HOM_OPTION_STRIP, HOM_LAYER_ATTRIBUTE);
}

/* `layers` may be NULL. */
static gboolean add_network_figure(HomReportDraft *draft, const HomLayers *layers, GError **error)
{
    const HomProject *project = draft->project;
    g_autofree char *too_large = hom_network_figure_check_size(project->analysis);
    gboolean by_layer = too_large == NULL && hom_network_figure_draws_nodes(project->settings, layers);
    g_autofree char *caption = hom_methods_caption_network(project, by_layer);
    g_autoptr(HomSettings) options = hom_settings_new();

    if (!by_layer)
        hom_settings_set(options, HOM_OPTION_DRAW, "clusters", NULL);
    return add_figure(draft, "layers", options, "layers",
                      by_layer ? _("Layers") : _("Clusters and their links"), caption, error);
}

static gboolean add_layers(HomReportDraft *draft, GError **error)
{
    const HomProject *project = draft->project;
    g_autoptr(HomSettings) options = pick_options(project->settings, GROUPS(&hom_layer_options));
    GError *failure = NULL;
    g_autoptr(HomLayers) layers = hom_layering_run(project->analysis, project->settings, HOM_LAYER_RUNS,
                                                   draft->contents.notes, draft->work, &failure);
    if (layers == NULL)
        return leave_out(draft, _("The report has no layers."), failure, error) &&
               (hom_settings_is_set(project->settings, HOM_OPTION_FROM) ||
                add_network_figure(draft, NULL, error));

    g_autofree char *methods = hom_methods_describe_layers(project->settings, layers);

    hom_text_add_sentence(draft->contents.methods, "%s", methods);
    return hom_layering_write_table(
               project->analysis->network, layers,
               hom_report_draft_add_table(draft, "layers.csv", _("Each node's layer."), "layers", options),
               error) &&
           add_network_figure(draft, layers, error);
}

/* Enrichment */

static gboolean add_enriched_branch(HomReportDraft *draft, const HomEnrichment *enrichment, guint rank,
                                    HomSettings *options, GError **error)
{
    guint32 node = enrichment->branches[rank - 1].node;
    g_autofree char *name = g_strdup_printf("enriched-branch-%u", rank);
    char letter[HOM_BRANCH_LETTER_SIZE];
    g_autofree char *title =
        g_strdup_printf(_("Enriched branch %s"), hom_enrichment_letter(letter, rank - 1));
    g_autofree char *caption = g_strdup_printf(
        _("The branch's %u leaves, beside the terms that are enriched in it. Bars show the hypergeometric p, "
          "and q is its Benjamini–Hochberg adjustment within the branch. %s"),
        enrichment->tree->sizes[node], hom_sentences_enrichment_footnote(enrichment));

    hom_settings_set_number(options, HOM_OPTION_BRANCH, node);
    return add_figure(draft, "enrichment", options, name, title, caption, error);
}

static gboolean add_enrichment(HomReportDraft *draft, GError **error)
{
    const HomProject *project = draft->project;
    GError *failure = NULL;
    g_autoptr(HomEnrichment) enrichment = hom_enriching_run(
        project->analysis, project->settings, json_object_get(project->results, HOM_ENRICHMENT_KEY),
        draft->contents.notes, draft->work, &failure);
    if (enrichment == NULL)
        return leave_out(draft, _("The report has no enriched branches."), failure, error);

    g_autoptr(HomSettings) options = pick_options(project->settings, GROUPS(&hom_enrichment_options));
    g_autofree char *methods = hom_sentences_enrichment_methods(enrichment);
    g_autofree char *caption = hom_sentences_enrichment_caption(enrichment);
    g_autofree char *description = g_strdup_printf(_("The enriched branches and their terms. %s"),
                                                   hom_sentences_enrichment_caveat(enrichment));
    gboolean is_calibrated = enrichment->calibration.n_shuffles > 0;
    if (is_calibrated) {
        hom_settings_set_number(options, HOM_OPTION_CALIBRATE, enrichment->calibration.n_shuffles);
        json_object_set_new(project->results, HOM_ENRICHMENT_KEY,
                            hom_enriching_to_json(enrichment, project->settings));
    }
    hom_text_add_sentence(draft->contents.methods, "%s", methods);
    if (enrichment->n_branches == 0)
        hom_text_add_sentence(draft->contents.methods, "%s", caption);
    if (!hom_enriching_write_table(
            enrichment, project->analysis->vectors->rows,
            hom_report_draft_add_table(draft, "enrichment.csv", description, "enrich", options), error) ||
        (enrichment->n_branches > 0 &&
         !add_figure(draft, "enrichment", options, "enrichment", _("Enriched branches"), caption, error)))
        return FALSE;

    for (guint i = 0, drawn = 0; i < enrichment->n_branches && drawn < MOST_BRANCH_FIGURES; i++) {
        if (is_calibrated && !enrichment->branches[i].trusted)
            continue;
        drawn++;
        if (!add_enriched_branch(draft, enrichment, i + 1, options, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean asks_for_enrichment(const HomProject *project)
{
    g_autoptr(HomSettings) none = hom_settings_new();
    return json_object_get(project->results, HOM_ENRICHMENT_KEY) != NULL ||
           !hom_settings_equal(project->settings, none, &hom_enrichment_options);
}

/* No flag can take back an option that a project holds, so those that differ between commands are left out of
 * it. Results that the report computes are added to it. */
static HomProject *copy_for_report(const HomProject *project)
{
    static const HomOptionId ids[] = {HOM_OPTION_KIND, HOM_OPTION_PAGINATE, HOM_OPTION_BRANCH,
                                      HOM_OPTION_THREADS};
    const HomOptionGroup *const *groups =
        GROUPS(&hom_cluster_table_options, &hom_test_options, &hom_repeat_options);
    g_autoptr(HomSettings) settings = hom_settings_copy(project->settings);
    json_t *results = json_copy(project->results);

    for (gsize i = 0; i < G_N_ELEMENTS(ids); i++)
        hom_settings_set(settings, ids[i], NULL, NULL);
    for (gsize i = 0; groups[i] != NULL; i++)
        for (const HomOption *option = groups[i]->options; option->name != NULL; option++)
            hom_settings_set(settings, option->id, NULL, NULL);

    HomProject *copy =
        hom_project_new(project->analysis, settings, project->edits, project->cut, project->view, results);
    json_decref(results);
    return copy;
}

gboolean hom_report_write(const HomProject *project, HomReportExtra extras, const char *folder,
                          HomNotes *notes, const HomWork *work, GError **error)
{
    g_autoptr(HomReportDraft) draft =
        hom_report_draft_new(copy_for_report(project), folder, notes, work, error);
    g_autoptr(GPtrArray) tests = draft != NULL ? collect_tests(draft, project->settings, error) : NULL;
    if (tests == NULL)
        return FALSE;

    gboolean with_layers = (extras & HOM_REPORT_LAYERS) || uses_layers(project->settings, tests);
    gboolean with_links = (extras & HOM_REPORT_CLUSTER_LINKS) && !with_layers;
    gboolean with_enrichment = (extras & HOM_REPORT_ENRICHMENT) || asks_for_enrichment(project);
    return add_tree(draft, hom_settings_get(project->settings, HOM_OPTION_BRANCH), error) &&
           (!with_layers || add_layers(draft, error)) &&
           (!with_links || add_network_figure(draft, NULL, error)) && add_tests(draft, tests, error) &&
           (!with_enrichment || add_enrichment(draft, error)) && hom_report_draft_finish(draft, error);
}
