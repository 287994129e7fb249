/* A set of network nodes, and what it is in one analysis: rows, perhaps a branch, perhaps a heatmap cell. It
 * serves for the selection that all pages share, for the one it is compared with, and for search hits.
 * Reference-counted and immutable, so a job may read it. */
#pragma once

#include "pipeline/analysis.h"

/* How a click joins the selection that was there. */
typedef enum {
    HOM_SELECT_REPLACE,
    HOM_SELECT_TOGGLE, /* Ctrl: adds the nodes, or takes them away if all were selected */
    HOM_SELECT_RANGE,  /* Shift: adds them, and all leaves between */
} HomSelectMode;

typedef struct {
    HomAnalysis *analysis; /* has a tree */
    guint32 n_nodes;
    guint32 *nodes; /* ascending */
    guint32 n_rows;
    guint32 *rows;   /* those with a selected node, in the order of the tree */
    guint8 *has_row; /* by row */
    guint32 branch;  /* the tree node whose leaves are exactly `rows`, or HOM_NONE */
    guint32 column;  /* of the vectors, if a heatmap cell was picked; or HOM_NONE */
} HomSelection;

/* The numbers may come in any order, and repeat. A `count` of 0 gives the empty selection. */
HomSelection *hom_selection_new_nodes(const HomAnalysis *analysis, const guint32 *nodes, guint32 count);
HomSelection *hom_selection_new_rows(const HomAnalysis *analysis, const guint32 *rows, guint32 count);

/* Any node of the tree: a leaf (which is a row), a branch, or a cluster's root. */
HomSelection *hom_selection_new_branch(const HomAnalysis *analysis, guint32 branch);

/* The heatmap cell of a leaf, or of a branch that is drawn as one row. */
HomSelection *hom_selection_new_cell(const HomAnalysis *analysis, guint32 branch, guint32 column);

/* `picked` joined to `selection`, which are of the same analysis. */
HomSelection *hom_selection_combine(const HomSelection *selection, const HomSelection *picked,
                                    HomSelectMode mode);

/* The nodes with the same ids in another analysis. */
HomSelection *hom_selection_carry_over(const HomSelection *selection, const HomAnalysis *analysis);

HomSelection *hom_selection_ref(const HomSelection *selection);
void hom_selection_unref(HomSelection *selection);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSelection, hom_selection_unref)

gboolean hom_selection_has_node(const HomSelection *selection, guint32 node);

/* The cluster that holds all selected rows, or HOM_NONE. */
guint32 hom_selection_cluster(const HomSelection *selection, const HomCut *cut);

/* The ids of the nodes, ended by NULL. They belong to the network: free only the array, with g_free(). */
const char **hom_selection_ids(const HomSelection *selection);
