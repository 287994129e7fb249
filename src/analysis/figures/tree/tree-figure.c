#include "figures/tree/tree-figure.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "charts/enrichment-brackets.h"
#include "charts/terms-scene.h"
#include "figures/figures.h"
#include "figures/tree/picture-parts.h"
#include "pipeline/marking.h"
#include "results/comparison/comparison.h"
#include "results/enrichment/findings.h"
#include "results/stability/cut-stability.h"
#include "results/stored.h"

/* Of the data that a scene carries. */
#define PARTS_KEY "hom-parts"
#define BRACKETED_KEY "hom-bracketed"

static HomTreeLook read_look(const HomSettings *settings)
{
    HomTreeLook look = {
        .across = hom_settings_get_choice(settings, HOM_OPTION_ORIENTATION) == 1,
        .height_scale = hom_settings_get_choice(settings, HOM_OPTION_HEIGHT_SCALE),
        .colour_scale = hom_settings_get_choice(settings, HOM_OPTION_COLOUR_SCALE),
        .ramp = hom_settings_get_choice(settings, HOM_OPTION_PALETTE),
        .cluster_means = hom_settings_get_choice(settings, HOM_OPTION_HEATMAP_ROWS) == 1,
    };
    for (gsize i = 0; i < HOM_N_PICTURE_PARTS; i++)
        if (hom_settings_lists(settings, HOM_OPTION_HIDE, hom_picture_parts[i].word))
            look.hidden |= hom_picture_parts[i].part;
    return look;
}

/* By its id or, as a reader would, by the name that it has in the picture. */
static guint32 find_leaf(const HomTreeParts *parts, const char *text)
{
    guint32 found = hom_rows_find(parts->analysis->vectors->rows, text);
    for (guint32 row = 0; found == HOM_NONE && parts->names->names[row]; row++)
        if (g_str_equal(parts->names->names[row], text))
            found = row;
    return found;
}

static void set_call_outs(HomTreeScene *scene, const HomSettings *settings, const HomSelection *found)
{
    const HomTreeParts *parts = hom_tree_figure_get_parts(scene);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(guint32));

    if (found != NULL)
        g_array_append_vals(rows, found->rows, found->n_rows);
    for (const char *const *text = hom_settings_get_list(settings, HOM_OPTION_CALL_OUT); *text; text++) {
        guint32 row = find_leaf(parts, *text);
        if (row != HOM_NONE)
            g_array_append_val(rows, row);
    }
    hom_tree_scene_set_call_outs(scene, (const guint32 *) rows->data, rows->len);
}

static void set_brackets(HomTreeScene *scene, const HomSnapshot *snapshot)
{
    const HomEnrichment *enrichment = hom_settings_get_flag(snapshot->settings, HOM_OPTION_ENRICHED)
                                          ? hom_snapshot_get_latest(snapshot, HOM_RESULT_ENRICHMENT)
                                          : NULL;
    if (enrichment == g_object_get_data(G_OBJECT(scene), BRACKETED_KEY))
        return;
    hom_enrichment_brackets_set(scene, enrichment);
    g_object_set_data_full(G_OBJECT(scene), BRACKETED_KEY, enrichment ? hom_enrichment_ref(enrichment) : NULL,
                           enrichment ? (GDestroyNotify) hom_enrichment_unref : NULL);
}

HomTreeParts *hom_tree_figure_get_parts(HomTreeScene *scene)
{
    return g_object_get_data(G_OBJECT(scene), PARTS_KEY);
}

