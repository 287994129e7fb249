#include "charts/silhouette-scene.h"

#include <glib/gi18n.h>
#include <math.h>

#include "canvas/axis.h"
#include "canvas/text.h"
#include "charts/numbers.h"

/* Lengths in font sizes. */
#define MARGIN 0.8
#define GAP 0.7
#define GROUP_LINE 1.7
#define MOST_SCREEN_LINE 5.0
#define NATURAL_WIDTH 46.0
#define MOST_NATURAL_HEIGHT 66.0
#define DOT_RADIUS 0.2

/* So few groups get as many lines as their names need. */
#define FEW_GROUPS 12
#define MOST_NAME_LINES 3

/* The part of the width that a column of names may take. */
#define NAME_SHARE 0.3

struct _HomSilhouetteScene {
    HomScene parent_instance;
    HomGroupScores *scores;
    GStrv names;
    const char **group_names;
    guint32 *groups; /* by place */
    guint8 *selected;
    char *title;
    gboolean by_node;
    guint32 n_lines;
    double least, most;
};

G_DEFINE_FINAL_TYPE(HomSilhouetteScene, hom_silhouette_scene, HOM_TYPE_SCENE)

typedef struct {
    HomRect box, plot;
    HomAxis axis;
    double group_width, name_width, number_width; /* of the columns of text; 0 for one that is left out */
    double pitch, origin;                         /* of the lines: line i starts at origin + i × pitch */
    guint32 first, end;                           /* those in view */
} Layout;

static double score_at(const HomSilhouetteScene *self, guint32 place)
{
    return g_array_index(self->scores->scores, double, place);
}

static gboolean is_selected(const HomSilhouetteScene *self, guint32 place)
{
    return self->selected != NULL && self->selected[place];
}

/* Colours of categories would be mistaken for those of clusters or strips. */
static HomColour colour_of(double score)
{
    return score >= 0 ? HOM_RGB(0x3f8fc5) : HOM_RGB(0xe08a3c);
}

static double column_width(HomCanvas *canvas, const char *const *texts, gsize count, double room)
{
    double widest = hom_canvas_widest_text(canvas, texts, count, NULL);
    return MIN(widest, NAME_SHARE * room) + GAP * hom_canvas_theme(canvas)->font_size;
}

static Layout lay_out(const HomSilhouetteScene *self, HomCanvas *canvas, const HomViewport *viewport)
{
    double em = hom_canvas_theme(canvas)->font_size, line = hom_canvas_line_height(canvas, NULL);
    double room = 0.04 * (self->most - self->least);
    Layout layout = {
        .box = hom_rect_inset((HomRect){0, 0, viewport->width, viewport->height}, MARGIN * em),
        .axis = {{HOM_SCALE_LINEAR, self->least - room, self->most + room},
                 HOM_SIDE_BOTTOM,
                 _("Silhouette"),
                 .grid = TRUE},
    };
    HomRect box = layout.box;
    double above = 2 * line + 0.6 * em, in_view = (viewport->y.end - viewport->y.begin) * self->n_lines;
    double height = MAX(box.height - above - hom_axis_thickness(&layout.axis, canvas), 1);

    if (!hom_canvas_is_paper(canvas))
        height = MIN(height, self->n_lines * MOST_SCREEN_LINE * em);
    layout.pitch = height / in_view;
    layout.origin = box.y + above - viewport->y.begin * self->n_lines * layout.pitch;
    layout.first = (guint32) (viewport->y.begin * self->n_lines + 1e-6);
    layout.end = MIN((guint32) ceil(viewport->y.end * self->n_lines - 1e-6), self->n_lines);

    layout.group_width = column_width(canvas, self->group_names, self->scores->groups->len, box.width);
    if (self->by_node && layout.pitch >= line - 1e-6)
        layout.name_width = column_width(canvas, (const char *const *) self->names, self->n_lines, box.width);
    layout.number_width = self->by_node ? 0 : MIN(3.7 * em, box.width / 6);
    double left = layout.group_width + layout.name_width;
    layout.plot =
        (HomRect){box.x + left, box.y + above, MAX(box.width - left - 2 * layout.number_width, 1), height};
    return layout;
}

