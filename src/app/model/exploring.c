#include "model/exploring.h"

#include <glib/gi18n.h>

#include "model/document-private.h"
#include "model/way-back.h"
#include "pipeline/marking.h"

guint32 hom_exploring_count_at_line(HomDocument *document)
{
    const HomCut *cut = document->cut;
    guint32 low = 0, high = cut->tree->n_leaves - 1;

    while (low < high) {
        guint32 middle = low + (high - low) / 2;
        if (cut->tree->merges[middle].height <= cut->height)
            low = middle + 1;
        else
            high = middle;
    }
    return cut->tree->n_leaves - low;
}

gboolean hom_exploring_can_step_cut(HomDocument *document, int step)
{
    const HomTree *tree = document->cut->tree;
    guint32 count = hom_exploring_count_at_line(document);

    /* No line runs below the identical leaves, which merge at 0. */
    return step < 0 ? count > 1
                    : count < tree->n_leaves && tree->merges[tree->n_leaves - count - 1].height > 0;
}

void hom_exploring_step_cut(HomDocument *document, int step)
{
    if (!hom_exploring_can_step_cut(document, step))
        return;

    const HomTree *tree = document->cut->tree;
    guint32 n_merges = tree->n_leaves - 1, joined = tree->n_leaves - hom_exploring_count_at_line(document);
    double passed = tree->merges[step < 0 ? joined : joined - 1].height;

    while (step < 0 && joined < n_merges && tree->merges[joined].height == passed)
        joined++;
    while (step > 0 && joined > 0 && tree->merges[joined - 1].height == passed)
        joined--;
    hom_document_set_number(document, HOM_OPTION_COUNT, tree->n_leaves - joined);
}

guint32 hom_exploring_get_cluster(HomDocument *document)
{
    return hom_selection_cluster(document->selection, document->cut);
}

void hom_exploring_select_branch(HomDocument *document, guint32 branch)
{
    g_autoptr(HomSelection) selection = hom_selection_new_branch(document->analysis, branch);
    hom_document_select(document, selection, HOM_SELECT_REPLACE);
}

static void select_cluster_of(HomDocument *document, guint32 branch)
{
    const HomCut *cut = document->cut;
    guint32 first_leaf = cut->tree->leaves[cut->tree->positions[branch]];
    hom_exploring_select_branch(document, cut->clusters[cut->cluster_of_leaf[first_leaf]].root);
}

typedef gboolean (*BranchEditFunc)(HomEdits *edits, const HomCut *cut, const HomRows *rows, guint32 cluster);

/* Returns the root that the cluster had, or HOM_NONE if nothing changed. */
static guint32 edit_cluster(HomDocument *document, BranchEditFunc edit)
{
    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));
    guint32 cluster = hom_exploring_get_cluster(document);
    if (cluster == HOM_NONE || !edit(edits, document->cut, document->analysis->vectors->rows, cluster))
        return HOM_NONE;

    guint32 root = document->cut->clusters[cluster].root;
    hom_document_change(document, NULL, edits);
    return root;
}

void hom_exploring_split(HomDocument *document)
{
    guint32 root = edit_cluster(document, hom_edits_split);
    if (root == HOM_NONE || hom_exploring_get_cluster(document) != HOM_NONE)
        return;

    const HomTree *tree = document->cut->tree;
    const HomMerge *merge = hom_tree_merge(tree, root);
    select_cluster_of(document,
                      tree->sizes[merge->left] >= tree->sizes[merge->right] ? merge->left : merge->right);
}

void hom_exploring_merge(HomDocument *document)
{
    guint32 root = edit_cluster(document, hom_edits_merge);
    if (root != HOM_NONE && document->selection->branch == root)
        select_cluster_of(document, root);
}

/* The nodes that lose a name because it is given again to a cluster that has some of theirs. */
static guint32 count_left_behind(const HomCut *cut, guint32 cluster, const char *name)
{
    guint32 count = 0;

    for (guint i = 0; i < cut->names->len; i++) {
        const HomLeafSet *set = cut->names->pdata[i];
        guint32 within = hom_leaf_set_count_in(set, cut->tree, cut->clusters[cluster].root);
        count += within > 0 && g_str_equal(set->name, name) ? set->size - within : 0;
    }
    return count;
}

void hom_exploring_name(HomDocument *document, const char *name)
{
    guint32 cluster = hom_exploring_get_cluster(document);
    if (cluster == HOM_NONE)
        return;
    const char *old_name = document->cut->clusters[cluster].name;
    if (g_str_equal(name, old_name != NULL ? old_name : ""))
        return;

    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));
    guint32 n_left = count_left_behind(document->cut, cluster, name);
    hom_edits_name_cluster(edits, document->cut, document->analysis->vectors->rows, cluster, name);
    hom_document_change(document, NULL, edits);
    if (n_left > 0)
        hom_document_tell(
            document,
            ngettext(
                "“%s” has moved to this cluster, and %'u other node no longer has it. Ctrl+Z undoes that.",
                "“%s” has moved to this cluster, and %'u other nodes no longer have it. Ctrl+Z undoes that.",
                n_left),
            name, n_left);
}

