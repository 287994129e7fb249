/* What a picture looks like, whatever it shows. A plain value. Lengths are pixels on screen and points on
 * paper; a scene that derives all its own from `font_size` and `line_width` suits both. */
#pragma once

#include "canvas/colour.h"

typedef enum {
    HOM_THEME_LIGHT,
    HOM_THEME_DARK,
    HOM_THEME_PAPER,
} HomThemeKind;

typedef struct {
    HomThemeKind kind;

    char font[128];         /* families joined by commas, the first that is installed being used */
    double font_size;       /* of ordinary text */
    double small_font_size; /* the smallest that may be used: on paper, the journal's limit */
    double line_width;      /* of branches, axes and outlines */
    double thin_line_width; /* the finest that still shows */

    HomColour background;
    HomColour foreground; /* text and lines */
    HomColour muted;      /* secondary text and lines; still legible */
    HomColour faint;      /* grid lines, frames, bands */
    HomColour missing;    /* "no value" and "no neighbours", unlike any value's colour */
    HomColour accent;     /* selection and hover */
    HomColour emphasis;   /* the cut line, an observed score */
} HomTheme;

/* With the usual font: 13 pixels on screen, 7 points on paper. */
HomTheme hom_theme_get(HomThemeKind kind);

/* Also scales the small font and the lines. NULL keeps the family, and 0 the size. */
void hom_theme_set_font(HomTheme *theme, const char *family, double size);

/* All text in the foreground colour, and stronger lines. */
void hom_theme_raise_contrast(HomTheme *theme);
