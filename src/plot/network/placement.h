/* Where a diagram's vertices and their names go in an area of a given size. Positions are fractions of the
 * area, so zooming spreads them out while discs and text keep their size. */
#pragma once

#include "canvas/scene.h"
#include "network/diagram.h"

typedef struct {
    double x, y;
    double radius;    /* in pixels or points, once there is room */
    double name_room; /* likewise, without zooming */
    gboolean name_on_left;
} HomPlace;

typedef struct {
    double width, height; /* of the area */
    HomPlace *places;     /* by vertex */
    HomSpan *bands;       /* by group, from top to bottom of each; NULL unless they are bands */
    double font_size;
    double zoom_for_names;   /* at which all names have room: 1 if they have already */
    double zoom_for_details; /* and their second lines */
} HomPlacement;

HomPlacement *hom_placement_new(const HomDiagram *diagram, HomCanvas *canvas, double width, double height);
void hom_placement_free(HomPlacement *placement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HomPlacement, hom_placement_free)

/* The height at which the diagram reads best at this width. */
double hom_placement_natural_height(const HomDiagram *diagram, HomCanvas *canvas, double width);

/* Between a disc and its name, as a part of the font's size. */
#define HOM_NAME_GAP 0.25

/* Likewise, the room that a mark takes there, beside a cluster's disc. */
#define HOM_MARK_ROOM 1.4

/* And the size of a name's second line. */
#define HOM_DETAIL_SIZE 0.85
