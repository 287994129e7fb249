/* What the files of the canvas and the export share, and scenes do not see. */
#pragma once

#include "canvas/shaper.h"
#include "canvas/svg.h"

struct HomCanvas {
    HomTheme theme;
    HomShaper *shaper;

    /* Since hom_canvas_begin(). */
    cairo_t *cr;
    cairo_matrix_t to_origin; /* from device coordinates to those that held then */
    double device_scale;
    HomSvg *svg; /* borrowed; NULL unless an SVG file is being written */
    GArray *text_records;
    guint32 omitted_names, omitted_titles;
    gsize cell_shapes; /* how many cells were drawn as shapes rather than as an image */
};

/* Like hom_canvas_begin(), on the page of an SVG document. */
void hom_canvas_begin_svg(HomCanvas *canvas, HomSvg *svg);

/* The upright box around `rect` after `matrix`. */
HomRect hom_rect_transform(HomRect rect, const cairo_matrix_t *matrix);
