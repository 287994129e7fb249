#include "report/report.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "figures/network/network-figure.h"
#include "report/draft.h"
#include "report/methods.h"
#include "results/enrichment/enriching.h"
#include "results/layers/layering.h"
#include "tables/tables.h"

/* A table of vectors has a cell for every row and column, zeros included. */
#define MOST_VECTOR_CELLS 2e7

/* `options` name the kind. */
static gboolean add_figure(HomReportDraft *draft, const HomSettings *options, const char *name,
                           const char *title, const char *caption, GError **error)
{
    const HomSettings *shared = draft->project->settings;
    g_autoptr(HomSettings) all = hom_settings_new();

    hom_settings_take_group(all, shared, &hom_figure_options);
    hom_settings_take_group(all, shared, &hom_layer_options);
    hom_settings_take_group(all, shared, &hom_stability_options);
    hom_settings_take_group(all, shared, &hom_tree_look_options);
    hom_settings_take_group(all, shared, &hom_network_look_options);
    hom_settings_overlay(all, options);
    return hom_report_draft_add_figure(draft, name, title, caption, all, error);
}

/* The tree */

static gboolean add_clusters(HomReportDraft *draft, GError **error)
{
    const HomSnapshot *project = draft->project;
    const HomCutStability *stability = hom_snapshot_get(project, HOM_RESULT_STABILITY);
    g_autoptr(HomSettings) options = hom_settings_new();

    if (stability != NULL)
        hom_cut_stability_apply(stability, options);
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

static gboolean add_tree_figures(HomReportDraft *draft, const char *branch, GError **error)
{
    const HomSnapshot *project = draft->project;
    const HomCutStability *stability = hom_snapshot_get(project, HOM_RESULT_STABILITY);
    const HomEnrichment *enrichment = hom_snapshot_get(project, HOM_RESULT_ENRICHMENT);
    g_autofree char *caption = hom_methods_caption_tree(project);
    g_autoptr(HomSettings) options = hom_settings_new();

    hom_settings_set(options, HOM_OPTION_KIND, "tree", NULL);
    if (stability != NULL)
        hom_settings_set_number(options, HOM_OPTION_SUPPORT, stability->runs);
    if (enrichment != NULL && hom_settings_get_flag(project->settings, HOM_OPTION_ENRICHED))
        hom_enriching_apply(enrichment, project->settings, options);
    if (!add_figure(draft, options, "tree", _("Homologous nodes"), caption, error))
        return FALSE;

    hom_settings_set(options, HOM_OPTION_BRANCH, branch, NULL);
    return branch == NULL || add_figure(draft, options, "branch", _("One branch"),
                                        _("A branch of the same tree, enlarged."), error);
}

static gboolean add_tree(HomReportDraft *draft, GError **error)
{
    const HomAnalysis *analysis = draft->project->analysis;
    g_autofree char *methods = hom_methods_describe_tree(draft->project);

    hom_text_add_sentence(draft->contents.methods, "%s", methods);
    return add_clusters(draft, error) && add_cluster_summaries(draft, error) && add_vectors(draft, error) &&
           hom_tables_write_tree(
               analysis,
               hom_report_draft_add_table(draft, "linkage.csv",
                                          _("The tree, as a linkage matrix over the rows of the vectors."),
                                          "tree", NULL),
               error) &&
           hom_tables_write_tree(analysis,
                                 hom_report_draft_add_table(
                                     draft, "tree.nwk", _("The tree, in the Newick format."), "tree", NULL),
                                 error);
}

static gboolean add_network_figure(HomReportDraft *draft, GError **error)
{
    const HomSnapshot *project = draft->project;
    const HomLayers *layers = hom_snapshot_get(project, HOM_RESULT_LAYERS);
    g_autofree char *too_large = hom_network_figure_check_size(project->analysis);
    gboolean by_layer = too_large == NULL && hom_network_figure_draws_nodes(project->settings, layers);
    g_autofree char *caption = hom_methods_caption_network(project, by_layer);
    g_autoptr(HomSettings) options = hom_settings_new();

    /* Layers from a start that the user chose have no stand-in. */
    if (layers == NULL && hom_settings_is_set(project->settings, HOM_OPTION_FROM))
        return TRUE;
    hom_settings_set(options, HOM_OPTION_KIND, "layers", NULL);
    hom_settings_set(options, HOM_OPTION_DRAW, by_layer ? NULL : "clusters", NULL);
    return add_figure(draft, options, "layers", by_layer ? _("Layers") : _("Clusters and their links"),
                      caption, error);
}

/* Results */

/* A result that the settings no longer give, such as layers once every node has an incoming edge, should not
 * cost the whole report. */
static gboolean run_result(HomReportDraft *draft, const HomSnapshot *asked, HomResultId id, GError **error)
{
    const HomResultKind *kind = hom_result_kinds[id];
    g_autoptr(HomNotes) notes = hom_notes_new();
    g_autoptr(GError) failure = NULL;
    HomResultRequest request = hom_snapshot_request(asked, id, notes, draft->work);

    hom_snapshot_put(draft->project, id, kind->run_for_report(&request, &failure));
    hom_snapshot_store(draft->project, id);
    if (failure != NULL &&
        (kind->absence == NULL || failure->domain != HOM_ERROR || failure->code == HOM_ERROR_USAGE)) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }
    if (failure != NULL)
        hom_notes_suggest(notes, HOM_NOTE_WARNING, hom_error_get_option(failure), "%s %s", _(kind->absence),
                          failure->message);
    hom_notes_extend(draft->notes, notes);
    hom_notes_extend(draft->contents.notes, notes);
    return TRUE;
}

