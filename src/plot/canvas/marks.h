/* The marks by which some nodes are known in every panel, also in black and white. */
#pragma once

#include "canvas/canvas.h"

/* Star, triangle, diamond, square, circle, inverted triangle, cross; then they repeat. */
#define HOM_N_MARKS 7

/* Draws the `index`th mark, outlined, in a square of side `size` about the point.
 */
void hom_canvas_draw_mark(HomCanvas *canvas, guint index, double x, double y, double size, HomColour colour);
