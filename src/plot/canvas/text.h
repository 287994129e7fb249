/* The one way to measure and draw text. It is always plain text, never markup, and may come straight from a
 * user's file: line breaks and control characters become spaces. Sizes are the same on every surface. */
#pragma once

#include "canvas/canvas.h"

typedef enum {
    HOM_ALIGN_START,
    HOM_ALIGN_CENTRE,
    HOM_ALIGN_END,
} HomAlign;

typedef enum {
    HOM_ANCHOR_MIDDLE,
    HOM_ANCHOR_TOP,
    HOM_ANCHOR_BOTTOM,
} HomAnchor;

/* Text that reads from the bottom up. */
#define HOM_ANGLE_UP (-G_PI / 2)

/* All zeros, or NULL, is ordinary text that starts at x and has its middle at y. */
typedef struct {
    double size;      /* 0 for the theme's */
    HomColour colour; /* HOM_COLOUR_NONE for the foreground */
    gboolean bold;
    gboolean italic;
    HomAlign align;   /* which end of the line is at the given point, before turning */
    HomAnchor anchor; /* and which side of it */
    double angle;     /* clockwise about that point, in radians */
    double
        max_width; /* longer text is shortened in the middle, or left out if nothing fits; 0 for no limit */
} HomTextStyle;

/* A line's height, as a multiple of its font size. Lines this far apart do not overlap. */
#define HOM_LINE_SPACING 1.2

/* So that a text still fits the width that was measured for it, after some arithmetic. */
#define HOM_WIDTH_TOLERANCE 1e-3

double hom_canvas_line_height(const HomCanvas *canvas, const HomTextStyle *style);

/* The length of the line, after any shortening. */
double hom_canvas_text_width(HomCanvas *canvas, const char *text, const HomTextStyle *style);

/* The width of the widest of `count` texts. Of many, only those with the most characters are measured, so
 * give the result as `max_width` when drawing them. */
double hom_canvas_widest_text(HomCanvas *canvas, const char *const *texts, gsize count,
                              const HomTextStyle *style);

/* The upright box around the text, were it drawn there. */
HomRect hom_canvas_text_box(HomCanvas *canvas, const char *text, double x, double y,
                            const HomTextStyle *style);

/* Returns the same box. */
HomRect hom_canvas_draw_text(HomCanvas *canvas, const char *text, double x, double y,
                             const HomTextStyle *style);

/* Breaks text at spaces into lines of at most the style's `max_width`. The last of `max_lines` (0 for any
 * number) is shortened. `y` is the top of the first line. Both return the height. */
double hom_canvas_paragraph_height(HomCanvas *canvas, const char *text, const HomTextStyle *style,
                                   guint max_lines);
double hom_canvas_draw_paragraph(HomCanvas *canvas, const char *text, double x, double y,
                                 const HomTextStyle *style, guint max_lines);

/* A line of text as it was drawn, in the coordinates that held at hom_canvas_begin(). */
typedef struct {
    char *text;
    double size;
    HomRect box;
    gboolean lacks_letters; /* no installed font has some of them */
} HomTextRecord;

/* On paper, every line since hom_canvas_begin(): a GArray of HomTextRecord that the canvas keeps. */
const GArray *hom_canvas_text_records(const HomCanvas *canvas);
