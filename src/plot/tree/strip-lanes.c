#include "tree/parts.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/cells.h"

/* The cells across a strip in which several values share a row. */
#define STRIP_CELLS 12

#define NUMBER_SIZE 16

static void draw_title(const HomTreeLayout *layout, const char *title, HomSpan lane)
{
    HomTextStyle style = {.size = layout->theme->small_font_size};
    if (hom_span_length(lane) >= style.size)
        hom_tree_layout_header_text(layout, title, hom_span_middle(lane), 0, style);
}

void hom_tree_draw_cluster_gaps(const HomTreeLayout *layout, HomSpan lane, double thinnest)
{
    const HomTreeScene *scene = layout->scene;
    if (!hom_tree_scene_shows(scene, HOM_TREE_PART_CLUSTERS))
        return;
    double width = layout->paper ? layout->theme->line_width : 1, last = layout->leaves.begin;
    guint32 position = layout->visible.begin, cluster;
    while ((cluster = hom_tree_layout_next_cluster(layout, &position)) != HOM_NONE) {
        /* A gap between very thin clusters would hide more than it shows. */
        HomSpan extent = hom_tree_layout_extent(layout, hom_tree_scene_cluster_run(scene, cluster));
        if (hom_span_length(extent) < thinnest * width)
            continue;
        double edges[] = {extent.begin, extent.end};
        for (guint i = 0; i < 2; i++) {
            if (edges[i] < last + width || edges[i] > layout->leaves.end - width)
                continue;
            last = edges[i];
            double begin = hom_canvas_snap(layout->canvas, last - width / 2, 0);
            hom_canvas_fill_rect(layout->canvas,
                                 hom_tree_layout_rect(layout, (HomSpan){begin, begin + width}, lane),
                                 layout->theme->background);
        }
    }
}

static HomRect cluster_rect(const HomTreeLayout *layout, guint32 cluster, HomSpan lane)
{
    return hom_tree_layout_rect(
        layout, hom_tree_layout_extent(layout, hom_tree_scene_cluster_run(layout->scene, cluster)), lane);
}

static HomTextStyle number_style(const HomTreeLayout *layout, guint32 cluster, char text[NUMBER_SIZE])
{
    g_snprintf(text, NUMBER_SIZE, "%u", cluster + 1);
    return (HomTextStyle){.size = layout->theme->small_font_size,
                          .bold = TRUE,
                          .colour =
                              hom_colour_for_text_on(hom_tree_scene_cluster_colour(layout->scene, cluster))};
}

gboolean hom_tree_cluster_is_numbered(const HomTreeLayout *layout, guint32 cluster)
{
    char text[NUMBER_SIZE];
    HomTextStyle style = number_style(layout, cluster, text);
    return hom_tree_layout_text_fits(layout, text, cluster_rect(layout, cluster, layout->clusters), &style);
}

static void draw_clusters(const HomTreeLayout *layout)
{
    HomTreeBands bands = hom_tree_bands(layout);
    g_autofree HomColour *cells = g_new(HomColour, bands.count);
    for (guint32 band = 0; band < bands.count; band++) {
        HomRun run = hom_tree_band_run(layout, bands, band);
        cells[band] = hom_tree_scene_cluster_colour(
            layout->scene, hom_tree_scene_cluster_at(layout->scene, (run.begin + run.end) / 2));
    }
    hom_tree_draw_bands(layout, bands, cells, 1, layout->clusters, layout->clusters);
    hom_tree_draw_cluster_gaps(layout, layout->clusters, 6);

    guint32 position = layout->visible.begin, cluster;
    while ((cluster = hom_tree_layout_next_cluster(layout, &position)) != HOM_NONE) {
        char text[NUMBER_SIZE];
        if (hom_cut_size(layout->scene->cut, cluster) * layout->pitch > layout->theme->small_font_size / 2)
            hom_tree_layout_text_within(layout, text, cluster_rect(layout, cluster, layout->clusters),
                                        number_style(layout, cluster, text));
    }
    draw_title(layout, C_("as an attribute", "cluster"), layout->clusters);
}

/* Each cluster's number on a tint, which turns to the warning colour as it falls. */
static void draw_stability(const HomTreeLayout *layout)
{
    const HomTheme *theme = layout->theme;
    HomSpan lane = layout->stability;
    guint32 position = layout->visible.begin, cluster;
    while ((cluster = hom_tree_layout_next_cluster(layout, &position)) != HOM_NONE) {
        double stability = CLAMP(layout->scene->stability[cluster], 0, 1);
        HomColour warning = hom_colour_mix(theme->background, theme->emphasis, 0.45);
        HomRect rect = cluster_rect(layout, cluster, lane);
        hom_canvas_fill_rect(layout->canvas, rect,
                             hom_colour_mix(theme->faint, warning, CLAMP((0.85 - stability) * 2, 0, 1)));

        char text[NUMBER_SIZE];
        g_ascii_formatd(text, sizeof text, "%.2f", stability);
        hom_tree_layout_text_within(layout, text, rect, (HomTextStyle){.size = theme->small_font_size});
    }
    hom_tree_draw_cluster_gaps(layout, lane, 6);
    draw_title(layout, _("stability"), lane);
}

