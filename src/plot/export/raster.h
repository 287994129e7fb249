/* Opaque Cairo images as files that know their resolution, and so their size on paper. NULL if memory runs
 * out. */
#pragma once

#include <cairo.h>
#include <glib.h>

GBytes *hom_raster_encode_png(cairo_surface_t *image, double dpi);

/* 8-bit RGB without alpha, compressed with LZW, as journals ask. */
GBytes *hom_raster_encode_tiff(cairo_surface_t *image, double dpi);
