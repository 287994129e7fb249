#include "canvas/marks.h"

#include <math.h>

/* Corners around a circle, every other one drawn in. The radii make the marks look equally heavy. */
typedef struct {
    int corners;
    double radius, inner_radius;
    double turn; /* of the first corner, clockwise from the top */
    double drop; /* that centres it */
} Outline;

static const Outline outlines[HOM_N_MARKS] = {
    {10, 1.02, 0.44, 0, 0.09},    /* star */
    {3, 1.08, 1.08, 0, 0.27},     /* triangle */
    {4, 0.98, 0.98, 0, 0},        /* diamond */
    {4, 1.02, 1.02, G_PI / 4, 0}, /* square */
    {32, 0.8, 0.8, 0, 0},         /* circle */
    {3, 1.08, 1.08, G_PI, -0.27}, /* inverted triangle */
    {8, 1.3, 0.42, G_PI / 4, 0},  /* cross */
};

void hom_canvas_draw_mark(HomCanvas *canvas, guint index, double x, double y, double size, HomColour colour)
{
    const Outline *outline = &outlines[index % HOM_N_MARKS];
    const HomTheme *theme = hom_canvas_theme(canvas);
    cairo_t *cr = hom_canvas_cairo(canvas);
    double unit = (size - theme->thin_line_width) / 2;

    cairo_save(cr);
    cairo_new_path(cr);
    for (int i = 0; i < outline->corners; i++) {
        double angle = outline->turn + 2 * G_PI * i / outline->corners;
        double radius = i % 2 == 0 ? outline->radius : outline->inner_radius;
        cairo_line_to(cr, x + unit * radius * sin(angle), y + unit * (outline->drop - radius * cos(angle)));
    }
    cairo_close_path(cr);
    hom_canvas_set_colour(canvas, colour);
    cairo_fill_preserve(cr);
    hom_canvas_set_colour(canvas, theme->foreground);
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_set_line_width(cr, theme->thin_line_width);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke(cr);
    cairo_restore(cr);
}
