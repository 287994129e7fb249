/* What lies under the pointer, and what is drawn to show it. */
#include "tree/parts.h"

#include <math.h>

/* How near the cut line can be taken hold of, in ems. */
#define CUT_REACH 0.4

static HomHit hit_cluster(const HomTreeScene *scene, guint32 position)
{
    guint32 cluster = hom_tree_scene_cluster_at(scene, position);
    return (HomHit){HOM_TREE_HIT_CLUSTER, scene->cut->clusters[cluster].root, cluster};
}

static HomHit hit_bracket(const HomTreeScene *scene, guint32 row)
{
    guint32 bracket = hom_tree_scene_bracket_of(scene, row);
    if (bracket == HOM_NONE)
        return (HomHit){0};
    return (HomHit){HOM_TREE_HIT_BRACKET, g_array_index(scene->brackets, HomKeptBracket, bracket).node,
                    bracket};
}

static HomHit hit_lanes(const HomTreeLayout *layout, double along, double depth)
{
    const HomTreeScene *scene = layout->scene;
    guint32 position = hom_tree_layout_position(layout, along), row = scene->tree->leaves[position];
    guint32 column = hom_tree_layout_column_at(layout, depth);
    HomHit cluster = hit_cluster(scene, position);

    if (hom_span_contains(layout->branches, depth))
        return (HomHit){HOM_TREE_HIT_BRANCH, hom_tree_branch_at(layout, along, depth)};
    if (hom_span_contains(layout->clusters, depth) || hom_span_contains(layout->stability, depth))
        return cluster;
    if (hom_span_contains(layout->names, depth) || hom_span_contains(layout->weak, depth))
        return (HomHit){HOM_TREE_HIT_LEAF, row, layout->name_size == 0};
    if (hom_span_contains(layout->strips, depth))
        return (HomHit){
            HOM_TREE_HIT_STRIP, row,
            MIN((guint32) ((depth - layout->strips.begin) / layout->strip_pitch), scene->strips->len - 1)};
    if (column != HOM_NONE) {
        hom_tree_aim_within_cell(layout, &position, &column);
        return (HomHit){HOM_TREE_HIT_CELL,
                        scene->look.cluster_means ? cluster.item : scene->tree->leaves[position], column};
    }
    guint32 named =
        hom_span_contains(layout->captions, depth) ? hom_tree_caption_at(layout, position, depth) : HOM_NONE;
    if (named == cluster.item)
        return cluster;
    if (named != HOM_NONE)
        return (HomHit){HOM_TREE_HIT_BRANCH, MIN(named, scene->root)};
    return hom_span_contains(layout->brackets, depth) ? hit_bracket(scene, row) : (HomHit){0};
}

HomHit hom_tree_scene_hit(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double x, double y)
{
    HomTreeLayout layout = hom_tree_layout(HOM_TREE_SCENE(scene), canvas, viewport);
    double along = layout.across ? x : y, depth = layout.across ? y : x, cut = hom_tree_cut_depth(&layout);
    if (hom_rect_contains(layout.minimap, x, y))
        return (HomHit){HOM_TREE_HIT_MINIMAP};
    if (along >= layout.leaves.end)
        return (HomHit){0};
    if (fabs(depth - cut) <= CUT_REACH * layout.em && along > layout.leaves.begin - layout.em)
        return (HomHit){HOM_TREE_HIT_CUT};
    if (along >= layout.leaves.begin)
        return hit_lanes(&layout, along, depth);

    if (hom_span_contains(layout.branches, depth) && !isnan(cut) &&
        along > layout.leaves.begin - 2 * layout.em)
        return (HomHit){HOM_TREE_HIT_AXIS};
    guint32 column = hom_tree_layout_column_at(&layout, depth);
    return column != HOM_NONE ? (HomHit){HOM_TREE_HIT_COLUMN, HOM_NONE, column} : (HomHit){0};
}

