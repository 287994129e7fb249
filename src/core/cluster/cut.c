#include "cluster/cut.h"

static int compare_by_size(gconstpointer a, gconstpointer b, gpointer data)
{
    const HomTree *tree = data;
    guint32 first = ((const HomCluster *) a)->root, second = ((const HomCluster *) b)->root;

    if (tree->sizes[first] != tree->sizes[second])
        return tree->sizes[first] > tree->sizes[second] ? -1 : 1;
    return hom_indices_compare(&tree->positions[first], &tree->positions[second]);
}

HomCut *hom_cut_new_from_roots(const HomTree *tree, const guint32 *roots, guint32 count, double height)
{
    HomCut *cut = g_atomic_rc_box_new0(HomCut);
    cut->tree = hom_tree_ref(tree);
    cut->height = height;
    cut->count = count;
    cut->clusters = g_new0(HomCluster, count);
    cut->in_order = g_new(guint32, count);
    cut->cluster_of_leaf = g_new0(guint32, tree->n_leaves);
    cut->names = hom_leaf_sets_new();
    cut->marks = hom_leaf_sets_new();

    for (guint32 i = 0; i < count; i++)
        cut->clusters[i].root = roots[i];
    g_qsort_with_data(cut->clusters, count, sizeof *cut->clusters, compare_by_size, cut->tree);

    for (guint32 cluster = 0; cluster < count; cluster++) {
        const guint32 *leaves = hom_cut_leaves(cut, cluster);
        cut->clusters[cluster].colour = cluster;
        for (guint32 i = 0; i < hom_cut_size(cut, cluster); i++)
            cut->cluster_of_leaf[leaves[i]] = cluster;
    }
    for (guint32 i = 0, position = 0; i < count; i++) {
        cut->in_order[i] = cut->cluster_of_leaf[tree->leaves[position]];
        position += hom_cut_size(cut, cut->in_order[i]);
    }
    return cut;
}

HomCut *hom_cut_new_at_height(const HomTree *tree, double height)
{
    /* The merges above the line are the last ones, and the clusters are their children below it. */
    guint32 root = hom_tree_root(tree), first_above = root + 1;
    while (first_above > tree->n_leaves && hom_tree_height(tree, first_above - 1) > height)
        first_above--;

    g_autofree guint32 *roots = g_new(guint32, root + 2 - first_above);
    guint32 count = 0;
    for (guint32 node = first_above; node <= root; node++) {
        const HomMerge *merge = &tree->merges[node - tree->n_leaves];
        if (merge->left < first_above)
            roots[count++] = merge->left;
        if (merge->right < first_above)
            roots[count++] = merge->right;
    }
    if (count == 0)
        roots[count++] = root;
    return hom_cut_new_from_roots(tree, roots, count, height);
}

HomCut *hom_cut_ref(const HomCut *cut)
{
    return g_atomic_rc_box_acquire((HomCut *) cut);
}

static void clear_cut(gpointer data)
{
    HomCut *cut = data;
    for (guint32 cluster = 0; cluster < cut->count; cluster++)
        g_free(cut->clusters[cluster].caption);
    hom_tree_unref(cut->tree);
    g_free(cut->clusters);
    g_free(cut->in_order);
    g_free(cut->cluster_of_leaf);
    g_ptr_array_unref(cut->names);
    g_ptr_array_unref(cut->marks);
}

void hom_cut_unref(HomCut *cut)
{
    g_atomic_rc_box_release_full(cut, clear_cut);
}

double hom_cut_height_for_count(const HomTree *tree, guint32 count)
{
    guint32 n_merges = tree->n_leaves - 1;
    guint32 joined = tree->n_leaves - CLAMP(count, 1, tree->n_leaves);
    double below = joined > 0 ? tree->merges[joined - 1].height : 0;

    while (joined < n_merges && tree->merges[joined].height <= below)
        joined++;
    if (joined == n_merges)
        return below;

    double above = tree->merges[joined].height, middle = below + (above - below) / 2;
    return middle < above ? middle : below;
}

void hom_cut_inherit_colours(HomCut *cut, const HomCut *previous)
{
    /* New colours are the lowest free ones, so none above this matters. */
    g_autofree guint8 *colour_taken = g_new0(guint8, cut->count + 1);
    g_autofree guint8 *has_heir = g_new0(guint8, previous->count);

    /* Both cuts list their clusters largest first, so the first claim is the larger part's. */
    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        const guint32 *leaves = hom_cut_leaves(cut, cluster);
        guint32 largest = HOM_NONE;
        for (guint32 i = 0; i < hom_cut_size(cut, cluster);) {
            guint32 old = previous->cluster_of_leaf[leaves[i]];
            largest = MIN(largest, old);
            i += hom_cut_size(previous, old);
        }
        guint32 colour = has_heir[largest] ? HOM_NONE : previous->clusters[largest].colour;
        has_heir[largest] = TRUE;
        cut->clusters[cluster].colour = colour;
        if (colour < cut->count)
            colour_taken[colour] = TRUE;
    }

    for (guint32 cluster = 0, colour = 0; cluster < cut->count; cluster++) {
        if (cut->clusters[cluster].colour != HOM_NONE)
            continue;
        while (colour_taken[colour])
            colour++;
        cut->clusters[cluster].colour = colour++;
    }
}

gboolean hom_cut_has_names(const HomCut *cut)
{
    for (guint i = 0; i < cut->names->len; i++)
        if (((const HomLeafSet *) cut->names->pdata[i])->count > 0)
            return TRUE;
    return FALSE;
}

const char *hom_cut_branch_name(const HomCut *cut, guint32 node)
{
    for (guint i = 0; node != HOM_NONE && i < cut->names->len; i++)
        if (hom_leaf_set_is(cut->names->pdata[i], cut->tree, node))
            return ((const HomLeafSet *) cut->names->pdata[i])->name;
    return NULL;
}

char *hom_cut_cluster_title(const HomCut *cut, guint32 cluster)
{
    const char *name = cut->clusters[cluster].caption;
    return name != NULL ? g_strdup_printf("%u %s", cluster + 1, name) : g_strdup_printf("%u", cluster + 1);
}
