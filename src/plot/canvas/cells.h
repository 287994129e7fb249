/* Grids of coloured cells: heatmaps, strips, colour bars. They are sharp and without seams in every format,
 * and a large grid stays small in a file. */
#pragma once

#include "canvas/canvas.h"

/* Fills `rect` with equal cells. `colours` go row by row, and are opaque or HOM_COLOUR_NONE, which shows the
 * background. Pool cells smaller than hom_canvas_pixel() beforehand. `rect` may reach far beyond the clip. */
void hom_canvas_draw_cells(HomCanvas *canvas, HomRect rect, const HomColour *colours, guint n_columns,
                           guint n_rows);
