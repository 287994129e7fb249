/* The parts of a tree scene, each drawn by the file named above it. */
#pragma once

#include "tree/layout.h"

/* branches.c */

void hom_tree_draw_branches(const HomTreeLayout *layout);
void hom_tree_draw_thick_branch(const HomTreeLayout *layout, guint32 node);

/* The node whose stem or wedge is at a point. */
guint32 hom_tree_branch_at(const HomTreeLayout *layout, double along, double depth);

/* guides.c */

void hom_tree_draw_axis(const HomTreeLayout *layout);

/* The depth of the cut line, or NaN if there is none. */
double hom_tree_cut_depth(const HomTreeLayout *layout);
void hom_tree_draw_cut(const HomTreeLayout *layout, gboolean held);

/* A tint behind the selected leaves, and an outline around their part of the heatmap. */
void hom_tree_draw_selection_band(const HomTreeLayout *layout);
void hom_tree_draw_selection_outline(const HomTreeLayout *layout);

/* An outline that shows on any colour of the heatmap. */
void hom_tree_outline_cells(const HomTreeLayout *layout, HomSpan along, HomSpan depth);

/* The whole tree, laid out within the minimap. */
HomTreeLayout hom_tree_minimap_layout(const HomTreeLayout *layout);
void hom_tree_draw_minimap(const HomTreeLayout *layout);

/* strip-lanes.c */

/* The clusters' strip, their stability, the weak leaves and the attributes' strips. */
void hom_tree_draw_strips(const HomTreeLayout *layout);

/* TRUE if the cluster's strip has room for its number. */
gboolean hom_tree_cluster_is_numbered(const HomTreeLayout *layout, guint32 cluster);

/* Whether, without clusters and room for every name, the bracketed branches list their members. */
gboolean hom_tree_lists_branches(const HomTreeLayout *layout);

/* Lines in the background colour that part the clusters within a lane: those `thinnest` lines thick or more.
 */
void hom_tree_draw_cluster_gaps(const HomTreeLayout *layout, HomSpan lane, double thinnest);

/* The leaves in view, in bands of at least a grain. Bands start at multiples of their size, so that what is
 * pooled together does not change while panning. */
typedef struct {
    guint32 size, first, count;
} HomTreeBands;

HomTreeBands hom_tree_bands(const HomTreeLayout *layout);
HomRun hom_tree_band_run(const HomTreeLayout *layout, HomTreeBands bands, guint32 band);

/* Draws `width` cells for each band. They stretch over `depth`, of which `lane` shows. */
void hom_tree_draw_bands(const HomTreeLayout *layout, HomTreeBands bands, const HomColour *cells, guint width,
                         HomSpan depth, HomSpan lane);

/* leaf-labels.c */

void hom_tree_draw_leaf_labels(const HomTreeLayout *layout);

/* Readable names around one leaf, over the lane of names. */
void hom_tree_draw_lens(const HomTreeLayout *layout, guint32 position);

/* heatmap-lane.c */

/* Of the folded column, where all neighbours are in it. */
#define HOM_TREE_FOLDED_COLOUR HOM_RGB(0x9d9aa6)

void hom_tree_draw_heatmap(const HomTreeLayout *layout);

/* Where a cell pools several shares, moves to the largest of them: the one that the eye was drawn to. */
void hom_tree_aim_within_cell(const HomTreeLayout *layout, guint32 *position, guint32 *column);

/* A column's name in full, over the header. */
void hom_tree_draw_column_plate(const HomTreeLayout *layout, guint32 column);

/* brackets.c */

/* The depth that names and marks take of the whole, and that the bracketed branches would like. */
double hom_tree_captions_depth(const HomTreeLayout *layout, double whole);
double hom_tree_captions_guess_depth(const HomCut *cut, double em, double whole); /* without a canvas */
double hom_tree_brackets_depth(const HomTreeLayout *layout);

/* The branch whose name or mark is at a point of their lane, or HOM_NONE. */
guint32 hom_tree_caption_at(const HomTreeLayout *layout, guint32 position, double depth);

/* Where brackets take the place of clusters, tints that lead from their leaves to them. */
void hom_tree_draw_bracket_bands(const HomTreeLayout *layout);
void hom_tree_draw_brackets(const HomTreeLayout *layout);

/* keys.c */

/* The height of the keys at the footer's width, leaving out those that would take it above `limit`. */
double hom_tree_footer_height(const HomTreeLayout *layout, double limit);
double hom_tree_header_key_height(const HomTreeLayout *layout);
void hom_tree_draw_keys(const HomTreeLayout *layout);

/* pointer.c: the methods of HomSceneClass */

HomHit hom_tree_scene_hit(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double x,
                          double y);
void hom_tree_scene_draw_hover(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, HomHit hit,
                               double x, double y);
