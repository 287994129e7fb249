/* The tree's picture as the settings ask for it (hom_tree_look_options), for the window and for paper. */
#pragma once

#include "figures/figure-input.h"
#include "tree/tree-scene.h"

/* `figure --kind tree`: a HomTreeScene, to which brackets and more may still be added. */
HomScene *hom_tree_figure_new(const HomFigureInput *input, GError **error);

/* The clusters that --highlight names, by number or by name, in the order of their marks: a GArray of
 * guint32. One that the cut does not have is an error or, if `error` is NULL, HOM_NONE. */
GArray *hom_tree_figure_highlights(const HomSettings *settings, const HomCut *cut, GError **error);
