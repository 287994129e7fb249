#include "charts/null-scene.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/axis.h"
#include "canvas/text.h"
#include "charts/numbers.h"

/* Lengths in font sizes. */
#define MARGIN 0.8
#define LEADING 0.2
#define NATURAL_WIDTH 34.0
#define NATURAL_HEIGHT 22.0
#define LEAST_NATURAL_WIDTH 22.0
#define MOST_SCREEN_WIDTH 64.0

#define IDEAL_ASPECT 1.4
#define MOST_SCREEN_TALLNESS 1.05

/* Bars are as narrow as the runs can fill, but never so narrow that more than this many span the axis. */
#define MOST_BARS 120

/* The parts of the axes that are left free beside and above the data. */
#define SIDE_ROOM 0.07
#define HEAD_ROOM 0.18

typedef struct {
    char *title, *subtitle, *note;
    double observed;
    gboolean dimmed;
    HomNullSummary summary;

    double from, to; /* of the axis */
    double first_edge, bar_width;
    guint32 *counts;
    guint n_bars;
    guint32 tallest;
} Panel;

struct _HomNullScene {
    HomScene parent_instance;
    Panel *panels;
    guint count;
    guint32 chosen;
};

G_DEFINE_FINAL_TYPE(HomNullScene, hom_null_scene, HOM_TYPE_SCENE)

static HomSpan range_of_scores(const HomNullPanel *given)
{
    HomSpan range = {INFINITY, -INFINITY};
    for (guint32 i = 0; i < given->n_scores; i++)
        range = (HomSpan){MIN(range.begin, given->scores[i]), MAX(range.end, given->scores[i])};
    return range;
}

/* Tests of the same observed score share their axis, so that their null models can be compared. */
static HomSpan range_of_axis(const HomNullPanel *panels, guint count, double observed)
{
    HomSpan range = {observed, observed};

    for (const HomNullPanel *other = panels; other < panels + count; other++) {
        HomSpan scores = other->observed == observed ? range_of_scores(other) : range;
        range = (HomSpan){MIN(range.begin, scores.begin), MAX(range.end, scores.end)};
    }
    return range.end - range.begin > 1e-6 ? range : (HomSpan){observed - 0.05, observed + 0.05};
}

static void fill_bars(Panel *panel, const HomNullPanel *given, HomSpan axis)
{
    HomSpan scores = range_of_scores(given);
    double length = axis.end - axis.begin, filled = (scores.end - scores.begin) / (3 * cbrt(given->n_scores));

    panel->bar_width = hom_scale_round_step(MAX(filled, length / MOST_BARS));
    panel->first_edge = floor(scores.begin / panel->bar_width) * panel->bar_width;
    panel->n_bars = (guint) MAX((scores.end - panel->first_edge) / panel->bar_width, 0) + 1;
    panel->from = MIN(axis.begin - SIDE_ROOM * length, panel->first_edge);
    panel->to = MAX(axis.end + SIDE_ROOM * length, panel->first_edge + panel->n_bars * panel->bar_width);

    panel->counts = g_new0(guint32, panel->n_bars);
    for (guint32 i = 0; i < given->n_scores; i++) {
        guint32 height =
            ++panel->counts[(guint) MAX((given->scores[i] - panel->first_edge) / panel->bar_width, 0)];
        panel->tallest = MAX(panel->tallest, height);
    }
}

static guint count_lines(const HomNullScene *self, guint columns)
{
    return (self->count + columns - 1) / columns;
}

/* Of the grid in which panels of a pleasant shape come out largest. */
static guint choose_columns(const HomNullScene *self, const HomViewport *viewport)
{
    guint best = 1;
    double best_size = 0;

    for (guint columns = 1; columns <= self->count; columns++) {
        double size =
            MIN(viewport->width / columns, IDEAL_ASPECT * viewport->height / count_lines(self, columns));
        if (size > best_size) {
            best = columns;
            best_size = size;
        }
    }
    return best;
}

static HomRect place_panel(const HomNullScene *self, HomCanvas *canvas, const HomViewport *viewport,
                           guint index)
{
    guint columns = choose_columns(self, viewport), lines = count_lines(self, columns),
          line = index / columns;
    double width = viewport->width / columns, height = viewport->height / lines;

    if (!hom_canvas_is_paper(canvas)) {
        width = MIN(width, MOST_SCREEN_WIDTH * hom_canvas_theme(canvas)->font_size);
        height = MIN(height, MOST_SCREEN_TALLNESS * width);
    }
    return (HomRect){(viewport->width - columns * width) / 2 + (index % columns) * width,
                     (viewport->height - lines * height) / 2 + line * height, width, height};
}

