/* What the Tree page hands to the export: its picture and its clusters, as they are at that moment. */
#include "pages/tree-page-private.h"

#include "charts/enrichment-brackets.h"
#include "pipeline/marking.h"
#include "tables/tables.h"

typedef struct {
    HomAnalysis *analysis;
    HomCut *cut;
    guint8 *chosen;

    /* These may be NULL. */
    HomTreeParts *parts;
    HomCutStability *stability;
    HomComparison *comparison;
    HomEnrichment *enrichment;
} Snapshot;

guint8 *hom_tree_page_dup_chosen_rows(HomTreePage *self)
{
    const HomSelection *selection = hom_document_get_selection(self->document);
    const HomCut *cut = hom_document_get_cut(self->document);
    if (selection->n_rows > 0)
        return g_memdup2(selection->has_row, cut->tree->n_leaves);
    return hom_marking_flag_rows(hom_document_get_settings(self->document), cut);
}

static Snapshot *take_snapshot(HomTreePage *self)
{
    HomDocument *document = self->document;
    const HomCutStability *stability = hom_document_get_overlay(document, HOM_OVERLAY_STABILITY);
    const HomComparison *comparison = hom_document_get_overlay(document, HOM_OVERLAY_PINNED);
    const HomEnrichment *enrichment = hom_document_get_overlay(document, HOM_OVERLAY_ENRICHMENT);
    const HomCut *cut = hom_document_get_cut(document);

    Snapshot *snapshot = g_new(Snapshot, 1);
    *snapshot = (Snapshot){
        hom_analysis_ref(hom_document_get_analysis(document)),
        hom_cut_ref(cut),
        hom_tree_page_dup_chosen_rows(self),
        self->parts ? hom_tree_parts_ref(self->parts) : NULL,
        stability && hom_cut_stability_fits(stability, cut) ? hom_cut_stability_ref(stability) : NULL,
        comparison ? hom_comparison_ref(comparison) : NULL,
        enrichment ? hom_enrichment_ref(enrichment) : NULL};
    return snapshot;
}

static void free_snapshot(gpointer data)
{
    Snapshot *snapshot = data;
    hom_analysis_unref(snapshot->analysis);
    hom_cut_unref(snapshot->cut);
    g_free(snapshot->chosen);
    g_clear_pointer(&snapshot->parts, hom_tree_parts_unref);
    g_clear_pointer(&snapshot->stability, hom_cut_stability_unref);
    g_clear_pointer(&snapshot->comparison, hom_comparison_unref);
    g_clear_pointer(&snapshot->enrichment, hom_enrichment_unref);
    g_free(snapshot);
}

static HomScene *build_figure(gpointer data, const HomSettings *settings, const HomSelection *only,
                              const HomWork *work, GError **error)
{
    const Snapshot *snapshot = data;
    g_autoptr(HomNotes) told_already = hom_notes_new();
    HomTreePartsInput input = {snapshot->analysis, settings,     snapshot->chosen,
                               snapshot->parts,    told_already, snapshot->cut};
    g_autoptr(HomTreeParts) parts = hom_tree_parts_new(&input, work, error);
    if (!parts)
        return NULL;

    HomTreeScene *scene = hom_tree_scene_new(snapshot->cut, parts->names, parts->heatmap);
    HomTreeDressing dressing = {settings, snapshot->cut, snapshot->stability, snapshot->comparison};
    if (only && only->branch != HOM_NONE && only->n_rows > 1) {
        hom_tree_scene_set_branch(scene, only->branch);
    } else if (only) {
        dressing.found = only->rows;
        dressing.n_found = only->n_rows;
    }
    hom_tree_figure_dress(scene, parts, &dressing);
    hom_enrichment_brackets_set(scene, snapshot->enrichment);
    return HOM_SCENE(scene);
}

HomFigureOffer *hom_tree_page_offer_figure(HomPage *page)
{
    HomTreePage *self = HOM_TREE_PAGE(page);
    if (!hom_document_get_analysis(self->document))
        return NULL;
    HomViewport viewport =
        hom_tree_page_is_current(self) ? hom_scene_view_get_viewport(self->view) : HOM_VIEWPORT_WHOLE(0, 0);
    return hom_figure_offer_new("tree", viewport, build_figure, take_snapshot(self), free_snapshot);
}

static gboolean write_clusters(gpointer data, const char *path, const HomWork *work, GError **error)
{
    const Snapshot *snapshot = data;
    HomClusterTableOptions options = {.stability = snapshot->stability, .work = work};
    return hom_tables_write_clusters(snapshot->analysis, snapshot->cut, &options, path, error);
}

HomTableOffer *hom_tree_page_offer_table(HomPage *page)
{
    HomTreePage *self = HOM_TREE_PAGE(page);
    if (!hom_document_get_analysis(self->document))
        return NULL;
    return hom_table_offer_new("clusters", write_clusters, take_snapshot(self), free_snapshot);
}