static double x_of(const Layout *layout, double score)
{
    return layout->plot.x + layout->plot.width * hom_scale_fraction(&layout->axis.scale, score);
}

/* The part of the plot that some lines take; its height is not positive if they are out of view. */
static HomRect place_lines(const Layout *layout, guint32 first, guint32 count)
{
    double top = MAX(layout->origin + first * layout->pitch, layout->plot.y);
    double bottom =
        MIN(layout->origin + (first + count) * layout->pitch, layout->plot.y + layout->plot.height);
    return (HomRect){layout->box.x, top, layout->box.width, bottom - top};
}

static HomRect place_group(const HomSilhouetteScene *self, const Layout *layout, guint32 index)
{
    const HomGroupScore *group = hom_group_scores_group(self->scores, index);
    return self->by_node ? place_lines(layout, group->first, group->size) : place_lines(layout, index, 1);
}

static void draw_bar(HomCanvas *canvas, const Layout *layout, double score, double y, double height,
                     HomColour colour)
{
    double zero = x_of(layout, 0), end = x_of(layout, score);
    hom_canvas_fill_rect(canvas, (HomRect){MIN(zero, end), y, fabs(end - zero), height}, colour);
}

static double dot_y(const Layout *layout, guint32 group, guint32 place)
{
    /* The golden ratio spreads neighbouring dots evenly, and the same way each time. */
    double spread = fmod(place * 0.6180339887, 1) - 0.5;
    return layout->origin + (group + 0.5 + 0.42 * spread) * layout->pitch;
}

static void draw_dots(const HomSilhouetteScene *self, HomCanvas *canvas, const Layout *layout, guint32 index,
                      gboolean selected)
{
    const HomGroupScore *group = hom_group_scores_group(self->scores, index);
    const HomTheme *theme = hom_canvas_theme(canvas);
    cairo_t *cr = hom_canvas_cairo(canvas);
    double radius = MIN(DOT_RADIUS * theme->font_size, layout->pitch / 5) * (selected ? 1.4 : 1);
    double last_x = INFINITY;

    hom_canvas_set_colour(canvas, selected ? theme->accent
                                           : hom_colour_mix(theme->background, theme->foreground, 0.72));
    for (guint32 place = group->first; place < group->first + group->size; place++) {
        double x = x_of(layout, score_at(self, place));
        gboolean is_hidden = group->size > layout->plot.width / radius && last_x - x < radius / 2;
        if (is_selected(self, place) != selected || is_hidden)
            continue;
        cairo_new_sub_path(cr);
        cairo_arc(cr, x, dot_y(layout, index, place), radius, 0, 2 * G_PI);
        last_x = x;
    }
    cairo_fill(cr);
}

static void draw_groups(const HomSilhouetteScene *self, HomCanvas *canvas, const Layout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    gboolean is_roomy = layout->pitch >= 0.6 * theme->font_size;

    for (guint32 index = layout->first; index < layout->end; index++) {
        double margin = is_roomy ? 0.14 * layout->pitch : 0,
               mean = hom_group_scores_group(self->scores, index)->mean;
        HomColour colour = hom_colour_mix(theme->background, colour_of(mean), is_roomy ? 0.6 : 1);
        draw_bar(canvas, layout, mean, layout->origin + index * layout->pitch + margin,
                 layout->pitch - 2 * margin, colour);
        if (is_roomy) {
            draw_dots(self, canvas, layout, index, FALSE);
            draw_dots(self, canvas, layout, index, TRUE);
        }
    }
}

