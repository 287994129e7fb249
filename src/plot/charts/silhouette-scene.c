#include <glib/gi18n.h>
#include <math.h>

#include "charts/numbers.h"
#include "charts/silhouette-private.h"

/* Lengths in font sizes. */
#define GROUP_LINE 1.7
#define NATURAL_WIDTH 46.0
#define MOST_NATURAL_HEIGHT 66.0

/* So few groups get as many lines as their names need. */
#define FEW_GROUPS 12

G_DEFINE_FINAL_TYPE(HomSilhouetteScene, hom_silhouette_scene, HOM_TYPE_SCENE)

static void measure(HomScene *scene, HomCanvas *canvas, double *width, double *height)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    double em = hom_canvas_theme(canvas)->font_size;
    double line = self->by_node ? 1.05 * HOM_LINE_SPACING * em : GROUP_LINE * em;

    if (*width <= 0)
        *width = NATURAL_WIDTH * em;
    HomViewport trial = HOM_VIEWPORT_WHOLE(*width, MOST_NATURAL_HEIGHT * em);
    HomSilhouetteLayout layout = hom_silhouette_lay_out(self, canvas, &trial);
    HomTextStyle style = hom_silhouette_group_style(canvas, &layout);
    for (guint32 i = 0; !self->by_node && self->n_lines <= FEW_GROUPS && i < self->n_lines; i++)
        line = fmax(line, hom_canvas_paragraph_height(canvas, self->group_names[i], &style,
                                                      HOM_SILHOUETTE_NAME_LINES) +
                              HOM_SILHOUETTE_GAP * em);
    *height = MIN(trial.height - layout.plot.height + self->n_lines * line, trial.height);
}

static HomRect content(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double *max_zoom_x,
                       double *max_zoom_y)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    HomRect plot = hom_silhouette_lay_out(self, canvas, viewport).plot;

    *max_zoom_x = 1;
    *max_zoom_y = MAX(self->n_lines * GROUP_LINE * hom_canvas_theme(canvas)->font_size / plot.height, 1);
    return plot;
}

static HomHit hit(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport, double x, double y)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    HomSilhouetteLayout layout = hom_silhouette_lay_out(self, canvas, viewport);

    if (!hom_rect_contains(hom_silhouette_place_lines(&layout, 0, self->n_lines), x, y))
        return (HomHit){0};
    guint32 line = MIN((guint32) ((y - layout.origin) / layout.pitch), self->n_lines - 1);
    if (self->by_node)
        return x < layout.box.x + layout.group_width
                   ? (HomHit){HOM_SILHOUETTE_HIT_GROUP, self->groups[line]}
                   : (HomHit){HOM_SILHOUETTE_HIT_NODE, self->groups[line], line};

    const HomGroupScore *group = hom_group_scores_group(self->scores, line);
    HomHit nearest = {HOM_SILHOUETTE_HIT_GROUP, line};
    double reach = 2 * HOM_SILHOUETTE_DOT_RADIUS * hom_canvas_theme(canvas)->font_size;
    for (guint32 place = group->first; place < group->first + group->size; place++) {
        double distance = hypot(hom_silhouette_x(&layout, hom_silhouette_score(self, place)) - x,
                                hom_silhouette_dot_y(&layout, line, place) - y);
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
    HomSilhouetteLayout layout = hom_silhouette_lay_out(self, canvas, viewport);

    if (under.kind == HOM_SILHOUETTE_HIT_NODE && !self->by_node) {
        hom_canvas_set_colour(canvas, theme->accent);
        cairo_arc(hom_canvas_cairo(canvas),
                  hom_silhouette_x(&layout, hom_silhouette_score(self, under.detail)),
                  hom_silhouette_dot_y(&layout, under.item, under.detail),
                  2 * HOM_SILHOUETTE_DOT_RADIUS * theme->font_size, 0, 2 * G_PI);
        cairo_fill(hom_canvas_cairo(canvas));
    } else if (under.kind != HOM_SILHOUETTE_HIT_NOTHING) {
        HomRect band = under.kind == HOM_SILHOUETTE_HIT_NODE
                           ? hom_silhouette_place_lines(&layout, under.detail, 1)
                           : hom_silhouette_place_group(self, &layout, under.item);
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

    double score = hom_silhouette_score(self, under.detail);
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
    scene_class->draw = hom_silhouette_draw;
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
            self->least = MIN(self->least, hom_silhouette_score(self, place));
            self->most = MAX(self->most, hom_silhouette_score(self, place));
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
        if (!hom_silhouette_is_selected(self, place))
            continue;
        double line = self->by_node ? place : self->groups[place];
        *span = (HomSpan){MIN(span->begin, line / self->n_lines), (line + 1) / self->n_lines};
    }
    return span->begin < span->end;
}
