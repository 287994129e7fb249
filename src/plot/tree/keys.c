/* The colour bars and legends of a tree scene. They flow through the footer like words through a paragraph.
 */
#include "tree/parts.h"

#include <glib/gi18n.h>
#include <math.h>

/* Between keys, in ems. */
#define KEY_GAP 1.8
#define ROW_GAP 0.6

typedef struct {
    const HomTreeLayout *layout;
    gboolean drawing;
    double limit;
    double x, y; /* of the next key, within the footer */
    double height;
} Flow;

static HomColourBar heatmap_bar(const HomTreeScene *scene)
{
    const char *title = scene->look.cluster_means ? _("Mean share of neighbours") : _("Share of neighbours");
    return (HomColourBar){title, scene->look.ramp, {scene->look.colour_scale, 0, scene->heatmap->top}, TRUE};
}

static HomLegendEntry empty_entry(const HomTreeLayout *layout)
{
    return (HomLegendEntry){_("no neighbours"), layout->theme->missing};
}

/* The width for a key that would like `wanted`, on this row if `least` is left of it, or else on the next. */
static double find_room(Flow *flow, double wanted, double least)
{
    double width = flow->layout->footer.width;
    if (flow->x > 0 && width - flow->x < fmin(wanted, least)) {
        flow->x = 0;
        flow->y = flow->height + ROW_GAP * flow->layout->em;
    }
    return fmin(wanted, width - flow->x);
}

/* Takes the room, and returns TRUE if the key is to be drawn there. */
static gboolean take_room(Flow *flow, double width, double height, double *x, double *y)
{
    if (flow->y + height > flow->limit)
        return FALSE;
    *x = flow->layout->footer.x + flow->x;
    *y = flow->layout->footer.y + flow->y;
    flow->x += width + KEY_GAP * flow->layout->em;
    flow->height = fmax(flow->height, flow->y + height);
    return flow->drawing;
}

static void add_bar(Flow *flow, const HomColourBar *bar)
{
    HomCanvas *canvas = flow->layout->canvas;
    double wanted = hom_colour_bar_natural_width(bar, canvas), width = find_room(flow, wanted, wanted), x, y;
    if (take_room(flow, width, hom_colour_bar_height(bar, canvas), &x, &y))
        hom_colour_bar_draw(bar, canvas, x, y, width);
}

static void add_legend(Flow *flow, const char *title, const GArray *entries, double most)
{
    HomCanvas *canvas = flow->layout->canvas;
    HomLegend legend = {title, (const HomLegendEntry *) entries->data, entries->len, flow->layout->key_lines};
    if (entries->len == 0)
        return;
    double wanted = fmin(hom_legend_natural_width(&legend, canvas), most);
    double whole = flow->layout->footer.width, left = whole - flow->x, x, y;

    /* Squeezed in beside the others, it must not end lower than it would on a row of its own. */
    double below =
        flow->height + ROW_GAP * flow->layout->em + hom_legend_height(&legend, canvas, fmin(wanted, whole));
    gboolean squeezes = left > 0.4 * whole &&
                        (legend.max_lines == 0 || left * legend.max_lines > 1.3 * wanted) &&
                        flow->y + hom_legend_height(&legend, canvas, left) <= below;
    double width = find_room(flow, wanted, squeezes ? 0 : wanted);
    if (take_room(flow, width, hom_legend_height(&legend, canvas, width), &x, &y))
        hom_legend_draw(&legend, canvas, x, y, width);
}

static char *describe_cut(const HomCut *cut)
{
    double top = hom_tree_height(cut->tree, hom_tree_root(cut->tree));
    char fraction[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(fraction, sizeof fraction, "%.3g", top > 0 ? cut->height / top : 1);
    return g_strdup_printf(cut->departs_from_line
                               ? ngettext("cut at %s of the height, then by hand: %u cluster",
                                          "cut at %s of the height, then by hand: %u clusters", cut->count)
                               : ngettext("cut at %s of the height: %u cluster",
                                          "cut at %s of the height: %u clusters", cut->count),
                           fraction, cut->count);
}

static gboolean has_faint_bracket(const HomTreeScene *scene)
{
    for (guint i = 0; hom_tree_scene_shows(scene, HOM_TREE_PART_BRACKETS) && i < scene->brackets->len; i++)
        if (g_array_index(scene->brackets, HomKeptBracket, i).faint)
            return TRUE;
    return FALSE;
}

static void add_signs(Flow *flow)
{
    const HomTreeLayout *layout = flow->layout;
    const HomTreeScene *scene = layout->scene;
    const HomTheme *theme = layout->theme;
    gboolean has_heatmap = hom_tree_scene_shows(scene, HOM_TREE_PART_HEATMAP) && !layout->key_in_header;
    gboolean has_branches = hom_tree_scene_shows(scene, HOM_TREE_PART_BRANCHES);
    gboolean has_doubts = has_branches && hom_tree_scene_shows(scene, HOM_TREE_PART_DOUBTS);
    gboolean has_cut =
        layout->paper && has_branches && hom_tree_scene_shows(scene, HOM_TREE_PART_CUT) &&
        (scene->root == hom_tree_root(scene->tree) || scene->cut->height <= layout->heights.from);

    g_autofree char *cut = has_cut ? describe_cut(scene->cut) : NULL;
    const struct {
        gboolean shown;
        HomLegendEntry entry;
    } signs[] = {
        {has_heatmap && scene->heatmap->has_empty, empty_entry(layout)},
        {has_heatmap && scene->heatmap->capped,
         {_("end of the scale, or more"), hom_colour_ramp(scene->look.ramp, 1)}},
        {has_heatmap && scene->heatmap->has_folded,
         {_("“others” together: grey at 100%"), HOM_TREE_FOLDED_COLOUR}},
        {layout->paper && has_faint_bracket(scene),
         {_("may be chance (tree-wide p > 0.05)"), theme->muted, HOM_SWATCH_LINE}},
        {has_cut, {cut, theme->emphasis, HOM_SWATCH_DASHES}},
        {has_doubts && scene->weak, {_("only one or two neighbours"), theme->muted, HOM_SWATCH_DOT}},
        {has_doubts && scene->tied, {_("merge decided by a tie"), theme->emphasis, HOM_SWATCH_DOT}},
    };

    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(HomLegendEntry));
    double widest = 0;
    for (guint i = 0; i < G_N_ELEMENTS(signs); i++) {
        if (!signs[i].shown)
            continue;
        g_array_append_vals(entries, &signs[i].entry, 1);
        widest =
            fmax(widest, hom_legend_natural_width(&(HomLegend){NULL, &signs[i].entry, 1}, layout->canvas));
    }
    /* Beside the colour bar there is height for a column of them. */
    add_legend(flow, NULL, entries, layout->paper && has_heatmap ? widest + 1 : INFINITY);
}