/* Bars too thin to tell apart make one outline, with a step for each pixel. */
static void draw_outline(const HomSilhouetteScene *self, HomCanvas *canvas, const Layout *layout,
                         guint32 first, guint32 end)
{
    cairo_t *cr = hom_canvas_cairo(canvas);
    guint32 step = (guint32) MAX(hom_canvas_pixel(canvas) / layout->pitch, 1);

    hom_canvas_set_colour(canvas, colour_of(score_at(self, first)));
    cairo_move_to(cr, x_of(layout, 0), layout->origin + first * layout->pitch);
    for (guint32 place = first; place < end; place += step) {
        guint32 next = MIN(place + step, end);
        double x = x_of(layout, score_at(self, (place + next) / 2));
        cairo_line_to(cr, x, layout->origin + place * layout->pitch);
        cairo_line_to(cr, x, layout->origin + next * layout->pitch);
    }
    cairo_line_to(cr, x_of(layout, 0), layout->origin + end * layout->pitch);
    cairo_fill(cr);
}

static void draw_nodes(const HomSilhouetteScene *self, HomCanvas *canvas, const Layout *layout)
{
    gboolean are_apart = layout->pitch >= 0.4 * hom_canvas_theme(canvas)->font_size;

    for (guint32 place = layout->first; place < layout->end;) {
        guint32 end = place + 1;
        while (!are_apart && end < layout->end && self->groups[end] == self->groups[place] &&
               (score_at(self, end) < 0) == (score_at(self, place) < 0))
            end++;
        if (are_apart)
            draw_bar(canvas, layout, score_at(self, place), layout->origin + (place + 0.08) * layout->pitch,
                     0.84 * layout->pitch, colour_of(score_at(self, place)));
        else
            draw_outline(self, canvas, layout, place, end);
        place = end;
    }
}

static void draw_selected_lines(const HomSilhouetteScene *self, HomCanvas *canvas, const Layout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomColour colour = hom_colour_mix(theme->background, theme->accent, 0.2);

    for (guint32 first = layout->first, end = first; first < layout->end; first = ++end) {
        while (end < layout->end && is_selected(self, end))
            end++;
        if (end == first)
            continue;
        HomRect band = place_lines(layout, first, end - first);
        band.height = MAX(band.height, hom_canvas_pixel(canvas));
        hom_canvas_fill_rect(canvas, band, colour);
    }
}

static void draw_numbers(HomCanvas *canvas, const Layout *layout, const char *mean, const char *size,
                         double y, HomColour colour)
{
    HomTextStyle style = {.colour = colour, .align = HOM_ALIGN_END, .max_width = 0.95 * layout->number_width};
    double right = layout->box.x + layout->box.width;

    hom_canvas_draw_text(canvas, mean, right - layout->number_width, y, &style);
    hom_canvas_draw_text(canvas, size, right, y, &style);
}

static HomTextStyle group_style(HomCanvas *canvas, const Layout *layout)
{
    return (HomTextStyle){.align = HOM_ALIGN_END,
                          .max_width =
                              layout->group_width - 0.99 * GAP * hom_canvas_theme(canvas)->font_size};
}

