#include "figures/tree/tree-figure.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "figures/tree/picture-parts.h"
#include "pipeline/marking.h"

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

static void set_call_outs(HomTreeScene *scene, const HomTreeParts *parts, const HomTreeDressing *dressing)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_array_append_vals(rows, dressing->found, dressing->n_found);
    for (const char *const *text = hom_settings_get_list(dressing->settings, HOM_OPTION_CALL_OUT); *text;
         text++) {
        guint32 row = find_leaf(parts, *text);
        if (row != HOM_NONE)
            g_array_append_val(rows, row);
    }
    hom_tree_scene_set_call_outs(scene, (const guint32 *) rows->data, rows->len);
}

void hom_tree_figure_dress(HomTreeScene *scene, const HomTreeParts *parts, const HomTreeDressing *dressing)
{
    const HomCut *cut = dressing->cut;
    const HomCutStability *stability = dressing->stability;
    const HomComparison *comparison = dressing->comparison;
    HomTreeLook look = read_look(dressing->settings);
    hom_tree_scene_set_look(scene, &look);
    hom_tree_scene_set_cut(scene, cut);
    set_call_outs(scene, parts, dressing);

    g_autoptr(GPtrArray) marks = hom_marking_find(dressing->settings, cut, NULL);
    hom_tree_scene_set_marks(scene, marks);

    g_autoptr(GPtrArray) strips = g_ptr_array_new_with_free_func((GDestroyNotify) hom_strip_unref);
    if (stability && hom_cut_stability_fits(stability, cut)) {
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

HomScene *hom_tree_figure_new(const HomFigureInput *input, GError **error)
{
    const HomSettings *settings = input->settings;
    const HomCut *cut = input->cut;
    if (!check_choices(input, error))
        return NULL;

    g_autofree guint8 *highlighted = hom_marking_flag_rows(settings, cut);
    g_autoptr(HomTreeParts) parts = hom_tree_parts_new(
        &(HomTreePartsInput){input->analysis, settings, highlighted, .printed = cut}, input->work, error);
    if (!parts)
        return NULL;
    for (const char *const *text = hom_settings_get_list(settings, HOM_OPTION_CALL_OUT); *text; text++)
        if (find_leaf(parts, *text) == HOM_NONE)
            hom_notes_add(input->notes, HOM_NOTE_WARNING,
                          _("“%s” is not a leaf of the tree, and so is not pointed out."), *text);

    GError *cause = NULL;
    g_autoptr(HomCutStability) stability =
        hom_cut_stability_obtain(input->analysis, settings, cut, input->results, input->work, &cause);
    if (cause) {
        g_propagate_error(error, cause);
        return NULL;
    }
    g_autoptr(HomComparison) comparison =
        hom_comparison_from_results(input->results, input->analysis->vectors->rows, cut);

    HomTreeScene *scene = hom_tree_scene_new(cut, parts->names, parts->heatmap);
    hom_tree_figure_dress(scene, parts, &(HomTreeDressing){settings, cut, stability, comparison});
    if (hom_settings_is_set(settings, HOM_OPTION_BRANCH))
        hom_tree_scene_set_branch(scene, hom_settings_get_integer(settings, HOM_OPTION_BRANCH));
    return HOM_SCENE(scene);
}