static void add_strip(Flow *flow, const HomStrip *strip)
{
    if (strip->numbers) {
        add_bar(flow, &strip->bar);
        return;
    }
    g_autoptr(GArray) entries = g_array_copy(strip->entries);
    HomLegendEntry missing = {_("no value"), flow->layout->theme->missing};
    if (strip->has_missing)
        g_array_append_val(entries, missing);
    add_legend(flow, strip->title, entries, INFINITY);
}

static gboolean has_long_key(const HomTreeLayout *layout, const HomStrip *strip)
{
    if (strip->numbers)
        return FALSE;
    HomLegend legend = {strip->title, (const HomLegendEntry *) strip->entries->data, strip->entries->len};
    return hom_legend_natural_width(&legend, layout->canvas) > layout->footer.width / 3;
}

static double flow_keys(const HomTreeLayout *layout, double limit, gboolean drawing)
{
    const HomTreeScene *scene = layout->scene;
    Flow flow = {layout, drawing, limit};
    if (!hom_tree_scene_shows(scene, HOM_TREE_PART_LEGENDS))
        return 0;
    if (hom_tree_scene_shows(scene, HOM_TREE_PART_HEATMAP) && !layout->key_in_header) {
        HomColourBar bar = heatmap_bar(scene);
        add_bar(&flow, &bar);
    }
    add_signs(&flow);

    /* Short keys go first, to fill the row that is begun. */
    for (int pass = 0; pass < 2 && hom_tree_scene_shows(scene, HOM_TREE_PART_STRIPS); pass++)
        for (guint i = 0; i < scene->strips->len; i++)
            if (has_long_key(layout, scene->strips->pdata[i]) == pass)
                add_strip(&flow, scene->strips->pdata[i]);
    return flow.height;
}

double hom_tree_footer_height(const HomTreeLayout *layout, double limit)
{
    return flow_keys(layout, limit, FALSE);
}

double hom_tree_header_key_height(const HomTreeLayout *layout)
{
    HomColourBar bar = heatmap_bar(layout->scene);
    return hom_colour_bar_height(&bar, layout->canvas) +
           (layout->scene->heatmap->has_empty ? 1.5 * layout->em : 0);
}

static void draw_header_key(const HomTreeLayout *layout)
{
    double em = layout->em;
    HomRect rect =
        hom_tree_layout_rect(layout, (HomSpan){layout->margin, layout->leaves.begin - 0.5 * em},
                             (HomSpan){layout->names.begin + 0.4 * em, layout->names.end - 0.4 * em});
    if (rect.height + 1 < hom_tree_header_key_height(layout))
        return;
    HomColourBar bar = heatmap_bar(layout->scene);
    if (hom_canvas_text_width(layout->canvas, bar.title, &(HomTextStyle){.bold = TRUE}) > rect.width)
        bar.title = _("Share");
    double width = fmin(rect.width, hom_colour_bar_natural_width(&bar, layout->canvas));
    double height = hom_colour_bar_draw(&bar, layout->canvas, rect.x, rect.y, width);
    HomLegendEntry entry = empty_entry(layout);
    if (layout->scene->heatmap->has_empty)
        hom_legend_draw(&(HomLegend){NULL, &entry, 1}, layout->canvas, rect.x, rect.y + height + 0.2 * em,
                        rect.width);
}

void hom_tree_draw_keys(const HomTreeLayout *layout)
{
    hom_canvas_begin_group(layout->canvas, "legends");
    if (layout->key_in_header)
        draw_header_key(layout);
    flow_keys(layout, layout->footer.height + 1e-6, TRUE);
    hom_canvas_end_group(layout->canvas);
}
