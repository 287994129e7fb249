/* Turns a user's text into one line of glyphs that fits a width, and remembers the result.
 * Pango's own ellipsis will not do: it leaves stumps of words, and hides glyphs without changing the text,
 * which an SVG file needs as it is shown. */
#pragma once

#include <pango/pangocairo.h>

#include "canvas/text.h"

typedef struct HomShaper HomShaper;

typedef struct {
    PangoLayout *layout; /* of the cleaned and shortened text */
    double scale;        /* from the layout's units to the canvas's */
    double width;
} HomShapedLine;

/* `exact` lines have the same width at any resolution; the others are fitted to a screen's pixels. */
HomShaper *hom_shaper_new(const char *font, gboolean exact);
void hom_shaper_free(HomShaper *shaper);

/* The style's size must be given. The layout holds until the next call. */
HomShapedLine hom_shaper_shape(HomShaper *shaper, const char *text, const HomTextStyle *style);

/* The family that stands in if none of those asked for is installed, or else NULL. Free it with g_free(). */
char *hom_shaper_find_substitute(const HomShaper *shaper);
