/* The tree's picture as the settings ask for it (hom_tree_look_options), for the window and for paper. */
#pragma once

#include "figures/figure-input.h"
#include "figures/tree/tree-parts.h"
#include "results/comparison/comparison.h"
#include "results/stability/cut-stability.h"

/* `figure --kind tree`: a HomTreeScene, to which brackets and more may still be added. */
HomScene *hom_tree_figure_new(const HomFigureInput *input, GError **error);

/* What is quick to change in the picture. It owns nothing. Results that are not of the cut are passed over.
 */
typedef struct {
    const HomSettings *settings;
    const HomCut *cut;
    const HomCutStability *stability; /* may be NULL */
    const HomComparison *comparison;  /* may be NULL */
    const guint32 *found;             /* rows that are pointed out besides those of --call-out */
    guint32 n_found;
} HomTreeDressing;

/* Brings a scene that was made of `parts` up to date. */
void hom_tree_figure_dress(HomTreeScene *scene, const HomTreeParts *parts, const HomTreeDressing *dressing);
