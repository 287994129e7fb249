/* An SVG document with real text and named groups, which Cairo cannot write. Shapes still go through Cairo.
 * For everything else it draws a numbered placeholder, and the markup takes that one's place at the end. */
#pragma once

#include "canvas/text.h"

typedef struct HomSvg HomSvg;

/* The size is in points, and `font` is a theme's. */
HomSvg *hom_svg_new(double width, double height, const char *font);
void hom_svg_free(HomSvg *svg);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomSvg, hom_svg_free)

cairo_t *hom_svg_cairo(const HomSvg *svg);

void hom_svg_begin_group(HomSvg *svg, const char *name);
void hom_svg_end_group(HomSvg *svg);

/* The rest draws in Cairo's current coordinates, without its clip. */

/* A line `width` long, whose baseline starts at the origin. The style's size and colour must be given. */
void hom_svg_add_text(HomSvg *svg, const char *text, const HomTextStyle *style, double width,
                      gboolean right_to_left);

typedef struct {
    HomRect rect;
    HomColour colour;
} HomTile;

/* Opaque rectangles, in order. */
void hom_svg_add_tiles(HomSvg *svg, const HomTile *tiles, gsize count);
void hom_svg_add_image(HomSvg *svg, cairo_surface_t *image, HomRect rect);

/* Ends the drawing, and returns the file. */
GBytes *hom_svg_finish(HomSvg *svg);

/* A cairo_write_func_t that appends to a GString. */
cairo_status_t hom_append_to_string(void *string, const unsigned char *data, unsigned int length);