static gboolean add_table(HomReportDraft *draft, HomResultId id, const HomExhibit *table, GError **error)
{
    g_autoptr(HomSettings) settings = hom_report_draft_settings(draft, table->options);
    g_autoptr(HomSnapshot) snapshot = hom_snapshot_copy(draft->project, settings);
    const char *path =
        hom_report_draft_add_table(draft, table->name, table->text, table->command, table->options);

    return hom_snapshot_write_table(snapshot, id, table->part, path, draft->work, error);
}

static gboolean add_result(HomReportDraft *draft, HomResultId id, GError **error)
{
    gconstpointer value = hom_snapshot_get(draft->project, id);
    HomResultRequest request = hom_snapshot_request(draft->project, id, NULL, draft->work);
    g_auto(HomExhibits) exhibits = hom_exhibits_begin(draft->contents.methods);

    if (value != NULL)
        hom_result_kinds[id]->present(value, &request, &exhibits);
    for (guint i = 0; i < exhibits.list->len; i++) {
        const HomExhibit *exhibit = &g_array_index(exhibits.list, HomExhibit, i);
        if (exhibit->command != NULL
                ? !add_table(draft, id, exhibit, error)
                : !add_figure(draft, exhibit->options, exhibit->name, exhibit->title, exhibit->text, error))
            return FALSE;
    }
    return TRUE;
}

/* No flag can take back an option that a project holds, so those that differ between commands are left out of
 * it. Results that the report computes are added to it. */
static HomSnapshot *copy_for_report(const HomSnapshot *project)
{
    static const HomOptionId ids[] = {HOM_OPTION_KIND, HOM_OPTION_PAGINATE, HOM_OPTION_BRANCH,
                                      HOM_OPTION_THREADS};
    g_autoptr(HomSettings) settings = hom_settings_copy(project->settings);
    g_autoptr(HomSettings) none = hom_settings_new();

    for (gsize i = 0; i < G_N_ELEMENTS(ids); i++)
        hom_settings_take(settings, none, ids[i]);
    hom_settings_take_group(settings, none, &hom_cluster_table_options);
    hom_settings_take_group(settings, none, &hom_test_options);
    hom_settings_take_group(settings, none, &hom_repeat_options);
    return hom_snapshot_new(project->analysis, settings, project->edits, project->cut, project->view,
                            project->stored);
}

gboolean hom_report_write(const HomSnapshot *project, gboolean with_network, const char *folder,
                          HomNotes *notes, const HomWork *work, GError **error)
{
    g_autoptr(HomReportDraft) draft =
        hom_report_draft_new(copy_for_report(project), folder, notes, work, error);
    gboolean is_well = draft != NULL;

    for (HomResultId id = 0; is_well && id < HOM_N_RESULTS; id++)
        is_well = hom_result_kinds[id]->run_for_report == NULL || run_result(draft, project, id, error);
    is_well = is_well && add_tree(draft, error) &&
              add_tree_figures(draft, hom_settings_get(project->settings, HOM_OPTION_BRANCH), error) &&
              (!(with_network || hom_layering_is_in_use(project)) || add_network_figure(draft, error));
    for (HomResultId id = 0; is_well && id < HOM_N_RESULTS; id++)
        is_well = add_result(draft, id, error);
    return is_well && hom_report_draft_finish(draft, error);
}
