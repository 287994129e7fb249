#include "cluster/tree.h"

HomTree *hom_tree_new_take(guint32 n_leaves, HomMerge *merges)
{
    HomTree *tree = g_atomic_rc_box_new0(HomTree);
    tree->n_leaves = n_leaves;
    tree->merges = merges;

    guint32 root = hom_tree_root(tree);
    tree->parents = hom_indices_new_none(root + 1);
    tree->sizes = g_new0(guint32, root + 1);
    tree->positions = g_new0(guint32, root + 1);
    tree->leaves = g_new(guint32, n_leaves);

    /* Children have smaller numbers than their parents: sizes flow upwards, and positions downwards. */
    for (guint32 leaf = 0; leaf < n_leaves; leaf++)
        tree->sizes[leaf] = 1;
    for (guint32 node = n_leaves; node <= root; node++) {
        const HomMerge *merge = &merges[node - n_leaves];
        tree->sizes[node] = tree->sizes[merge->left] + tree->sizes[merge->right];
        tree->parents[merge->left] = tree->parents[merge->right] = node;
    }
    for (guint32 node = root; node >= n_leaves; node--) {
        const HomMerge *merge = &merges[node - n_leaves];
        tree->positions[merge->left] = tree->positions[node];
        tree->positions[merge->right] = tree->positions[node] + tree->sizes[merge->left];
    }
    for (guint32 leaf = 0; leaf < n_leaves; leaf++)
        tree->leaves[tree->positions[leaf]] = leaf;
    return tree;
}

HomTree *hom_tree_ref(const HomTree *tree)
{
    return g_atomic_rc_box_acquire((HomTree *) tree);
}

static void clear_tree(gpointer data)
{
    HomTree *tree = data;
    g_free(tree->merges);
    g_free(tree->parents);
    g_free(tree->sizes);
    g_free(tree->positions);
    g_free(tree->leaves);
}

void hom_tree_unref(HomTree *tree)
{
    g_atomic_rc_box_release_full(tree, clear_tree);
}

guint32 hom_tree_common_ancestor(const HomTree *tree, guint32 a, guint32 b)
{
    while (!hom_tree_contains(tree, a, b))
        a = tree->parents[a];
    return a;
}

gboolean hom_tree_has_accidents(const HomTree *tree)
{
    for (guint32 node = tree->n_leaves; node < hom_tree_root(tree); node++)
        if (hom_tree_is_accident(tree, node))
            return TRUE;
    return FALSE;
}