typedef struct {
    HomRect text; /* the heading's */
    guint subtitle_lines;
    HomAxis scores, runs;
    HomRect plot;
} Layout;

static HomTextStyle subtitle_style(HomCanvas *canvas, double width)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    return (HomTextStyle){.size = theme->small_font_size, .colour = theme->muted, .max_width = MAX(width, 1)};
}

static Layout lay_out(const HomNullScene *self, HomCanvas *canvas, const HomViewport *viewport, guint index)
{
    const Panel *panel = &self->panels[index];
    double em = hom_canvas_theme(canvas)->font_size;
    HomRect box = hom_rect_inset(place_panel(self, canvas, viewport, index), MARGIN * em);
    gboolean is_low = box.height < 13 * em;
    Layout layout = {
        .text = box,
        .subtitle_lines = is_low ? 1 : 2,
        .scores = {{HOM_SCALE_LINEAR, panel->from, panel->to},
                   HOM_SIDE_BOTTOM,
                   is_low ? NULL : _("Silhouette score")},
        .runs = {{HOM_SCALE_LINEAR, panel->tallest * (1 + HEAD_ROOM), 0},
                 HOM_SIDE_LEFT,
                 _("Runs"),
                 .integers = TRUE},
    };

    /* All panels leave the same room, so that their axes are level. */
    HomTextStyle small = subtitle_style(canvas, box.width);
    double subtitle = 0;
    for (guint i = 0; i < self->count; i++) {
        double height =
            hom_canvas_paragraph_height(canvas, self->panels[i].subtitle, &small, layout.subtitle_lines);
        subtitle = MAX(subtitle, height);
    }
    layout.text.height = 2 * hom_canvas_line_height(canvas, NULL) + subtitle + 3 * LEADING * em;

    double left = panel->n_bars > 0 ? hom_axis_thickness(&layout.runs, canvas) : 0;
    double below = panel->n_bars > 0 ? hom_axis_thickness(&layout.scores, canvas) : 0;
    double above = layout.text.height + 0.5 * em;
    layout.plot = (HomRect){box.x + left, box.y + above, box.width - left, box.height - above - below};
    return layout;
}

static char *state_result(const Panel *panel, gboolean briefly)
{
    char score[HOM_STATISTIC_SIZE], p[HOM_STATISTIC_SIZE], effect[HOM_STATISTIC_SIZE];
    GString *text = g_string_new(NULL);

    g_string_printf(text, "s = %s", hom_format_decimals(score, panel->observed, 3));
    if (panel->summary.runs > 0)
        g_string_append_printf(text, ",  %s", hom_format_null_p(p, &panel->summary));
    if (!isnan(panel->summary.effect)) {
        hom_format_decimals(effect, fabs(panel->summary.effect), 1);
        g_string_append(text, ",  ");
        if (briefly)
            g_string_append_printf(text, panel->summary.effect >= 0 ? _("+%s SD") : _("−%s SD"), effect);
        else
            g_string_append_printf(
                text, panel->summary.effect >= 0 ? _("%s SD above chance") : _("%s SD below chance"), effect);
    }
    return g_string_free(text, FALSE);
}

static void draw_heading(const HomNullScene *self, HomCanvas *canvas, const Layout *layout, guint index)
{
    const Panel *panel = &self->panels[index];
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomRect box = layout->text;
    HomColour colour = panel->dimmed ? theme->muted : theme->foreground;
    HomTextStyle bold = {
        .bold = TRUE, .colour = colour, .anchor = HOM_ANCHOR_TOP, .max_width = MAX(box.width, 1)};
    HomTextStyle small = subtitle_style(canvas, box.width);

    g_autofree char *title = hom_canvas_is_paper(canvas) && self->count > 1
                                 ? g_strdup_printf("%c   %s", 'a' + index % 26, panel->title)
                                 : g_strdup(panel->title);
    hom_canvas_draw_text(canvas, title, box.x, box.y, &bold);
    hom_canvas_draw_paragraph(canvas, panel->subtitle, box.x,
                              box.y + hom_canvas_line_height(canvas, NULL) + LEADING * theme->font_size,
                              &small, layout->subtitle_lines);

    g_autofree char *in_full = state_result(panel, FALSE), *in_brief = state_result(panel, TRUE);
    HomTextStyle plain = {.colour = colour, .anchor = HOM_ANCHOR_BOTTOM, .max_width = bold.max_width};
    gboolean fits = hom_canvas_text_width(canvas, in_full, NULL) <= box.width;
    hom_canvas_draw_text(canvas, fits ? in_full : in_brief, box.x, box.y + box.height, &plain);
}

