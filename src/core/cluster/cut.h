/* A division of a tree's leaves into clusters, each a whole subtree. A height is one way to choose them.
 * Clusters are indexed from 0 by size, largest first, then by position; users see the index plus one.
 * Reference-counted, and immutable once it is shared. */
#pragma once

#include "cluster/leaf-set.h"

typedef struct {
    guint32 root;     /* its node in the tree, which gives its size and positions */
    guint32 colour;   /* a slot in the palette, taken modulo its length; the index unless inherited */
    const char *name; /* that the user gave to just these nodes, or NULL */
    char *caption;    /* that name, or what others say of it: "part of Fish", "includes Sharks (4 of 15)"; or
                         NULL */
} HomCluster;

typedef struct {
    HomTree *tree;
    double height; /* where the cut line is drawn */
    guint32 count;
    HomCluster *clusters;
    guint32 *in_order;        /* the clusters' indices, by position */
    guint32 *cluster_of_leaf; /* by row */

    /* What the user did by hand. */
    gboolean departs_from_line; /* splits or merges make it differ from the cut at `height` */
    GPtrArray *names;           /* of HomLeafSet, the largest first */
    GPtrArray *marks;           /* of HomLeafSet */
} HomCut;

/* Joins all merges at or below `height`. */
HomCut *hom_cut_new_at_height(const HomTree *tree, double height);

/* From subtrees that hold every leaf once, in any order. */
HomCut *hom_cut_new_from_roots(const HomTree *tree, const guint32 *roots, guint32 count, double height);

HomCut *hom_cut_ref(const HomCut *cut);
void hom_cut_unref(HomCut *cut);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomCut, hom_cut_unref)

/* A height that gives `count` clusters or, where ties make that impossible, the nearest lower count. It lies
 * midway between two merges, so that the line is seen to cross the branches. */
double hom_cut_height_for_count(const HomTree *tree, guint32 count);

/* Recolours a cut that is not shared yet, after `previous` on the same tree: the larger part of a split or a
 * merge keeps its colour, and new clusters take the lowest free slots. */
void hom_cut_inherit_colours(HomCut *cut, const HomCut *previous);

static inline guint32 hom_cut_size(const HomCut *cut, guint32 cluster)
{
    return cut->tree->sizes[cut->clusters[cluster].root];
}

/* The cluster's rows in the order of the tree: hom_cut_size() of them. */
static inline const guint32 *hom_cut_leaves(const HomCut *cut, guint32 cluster)
{
    return &cut->tree->leaves[cut->tree->positions[cut->clusters[cluster].root]];
}

/* TRUE if the user has named any of the leaves. */
gboolean hom_cut_has_names(const HomCut *cut);

/* The name that was given to just the leaves of a branch, or NULL. `node` may be HOM_NONE. */
const char *hom_cut_branch_name(const HomCut *cut, guint32 node);

/* Its number and then its caption, if it has one: "3 Raptors". Free it with g_free(). */
char *hom_cut_cluster_title(const HomCut *cut, guint32 cluster);
