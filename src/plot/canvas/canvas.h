/* What scenes draw on: a cairo_t with a theme. Shapes may be drawn with Cairo directly, but all text goes
 * through text.h and all grids of cells through cells.h, which is what keeps exports editable and seamless.
 * Every hom_canvas_ function that draws discards Cairo's current path.
 *
 * A canvas caches shaped text, so keep one from frame to frame. It belongs to the thread that made it. */
#pragma once

#include <cairo.h>

#include "canvas/theme.h"

typedef struct {
    double x, y, width, height;
} HomRect;

static inline gboolean hom_rect_contains(HomRect rect, double x, double y)
{
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/* TRUE if they share more than an edge. */
static inline gboolean hom_rect_overlaps(HomRect a, HomRect b)
{
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/* Smaller by `margin` on every side; a negative margin grows it. */
static inline HomRect hom_rect_inset(HomRect rect, double margin)
{
    return (HomRect){rect.x + margin, rect.y + margin, rect.width - 2 * margin, rect.height - 2 * margin};
}

typedef struct HomCanvas HomCanvas;

/* It can measure at once, and draw between hom_canvas_begin() and hom_canvas_end(). */
HomCanvas *hom_canvas_new(const HomTheme *theme);
void hom_canvas_free(HomCanvas *canvas);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomCanvas, hom_canvas_free)

/* Nothing is painted, not even the background. `cr` stays the caller's. */
void hom_canvas_begin(HomCanvas *canvas, cairo_t *cr);
void hom_canvas_end(HomCanvas *canvas);

cairo_t *hom_canvas_cairo(const HomCanvas *canvas);
const HomTheme *hom_canvas_theme(const HomCanvas *canvas);
gboolean hom_canvas_is_paper(const HomCanvas *canvas);

/* The finest detail worth drawing: a device pixel on screen, and a 300th of an inch on paper. */
double hom_canvas_pixel(const HomCanvas *canvas);

/* On screen, the nearest position at which a line of this width is sharp; with a width of 0, the nearest edge
 * between pixels. On paper, `position` itself. */
double hom_canvas_snap(const HomCanvas *canvas, double position, double line_width);

/* A part that can be picked by name in a drawing program: "tree", "heatmap", "labels", "legends". Groups
 * nest, and a name may be used again. */
void hom_canvas_begin_group(HomCanvas *canvas, const char *name);
void hom_canvas_end_group(HomCanvas *canvas);

/* Tells the export that `count` names found no room, so that it can warn and offer a remedy. */
void hom_canvas_report_omitted_names(HomCanvas *canvas, guint32 count);

/* The sum of those reports since hom_canvas_begin(). */
guint32 hom_canvas_omitted_names(const HomCanvas *canvas);

/* Likewise for the user's own names and marks, on brackets. */
void hom_canvas_report_omitted_titles(HomCanvas *canvas, guint32 count);
guint32 hom_canvas_omitted_titles(const HomCanvas *canvas);

void hom_canvas_set_colour(HomCanvas *canvas, HomColour colour);
void hom_canvas_fill_rect(HomCanvas *canvas, HomRect rect, HomColour colour);

/* Outlines, and lines that run along an axis, are snapped to pixels. */
void hom_canvas_stroke_rect(HomCanvas *canvas, HomRect rect, HomColour colour, double line_width);
void hom_canvas_draw_line(HomCanvas *canvas, double x0, double y0, double x1, double y1, HomColour colour,
                          double line_width);

/* Saves Cairo's state and clips to `rect`, until hom_canvas_pop_clip(). Text in an SVG file is never clipped:
 * on paper, draw only text that fits. */
void hom_canvas_push_clip(HomCanvas *canvas, HomRect rect);
void hom_canvas_pop_clip(HomCanvas *canvas);