static double x_of(const Layout *layout, double score)
{
    return layout->plot.x + layout->plot.width * hom_scale_fraction(&layout->scores.scale, score);
}

static HomRect place_bar(const Panel *panel, HomCanvas *canvas, const Layout *layout, guint bar)
{
    double edge = panel->first_edge + bar * panel->bar_width, bottom = layout->plot.y + layout->plot.height;
    double left = hom_canvas_snap(canvas, x_of(layout, edge), 0);
    double width = hom_canvas_snap(canvas, x_of(layout, edge + panel->bar_width), 0) - left;
    double gap = hom_canvas_is_paper(canvas) ? width / 10 : width >= 4 ? hom_canvas_pixel(canvas) : 0;
    double height = layout->plot.height * panel->counts[bar] / layout->runs.scale.from;

    height = MAX(height, 1.5 * hom_canvas_theme(canvas)->line_width);
    return (HomRect){left, bottom - height, width - gap, height};
}

static void draw_observed(const Panel *panel, HomCanvas *canvas, const Layout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomColour colour = panel->dimmed ? theme->muted : theme->emphasis;
    HomRect plot = layout->plot;
    double x = x_of(layout, panel->observed), gap = 0.4 * theme->font_size;
    const double dashes[] = {4 * theme->line_width, 2.5 * theme->line_width};

    cairo_set_dash(hom_canvas_cairo(canvas), dashes, G_N_ELEMENTS(dashes), 0);
    hom_canvas_draw_line(canvas, x, plot.y + plot.height, x, plot.y, colour, 2 * theme->line_width);
    cairo_set_dash(hom_canvas_cairo(canvas), NULL, 0, 0);

    gboolean on_left = x > plot.x + plot.width / 2;
    HomTextStyle style = {.size = theme->small_font_size,
                          .colour = colour,
                          .align = on_left ? HOM_ALIGN_END : HOM_ALIGN_START,
                          .anchor = HOM_ANCHOR_TOP,
                          .max_width = MAX(plot.width / 2 - gap, 1)};
    hom_canvas_draw_text(canvas, _("observed"), on_left ? x - gap : x + gap, plot.y, &style);
}

static void draw_panel(const HomNullScene *self, HomCanvas *canvas, const HomViewport *viewport, guint index)
{
    const Panel *panel = &self->panels[index];
    const HomTheme *theme = hom_canvas_theme(canvas);
    Layout layout = lay_out(self, canvas, viewport, index);

    if (layout.plot.height < 0)
        return;
    draw_heading(self, canvas, &layout, index);
    if (layout.plot.height < 2 * theme->font_size || layout.plot.width < 4 * theme->font_size)
        return;
    if (panel->n_bars == 0) {
        HomTextStyle style = {.colour = theme->muted, .max_width = layout.plot.width};
        if (panel->note != NULL)
            hom_canvas_draw_paragraph(canvas, panel->note, layout.plot.x, layout.plot.y, &style,
                                      layout.plot.height / hom_canvas_line_height(canvas, &style));
        return;
    }

    HomColour colour = hom_colour_mix(theme->background, HOM_RGB(0x7d8fa3), panel->dimmed ? 0.45 : 1);
    hom_canvas_begin_group(canvas, "histogram");
    for (guint bar = 0; bar < panel->n_bars; bar++)
        if (panel->counts[bar] > 0)
            hom_canvas_fill_rect(canvas, place_bar(panel, canvas, &layout, bar), colour);
    draw_observed(panel, canvas, &layout);
    hom_canvas_end_group(canvas);
    hom_axis_draw(&layout.scores, canvas, layout.plot);
    hom_axis_draw(&layout.runs, canvas, layout.plot);
}

static void draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    const HomNullScene *self = HOM_NULL_SCENE(scene);
    const HomTheme *theme = hom_canvas_theme(canvas);

    for (guint i = 0; i < self->count; i++)
        draw_panel(self, canvas, viewport, i);
    if (self->chosen < self->count && self->count > 1)
        hom_canvas_stroke_rect(canvas, hom_rect_inset(place_panel(self, canvas, viewport, self->chosen), 3),
                               theme->accent, theme->line_width);
}

static void measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    const HomNullScene *self = HOM_NULL_SCENE(scene);
    double em = hom_canvas_theme(canvas)->font_size;

    if (*width <= 0)
        *width = MIN(self->count, 2) * NATURAL_WIDTH * em;
    guint most_columns = (guint) CLAMP(*width / (LEAST_NATURAL_WIDTH * em), 1, self->count);
    guint lines = count_lines(self, most_columns), columns = count_lines(self, lines);
    *height = lines * MAX(NATURAL_HEIGHT * em * sqrt(*width / columns / (NATURAL_WIDTH * em)), 16 * em);
}

