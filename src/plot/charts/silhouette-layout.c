/* Where the bars, dots and names of a silhouette scene lie in one viewport. */
#include <glib/gi18n.h>
#include <math.h>

#include "charts/silhouette-private.h"

/* Lengths in font sizes. */
#define MARGIN 0.8
#define MOST_SCREEN_LINE 5.0

/* The part of the width that a column of names may take. */
#define NAME_SHARE 0.3

static double column_width(HomCanvas *canvas, const char *const *texts, gsize count, double room)
{
    double widest = hom_canvas_widest_text(canvas, texts, count, NULL);
    return MIN(widest, NAME_SHARE * room) + HOM_SILHOUETTE_GAP * hom_canvas_theme(canvas)->font_size;
}

HomSilhouetteLayout hom_silhouette_lay_out(const HomSilhouetteScene *self, HomCanvas *canvas,
                                           const HomViewport *viewport)
{
    double em = hom_canvas_theme(canvas)->font_size, line = hom_canvas_line_height(canvas, NULL);
    double room = 0.04 * (self->most - self->least);
    HomSilhouetteLayout layout = {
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

double hom_silhouette_x(const HomSilhouetteLayout *layout, double score)
{
    return layout->plot.x + layout->plot.width * hom_scale_fraction(&layout->axis.scale, score);
}

HomRect hom_silhouette_place_lines(const HomSilhouetteLayout *layout, guint32 first, guint32 count)
{
    double top = MAX(layout->origin + first * layout->pitch, layout->plot.y);
    double bottom =
        MIN(layout->origin + (first + count) * layout->pitch, layout->plot.y + layout->plot.height);
    return (HomRect){layout->box.x, top, layout->box.width, bottom - top};
}

HomRect hom_silhouette_place_group(const HomSilhouetteScene *self, const HomSilhouetteLayout *layout,
                                   guint32 index)
{
    const HomGroupScore *group = hom_group_scores_group(self->scores, index);
    return self->by_node ? hom_silhouette_place_lines(layout, group->first, group->size)
                         : hom_silhouette_place_lines(layout, index, 1);
}

double hom_silhouette_dot_y(const HomSilhouetteLayout *layout, guint32 group, guint32 place)
{
    /* The golden ratio spreads neighbouring dots evenly, and the same way each time. */
    double spread = fmod(place * 0.6180339887, 1) - 0.5;
    return layout->origin + (group + 0.5 + 0.42 * spread) * layout->pitch;
}

HomTextStyle hom_silhouette_group_style(HomCanvas *canvas, const HomSilhouetteLayout *layout)
{
    return (HomTextStyle){.align = HOM_ALIGN_END,
                          .max_width = layout->group_width -
                                       0.99 * HOM_SILHOUETTE_GAP * hom_canvas_theme(canvas)->font_size};
}
