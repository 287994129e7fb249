#include "pipeline/selection.h"

static guint32 count_nodes(const HomAnalysis *analysis)
{
    return analysis->network->ids->count;
}

static guint8 *new_node_flags(const HomAnalysis *analysis)
{
    return g_new0(guint8, count_nodes(analysis) + 1);
}

static void flag_row(guint8 *flags, const HomAnalysis *analysis, guint32 row)
{
    const HomSparse *members = analysis->vectors->rows->members;
    for (gsize entry = members->starts[row]; entry < members->starts[row + 1]; entry++)
        flags[members->columns[entry]] = TRUE;
}

static void flag_nodes(guint8 *flags, const guint32 *nodes, guint32 count, gboolean value)
{
    for (guint32 i = 0; i < count; i++)
        flags[nodes[i]] = value;
}

static guint32 find_branch(const HomTree *tree, const guint32 *rows, guint32 n_rows)
{
    if (n_rows == 0)
        return HOM_NONE;
    guint32 ancestor = hom_tree_common_ancestor(tree, rows[0], rows[n_rows - 1]);
    return tree->sizes[ancestor] == n_rows ? ancestor : HOM_NONE;
}

static HomSelection *new_from_flags(const HomAnalysis *analysis, const guint8 *flags)
{
    const HomTree *tree = analysis->tree;
    const guint32 *row_of_node = analysis->vectors->rows->row_of_node;
    guint32 count = 0;
    for (guint32 node = 0; node < count_nodes(analysis); node++)
        count += flags[node];

    HomSelection *selection = g_atomic_rc_box_new0(HomSelection);
    selection->analysis = hom_analysis_ref(analysis);
    selection->column = HOM_NONE;
    selection->nodes = g_new0(guint32, count + 1);
    selection->rows = g_new0(guint32, count + 1);
    selection->has_row = g_new0(guint8, tree->n_leaves);

    for (guint32 node = 0; node < count_nodes(analysis); node++) {
        if (!flags[node])
            continue;
        selection->nodes[selection->n_nodes++] = node;
        if (row_of_node[node] != HOM_NONE)
            selection->has_row[row_of_node[node]] = TRUE;
    }
    for (guint32 position = 0; position < tree->n_leaves; position++) {
        if (selection->has_row[tree->leaves[position]])
            selection->rows[selection->n_rows++] = tree->leaves[position];
    }
    selection->branch = find_branch(tree, selection->rows, selection->n_rows);
    return selection;
}

HomSelection *hom_selection_new_nodes(const HomAnalysis *analysis, const guint32 *nodes, guint32 count)
{
    g_autofree guint8 *flags = new_node_flags(analysis);
    flag_nodes(flags, nodes, count, TRUE);
    return new_from_flags(analysis, flags);
}

HomSelection *hom_selection_new_rows(const HomAnalysis *analysis, const guint32 *rows, guint32 count)
{
    g_autofree guint8 *flags = new_node_flags(analysis);
    for (guint32 i = 0; i < count; i++)
        flag_row(flags, analysis, rows[i]);
    return new_from_flags(analysis, flags);
}

HomSelection *hom_selection_new_branch(const HomAnalysis *analysis, guint32 branch)
{
    const HomTree *tree = analysis->tree;
    return hom_selection_new_rows(analysis, &tree->leaves[tree->positions[branch]], tree->sizes[branch]);
}

HomSelection *hom_selection_new_cell(const HomAnalysis *analysis, guint32 branch, guint32 column)
{
    HomSelection *selection = hom_selection_new_branch(analysis, branch);
    selection->column = column;
    return selection;
}

static void flag_leaves_between(guint8 *flags, const HomSelection *a, const HomSelection *b)
{
    if (a->n_rows == 0 || b->n_rows == 0)
        return;

    const HomTree *tree = a->analysis->tree;
    guint32 from = MIN(tree->positions[a->rows[a->n_rows - 1]], tree->positions[b->rows[b->n_rows - 1]]);
    guint32 to = MAX(tree->positions[a->rows[0]], tree->positions[b->rows[0]]);
    for (guint32 position = from + 1; position < to; position++)
        flag_row(flags, a->analysis, tree->leaves[position]);
}

HomSelection *hom_selection_combine(const HomSelection *selection, const HomSelection *picked,
                                    HomSelectMode mode)
{
    if (mode == HOM_SELECT_REPLACE)
        return hom_selection_ref(picked);

    g_autofree guint8 *flags = new_node_flags(selection->analysis);
    flag_nodes(flags, selection->nodes, selection->n_nodes, TRUE);

    gboolean adds = mode == HOM_SELECT_RANGE;
    for (guint32 i = 0; i < picked->n_nodes && !adds; i++)
        adds = !flags[picked->nodes[i]];
    flag_nodes(flags, picked->nodes, picked->n_nodes, adds);
    if (mode == HOM_SELECT_RANGE)
        flag_leaves_between(flags, selection, picked);
    return new_from_flags(selection->analysis, flags);
}

HomSelection *hom_selection_carry_over(const HomSelection *selection, const HomAnalysis *analysis)
{
    const HomNames *old_ids = selection->analysis->network->ids;
    g_autofree guint8 *flags = new_node_flags(analysis);

    for (guint32 i = 0; i < selection->n_nodes; i++) {
        guint32 node = hom_names_find(analysis->network->ids, old_ids->strings[selection->nodes[i]], -1);
        if (node != HOM_NONE)
            flags[node] = TRUE;
    }
    return new_from_flags(analysis, flags);
}

HomSelection *hom_selection_ref(const HomSelection *selection)
{
    return g_atomic_rc_box_acquire((HomSelection *) selection);
}

static void clear_selection(gpointer data)
{
    HomSelection *selection = data;
    hom_analysis_unref(selection->analysis);
    g_free(selection->nodes);
    g_free(selection->rows);
    g_free(selection->has_row);
}

void hom_selection_unref(HomSelection *selection)
{
    g_atomic_rc_box_release_full(selection, clear_selection);
}

gboolean hom_selection_has_node(const HomSelection *selection, guint32 node)
{
    return bsearch(&node, selection->nodes, selection->n_nodes, sizeof node, hom_indices_compare) != NULL;
}

guint32 hom_selection_cluster(const HomSelection *selection, const HomCut *cut)
{
    if (selection->n_rows == 0)
        return HOM_NONE;

    /* A cluster's leaves stand together, so it holds all rows if it holds the first and the last. */
    guint32 cluster = cut->cluster_of_leaf[selection->rows[0]];
    return cluster == cut->cluster_of_leaf[selection->rows[selection->n_rows - 1]] ? cluster : HOM_NONE;
}

const char **hom_selection_ids(const HomSelection *selection)
{
    const char **ids = g_new0(const char *, selection->n_nodes + 1);
    for (guint32 i = 0; i < selection->n_nodes; i++)
        ids[i] = selection->analysis->network->ids->strings[selection->nodes[i]];
    return ids;
}
