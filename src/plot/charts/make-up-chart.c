#include "charts/make-up-chart.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/text.h"
#include "stats/overlap.h"

/* Lengths are in multiples of the font size. */
#define GAP 0.6
#define ROW_HEIGHT 1.7
#define COLUMN_WIDTH 2.0
#define WIDEST_COLUMN 8.0
#define LONGEST_NAME 12.0

/* A hit's `item` is a cluster and its `detail` a column; on a heading the other is HOM_NONE. */
#define HIT_TABLE 1

struct _HomMakeUpChart {
    HomScene parent_instance;
    HomCut *cut;
    HomAttribute *attribute;
    HomSparse *counts; /* clusters × columns */
    guint32 *codes;    /* by column: its value, or HOM_NONE for the nodes without one */
    GStrv cluster_names, value_names;
};

G_DEFINE_FINAL_TYPE(HomMakeUpChart, hom_make_up_chart, HOM_TYPE_SCENE)

typedef struct {
    HomRect cells;        /* the part of the page */
    double left, top;     /* where the first cell would be */
    double width, height; /* of a cell */
    double unit, name_room;
    gboolean is_turned; /* the values' names read upwards */
} Layout;

static Layout lay_out(const HomMakeUpChart *self, HomCanvas *canvas, const HomViewport *viewport)
{
    double unit = hom_canvas_theme(canvas)->font_size, n_rows = self->cut->count,
           n_columns = self->counts->n_columns;
    double names =
        hom_canvas_widest_text(canvas, (const char *const *) self->cluster_names, self->cut->count, NULL);
    double values = hom_canvas_widest_text(canvas, (const char *const *) self->value_names,
                                           self->counts->n_columns, NULL);
    Layout layout = {.unit = unit, .name_room = fmin(names + 1, LONGEST_NAME * unit)};
    double digits = floor(log10(hom_cut_size(self->cut, 0))) + 1;

    layout.cells.x = layout.name_room + (1 + 4 * GAP + 0.7 * digits) * unit;
    layout.cells.width =
        CLAMP(viewport->width - layout.cells.x - 2 * GAP * unit, 1, n_columns * WIDEST_COLUMN * unit);
    layout.width = layout.cells.width / n_columns / (viewport->x.end - viewport->x.begin);
    layout.is_turned = values + GAP * unit > layout.width;
    layout.cells.y = 2 * GAP * unit + (layout.is_turned ? fmin(values + 1, LONGEST_NAME * unit) : unit);
    layout.cells.height =
        CLAMP(viewport->height - layout.cells.y - GAP * unit, 1, n_rows * 1.3 * ROW_HEIGHT * unit);
    layout.height = layout.cells.height / n_rows / (viewport->y.end - viewport->y.begin);
    layout.left = layout.cells.x - viewport->x.begin * n_columns * layout.width;
    layout.top = layout.cells.y - viewport->y.begin * n_rows * layout.height;
    return layout;
}

static HomRect find_cell(const Layout *layout, guint32 cluster, guint32 column)
{
    return (HomRect){layout->left + column * layout->width, layout->top + cluster * layout->height,
                     layout->width, layout->height};
}

static void draw_value_names(const HomMakeUpChart *self, HomCanvas *canvas, const Layout *layout)
{
    guint32 step = ceil(HOM_LINE_SPACING * layout->unit / layout->width);
    HomTextStyle upright = {.align = HOM_ALIGN_CENTRE, .anchor = HOM_ANCHOR_BOTTOM};
    HomTextStyle turned = {.angle = HOM_ANGLE_UP, .max_width = LONGEST_NAME * layout->unit};

    for (guint32 column = 0; column < self->counts->n_columns; column += step) {
        double x = layout->left + (column + 0.5) * layout->width;
        if (hom_rect_contains(layout->cells, x, layout->cells.y))
            hom_canvas_draw_text(canvas, self->value_names[column], x,
                                 layout->cells.y - GAP * layout->unit / 2,
                                 layout->is_turned ? &turned : &upright);
    }
}

