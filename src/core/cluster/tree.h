/* A dendrogram, numbered as SciPy's: leaves are the rows 0 … n − 1, and merge i makes node n + i. Trees can
 * be as deep as they are wide, so nothing that walks one may recurse. Reference-counted and immutable. */
#pragma once

#include "base/index.h"

typedef struct {
    guint32 left, right; /* left < right; the left child is drawn first */
    double height;
} HomMerge;

typedef struct {
    guint32 n_leaves;   /* at least 1 */
    HomMerge *merges;   /* n_leaves − 1 of them, by height */
    guint32 *parents;   /* by node; HOM_NONE for the root */
    guint32 *sizes;     /* by node: its leaves */
    guint32 *positions; /* by node: its leaves stand at `sizes[node]` positions from this one on */
    guint32 *leaves;    /* by position */
} HomTree;

/* Takes over `merges`, which must form a tree. */
HomTree *hom_tree_new_take(guint32 n_leaves, HomMerge *merges);

HomTree *hom_tree_ref(const HomTree *tree);
void hom_tree_unref(HomTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomTree, hom_tree_unref)

static inline guint32 hom_tree_root(const HomTree *tree)
{
    return 2 * tree->n_leaves - 2;
}

/* The merge that made `node`, or NULL for a leaf. */
static inline const HomMerge *hom_tree_merge(const HomTree *tree, guint32 node)
{
    return node < tree->n_leaves ? NULL : &tree->merges[node - tree->n_leaves];
}

static inline double hom_tree_height(const HomTree *tree, guint32 node)
{
    return node < tree->n_leaves ? 0 : tree->merges[node - tree->n_leaves].height;
}

/* TRUE for a branch that holds some of a group of identical leaves, but not all: only their ids made it. */
static inline gboolean hom_tree_is_accident(const HomTree *tree, guint32 node)
{
    return node >= tree->n_leaves && tree->parents[node] != HOM_NONE &&
           hom_tree_height(tree, tree->parents[node]) == 0;
}

gboolean hom_tree_has_accidents(const HomTree *tree);

/* TRUE if `node` is `ancestor` or lies below it. */
static inline gboolean hom_tree_contains(const HomTree *tree, guint32 ancestor, guint32 node)
{
    return node <= ancestor && tree->positions[node] - tree->positions[ancestor] < tree->sizes[ancestor];
}

/* The smallest subtree that holds both nodes. */
guint32 hom_tree_common_ancestor(const HomTree *tree, guint32 a, guint32 b);
