/* Colours, and the palettes that every picture shares. */
#pragma once

#include <glib.h>

/* 0xAARRGGBB, not premultiplied. An opaque colour is also a pixel of a Cairo image. */
typedef guint32 HomColour;

#define HOM_RGB(rgb) ((HomColour) (0xff000000u | (rgb)))
#define HOM_COLOUR_NONE ((HomColour) 0)

/* "#rrggbb" and its NUL. */
#define HOM_COLOUR_TEXT_SIZE 8

/* The number of colours for categories, after which they repeat. */
#define HOM_N_CATEGORY_COLOURS 20

typedef enum {
    HOM_RAMP_VIRIDIS,
    HOM_RAMP_CIVIDIS,
} HomRamp;

/* The colour of a cluster: Okabe and Ito's first. All show on white and on dark grey. */
HomColour hom_colour_category(guint32 slot);

/* The colour of an attribute's value, which is never that of a cluster. */
HomColour hom_colour_value(guint32 slot);

/* The colour of a value from 0 (dark) to 1 (bright). Anything else, NaN too, takes the nearer or lower end.
 */
HomColour hom_colour_ramp(HomRamp ramp, double value);

/* `from` at 0, `to` at 1. */
HomColour hom_colour_mix(HomColour from, HomColour to, double amount);

HomColour hom_colour_with_alpha(HomColour colour, double alpha);

/* Black or white, whichever reads better on `background`. */
HomColour hom_colour_for_text_on(HomColour background);

/* Writes "#rrggbb". Returns `buffer`. */
const char *hom_colour_format(char buffer[HOM_COLOUR_TEXT_SIZE], HomColour colour);
