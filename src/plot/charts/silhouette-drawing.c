/* The bars, dots, names and mean of a silhouette scene. */
#include <glib/gi18n.h>
#include <math.h>

#include "charts/numbers.h"
#include "charts/silhouette-private.h"

/* Colours of categories would be mistaken for those of clusters or strips. */
static HomColour colour_of(double score)
{
    return score >= 0 ? HOM_RGB(0x3f8fc5) : HOM_RGB(0xe08a3c);
}

static void draw_bar(HomCanvas *canvas, const HomSilhouetteLayout *layout, double score, double y,
                     double height, HomColour colour)
{
    double zero = hom_silhouette_x(layout, 0), end = hom_silhouette_x(layout, score);
    hom_canvas_fill_rect(canvas, (HomRect){MIN(zero, end), y, fabs(end - zero), height}, colour);
}

static void draw_dots(const HomSilhouetteScene *self, HomCanvas *canvas, const HomSilhouetteLayout *layout,
                      guint32 index, gboolean selected)
{
    const HomGroupScore *group = hom_group_scores_group(self->scores, index);
    const HomTheme *theme = hom_canvas_theme(canvas);
    cairo_t *cr = hom_canvas_cairo(canvas);
    double radius =
        MIN(HOM_SILHOUETTE_DOT_RADIUS * theme->font_size, layout->pitch / 5) * (selected ? 1.4 : 1);
    double last_x = INFINITY;

    hom_canvas_set_colour(canvas, selected ? theme->accent
                                           : hom_colour_mix(theme->background, theme->foreground, 0.72));
    for (guint32 place = group->first; place < group->first + group->size; place++) {
        double x = hom_silhouette_x(layout, hom_silhouette_score(self, place));
        gboolean is_hidden = group->size > layout->plot.width / radius && last_x - x < radius / 2;
        if (hom_silhouette_is_selected(self, place) != selected || is_hidden)
            continue;
        cairo_new_sub_path(cr);
        cairo_arc(cr, x, hom_silhouette_dot_y(layout, index, place), radius, 0, 2 * G_PI);
        last_x = x;
    }
    cairo_fill(cr);
}

static void draw_groups(const HomSilhouetteScene *self, HomCanvas *canvas, const HomSilhouetteLayout *layout)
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
static void draw_outline(const HomSilhouetteScene *self, HomCanvas *canvas, const HomSilhouetteLayout *layout,
                         guint32 first, guint32 end)
{
    cairo_t *cr = hom_canvas_cairo(canvas);
    guint32 step = (guint32) MAX(hom_canvas_pixel(canvas) / layout->pitch, 1);

    hom_canvas_set_colour(canvas, colour_of(hom_silhouette_score(self, first)));
    cairo_move_to(cr, hom_silhouette_x(layout, 0), layout->origin + first * layout->pitch);
    for (guint32 place = first; place < end; place += step) {
        guint32 next = MIN(place + step, end);
        double x = hom_silhouette_x(layout, hom_silhouette_score(self, (place + next) / 2));
        cairo_line_to(cr, x, layout->origin + place * layout->pitch);
        cairo_line_to(cr, x, layout->origin + next * layout->pitch);
    }
    cairo_line_to(cr, hom_silhouette_x(layout, 0), layout->origin + end * layout->pitch);
    cairo_fill(cr);
}

static void draw_nodes(const HomSilhouetteScene *self, HomCanvas *canvas, const HomSilhouetteLayout *layout)
{
    gboolean are_apart = layout->pitch >= 0.4 * hom_canvas_theme(canvas)->font_size;

    for (guint32 place = layout->first; place < layout->end;) {
        guint32 end = place + 1;
        while (!are_apart && end < layout->end && self->groups[end] == self->groups[place] &&
               (hom_silhouette_score(self, end) < 0) == (hom_silhouette_score(self, place) < 0))
            end++;
        if (are_apart)
            draw_bar(canvas, layout, hom_silhouette_score(self, place),
                     layout->origin + (place + 0.08) * layout->pitch, 0.84 * layout->pitch,
                     colour_of(hom_silhouette_score(self, place)));
        else
            draw_outline(self, canvas, layout, place, end);
        place = end;
    }
}

static void draw_selected_lines(const HomSilhouetteScene *self, HomCanvas *canvas,
                                const HomSilhouetteLayout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomColour colour = hom_colour_mix(theme->background, theme->accent, 0.2);

    for (guint32 first = layout->first, end = first; first < layout->end; first = ++end) {
        while (end < layout->end && hom_silhouette_is_selected(self, end))
            end++;
        if (end == first)
            continue;
        HomRect band = hom_silhouette_place_lines(layout, first, end - first);
        band.height = MAX(band.height, hom_canvas_pixel(canvas));
        hom_canvas_fill_rect(canvas, band, colour);
    }
}

static void draw_numbers(HomCanvas *canvas, const HomSilhouetteLayout *layout, const char *mean,
                         const char *size, double y, HomColour colour)
{
    HomTextStyle style = {.colour = colour, .align = HOM_ALIGN_END, .max_width = 0.95 * layout->number_width};
    double right = layout->box.x + layout->box.width;

    hom_canvas_draw_text(canvas, mean, right - layout->number_width, y, &style);
    hom_canvas_draw_text(canvas, size, right, y, &style);
}

static void draw_names(const HomSilhouetteScene *self, HomCanvas *canvas, const HomSilhouetteLayout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    double gap = HOM_SILHOUETTE_GAP * theme->font_size, line = hom_canvas_line_height(canvas, NULL) - 1e-6;
    double free_from = layout->plot.y, bottom = layout->plot.y + layout->plot.height;
    HomTextStyle style = hom_silhouette_group_style(canvas, layout);
    guint32 n_omitted = 0;

    for (guint32 index = 0; index < self->scores->groups->len; index++) {
        const HomGroupScore *group = hom_group_scores_group(self->scores, index);
        HomRect band = hom_silhouette_place_group(self, layout, index);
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
        guint n_lines = (guint) CLAMP(band.height / line, 1, HOM_SILHOUETTE_NAME_LINES);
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
        HomRect band = hom_silhouette_place_lines(layout, place, 1);
        if (band.height >= line)
            hom_canvas_draw_text(canvas, self->names[place], layout->plot.x - gap, band.y + band.height / 2,
                                 &style);
    }
    hom_canvas_report_omitted_names(canvas, n_omitted);
}

static void draw_dividers(const HomSilhouetteScene *self, HomCanvas *canvas,
                          const HomSilhouetteLayout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);

    for (guint32 index = 1; index < self->scores->groups->len; index++) {
        HomRect band = hom_silhouette_place_group(self, layout, index);
        if (band.height >= theme->font_size / 2 && band.y > layout->plot.y)
            hom_canvas_draw_line(canvas, band.x, band.y, band.x + band.width, band.y, theme->faint,
                                 theme->thin_line_width);
    }
}

static void draw_mean(const HomSilhouetteScene *self, HomCanvas *canvas, const HomSilhouetteLayout *layout)
{
    const HomTheme *theme = hom_canvas_theme(canvas);
    HomRect plot = layout->plot;
    double zero = hom_silhouette_x(layout, 0), x = hom_silhouette_x(layout, self->scores->mean);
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

void hom_silhouette_draw(HomScene *scene, HomCanvas *canvas, const HomViewport *viewport)
{
    const HomSilhouetteScene *self = HOM_SILHOUETTE_SCENE(scene);
    HomSilhouetteLayout layout = hom_silhouette_lay_out(self, canvas, viewport);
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
