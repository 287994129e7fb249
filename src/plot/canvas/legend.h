/* Keys to a picture's colours: a list of categories, or a colour bar. Each has a width that it would like,
 * and a height at the width that it is given. */
#pragma once

#include "canvas/axis.h"

typedef enum {
    HOM_SWATCH_BOX,
    HOM_SWATCH_DOT,
    HOM_SWATCH_LINE,
    HOM_SWATCH_DASHES,
    HOM_SWATCH_MARK,
} HomSwatch;

typedef struct {
    const char *text;
    HomColour colour;
    HomSwatch swatch;
    guint mark; /* for HOM_SWATCH_MARK */
} HomLegendEntry;

/* A bold title, then entries that wrap in aligned columns. It owns nothing. */
typedef struct {
    const char *title; /* or NULL */
    const HomLegendEntry *entries;
    guint n_entries;
    guint max_lines; /* of entries, after which it ends in "and 12 more"; 0 for any number */
} HomLegend;

/* With all entries on one line. */
double hom_legend_natural_width(const HomLegend *legend, HomCanvas *canvas);
double hom_legend_height(const HomLegend *legend, HomCanvas *canvas, double width);

/* From its top left corner. Returns its height. */
double hom_legend_draw(const HomLegend *legend, HomCanvas *canvas, double x, double y, double width);

/* A bold title over a horizontal bar with its axis. It owns nothing. */
typedef struct {
    const char *title; /* or NULL */
    HomRamp ramp;
    HomScale scale;
    gboolean percent;
} HomColourBar;

double hom_colour_bar_natural_width(const HomColourBar *bar, HomCanvas *canvas);
double hom_colour_bar_height(const HomColourBar *bar, HomCanvas *canvas);
double hom_colour_bar_draw(const HomColourBar *bar, HomCanvas *canvas, double x, double y, double width);