static void draw_weak_leaves(const HomTreeLayout *layout)
{
    const HomTreeScene *scene = layout->scene;
    cairo_t *cr = hom_canvas_cairo(layout->canvas);
    double radius = hom_span_length(layout->weak) / 2, depth = hom_span_middle(layout->weak);

    /* Where leaves are closer than dots, a dot stands for several, and its area for the weak among them. */
    guint32 step = (guint32) ceil(fmin(1.6 * radius / layout->pitch, 1e9));
    for (guint32 begin = layout->visible.begin / step * step; begin < layout->visible.end; begin += step) {
        guint32 end = MIN(begin + step, scene->run.end), count = 0;
        for (guint32 position = MAX(begin, scene->run.begin); position < end; position++)
            count += scene->weak[scene->tree->leaves[position]] != 0;
        double along = hom_tree_layout_along(layout, (begin + end) / 2.0);
        if (count == 0 || !hom_span_contains(layout->leaves, along))
            continue;
        cairo_new_sub_path(cr);
        cairo_arc(cr, layout->across ? along : depth, layout->across ? depth : along,
                  radius * sqrt((double) count / step), 0, 2 * G_PI);
    }
    hom_canvas_set_colour(layout->canvas, layout->theme->muted);
    cairo_fill(cr);
}

HomTreeBands hom_tree_bands(const HomTreeLayout *layout)
{
    /* Once leaves must be pooled, somewhat thicker bands are calmer to look at. */
    double leaves = layout->pitch >= layout->grain ? 1 : 1.7 * layout->grain / layout->pitch;
    guint32 size = hom_heatmap_round_rows((guint32) ceil(fmin(leaves, 1e9)));
    guint32 first = layout->visible.begin / size;
    return (HomTreeBands){size, first, (layout->visible.end - 1) / size + 1 - first};
}

HomRun hom_tree_band_run(const HomTreeLayout *layout, HomTreeBands bands, guint32 band)
{
    guint32 begin = (bands.first + band) * bands.size;
    return (HomRun){MAX(begin, layout->scene->run.begin), MIN(begin + bands.size, layout->scene->run.end)};
}

void hom_tree_draw_bands(const HomTreeLayout *layout, HomTreeBands bands, const HomColour *cells, guint width,
                         HomSpan depth, HomSpan lane)
{
    HomSpan along = {hom_tree_layout_along(layout, (double) bands.first * bands.size),
                     hom_tree_layout_along(layout, (double) (bands.first + bands.count) * bands.size)};
    HomRect rect = hom_tree_layout_rect(layout, along, depth);
    hom_canvas_push_clip(layout->canvas, hom_tree_layout_rect(layout, layout->leaves, lane));
    if (layout->across) {
        g_autofree HomColour *turned = g_new(HomColour, (gsize) bands.count * width);
        for (gsize band = 0; band < bands.count; band++)
            for (gsize cell = 0; cell < width; cell++)
                turned[cell * bands.count + band] = cells[band * width + cell];
        hom_canvas_draw_cells(layout->canvas, rect, turned, bands.count, width);
    } else {
        hom_canvas_draw_cells(layout->canvas, rect, cells, width, bands.count);
    }
    hom_canvas_pop_clip(layout->canvas);
}

static void draw_strip(const HomTreeLayout *layout, const HomStrip *strip, HomSpan lane)
{
    HomTreeBands bands = hom_tree_bands(layout);
    guint width = strip->numbers || (bands.size == 1 && !strip->many_valued) ? 1 : STRIP_CELLS;
    g_autofree HomColour *cells = g_new(HomColour, (gsize) bands.count * width);
    for (guint32 band = 0; band < bands.count; band++) {
        HomRun run = hom_tree_band_run(layout, bands, band);
        hom_strip_pool(strip, &layout->scene->tree->leaves[run.begin], run.end - run.begin,
                       layout->theme->missing, &cells[(gsize) band * width], width);
    }
    hom_tree_draw_bands(layout, bands, cells, width, lane, lane);
    draw_title(layout, strip->title, lane);
}

void hom_tree_draw_strips(const HomTreeLayout *layout)
{
    hom_canvas_begin_group(layout->canvas, "strips");
    if (hom_span_length(layout->weak) > 0)
        draw_weak_leaves(layout);
    if (hom_span_length(layout->clusters) > 0)
        draw_clusters(layout);
    if (hom_span_length(layout->stability) > 0)
        draw_stability(layout);
    if (hom_span_length(layout->strips) > 0) {
        for (guint i = 0; i < layout->scene->strips->len; i++)
            draw_strip(layout, layout->scene->strips->pdata[i], hom_tree_layout_strip(layout, i));
        hom_tree_draw_cluster_gaps(layout, layout->strips, 10);
    }
    hom_canvas_end_group(layout->canvas);
}