static HomSpan at_least(HomSpan span, double length)
{
    double half = fmax(hom_span_length(span), length) / 2;
    return (HomSpan){hom_span_middle(span) - half, hom_span_middle(span) + half};
}

static void draw_hovered_node(const HomTreeLayout *layout, HomHit hit)
{
    const HomTreeScene *scene = layout->scene;
    const HomTree *tree = scene->tree;
    HomSpan extent = hom_tree_layout_extent(layout, hom_tree_run(tree, hit.item));
    if (hom_span_length(extent) <= 0)
        return;
    extent = at_least(extent, 1);

    HomSpan depth = {
        fmax(hom_tree_layout_depth(layout, hom_tree_height(tree, hit.item)), layout->branches.begin),
        layout->heatmap.begin};
    if (!hom_tree_scene_is_selected(scene, hom_tree_run(tree, hit.item)))
        hom_canvas_fill_rect(layout->canvas, hom_tree_layout_rect(layout, extent, depth),
                             hom_colour_with_alpha(layout->theme->foreground, 0.07));
    /* A single row is lit up, to be followed across; over more, the tint would falsify the colours. */
    if (hom_span_length(layout->heatmap) > 0 && hit.item < tree->n_leaves)
        hom_canvas_fill_rect(layout->canvas, hom_tree_layout_rect(layout, extent, layout->heatmap),
                             hom_colour_with_alpha(HOM_RGB(0xffffff), 0.18));
    hom_tree_draw_thick_branch(layout,
                               hom_tree_contains(tree, scene->root, hit.item) ? hit.item : scene->root);

    if (hit.kind == HOM_TREE_HIT_CELL)
        hom_tree_outline_cells(layout, extent, at_least(hom_tree_layout_columns(layout, hit.detail, 1), 2));
    else if (hit.item >= tree->n_leaves)
        hom_tree_outline_cells(layout, extent, layout->heatmap);
    if (hit.item < tree->n_leaves && layout->name_size == 0 && hom_span_length(layout->names) > 0 &&
        hit.kind != HOM_TREE_HIT_CLUSTER)
        hom_tree_draw_lens(layout, tree->positions[hit.item]);
}

void hom_tree_scene_draw_hover(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, HomHit hit,
                               double x, double y)
{
    HomTreeLayout layout = hom_tree_layout(HOM_TREE_SCENE(scene), canvas, viewport);
    switch (hit.kind) {
    case HOM_TREE_HIT_NOTHING:
    case HOM_TREE_HIT_MINIMAP:
        break;
    case HOM_TREE_HIT_CUT:
    case HOM_TREE_HIT_AXIS:
        hom_tree_draw_cut(&layout, TRUE);
        break;
    case HOM_TREE_HIT_COLUMN:
        hom_tree_outline_cells(&layout, layout.leaves,
                               at_least(hom_tree_layout_columns(&layout, hit.detail, 1), 2));
        break;
    default:
        draw_hovered_node(&layout, hit);
    }
    if (hit.kind == HOM_TREE_HIT_CELL || hit.kind == HOM_TREE_HIT_COLUMN)
        hom_tree_draw_column_plate(&layout, hit.detail);
}

double hom_tree_scene_height_at(HomTreeScene *self, HomCanvas *canvas, const HomViewport *viewport, double x,
                                double y)
{
    HomTreeLayout layout = hom_tree_layout(self, canvas, viewport);
    double fraction =
        ((layout.across ? y : x) - layout.branches.begin) / fmax(hom_span_length(layout.branches), 1);
    return fmax(hom_scale_value(&layout.heights, CLAMP(fraction, 0, 1)), 0);
}

double hom_tree_scene_minimap_at(HomTreeScene *self, HomCanvas *canvas, const HomViewport *viewport, double x,
                                 double y)
{
    HomTreeLayout layout = hom_tree_layout(self, canvas, viewport), map = hom_tree_minimap_layout(&layout);
    double fraction = ((layout.across ? x : y) - map.leaves.begin) / fmax(hom_span_length(map.leaves), 1);
    return CLAMP(fraction, 0, 1);
}