void hom_tree_figure_dress(HomTreeScene *scene, const HomSnapshot *snapshot, const HomSelection *found)
{
    const HomTreeParts *parts = hom_tree_figure_get_parts(scene);
    const HomCut *cut = snapshot->cut;
    const HomCutStability *stability = hom_snapshot_get(snapshot, HOM_RESULT_STABILITY);
    const HomComparison *comparison = hom_snapshot_get_latest(snapshot, HOM_RESULT_COMPARISON);
    HomTreeLook look = read_look(snapshot->settings);

    hom_tree_scene_set_look(scene, &look);
    hom_tree_scene_set_cut(scene, cut);
    set_call_outs(scene, snapshot->settings, found);
    set_brackets(scene, snapshot);

    g_autoptr(GPtrArray) marks = hom_marking_find(snapshot->settings, cut, NULL);
    hom_tree_scene_set_marks(scene, marks);

    g_autoptr(GPtrArray) strips = g_ptr_array_new_with_free_func((GDestroyNotify) hom_strip_unref);
    if (stability) {
        hom_tree_scene_set_stability(scene, stability->scores);
        hom_tree_scene_set_doubts(scene, stability->weak_leaves, stability->tied_merges);
        if (!(look.hidden & HOM_TREE_PART_STABILITY))
            g_ptr_array_add(strips, hom_strip_new_shares(_("stays in cluster"), stability->node_scores,
                                                         cut->tree->n_leaves));
    } else {
        hom_tree_scene_set_doubts(scene, NULL, NULL);
    }
    if (comparison && comparison->cut->tree == cut->tree)
        g_ptr_array_add(strips,
                        hom_strip_new_clusters(_("pinned"), comparison->pinned_of_row, cut->tree->n_leaves,
                                               (const char *const *) comparison->pinned->titles,
                                               comparison->pinned->colours));
    for (guint i = 0; i < parts->strips->len; i++)
        g_ptr_array_add(strips, hom_strip_ref(parts->strips->pdata[i]));
    hom_tree_scene_set_strips(scene, (HomStrip *const *) strips->pdata, strips->len);
}

static gboolean check_choices(const HomFigureInput *input, GError **error)
{
    guint32 root = hom_tree_root(input->cut->tree);
    if (hom_settings_get_integer(input->settings, HOM_OPTION_BRANCH) > root) {
        g_set_error(error, HOM_ERROR, HOM_ERROR_INPUT,
                    _("The tree has no branch %s: its nodes are numbered from 0 to %u."),
                    hom_settings_get(input->settings, HOM_OPTION_BRANCH), root);
        return FALSE;
    }
    GError *cause = NULL;
    g_autoptr(GPtrArray) marks = hom_marking_find(input->settings, input->cut, &cause);
    if (!marks)
        g_propagate_error(error, cause);
    return marks != NULL;
}

/* The branch that is drawn alone, or HOM_NONE. In the window only the selection chooses one. */
static guint32 find_branch(const HomFigureInput *input)
{
    if (input->spec->use != HOM_FOR_COMMAND)
        return input->only && input->only->n_rows > 1 ? input->only->branch : HOM_NONE;
    return hom_settings_is_set(input->settings, HOM_OPTION_BRANCH)
               ? hom_settings_get_integer(input->settings, HOM_OPTION_BRANCH)
               : HOM_NONE;
}

static HomTreeParts *make_parts(const HomFigureInput *input, GError **error)
{
    const HomFigureSpec *spec = input->spec;
    g_autofree guint8 *selected = spec->selection && spec->selection->n_rows > 0
                                      ? g_memdup2(spec->selection->has_row, input->cut->tree->n_leaves)
                                      : hom_marking_flag_rows(input->settings, input->cut);
    HomTreePartsInput wanted = {input->analysis,
                                input->settings,
                                selected,
                                spec->parts,
                                spec->use != HOM_FOR_COMMAND,
                                input->notes,
                                spec->use != HOM_FOR_SCREEN ? input->cut : NULL};
    return hom_tree_parts_new(&wanted, input->work, error);
}

static void note_findings(const HomFigureInput *input, const HomEnrichment *enrichment)
{
    g_autofree char *verdict = hom_findings_verdict(enrichment);
    hom_notes_add(input->notes, HOM_NOTE_INFO, "%s %s", verdict, hom_findings_caveat(enrichment));
}

