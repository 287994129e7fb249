/* The axis is the logarithm of the number of clusters: against the height, the cuts that matter would be
 * crowded at one end. */
#include "charts/cut-chart.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/text.h"

/* The chart goes on beyond the √n clusters among which the best are sought. */
#define REACH_IN_ROOTS 3
#define LEAST_REACH 30
#define REACH_PAST_MARK 1.25

#define FLOOR_DEPTH 0.03

#define MARGIN 7
#define DOT_RADIUS 2.5
#define PULL_OF_BEST 5 /* a pointer so near to a marked cut means that one */

struct _HomCutChart {
    HomScene parent_instance;
    HomCutCurve *curve;
    guint32 n_shown;
    double lowest, highest; /* of the silhouettes shown */
    guint32 marked;         /* a place in the scores, or HOM_NONE */
};

G_DEFINE_FINAL_TYPE(HomCutChart, hom_cut_chart, HOM_TYPE_SCENE)

static HomTextStyle small_text(HomCanvas *canvas, HomAlign align)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    return (HomTextStyle){.size = theme->small_font_size, .colour = theme->muted, .align = align};
}

/* To its left stand the chart's name and the present score, and under it the numbers of clusters. */
static HomRect find_plot(HomCanvas *canvas, const HomViewport *viewport)
{
    HomTextStyle style = small_text(canvas, HOM_ALIGN_START);
    double left = hom_canvas_text_width(canvas, _("silhouette"), &style) + 2.5 * MARGIN, top = 2 * DOT_RADIUS;
    return (HomRect){left, top, MAX(viewport->width - left - MARGIN, 1),
                     MAX(viewport->height - top - hom_canvas_line_height(canvas, &style), 1)};
}

static double x_of_count(const HomCutChart *self, HomRect plot, guint32 count)
{
    double last = MAX(self->curve->scores[self->n_shown - 1].count, 3);
    return plot.x + plot.width * log(count / 2.0) / log(last / 2);
}

static double x_of(const HomCutChart *self, HomRect plot, guint32 index)
{
    return x_of_count(self, plot, self->curve->scores[index].count);
}

static double y_of(const HomCutChart *self, HomRect plot, guint32 index)
{
    double part = (self->curve->scores[index].silhouette - self->lowest) / (self->highest - self->lowest);
    return plot.y + plot.height * (1 - part);
}

static void draw_counts(const HomCutChart *self, HomCanvas *canvas, HomRect plot)
{
    static const guint32 counts[] = {2, 5, 10, 20, 50, 100, 200, 500, 1000};
    HomTextStyle style = small_text(canvas, HOM_ALIGN_CENTRE);
    double free_from = 0;

    style.anchor = HOM_ANCHOR_TOP;
    for (gsize i = 0; i < G_N_ELEMENTS(counts); i++) {
        g_autofree char *text = i == 0 ? g_strdup(_("2 clusters")) : g_strdup_printf("%u", counts[i]);
        double x = x_of_count(self, plot, counts[i]), y = plot.y + plot.height;
        style.align = i == 0 ? HOM_ALIGN_START : HOM_ALIGN_CENTRE;
        x -= i == 0 ? DOT_RADIUS : 0;

        HomRect box = hom_canvas_text_box(canvas, text, x, y, &style);
        if (box.x < free_from || box.x + box.width > plot.x + plot.width + MARGIN)
            continue;
        hom_canvas_draw_text(canvas, text, x, y, &style);
        free_from = box.x + box.width + MARGIN;
    }
}

static void trace(const HomCutChart *self, cairo_t *cr, HomRect plot)
{
    cairo_new_path(cr);
    for (guint32 index = 0; index < self->n_shown; index++)
        cairo_line_to(cr, x_of(self, plot, index), y_of(self, plot, index));
}

static void draw_curve(const HomCutChart *self, HomCanvas *canvas, HomRect plot)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    cairo_t *cr = hom_canvas_cairo(canvas);

    hom_canvas_set_colour(canvas, hom_colour_mix(theme->background, theme->accent, 0.18));
    trace(self, cr, plot);
    cairo_line_to(cr, x_of(self, plot, self->n_shown - 1), plot.y + plot.height);
    cairo_line_to(cr, x_of(self, plot, 0), plot.y + plot.height);
    cairo_fill(cr);

    hom_canvas_set_colour(canvas, theme->accent);
    cairo_set_line_width(cr, theme->line_width);
    trace(self, cr, plot);
    cairo_stroke(cr);
    for (guint32 rank = 0; rank < self->curve->n_best; rank++) {
        guint32 index = self->curve->best[rank];
        cairo_arc(cr, x_of(self, plot, index), y_of(self, plot, index), DOT_RADIUS + (rank == 0), 0,
                  2 * G_PI);
        cairo_fill(cr);
    }
}

static void draw_upright(const HomCutChart *self, HomCanvas *canvas, HomRect plot, guint32 index,
                         HomColour colour)
{
    double x = x_of(self, plot, index);
    hom_canvas_draw_line(canvas, x, 0, x, plot.y + plot.height, colour, hom_canvas_theme(canvas)->line_width);
}

