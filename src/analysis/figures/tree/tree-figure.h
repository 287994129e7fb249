/* The tree's picture as the settings ask for it (hom_tree_look_options), for the window and for paper. */
#pragma once

#include "figures/figure-spec.h"
#include "figures/tree/tree-parts.h"

/* A HomTreeScene. */
HomScene *hom_tree_figure_new(const HomFigureInput *input, GError **error);

/* The same with brackets in place of the cut and the heatmap; or one branch beside its terms. */
HomScene *hom_enrichment_figure_new(const HomFigureInput *input, GError **error);

/* What a scene of hom_tree_figure_new() was made of. */
HomTreeParts *hom_tree_figure_get_parts(HomTreeScene *scene);

/* Brings what is quick to change in that scene up to date with a later snapshot of the same analysis. The
 * rows of `found`, which may be NULL, are pointed out besides those of --call-out. */
void hom_tree_figure_dress(HomTreeScene *scene, const HomSnapshot *snapshot, const HomSelection *found);
