#include "pipeline/cutting.h"

#include <glib/gi18n.h>

#include "pipeline/naming.h"

static double choose_height(const HomTree *tree, const HomSettings *settings)
{
    if (hom_settings_is_set(settings, HOM_OPTION_COUNT))
        return hom_cut_height_for_count(tree, hom_settings_get_integer(settings, HOM_OPTION_COUNT));
    if (hom_settings_is_set(settings, HOM_OPTION_HEIGHT))
        return hom_settings_get_number(settings, HOM_OPTION_HEIGHT);
    return hom_settings_get_number(settings, HOM_OPTION_CUT) * hom_tree_height(tree, hom_tree_root(tree));
}

static void note_other_count(const HomCut *cut, const HomSettings *settings, HomNotes *notes)
{
    guint wanted = hom_settings_get_integer(settings, HOM_OPTION_COUNT);

    if (wanted > cut->tree->n_leaves)
        hom_notes_add(notes, HOM_NOTE_WARNING,
                      _("The tree has too few leaves for %u clusters, so it is cut into %u."), wanted,
                      cut->count);
    else if (wanted > cut->count)
        hom_notes_add(
            notes, HOM_NOTE_WARNING,
            _("No cut gives %u clusters, because merges tie in height. The nearest lower count is %u."),
            wanted, cut->count);
}

/* A node is divided if its two branches are in different clusters. So are all above it. */
static void apply_rule(const HomTree *tree, HomBranchRule rule, guint32 branch, guint8 *divided)
{
    if (rule == HOM_BRANCH_SPLIT) {
        for (guint32 node = branch; node != HOM_NONE && !divided[node]; node = tree->parents[node])
            divided[node] = TRUE;
        return;
    }
    for (guint32 node = tree->n_leaves; divided[branch] && node <= branch; node++)
        if (divided[node] && hom_tree_contains(tree, branch, node))
            divided[node] = FALSE;
}

static gboolean have_same_clusters(const HomCut *a, const HomCut *b)
{
    return memcmp(a->cluster_of_leaf, b->cluster_of_leaf, a->tree->n_leaves * sizeof(guint32)) == 0;
}

static HomCut *cut_with_rules(const HomCut *at_line, const HomRows *rows, const GPtrArray *rules,
                              HomNotes *notes)
{
    const HomTree *tree = at_line->tree;
    guint32 root = hom_tree_root(tree), count = 0, n_lapsed = 0;
    g_autofree guint8 *divided = g_new0(guint8, root + 1);
    g_autofree guint32 *roots = g_new(guint32, tree->n_leaves);

    for (guint32 node = tree->n_leaves; node <= root; node++)
        divided[node] = hom_tree_height(tree, node) > at_line->height;
    for (guint i = 0; i < rules->len; i++) {
        const HomBranchEdit *edit = rules->pdata[i];
        guint32 branch = hom_branch_edit_find(edit, tree, rows);
        if (branch != HOM_NONE)
            apply_rule(tree, edit->rule, branch, divided);
        n_lapsed += branch == HOM_NONE;
    }
    for (guint32 node = 0; node <= root; node++)
        if (!divided[node] && (node == root || divided[tree->parents[node]]))
            roots[count++] = node;

    if (n_lapsed > 0)
        hom_notes_add(notes, HOM_NOTE_INFO,
                      ngettext("%u split or merge made by hand does not apply, since this tree does not have "
                               "its branch.",
                               "%u splits or merges made by hand do not apply, since this tree does not have "
                               "their branches.",
                               n_lapsed),
                      n_lapsed);
    HomCut *cut = hom_cut_new_from_roots(tree, roots, count, at_line->height);
    cut->departs_from_line = !have_same_clusters(cut, at_line);
    if (cut->departs_from_line)
        hom_notes_add(notes, HOM_NOTE_INFO,
                      ngettext("Splits and merges made by hand prevail over the cut, which alone gives %'u "
                               "cluster; with them the count is %'u. Shift+M in the window clears them.",
                               "Splits and merges made by hand prevail over the cut, which alone gives %'u "
                               "clusters; with them the count is %'u. Shift+M in the window clears them.",
                               at_line->count),
                      at_line->count, cut->count);
    return cut;
}

static void note_resting_sets(const HomEdits *edits, const HomRows *rows, HomNotes *notes)
{
    guint count = 0;

    for (guint i = 0; i < edits->names->len; i++)
        count += !hom_node_set_applies(edits->names->pdata[i], rows);
    for (guint i = 0; i < edits->marks->len; i++)
        count += !hom_node_set_applies(edits->marks->pdata[i], rows);
    if (count > 0)
        hom_notes_suggest(notes, HOM_NOTE_INFO, "--merge-by",
                          ngettext("%u name or mark is not shown, because it was given with another pooling "
                                   "of the nodes. It returns with that pooling.",
                                   "%u names or marks are not shown, because they were given with another "
                                   "pooling of the nodes. They return with that pooling.",
                                   count),
                          count);
}

HomCut *hom_cutting_apply(const HomAnalysis *analysis, const HomSettings *settings, const HomEdits *edits,
                          const HomCut *previous, HomNotes *notes)
{
    const HomTree *tree = analysis->tree;
    const HomRows *rows = analysis->vectors->rows;
    g_autoptr(HomCut) at_line = hom_cut_new_at_height(tree, choose_height(tree, settings));
    note_other_count(at_line, settings, notes);

    HomCut *cut = edits != NULL && edits->branches->len > 0
                      ? cut_with_rules(at_line, rows, edits->branches, notes)
                      : g_steal_pointer(&at_line);
    if (previous != NULL && previous->tree == tree)
        hom_cut_inherit_colours(cut, previous);
    if (edits == NULL)
        return cut;

    note_resting_sets(edits, rows, notes);
    hom_naming_apply(cut, rows, edits, notes);
    for (guint i = 0; i < edits->marks->len; i++)
        g_ptr_array_add(cut->marks, hom_node_set_place(edits->marks->pdata[i], tree, rows));
    return cut;
}