static void draw_cluster_names(const HomMakeUpChart *self, HomCanvas *canvas, const Layout *layout)
{
    double unit = layout->unit;
    guint32 step = ceil(HOM_LINE_SPACING * unit / layout->height);
    HomTextStyle size_style = {.colour = hom_canvas_theme(canvas)->muted, .align = HOM_ALIGN_END};

    for (guint32 cluster = 0; cluster < self->cut->count; cluster += step) {
        double y = layout->top + (cluster + 0.5) * layout->height;
        if (!hom_rect_contains(layout->cells, layout->cells.x, y))
            continue;
        g_autofree char *size = g_strdup_printf("%u", hom_cut_size(self->cut, cluster));
        hom_canvas_fill_rect(canvas, (HomRect){1.5 * GAP * unit, y - 0.35 * unit, 0.7 * unit, 0.7 * unit},
                             hom_colour_category(self->cut->clusters[cluster].colour));
        hom_canvas_draw_text(canvas, self->cluster_names[cluster], (2 * GAP + 0.8) * unit, y,
                             &(HomTextStyle){.max_width = layout->name_room});
        hom_canvas_draw_text(canvas, size, layout->cells.x - GAP * unit, y, &size_style);
    }
}

static void draw_cell(HomCanvas *canvas, HomRect cell, double count, double share)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomColour colour = hom_colour_mix(theme->background, theme->accent, 0.12 + 0.88 * share);
    HomTextStyle style = {.colour = hom_colour_for_text_on(colour), .align = HOM_ALIGN_CENTRE};
    gboolean is_roomy = cell.height >= theme->font_size && cell.width >= theme->font_size;

    hom_canvas_fill_rect(canvas, hom_rect_inset(cell, is_roomy ? 1 : -0.25), colour);
    if (!is_roomy)
        return;
    g_autofree char *text = g_strdup_printf("%.0f", count);
    if (hom_canvas_text_width(canvas, text, &style) < cell.width)
        hom_canvas_draw_text(canvas, text, cell.x + cell.width / 2, cell.y + cell.height / 2, &style);
}

static void hom_make_up_chart_draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    const HomMakeUpChart *self = HOM_MAKE_UP_CHART(scene);
    const HomTheme *theme = hom_canvas_theme(canvas);
    const HomSparse *counts = self->counts;
    Layout layout = lay_out(self, canvas, viewport);

    draw_value_names(self, canvas, &layout);
    draw_cluster_names(self, canvas, &layout);
    hom_canvas_push_clip(canvas, layout.cells);
    for (guint32 cluster = 0; cluster < counts->n_rows; cluster++) {
        HomRect band = {layout.cells.x, layout.top + cluster * layout.height, layout.cells.width,
                        layout.height};
        if (!hom_rect_overlaps(band, layout.cells))
            continue;
        if (cluster % 2 == 0 && layout.height >= layout.unit)
            hom_canvas_fill_rect(canvas, band, hom_colour_mix(theme->background, theme->foreground, 0.035));
        for (gsize entry = counts->starts[cluster]; entry < counts->starts[cluster + 1]; entry++) {
            HomRect cell = find_cell(&layout, cluster, counts->columns[entry]);
            if (hom_rect_overlaps(cell, layout.cells))
                draw_cell(canvas, cell, counts->values[entry],
                          counts->values[entry] / hom_cut_size(self->cut, cluster));
        }
    }
    hom_canvas_pop_clip(canvas);
}

static HomRect hom_make_up_chart_content(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport,
                                         double *max_zoom_x, double *max_zoom_y)
{
    const HomMakeUpChart *self = HOM_MAKE_UP_CHART(scene);
    Layout layout = lay_out(self, canvas, viewport);

    *max_zoom_x = self->counts->n_columns * 2 * COLUMN_WIDTH * layout.unit / layout.cells.width;
    *max_zoom_y = self->cut->count * 1.3 * ROW_HEIGHT * layout.unit / layout.cells.height;
    return layout.cells;
}

static HomHit hom_make_up_chart_hit(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double x,
                                    double y)
{
    const HomMakeUpChart *self = HOM_MAKE_UP_CHART(scene);
    Layout layout = lay_out(self, canvas, viewport);
    HomHit hit = {HIT_TABLE, HOM_NONE, HOM_NONE};

    if (x >= layout.cells.x + layout.cells.width || y >= layout.cells.y + layout.cells.height ||
        (x < layout.cells.x && y < layout.cells.y))
        return (HomHit){0};
    if (y >= layout.cells.y)
        hit.item = fmin((y - layout.top) / layout.height, self->cut->count - 1);
    if (x >= layout.cells.x)
        hit.detail = fmin((x - layout.left) / layout.width, self->counts->n_columns - 1);
    return hit;
}

