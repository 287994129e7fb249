/* The portrait of whatever is selected: a node, a group, a heatmap cell, two selections, or nothing. */
#pragma once

#include "portraits/portrait.h"
#include "results/comparison/comparison.h"
#include "results/stability/cut-stability.h"

typedef struct {
    const guint32 *rows; /* in the order of the tree */
    guint32 n_rows;
    guint32 branch; /* the node of the tree with exactly these leaves, or HOM_NONE */
} HomGroup;

/* It owns nothing. */
typedef struct {
    const HomAnalysis *analysis;
    const HomSettings *settings;
    const HomCut *cut;
    const HomCutStability *stability; /* of this cut, or NULL */
    const HomComparison *comparison;  /* with this cut, or NULL */

    HomGroup selected, compared; /* either may be empty */
    const guint32 *nodes;        /* all that are selected, also those that are not in the tree */
    guint32 n_nodes;
    guint32 column;        /* of a heatmap cell, or HOM_NONE */
    const char *attribute; /* for a group's make-up, or NULL */
    HomDepth depth;
} HomInspection;

/* It fails only if it is cancelled. Time is linear in the network. */
HomPortrait *hom_inspection_portray(const HomInspection *inspection, const HomWork *work, GError **error);