static void draw_names(const HomSilhouetteScene *self, HomCanvas *canvas, const Layout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    double gap = GAP * theme->font_size, line = hom_canvas_line_height(canvas, NULL) - 1e-6;
    double free_from = layout->plot.y, bottom = layout->plot.y + layout->plot.height;
    HomTextStyle style = group_style(canvas, layout);
    guint32 n_omitted = 0;

    for (guint32 index = 0; index < self->scores->groups->len; index++) {
        const HomGroupScore *group = hom_group_scores_group(self->scores, index);
        HomRect band = place_group(self, layout, index);
        double y = band.y + band.height / 2;
        if (band.height <= 1e-6)
            continue;
        /* The best group comes first, and keeps its name where only every other one has room. */
        if (index == 0 && band.height >= line / 2)
            y = fmax(y, free_from + line / 2 + 1e-9);
        if (y - line / 2 < free_from || y + line / 2 > bottom || (self->by_node && band.height < line / 4)) {
            n_omitted++;
            continue;
        }
        free_from = y + line / 2;
        guint n_lines = (guint) CLAMP(band.height / line, 1, MOST_NAME_LINES);
        double height = hom_canvas_paragraph_height(canvas, group->name, &style, n_lines);
        hom_canvas_draw_paragraph(canvas, group->name, layout->box.x + layout->group_width - gap,
                                  y - height / 2, &style, n_lines);
        if (!self->by_node) {
            char mean[HOM_STATISTIC_SIZE], size[HOM_STATISTIC_SIZE];
            draw_numbers(canvas, layout, hom_format_decimals(mean, group->mean, 2),
                         hom_format_decimals(size, group->size, 0), y, theme->foreground);
        }
    }

    style = (HomTextStyle){
        .colour = theme->muted, .align = HOM_ALIGN_END, .max_width = layout->name_width - 0.99 * gap};
    for (guint32 place = layout->first; layout->name_width > 0 && place < layout->end; place++) {
        HomRect band = place_lines(layout, place, 1);
        if (band.height >= line)
            hom_canvas_draw_text(canvas, self->names[place], layout->plot.x - gap, band.y + band.height / 2,
                                 &style);
    }
    hom_canvas_report_omitted_names(canvas, n_omitted);
}

static void draw_dividers(const HomSilhouetteScene *self, HomCanvas *canvas, const Layout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);

    for (guint32 index = 1; index < self->scores->groups->len; index++) {
        HomRect band = place_group(self, layout, index);
        if (band.height >= theme->font_size / 2 && band.y > layout->plot.y)
            hom_canvas_draw_line(canvas, band.x, band.y, band.x + band.width, band.y, theme->faint,
                                 theme->thin_line_width);
    }
}

static void draw_mean(const HomSilhouetteScene *self, HomCanvas *canvas, const Layout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomRect plot = layout->plot;
    double zero = x_of(layout, 0), x = x_of(layout, self->scores->mean);
    const double dashes[] = {4 * theme->line_width, 2.5 * theme->line_width};
    char number[HOM_STATISTIC_SIZE];

    hom_canvas_draw_line(canvas, zero, plot.y, zero, plot.y + plot.height, theme->foreground,
                         theme->line_width);
    cairo_set_dash(hom_canvas_cairo(canvas), dashes, G_N_ELEMENTS(dashes), 0);
    hom_canvas_draw_line(canvas, x, plot.y, x, plot.y + plot.height, theme->emphasis, theme->line_width);
    cairo_set_dash(hom_canvas_cairo(canvas), NULL, 0, 0);

    g_autofree char *text =
        g_strdup_printf(_("all nodes: %s"), hom_format_decimals(number, self->scores->mean, 3));
    HomTextStyle style = {.colour = theme->emphasis, .max_width = plot.width};
    double width = hom_canvas_text_width(canvas, text, &style);
    double y = plot.y - 0.6 * hom_canvas_line_height(canvas, NULL);
    hom_canvas_draw_text(canvas, text, CLAMP(x - width / 2, plot.x, plot.x + plot.width - width), y, &style);
    if (!self->by_node)
        draw_numbers(canvas, layout, _("mean"), _("nodes"), y, theme->muted);
}

static void draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    Layout layout = lay_out(self, canvas, viewport);
    HomTextStyle bold = {.bold = TRUE, .anchor = HOM_ANCHOR_TOP, .max_width = MAX(layout.box.width, 1)};

    hom_canvas_draw_text(canvas, self->title, layout.box.x, layout.box.y, &bold);
    if (self->by_node) {
        draw_selected_lines(self, canvas, &layout);
        draw_dividers(self, canvas, &layout);
    }
    hom_axis_draw(&layout.axis, canvas, layout.plot);

    hom_canvas_begin_group(canvas, "silhouettes");
    hom_canvas_push_clip(canvas, layout.plot);
    (self->by_node ? draw_nodes : draw_groups)(self, canvas, &layout);
    hom_canvas_pop_clip(canvas);
    draw_mean(self, canvas, &layout);
    hom_canvas_end_group(canvas);

    hom_canvas_begin_group(canvas, "labels");
    draw_names(self, canvas, &layout);
    hom_canvas_end_group(canvas);
}

