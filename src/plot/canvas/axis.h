/* Axes with round numbers at their ticks, as many as fit without touching. */
#pragma once

#include "canvas/canvas.h"

typedef enum {
    HOM_SCALE_LINEAR,
    HOM_SCALE_SQRT,
    HOM_SCALE_LOG, /* log(1 + value / knee), so that 0 has a place */
} HomScaleKind;

/* The values at the two ends of a stretch; `from` may be the larger. */
typedef struct {
    HomScaleKind kind;
    double from, to;
    double knee; /* of a logarithmic scale: below it, it is nearly linear. 0 stands for 1 */
} HomScale;

/* 0 at `from` and 1 at `to`; and back. */
double hom_scale_fraction(const HomScale *scale, double value);
double hom_scale_value(const HomScale *scale, double fraction);

/* The smallest of 1, 2 and 5 times a power of ten that is at least `step`. */
double hom_scale_round_step(double step);

typedef enum {
    HOM_SIDE_BOTTOM,
    HOM_SIDE_TOP,
    HOM_SIDE_LEFT,
    HOM_SIDE_RIGHT,
} HomSide;

typedef struct {
    HomScale scale;    /* `from` is at the left or the top */
    HomSide side;      /* of the area that it measures */
    const char *title; /* or NULL */
    gboolean integers; /* ticks only at whole numbers */
    gboolean percent;  /* 0.25 is written 25% */
    gboolean grid;     /* faint lines across the area; draw the axis before the data */
} HomAxis;

/* The room that the axis needs outside its area. */
double hom_axis_thickness(const HomAxis *axis, HomCanvas *canvas);

/* Draws along one side of `area`. No text reaches beyond the ends of that side. */
void hom_axis_draw(const HomAxis *axis, HomCanvas *canvas, HomRect area);
