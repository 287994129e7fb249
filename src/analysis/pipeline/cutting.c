#include "pipeline/cutting.h"

#include <glib/gi18n.h>

static double choose_height(const HomTree *tree, const HomSettings *settings)
{
    if (hom_settings_is_set(settings, "count"))
        return hom_cut_height_for_count(tree, hom_settings_get_integer(settings, "count"));
    if (hom_settings_is_set(settings, "height"))
        return hom_settings_get_number(settings, "height");
    return hom_settings_get_number(settings, "cut") * hom_tree_height(tree, hom_tree_root(tree));
}

static void note_other_count(const HomCut *cut, const HomSettings *settings, HomNotes *notes)
{
    guint wanted = hom_settings_get_integer(settings, "count");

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

static HomCut *cut_with_rules(const HomTree *tree, const HomRows *rows, double height, const GPtrArray *rules)
{
    guint32 root = hom_tree_root(tree), count = 0;
    g_autofree guint8 *divided = g_new0(guint8, root + 1);
    g_autofree guint32 *roots = g_new(guint32, tree->n_leaves);

    for (guint32 node = tree->n_leaves; node <= root; node++)
        divided[node] = hom_tree_height(tree, node) > height;
    for (guint i = 0; i < rules->len; i++) {
        const HomBranchEdit *edit = rules->pdata[i];
        guint32 branch = hom_branch_edit_find(edit, tree, rows);
        if (branch != HOM_NONE)
            apply_rule(tree, edit->rule, branch, divided);
    }
    for (guint32 node = 0; node <= root; node++)
        if (!divided[node] && (node == root || divided[tree->parents[node]]))
            roots[count++] = node;
    return hom_cut_new_from_roots(tree, roots, count, height);
}

/* A cluster that several names fall on shows them all, unless one was given to exactly its nodes. */
static void place_names(HomCut *cut, const HomRows *rows, const GPtrArray *sets)
{
    g_autofree guint8 *is_exact = g_new0(guint8, cut->count);

    for (guint i = 0; i < sets->len; i++) {
        const HomNamedSet *set = sets->pdata[i];
        double overlap = 0;
        guint32 cluster = hom_named_set_find(set, cut, rows, &overlap);
        if (cluster == HOM_NONE || (is_exact[cluster] && overlap < 1))
            continue;

        g_autofree char *others = cut->clusters[cluster].name;
        is_exact[cluster] = overlap == 1;
        cut->clusters[cluster].name = others == NULL || is_exact[cluster]
                                          ? g_strdup(set->name)
                                          : g_strconcat(others, " + ", set->name, NULL);
    }
}

HomCut *hom_cutting_apply(const HomAnalysis *analysis, const HomSettings *settings, const HomEdits *edits,
                          const HomCut *previous, HomNotes *notes)
{
    const HomTree *tree = analysis->tree;
    const HomRows *rows = analysis->vectors->rows;
    double height = choose_height(tree, settings);
    gboolean has_rules = edits != NULL && edits->branches->len > 0;
    HomCut *cut =
        has_rules ? cut_with_rules(tree, rows, height, edits->branches) : hom_cut_new_at_height(tree, height);

    if (!has_rules)
        note_other_count(cut, settings, notes);
    if (previous != NULL && previous->tree == tree)
        hom_cut_inherit_colours(cut, previous);
    if (edits != NULL)
        place_names(cut, rows, edits->names);
    return cut;
}