static void hom_make_up_chart_draw_hover(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport,
                                         HomHit hit, double x, double y)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    Layout layout = lay_out(HOM_MAKE_UP_CHART(scene), canvas, viewport);
    HomRect cell = find_cell(&layout, hit.item, hit.detail);

    if (hit.kind != HIT_TABLE)
        return;
    if (hit.item == HOM_NONE)
        cell = (HomRect){cell.x, layout.cells.y, cell.width, layout.cells.height};
    else if (hit.detail == HOM_NONE)
        cell = (HomRect){layout.cells.x, cell.y, layout.cells.width, cell.height};
    hom_canvas_stroke_rect(canvas, cell, theme->foreground, theme->line_width);
}

static char *hom_make_up_chart_describe(HomScene *scene, HomHit hit)
{
    const HomMakeUpChart *self = HOM_MAKE_UP_CHART(scene);
    if (hit.kind != HIT_TABLE)
        return NULL;
    if (hit.item == HOM_NONE)
        return g_strdup(self->value_names[hit.detail]);

    guint32 size = hom_cut_size(self->cut, hit.item);
    if (hit.detail == HOM_NONE)
        return g_strdup_printf(ngettext("%s: %'u node", "%s: %'u nodes", size), self->cluster_names[hit.item],
                               size);
    return g_strdup_printf(_("%s\n%s: %'.0f of %'u"), self->cluster_names[hit.item],
                           self->value_names[hit.detail], hom_sparse_get(self->counts, hit.item, hit.detail),
                           size);
}

static void hom_make_up_chart_measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    const HomMakeUpChart *self = HOM_MAKE_UP_CHART(scene);
    double unit = hom_canvas_theme(canvas)->font_size;

    *width = *width > 0 ? *width : (LONGEST_NAME + self->counts->n_columns * COLUMN_WIDTH) * unit;
    *height = (LONGEST_NAME + self->cut->count * ROW_HEIGHT) * unit;
}

static void hom_make_up_chart_finalize(GObject *object)
{
    HomMakeUpChart *self = HOM_MAKE_UP_CHART(object);

    hom_cut_unref(self->cut);
    hom_attribute_unref(self->attribute);
    hom_sparse_unref(self->counts);
    g_free(self->codes);
    g_strfreev(self->cluster_names);
    g_strfreev(self->value_names);
    G_OBJECT_CLASS(hom_make_up_chart_parent_class)->finalize(object);
}

static void hom_make_up_chart_class_init(HomMakeUpChartClass *class)
{
    HomSceneClass *scene_class = HOM_SCENE_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = hom_make_up_chart_finalize;
    scene_class->measure = hom_make_up_chart_measure;
    scene_class->draw = hom_make_up_chart_draw;
    scene_class->content = hom_make_up_chart_content;
    scene_class->hit = hom_make_up_chart_hit;
    scene_class->draw_hover = hom_make_up_chart_draw_hover;
    scene_class->describe = hom_make_up_chart_describe;
}

static void hom_make_up_chart_init(HomMakeUpChart *self)
{
}

/* Where most nodes with a value are. */
typedef struct {
    guint32 code, cluster;
    double count;
} Home;

static int compare_homes(const void *a, const void *b)
{
    const Home *first = a, *second = b;
    if (first->cluster != second->cluster)
        return hom_indices_compare(&first->cluster, &second->cluster);
    if (first->count != second->count)
        return first->count > second->count ? -1 : 1;
    return hom_indices_compare(&first->code, &second->code);
}