static void measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    double em = hom_canvas_theme(canvas)->font_size;
    double line = self->by_node ? 1.05 * HOM_LINE_SPACING * em : GROUP_LINE * em;

    if (*width <= 0)
        *width = NATURAL_WIDTH * em;
    HomViewport trial = HOM_VIEWPORT_WHOLE(*width, MOST_NATURAL_HEIGHT * em);
    Layout layout = lay_out(self, canvas, &trial);
    HomTextStyle style = group_style(canvas, &layout);
    for (guint32 i = 0; !self->by_node && self->n_lines <= FEW_GROUPS && i < self->n_lines; i++)
        line = fmax(line, hom_canvas_paragraph_height(canvas, self->group_names[i], &style, MOST_NAME_LINES) +
                              GAP * em);
    *height = MIN(trial.height - layout.plot.height + self->n_lines * line, trial.height);
}

static HomRect content(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double *max_zoom_x,
                       double *max_zoom_y)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    HomRect plot = lay_out(self, canvas, viewport).plot;

    *max_zoom_x = 1;
    *max_zoom_y = MAX(self->n_lines * GROUP_LINE * hom_canvas_theme(canvas)->font_size / plot.height, 1);
    return plot;
}

static HomHit hit(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double x, double y)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    Layout layout = lay_out(self, canvas, viewport);

    if (!hom_rect_contains(place_lines(&layout, 0, self->n_lines), x, y))
        return (HomHit){0};
    guint32 line = MIN((guint32) ((y - layout.origin) / layout.pitch), self->n_lines - 1);
    if (self->by_node)
        return x < layout.box.x + layout.group_width
                   ? (HomHit){HOM_SILHOUETTE_HIT_GROUP, self->groups[line]}
                   : (HomHit){HOM_SILHOUETTE_HIT_NODE, self->groups[line], line};

    const HomGroupScore *group = hom_group_scores_group(self->scores, line);
    HomHit nearest = {HOM_SILHOUETTE_HIT_GROUP, line};
    double reach = 2 * DOT_RADIUS * hom_canvas_theme(canvas)->font_size;
    for (guint32 place = group->first; place < group->first + group->size; place++) {
        double distance = hypot(x_of(&layout, score_at(self, place)) - x, dot_y(&layout, line, place) - y);
        if (distance < reach) {
            reach = distance;
            nearest = (HomHit){HOM_SILHOUETTE_HIT_NODE, line, place};
        }
    }
    return nearest;
}

static void draw_hover(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, HomHit under,
                       double x, double y)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    const HomTheme *theme = hom_canvas_theme(canvas);
    Layout layout = lay_out(self, canvas, viewport);

    if (under.kind == HOM_SILHOUETTE_HIT_NODE && !self->by_node) {
        hom_canvas_set_colour(canvas, theme->accent);
        cairo_arc(hom_canvas_cairo(canvas), x_of(&layout, score_at(self, under.detail)),
                  dot_y(&layout, under.item, under.detail), 2 * DOT_RADIUS * theme->font_size, 0, 2 * G_PI);
        cairo_fill(hom_canvas_cairo(canvas));
    } else if (under.kind != HOM_SILHOUETTE_HIT_NOTHING) {
        HomRect band = under.kind == HOM_SILHOUETTE_HIT_NODE ? place_lines(&layout, under.detail, 1)
                                                             : place_group(self, &layout, under.item);
        hom_canvas_fill_rect(canvas, band, hom_colour_with_alpha(theme->accent, 0.12));
    }
}

