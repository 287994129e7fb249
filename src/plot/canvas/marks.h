/* The marks by which a highlighted cluster is known in every panel, also in black and white. */
#pragma once

#include "canvas/canvas.h"

/* Star, triangle, diamond, square, circle, inverted triangle, cross; then they repeat. */
#define HOM_N_MARKS 7

/* Draws the mark of the `index`th highlighted cluster, outlined, in a square of side `size` about the point.
 */
void hom_canvas_draw_mark(HomCanvas *canvas, guint index, double x, double y, double size, HomColour colour);