/* Puts the values in the order of their homes, so that clusters that follow the attribute make a diagonal. */
static void order_columns(HomMakeUpChart *self, const HomSparse *by_code)
{
    g_autoptr(HomSparse) by_value = hom_sparse_transpose(by_code);
    g_autofree Home *homes = g_new0(Home, by_value->n_rows);
    guint32 none = by_value->n_rows - 1, count = 0;

    for (guint32 code = 0; code <= none; code++) {
        Home home = {code};
        for (gsize entry = by_value->starts[code]; entry < by_value->starts[code + 1]; entry++)
            if (by_value->values[entry] > home.count)
                home =
                    (Home){code, code != none ? by_value->columns[entry] : HOM_NONE, by_value->values[entry]};
        if (home.count > 0)
            homes[count++] = home;
    }
    qsort(homes, count, sizeof *homes, compare_homes);

    self->codes = g_new0(guint32, count + 1);
    g_autoptr(HomSparse) ordered = hom_sparse_new(count, by_value->n_columns, hom_sparse_n_entries(by_value));
    for (guint32 column = 0; column < count; column++) {
        self->codes[column] = homes[column].code != none ? homes[column].code : HOM_NONE;
        hom_sparse_append_row(ordered, by_value, homes[column].code);
    }
    self->counts = hom_sparse_transpose(ordered);
}

HomScene *hom_make_up_chart_new(const HomCut *cut, const HomAttribute *attribute, const HomTerms *terms)
{
    HomMakeUpChart *self = g_object_new(HOM_TYPE_MAKE_UP_CHART, NULL);
    g_autoptr(HomSparse) by_code = hom_overlap_count_values(cut->cluster_of_leaf, cut->count, attribute);

    self->cut = hom_cut_ref(cut);
    self->attribute = hom_attribute_ref(attribute);
    order_columns(self, by_code);

    self->value_names = g_new0(char *, self->counts->n_columns + 1);
    for (guint32 column = 0; column < self->counts->n_columns; column++) {
        guint32 code = self->codes[column];
        self->value_names[column] = g_strdup(
            code != HOM_NONE ? hom_terms_name(terms, attribute->values->strings[code]) : _("(no value)"));
    }
    self->cluster_names = g_new0(char *, cut->count + 1);
    for (guint32 cluster = 0; cluster < cut->count; cluster++) {
        const char *name = cut->clusters[cluster].caption;
        self->cluster_names[cluster] = name != NULL ? hom_cut_cluster_title(cut, cluster)
                                                    : g_strdup_printf(_("Cluster %u"), cluster + 1);
    }
    return HOM_SCENE(self);
}

HomViewport hom_make_up_chart_fit(HomMakeUpChart *self, HomCanvas *canvas, HomViewport viewport)
{
    viewport = HOM_VIEWPORT_WHOLE(viewport.width, viewport.height);
    Layout layout = lay_out(self, canvas, &viewport);
    double digits = floor(log10(hom_cut_size(self->cut, 0))) + 1;

    viewport.x.end = fmin(layout.width / (fmax(COLUMN_WIDTH, 0.7 * digits) * layout.unit), 1);
    viewport.y.end = fmin(layout.height / (ROW_HEIGHT * layout.unit), 1);
    return viewport;
}

GArray *hom_make_up_chart_list_rows(HomMakeUpChart *self, HomHit hit)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint32));

    for (guint32 row = 0; row < self->cut->tree->n_leaves; row++) {
        if (hit.item != HOM_NONE && self->cut->cluster_of_leaf[row] != hit.item)
            continue;
        if (hit.detail == HOM_NONE || self->attribute->codes[row] == self->codes[hit.detail] ||
            (self->codes[hit.detail] != HOM_NONE &&
             hom_attribute_has_value(self->attribute, row, self->codes[hit.detail])))
            g_array_append_val(rows, row);
    }
    return rows;
}

char *hom_make_up_chart_summarise(HomMakeUpChart *self)
{
    const HomSparse *counts = self->counts;
    gsize n_valued = self->attribute->n_items - hom_attribute_count_missing(self->attribute);
    double typical = 0;

    for (guint32 cluster = 0; cluster < counts->n_rows; cluster++) {
        double most = 0;
        for (gsize entry = counts->starts[cluster]; entry < counts->starts[cluster + 1]; entry++)
            if (self->codes[counts->columns[entry]] != HOM_NONE)
                most = fmax(most, counts->values[entry]);
        typical += most;
    }
    return g_strdup_printf(_("%'.0f of %'zu nodes have the commonest “%s” of their cluster."), typical,
                           n_valued, self->attribute->name);
}