static char *describe(HomScene *scene, HomHit under)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    char number[HOM_STATISTIC_SIZE];

    if (under.kind == HOM_SILHOUETTE_HIT_NOTHING)
        return NULL;
    const HomGroupScore *group = hom_group_scores_group(self->scores, under.item);
    if (under.kind == HOM_SILHOUETTE_HIT_GROUP)
        return g_strdup_printf(ngettext("%s\n%u node. A group of one always scores %s.",
                                        "%s\n%u nodes, with a mean silhouette of %s.", group->size),
                               group->name, group->size, hom_format_decimals(number, group->mean, 3));

    double score = score_at(self, under.detail);
    return g_strdup_printf(score > 0   ? _("%s (%s)\n%s: nearer to its own group than to any other.")
                           : score < 0 ? _("%s (%s)\n%s: nearer to another group than to its own.")
                                       : _("%s (%s)\n%s: alone in its group, or as near to another."),
                           self->names[under.detail], group->name, hom_format_decimals(number, score, 3));
}

static guint32 count_rows(HomScene *scene, gboolean *across)
{
    *across = FALSE;
    return HOM_SILHOUETTE_SCENE(scene)->n_lines;
}

static void finalize(GObject *object)
{
    HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(object);

    hom_group_scores_unref(self->scores);
    g_strfreev(self->names);
    g_free(self->group_names);
    g_free(self->groups);
    g_free(self->selected);
    g_free(self->title);
    G_OBJECT_CLASS(hom_silhouette_scene_parent_class)->finalize(object);
}

static void hom_silhouette_scene_class_init(HomSilhouetteSceneClass *class)
{
    HomSceneClass *scene_class = HOM_SCENE_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    scene_class->measure = measure;
    scene_class->draw = draw;
    scene_class->content = content;
    scene_class->count_rows = count_rows;
    scene_class->hit = hit;
    scene_class->draw_hover = draw_hover;
    scene_class->describe = describe;
}

static void hom_silhouette_scene_init(HomSilhouetteScene *self)
{
    self->least = -0.05;
    self->most = 0.05;
}

HomSilhouetteScene *hom_silhouette_scene_new(const HomGroupScores *scores, GStrv names, const char *title,
                                             gboolean by_node)
{
    HomSilhouetteScene *self = g_object_new(HOM_TYPE_SILHOUETTE_SCENE, NULL);

    self->scores = hom_group_scores_ref(scores);
    self->names = names;
    self->title = g_strdup(title);
    self->by_node = by_node;
    self->n_lines = by_node ? scores->ids->len : scores->groups->len;
    self->group_names = g_new(const char *, scores->groups->len);
    self->groups = g_new(guint32, scores->ids->len);
    for (guint32 index = 0; index < scores->groups->len; index++) {
        const HomGroupScore *group = hom_group_scores_group(scores, index);
        self->group_names[index] = group->name;
        for (guint32 place = group->first; place < group->first + group->size; place++) {
            self->groups[place] = index;
            self->least = MIN(self->least, score_at(self, place));
            self->most = MAX(self->most, score_at(self, place));
        }
    }
    return self;
}

void hom_silhouette_scene_set_selection(HomSilhouetteScene *self, guint8 *selected)
{
    g_free(self->selected);
    self->selected = selected;
}

gboolean hom_silhouette_scene_selection_span(HomSilhouetteScene *self, HomSpan *span)
{
    *span = (HomSpan){1, 0};
    for (guint32 place = 0; place < self->scores->ids->len; place++) {
        if (!is_selected(self, place))
            continue;
        double line = self->by_node ? place : self->groups[place];
        *span = (HomSpan){MIN(span->begin, line / self->n_lines), (line + 1) / self->n_lines};
    }
    return span->begin < span->end;
}
