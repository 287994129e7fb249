/* What helps to find one's way: the height axis, the cut line, the selection and the minimap. */
#include "tree/parts.h"

#include <glib/gi18n.h>
#include <math.h>

void hom_tree_draw_axis(const HomTreeLayout *layout)
{
    if (hom_span_length(layout->branches) <= 0 || !hom_tree_scene_shows(layout->scene, HOM_TREE_PART_AXIS))
        return;
    HomAxis axis = {layout->heights, layout->across ? HOM_SIDE_LEFT : HOM_SIDE_TOP, _("Height")};
    HomSpan along = {layout->leaves.begin - 0.3 * layout->em, layout->leaves.end};
    if (hom_axis_thickness(&axis, layout->canvas) > along.begin)
        return;
    hom_canvas_begin_group(layout->canvas, "axis");
    hom_axis_draw(&axis, layout->canvas, hom_tree_layout_rect(layout, along, layout->branches));
    hom_canvas_end_group(layout->canvas);
}

double hom_tree_cut_depth(const HomTreeLayout *layout)
{
    const HomTreeScene *scene = layout->scene;
    gboolean above = scene->cut->height > layout->heights.from;
    if (hom_span_length(layout->branches) <= 0 || !hom_tree_scene_shows(scene, HOM_TREE_PART_CUT) ||
        (above && scene->root != hom_tree_root(scene->tree)))
        return NAN;
    return above ? layout->branches.begin : hom_tree_layout_depth(layout, scene->cut->height);
}

/* The knob that invites dragging. */
static void draw_grip(const HomTreeLayout *layout, double depth, gboolean held)
{
    cairo_t *cr = hom_canvas_cairo(layout->canvas);
    double half = (held ? 0.55 : 0.45) * layout->em, along = layout->leaves.begin - 0.3 * layout->em;
    hom_tree_layout_move_to(layout, along, depth - half);
    hom_tree_layout_line_to(layout, along + half, depth - half);
    hom_tree_layout_line_to(layout, along + 2.2 * half, depth);
    hom_tree_layout_line_to(layout, along + half, depth + half);
    hom_tree_layout_line_to(layout, along, depth + half);
    hom_canvas_set_colour(layout->canvas, layout->theme->emphasis);
    cairo_fill(cr);
}

void hom_tree_draw_cut(const HomTreeLayout *layout, gboolean held)
{
    double depth = hom_tree_cut_depth(layout), width = layout->theme->line_width * (held ? 2 : 1);
    if (isnan(depth))
        return;
    cairo_t *cr = hom_canvas_cairo(layout->canvas);
    hom_canvas_begin_group(layout->canvas, "cut");
    cairo_save(cr);
    double dashes[] = {round(0.45 * layout->em), round(0.3 * layout->em)};
    cairo_set_dash(cr, dashes, held ? 0 : 2, 0);
    cairo_set_line_width(cr, width);
    hom_canvas_set_colour(layout->canvas, layout->theme->emphasis);
    depth = hom_canvas_snap(layout->canvas, depth, width);
    hom_tree_layout_move_to(
        layout, hom_canvas_snap(layout->canvas, layout->leaves.begin - 0.3 * layout->em, 0), depth);
    hom_tree_layout_line_to(layout, layout->leaves.end, depth);
    cairo_stroke(cr);
    cairo_restore(cr);
    if (!layout->paper)
        draw_grip(layout, depth, held);
    hom_canvas_end_group(layout->canvas);
}

/* Steps through the selection in view from the run `*index` on, joining runs that would touch. Each is made
 * at least two grains long. */
static gboolean next_selected(const HomTreeLayout *layout, guint *index, HomSpan *extent)
{
    const GArray *runs = layout->scene->selection;
    double grain = layout->grain, reach = 2 * grain / layout->pitch;
    while (*index < runs->len) {
        HomRun run = g_array_index(runs, HomRun, (*index)++);
        if (run.end <= layout->visible.begin || run.begin >= layout->visible.end)
            continue;
        while (*index < runs->len && g_array_index(runs, HomRun, *index).begin < run.end + reach)
            run.end = g_array_index(runs, HomRun, (*index)++).end;
        *extent = hom_tree_layout_extent(layout, run);
        if (hom_span_length(*extent) < 2 * grain)
            *extent = (HomSpan){hom_span_middle(*extent) - grain, hom_span_middle(*extent) + grain};
        return TRUE;
    }
    return FALSE;
}