void hom_exploring_remove_names(HomDocument *document)
{
    guint32 cluster = hom_exploring_get_cluster(document);
    if (cluster == HOM_NONE)
        return;

    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));
    hom_edits_unname_cluster(edits, document->cut, document->analysis->vectors->rows, cluster);
    hom_document_change(document, NULL, edits);
}

void hom_exploring_toggle_mark(HomDocument *document)
{
    const HomCut *cut = document->cut;
    const HomRows *rows = document->analysis->vectors->rows;
    guint32 cluster = hom_exploring_get_cluster(document), selected = document->selection->branch;
    if (cluster == HOM_NONE)
        return;

    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(document));
    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));
    if (hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT))
        hom_marking_tie_to_nodes(settings, edits, cut, rows);

    /* A mark from a finer cut goes when its own branch is selected. */
    guint32 branch = cut->clusters[cluster].root;
    for (guint i = 0; selected != HOM_NONE && i < cut->marks->len; i++)
        if (hom_leaf_set_is(cut->marks->pdata[i], cut->tree, selected))
            branch = selected;
    hom_edits_toggle_mark(edits, cut->tree, rows, branch);
    hom_document_change(document, settings, edits);
}

gboolean hom_exploring_has_marks(HomDocument *document)
{
    const HomSettings *settings = hom_document_get_settings(document);
    return hom_document_get_edits(document)->marks->len > 0 ||
           hom_settings_is_set(settings, HOM_OPTION_HIGHLIGHT) ||
           hom_settings_is_set(settings, HOM_OPTION_CALL_OUT);
}

void hom_exploring_clear_marks(HomDocument *document)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(document));
    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));

    hom_settings_set(settings, HOM_OPTION_HIGHLIGHT, NULL, NULL);
    hom_settings_set(settings, HOM_OPTION_CALL_OUT, NULL, NULL);
    hom_edits_clear_marks(edits);
    hom_document_change(document, settings, edits);
}

void hom_exploring_clear_splits_and_merges(HomDocument *document)
{
    g_autoptr(HomEdits) edits = hom_edits_copy(hom_document_get_edits(document));
    hom_edits_clear_branches(edits);
    hom_document_change(document, NULL, edits);
}

void hom_exploring_step_cluster(HomDocument *document, int step)
{
    const HomSelection *selection = document->selection;
    const HomCut *cut = document->cut;
    const HomTree *tree = cut->tree;
    guint32 position = step > 0 ? 0 : tree->n_leaves - 1;

    if (selection->n_rows > 0) {
        guint32 row = selection->rows[step > 0 ? selection->n_rows - 1 : 0];
        guint32 root = cut->clusters[cut->cluster_of_leaf[row]].root;
        position = tree->positions[root] + (step > 0 ? tree->sizes[root] : tree->n_leaves - 1);
    }
    select_cluster_of(document, tree->leaves[position % tree->n_leaves]);
}

void hom_exploring_cluster_alone(HomDocument *document)
{
    g_autoptr(HomSettings) settings = hom_settings_copy(hom_document_get_settings(document));
    g_autofree const char **ids = hom_selection_ids(document->selection);

    /* A height or a count was chosen for the larger tree, but a fraction suits any. */
    hom_settings_set_list(settings, HOM_OPTION_ONLY_ID, ids, NULL);
    hom_settings_set(settings, HOM_OPTION_HEIGHT, NULL, NULL);
    hom_settings_set(settings, HOM_OPTION_COUNT, NULL, NULL);
    hom_document_select(document, NULL, HOM_SELECT_REPLACE);
    hom_document_change(document, settings, NULL);
}

gboolean hom_exploring_can_go_back(HomDocument *document)
{
    return hom_settings_is_set(hom_document_get_settings(document), HOM_OPTION_ONLY_ID);
}

void hom_exploring_go_back(HomDocument *document)
{
    g_autoptr(HomSettings) settings = hom_way_back_step(document->history, document->view);

    /* To show where in the larger tree the user has been. */
    if (document->analysis != NULL && document->selection->n_nodes == 0 &&
        hom_settings_is_set(document->analysis->settings, HOM_OPTION_ONLY_ID))
        hom_exploring_select_branch(document, hom_tree_root(document->analysis->tree));
    hom_document_change(document, settings, NULL);
}
