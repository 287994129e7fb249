/* From positions, heights and columns to places in a layout and back, and drawing at those places. */
#include "tree/layout.h"

#include <math.h>

guint32 hom_tree_layout_position(const HomTreeLayout *layout, double along)
{
    double position = floor(layout->first + (along - layout->leaves.begin) / layout->pitch);
    return CLAMP(position, layout->visible.begin, layout->visible.end - 1);
}

HomSpan hom_tree_layout_extent(const HomTreeLayout *layout, HomRun run)
{
    return (HomSpan){fmax(hom_tree_layout_along(layout, run.begin), layout->leaves.begin),
                     fmin(hom_tree_layout_along(layout, run.end), layout->leaves.end)};
}

guint32 hom_tree_layout_next_cluster(const HomTreeLayout *layout, guint32 *position)
{
    if (*position >= layout->visible.end)
        return HOM_NONE;
    guint32 cluster = hom_tree_scene_cluster_at(layout->scene, *position);
    *position = MAX(hom_tree_scene_cluster_run(layout->scene, cluster).end,
                    *position + (guint32) fmin(layout->grain / layout->pitch, 1e9));
    return cluster;
}

double hom_tree_layout_depth(const HomTreeLayout *layout, double height)
{
    return layout->branches.begin +
           hom_scale_fraction(&layout->heights, height) * hom_span_length(layout->branches);
}

double hom_tree_layout_column_depth(const HomTreeLayout *layout, guint32 column)
{
    const HomHeatmap *heatmap = layout->scene->heatmap;
    double gap = (double) (hom_heatmap_block_of(heatmap, column) - heatmap->blocks) * layout->block_gap;
    return layout->heatmap.begin + (column - layout->first_column) * layout->column_pitch + gap;
}

HomSpan hom_tree_layout_columns(const HomTreeLayout *layout, guint32 first, guint32 count)
{
    double begin = hom_tree_layout_column_depth(layout, first);
    return (HomSpan){fmax(begin, layout->heatmap.begin),
                     fmin(begin + count * layout->column_pitch, layout->heatmap.end)};
}

guint32 hom_tree_layout_column_at(const HomTreeLayout *layout, double depth)
{
    const HomHeatmap *heatmap = layout->scene->heatmap;
    for (guint i = 0; hom_span_contains(layout->heatmap, depth) && i < heatmap->n_blocks; i++) {
        const HomHeatmapBlock *block = &heatmap->blocks[i];
        double index = (depth - hom_tree_layout_column_depth(layout, block->first)) / layout->column_pitch;
        if (index >= 0 && index < block->count)
            return block->first + (guint32) index;
    }
    return HOM_NONE;
}

HomSpan hom_tree_layout_strip(const HomTreeLayout *layout, guint strip)
{
    double begin = layout->strips.begin + strip * layout->strip_pitch;
    return (HomSpan){begin, begin + 0.85 * layout->strip_pitch};
}

HomRect hom_tree_layout_rect(const HomTreeLayout *layout, HomSpan along, HomSpan depth)
{
    HomSpan xs = layout->across ? along : depth, ys = layout->across ? depth : along;
    double x = hom_canvas_snap(layout->canvas, xs.begin, 0), y = hom_canvas_snap(layout->canvas, ys.begin, 0);
    return (HomRect){x, y, hom_canvas_snap(layout->canvas, xs.end, 0) - x,
                     hom_canvas_snap(layout->canvas, ys.end, 0) - y};
}

void hom_tree_layout_move_to(const HomTreeLayout *layout, double along, double depth)
{
    cairo_move_to(hom_canvas_cairo(layout->canvas), layout->across ? along : depth,
                  layout->across ? depth : along);
}

void hom_tree_layout_line_to(const HomTreeLayout *layout, double along, double depth)
{
    cairo_line_to(hom_canvas_cairo(layout->canvas), layout->across ? along : depth,
                  layout->across ? depth : along);
}

void hom_tree_layout_draw_line(const HomTreeLayout *layout, HomSpan along, HomSpan depth, HomColour colour,
                               double width)
{
    HomSpan xs = layout->across ? along : depth, ys = layout->across ? depth : along;
    hom_canvas_draw_line(layout->canvas, xs.begin, ys.begin, xs.end, ys.end, colour, width);
}

void hom_tree_layout_lane_text(const HomTreeLayout *layout, const char *text, double along, HomSpan depth,
                               HomTextStyle style)
{
    style.max_width = hom_span_length(depth);
    if (style.max_width <= 0)
        return;
    if (layout->across) {
        style.angle = HOM_ANGLE_UP;
        style.align = HOM_ALIGN_END;
        hom_canvas_draw_text(layout->canvas, text, along, depth.begin, &style);
    } else {
        hom_canvas_draw_text(layout->canvas, text, depth.begin, along, &style);
    }
}

void hom_tree_layout_header_text(const HomTreeLayout *layout, const char *text, double depth, double room,
                                 HomTextStyle style)
{
    double along = layout->leaves.begin - 0.5 * layout->em;
    style.max_width = along - layout->margin - room;
    if (style.max_width <= 0)
        return;
    if (layout->across) {
        style.align = HOM_ALIGN_END;
        hom_canvas_draw_text(layout->canvas, text, along, depth, &style);
    } else {
        style.angle = HOM_ANGLE_UP;
        hom_canvas_draw_text(layout->canvas, text, depth, along, &style);
    }
}

gboolean hom_tree_layout_text_fits(const HomTreeLayout *layout, const char *text, HomRect rect,
                                   const HomTextStyle *style)
{
    return hom_tree_layout_line(layout, style->size) <= rect.height + 1e-6 &&
           hom_canvas_text_width(layout->canvas, text, style) <= rect.width;
}

void hom_tree_layout_text_within(const HomTreeLayout *layout, const char *text, HomRect rect,
                                 HomTextStyle style)
{
    style.align = HOM_ALIGN_CENTRE;
    if (hom_tree_layout_text_fits(layout, text, rect, &style))
        hom_canvas_draw_text(layout->canvas, text, rect.x + rect.width / 2, rect.y + rect.height / 2, &style);
}
