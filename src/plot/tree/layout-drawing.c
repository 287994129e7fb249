#include "tree/layout.h"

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