static void hom_cut_chart_draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    const HomCutChart *self = HOM_CUT_CHART(scene);
    const HomCutCurve *curve = self->curve;
    HomRect plot = find_plot(canvas, viewport);
    HomTextStyle style = small_text(canvas, HOM_ALIGN_START);

    hom_canvas_draw_text(canvas, _("silhouette"), MARGIN, 0.28 * viewport->height, &style);
    g_autofree char *score =
        self->marked == HOM_NONE
            ? g_strdup("–")
            : g_strdup_printf("%s%.2f", curve->n_sampled < curve->tree->n_leaves ? "≈ " : "",
                              curve->scores[self->marked].silhouette);
    hom_canvas_draw_text(canvas, score, MARGIN, 0.68 * viewport->height, NULL);
    if (self->n_shown == 0)
        return;

    draw_counts(self, canvas, plot);
    draw_curve(self, canvas, plot);
    if (self->marked < self->n_shown)
        draw_upright(self, canvas, plot, self->marked, hom_canvas_theme(canvas)->emphasis);
}

static HomHit hom_cut_chart_hit(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double x,
                                double y)
{
    const HomCutChart *self = HOM_CUT_CHART(scene);
    HomRect plot = find_plot(canvas, viewport);
    HomHit hit = {0};
    double least = PULL_OF_BEST;

    if (x < plot.x - MARGIN)
        return hit;
    for (guint32 rank = 0; rank < self->curve->n_best; rank++) {
        guint32 index = self->curve->best[rank];
        if (fabs(x_of(self, plot, index) - x) < least) {
            least = fabs(x_of(self, plot, index) - x);
            hit = (HomHit){HOM_CUT_CHART_HIT, index};
        }
    }
    if (hit.kind != 0)
        return hit;

    for (guint32 index = 0; index < self->n_shown; index++)
        if (index == 0 || fabs(x_of(self, plot, index) - x) < fabs(x_of(self, plot, hit.item) - x))
            hit = (HomHit){HOM_CUT_CHART_HIT, index};
    return hit;
}

static void hom_cut_chart_draw_hover(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport,
                                     HomHit hit, double x, double y)
{
    if (hit.kind == HOM_CUT_CHART_HIT)
        draw_upright(HOM_CUT_CHART(scene), canvas, find_plot(canvas, viewport), hit.item,
                     hom_canvas_theme(canvas)->foreground);
}

static char *hom_cut_chart_describe(HomScene *scene, HomHit hit)
{
    const HomCutCurve *curve = HOM_CUT_CHART(scene)->curve;
    GString *text = g_string_new(NULL);

    if (hit.kind == HOM_CUT_CHART_HIT)
        g_string_printf(text, _("%u clusters: silhouette %.3f. Click to cut here."),
                        curve->scores[hit.item].count, curve->scores[hit.item].silhouette);
    else
        g_string_assign(text,
                        _("How well the clusters at the cut line are separated, from −1 to 1. Dots mark the "
                          "best cuts."));
    if (curve->n_sampled < curve->tree->n_leaves)
        g_string_append_printf(g_string_append_c(text, '\n'), _("Estimated from a sample of %'u nodes."),
                               curve->n_sampled);
    return g_string_free(text, FALSE);
}

static void hom_cut_chart_measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    double size = hom_canvas_theme(canvas)->font_size;
    *width = *width > 0 ? *width : 25 * size;
    *height = 3 * size;
}

static void hom_cut_chart_finalize(GObject *object)
{
    hom_cut_curve_unref(HOM_CUT_CHART(object)->curve);
    G_OBJECT_CLASS(hom_cut_chart_parent_class)->finalize(object);
}

static void hom_cut_chart_class_init(HomCutChartClass *class)
{
    HomSceneClass *scene_class = HOM_SCENE_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = hom_cut_chart_finalize;
    scene_class->measure = hom_cut_chart_measure;
    scene_class->draw = hom_cut_chart_draw;
    scene_class->hit = hom_cut_chart_hit;
    scene_class->draw_hover = hom_cut_chart_draw_hover;
    scene_class->describe = hom_cut_chart_describe;
}

static void hom_cut_chart_init(HomCutChart *self)
{
    self->marked = HOM_NONE;
}

/* The curve goes on a little beyond the marked cut, wherever that is. */
static void choose_range(HomCutChart *self)
{
    const HomCutCurve *curve = self->curve;
    double reach = MAX(LEAST_REACH, REACH_IN_ROOTS * sqrt(curve->tree->n_leaves));
    if (self->marked != HOM_NONE && curve->scores[self->marked].count > reach)
        reach = REACH_PAST_MARK * curve->scores[self->marked].count;

    self->lowest = 1;
    self->highest = -1;
    for (self->n_shown = 0; self->n_shown < curve->n_scores && curve->scores[self->n_shown].count <= reach;
         self->n_shown++) {
        self->lowest = fmin(self->lowest, curve->scores[self->n_shown].silhouette);
        self->highest = fmax(self->highest, curve->scores[self->n_shown].silhouette);
    }
    /* So low a strip shows differences only if it starts near the lowest score. */
    self->lowest -= FLOOR_DEPTH;
}

HomScene *hom_cut_chart_new(const HomCutCurve *curve)
{
    HomCutChart *self = g_object_new(HOM_TYPE_CUT_CHART, NULL);
    self->curve = hom_cut_curve_ref(curve);
    choose_range(self);
    return HOM_SCENE(self);
}

void hom_cut_chart_set_height(HomCutChart *self, double height)
{
    self->marked = HOM_NONE;
    for (guint32 index = 0; index < self->curve->n_scores; index++)
        if (self->curve->scores[index].low <= height && height < self->curve->scores[index].high)
            self->marked = index;
    choose_range(self);
}
