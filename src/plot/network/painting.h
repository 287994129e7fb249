/* Draws the parts of a diagram that has been placed, for network-scene.c. */
#pragma once

#include "network/placement.h"

/* How a vertex stands to the selection. */
typedef enum {
    HOM_VERTEX_SELECTED = 1 << 0,
    HOM_VERTEX_NEIGHBOUR = 1 << 1,
    HOM_VERTEX_FOUND = 1 << 2,
} HomVertexRole;

typedef struct {
    guint32 source, target;
    double strength; /* from 0 to 1, for the strongest */
} HomLink;

/* One frame's worth of borrowed things. */
typedef struct {
    HomCanvas *canvas;
    const HomDiagram *diagram;
    const HomPlacement *placement;
    HomRect area; /* in which the content shows */
    HomSpan x, y;

    const GArray *links;      /* of HomLink, the weakest first */
    const guint32 *by_degree; /* the vertices, those with most links first */
    const guint8 *roles;      /* by vertex */
    gboolean has_selection;
} HomPainting;

typedef struct {
    double x, y;
} HomPoint;

/* Where a place in the diagram, from 0 to 1 each way, lies on the canvas. */
static inline HomPoint hom_painting_project(const HomPainting *painting, double x, double y)
{
    HomRect area = painting->area;
    return (HomPoint){area.x + area.width * (x - painting->x.begin) / (painting->x.end - painting->x.begin),
                      area.y + area.height * (y - painting->y.begin) / (painting->y.end - painting->y.begin)};
}

static inline HomPoint hom_painting_centre(const HomPainting *painting, guint32 vertex)
{
    const HomPlace *place = &painting->placement->places[vertex];
    return hom_painting_project(painting, place->x, place->y);
}

/* TRUE if every disc has room for its cluster's number without zooming. */
gboolean hom_painting_numbers_fit(const HomDiagram *diagram, const HomPlacement *placement,
                                  HomCanvas *canvas);

/* The bands behind the vertices, and their titles to the left of the area, from `left` on. */
void hom_painting_draw_bands(const HomPainting *painting, double left);

/* The links from `first` on, faintly; those of the selection; and the vertices with their names. */
void hom_painting_draw_content(const HomPainting *painting, guint first);

/* One vertex and its links, over the finished picture. */
void hom_painting_draw_hover(const HomPainting *painting, guint32 vertex);

/* The vertex whose disc or name is at the point, or HOM_NONE. */
guint32 hom_painting_find(const HomPainting *painting, double x, double y);