static HomHit hit(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double x, double y)
{
    const HomNullScene *self = HOM_NULL_SCENE(scene);

    for (guint i = 0; i < self->count; i++) {
        const Panel *panel = &self->panels[i];
        if (!hom_rect_contains(place_panel(self, canvas, viewport, i), x, y))
            continue;
        Layout layout = lay_out(self, canvas, viewport, i);
        if (panel->n_bars > 0 && hom_rect_contains(layout.plot, x, y)) {
            double score = hom_scale_value(&layout.scores.scale, (x - layout.plot.x) / layout.plot.width);
            double bar = (score - panel->first_edge) / panel->bar_width;
            if (bar >= 0 && bar < panel->n_bars && panel->counts[(guint) bar] > 0)
                return (HomHit){HOM_NULL_HIT_BAR, i, (guint) bar};
        }
        return (HomHit){HOM_NULL_HIT_PANEL, i};
    }
    return (HomHit){0};
}

static void draw_hover(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, HomHit under,
                       double x, double y)
{
    const HomNullScene *self = HOM_NULL_SCENE(scene);
    if (under.kind != HOM_NULL_HIT_BAR)
        return;

    Layout layout = lay_out(self, canvas, viewport, under.item);
    hom_canvas_fill_rect(canvas, place_bar(&self->panels[under.item], canvas, &layout, under.detail),
                         hom_canvas_theme(canvas)->accent);
}

static char *describe(HomScene *scene, HomHit under)
{
    const HomNullScene *self = HOM_NULL_SCENE(scene);
    char first[HOM_STATISTIC_SIZE], second[HOM_STATISTIC_SIZE];

    if (under.kind == HOM_NULL_HIT_NOTHING || isnan(self->panels[under.item].summary.sd))
        return NULL;
    const Panel *panel = &self->panels[under.item];
    if (under.kind == HOM_NULL_HIT_PANEL)
        return g_strdup_printf(_("s is the silhouette score, from −1 to 1.\n"
                                 "By chance it is %s, with a standard deviation (SD) of %s.\n"
                                 "Runs that score at least the observed: %u of %u."),
                               hom_format_decimals(first, panel->summary.mean, 3),
                               hom_format_decimals(second, panel->summary.sd, 4), panel->summary.at_least,
                               panel->summary.runs);

    guint32 count = panel->counts[under.detail];
    double edge = panel->first_edge + under.detail * panel->bar_width;
    int decimals = (int) ceil(-log10(panel->bar_width) - 1e-9);
    return g_strdup_printf(ngettext("%u run scored from %s to %s", "%u runs scored from %s to %s", count),
                           count, hom_format_decimals(first, edge, decimals),
                           hom_format_decimals(second, edge + panel->bar_width, decimals));
}

static void finalize(GObject *object)
{
    HomNullScene *self = HOM_NULL_SCENE(object);

    for (Panel *panel = self->panels; panel < self->panels + self->count; panel++) {
        g_free(panel->title);
        g_free(panel->subtitle);
        g_free(panel->note);
        g_free(panel->counts);
    }
    g_free(self->panels);
    G_OBJECT_CLASS(hom_null_scene_parent_class)->finalize(object);
}

static void hom_null_scene_class_init(HomNullSceneClass *class)
{
    HomSceneClass *scene_class = HOM_SCENE_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    scene_class->draw = draw;
    scene_class->draw_hover = draw_hover;
    scene_class->measure = measure;
    scene_class->hit = hit;
    scene_class->describe = describe;
}

static void hom_null_scene_init(HomNullScene *self)
{
}

HomScene *hom_null_scene_new(const HomNullPanel *panels, guint count, guint32 chosen)
{
    HomNullScene *self = g_object_new(HOM_TYPE_NULL_SCENE, NULL);

    self->panels = g_new(Panel, count);
    self->count = count;
    self->chosen = chosen;
    for (guint i = 0; i < count; i++) {
        const HomNullPanel *given = &panels[i];
        self->panels[i] = (Panel){
            g_strdup(given->title), g_strdup(given->subtitle),
            g_strdup(given->note),  given->observed,
            given->dimmed,          hom_null_summarise(given->observed, given->scores, given->n_scores)};
        if (given->n_scores > 0)
            fill_bars(&self->panels[i], given, range_of_axis(panels, count, given->observed));
    }
    return HOM_SCENE(self);
}