static gboolean prepare_command(const HomFigureInput *input, const HomTreeParts *parts, GError **error)
{
    static const HomResultId shown[] = {HOM_RESULT_STABILITY, HOM_RESULT_COMPARISON, HOM_RESULT_ENRICHMENT};

    for (const char *const *text = hom_settings_get_list(input->settings, HOM_OPTION_CALL_OUT); *text; text++)
        if (find_leaf(parts, *text) == HOM_NONE)
            hom_notes_add(input->notes, HOM_NOTE_WARNING,
                          _("“%s” is not a leaf of the tree, and so is not pointed out."), *text);
    for (gsize i = 0; i < G_N_ELEMENTS(shown); i++)
        if (!hom_snapshot_recall(input->snapshot, shown[i], input->notes, input->work, error))
            return FALSE;

    const HomEnrichment *enrichment = hom_snapshot_get(input->snapshot, HOM_RESULT_ENRICHMENT);
    if (enrichment && hom_settings_get_flag(input->settings, HOM_OPTION_ENRICHED))
        note_findings(input, enrichment);
    return TRUE;
}

HomScene *hom_tree_figure_new(const HomFigureInput *input, GError **error)
{
    gboolean is_command = input->spec->use == HOM_FOR_COMMAND;
    g_autoptr(HomTreeParts) parts =
        !is_command || check_choices(input, error) ? make_parts(input, error) : NULL;
    if (!parts || (is_command && !prepare_command(input, parts, error)))
        return NULL;

    guint32 branch = find_branch(input);
    HomTreeScene *scene = hom_tree_scene_new(input->cut, parts->names, parts->heatmap);
    g_object_set_data_full(G_OBJECT(scene), PARTS_KEY, g_steal_pointer(&parts),
                           (GDestroyNotify) hom_tree_parts_unref);
    hom_tree_figure_dress(scene, input->snapshot, branch == HOM_NONE ? input->only : NULL);
    if (branch != HOM_NONE)
        hom_tree_scene_set_branch(scene, branch);
    return HOM_SCENE(scene);
}

static void forget_result(HomSnapshot *snapshot, HomResultId id)
{
    hom_snapshot_put(snapshot, id, NULL);
    hom_stored_replace(&snapshot->stored, hom_result_kinds[id]->key, NULL);
}

HomScene *hom_enrichment_figure_new(const HomFigureInput *input, GError **error)
{
    const HomEnrichment *enrichment =
        input->spec->use == HOM_FOR_COMMAND
            ? hom_snapshot_obtain(input->snapshot, HOM_RESULT_ENRICHMENT, input->notes, input->work, error)
            : hom_snapshot_get_latest(input->snapshot, HOM_RESULT_ENRICHMENT);
    if (!enrichment)
        return NULL;

    guint32 branch = find_branch(input);
    if (input->spec->use == HOM_FOR_COMMAND && branch != HOM_NONE)
        note_findings(input, enrichment);

    /* The picture is about the terms: what is known of the cut shows only where an option asks for it. */
    forget_result(input->snapshot, HOM_RESULT_COMPARISON);
    if (input->spec->use != HOM_FOR_COMMAND || !hom_settings_is_set(input->settings, HOM_OPTION_SUPPORT))
        forget_result(input->snapshot, HOM_RESULT_STABILITY);

    g_autoptr(HomSettings) settings = hom_settings_copy(input->settings);
    gboolean has_marks = hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT);
    const char *const hidden[] = {"heatmap", "cut", has_marks ? NULL : "clusters", NULL};
    hom_settings_set_list(settings, HOM_OPTION_HIDE, hidden, NULL);
    for (const char *const *part = hom_settings_get_list(input->settings, HOM_OPTION_HIDE); *part; part++)
        if (!g_str_equal(*part, "brackets"))
            hom_settings_add(settings, HOM_OPTION_HIDE, *part, NULL);
    hom_settings_set_flag(settings, HOM_OPTION_ENRICHED, branch == HOM_NONE);
    if (branch != HOM_NONE)
        hom_settings_set(settings, HOM_OPTION_ORIENTATION, NULL, NULL);

    HomFigureSpec plain = *input->spec;
    plain.kind = HOM_FIGURE_KIND_TREE;
    plain.settings = settings;
    g_autoptr(HomScene) tree = hom_figures_build(input->snapshot, &plain, input->notes, input->work, error);
    return tree && branch != HOM_NONE ? hom_terms_scene_new(tree, enrichment, branch)
                                      : g_steal_pointer(&tree);
}