static void fill_selection(const HomTreeLayout *layout, HomSpan depth, double strength)
{
    HomSpan extent;
    for (guint index = 0; next_selected(layout, &index, &extent);)
        hom_canvas_fill_rect(layout->canvas, hom_tree_layout_rect(layout, extent, depth),
                             hom_colour_mix(layout->theme->background, layout->theme->accent, strength));
}

void hom_tree_draw_selection_band(const HomTreeLayout *layout)
{
    fill_selection(layout, (HomSpan){layout->branches.begin, layout->brackets.end}, 0.16);
    if (!layout->paper)
        fill_selection(layout, (HomSpan){layout->margin / 4, layout->margin * 0.65}, 1);
}

void hom_tree_outline_cells(const HomTreeLayout *layout, HomSpan along, HomSpan depth)
{
    if (hom_span_length(along) <= 0 || hom_span_length(depth) <= 0)
        return;
    double width = layout->theme->line_width;
    HomRect rect = hom_tree_layout_rect(layout, along, depth);
    hom_canvas_stroke_rect(layout->canvas, hom_rect_inset(rect, -width / 2), HOM_RGB(0xffffff), width);
    hom_canvas_stroke_rect(layout->canvas, hom_rect_inset(rect, -1.5 * width), layout->theme->accent, width);
}

void hom_tree_draw_selection_outline(const HomTreeLayout *layout)
{
    const HomTreeScene *scene = layout->scene;
    /* Many outlines would hide the cells. */
    if (hom_span_length(layout->heatmap) <= 0 || (scene->selection->len > 12 && layout->name_size == 0))
        return;
    HomSpan extent, depth = layout->heatmap;
    if (scene->selected_column != HOM_NONE)
        depth = hom_tree_layout_columns(layout, scene->selected_column, 1);
    for (guint index = 0; next_selected(layout, &index, &extent);)
        hom_tree_outline_cells(layout, extent, depth);
}

HomTreeLayout hom_tree_minimap_layout(const HomTreeLayout *layout)
{
    HomRect rect = hom_rect_inset(layout->minimap, 0.3 * layout->em);
    HomSpan xs = {rect.x, rect.x + rect.width}, ys = {rect.y, rect.y + rect.height};
    HomRun run = layout->scene->run;

    HomTreeLayout map = *layout;
    map.em = layout->em / 3;
    map.leaves = layout->across ? xs : ys;
    map.branches = layout->across ? ys : xs;
    map.first = run.begin;
    map.visible = run;
    map.pitch = hom_span_length(map.leaves) / (run.end - run.begin);
    return map;
}

void hom_tree_draw_minimap(const HomTreeLayout *layout)
{
    if (layout->minimap.width <= 0)
        return;
    const HomTheme *theme = layout->theme;
    HomTreeLayout map = hom_tree_minimap_layout(layout);
    hom_canvas_fill_rect(layout->canvas, layout->minimap,
                         hom_colour_mix(theme->background, theme->faint, 0.25));
    hom_canvas_stroke_rect(layout->canvas, layout->minimap, theme->faint, 1);
    hom_tree_draw_branches(&map);

    HomSpan shown = hom_tree_layout_extent(&map, layout->visible);
    double half = fmax(hom_span_length(shown) / 2, 1.5), middle = hom_span_middle(shown);
    HomRect box = hom_tree_layout_rect(layout, (HomSpan){middle - half, middle + half},
                                       (HomSpan){map.branches.begin - 2, map.branches.end + 2});
    hom_canvas_fill_rect(layout->canvas, box, hom_colour_with_alpha(theme->accent, 0.2));
    hom_canvas_stroke_rect(layout->canvas, box, theme->accent, 1);
}
